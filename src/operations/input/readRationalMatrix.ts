import type { Budget } from '../../algebra/budget.ts';
import { inLowestTerms, type RationalMatrix } from '../../algebra/constructions/evaluateInMatrices.ts';
import { invalidInput } from '../../algebra/errors.ts';
import { gcd } from '../../algebra/integers/gcd.ts';
import { costOf, divideExactly, type Integer, multiply } from '../../algebra/integers/integer.ts';
import { quote } from '../../algebra/notation/scanner.ts';
import { readMatrix } from './readIntegers.ts';

const FRACTION = /^\s*([-+−]?)\s*([0-9]+)\s*(?:\/\/?\s*0*([1-9][0-9]*)\s*)?$/;

/** Its entries are such as "3" and "-1/2". */
export function readRationalMatrix(
  rows: readonly (readonly string[])[],
  place: string,
  budget: Budget,
): RationalMatrix {
  const fractions = rows.map((row, i) =>
    row.map((entry, j) => {
      const [, sign, top, bottom = '1'] = FRACTION.exec(entry) ?? [];
      if (top) return [sign && sign !== '+' ? `-${top}` : top, bottom];
      const cause = `${quote(entry)} is not an integer or a fraction such as -1/2, with a positive denominator.`;
      throw invalidInput(`${place}[${i}][${j}]`, cause);
    }),
  );
  const [tops, bottoms] = [0, 1].map((part) =>
    readMatrix(
      fractions.map((row) => row.map((entry) => entry[part])),
      place,
    ),
  );
  const common = bottoms.flat().reduce<Integer>((multiple, bottom) => {
    budget.spend(costOf(multiple));
    return multiply(multiple, divideExactly(bottom, gcd(multiple, bottom, budget)));
  }, 1);
  const numerators = tops.map((row, i) => row.map((top, j) => multiply(top, divideExactly(common, bottoms[i][j]))));
  return inLowestTerms(numerators, common, budget);
}
