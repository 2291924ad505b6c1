import type { Budget } from '../budget.ts';
import {
  abs,
  add,
  addProduct,
  balancedMod,
  costOf,
  divideExactly,
  type Integer,
  mod,
  nearestQuotient,
  negate,
} from './integer.ts';

/** The time grows with the square of the digits, so pass a budget where both numbers may be huge. */
export function gcd(a: Integer, b: Integer, budget?: Budget): Integer {
  let x = abs(a);
  let y = abs(b);
  // A step reads 16 hexadecimal digits at a time.
  const cost = budget && typeof y === 'bigint' ? 1 + (costOf(y) >> 4) : 0;
  while (y !== 0) {
    if (cost > 0) budget?.spend(cost);
    const rest = mod(x, y);
    x = y;
    y = rest;
  }
  return x;
}

/** Bézout's identity: `divisor` = gcd(a, b) = s·a + t·b. */
export function extendedGcd(a: Integer, b: Integer): { divisor: Integer; s: Integer; t: Integer } {
  let [x, s, t]: [Integer, Integer, Integer] = [a, 1, 0];
  let [y, u, v]: [Integer, Integer, Integer] = [b, 0, 1];
  while (y !== 0) {
    const q = negate(nearestQuotient(x, y));
    [x, s, t, y, u, v] = [y, u, v, addProduct(x, q, y), addProduct(s, q, u), addProduct(t, q, v)];
  }
  return x < 0 ? { divisor: negate(x), s: negate(s), t: negate(t) } : { divisor: x, s, t };
}

/** Of a unit of Z/m. */
export function inverseModulo(a: Integer, m: Integer): Integer {
  return a === 1 ? 1 : mod(extendedGcd(a, m).s, m);
}

/** A unit u of Z/m with u·a = gcd(a, m) there, for a ≠ 0. The modulus 0 stands for Z. */
export function normalizingUnit(a: Integer, m: Integer): Integer {
  if (m === 0) return a < 0 ? -1 : 1;
  const { divisor, s } = extendedGcd(a, m);
  // s is a unit modulo m/divisor, and every such unit lifts to one modulo m.
  const step = divideExactly(m, divisor);
  let unit = s;
  while (gcd(unit, m) !== 1) unit = add(unit, step);
  return balancedMod(unit, m);
}
