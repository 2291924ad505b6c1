import { permutationsOf } from '../../cosets/cosetTable.ts';
import { finiteGroupOf } from '../../deciding/facts/finiteGroupOf.ts';
import { regularActionOf } from '../../deciding/facts/regularActionOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { firstAnswer } from '../../turns/takeTurns.ts';
import { ListedGroup } from './listed/listedGroup.ts';

/** A finite group with its elements listed. Enumerating them is quickest, unless the relators have large exponents. */
export function* listedGroupOf(study: GroupStudy): Steps<ListedGroup> {
  const { budget } = study;
  function* enumerated(): Steps<Permutation[]> {
    const table = yield* study.know(regularActionOf);
    return yield* unpaused(() => permutationsOf(table), budget);
  }
  function* multipliedOut(): Steps<Permutation[] | undefined> {
    const group = yield* study.know(finiteGroupOf);
    return yield* unpaused(() => group?.generators.map((g) => group.timesOnRight(g)), budget);
  }
  const { order, listing } = yield* study.order();
  if (order === 1)
    return yield* ListedGroup.of(
      study.presentation.generators.map(() => Int32Array.of(0)),
      budget,
    );
  const ways = [
    { name: 'enumerating the elements', weight: 1, begin: enumerated },
    { name: 'multiplying the elements', weight: 1, after: 200_000, begin: multipliedOut },
  ];
  return yield* ListedGroup.of(yield* listing?.group ? enumerated() : firstAnswer(ways, budget), budget);
}
