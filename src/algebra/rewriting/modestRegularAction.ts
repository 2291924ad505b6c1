import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import { CyclicEnumeration } from '../cosets/cyclicEnumeration.ts';
import { multiply } from '../integers/integer.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { runWhile, type Steps } from '../turns/steps.ts';

/** The most entries of a coset table, finished or not, that is worth trying. */
const MAX_ENTRIES = 16_000_000;
/** More than a turn defines. */
const ROWS_AHEAD = 50_000;

/** The regular action of a finite group. Undefined where the table, finished or not, grows too large. */
export function* modestRegularAction(
  { generators, relators }: GroupPresentation,
  budget: Budget,
): Steps<Action | undefined> {
  const width = 2 * generators.length;
  const fits = (rows: number) => rows * width <= MAX_ENTRIES && budget.allows(32 * width * (rows + ROWS_AHEAD));
  if (!fits(0)) return undefined;
  const cyclic = new CyclicEnumeration(generators.length, relators, budget);
  if (!(yield* runWhile(cyclic.race(fits), () => fits(cyclic.enumeration.table.alive)))) return undefined;
  const found = yield* cyclic.run();
  if (found.order === 0 || !fits(Number(multiply(found.index, found.order)))) return undefined;
  return yield* cyclic.unfold(found.order);
}
