import type { Budget } from '../budget.ts';
import { abelianizationOf } from '../deciding/facts/abelianizationOf.ts';
import { cyclicFactorsOf } from '../deciding/facts/cyclicFactorsOf.ts';
import type { GroupStudy } from '../deciding/study.ts';
import type { Integer } from '../integers/integer.ts';
import { entryAt } from '../integers/sparseVector.ts';
import { totalLengthOf } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { type Letters, spell } from '../words/letters.ts';
import { reduce } from '../words/reduce.ts';

/** Coefficients from degree 0 up, with no zeros at the top. */
export type Polynomial = readonly Integer[];

/**
 * Fox's derivatives of the relators, where each generator goes to a power of t by the map onto Z. They present the
 * homology of that map's kernel as a module over Z[t, 1/t], with one free summand more. So all that is read off them
 * is an invariant, but for the choice between t and 1/t.
 */
export interface FoxMatrix {
  readonly degrees: readonly number[];
  /** Each is multiplied by a power of t that clears its denominators. */
  readonly rows: readonly Polynomial[][];
}

const MAX_DEGREE = 20_000;
const MAX_ENTRIES = 10_000;

/** Undefined unless the abelianisation has rank 1, and where the matrix is too large. */
export function* foxMatrixOf(study: GroupStudy): Steps<FoxMatrix | undefined> {
  const { presentation, budget } = study;
  const { generators, relators } = presentation;
  if ((yield* study.know(abelianizationOf)).rank !== 1) return undefined;
  if (totalLengthOf(presentation) > MAX_DEGREE || generators.length * relators.length > MAX_ENTRIES) return undefined;
  const { orders, images } = yield* study.know(cyclicFactorsOf);
  const degrees = images.map((image) => Number(entryAt(image, orders.length - 1)));
  if (degrees.some((degree) => Math.abs(degree) > MAX_DEGREE)) return undefined;
  const rows = yield* unpaused(
    () => relators.map((relator) => derivatives(spell(reduce(relator, budget), budget), degrees, budget)),
    budget,
  );
  return rows.every((row) => row !== undefined) ? { degrees, rows } : undefined;
}

export function trimmed(polynomial: Polynomial): Polynomial {
  return polynomial.slice(0, polynomial.findLastIndex((c) => c !== 0) + 1);
}

function derivatives(relator: Letters, degrees: readonly number[], budget: Budget): Polynomial[] | undefined {
  let height = 0;
  const heights = relator.map((letter) => {
    const before = height;
    height += letter & 1 ? -degrees[letter >> 1] : degrees[letter >> 1];
    return letter & 1 ? height : before;
  });
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  if (high - low > MAX_DEGREE) return undefined;
  budget.request(8 * degrees.length * (high - low + 1));
  const row = degrees.map(() => new Array<number>(high - low + 1).fill(0));
  for (const [i, letter] of relator.entries()) row[letter >> 1][heights[i] - low] += letter & 1 ? -1 : 1;
  return row.map(trimmed);
}
