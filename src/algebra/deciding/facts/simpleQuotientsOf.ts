import type { Permutation } from '../../permutations/permutation.ts';
import { type SimpleQuotient, searchSimpleQuotients } from '../../quotients/searchSimpleQuotients.ts';
import { MAX_SIMPLE_ORDER, simpleGroups } from '../../quotients/simpleGroups.ts';
import { simplifiedSource } from '../../quotients/source.ts';
import { SharedList } from '../../turns/sharedList.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { GroupStudy } from '../study.ts';

export interface SimpleQuotients extends SharedList<SimpleQuotient> {
  /** All those onto the group of this name. */
  onto(name: string): Steps<Permutation[][]>;
}

/** One map for each kernel onto the small simple groups, in the order of their list. */
export function simpleQuotientsOf({ presentation, budget }: GroupStudy): SimpleQuotients {
  const { generators, relators } = presentation;
  const searched = new Set<string>();
  const list = new SharedList<SimpleQuotient>(function* (offer) {
    const source = yield* unpaused(() => simplifiedSource(generators.length, relators, budget), budget);
    function* keep(quotient: SimpleQuotient): Steps<undefined> {
      offer(quotient);
      yield;
      return undefined;
    }
    for (const group of simpleGroups(MAX_SIMPLE_ORDER)) {
      yield* searchSimpleQuotients(source, [group], keep, budget);
      searched.add(group.name);
      yield;
    }
  }, budget);
  return Object.assign(list, {
    *onto(name: string): Steps<Permutation[][]> {
      yield* list.searchWhile(() => !searched.has(name));
      budget.spend(list.found.length);
      return list.found.filter(({ group }) => group.name === name).map(({ permutations }) => permutations);
    },
  });
}
