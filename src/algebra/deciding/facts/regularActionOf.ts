import { actionOf, CosetTable, permutationsOf } from '../../cosets/cosetTable.ts';
import { CyclicEnumeration } from '../../cosets/cyclicEnumeration.ts';
import { evaluateInPermutations } from '../../permutations/permutation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { GroupStudy } from '../study.ts';

/** The action of a finite group on its own elements, from the proof of its order where that has all but listed them. */
export function* regularActionOf(study: GroupStudy): Steps<CosetTable> {
  const { presentation, budget } = study;
  const { generators, relators } = presentation;
  const { group, images } = (yield* study.order()).listing ?? {};
  if (!group) {
    const cyclic = yield* unpaused(() => new CyclicEnumeration(generators.length, relators, budget), budget);
    const action = yield* cyclic.unfold((yield* cyclic.run()).order);
    return yield* unpaused(() => new CosetTable(action, budget), budget);
  }
  const action = yield* unpaused(group, budget);
  return yield* unpaused(() => {
    if (!images) return new CosetTable(action, budget);
    budget.request(12 * action.index * generators.length);
    const others = permutationsOf(action);
    const given = images().map((word) => evaluateInPermutations(word, others, action.index, budget));
    return new CosetTable(actionOf(given), budget);
  }, budget);
}
