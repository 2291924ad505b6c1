import { smithTransforms } from '../abelian/smithTransforms.ts';
import type { Budget } from '../budget.ts';
import type { Transformed } from '../constructions/tietzeMoves.ts';
import { simplifiedOf } from '../deciding/facts/simplifiedOf.ts';
import { factorize } from '../integers/factorize.ts';
import { addProduct, balancedMod, type Integer } from '../integers/integer.ts';
import type { Matrix } from '../integers/matrix.ts';
import { toDense } from '../integers/sparseVector.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { exponentSums } from '../words/exponentSums.ts';
import { power, product, syllable, type Word } from '../words/word.ts';
import type { GroupStudy } from './comparison.ts';
import type { Facts } from './report.ts';
import { generatorCommutators } from './transformations.ts';
import { usualNames } from './usualNames.ts';

/** All the facts of a group that is known to be abelian, by the Smith form of its relation matrix. */
export function* nameAbelian(study: GroupStudy): Steps<Facts & { standard: Transformed }> {
  const { presentation: given, budget } = study;
  const simplified = yield* study.know(simplifiedOf);
  const { generators, relators } = simplified?.study.presentation ?? given;
  return yield* unpaused(() => {
    const rows = relators.map((relator) => toDense(exponentSums(relator), generators.length));
    const { diagonal, right } = smithTransforms([...rows, generators.map(() => 0)], budget);
    // As GAP writes them: the largest factor first.
    const columns = [...generators.keys()].filter((j) => diagonal[j] !== 1).reverse();
    const orders = columns.map((j) => diagonal[j] ?? 0);
    const coordinates = (word: Word) => {
      const sums = toDense(exponentSums(word), generators.length);
      budget.spend(generators.length * columns.length);
      return columns.map((j, k) => {
        const sum = sums.reduce((total, count, g) => addProduct(total, count, right[g][j]), 0);
        return orders[k] === 0 ? sum : balancedMod(sum, orders[k]);
      });
    };
    const letters = given.generators.map((_, g) => syllable(g));
    const back = invert(right, budget);
    const inGiven = generators.map((name) => given.generators.indexOf(name));
    const standard = {
      presentation: abelianPresentation(orders, budget),
      oldInNew: (simplified?.translate(letters) ?? letters).map((word) => monomial(coordinates(word), (k) => k)),
      newInOld: columns.map((j) => monomial(back[j], (g) => inGiven[g])),
    };
    const isSimple = orders.length === 1 && orders[0] !== 0 && isPrime(orders[0], budget);
    const simplicity = isSimple === undefined ? {} : { isSimple };
    return { name: nameOf(orders), isNameExact: true, standard, isAbelian: true, ...simplicity };
  }, budget);
}

/** The product of cyclic groups of these orders, 0 for infinite. */
function abelianPresentation(orders: readonly Integer[], budget: Budget): GroupPresentation {
  const free = { structure: 'GROUP', generators: usualNames(orders.length), relators: [] } as const;
  const powers = orders.flatMap((order, g) => (order === 0 ? [] : [syllable(g, order)]));
  return { ...free, relators: [...powers, ...generatorCommutators(free, budget)] };
}

function nameOf(orders: readonly Integer[]): string {
  const rank = orders.filter((order) => order === 0).length;
  const free = rank === 0 ? [] : [rank === 1 ? 'Z' : `Z^${rank}`];
  return [...free, ...orders.slice(rank).map((order) => `C${order}`)].join(' x ') || '1';
}

function monomial(exponents: readonly Integer[], generatorAt: (place: number) => number): Word {
  return product(exponents.flatMap((n, place) => (n === 0 ? [] : [power(syllable(generatorAt(place)), n)])));
}

/** Of a unimodular matrix: where left·matrix·right is 1, it is right·left. */
function invert(matrix: Matrix, budget: Budget): Matrix {
  const { left, right } = smithTransforms(matrix, budget);
  budget.spendAhead(matrix.length ** 3);
  return right.map((row) => row.map((_, j) => row.reduce((sum, entry, k) => addProduct(sum, entry, left[k][j]), 0)));
}

/** Undefined where that is too hard to prove. */
function isPrime(n: Integer, budget: Budget): boolean | undefined {
  const factors = budget.attempt(1_000_000, () => factorize(BigInt(n), budget));
  return factors && factors.length === 1 && factors[0][1] === 1;
}
