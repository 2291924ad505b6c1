import type { Budget } from '../budget.ts';
import { extendedGcd, normalizingUnit } from '../integers/gcd.ts';
import { balancedMod, costOf, divideExactly, type Integer, mod, negate, subtract } from '../integers/integer.ts';
import { addMultiple, type SparseVector, scale, unitVector } from '../integers/sparseVector.ts';

/**
 * A lattice in echelon form: `rows[c]`, where there is one, begins at column c with a positive entry.
 * With a modulus m the lattice contains m·Zⁿ, and a missing row stands for m times a unit vector (Howell).
 */
export class HermiteBasis {
  private readonly rows = new Map<number, SparseVector>();
  private readonly modulus: Integer;
  private readonly budget: Budget;

  constructor(modulus: Integer, budget: Budget) {
    this.modulus = modulus;
    this.budget = budget;
  }

  /** The row that begins at a column, with its later entries reduced by the other rows. */
  rowAt(column: number): SparseVector | undefined {
    const row = this.rows.get(column);
    if (!row) return this.modulus === 0 ? undefined : unitVector(column, this.modulus);
    const reduced = this.reduce(row, 1);
    this.rows.set(column, reduced);
    return reduced;
  }

  /** All the rows by increasing first column, fully reduced. Done after each `add`, this keeps the entries small. */
  reducedRows(): SparseVector[] {
    const columns = [...this.rows.keys()].sort((a, b) => b - a);
    return columns.flatMap((column) => this.rowAt(column) ?? []).reverse();
  }

  add(vector: SparseVector): void {
    const { rows, modulus } = this;
    const pending = [scale(vector, 1, modulus)];
    for (let v = pending.pop(); v; v = pending.pop()) {
      if (v.indices.length === 0) continue;
      const [column, entry] = [v.indices[0], v.values[0]];
      const row = rows.get(column);
      if (!row) {
        const fresh = this.reduce(scale(v, normalizingUnit(entry, modulus), modulus), 1);
        rows.set(column, fresh);
        if (modulus !== 0) pending.push(scale(fresh, divideExactly(modulus, fresh.values[0]), modulus));
      } else if (mod(entry, row.values[0]) === 0) {
        pending.push(this.combine(v, negate(divideExactly(entry, row.values[0])), row));
      } else {
        const { divisor, s, t } = extendedGcd(row.values[0], entry);
        rows.delete(column);
        const rest = scale(v, divideExactly(row.values[0], divisor), modulus);
        pending.push(this.reduce(this.combine(rest, negate(divideExactly(entry, divisor)), row), 0));
        pending.push(this.combine(scale(row, s, modulus), t, v));
      }
    }
  }

  /** Makes the entries from position `start` on as small as the rows allow. */
  reduce(vector: SparseVector, start: number): SparseVector {
    this.budget.spend(4 * vector.indices.length);
    if (this.rows.size === 0) return vector;
    let v = vector;
    // What is done is set aside, so that a row is added only to the rest, and a row of one entry to nothing.
    const indices = vector.indices.slice(0, start);
    const values = vector.values.slice(0, start);
    for (let k = start; k < v.indices.length; ) {
      const column = v.indices[k];
      const row = this.rows.get(column);
      const entry = v.values[k++];
      const rest = row ? balancedMod(entry, row.values[0]) : entry;
      if (rest !== 0) {
        indices.push(column);
        values.push(rest);
      }
      if (!row || rest === entry || row.indices.length === 1) continue;
      const quotient = divideExactly(subtract(rest, entry), row.values[0]);
      v = this.combine({ indices: v.indices.slice(k), values: v.values.slice(k) }, quotient, row);
      k = v.indices[0] === column ? 1 : 0;
    }
    return { indices, values };
  }

  private combine(u: SparseVector, factor: Integer, v: SparseVector): SparseVector {
    this.budget.spend(2 * (u.indices.length + v.indices.length * costOf(factor)));
    return addMultiple(u, factor, v, this.modulus);
  }
}
