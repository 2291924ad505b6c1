import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import { CyclicEnumeration, likelyLargeCycle } from '../cosets/cyclicEnumeration.ts';
import { multiply } from '../integers/integer.ts';
import type { GroupPresentation, Presentation } from '../presentations/presentation.ts';
import { finish, runFor, runWhile, runWithin, type Steps } from '../turns/steps.ts';
import { type Contender, firstAnswer } from '../turns/takeTurns.ts';
import type { Letters } from '../words/letters.ts';
import { Completion } from './completion.ts';
import type { OrderingName } from './orderings.ts';
import { rulesOfAction } from './rulesOfAction.ts';

/** The most entries of a coset table, finished or not, that is worth trying. */
const MAX_ENTRIES = 16_000_000;
/** The work that coset enumeration has to itself. */
const TABLE_HEAD_START = 2_000_000;
/** Easy systems are complete after this much work, with no table tried. */
const FIRST_SLICE = 250_000;
/** Past this many rules the table is often 3 to 10 times less work. Coxeter groups, too large for one, have fewer. */
const MANY_RULES = 1500;
/** Racing finds the table of PSL(2,43) ten times sooner. Its tables cannot be watched, so this keeps them small. */
const RACING_WORK = 12_000_000;
/** More than a turn defines. */
const ROWS_AHEAD = 50_000;

/**
 * A completion whose system is reduced and confluent. That system is unique, and for a small finite group it is
 * often far quicker to find it from the coset table, so an enumeration takes turns with Knuth-Bendix.
 */
export function confluentSystem(
  presentation: Presentation,
  ordering: OrderingName,
  letters: Letters,
  budget: Budget,
): Completion {
  const complete = () => new Completion(presentation, ordering, letters, budget, true);
  let completion = complete();
  if (runFor(completion.search.run(), FIRST_SLICE, budget)) return completion;
  if (presentation.structure !== 'GROUP' || presentation.relators.length < presentation.generators.length) {
    finish(completion.search.run());
    return completion;
  }

  let starts = 0;
  function* byOverlaps(): Steps<Completion> {
    if (starts++ > 0) completion = complete();
    yield* completion.search.run();
    return completion;
  }
  const promise = () => (completion.search.system.indexed.length > MANY_RULES ? 6 : 1);
  const contenders: Contender<Completion | Action>[] = [
    { name: 'coset enumeration', weight: promise, begin: () => modestRegularAction(presentation, budget) },
    { name: 'Knuth-Bendix', weight: 8, after: TABLE_HEAD_START, begin: byOverlaps },
  ];
  const found = finish(firstAnswer(contenders, budget));
  if (found instanceof Completion) return found;

  const rules = rulesOfAction(found, letters, budget);
  const fresh = complete();
  if (ordering === 'SHORTLEX') finish(fresh.search.system.tidy(rules));
  else {
    finish(fresh.search.system.add(rules.map(({ left, right }) => [left, right])));
    finish(fresh.search.run());
  }
  return fresh;
}

/** Undefined where the table, finished or not, grows too large. */
function* modestRegularAction({ generators, relators }: GroupPresentation, budget: Budget): Steps<Action | undefined> {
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
