import type { Budget } from '../../budget.ts';
import { factorize } from '../../integers/factorize.ts';
import { fromBigInt, type Integer } from '../../integers/integer.ts';

/** In increasing order. */
export function primeDivisors(n: Integer, budget: Budget): Integer[] {
  return factorize(BigInt(n), budget).map(([prime]) => fromBigInt(prime));
}
