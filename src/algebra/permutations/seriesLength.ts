import type { Budget } from '../budget.ts';
import { compose, invertPermutation, type Permutation } from './permutation.ts';
import { StabilizerChain } from './stabilizerChain.ts';

/** After how many steps a series of a group on few points reaches 1; undefined where it stops short of that. */
export function seriesLength(
  generators: readonly Permutation[],
  series: 'derived' | 'lower central',
  budget: Budget,
): number | undefined {
  const conjugate = (x: Permutation, by: Permutation) => compose(invertPermutation(by), compose(x, by));
  let term = generators;
  let { order } = new StabilizerChain(generators, budget);
  for (let length = 0; ; length++) {
    if (order === 1) return length;
    const partners = series === 'derived' ? term : generators;
    budget.spendAhead(5 * term.length * partners.length * (term[0].length + 20));
    const pending = term.flatMap((x) => partners.map((y) => compose(invertPermutation(x), conjugate(x, y))));
    const chain = new StabilizerChain([], budget);
    const next: Permutation[] = [];
    for (const x of pending) if (chain.add(x) && next.push(x)) pending.push(...generators.map((y) => conjugate(x, y)));
    if (chain.order === order) return undefined;
    [term, order] = [next, chain.order];
  }
}
