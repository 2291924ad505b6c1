import type { Budget } from '../../../budget.ts';
import { artinRelations } from '../../../combinatorial/wordReversing.ts';
import { FAMILIES, presentFamily } from '../../../constructions/families.ts';
import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { actionsOf } from '../../../deciding/facts/actionsOf.ts';
import { compose } from '../../../permutations/permutation.ts';
import { generatorsAsWords, groupOf } from '../../../presentations/presentation.ts';
import { runWithin, unpaused } from '../../../turns/steps.ts';
import { exponentSums } from '../../../words/exponentSums.ts';
import { conjugate, power, product, syllable, type Word } from '../../../words/word.ts';
import { alexanderPolynomialOf } from '../../alexanderPolynomial.ts';
import { mapped } from '../../transformations.ts';
import { type Family, type Guess, groupWith, type NamedGroup } from '../family.ts';

export const braid: Family = {
  name: 'braid groups',

  evident({ generators, relators }, budget) {
    const rank = generators.length;
    if (2 * relators.length < rank * (rank - 1)) return undefined;
    const oriented = orientation(rank, relators);
    const lengths = artinRelations(rank, mapped(relators, oriented), budget)?.lengths;
    if (!lengths || rank < 2 || lengths.size !== rank * (rank - 1) || Math.max(...new Set(lengths.values())) !== 3)
      return undefined;
    const neighbours = generators.map((_, s) => [...generators.keys()].filter((t) => lengths.get(s * rank + t) === 3));
    const end = neighbours.findIndex(({ length }) => length === 1);
    if (end < 0 || neighbours.some(({ length }) => length > 2)) return undefined;
    const path = new Set([end]);
    for (const s of path) for (const t of neighbours[s]) path.add(t);
    if (path.size < rank) return undefined;
    return { ...braidGroup(rank + 1, budget), generators: [...path].map((s) => oriented[s]) };
  },

  /** From five strands on the derived subgroup is perfect, and the least action that is not cyclic is on the strands (Artin). */
  *suggested(study, work) {
    const { budget } = study;
    const { torsion } = yield* study.know(abelianizationOf);
    const polynomial = torsion.length === 0 ? (yield* study.know(alexanderPolynomialOf))?.join() : undefined;
    if (polynomial === '1,-1,1') return [braidGroup(3, budget), braidGroup(4, budget)];
    if (polynomial !== '1') return [];
    const search = study.keep(actionsOf).find((action) =>
      unpaused(() => {
        budget.spend(10 * action.length ** 2 * action[0].length);
        const commute = action.every((p) => action.every((q) => compose(p, q).join() === compose(q, p).join()));
        return commute ? undefined : action[0].length;
      }, budget),
    );
    const degree = yield* runWithin(search, work, budget);
    return degree === undefined || degree < 5 ? [] : [withTwoGenerators(braidGroup(degree, budget))];
  },
};

/** Each generator or its inverse, so that those which a relator joins have one image in the abelianisation. */
function orientation(rank: number, relators: readonly Word[]): Word[] {
  const joins = relators.map(exponentSums).filter(({ indices }) => indices.length === 2);
  const signs = new Map([[0, 1]]);
  for (const [g, sign] of signs)
    for (const { indices, values } of joins) {
      const other = indices[1 - indices.indexOf(g)];
      if (other !== undefined && !signs.has(other)) signs.set(other, values[0] === values[1] ? -sign : sign);
    }
  return Array.from({ length: rank }, (_, g) => syllable(g, signs.get(g) ?? 1));
}

/** Artin's: the first generator, and the product of all, which conjugates each to the next. */
function withTwoGenerators(group: NamedGroup): Guess {
  const letters = generatorsAsWords(group.presentation);
  const oldInNew = letters.map((_, i) => conjugate(syllable(0), power(syllable(1), -i)));
  const relators = [...mapped(group.presentation.relators, oldInNew), product([...oldInNew, syllable(1, -1)])];
  const presentation = groupWith(['s', 'd'], relators);
  return { ...group, alternative: { presentation, oldInNew, newInOld: [letters[0], product(letters)] } };
}

/** On three strands or more. */
export function braidGroup(strands: number, budget: Budget): NamedGroup {
  return {
    name: `Braid(${strands})`,
    family: 'Braid',
    parameters: [strands],
    presentation: groupOf(presentFamily(FAMILIES.braid, [strands], budget)),
    isNilpotent: false,
    isSolvable: false,
    reason: 'maps onto Z, and the squares of its first two generators generate a free group',
    classification: 'the rank of the largest free abelian subgroup, which is one less than the number of strands',
  };
}
