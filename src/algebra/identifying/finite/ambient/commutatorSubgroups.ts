/** Commutator subgroups, and the series that they give. */
import type { Ambient, Subgroup } from './ambient.ts';
import { commutatorOf } from './elements.ts';

/** [N, G], where N is the normal closure of the elements in the group G. */
export function commutatorSubgroup<E>(ambient: Ambient<E>, group: Subgroup<E>, elements: readonly E[]): Subgroup<E> {
  const commutators = elements.flatMap((x) => group.generators.map((y) => commutatorOf(ambient, x, y)));
  return ambient.trivial.with(commutators, group.generators);
}

export function derivedSubgroup<E>(ambient: Ambient<E>, group: Subgroup<E>): Subgroup<E> {
  return commutatorSubgroup(ambient, group, group.generators);
}

/** From the group to the last distinct term. */
export function derivedSeries<E>(ambient: Ambient<E>, group: Subgroup<E>): Subgroup<E>[] {
  return descend(group, (term) => derivedSubgroup(ambient, term));
}

export function lowerCentralSeries<E>(ambient: Ambient<E>, group: Subgroup<E>): Subgroup<E>[] {
  return descend(group, (term) => commutatorSubgroup(ambient, group, term.generators));
}

function descend<E>(group: Subgroup<E>, step: (term: Subgroup<E>) => Subgroup<E>): Subgroup<E>[] {
  const series = [group];
  for (const term of series) {
    const next = step(term);
    if (next.order !== term.order) series.push(next);
  }
  return series;
}
