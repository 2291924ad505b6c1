import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { PairIndex } from '../collections/pairIndex.ts';
import { counted } from '../errors.ts';
import { orbitsOf } from '../permutations/orbitsOf.ts';
import { type Permutation, withInverses } from '../permutations/permutation.ts';
import type { Action } from './cosetTable.ts';

/** A transitive action on 0, 1, …, numbered breadth first from 0: a row per point, a column per letter. */
interface Orbit {
  readonly size: number;
  readonly entries: Int32Array;
}

/** The action on the cosets of the stabiliser of a point, or of several. */
export function stabilizerAction(
  generators: readonly Permutation[],
  budget: Budget,
  point = 0,
  ...more: number[]
): Action {
  const letters = withInverses(generators);
  const orbit = [point, ...more].reduce((soFar, next) => refine(soFar, next, letters, budget), singlePoint(letters));
  return toAction(orbit, generators.length);
}

/**
 * The action on the cosets of the kernel, found by stabilising one point after another. A stabiliser is
 * the kernel once it is normal and fixes a point of each orbit; it is normal once it fixes the images of
 * its own points under the generators.
 */
export function kernelAction(generators: readonly Permutation[], budget: Budget): Action;
/** Undefined where the index is above `maxIndex`. */
export function kernelAction(generators: readonly Permutation[], budget: Budget, maxIndex: number): Action | undefined;
export function kernelAction(
  generators: readonly Permutation[],
  budget: Budget,
  maxIndex = Number.POSITIVE_INFINITY,
): Action | undefined {
  const letters = withInverses(generators);
  let orbit = singlePoint(letters);
  const pending = orbitsOf(generators, generators[0]?.length ?? 0, budget).map(([first]) => first);
  for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
    if (stabilizerFixes(orbit, point, letters, budget)) continue;
    orbit = refine(orbit, point, letters, budget, maxIndex);
    if (orbit.size > maxIndex) return undefined;
    for (const generator of generators) pending.push(generator[point]);
  }
  return toAction(orbit, generators.length);
}

/** Whether the map from 0·w to point·w is well defined. */
function stabilizerFixes(
  { size, entries }: Orbit,
  point: number,
  letters: readonly Permutation[],
  budget: Budget,
): boolean {
  const images = budget.int32Array(size).fill(-1);
  images[0] = point;
  for (let c = 0; c < size; c++) {
    for (let x = 0; x < letters.length; x++) {
      const next = entries[c * letters.length + x];
      if (images[next] < 0) images[next] = letters[x][images[c]];
      else if (images[next] !== letters[x][images[c]]) return false;
    }
    budget.spend(letters.length);
  }
  return true;
}

/** The orbit of (0, point) in the product of two actions. It is left unfinished once it passes `maxSize`. */
function refine(
  orbit: Orbit,
  point: number,
  letters: readonly Permutation[],
  budget: Budget,
  maxSize = Number.POSITIVE_INFINITY,
): Orbit {
  const width = letters.length;
  const pairs = new PairIndex(budget);
  pairs.numberOf(0, point);
  budget.describe(() => ({
    message: `Listing the images of the action: ${counted(pairs.size, 'coset')} so far`,
    counters: { cosetsAlive: pairs.size },
  }));
  let entries = budget.int32Array(orbit.size * width);
  for (let c = 0; c < pairs.size && pairs.size <= maxSize; c++) {
    if ((c + 1) * width > entries.length) entries = doubled(entries, budget);
    for (let x = 0; x < width; x++) {
      entries[c * width + x] = pairs.numberOf(orbit.entries[pairs.first(c) * width + x], letters[x][pairs.second(c)]);
    }
    budget.spend(10 * width);
  }
  return { size: pairs.size, entries };
}

function singlePoint(letters: readonly Permutation[]): Orbit {
  return { size: 1, entries: new Int32Array(letters.length) };
}

function toAction({ size, entries }: Orbit, generatorCount: number): Action {
  const image = (point: number, letter: number) => entries[2 * generatorCount * point + letter];
  return { generatorCount, index: size, bound: size, base: 0, image };
}
