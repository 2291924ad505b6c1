/** Small faithful actions of a finite group whose elements can be listed. */
import type { Budget } from '../budget.ts';
import { type CosetTable, permutationsOf } from '../cosets/cosetTable.ts';
import { factorize, primeFactors } from '../integers/factorize.ts';
import { seededRandom } from '../integers/random.ts';
import { mergeBlocks } from '../permutations/mergeBlocks.ts';
import { orbitsOf } from '../permutations/orbitsOf.ts';
import {
  isIdentity,
  type Permutation,
  raisePermutation,
  sideBySide,
  withInverses,
} from '../permutations/permutation.ts';

/** In a dihedral group of a million elements, one try in 32 succeeds. */
const MIN_TRIES = 100;
/** With no effort to spend, a climb ends this soon after its last step. */
const HASTE = { work: 20_000, tries: 16 };

/**
 * Takes an element that the orbits so far do not see, and merges points of the regular action at random for
 * as long as that element still moves one. Chance decides only how small the degree is. It tries again until it
 * has spent `effort` for each entry of the table.
 */
export function smallFaithfulAction(regular: CosetTable, effort: number, budget: Budget): Permutation[] {
  const random = seededRandom(regular.index);
  const partner = (action: readonly Permutation[]) =>
    effort > 0 ? 1 + random(action[0].length - 1) : primePowerPoint(action.slice(0, -1), random, budget);
  const generators = permutationsOf(regular);
  const inverseOf = inverses(regular);
  const work = Math.min(effort * regular.index * generators.length, 1e8);
  const orbits: { action: Permutation[]; kernel: Uint8Array }[] = [];
  const unseen = (all: typeof orbits) =>
    inverseOf.findLastIndex((_, g) => g > 0 && all.every(({ kernel }) => kernel[g]));

  for (let k = unseen(orbits); k > 0; k = unseen(orbits)) {
    budget.describe(() => ({ message: `Looking for a small action: orbit ${orbits.length + 1}` }));
    // g·k = (k⁻¹·g⁻¹)⁻¹
    const left = imagesUnder(regular, inverseOf[k], (point, letter) => regular.image(point, letter));
    const times = inverseOf.map((inverse) => inverseOf[left[inverse]]);
    // One try must see much, and few normal subgroups hold an element of prime order.
    const watched = effort > 0 ? times : ofPrimeOrder(times, budget);
    let best = generators;
    for (const end = budget.work + work / (orbits.length + 1); best === generators || budget.work < end; ) {
      const patience = effort > 0 ? { work: work / 8, tries: MIN_TRIES } : HASTE;
      const action = climb([...generators, watched], patience, partner, budget).slice(0, -1);
      if (action[0].length <= best[0].length) best = action;
    }
    orbits.push({ action: best, kernel: kernelOf(best, regular, budget) });
  }

  let needed = orbits;
  for (const orbit of orbits.toSorted((p, q) => q.action[0].length - p.action[0].length)) {
    const others = needed.filter((other) => other !== orbit);
    if (unseen(others) < 0) needed = others;
    budget.spend(regular.index * others.length);
  }
  return sideBySide(
    needed.map(({ action }) => action),
    generators.length,
  );
}

/** Where point 0 goes under a power of a random word, such that its cycle has prime-power length. */
function primePowerPoint(action: readonly Permutation[], random: (bound: number) => number, budget: Budget): number {
  for (;;) {
    const word = Array.from({ length: 1 + random(1 + random(12)) }, () => action[random(action.length)]);
    const cycle = [0];
    do cycle.push(word.reduce((point, letter) => letter[point], cycle[cycle.length - 1]));
    while (cycle[cycle.length - 1] !== 0);
    budget.spend(cycle.length * word.length + 100);
    const factors = factorize(BigInt(cycle.length - 1), budget);
    if (factors.length === 0) continue;
    const [prime, exponent] = factors[random(factors.length)];
    return cycle[(cycle.length - 1) / Number(prime) ** exponent];
  }
}

/** A power of a permutation whose cycles all have one length. */
function ofPrimeOrder(x: Permutation, budget: Budget): Permutation {
  const order = orbitsOf([x], x.length, budget, [0])[0].length;
  return raisePermutation(x, order / Number(primeFactors(order, budget)[0]));
}

/** Passes to actions on ever larger blocks in which the last permutation still acts, until tries stop paying. */
function climb(
  start: Permutation[],
  patience: { work: number; tries: number },
  partner: (action: readonly Permutation[]) => number,
  budget: Budget,
): Permutation[] {
  let action = start;
  for (
    let tries = 0, since = budget.work;
    action[0].length > 1 &&
    tries < 3 * action[0].length &&
    (tries < patience.tries || budget.work < since + patience.work);
    tries++
  ) {
    const merged = mergeBlocks(action, partner(action), budget, action.length - 1);
    if (merged && !isIdentity(merged[merged.length - 1])) [action, tries, since] = [merged, 0, budget.work];
  }
  return action;
}

/** Marks the elements that fix every point. Those that fix some points are the kernel once they fix their neighbours too. */
function kernelOf(action: readonly Permutation[], regular: CosetTable, budget: Budget): Uint8Array {
  const letters = withInverses(action);
  const kernel = new Uint8Array(regular.index).fill(1);
  const pending = orbitsOf(action, action[0]?.length ?? 0, budget).map(([first]) => first);
  for (const point of pending) {
    const images = imagesUnder(regular, point, (p, letter) => letters[letter][p]);
    budget.spend(4 * regular.index);
    if (images.every((image, g) => image === point || !kernel[g])) continue;
    for (let g = 0; g < images.length; g++) if (images[g] !== point) kernel[g] = 0;
    pending.push(...action.map((generator) => generator[point]));
  }
  return kernel;
}

/** The image of one point under every element. */
function imagesUnder(regular: CosetTable, point: number, act: (point: number, letter: number) => number): Int32Array {
  const images = new Int32Array(regular.index).fill(point, 0, 1);
  for (let g = 1; g < images.length; g++) images[g] = act(images[regular.parent(g)], regular.lastLetters[g]);
  return images;
}

function inverses(regular: CosetTable): Int32Array {
  const act = (point: number, letter: number) => regular.image(point, letter);
  const timesOnLeft = Array.from({ length: 2 * regular.generatorCount }, (_, letter) =>
    imagesUnder(regular, act(0, letter), act),
  );
  return imagesUnder(regular, 0, (inverse, letter) => timesOnLeft[letter ^ 1][inverse]);
}
