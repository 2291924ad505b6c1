import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import { CyclicEnumeration } from '../cosets/cyclicEnumeration.ts';
import { multiply } from '../integers/integer.ts';
import type { GroupPresentation, Presentation } from '../presentations/presentation.ts';
import { finish, runFor, runWhile, type Steps } from '../turns/steps.ts';
import { type Contender, firstAnswer } from '../turns/takeTurns.ts';
import type { Letters } from '../words/letters.ts';
import { Completion } from './completion.ts';
import type { OrderingName } from './orderings.ts';
import type { Rule } from './ruleSet.ts';

/** The most entries of a coset table, finished or not, that is worth trying. */
const MAX_ENTRIES = 16_000_000;
/** The work that coset enumeration has to itself. */
const TABLE_HEAD_START = 2_000_000;
/** Easy systems are complete after this much work, with no table tried. */
const FIRST_SLICE = 250_000;
/** Past this many rules the table is often 3 to 10 times less work. Coxeter groups, too large for one, have fewer. */
const MANY_RULES = 1500;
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
  const complete = () => new Completion(presentation, ordering, letters, budget);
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

  const rules = rulesOf(found, letters, budget);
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
  const cyclic = new CyclicEnumeration(generators.length, relators, budget);
  const found = yield* runWhile(cyclic.run(), () => fits(cyclic.enumeration.table.alive));
  if (!found || found.order === 0 || !fits(Number(multiply(found.index, found.order)))) return undefined;
  return yield* cyclic.unfold(found.order);
}

/** A least word and a letter are a left-hand side if they are no least word, but are one without their first letter. */
function rulesOf(regular: Action, letters: Letters, budget: Budget): Rule[] {
  const { index, bound, base } = regular;
  const queue = budget.int32Array(index);
  /** By element: the rest of its least word without the last letter, that letter's rank, and the rest without the first. */
  const [parents, lastRanks, suffixes] = [0, 1, 2].map(() => budget.int32Array(bound).fill(-1));
  const wordOf = (element: number) => {
    const ranks: number[] = [];
    for (let at = element; at !== base; at = parents[at]) ranks.push(lastRanks[at]);
    budget.spend(10 * ranks.length);
    return ranks.reverse();
  };

  const rules: Rule[] = [];
  queue[0] = base;
  for (let head = 0, tail = 1; head < tail; head++) {
    const element = queue[head];
    for (let rank = 0; rank < letters.length; rank++) {
      const suffix = element === base ? base : regular.image(suffixes[element], letters[rank]);
      if (element !== base && (parents[suffix] !== suffixes[element] || lastRanks[suffix] !== rank)) continue;
      const next = regular.image(element, letters[rank]);
      if (next === base || parents[next] >= 0) {
        rules.push({ left: wordOf(element).concat(rank), right: wordOf(next), round: 0 });
        continue;
      }
      parents[next] = element;
      lastRanks[next] = rank;
      suffixes[next] = suffix;
      queue[tail++] = next;
    }
    budget.spend(10 * letters.length);
  }
  return rules;
}
