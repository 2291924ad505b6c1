import { orderOf as abelianOrder } from '../../abelian/abelianGroup.ts';
import { smallFaithfulAction } from '../../finite/shrinkAction.ts';
import { type Permutation, sideBySide } from '../../permutations/permutation.ts';
import { runWithin, type Steps, unpaused } from '../../turns/steps.ts';
import { finiteOrderOf } from '../finiteOrderOf.ts';
import { searchAction } from '../searchAction.ts';
import type { GroupStudy } from '../study.ts';
import { abelianizationOf } from './abelianizationOf.ts';
import { cyclesOf } from './cyclicFactorsOf.ts';
import { regularActionOf } from './regularActionOf.ts';

/** From this order on, actions are searched for before the elements are listed, with this much work for each element. */
const LEAST_SEARCHED_ORDER = 5000;
const SEARCH_WORK = 1000;
/** Up to this order the elements are listed, and a small action is sure to be found. */
const MAX_LISTED_ORDER = 2_000_000;
/** Beyond it, any subgroup of at most this index will do. */
const MAX_INDEX = 5000;

/**
 * A faithful action of a finite group on few points, though not always the fewest: a permutation for each generator.
 * An infinite group is INVALID_INPUT.
 */
export function* faithfulActionOf(study: GroupStudy): Steps<Permutation[]> {
  const { budget } = study;
  const order = yield* finiteOrderOf(study);
  const count = study.presentation.generators.length;
  if (order === 1) return Array.from({ length: count }, () => Int32Array.of(0));
  if (order === abelianOrder(yield* study.know(abelianizationOf)))
    return sideBySide(yield* cyclesOf(study, () => true), count);
  if (order > MAX_LISTED_ORDER) return yield* searchAction(study, order, MAX_INDEX);
  if (order >= LEAST_SEARCHED_ORDER) {
    const found = yield* runWithin(searchAction(study, order, 0), SEARCH_WORK * Number(order), budget);
    if (found) return found;
  }
  const regular = yield* study.know(regularActionOf);
  return yield* unpaused(() => smallFaithfulAction(regular, 2000, budget), budget);
}
