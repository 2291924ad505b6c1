/** The conditions of R. Lyndon and P. Schupp, "Combinatorial Group Theory", chapter V. */
import type { Budget } from '../budget.ts';
import { multiply } from '../integers/integer.ts';
import { hasRoot, reduceByOrders } from '../presentations/reduceByOrders.ts';
import { invertLetters, type Letters, spell } from '../words/letters.ts';
import { checkSpeltLength } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';

/** A relator or its inverse, read from some letter on. */
export interface Rotation {
  /** No proper power. */
  readonly root: Letters;
  readonly start: number;
  /** Of the whole relator. */
  readonly length: number;
}

export interface SmallCancellation {
  /** The condition that holds, such as C(4)-T(4). */
  readonly condition: string;
  /** Whether it is one under which Dehn's algorithm solves the word problem. */
  readonly hasDehnAlgorithm: boolean;
  /** A piece is a common beginning of two rotations. */
  readonly longestPiece: number;
  /** For each relator, the power that it is of its root. No two relators are conjugate, or conjugate to each other's inverses. */
  readonly exponents: readonly number[];
  /** Those roots. */
  readonly roots: readonly Letters[];
  readonly rotations: readonly Rotation[];
}

export const letterOf = ({ root, start }: Rotation, k: number) => root[(start + k) % root.length];

/** Undefined where none of C(6), C(4)-T(4) and C(3)-T(6) holds. */
export function smallCancellation(
  generatorCount: number,
  relators: readonly Word[],
  budget: Budget,
): SmallCancellation | undefined {
  if (!relators.every(hasRoot)) return undefined;
  const powers = reduceByOrders(relators, generatorCount, budget).powers.map(({ root, exponent }) => {
    const letters = spell(root, budget);
    checkSpeltLength(multiply(letters.length, exponent));
    return { root: letters, length: letters.length * Number(exponent) };
  });
  if (powers.some(({ length }) => length < 2)) return undefined;
  const { cycles, rotations } = findPieces(powers, budget);

  const isMetric = (n: number) => cycles.every(({ pieces, length }) => pieces.every((piece) => n * piece < length));
  const needsPieces = (p: number) => cycles.every((cycle) => !isProductOf(p - 1, cycle));
  const longestPiece = cycles.reduce((most, { pieces }) => pieces.reduce((p, q) => Math.max(p, q), most), 0);
  const found = (condition: string, hasDehnAlgorithm: boolean) => {
    const used = cycles.filter(({ isInverse }) => !isInverse);
    const exponents = used.map(({ root, length }) => length / root.length);
    return { condition, hasDehnAlgorithm, longestPiece, exponents, roots: used.map(({ root }) => root), rotations };
  };
  if (isMetric(6)) return found("C'(1/6)", true);
  const girth = needsPieces(3) ? starGirth(rotations, budget) : 0;
  if (girth >= 4 && isMetric(4)) return found("C'(1/4)-T(4)", true);
  if (needsPieces(6)) return found('C(6)', false);
  if (girth >= 4 && needsPieces(4)) return found('C(4)-T(4)', false);
  return girth >= 6 && longestPiece <= 1 ? found('C(3)-T(6)', false) : undefined;
}

interface Cycle {
  readonly root: Letters;
  readonly length: number;
  readonly relator: number;
  readonly isInverse: boolean;
  /** The longest piece that begins at each letter of the root. */
  readonly pieces: Int32Array;
}

/** Among the sorted rotations, the longest common beginning of one with any other is with a neighbour. */
function findPieces(
  powers: readonly { root: Letters; length: number }[],
  budget: Budget,
): { cycles: Cycle[]; rotations: Rotation[] } {
  const cycles = powers.flatMap(({ root, length }, relator) =>
    [root, invertLetters(root)].map((side, i) => ({
      root: side,
      length,
      relator,
      isInverse: i === 1,
      pieces: new Int32Array(root.length),
    })),
  );
  budget.request(200 * cycles.reduce((sum, { root }) => sum + root.length, 0));
  const rotations = cycles.flatMap((cycle) =>
    cycle.root.map((_, start) => ({ root: cycle.root, start, length: cycle.length, cycle })),
  );
  const common = (u: Rotation, v: Rotation) => {
    const most = Math.min(u.length, v.length);
    // Two periodic words that agree for both their periods agree throughout (Fine and Wilf).
    const enough = Math.min(most, u.root.length + v.root.length);
    let k = 0;
    while (k < enough && letterOf(u, k) === letterOf(v, k)) k++;
    budget.spend(4 * k + 10);
    return k === enough ? most : k;
  };
  rotations.sort((u, v) => {
    const k = common(u, v);
    return k === u.length || k === v.length ? u.length - v.length : letterOf(u, k) - letterOf(v, k);
  });
  const repeated = new Set<number>();
  for (let i = 1; i < rotations.length; i++) {
    const [u, v] = [rotations[i - 1], rotations[i]];
    const k = common(u, v);
    if (k === u.length && k === v.length) repeated.add(Math.max(u.cycle.relator, v.cycle.relator));
    for (const { cycle, start } of [u, v]) cycle.pieces[start] = Math.max(cycle.pieces[start], k);
  }
  return repeated.size === 0
    ? { cycles, rotations }
    : findPieces(
        powers.filter((_, r) => !repeated.has(r)),
        budget,
      );
}

/** Whether some rotation is a product of at most this many pieces. */
function isProductOf(count: number, { pieces, length }: Cycle): boolean {
  return pieces.some((_, start) => {
    let covered = 0;
    for (let k = 0; k < count; k++) covered += pieces[(start + covered) % pieces.length];
    return covered >= length;
  });
}

/**
 * The length of the shortest cycle, or 6 if that is less, in the graph that joins the first letter of each rotation to
 * the inverse of its last. Its cycles are the ways in which relators can meet around a vertex of a diagram.
 */
function starGirth(rotations: readonly Rotation[], budget: Budget): number {
  const neighbours: Set<number>[] = [];
  for (const rotation of rotations) {
    const first = letterOf(rotation, 0);
    neighbours[first] ??= new Set();
    neighbours[first].add(letterOf(rotation, rotation.length - 1) ^ 1);
  }
  let girth = 6;
  for (const [start, near] of neighbours.entries()) {
    const far = new Set<number>();
    for (const x of near ?? []) {
      budget.spend(20 * neighbours[x].size);
      for (const y of neighbours[x]) {
        if (near.has(y)) return 3;
        if (y !== start && far.size === far.add(y).size) girth = 4;
      }
    }
    for (const y of girth === 6 ? far : []) {
      budget.spend(20 * neighbours[y].size);
      if ([...neighbours[y]].some((z) => far.has(z))) girth = 5;
    }
  }
  return girth;
}
