import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { nilpotentQuotientsOf } from '../../../deciding/facts/nilpotentQuotientsOf.ts';
import { abs, add, divideExactly, type Integer, mod, multiply, negate } from '../../../integers/integer.ts';
import { conjugate, product, syllable } from '../../../words/word.ts';
import { alexanderPolynomialOf } from '../../alexanderPolynomial.ts';
import { type Family, groupWith, type NamedGroup, onlyRelator } from '../family.ts';

export const baumslagSolitar: Family = {
  name: 'Baumslag-Solitar groups',

  evident(presentation, budget) {
    const cycle = presentation.generators.length === 2 ? onlyRelator(presentation, budget) : undefined;
    if (cycle?.length !== 4) return undefined;
    const at = [0, 1].find((i) => abs(cycle[i].exponent) === 1 && cycle[i].exponent === negate(cycle[i + 2].exponent));
    if (at === undefined) return undefined;
    const [before, first, after, second] = [0, 1, 2, 3].map((i) => cycle[(at + i) % 4]);
    const isRising = abs(first.exponent) <= abs(second.exponent);
    const [t, m, n] = isRising ? [after, first.exponent, second.exponent] : [before, second.exponent, first.exponent];
    if (abs(n) === 1 && m === negate(n)) return undefined;
    return { ...baumslagSolitarGroup(abs(m), m > 0 ? negate(n) : n), generators: [syllable(first.generator), t] };
  },

  /** The abelianisation is Z × Z/(n − m), and the Alexander polynomial n − mt. For m = n, γ₂/γ₃ is Z/m. */
  *suggested(study) {
    const { rank, torsion } = yield* study.know(abelianizationOf);
    if (rank === 2 && torsion.length === 0) {
      const quotients = study.keep(nilpotentQuotientsOf);
      yield* quotients.searchWhile(() => quotients.found.length < 2);
      const factor = quotients.found[1]?.factors[1];
      return factor?.rank === 0 ? [baumslagSolitarGroup(factor.torsion[0], factor.torsion[0])] : [];
    }
    const polynomial = torsion.length <= 1 ? yield* study.know(alexanderPolynomialOf) : undefined;
    if (polynomial?.length !== 2) return [];
    const [difference, step] = [torsion[0] ?? 1, abs(add(polynomial[0], polynomial[1]))];
    if (step === 0 || mod(difference, step) !== 0) return [];
    const [m, n] = polynomial.map((c) => multiply(c, divideExactly(difference, step)));
    return [baumslagSolitarGroup(m, negate(n))];
  },
};

/** For 0 < m ≤ |n|, other than m = n = 1. */
function baumslagSolitarGroup(m: Integer, n: Integer): NamedGroup {
  return {
    name: `BS(${m},${n})`,
    family: 'BS',
    parameters: [m, n],
    presentation: groupWith(['a', 't'], [product([conjugate(syllable(0, m), syllable(1)), syllable(0, negate(n))])]),
    isNilpotent: false,
    isSolvable: m === 1,
    reason:
      m === 1
        ? `is Z[1/${abs(n)}] extended by multiplication with ${n}, so it is metabelian and not nilpotent`
        : "maps onto Z, and has a free subgroup of rank 2 by Britton's lemma",
    classification: 'D. Moldavanskii, "Isomorphism of the Baumslag-Solitar groups"',
  };
}
