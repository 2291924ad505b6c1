import { primeDivisors } from '../../../integers/factorize.ts';
import { divideExactly, type Integer } from '../../../integers/integer.ts';
import type { Ambient, Subgroup } from './ambient.ts';
import { coprimePart, randomMembers } from './elements.ts';

/** An element whose order is a power of a prime. */
export interface Sample<E> {
  readonly element: E;
  readonly prime: Integer;
}

const DRAWS = 30;

/** Elements that generate the group as a normal subgroup. Where the classes are known, there is one from each that can be. */
export function sampleElements<E>(ambient: Ambient<E>, group: Subgroup<E>): Sample<E>[] {
  const primes = primeDivisors(group.order, ambient.budget);
  if (ambient.classes)
    return ambient.classes(group).flatMap((element) => {
      const order = ambient.orderOf(element);
      return primes.filter((p) => order !== 1 && coprimePart(order, p) === 1).map((prime) => ({ element, prime }));
    });
  return [...group.generators, ...Array.from({ length: DRAWS }, randomMembers(ambient, group))].flatMap((x) => {
    const order = ambient.orderOf(x);
    return primes.flatMap((prime) => {
      const rest = coprimePart(order, prime);
      // The whole p-part, and its power of order p, which more often lies in a small normal subgroup.
      const exponents = rest === order ? [] : [...new Set([rest, divideExactly(order, prime)])];
      return exponents.map((exponent) => ({ element: ambient.power(x, exponent), prime }));
    });
  });
}
