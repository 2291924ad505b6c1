import { gcd } from '../../../integers/gcd.ts';
import { compare, divideExactly } from '../../../integers/integer.ts';
import type { Steps } from '../../../turns/steps.ts';
import type { Ambient, Subgroup } from '../ambient/ambient.ts';
import { commute, coprimePart } from '../ambient/elements.ts';
import type { Sample } from '../ambient/sampleElements.ts';
import { normalComplement, type Outlined } from './splitCyclic.ts';

/** A proper normal subgroup, with a complement if one came with it. */
export interface Normal<E> {
  readonly subgroup: Subgroup<E>;
  readonly complement?: Subgroup<E> | undefined;
}

/** A 2-group may have many thousands of normal subgroups, so only the first few are joined in pairs and grown. */
const MAX_JOINED = 12;

/**
 * Some normal subgroups over which a group may split, with those first that promise the plainest name: Hall subgroups,
 * abelian ones and those with an abelian quotient, and then large ones.
 */
export function* promisingNormals<E>(
  ambient: Ambient<E>,
  { group, derived }: Outlined<E>,
  samples: readonly Sample<E>[],
): Steps<Normal<E>[]> {
  const found = new Map<string, Normal<E>>();
  const offer = (subgroup: Subgroup<E>, complement?: Subgroup<E>) => {
    const key = `${subgroup.order} ${samples.map(({ element }) => Number(subgroup.contains(element))).join('')}`;
    const isNew = !found.has(key) && subgroup.order !== 1 && subgroup.order !== group.order;
    ambient.budget.spend(5 * samples.length);
    if (isNew) found.set(key, { subgroup, complement });
    return isNew;
  };
  const isAbelian = ({ generators }: Subgroup<E>) => commute(ambient, generators, generators);
  const join = (subgroups: readonly Subgroup<E>[]) =>
    ambient.trivial.with(subgroups.flatMap(({ generators }) => generators));

  const closures: (Sample<E> & { closure: Subgroup<E> })[] = [];
  for (const sample of samples) {
    const kernel = normalComplement(ambient, group, derived, sample);
    if (kernel) offer(kernel, ambient.trivial.with([sample.element]));
    closures.push({ ...sample, closure: ambient.trivial.with([sample.element], group.generators) });
    if (ambient.budget.isTurnOver) yield;
  }
  offer(derived);
  const atoms = closures.map(({ closure }) => closure).filter((closure) => offer(closure));
  atoms.sort((a, b) => compare(b.order, a.order));
  for (const p of new Set(samples.map(({ prime }) => prime))) {
    const joinWhere = (holds: (each: (typeof closures)[0]) => boolean) =>
      offer(join(closures.filter(holds).map(({ closure }) => closure)));
    joinWhere(({ prime }) => prime === p);
    joinWhere(({ prime }) => prime !== p);
    joinWhere(({ closure }) => coprimePart(closure.order, p) === 1);
    joinWhere(({ closure }) => coprimePart(closure.order, p) === closure.order);
  }
  const abelianAtoms = atoms.filter(isAbelian);
  for (const start of abelianAtoms.slice(0, MAX_JOINED)) {
    const grow = (span: Subgroup<E>, { generators }: Subgroup<E>) =>
      commute(ambient, span.generators, generators) ? span.with(generators) : span;
    offer(abelianAtoms.reduce(grow, start));
  }
  for (const [i, atom] of atoms.slice(0, MAX_JOINED).entries()) {
    for (const other of atoms.slice(0, i)) offer(atom.with(other.generators));
    if (ambient.budget.isTurnOver) yield;
  }
  const ranked = [...found.values()].map((normal) => {
    const { subgroup } = normal;
    const hasAbelianQuotient = derived.generators.every((x) => subgroup.contains(x));
    const isHall = gcd(subgroup.order, divideExactly(group.order, subgroup.order)) === 1;
    return { normal, merit: 2 * Number(isAbelian(subgroup)) + 2 * Number(hasAbelianQuotient) + 3 * Number(isHall) };
  });
  ranked.sort((a, b) => b.merit - a.merit || compare(b.normal.subgroup.order, a.normal.subgroup.order));
  return ranked.map(({ normal }) => normal);
}
