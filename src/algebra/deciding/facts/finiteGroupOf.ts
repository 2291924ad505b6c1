import { permutationsOf } from '../../cosets/cosetTable.ts';
import type { FiniteGroup } from '../../finite/finiteGroup.ts';
import { PermutationGroup } from '../../finite/permutationGroup.ts';
import { smallFaithfulAction } from '../../finite/shrinkAction.ts';
import { SolvableGroup } from '../../finite/solvableGroup.ts';
import type { Integer } from '../../integers/integer.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { SchreierChain } from '../../permutations/schreierChain.ts';
import type { GroupPresentation } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { type Contender, firstAnswer } from '../../turns/takeTurns.ts';
import { asSolvable } from '../asSolvable.ts';
import { searchAction } from '../searchAction.ts';
import type { Study } from '../study.ts';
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
export function* finiteGroupOf(study: Study<GroupPresentation>): Steps<FiniteGroup | null> {
  const { budget } = study;
  const { order } = yield* study.order();
  if (order === null) return null;
  const isPerfect = order > 1 && (yield* study.know(abelianizationOf)).torsion.length === 0;

  function* acting(generators: readonly Permutation[], order: Integer): Steps<FiniteGroup> {
    const chain = yield* unpaused(() => SchreierChain.ofOrder(generators, order, generators[0].length, budget), budget);
    const solvable = yield* unpaused(
      () => !isPerfect && SolvableGroup.ofPermutations(generators, chain.base, budget),
      budget,
    );
    return solvable || new PermutationGroup(generators, chain, budget);
  }
  function* bySearch(order: Integer): Steps<FiniteGroup> {
    return yield* acting(yield* searchAction(study, order, Math.min(Number(order) / 20, MAX_INDEX)), order);
  }
  function* byListing(order: Integer): Steps<FiniteGroup> {
    const regular = yield* study.know(regularActionOf);
    const asItIs = () => SolvableGroup.ofPermutations(permutationsOf(regular), Int32Array.of(0), budget);
    const solvable = order <= SMALL_ORDER && !isPerfect && (yield* unpaused(asItIs, budget));
    return solvable || (yield* acting(yield* unpaused(() => smallFaithfulAction(regular, 0, budget), budget), order));
  }

  const ways: Contender<FiniteGroup>[] = [
    { name: 'a polycyclic presentation', weight: 2, begin: () => asSolvable(study, order) },
  ];
  if (order > SMALL_ORDER)
    ways.push({ name: 'large subgroups', weight: 2, after: 20_000, begin: () => bySearch(order) });
  if (order <= MAX_LISTED_ORDER) {
    const weight = order > SMALL_ORDER ? 2 : 8;
    ways.push({ name: 'listing the elements', weight, after: 5000 + 5 * Number(order), begin: () => byListing(order) });
  }
  return yield* firstAnswer(ways, budget);
}
