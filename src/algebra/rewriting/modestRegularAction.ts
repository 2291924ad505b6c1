import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import { CyclicEnumeration, likelyLargeCycle } from '../cosets/cyclicEnumeration.ts';
import { abs, type Integer, multiply } from '../integers/integer.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import { runWhile, runWithin, type Steps } from '../turns/steps.ts';
import type { Power } from '../words/root.ts';
import { syllable, type Word } from '../words/word.ts';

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
  const likely = likelyLargeCycle(generators.length, relators, budget);
  const h = (likely.exponent === 0 && mostRaised(generators.length, relators, budget)) || likely;
  const cyclic = new CyclicEnumeration(generators.length, relators, budget, h);
  if (h.exponent !== 0) yield* runWithin(cyclic.race(), RACING_WORK, budget);
  const found = yield* runWhile(cyclic.run(), () => fits(cyclic.enumeration.table.alive));
  if (!found || found.order === 0 || !fits(Number(multiply(found.index, found.order)))) return undefined;
  return yield* cyclic.unfold(found.order);
}

/**
 * The generator with the highest power within a relator, if that is a cube at least. Its order is likely to be large: over
 * it Mennicke's M(2,4,4) and Macdonald's G(3,5) take a twentieth of the work that they take over their first generator.
 */
function mostRaised(generatorCount: number, relators: readonly Word[], budget: Budget): Power | undefined {
  let best: Power | undefined;
  let highest: Integer = 2;
  for (const { root } of reduceByOrders(relators, generatorCount, budget).powers) {
    for (const { generator, exponent } of root) {
      if (abs(exponent) > highest) [best, highest] = [{ root: [syllable(generator)], exponent: 0 }, abs(exponent)];
    }
  }
  return best;
}
