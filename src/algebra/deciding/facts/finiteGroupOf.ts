import { CosetTable, permutationsOf } from '../../cosets/cosetTable.ts';
import type { FiniteGroup } from '../../finite/finiteGroup.ts';
import { PermutationGroup } from '../../finite/permutationGroup.ts';
import { smallFaithfulAction } from '../../finite/shrinkAction.ts';
import { SolvableGroup } from '../../finite/solvableGroup.ts';
import type { Integer } from '../../integers/integer.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { SchreierChain } from '../../permutations/schreierChain.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { type Contender, firstAnswer } from '../../turns/takeTurns.ts';
import { asSolvable } from '../asSolvable.ts';
import { searchAction } from '../searchAction.ts';
import type { GroupStudy, Study } from '../study.ts';
import { abelianizationOf } from './abelianizationOf.ts';
import { regularActionOf } from './regularActionOf.ts';

/** Up to this order the action on the elements is small enough as it is. */
const SMALL_ORDER = 3000;
const MAX_LISTED_ORDER = 20_000_000;
const MAX_INDEX = 200_000;

/**
 * The group as one in which to compute (see `FiniteGroup`), or null where it is infinite. Each way to it ends in a
 * quotient that has the proven order, and so is the group.
 */
export function* finiteGroupOf(study: GroupStudy): Steps<FiniteGroup | null> {
  const { order } = yield* study.order();
  if (order === null) return null;
  const ways: Contender<SolvableGroup | CosetTable | Permutation[]>[] = [
    { name: 'a polycyclic presentation', weight: 2, begin: () => asSolvable(study, order) },
  ];
  const size = Number(order);
  if (size > SMALL_ORDER) {
    const begin = () => searchAction(study, order, Math.min(size / 20, MAX_INDEX));
    ways.push({ name: 'large subgroups', weight: 2, after: 20_000, begin });
  }
  if (size > 1 && size <= MAX_LISTED_ORDER) {
    const begin = () => study.know(regularActionOf);
    ways.push({ name: 'listing the elements', weight: size > SMALL_ORDER ? 2 : 8, after: 5000 + 10 * size, begin });
  }
  const found = yield* firstAnswer(ways, study.budget);
  return found instanceof SolvableGroup ? found : yield* acting(study, found, order);
}

/** From a faithful action, or from that on the elements. */
function* acting(study: Study, action: CosetTable | Permutation[], order: Integer): Steps<FiniteGroup> {
  const { budget } = study;
  if (action instanceof CosetTable && order <= SMALL_ORDER && study.ifKnown(abelianizationOf)?.torsion.length) {
    const solve = () => SolvableGroup.ofPermutations(permutationsOf(action), Int32Array.of(0), budget);
    const solvable = yield* unpaused(solve, budget);
    if (solvable) return solvable;
  }
  const generators =
    action instanceof CosetTable ? yield* unpaused(() => smallFaithfulAction(action, 0, budget), budget) : action;
  return yield* unpaused(() => {
    const chain = SchreierChain.ofOrder(generators, order, generators[0].length, budget);
    const group = new PermutationGroup(generators, chain, budget);
    return (
      (group.derivedSeries().at(-1)?.order === 1 && SolvableGroup.ofPermutations(generators, chain.base, budget)) ||
      group
    );
  }, budget);
}
