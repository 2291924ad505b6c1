import { smithTransforms } from '../abelian/smithTransforms.ts';
import type { Budget } from '../budget.ts';
import { abelianizationOf } from '../deciding/facts/abelianizationOf.ts';
import { gcd } from '../integers/gcd.ts';
import { abs, addProduct, costOf, divideExactly, type Integer, multiply, negate } from '../integers/integer.ts';
import { toDense } from '../integers/sparseVector.ts';
import { totalLengthOf } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { exponentSums } from '../words/exponentSums.ts';
import { type Letters, spell } from '../words/letters.ts';
import { reduce } from '../words/reduce.ts';
import type { GroupStudy } from './comparison.ts';

/** Coefficients from degree 0 up, with no zeros at the top. */
export type Polynomial = readonly Integer[];

const MAX_DEGREE = 20_000;
const MAX_ENTRIES = 10_000;

/**
 * For a group whose abelianisation has rank 1, the order of the torsion in the rational homology of the kernel of its
 * map onto Z, from Fox's derivatives. It is made primitive, with a positive constant term, and read from the end that
 * makes it least, since the map has two signs. Undefined for other groups, and where it is too large.
 */
export function* alexanderPolynomialOf(study: GroupStudy): Steps<Polynomial | undefined> {
  const { presentation, budget } = study;
  const { generators, relators } = presentation;
  if ((yield* study.know(abelianizationOf)).rank !== 1) return undefined;
  if (totalLengthOf(presentation) > MAX_DEGREE || generators.length * relators.length > MAX_ENTRIES) return undefined;
  return yield* unpaused(() => {
    const sums = relators.map((relator) => toDense(exponentSums(relator), generators.length));
    const degrees = smithTransforms([...sums, generators.map(() => 0)], budget).right.map((row) => Number(row.at(-1)));
    const rows = relators.map((relator) => derivatives(spell(reduce(relator, budget), budget), degrees, budget));
    if (!rows.every((row) => row !== undefined)) return undefined;
    const upper = echelon(rows, budget);
    const square = echelon(
      generators.map((_, g) => upper.map((row) => row[g])),
      budget,
    );
    const whole = square.reduce<Polynomial>((product, row, i) => times(product, row[i], budget), [1]);
    const [forwards, backwards] = [whole, whole.toReversed()].map((polynomial) => {
      const [primitive] = normalized([trimmed(polynomial)]);
      return primitive[0] < 0 ? primitive.map(negate) : primitive;
    });
    const at = forwards.findIndex((c, i) => c !== backwards[i]);
    return at < 0 || forwards[at] < backwards[at] ? forwards : backwards;
  }, budget);
}

/** Such as "1 - 3t + t^2". */
export function formatPolynomial(polynomial: Polynomial): string {
  const terms = polynomial.flatMap((c, degree) => {
    const term = `${abs(c) === 1 && degree > 0 ? '' : abs(c)}${degree === 0 ? '' : degree === 1 ? 't' : `t^${degree}`}`;
    return c === 0 ? [] : [`${c < 0 ? '-' : '+'} ${term}`];
  });
  return terms.join(' ').replace(/^\+ /, '');
}

/** By each generator, times a power of t that clears the denominators. */
function derivatives(relator: Letters, degrees: readonly number[], budget: Budget): Polynomial[] | undefined {
  let height = 0;
  const heights = relator.map((letter) => {
    const before = height;
    height += letter & 1 ? -degrees[letter >> 1] : degrees[letter >> 1];
    return letter & 1 ? height : before;
  });
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  if (!(high - low <= MAX_DEGREE)) return undefined;
  budget.request(8 * degrees.length * (high - low + 1));
  const row = degrees.map(() => new Array<number>(high - low + 1).fill(0));
  for (const [i, letter] of relator.entries()) row[letter >> 1][heights[i] - low] += letter & 1 ? -1 : 1;
  return normalized(row.map(trimmed));
}

/** Euclid's algorithm down each column. Numbers and powers of t are units, so a row may be scaled by them. */
function echelon(given: readonly Polynomial[][], budget: Budget): Polynomial[][] {
  const pivots: Polynomial[][] = [];
  let rows = given;
  for (let j = 0; j < (given[0]?.length ?? 0); j++) {
    for (;;) {
      const [pivot, ...others] = rows.filter((row) => row[j].length > 0).sort((r, s) => r[j].length - s[j].length);
      if (!pivot) break;
      rows = rows.filter((row) => row[j].length === 0);
      if (others.length === 0) pivots.push(pivot);
      else rows = [...rows, pivot, ...others.map((row) => withoutTop(row, pivot, j, budget))];
    }
  }
  return pivots;
}

function withoutTop(row: Polynomial[], pivot: Polynomial[], j: number, budget: Budget): Polynomial[] {
  const shift = row[j].length - pivot[j].length;
  const [top, lead] = [row[j][row[j].length - 1], pivot[j][pivot[j].length - 1]];
  return normalized(
    row.map((entry, k) => {
      const length = Math.max(entry.length, pivot[k].length + shift);
      budget.spend(10 * length * costOf(multiply(top, lead)) + 20);
      const at = (_: unknown, d: number) =>
        addProduct(multiply(entry[d] ?? 0, lead), negate(top), pivot[k][d - shift] ?? 0);
      return trimmed(Array.from({ length }, at));
    }),
  );
}

function normalized(row: readonly Polynomial[]): Polynomial[] {
  const content = row.flat().reduce((divisor, c) => (divisor === 1 ? 1 : gcd(divisor, c)), 0);
  const low = Math.min(...row.filter(({ length }) => length > 0).map((entry) => entry.findIndex((c) => c !== 0)));
  return row.map((entry) => entry.slice(low).map((c) => divideExactly(c, content)));
}

function trimmed(polynomial: Polynomial): Polynomial {
  return polynomial.slice(0, polynomial.findLastIndex((c) => c !== 0) + 1);
}

function times(p: Polynomial, q: Polynomial, budget: Budget): Polynomial {
  budget.spendAhead(5 * p.length * q.length);
  const product = new Array<Integer>(p.length + q.length - 1).fill(0);
  for (const [i, a] of p.entries()) for (const [j, b] of q.entries()) product[i + j] = addProduct(product[i + j], a, b);
  return product;
}
