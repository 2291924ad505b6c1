import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import { CyclicEnumeration, likelyLargeCycle } from '../cosets/cyclicEnumeration.ts';
import { multiply } from '../integers/integer.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { runWhile, runWithin, type Steps } from '../turns/steps.ts';

/** The most entries of a coset table, finished or not, that is worth trying. */
const MAX_ENTRIES = 16_000_000;
/** Racing finds the table of PSL(2,43) ten times sooner. Its tables cannot be watched, so this keeps them small. */
const RACING_WORK = 12_000_000;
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
  const h = likelyLargeCycle(generators.length, relators, budget);
  const cyclic = new CyclicEnumeration(generators.length, relators, budget, h);
  if (h.exponent !== 0) yield* runWithin(cyclic.race(), RACING_WORK, budget);
  const found = yield* runWhile(cyclic.run(), () => fits(cyclic.enumeration.table.alive));
  if (!found || found.order === 0 || !fits(Number(multiply(found.index, found.order)))) return undefined;
  return yield* cyclic.unfold(found.order);
}
