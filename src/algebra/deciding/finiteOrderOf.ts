import { invalidInput } from '../errors.ts';
import type { Integer } from '../integers/integer.ts';
import type { Steps } from '../turns/steps.ts';
import type { Study } from './study.ts';

/** The order of what the user has given as finite. */
export function* finiteOrderOf(study: Study): Steps<Integer> {
  const { order, proof } = yield* study.order();
  const what = study.presentation.structure.toLowerCase();
  if (order === null) throw invalidInput('presentation', `The ${what} is infinite. ${proof.summary}`, { proof });
  study.budget.prove({ order: String(order) });
  return order;
}
