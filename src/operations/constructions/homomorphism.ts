import type { Budget } from '../../algebra/budget.ts';
import { type Images, substitutionTest } from '../../algebra/constructions/substitutionTest.ts';
import { invalidInput } from '../../algebra/errors.ts';
import { abs } from '../../algebra/integers/integer.ts';
import { determinantOf } from '../../algebra/integers/matrix.ts';
import { formatRelation } from '../../algebra/notation/format.ts';
import { parsePermutations } from '../../algebra/notation/parsePermutations.ts';
import { type Presentation, relationsOf, type Structure } from '../../algebra/presentations/presentation.ts';
import type { Images as ImagesInput } from '../../generated/schema.ts';
import { checkCount } from '../input/checkCount.ts';
import { readMatrix } from '../input/readIntegers.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { readRationalMatrix } from '../input/readRationalMatrix.ts';
import { readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';

/** Each is a special case of the next. */
const STRUCTURES: readonly Structure[] = ['GROUP', 'MONOID', 'SEMIGROUP'];

export const homomorphism = defineOperation('homomorphism', {
  version: 2,
  read(input, budget) {
    const source = readPresentation(input.presentation, budget);
    return { source, images: readImages(input.images, source, budget) };
  },
  run({ source, images }, budget) {
    const relations = relationsOf(source);
    const holds = substitutionTest(relations, images, budget);
    const failingRelations = relations
      .filter((_, i) => !holds[i])
      .map((relation) => formatRelation(relation, source, budget));
    return { isHomomorphism: failingRelations.length === 0, failingRelations };
  },
});

function readImages(
  { words, permutations, matrices, rationalMatrices }: ImagesInput,
  { structure, generators }: Presentation,
  budget: Budget,
): Images {
  if (permutations) {
    checkCount(permutations, 'permutation', generators.length, 'generator', 'images.permutations');
    return { permutations: parsePermutations(permutations, 'images.permutations', budget) };
  }
  if (words) {
    checkCount(words.words, 'word', generators.length, 'generator', 'images.words.words');
    const target = readPresentation(words.target, budget, 'images.words.target');
    if (STRUCTURES.indexOf(target.structure) > STRUCTURES.indexOf(structure)) {
      const [from, to] = [structure, target.structure].map((name) => name.toLowerCase());
      throw invalidInput('images.words.target', `The relations of a ${from} cannot be tested in a ${to}.`);
    }
    return { target, words: readWords(words.words, target, 'images.words.words', budget) };
  }

  const field = matrices ? 'images.matrices' : 'images.rationalMatrices';
  const given = matrices ?? rationalMatrices;
  checkCount(given, 'image', generators.length, 'generator', field);
  return {
    matrices: given.map((rows, g) => {
      const place = `${field}[${g}]`;
      const matrix = matrices
        ? { numerators: readMatrix(rows, place), denominator: 1 }
        : readRationalMatrix(rationalMatrices[g], place, budget);
      const size = given[0].length;
      if (rows.length !== size || rows[0]?.length !== size)
        throw invalidInput(place, `The matrices must be square and of one size, here ${size} rows and columns.`);
      const determinant = structure === 'GROUP' ? determinantOf(matrix.numerators, budget) : 1;
      if (matrices ? abs(determinant) === 1 : determinant !== 0) return matrix;
      const cause = `The image of a group's generator must be invertible${matrices ? ' over the integers' : ''}`;
      const advice = determinant === 0 ? '' : ' Give it as rationalMatrices to allow fractions.';
      throw invalidInput(place, `${cause}, and its determinant is ${determinant}.${advice}`);
    }),
  };
}
