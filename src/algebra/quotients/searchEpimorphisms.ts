import type { Budget } from '../budget.ts';
import { alternatingOrder, isOdd } from '../permutations/containsAlternating.ts';
import type { Permutation } from '../permutations/permutation.ts';
import type { StabilizerChain } from '../permutations/stabilizerChain.ts';
import type { Branches } from '../turns/branches.ts';
import type { Steps } from '../turns/steps.ts';
import { searchActions } from './searchActions.ts';
import { searchImages } from './searchImages.ts';
import type { Source } from './source.ts';
import { type Codomain, type OnEpimorphism, targetOf } from './target.ts';

/**
 * From this degree on, the subgroups of small index lead to a symmetric or alternating target sooner than its elements
 * do: for S7 in about a third of the time, for S9 in a third to a sixtieth. On 6 points they would find kernels twice.
 */
const LEAST_NATURAL_DEGREE = 7;

/** Finds one epimorphism onto a permutation group for each kernel. `chain` is that of its generators. */
export function* searchEpimorphisms(
  source: Source,
  generators: readonly Permutation[],
  chain: StabilizerChain,
  receiverFor: (codomain: Codomain) => OnEpimorphism,
  budget: Budget,
  branches?: Branches,
): Steps<void> {
  const onFound = receiverFor({ generators, base: chain.orbits.map(({ point }) => point) });
  const moved = [...(generators[0]?.keys() ?? [])].filter((point) => generators.some((g) => g[point] !== point));
  if (moved.length >= LEAST_NATURAL_DEGREE && chain.order >= alternatingOrder(moved.length))
    return yield* searchActions(source, moved, generators.some(isOdd), onFound, budget, branches);
  yield* searchImages(source, yield* targetOf(generators, chain, budget), onFound, budget, branches);
}
