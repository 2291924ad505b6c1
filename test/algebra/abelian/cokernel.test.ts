import fc from 'fast-check';
import { expect, test } from 'vitest';
import { productOfCyclic } from '../../../src/algebra/abelian/abelianGroup.ts';
import { cokernel } from '../../../src/algebra/abelian/cokernel.ts';
import { fromBigInt } from '../../../src/algebra/integers/integer.ts';
import { seededRandom } from '../../../src/algebra/integers/random.ts';
import { toSparse } from '../../../src/algebra/integers/sparseVector.ts';
import { budget } from '../../support/compute.ts';
import { bigGcd, determinant, matrices, subsets } from '../../support/matrices.ts';

const cokernelOf = (matrix, modulus = 0) =>
  cokernel(
    matrix.map((row) => toSparse(row.map(fromBigInt))),
    matrix[0].length,
    budget(),
    modulus,
  );

test('the product of the first k invariants is the gcd of the minors of size k', () => {
  const property = fc.property(matrices(4, 12n), fc.constantFrom(0, 0, 8, 36), (given, modulus) => {
    const width = given[0].length;
    const matrix = modulus
      ? [...given, ...given[0].map((_, i) => given[0].map((_, j) => BigInt(i === j ? modulus : 0)))]
      : given;
    const divisors = [1n];
    for (let k = 1; k <= width; k++) {
      const minors = subsets(matrix, k).flatMap((rows) =>
        subsets([...Array(width).keys()], k).map((js) => determinant(rows.map((row) => js.map((j) => row[j])))),
      );
      divisors.push(minors.reduce(bigGcd, 0n));
    }
    const invariants = divisors.slice(1).flatMap((d, k) => (d === 0n ? [] : [fromBigInt(d / divisors[k])]));
    expect(cokernelOf(given, modulus)).toEqual({
      rank: width - invariants.length,
      torsion: invariants.filter((d) => d !== 1),
    });
  });
  fc.assert(property, { numRuns: 300 });
});

test.each([
  [30, 30, 30],
  [45, 30, 30],
  [30, 45, 30],
  [40, 35, 25],
  [30, 30, 29],
  [70, 20, 20],
  [70, 20, 16],
])('a dense %i x %i matrix of rank %i keeps its invariants under elementary operations', (height, width, rank) => {
  const torsion = [2, 2, 6, 6 * 4194301, 6n * 4194301n * 10n ** 25n];
  const diagonal = [...Array(rank - torsion.length).fill(1), ...torsion].map(BigInt);
  const matrix = Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) => (i === j ? (diagonal[i] ?? 0n) : 0n)),
  );
  const random = seededRandom(height * width);
  for (let step = 0; step < 600; step++) {
    const [i, k, j, l, factor] = [random(height), random(height), random(width), random(width), BigInt(random(5) - 2)];
    if (i !== k) matrix[i] = matrix[i].map((entry, column) => entry + factor * matrix[k][column]);
    if (j !== l) for (const row of matrix) row[j] += factor * row[l];
  }
  expect(cokernelOf(matrix)).toEqual({ rank: width - rank, torsion });
});

test('cyclic factors are regrouped into invariant factors without factorising', () => {
  const [p, q] = [2n ** 127n - 1n, 2n ** 89n - 1n];
  expect(productOfCyclic([4, 0, 6, 9, 1, p * q, p * p], budget())).toEqual({
    rank: 1,
    torsion: [6n * p, 36n * p * p * q],
  });
});
