import { Completion, pairedLetters } from '../../rewriting/completion.ts';
import type { OrderingName } from '../../rewriting/orderings.ts';
import { Shared } from '../../turns/shared.ts';
import { runWithin, type Steps, unpaused } from '../../turns/steps.ts';
import { watch } from '../../turns/watch.ts';
import type { Study } from '../study.ts';

/** A Knuth-Bendix completion that several methods advance and read. */
export class SharedRules {
  private soFar: Completion | undefined;
  private readonly completing: Shared<Completion>;
  private readonly study: Study;

  constructor(study: Study, ordering: OrderingName) {
    this.study = study;
    this.completing = new Shared(() => this.complete(ordering), study.budget);
  }

  confluent(): Steps<Completion> {
    return this.completing.get();
  }

  /** The rules once they have had this much more work, or are confluent. */
  *after(work: number): Steps<Completion> {
    for (;;) {
      const completion = (yield* runWithin(this.confluent(), work, this.study.budget)) ?? this.soFar;
      if (completion) return completion;
    }
  }

  /**
   * Shows the rules to `look` now and then as they grow, and when they are confluent. Until then `bounded` runs a
   * function for no longer than the rules have taken, as a word may be beyond them now and short later.
   */
  watch<T>(
    look: (
      completion: Completion,
      bounded: <R>(work: () => R) => R | undefined,
      isConfluent: boolean,
    ) => Steps<T | undefined>,
  ): Steps<T | undefined> {
    const { budget } = this.study;
    const soFar = () => this.soFar;
    return watch(
      this.confluent(),
      function* ({ result, work }) {
        const completion = result ?? soFar();
        const bounded = <R>(run: () => R) => (result ? run() : budget.attempt(100_000 + work / 4, run));
        return completion && (yield* look(completion, bounded, result !== undefined));
      },
      budget,
    );
  }

  private *complete(ordering: OrderingName): Steps<Completion> {
    const { presentation, budget } = this.study;
    try {
      const letters = pairedLetters(presentation);
      const completion = yield* unpaused(() => new Completion(presentation, ordering, letters, budget), budget);
      this.soFar = completion;
      yield* completion.search.run();
      return completion;
    } finally {
      this.soFar = undefined;
    }
  }
}

const MAKERS = {
  SHORTLEX: (study: Study) => new SharedRules(study, 'SHORTLEX'),
  RECURSIVE: (study: Study) => new SharedRules(study, 'RECURSIVE'),
};

export function rulesOf(study: Study, ordering: OrderingName): SharedRules {
  return study.keep(MAKERS[ordering]);
}
