import type { Integer } from './integer.ts';
import { mod, multiply } from './integer.ts';

/** A power in any monoid, for an exponent that is not negative, with two products at most for each binary digit. */
export function powerBySquaring<T>(base: T, exponent: Integer, one: T, times: (x: T, y: T) => T): T {
  if (exponent === 0) return one;
  let power = base;
  for (const digit of exponent.toString(2).slice(1)) {
    power = times(power, power);
    if (digit === '1') power = times(power, base);
  }
  return power;
}

export function raiseModulo(base: Integer, exponent: Integer, n: Integer): Integer {
  return powerBySquaring<Integer>(mod(base, n), exponent, 1, (x, y) => mod(multiply(x, y), n));
}
