import type { Budget } from '../budget.ts';
import { multiply } from '../integers/integer.ts';
import { finish } from '../turns/steps.ts';
import type { ReducedWord } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';
import { CyclicEnumeration, LIKELY_ORDER, likelyLargeCycle } from './cyclicEnumeration.ts';
import { type Enumerated, infiniteIndex } from './enumerateOverSubgroup.ts';
import { MAX_FOLDED_ORDER } from './foldedGroup.ts';
import { hasOrderAtMost } from './hasOrderAtMost.ts';

/** The frontier of the unfolding, a word for each element, then takes about 8 bytes for each coset of the table. */
const MAX_SUBGROUP_ORDER = 8;

/**
 * The cosets of a subgroup, by way of the smaller table of a cyclic subgroup that is likely to be at least twice as
 * large. Undefined where there is no such.
 */
export function enumerateByUnfolding(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): Enumerated | undefined {
  const h = likelyLargeCycle(generatorCount, relators, budget);
  const isTrivial = subgroup.length === 0;
  const most = Math.min((Number(h.exponent) || LIKELY_ORDER) / 2, MAX_SUBGROUP_ORDER);
  if (!isTrivial && !hasOrderAtMost(most, generatorCount, relators, subgroup, budget)) return undefined;

  const cyclic = new CyclicEnumeration(generatorCount, relators, budget, h);
  const defined = finish(cyclic.race());
  const { index, order } = finish(cyclic.run());
  if (order === 0) throw infiniteIndex();
  if (!isTrivial && multiply(index, order) >= MAX_FOLDED_ORDER) return undefined;
  const action = finish(isTrivial ? cyclic.unfold(order) : cyclic.unfoldOver(subgroup, Number(order)));
  return { action, defined: Math.max(defined - index, 0) + action.index };
}
