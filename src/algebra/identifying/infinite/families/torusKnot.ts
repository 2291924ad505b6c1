import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { gcd } from '../../../integers/gcd.ts';
import { abs, type Integer, negate, subtract } from '../../../integers/integer.ts';
import type { ReducedWord } from '../../../words/reduce.ts';
import { inverse, product, syllable, type Word } from '../../../words/word.ts';
import { alexanderPolynomialOf } from '../../alexanderPolynomial.ts';
import { type Family, groupWith, type NamedGroup, onlyRelator } from '../family.ts';
import { braidGroup } from './braid.ts';

export const torusKnot: Family = {
  name: 'torus knot groups',

  evident(presentation, budget) {
    const cycle = presentation.generators.length === 2 ? onlyRelator(presentation, budget) : undefined;
    const powers = cycle && asTwoPowers(cycle);
    if (!powers) return undefined;
    const [[x, p], [y, q]] = powers
      .map(([base, n]): [Word, Integer] => (n < 0 ? [inverse(base), negate(n)] : [base, n]))
      .sort(([, m], [, n]) => (m < n ? -1 : 1));
    if (p < 2 || gcd(p, q, budget) !== 1) return undefined;
    if (q !== 3) return { ...torusKnotGroup(p, q), generators: [x, inverse(y)] };
    return { ...braidGroup(3, budget), generators: [product([y, x]), inverse(product([y, y, x]))] };
  },

  /** The Alexander polynomial has degree (p − 1)(q − 1), and no coefficient above 1. The trefoil counts as a braid group. */
  *suggested(study) {
    const { torsion } = yield* study.know(abelianizationOf);
    const polynomial = torsion.length === 0 ? yield* study.know(alexanderPolynomialOf) : undefined;
    if (!polynomial || polynomial.length < 4 || polynomial.some((c) => abs(c) > 1)) return [];
    // It begins 1 − t + tᵖ.
    const p = polynomial.indexOf(1, 1);
    const q = (polynomial.length - 1) / (p - 1) + 1;
    return p > 1 && Number.isInteger(q) && q > p && gcd(p, q) === 1 ? [torusKnotGroup(p, q)] : [];
  },
};

/** Two powers whose product is the relator. a·bⁱ·a·bʲ is as short as a²·bʲ⁻ⁱ, and is (a·bⁱ)²·bʲ⁻ⁱ. */
function asTwoPowers(cycle: ReducedWord): [Word, Integer][] | undefined {
  if (cycle.length === 2) return cycle.map(({ generator, exponent }) => [syllable(generator), exponent]);
  if (cycle.length !== 4) return undefined;
  const at = [0, 1].find((i) => abs(cycle[i].exponent) === 1 && cycle[i].exponent === cycle[i + 2].exponent);
  if (at === undefined) return undefined;
  const [a, first, , second] = [0, 1, 2, 3].map((i) => cycle[(at + i) % 4]);
  return [
    [product([a, first]), 2],
    [syllable(first.generator), subtract(second.exponent, first.exponent)],
  ];
}

/** For coprime 1 < p < q. */
function torusKnotGroup(p: Integer, q: Integer): NamedGroup {
  return {
    name: `TorusKnot(${p},${q})`,
    family: 'TorusKnot',
    parameters: [p, q],
    presentation: groupWith(['a', 'b'], [product([syllable(0, p), syllable(1, negate(q))])]),
    isNilpotent: false,
    isSolvable: false,
    reason: `maps onto C${p} * C${q}, which has a free subgroup of rank 2`,
    classification: 'O. Schreier, "Über die Gruppen A^a B^b = 1"',
  };
}
