import type { Budget } from '../budget.ts';
import type { Transformed } from '../constructions/tietzeMoves.ts';
import { cyclicFactorsOf } from '../deciding/facts/cyclicFactorsOf.ts';
import type { GroupStudy } from '../deciding/study.ts';
import { factorize } from '../integers/factorize.ts';
import { balancedMod, type Integer } from '../integers/integer.ts';
import type { SparseVector } from '../integers/sparseVector.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { product, syllable } from '../words/word.ts';
import type { Facts } from './report.ts';
import { generatorCommutators } from './transformations.ts';
import { usualNames } from './usualNames.ts';

/** All the facts of a group that is known to be abelian, by the Smith form of its relation matrix. */
export function* nameAbelian(study: GroupStudy): Steps<Facts & { standard: Transformed }> {
  const { budget } = study;
  const factors = yield* study.know(cyclicFactorsOf);
  // As GAP writes them: the largest factor first.
  const orders = factors.orders.toReversed();
  return yield* unpaused(() => {
    const wordOf = ({ indices, values }: SparseVector) => {
      const places = indices.map((j) => orders.length - 1 - j);
      return product(places.map((k, i) => syllable(k, balancedMod(values[i], orders[k]))).reverse());
    };
    const standard = {
      presentation: abelianPresentation(orders, budget),
      oldInNew: factors.images.map(wordOf),
      newInOld: factors.basis().reverse(),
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

/** Undefined where that is too hard to prove. */
function isPrime(n: Integer, budget: Budget): boolean | undefined {
  const factors = budget.attempt(1_000_000, () => factorize(BigInt(n), budget));
  return factors && factors.length === 1 && factors[0][1] === 1;
}
