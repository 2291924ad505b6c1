import { primeDivisors } from '../../../integers/factorize.ts';
import { divideExactly, type Integer, multiply } from '../../../integers/integer.ts';
import type { Ambient, Subgroup } from '../ambient/ambient.ts';
import { coprimePart, primaryPart } from '../ambient/elements.ts';
import type { Sample } from '../ambient/sampleElements.ts';

/** A group with its centre and derived subgroup. */
export interface Outlined<E> {
  readonly group: Subgroup<E>;
  readonly centre: Subgroup<E>;
  readonly derived: Subgroup<E>;
}

/**
 * Writes a group as a direct product of cyclic groups of prime-power order and a group with no such factor. If there is
 * a cyclic factor, then one of any basis of the centre generates one, by the exchange in the Krull-Schmidt theorem.
 */
export function splitCyclic<E>(ambient: Ambient<E>, given: Outlined<E>): { cyclic: Sample<E>[]; rest: Outlined<E> } {
  const { derived } = given;
  if (derived.order === 1)
    return { cyclic: basisOf(ambient, given.group), rest: { group: derived, centre: derived, derived } };
  const cyclic: Sample<E>[] = [];
  for (let { group, centre } = given; ; centre = ambient.centre(group)) {
    const before = group;
    for (const z of basisOf(ambient, centre)) {
      group = normalComplement(ambient, group, derived, z) ?? group;
      if (group === before) continue;
      cyclic.push(z);
      break;
    }
    if (group === before) return { cyclic, rest: { group, centre, derived } };
  }
}

/**
 * A normal complement to the cyclic group on z, whose order n is a power of p. There is one exactly when that group
 * meets G'·Gⁿ trivially. Then any subgroup above G'·Gⁿ will do that is as large as can be and meets it trivially.
 */
export function normalComplement<E>(
  ambient: Ambient<E>,
  group: Subgroup<E>,
  derived: Subgroup<E>,
  { element: z, prime: p }: Sample<E>,
): Subgroup<E> | undefined {
  const n = ambient.orderOf(z);
  const least = ambient.power(z, divideExactly(n, p));
  if (derived.contains(least)) return undefined;
  let complement = derived.with(group.generators.map((g) => ambient.power(g, n)));
  if (complement.contains(least)) return undefined;
  let both = complement.with([z]);
  for (const g of group.generators) {
    while (!both.contains(g)) {
      let x = g;
      while (!both.contains(ambient.power(x, p))) x = ambient.power(x, p);
      // Now xᵖ is a power of zᵖ modulo the complement. Dividing x by powers of z clears its digits, from the lowest.
      for (let place: Integer = 1; multiply(place, p) < n; place = multiply(place, p)) {
        const exponent = divideExactly(n, multiply(place, p));
        while (!complement.contains(ambient.power(x, exponent))) x = ambient.multiply(x, ambient.power(z, place));
      }
      [complement, both] = [complement.with([x]), both.with([x])];
    }
  }
  return complement;
}

/** Of an abelian group, in which an element of the greatest order in a Sylow subgroup has a complement. */
function basisOf<E>(ambient: Ambient<E>, abelian: Subgroup<E>): Sample<E>[] {
  const basis: Sample<E>[] = [];
  let rest: Subgroup<E> | undefined = abelian;
  for (const prime of primeDivisors(abelian.order, ambient.budget)) {
    while (rest && coprimePart(rest.order, prime) !== rest.order) {
      const parts: E[] = rest.generators.map((g) => primaryPart(ambient, g, prime));
      const element = parts.reduce((best, x) => (ambient.orderOf(x) > ambient.orderOf(best) ? x : best));
      basis.push({ element, prime });
      rest = normalComplement(ambient, rest, ambient.trivial, { element, prime });
    }
  }
  return basis;
}
