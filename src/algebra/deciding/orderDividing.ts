import type { Budget } from '../budget.ts';
import { primeDivisors } from '../integers/factorize.ts';
import { divideExactly, type Integer, mod } from '../integers/integer.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { power, type Word } from '../words/word.ts';

export type IsTrivial = (word: Word) => Steps<boolean>;

/** The order of an element of which this power is known to be trivial. */
export function* orderDividing(multiple: Integer, word: Word, isTrivial: IsTrivial, budget: Budget): Steps<Integer> {
  let order = multiple;
  for (const prime of yield* unpaused(() => primeDivisors(multiple, budget), budget)) {
    while (mod(order, prime) === 0 && (yield* isTrivial(power(word, divideExactly(order, prime)))))
      order = divideExactly(order, prime);
  }
  return order;
}

/** The order of an element, or null for infinite, in a group where each finite order divides one of `exponents`. */
export function* orderAmong(
  exponents: readonly Integer[],
  word: Word,
  isTrivial: IsTrivial,
  budget: Budget,
): Steps<Integer | null> {
  for (const exponent of new Set([1, ...exponents]))
    if (yield* isTrivial(power(word, exponent))) return yield* orderDividing(exponent, word, isTrivial, budget);
  return null;
}
