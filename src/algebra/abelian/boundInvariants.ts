import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { abs, addProduct, costOf, type Integer } from '../integers/integer.ts';
import { cramerMinors, determinantOf, factorModulo, type Matrix, minorBits, transpose } from '../integers/matrix.ts';
import type { ModularLu } from '../integers/modularLu.ts';
import { smallPrime } from '../integers/primes.ts';
import { seededRandom } from '../integers/random.ts';

export interface InvariantBound {
  readonly rank: number;
  /** A multiple of every nonzero invariant; where `determinant` is given, of all but the last. */
  readonly multiple: Integer;
  /** The product of the invariants of a square nonsingular matrix. */
  readonly determinant?: Integer;
}

/**
 * Finds a modulus in which a nonzero dense matrix keeps its Smith form. The product of the first k
 * invariants divides every minor of size k, so the gcd of a few minors will do, and is usually tiny.
 * Chance decides only how small it is.
 */
export function boundInvariants(given: Matrix, budget: Budget): InvariantBound {
  const matrix = given.length >= given[0].length ? given : transpose(given);
  const { rank, pivotRows, columns } = factorAtFullRank(matrix, budget);
  const pivotColumns = columns.slice(0, rank);
  const cut = matrix.map((row) => pivotColumns.map((j) => row[j]));
  const plain = pivotRows.map((i) => cut[i]);
  const square = (cut.length > 2 * rank && withRowsMixedIn(plain, cut, budget)) || plain;

  // With a row replaced by any vector, a determinant is a combination of the minors one smaller;
  // by a combination of the matrix's rows, of the minors of the same size.
  const isSquare = rank === matrix.length;
  const random = seededRandom(rank);
  const mixture = () =>
    isSquare
      ? square.map(() => random(201) - 100)
      : cut.reduce((sum, row) => {
          const weight = random(21) - 10;
          budget.spend(rank);
          return sum.map((entry, j) => addProduct(entry, weight, row[j]));
        });
  const minors = cramerMinors(square, [mixture(), mixture()], budget);
  if (rank < columns.length) minors.push(mixedMinor(matrix, pivotRows, budget));
  const multiple = minors.reduce((divisor, minor) => {
    budget.spend(costOf(minor) * costOf(divisor));
    return gcd(divisor, minor);
  }, 0);
  return isSquare ? { rank, multiple, determinant: abs(minors[0]) } : { rank, multiple };
}

/**
 * A nonsingular matrix with a small multiple of each of the rows added to one of its own; nothing if that makes it singular.
 * A few rows of a tall matrix can have a huge divisor of their minors in common, which the rest do not share.
 */
function withRowsMixedIn(square: Matrix, rows: Matrix, budget: Budget): Matrix | undefined {
  const random = seededRandom(rows.length);
  const mixed = square.map((row) => [...row]);
  for (const row of rows) {
    const [sum, weight] = [mixed[random(mixed.length)], random(5) - 2];
    for (let j = 0; j < row.length; j++) sum[j] = addProduct(sum[j], weight, row[j]);
    budget.spend(row.length * costOf(sum[0]));
  }
  return factorModulo(mixed, smallPrime(0), budget).rank === square.length ? mixed : undefined;
}

/** A combination of the greatest minors in the pivot rows, over all choices of columns (Cauchy and Binet). */
function mixedMinor(matrix: Matrix, pivotRows: readonly number[], budget: Budget): Integer {
  const random = seededRandom(matrix.length);
  const rank = pivotRows.length;
  const mixing = matrix[0].map(() => pivotRows.map(() => random(3) - 1));
  const mixed = pivotRows.map((i) => {
    budget.spend(rank * mixing.length);
    return pivotRows.map((_, k) =>
      matrix[i].reduce<Integer>((sum, entry, j) => addProduct(sum, entry, mixing[j][k]), 0),
    );
  });
  return determinantOf(mixed, budget);
}

/** A factorisation modulo a prime at which the rank is proven to be the rank over Q. */
function factorAtFullRank(matrix: Matrix, budget: Budget): ModularLu {
  let best: ModularLu | undefined;
  let bits = 0;
  let needed = 0;
  for (let i = 0; ; i++) {
    const p = smallPrime(i);
    const lu = factorModulo(matrix, p, budget);
    if (!best || lu.rank > best.rank) [best, needed] = [lu, minorBits(matrix, lu.rank + 1)];
    // A larger minor vanishes modulo all these primes, so it is zero once their product exceeds its bound.
    bits += Math.log2(p);
    if (best.rank === matrix[0].length || bits > needed + 1) return best;
  }
}
