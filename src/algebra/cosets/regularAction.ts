import type { Budget } from '../budget.ts';
import { multiply } from '../integers/integer.ts';
import { runFor } from '../turns/steps.ts';
import type { Word } from '../words/word.ts';
import type { Action } from './cosetTable.ts';
import { CyclicEnumeration } from './cyclicEnumeration.ts';

/** The action of a group on itself, if `work` is enough to find it and it has at most `maxOrder` elements. */
export function smallRegularAction(
  generatorCount: number,
  relators: readonly Word[],
  work: number,
  maxOrder: number,
  budget: Budget,
): Action | undefined {
  const cyclic = new CyclicEnumeration(generatorCount, relators, budget);
  const found = runFor(cyclic.run(), work, budget);
  // Within a turn, the order does not count as a proven index of the caller's subgroup.
  return found && found.order !== 0 && multiply(found.index, found.order) <= maxOrder
    ? runFor(cyclic.unfold(found.order), Number.MAX_SAFE_INTEGER, budget)
    : undefined;
}
