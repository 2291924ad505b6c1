/** Presentations of symmetric, alternating and linear groups that are theorems, and far beyond any enumeration. */
import type { Budget } from '../budget.ts';
import { primeFactors } from '../integers/factorize.ts';
import { divideExactly, type Integer, multiply, productOf } from '../integers/integer.ts';
import { alternatingOrder } from '../permutations/containsAlternating.ts';
import { linearAction } from '../permutations/linearAction.ts';
import { identityOn, type Permutation } from '../permutations/permutation.ts';
import { commutator, inverse, power, product, syllable, type Word } from '../words/word.ts';

export interface Classical {
  readonly name: string;
  readonly isSimple: boolean;
  /** Whose theorem it is. */
  readonly source: string;
  readonly relators: readonly Word[];
  order(): Integer;
  /** A faithful action of the generators. */
  action(): Permutation[];
}

const [a, b] = [syllable(0), syllable(1)];
const times = (...factors: Word[]) => product(factors);

/** Those on so many generators, with at most so many relators. On two generators, n or p is one of the `exponents`. */
export function* classicalPresentations(
  generatorCount: number,
  relatorCount: number,
  exponents: readonly number[],
  budget: Budget,
): Generator<Classical> {
  if (generatorCount > 2 && (generatorCount * (generatorCount + 1)) / 2 <= relatorCount)
    yield* alternating(generatorCount + 2);
  for (const n of generatorCount === 2 ? exponents.filter((n) => n >= 5) : []) {
    if (Math.floor(n / 2) + 3 <= relatorCount) yield symmetric(n);
    if (n >= 7 && primeFactors(n, budget).length === 1) yield* linear(n, budget);
  }
}

function* alternating(n: number): Generator<Classical> {
  const x = Array.from({ length: n - 2 }, (_, i) => syllable(i));
  const pairs = (exponentOf: (i: number, j: number) => number) =>
    x.flatMap((v, j) => x.slice(0, j).map((u, i) => power(times(u, v), exponentOf(i, j))));
  const group = { name: `A${n}`, isSimple: true, order: () => alternatingOrder(n) };
  yield {
    ...group,
    source: 'Carmichael',
    relators: [...x.map((u) => power(u, 3)), ...pairs(() => 2)],
    action: () => x.map((_, i) => inCycles(n, [i, n - 2, n - 1])),
  };
  yield {
    ...group,
    source: 'Moore',
    relators: [...x.map((u, i) => power(u, i === 0 ? 3 : 2)), ...pairs((i, j) => (j === i + 1 ? 3 : 2))],
    action: () => x.map((_, i) => (i === 0 ? inCycles(n, [0, 1, 2]) : inCycles(n, [0, 1], [i + 1, i + 2]))),
  };
}

/** On a transposition and a long cycle. */
function symmetric(n: number): Classical {
  const commutators = Array.from({ length: n >> 1 }, (_, j) => power(commutator(a, power(b, j + 1)), j === 0 ? 3 : 2));
  return {
    name: `S${n}`,
    isSimple: false,
    source: 'Moore',
    relators: [power(a, 2), power(b, n), power(times(a, b), n - 1), ...commutators],
    order: () => multiply(2, alternatingOrder(n)),
    action: () => [inCycles(n, [0, 1]), inCycles(n, [...identityOn(n)])],
  };
}

/** On the matrices (1 1; 0 1) and (0 -1; 1 0), or their negatives. */
function* linear(p: number, budget: Budget): Generator<Classical> {
  const bridge = (k: number) => times(power(a, k), b, power(a, (p + 1) / 2), b);
  const group = (isProjective: boolean, sign = 1) => ({
    name: `${isProjective ? 'P' : ''}SL(2,${p})`,
    isSimple: isProjective,
    order: () => divideExactly(productOf([p - 1, p, p + 1]), isProjective ? 2 : 1),
    action: () =>
      linearAction(
        [
          [sign, sign, 0, sign],
          [0, -sign, sign, 0],
        ],
        p,
        isProjective,
        budget,
      ),
  });
  const [cube, square] = [power(times(a, b), 3), power(bridge(4), 2)];
  const modular = [power(a, p), power(b, 2), cube];
  yield { ...group(true), source: 'Behr and Mennicke', relators: [...modular, power(bridge(2), 3)] };
  yield { ...group(true), source: 'Sunday', relators: [...modular, square] };
  const overCentre = (word: Word) => times(word, inverse(power(b, 2)));
  yield {
    ...group(false),
    source: 'Sunday',
    relators: [power(a, p), power(b, 4), overCentre(cube), overCentre(square)],
  };
  const k = Math.floor(p / 3);
  const last = times(power(times(b, power(a, 4), b, power(a, (p + 1) / 2)), 2), power(a, p), power(b, 2 * k));
  yield {
    ...group(false, k % 2 === 0 ? -1 : 1),
    source: 'Campbell and Robertson',
    relators: [overCentre(power(times(b, a), 3)), last],
  };
}

function inCycles(degree: number, ...cycles: number[][]): Permutation {
  const images = identityOn(degree);
  for (const cycle of cycles) for (const [i, point] of cycle.entries()) images[point] = cycle[(i + 1) % cycle.length];
  return images;
}
