import { smithTransforms } from '../../abelian/smithTransforms.ts';
import { factorize } from '../../integers/factorize.ts';
import { addProduct, type Integer, mod } from '../../integers/integer.ts';
import { entryAt, type SparseVector, toDense, toSparse } from '../../integers/sparseVector.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import type { GroupPresentation } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { exponentSums } from '../../words/exponentSums.ts';
import { syllable } from '../../words/word.ts';
import type { Study } from '../study.ts';
import { simplifiedOf } from './simplifiedOf.ts';

/** A finite abelianisation as a product of cyclic groups of these orders, with the image of each generator. */
export function* cyclicFactorsOf(
  study: Study<GroupPresentation>,
): Steps<{ orders: Integer[]; images: SparseVector[] }> {
  const { budget } = study;
  const simplified = yield* study.know(simplifiedOf);
  const { generators, relators } = (simplified?.study ?? study).presentation;
  return yield* unpaused(() => {
    const rows = relators.map(exponentSums).filter(({ indices }) => indices.length > 0);
    const { diagonal, right } = smithTransforms(
      rows.map((row) => toDense(row, generators.length)),
      budget,
    );
    const columns = diagonal.flatMap((order, j) => (order === 1 ? [] : [j]));
    const given = study.presentation.generators.map((_, g) => syllable(g));
    const images = (simplified?.translate(given) ?? given).map((word) => {
      const { indices, values } = exponentSums(word);
      const entry = (j: number) => indices.reduce<Integer>((sum, g, k) => addProduct(sum, values[k], right[g][j]), 0);
      return toSparse(columns.map((j) => mod(entry(j), diagonal[j])));
    });
    return { orders: columns.map((j) => diagonal[j]), images };
  }, budget);
}

/** Its actions on a cycle for each factor of prime-power order, as far as those orders are wanted. */
export function* cyclesOf(
  study: Study<GroupPresentation>,
  isWanted: (length: number) => boolean,
): Steps<Permutation[][]> {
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
