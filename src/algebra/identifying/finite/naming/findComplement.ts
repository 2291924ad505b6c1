import { primeDivisors } from '../../../integers/factorize.ts';
import { divideExactly, type Integer, multiply } from '../../../integers/integer.ts';
import type { Steps } from '../../../turns/steps.ts';
import type { Ambient, Subgroup } from '../ambient/ambient.ts';
import { coprimePart, randomMembers } from '../ambient/elements.ts';

const ROUNDS = 3;
const MAX_TRIES = 200;
/** Each generator of the quotient is the best of this many. */
const CHOICES = 5;

/** Lifts a few generators of the quotient at random, one after another. It may miss a complement that there is. */
export function* findComplement<E>(
  ambient: Ambient<E>,
  group: Subgroup<E>,
  normal: Subgroup<E>,
): Steps<Subgroup<E> | undefined> {
  const [inGroup, inNormal] = [randomMembers(ambient, group), randomMembers(ambient, normal)];
  const stages: { element: E; order: Integer; above: Subgroup<E> }[] = [];
  for (let span = normal; span.order !== group.order; ) {
    const choices = Array.from({ length: CHOICES }, inGroup).map((element) => ({
      element,
      above: span.with([element]),
    }));
    const { element, above } = choices.reduce((best, next) => (next.above.order > best.above.order ? next : best));
    if (above.order !== span.order)
      stages.push({ element, above, order: divideExactly(normal.with([element]).order, normal.order) });
    span = above;
  }
  const tries = Math.min(3 * Number(normal.order), MAX_TRIES);

  function* lift({ element, order, above }: (typeof stages)[0], below: Subgroup<E>): Steps<Subgroup<E> | undefined> {
    const primes = primeDivisors(order, ambient.budget);
    for (let count = 0; count < tries; count++) {
      const x = ambient.multiply(element, inNormal());
      const own = ambient.orderOf(x);
      // A power that is prime to the order in the quotient does as well as x.
      const exponent = primes.reduce(coprimePart, own);
      const span = multiply(exponent, order) === own ? below.with([ambient.power(x, exponent)]) : undefined;
      if (span && multiply(span.order, normal.order) === above.order) return span;
      if (ambient.budget.isTurnOver) yield;
    }
    return undefined;
  }

  for (let round = 0; round < ROUNDS; round++) {
    let complement = yield* lift(stages[0], ambient.trivial);
    if (!complement) return undefined;
    for (const stage of stages.slice(1)) complement = complement && (yield* lift(stage, complement));
    if (complement) return complement;
  }
  return undefined;
}
