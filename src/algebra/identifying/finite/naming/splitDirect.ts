import { compare, multiply } from '../../../integers/integer.ts';
import type { Steps } from '../../../turns/steps.ts';
import type { Ambient, Subgroup } from '../ambient/ambient.ts';
import { commutatorSubgroup, derivedSubgroup } from '../ambient/commutatorSubgroups.ts';
import { commute } from '../ambient/elements.ts';
import type { Sample } from '../ambient/sampleElements.ts';
import { type Outlined, splitCyclic } from './splitCyclic.ts';

/** Past this many commuting parts, of which each multiplies the order by at least four, not all their unions are tried. */
const MAX_PARTS = 10;

/**
 * Two direct factors of a group that has no cyclic one. They are sure to be found if the samples meet every class of
 * elements of prime-power order.
 *
 * Let G = A × B have the centre Z. If x = ab and neither part is central, [x,G] is larger than [a,G] and than [b,G].
 * So generators that are chosen greedily by that size lie in AZ or in BZ, and those of the one commute with those of
 * the other. What is left of AZ without its cyclic factors serves as A.
 */
export function* splitDirect<E>(
  ambient: Ambient<E>,
  { group, centre, derived }: Outlined<E>,
  samples: readonly Sample<E>[],
): Steps<Outlined<E>[] | undefined> {
  const weighed: { element: E; commutators: Subgroup<E> }[] = [];
  for (const { element } of samples) {
    weighed.push({ element, commutators: commutatorSubgroup(ambient, group, [element]) });
    if (ambient.budget.isTurnOver) yield;
  }
  let span = centre;
  let parts: E[][] = [];
  for (const { element, commutators } of weighed.sort((x, y) => compare(x.commutators.order, y.commutators.order))) {
    if (span.contains(element)) continue;
    const closure = [element, ...commutators.generators];
    span = span.with(closure);
    const apart = parts.filter((part) => commute(ambient, part, closure));
    parts = [...apart, [...parts.filter((part) => !apart.includes(part)).flat(), ...closure]];
  }
  for (let choice = 1; choice < 2 ** Math.min(parts.length - 1, MAX_PARTS); choice++) {
    const sides = [1, 0].map((side) => centre.with(parts.filter((_, i) => ((choice >> i) & 1) === side).flat()));
    if (multiply(sides[0].order, sides[1].order) !== multiply(group.order, centre.order)) continue;
    const deriveds = sides.map((side) => derivedSubgroup(ambient, side));
    if (multiply(deriveds[0].order, deriveds[1].order) !== derived.order) continue;
    const factors: Outlined<E>[] = [];
    for (const [i, side] of sides.entries())
      factors.push(splitCyclic(ambient, { group: side, centre, derived: deriveds[i] }).rest);
    const [{ group: a }, { group: b }] = factors;
    const isProper = a.order !== 1 && b.order !== 1;
    if (isProper && multiply(a.order, b.order) === group.order && a.with(b.generators).order === group.order)
      return factors;
  }
  return undefined;
}
