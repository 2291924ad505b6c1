import { formatAbelianGroup, productOfCyclic } from '../../../abelian/abelianGroup.ts';
import { multisets } from '../../../collections/selections.ts';
import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { compare, type Integer } from '../../../integers/integer.ts';
import { unpaused } from '../../../turns/steps.ts';
import { syllable } from '../../../words/word.ts';
import { usualNames } from '../../usualNames.ts';
import { type Family, groupWith, type NamedGroup } from '../family.ts';
import { torsionOf } from '../torsionOf.ts';

const MAX_FINITE_FACTORS = 5;

/** Free groups, and free products of cyclic groups, where the presentation does not fall apart. */
export const cyclicFactors: Family = {
  name: 'free products of cyclic groups',

  *suggested(study, work) {
    const { presentation, budget } = study;
    const { rank, torsion } = yield* study.know(abelianizationOf);
    if (torsion.length === 0) return rank >= 2 ? [freeProductOfCyclic([], rank)] : [];
    const seen = (yield* torsionOf(study, work)).orders;
    const orders = [...new Set([...seen.slice(-6), ...torsion.slice(-2)])].sort(compare);
    const wanted = formatAbelianGroup({ rank: 0, torsion });
    const guesses: NamedGroup[] = [];
    // By Grushko's theorem there are no more factors than generators.
    const most = Math.min(presentation.generators.length - rank, MAX_FINITE_FACTORS);
    for (let count = Math.max(torsion.length, 2 - rank); count <= most; count++)
      for (const chosen of multisets(orders, count)) {
        budget.spend(2000);
        if (formatAbelianGroup(yield* unpaused(() => productOfCyclic(chosen, budget), budget)) === wanted)
          guesses.push(freeProductOfCyclic(chosen, rank));
      }
    return guesses;
  },
};

/** Of increasing finite orders and a free group, with two factors at least. */
export function freeProductOfCyclic(orders: readonly Integer[], rank: number): NamedGroup {
  const isDihedral = rank === 0 && orders.join() === '2,2';
  return {
    name: [...orders.map((order) => `C${order}`), ...freePart(rank)].join(' * '),
    family: 'free product',
    parameters: [...orders, ...new Array<number>(rank).fill(0)],
    presentation: groupWith(
      usualNames(orders.length + rank),
      orders.map((order, g) => syllable(g, order)),
    ),
    isNilpotent: false,
    isSolvable: isDihedral,
    reason: isDihedral ? 'is the infinite dihedral group' : FREE_PRODUCT,
    classification: 'the uniqueness of the factors of a free product, after Kurosh',
  };
}

export const FREE_PRODUCT =
  'is a free product other than C2 * C2, so it has a free subgroup of rank 2 and is not simple';

export const freePart = (rank: number) => (rank === 0 ? [] : [rank === 1 ? 'Z' : `F${rank}`]);
