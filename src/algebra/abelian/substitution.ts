import type { Budget } from '../budget.ts';
import { gcd, normalizingUnit } from '../integers/gcd.ts';
import { addProduct, balancedMod, type Integer, negate } from '../integers/integer.ts';
import { type SparseVector, scale } from '../integers/sparseVector.ts';

/**
 * Linear equations over Z or Z/m, solved for one unknown at a time wherever its coefficient is a unit.
 * A solution may mention unknowns that were solved for later; it is brought up to date when next used.
 */
export class Substitution {
  private readonly solutions: (SparseVector | undefined)[];
  /** The number of solutions at the time that each was last up to date. */
  private readonly updatedAt: Int32Array;
  private solvedCount = 0;
  private readonly sums: Integer[];
  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;
  private readonly modulus: Integer;
  private readonly budget: Budget;

  constructor(unknownCount: number, modulus: Integer, budget: Budget) {
    this.updatedAt = budget.int32Array(unknownCount);
    this.touched = budget.int32Array(unknownCount);
    this.isTouched = new Uint8Array(unknownCount);
    this.solutions = Array.from({ length: unknownCount }, () => undefined);
    this.sums = Array.from({ length: unknownCount }, () => 0);
    this.modulus = modulus;
    this.budget = budget;
  }

  isSolved(unknown: number): boolean {
    return this.solutions[unknown] !== undefined;
  }

  /** The position of the first entry that is a unit, else -1. */
  firstUnit({ values }: SparseVector): number {
    return values.findIndex(
      (value) => value === 1 || value === -1 || (this.modulus !== 0 && gcd(value, this.modulus) === 1),
    );
  }

  /** Solves `equation` = 0, in unsolved unknowns only, for the one at a position that holds a unit. */
  solve({ indices, values }: SparseVector, position: number): void {
    const rest = { indices: indices.toSpliced(position, 1), values: values.toSpliced(position, 1) };
    this.solutions[indices[position]] = scale(
      rest,
      negate(normalizingUnit(values[position], this.modulus)),
      this.modulus,
    );
    this.updatedAt[indices[position]] = ++this.solvedCount;
  }

  /** An equal vector in the unsolved unknowns. */
  apply(vector: SparseVector): SparseVector {
    const { solutions, updatedAt, solvedCount } = this;
    const isStale = (unknown: number) => solutions[unknown] !== undefined && updatedAt[unknown] < solvedCount;
    const stack = vector.indices.filter(isStale);
    while (stack.length > 0) {
      const unknown = stack[stack.length - 1];
      const solution = solutions[unknown];
      if (solution && isStale(unknown)) {
        const depth = stack.length;
        let mentionsSolved = false;
        for (const other of solution.indices) {
          if (solutions[other] === undefined) continue;
          mentionsSolved = true;
          if (isStale(other)) stack.push(other);
        }
        if (stack.length > depth) continue;
        if (mentionsSolved) solutions[unknown] = this.expand(solution);
        updatedAt[unknown] = solvedCount;
      }
      stack.pop();
    }
    return this.expand(vector);
  }

  /** Substitutes once, from solutions that are up to date. */
  private expand(vector: SparseVector): SparseVector {
    const { solutions, sums, isTouched, touched, modulus } = this;
    let count = 0;
    for (let k = 0; k < vector.indices.length; k++) {
      const factor = vector.values[k];
      const solution = solutions[vector.indices[k]];
      const length = solution ? solution.indices.length : 1;
      for (let l = 0; l < length; l++) {
        const unknown = solution ? solution.indices[l] : vector.indices[k];
        sums[unknown] = addProduct(sums[unknown], factor, solution ? solution.values[l] : 1);
        if (isTouched[unknown] === 0) touched[count++] = unknown;
        isTouched[unknown] = 1;
      }
      this.budget.spend(2 * length + 1);
    }
    const indices: number[] = [];
    const values: Integer[] = [];
    if (count > 1) touched.subarray(0, count).sort();
    for (let k = 0; k < count; k++) {
      const unknown = touched[k];
      const value = balancedMod(sums[unknown], modulus);
      sums[unknown] = 0;
      isTouched[unknown] = 0;
      if (value === 0) continue;
      indices.push(unknown);
      values.push(value);
    }
    return { indices, values };
  }
}
