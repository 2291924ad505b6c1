import { smithTransforms } from '../../abelian/smithTransforms.ts';
import type { Budget } from '../../budget.ts';
import { factorize } from '../../integers/factorize.ts';
import { addProduct, type Integer, mod } from '../../integers/integer.ts';
import type { Matrix } from '../../integers/matrix.ts';
import { entryAt, type SparseVector, toDense, toSparse, ZERO_VECTOR } from '../../integers/sparseVector.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { generatorsAsWords } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { exponentSums } from '../../words/exponentSums.ts';
import { power, product, type Word } from '../../words/word.ts';
import type { GroupStudy } from '../study.ts';
import { simplifiedOf } from './simplifiedOf.ts';

/** The abelianisation as a product of cyclic groups. */
export interface CyclicFactors {
  /** Each divides the next, and 0 stands for infinite. */
  readonly orders: Integer[];
  /** Of each generator. */
  readonly images: SparseVector[];
  /** For each factor, a word that maps to its generator. */
  basis(): Word[];
}

export function* cyclicFactorsOf(study: GroupStudy): Steps<CyclicFactors> {
  const { budget } = study;
  const simplified = yield* study.know(simplifiedOf);
  const { generators, relators } = (simplified?.study ?? study).presentation;
  return yield* unpaused(() => {
    const rows = relators.map(exponentSums).filter(({ indices }) => indices.length > 0);
    const { diagonal, right } = smithTransforms(
      [...rows, ZERO_VECTOR].map((row) => toDense(row, generators.length)),
      budget,
    );
    const columns = [...generators.keys()].filter((j) => diagonal[j] !== 1);
    const given = generatorsAsWords(study.presentation);
    const images = (simplified?.translate(given) ?? given).map((word) => {
      const { indices, values } = exponentSums(word);
      const entry = (j: number) => indices.reduce<Integer>((sum, g, k) => addProduct(sum, values[k], right[g][j]), 0);
      return toSparse(columns.map((j) => (diagonal[j] ? mod(entry(j), diagonal[j]) : entry(j))));
    });
    const basis = () => {
      const kept = generators.map((name) => given[study.presentation.generators.indexOf(name)]);
      const back = invert(right, budget);
      return columns.map((j) => product(kept.flatMap((x, g) => (back[j][g] === 0 ? [] : [power(x, back[j][g])]))));
    };
    return { orders: columns.map((j) => diagonal[j] ?? 0), images, basis };
  }, budget);
}

/** Of a unimodular matrix: where left·matrix·right is 1, it is right·left. */
function invert(matrix: Matrix, budget: Budget): Matrix {
  const { left, right } = smithTransforms(matrix, budget);
  budget.spendAhead(matrix.length ** 3);
  return right.map((row) => row.map((_, j) => row.reduce((sum, entry, k) => addProduct(sum, entry, left[k][j]), 0)));
}

/** A finite abelianisation's actions on a cycle for each factor of prime-power order, as far as those orders are wanted. */
export function* cyclesOf(study: GroupStudy, isWanted: (length: number) => boolean): Steps<Permutation[][]> {
  const { budget } = study;
  const { orders, images } = yield* study.know(cyclicFactorsOf);
  const onCycle = (j: number, length: number) =>
    images.map((image) => {
      const shift = Number(mod(entryAt(image, j), length));
      return budget.int32Array(length).map((_, point) => (point + shift) % length);
    });
  const lengthsIn = (order: Integer) => factorize(BigInt(order), budget).map(([p, k]) => Number(p ** BigInt(k)));
  return yield* unpaused(
    () =>
      orders.flatMap((order, j) =>
        lengthsIn(order)
          .filter(isWanted)
          .map((length) => onCycle(j, length)),
      ),
    budget,
  );
}
