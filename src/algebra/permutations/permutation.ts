import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { divideExactly, type Integer, mod, multiply } from '../integers/integer.ts';
import { evaluate, type Word } from '../words/word.ts';

/** The image of each of the points 0, 1, 2, … Permutations act on the right. */
export type Permutation = Int32Array;

/** The value of a word, given a permutation for each generator, all on `degree` points. */
export function evaluateInPermutations(
  word: Word,
  generators: readonly Permutation[],
  degree: number,
  budget: Budget,
): Permutation {
  const raise = (base: Permutation, exponent: Integer) => {
    budget.spendAhead(exponent === 1 ? 10 : 6 * degree + 100);
    return exponent === 1 ? base : raisePermutation(base, exponent);
  };
  return evaluate<Permutation>(word, {
    syllable: (generator, exponent) => raise(generators[generator], exponent),
    power: raise,
    product: (factors) => multiplyOut(factors, degree, budget),
  });
}

/** The product of permutations of `degree` points, from the left. */
export function multiplyOut(factors: readonly Permutation[], degree: number, budget: Budget): Permutation {
  const images = factors[0]?.slice() ?? identityOn(degree);
  budget.spendAhead(factors.length * (degree + 10));
  for (let i = 1; i < factors.length; i++) {
    const factor = factors[i];
    for (let point = 0; point < degree; point++) images[point] = factor[images[point]];
  }
  return images;
}

/** The permutation of each letter: each generator is followed by its inverse. */
export function withInverses(generators: readonly Permutation[]): Permutation[] {
  return generators.flatMap((generator) => [generator, invertPermutation(generator)]);
}

export function raisePermutation(base: Permutation, exponent: Integer): Permutation {
  const images = new Int32Array(base.length).fill(-1);
  for (let start = 0; start < base.length; start++) {
    if (images[start] >= 0) continue;
    const cycle = [start];
    for (let point = base[start]; point !== start; point = base[point]) cycle.push(point);
    const shift = Number(mod(exponent, cycle.length));
    for (let i = 0; i < cycle.length; i++) images[cycle[i]] = cycle[(i + shift) % cycle.length];
  }
  return images;
}

export function orderOfPermutation(images: Permutation): Integer {
  const seen = new Uint8Array(images.length);
  let order: Integer = 1;
  for (let start = 0; start < images.length; start++) {
    let length = 0;
    for (let point = start; !seen[point]; point = images[point], length++) seen[point] = 1;
    if (length > 1) order = multiply(order, divideExactly(length, gcd(order, length)));
  }
  return order;
}

export function isIdentity(images: Permutation): boolean {
  return images.every((image, point) => image === point);
}

/** First p, then q. */
export function compose(p: Permutation, q: Permutation): Permutation {
  const images = new Int32Array(p.length);
  for (let point = 0; point < p.length; point++) images[point] = q[p[point]];
  return images;
}

export function invertPermutation(p: Permutation): Permutation {
  const inverse = new Int32Array(p.length);
  for (let point = 0; point < p.length; point++) inverse[p[point]] = point;
  return inverse;
}

export function identityOn(degree: number): Permutation {
  return new Int32Array(degree).map((_, point) => point);
}

/** Several actions of one group side by side, each given by a permutation per generator. */
export function sideBySide(actions: readonly (readonly Permutation[])[], generatorCount: number): Permutation[] {
  return Array.from({ length: generatorCount }, (_, g) => {
    const images = new Int32Array(actions.reduce((degree, action) => degree + action[g].length, 0));
    let offset = 0;
    for (const action of actions) {
      images.set(
        action[g].map((image) => image + offset),
        offset,
      );
      offset += action[g].length;
    }
    return images;
  });
}
