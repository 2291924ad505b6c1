import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { balancedMod, costOf, divideExactly, type Integer, productOf } from '../integers/integer.ts';
import type { Matrix } from '../integers/matrix.ts';
import { type SparseVector, toDense, toSparse, unitVector } from '../integers/sparseVector.ts';
import { type AbelianGroup, productOfCyclic } from './abelianGroup.ts';
import { boundInvariants } from './boundInvariants.ts';
import { SparseElimination } from './sparseElimination.ts';
import { Substitution } from './substitution.ts';

/**
 * Z^columnCount modulo the rows, and modulo `modulus` too unless that is 0: the Smith form's diagonal.
 * Elimination runs sparsely until entries begin to grow, and the dense core is then done by residues.
 */
export function cokernel(
  rows: Iterable<SparseVector>,
  columnCount: number,
  budget: Budget,
  modulus: Integer = 0,
): AbelianGroup {
  const elimination = new SparseElimination(rows, columnCount, modulus, budget);
  let orders = elimination.orders;
  do {
    if (modulus === 0 && isDenseAndGrowing(elimination)) {
      orders = orders.concat(denseInvariants(elimination.remainingRows(), budget));
      break;
    }
  } while (elimination.step());
  return productOfCyclic(orders.concat(new Array<Integer>(columnCount - orders.length).fill(modulus)), budget);
}

/** From here on Euclid's algorithm could double the length of the entries at every pivot. */
function isDenseAndGrowing({ shape, largestEntry }: SparseElimination): boolean {
  return (
    largestEntry > 1000 && Math.min(shape.rows, shape.columns) > 8 && 8 * shape.entries > shape.rows * shape.columns
  );
}

/** The nonzero entries of the Smith form, ones included. */
function denseInvariants(rows: readonly SparseVector[], budget: Budget): Integer[] {
  const used = new Set<number>();
  for (const row of rows) for (const column of row.indices) used.add(column);
  const renumbered = new Map([...used].map((column, i) => [column, i]));
  budget.request(32 * rows.length * used.size);
  const matrix = rows.map(({ indices, values }) =>
    toDense({ indices: indices.map((column) => renumbered.get(column) ?? 0), values }, used.size),
  );
  budget.describe(() => ({
    message: `Smith form: a dense core of ${counted(rows.length, 'row')} and ${counted(used.size, 'column')}`,
    counters: { rows: rows.length, columns: used.size },
  }));

  const { rank, multiple, determinant } = boundInvariants(matrix, budget);
  // Modulo `multiple` each invariant that divides it is unchanged, and the others become `multiple`.
  const { torsion } =
    multiple === 1
      ? { torsion: [] }
      : rows.length > 2 * rank
        ? tallCokernel(matrix, multiple, budget)
        : cokernel(matrix.map(toSparse), used.size, budget, multiple);
  const invariants = [...new Array<Integer>(used.size - torsion.length).fill(1), ...torsion].slice(0, rank);
  if (determinant !== undefined) invariants[rank - 1] = divideExactly(determinant, productOf(invariants.slice(0, -1)));
  return invariants;
}

/** Rows with a unit go one at a time, so that each of the many that follow from those is read only once or twice. */
function tallCokernel(matrix: Matrix, modulus: Integer, budget: Budget): AbelianGroup {
  const columnCount = matrix[0].length;
  const substitution = new Substitution(columnCount, modulus, budget);
  const solved: SparseVector[] = [];
  const others: SparseVector[] = [];
  for (const dense of matrix) {
    budget.spend(columnCount * costOf(dense[0]) * costOf(modulus));
    const row = substitution.apply(toSparse(dense.map((entry) => balancedMod(entry, modulus))));
    const position = substitution.firstUnit(row);
    if (position < 0) others.push(row);
    else {
      substitution.solve(row, position);
      solved.push(unitVector(row.indices[position]));
    }
  }
  return cokernel([...solved, ...others.map((row) => substitution.apply(row))], columnCount, budget, modulus);
}
