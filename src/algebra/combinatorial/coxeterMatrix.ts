import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { type Integer, mod, multiply } from '../integers/integer.ts';
import { hasRoot, reduceByOrders } from '../presentations/reduceByOrders.ts';
import type { Word } from '../words/word.ts';

/** For each generator, the order of its product with each other where that is not 2; 0 stands for infinite. */
export type CoxeterMatrix = readonly ReadonlyMap<number, Integer>[];

/** Undefined unless each generator is an involution, and each other relator says that a product of two has some order. */
export function coxeterMatrix(rank: number, relators: readonly Word[], budget: Budget): CoxeterMatrix | undefined {
  if (relators.length < rank || !relators.every(hasRoot)) return undefined;
  const { powers, orders } = reduceByOrders(relators, rank, budget);
  if (orders.some((order) => order !== 2)) return undefined;
  budget.request(64 * rank * rank);
  const labels = orders.map((_, s) => new Map<number, Integer>(orders.flatMap((_, t) => (s === t ? [] : [[t, 0]]))));
  for (const { root, exponent } of powers) {
    if (root.some((syllable) => syllable.exponent !== 1 && syllable.exponent !== -1)) return undefined;
    let [first, last] = [0, root.length - 1];
    while (first < last && root[first].generator === root[last].generator) [first, last] = [first + 1, last - 1];
    if (root.length === 1 || (first === last && mod(exponent, 2) === 0)) continue;
    const cycle = root.slice(first, last + 1).map(({ generator }) => generator);
    if (cycle.length % 2 === 1 || cycle.some((s, i) => s !== cycle[i % 2])) return undefined;
    const [s, t] = cycle;
    const label = gcd(labels[s].get(t) ?? 0, multiply(exponent, cycle.length / 2), budget);
    if (label === 1) return undefined;
    labels[s].set(t, label);
    labels[t].set(s, label);
  }
  return labels.map((row) => new Map([...row].filter(([, label]) => label !== 2)));
}
