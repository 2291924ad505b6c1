import { invalidInput } from '../errors.ts';
import type { Integer } from '../integers/integer.ts';
import type { Steps } from '../turns/steps.ts';
import type { Study } from './study.ts';

/** The order of a group that the user has given as a finite one. */
export function* finiteOrderOf(study: Study): Steps<Integer> {
  const { order, proof } = yield* study.order();
  if (order === null) throw invalidInput('presentation', `The group is infinite. ${proof.summary}`, { proof });
  study.budget.prove({ order: String(order) });
  return order;
}
