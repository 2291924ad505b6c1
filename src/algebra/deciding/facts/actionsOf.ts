import { type Action, permutationsOf } from '../../cosets/cosetTable.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { LowIndexSearch } from '../../subgroups/lowIndexSearch.ts';
import { SharedList } from '../../turns/sharedList.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { Study } from '../study.ts';

export interface Actions extends SharedList<Permutation[]> {
  /** All those of at most this degree, by increasing degree. */
  upTo(degree: number): Steps<Permutation[][]>;
}

/** Every transitive action, by roughly increasing degree; for a monoid, those of the group with the same relations. */
export function actionsOf({ presentation, budget }: Study): Actions {
  const { generators, relators } = groupOf(presentation);
  let completeUpTo = 1;
  function* search(offer: (action: Permutation[]) => void): Steps<void> {
    for (let done = 1, maxIndex = 3; ; done = maxIndex, maxIndex = Math.ceil(1.2 * maxIndex)) {
      completeUpTo = Math.max(completeUpTo, done);
      const onFound = (action: Action) => {
        budget.spend(20 * action.index * generators.length + 200);
        if (action.index > done) offer(permutationsOf(action));
      };
      const options = { maxIndex, normalOnly: false, onFound };
      const steps = (yield* unpaused(
        () => new LowIndexSearch(generators.length, relators, options, budget),
        budget,
      )).run();
      do {
        budget.describe(() => ({ message: `Subgroups: all of index up to ${done} found`, counters: { index: done } }));
        yield;
      } while (!steps.next().done);
    }
  }
  const list = new SharedList(search, budget);
  return Object.assign(list, {
    *upTo(degree: number): Steps<Permutation[][]> {
      yield* list.searchWhile(() => completeUpTo < degree);
      budget.spend(10 * list.found.length);
      return list.found.filter(([{ length }]) => length <= degree).sort(([p], [q]) => p.length - q.length);
    },
  });
}
