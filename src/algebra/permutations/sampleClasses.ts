import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { primeDivisors } from '../integers/factorize.ts';
import { add, divideExactly, type Integer } from '../integers/integer.ts';
import { ConjugatorSearch } from './conjugatorSearch.ts';
import { orbitsOf } from './orbitsOf.ts';
import { identityOn, orderOfPermutation, type Permutation, raisePermutation } from './permutation.ts';
import { randomElements } from './randomElements.ts';
import type { SchreierChain } from './schreierChain.ts';

/**
 * The conjugacy classes of a permutation group that is not trivial. Each element is drawn from the centraliser of the
 * last, which in the long run meets all classes equally often (M. Jerrum). They are all there once their sizes add up to the order.
 */
export function sampleClasses(group: SchreierChain, budget: Budget): { representative: Permutation; size: Integer }[] {
  const { degree, order } = group;
  const orbitOf = new Int32Array(degree);
  for (const [i, orbit] of orbitsOf(group.generators, degree, budget).entries())
    for (const point of orbit) orbitOf[point] = i;
  const shapeOf = (x: Permutation) =>
    Float64Array.from(orbitsOf([x], degree, budget), (cycle) => cycle.length * degree + orbitOf[cycle[0]])
      .sort()
      .join();
  const classes: { representative: Permutation; size: Integer }[] = [];
  const byShape = new Map<string, { search: ConjugatorSearch; draw?: () => Permutation }[]>();
  let total: Integer = 0;
  const classOf = (x: Permutation) => {
    const shape = shapeOf(x);
    const alike = byShape.get(shape) ?? [];
    const known = alike.find(({ search }) => search.isConjugateTo(x));
    if (known) return known;
    const found: (typeof alike)[0] = { search: new ConjugatorSearch(x, group, budget) };
    const size = divideExactly(order, found.search.centralizer.order);
    byShape.set(shape, [...alike, found]);
    classes.push({ representative: x, size });
    total = add(total, size);
    for (const prime of primeDivisors(orderOfPermutation(x), budget)) classOf(raisePermutation(x, prime));
    return found;
  };
  budget.describe(() => ({ message: `Conjugacy classes: ${counted(classes.length, 'representative')} so far` }));
  for (let last = classOf(identityOn(degree)); total !== order; ) {
    last.draw ??= randomElements(last.search.centralizer.generators, budget);
    last = classOf(last.draw());
  }
  return classes;
}
