import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { addProduct, costOf, divideExactly, type Integer, multiply, negate } from '../integers/integer.ts';
import { cramerMinors, type Matrix, transpose } from '../integers/matrix.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { evaluate, type Word } from '../words/word.ts';

/** The denominator is positive and shares no factor with all the numerators, so equal matrices are written alike. */
export interface RationalMatrix {
  readonly numerators: Matrix;
  readonly denominator: Integer;
}

/** The generators are square and of one size, and those that the word inverts are invertible. */
export function evaluateInMatrices(word: Word, generators: readonly RationalMatrix[], budget: Budget): RationalMatrix {
  const unit = (generators[0]?.numerators ?? []).map((row, i) => row.map((_, j) => Number(i === j)));
  const one = { numerators: unit, denominator: 1 };
  const times = (a: RationalMatrix, b: RationalMatrix): RationalMatrix => {
    const columns = transpose(b.numerators);
    const numerators = a.numerators.map((row) =>
      columns.map((column) => {
        const entry = row.reduce<Integer>((sum, x, k) => addProduct(sum, x, column[k]), 0);
        budget.spend(row.length * costOf(entry));
        return entry;
      }),
    );
    return inLowestTerms(numerators, multiply(a.denominator, b.denominator), budget);
  };
  const inverses = new WeakMap<RationalMatrix, RationalMatrix>();
  const invert = (matrix: RationalMatrix): RationalMatrix => {
    const known = inverses.get(matrix);
    if (known) return known;
    // (N/d)⁻¹ = d·adj N / det N.
    const [determinant, ...adjugate] = cramerMinors(matrix.numerators, unit, budget);
    const numerators = unit.map((row, i) =>
      row.map((_, j) => multiply(matrix.denominator, adjugate[i * row.length + j])),
    );
    const inverse = inLowestTerms(numerators, determinant, budget);
    inverses.set(matrix, inverse);
    return inverse;
  };
  const raise = (base: RationalMatrix, exponent: Integer): RationalMatrix => {
    if (exponent < 0) return raise(invert(base), negate(exponent));
    return powerBySquaring(base, exponent, one, times);
  };
  return evaluate<RationalMatrix>(word, {
    syllable: (g, exponent) => raise(generators[g], exponent),
    power: raise,
    product: (factors) => factors.reduce(times, one),
  });
}

export function inLowestTerms(numerators: Matrix, denominator: Integer, budget: Budget): RationalMatrix {
  let common = denominator < 0 ? negate(denominator) : denominator;
  for (const entry of numerators.flat()) {
    if (common === 1) break;
    budget.spend(costOf(entry));
    common = gcd(entry, common, budget);
  }
  const divisor = denominator < 0 ? negate(common) : common;
  if (divisor === 1) return { numerators, denominator };
  return {
    numerators: numerators.map((row) => row.map((entry) => divideExactly(entry, divisor))),
    denominator: divideExactly(denominator, divisor),
  };
}
