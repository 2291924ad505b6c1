import type { Budget } from '../budget.ts';
import { type Action, permutationsOf } from '../cosets/cosetTable.ts';
import { containsAlternating, isOdd } from '../permutations/containsAlternating.ts';
import { evaluateInPermutations } from '../permutations/permutation.ts';
import { LowIndexSearch } from '../subgroups/lowIndexSearch.ts';
import type { Branches } from '../turns/branches.ts';
import type { Steps } from '../turns/steps.ts';
import { power } from '../words/word.ts';
import type { Source } from './source.ts';
import type { OnEpimorphism } from './target.ts';

/** The work after which what has been found is handed on. */
const SLICE = 20_000;

/**
 * Finds one epimorphism onto the symmetric or the alternating group on n > 6 points for each kernel. Every automorphism
 * of either renames the points, so the kernels match the conjugacy classes of subgroups of index n on whose cosets the
 * source acts as that group.
 */
export function* searchActions(
  source: Source,
  points: readonly number[],
  isSymmetric: boolean,
  onFound: OnEpimorphism,
  budget: Budget,
  branches?: Branches,
): Steps<void> {
  const degree = points.length;
  const numbers = new Map(points.map((point, number) => [point, number]));
  let hasFound = false;
  const search = new LowIndexSearch(
    source.generatorCount,
    source.relators.map(({ root, exponent }) => power(root, exponent)),
    {
      maxIndex: degree,
      normalOnly: false,
      onFound(action: Action) {
        if (action.index < degree) return;
        const permutations = permutationsOf(action);
        if (permutations.some(isOdd) !== isSymmetric || !containsAlternating(permutations, budget)) return;
        const images = source.wanted.map((word) => evaluateInPermutations(word, permutations, degree, budget));
        onFound((word, point) => points[images[word][numbers.get(point) ?? -1]] ?? point);
        hasFound = true;
      },
    },
    budget,
  ).run(branches);
  for (let isOver = false; !isOver; ) {
    isOver = budget.turn(SLICE, Number.POSITIVE_INFINITY, () => search.next()).done ?? false;
    if (hasFound || budget.isTurnOver) yield;
    hasFound = false;
  }
}
