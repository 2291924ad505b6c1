import { type Integer, productOf } from '../../integers/integer.ts';
import type { Ambient, Concrete, Subgroup } from './ambient/ambient.ts';

/** The orders of the terms of a series in a direct product, down to the last distinct one. */
export function seriesOrders(
  factors: readonly Concrete[],
  seriesOf: <E>(ambient: Ambient<E>, group: Subgroup<E>) => Subgroup<E>[],
): Integer[] {
  const all = factors.map(({ ambient, whole }) => seriesOf(ambient, whole));
  const length = Math.max(...all.map((series) => series.length));
  return Array.from({ length }, (_, i) => productOf(all.map((series) => series[Math.min(i, series.length - 1)].order)));
}
