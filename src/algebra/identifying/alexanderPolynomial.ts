import type { Budget } from '../budget.ts';
import type { GroupStudy } from '../deciding/study.ts';
import { gcd } from '../integers/gcd.ts';
import { abs, addProduct, costOf, divideExactly, type Integer, multiply, negate } from '../integers/integer.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { foxMatrixOf, type Polynomial, trimmed } from './foxMatrixOf.ts';

/**
 * For a group whose abelianisation has rank 1, the order of the torsion in the rational homology of the kernel of its
 * map onto Z, from Fox's derivatives. It is made primitive, with a positive constant term, and read from the end that
 * makes it least, since the map has two signs. Undefined for other groups, and where it is too large.
 */
export function* alexanderPolynomialOf(study: GroupStudy): Steps<Polynomial | undefined> {
  const { presentation, budget } = study;
  const matrix = yield* study.know(foxMatrixOf);
  if (!matrix) return undefined;
  return yield* unpaused(() => {
    const upper = echelon(matrix.rows.map(normalized), budget);
    const square = echelon(
      presentation.generators.map((_, g) => upper.map((row) => row[g])),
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

function times(p: Polynomial, q: Polynomial, budget: Budget): Polynomial {
  budget.spendAhead(5 * p.length * q.length);
  const product = new Array<Integer>(p.length + q.length - 1).fill(0);
  for (const [i, a] of p.entries()) for (const [j, b] of q.entries()) product[i + j] = addProduct(product[i + j], a, b);
  return product;
}
