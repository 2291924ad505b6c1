import type { Budget } from '../budget.ts';
import { Shared } from './shared.ts';
import { runWhile, type Steps } from './steps.ts';

/** What a search finds, kept for all who go through it. The search runs only when one of them has seen all so far. */
export class SharedList<T> {
  private readonly items: T[] = [];
  private readonly search: Shared<void>;
  private readonly budget: Budget;

  /** A search that is begun anew must offer the same items in the same order. */
  constructor(search: (offer: (item: T) => void) => Steps<void>, budget: Budget) {
    this.budget = budget;
    this.search = new Shared(() => {
      let count = 0;
      return search((item) => {
        this.items[count++] = item;
      });
    }, budget);
  }

  /** All that have been found so far. */
  get found(): readonly T[] {
    return this.items;
  }

  /** Searches on for as long as the condition holds, which is looked at in the search's pauses. */
  *searchWhile(condition: () => boolean): Steps<void> {
    if (condition()) yield* runWhile(this.search.get(), condition);
  }

  /** The first answer that `examine` has for any item. */
  *find<Answer>(examine: (item: T) => Steps<Answer | undefined>): Steps<Answer | undefined> {
    for (let next = 0; ; next++) {
      yield* this.searchWhile(() => next === this.items.length);
      if (next === this.items.length) return undefined;
      if (this.budget.isTurnOver) yield;
      const answer = yield* examine(this.items[next]);
      if (answer !== undefined) return answer;
    }
  }
}
