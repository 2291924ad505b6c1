import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import type { Presentation } from '../presentations/presentation.ts';
import { finish, runFor, type Steps } from '../turns/steps.ts';
import { type Contender, firstAnswer } from '../turns/takeTurns.ts';
import type { Letters } from '../words/letters.ts';
import { Completion } from './completion.ts';
import { modestRegularAction } from './modestRegularAction.ts';
import type { OrderingName } from './orderings.ts';
import { rulesOfAction } from './rulesOfAction.ts';

/** The work that coset enumeration has to itself. */
const TABLE_HEAD_START = 2_000_000;
/** Easy systems are complete after this much work, with no table tried. */
const FIRST_SLICE = 250_000;
/** Past this many rules the table is often 3 to 10 times less work. Coxeter groups, too large for one, have fewer. */
const MANY_RULES = 1500;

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
  const promise = () => (completion.search.system.indexed.length > MANY_RULES ? 16 : 1);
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
