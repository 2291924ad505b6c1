import { formatAbelianGroup } from '../../../abelian/abelianGroup.ts';
import { abelianize } from '../../../abelian/abelianize.ts';
import { multisets } from '../../../collections/selections.ts';
import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { abs, add, compare, type Integer, multiply, productOf } from '../../../integers/integer.ts';
import { hasRoot } from '../../../presentations/reduceByOrders.ts';
import { unpaused } from '../../../turns/steps.ts';
import { extractRoot } from '../../../words/root.ts';
import { inverse, power, product, syllable } from '../../../words/word.ts';
import { type Family, groupWith, type NamedGroup } from '../family.ts';
import { torsionOf } from '../torsionOf.ts';

/** The groups of rotations, or von Dyck groups. Those of reflections are Coxeter groups. */
export const triangle: Family = {
  name: 'triangle groups',

  evident({ generators, relators }, budget) {
    if (generators.length !== 2 || relators.length !== 3 || !relators.every(hasRoot)) return undefined;
    const powers = relators.map((relator) => extractRoot(relator, budget));
    const both = powers.find(({ root }) => root.length === 2 && root.every(({ exponent }) => abs(exponent) === 1));
    if (!both) return undefined;
    const orderOf = (g: number) => powers.find(({ root }) => root.length === 1 && root[0].generator === g)?.exponent;
    const [x, y] = both.root;
    // Their product is 1. It stays so when they are turned round, or inverted and read backwards.
    const corners = [
      { word: x, order: orderOf(x.generator) ?? 1 },
      { word: y, order: orderOf(y.generator) ?? 1 },
      { word: inverse(product([x, y])), order: both.exponent },
    ];
    const sorted = corners.toSorted((c, d) => compare(c.order, d.order));
    const isTurned = corners[(corners.indexOf(sorted[0]) + 1) % 3] === sorted[1];
    const found = triangleGroup(sorted.map(({ order }) => order));
    return found && { ...found, generators: sorted.slice(0, 2).map(({ word }) => (isTurned ? word : inverse(word))) };
  },

  *suggested(study, work) {
    const { budget } = study;
    const abelian = yield* study.know(abelianizationOf);
    if (abelian.rank > 0 || abelian.torsion.length > 2) return [];
    const { orders } = yield* torsionOf(study, work);
    const fits = ({ presentation }: NamedGroup) =>
      formatAbelianGroup(abelianize(2, presentation.relators, budget)) === formatAbelianGroup(abelian);
    // Each finite order divides one of the three.
    const triples = [...multisets(orders.slice(-8), 3)].filter((triple) => triple[2] === orders.at(-1));
    return yield* unpaused(() => triples.flatMap((triple) => triangleGroup(triple) ?? []).filter(fits), budget);
  },
};

/** For p ≤ q ≤ r. Undefined where it is finite. */
function triangleGroup(orders: readonly Integer[]): NamedGroup | undefined {
  const [p, q, r] = orders;
  // The sign of 1/p + 1/q + 1/r − 1.
  const curvature = compare(add(multiply(p, q), multiply(add(p, q), r)), productOf(orders));
  if (curvature > 0) return undefined;
  return {
    name: `Triangle(${p},${q},${r})`,
    family: 'Triangle',
    parameters: orders,
    presentation: groupWith(
      ['a', 'b'],
      [syllable(0, p), syllable(1, q), power(product([syllable(0), syllable(1)]), r)],
    ),
    isNilpotent: false,
    isSolvable: curvature === 0,
    reason:
      curvature === 0
        ? 'is Z^2 extended by a rotation, as it acts on a tiling of the Euclidean plane'
        : 'is a cocompact Fuchsian group, so it is residually finite and has a free subgroup of rank 2',
    classification: 'the orders of the maximal finite subgroups, of which there are three conjugacy classes',
  };
}
