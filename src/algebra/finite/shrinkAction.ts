/** Small faithful actions of a finite group whose elements can be listed. */
import type { Budget } from '../budget.ts';
import { orbitRepresentatives } from '../cosets/actionOfPermutations.ts';
import { type CosetTable, permutationsOf } from '../cosets/cosetTable.ts';
import { seededRandom } from '../integers/random.ts';
import { mergeBlocks } from '../permutations/mergeBlocks.ts';
import { invertPermutation, isIdentity, type Permutation, sideBySide } from '../permutations/permutation.ts';

/** In a dihedral group of a million elements, one try in 32 succeeds. */
const MIN_TRIES = 100;

/**
 * Takes an element that the orbits so far do not see, and merges points of the regular action at random for
 * as long as that element still moves one. Chance decides only how small the degree is. It tries again until it
 * has spent `effort` for each entry of the table.
 */
export function smallFaithfulAction(regular: CosetTable, effort: number, budget: Budget): Permutation[] {
  const random = seededRandom(regular.index);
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
    const watched = inverseOf.map((inverse) => inverseOf[left[inverse]]);
    let best = generators;
    for (const end = budget.work + work / (orbits.length + 1); best === generators || budget.work < end; ) {
      const action = climb([...generators, watched], work / 8, random, budget).slice(0, -1);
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

/** Passes to actions on ever larger blocks in which the last permutation still acts, until tries stop paying. */
function climb(
  start: Permutation[],
  patience: number,
  random: (bound: number) => number,
  budget: Budget,
): Permutation[] {
  let action = start;
  for (
    let tries = 0, since = budget.work;
    action[0].length > 1 && tries < 3 * action[0].length && (tries < MIN_TRIES || budget.work < since + patience);
    tries++
  ) {
    const merged = mergeBlocks(action, 1 + random(action[0].length - 1), budget, action.length - 1);
    if (merged && !isIdentity(merged[merged.length - 1])) [action, tries, since] = [merged, 0, budget.work];
  }
  return action;
}

/** Marks the elements that fix every point. Those that fix some points are the kernel once they fix their neighbours too. */
function kernelOf(action: readonly Permutation[], regular: CosetTable, budget: Budget): Uint8Array {
  const letters = action.flatMap((generator) => [generator, invertPermutation(generator)]);
  const kernel = new Uint8Array(regular.index).fill(1);
  const pending = orbitRepresentatives(action);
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
