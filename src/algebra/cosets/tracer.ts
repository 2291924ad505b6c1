import type { Budget } from '../budget.ts';
import type { PartialTable } from './partialTable.ts';
import type { Relator, ScanPlan } from './scanPlan.ts';

/** A power of two. */
const GAP_RING_SIZE = 256;

/**
 * Traces words around a partial table from both ends. A word that leaves a gap of one letter gives a
 * deduction, one that leaves none but does not close gives a coincidence.
 */
export class Tracer {
  /** Letters traced so far. */
  work = 0;
  private readonly table: PartialTable;
  private readonly plan: ScanPlan;
  private readonly budget: Budget;
  /** The latest entries whose definition would close a relator at once: pairs of coset and column. */
  private readonly gaps = new Int32Array(2 * GAP_RING_SIZE);
  private gapStart = 0;
  private gapCount = 0;
  private gapsValidAt = 0;

  constructor(table: PartialTable, plan: ScanPlan, budget: Budget) {
    this.table = table;
    this.plan = plan;
    this.budget = budget;
  }

  /**
   * Defines cosets until the plan's columns from `start` to `end` close at a coset, where they equal `label`. The
   * cosets from which the cycle spells the same relator are marked on the way, and need no scan of their own.
   */
  close(coset: number, start: number, end: number, label: number): void {
    const { table } = this;
    const { entries } = table;
    const { columns, inverses, marks } = this.plan;
    let front = coset;
    let back = coset;
    let i = start;
    let j = end;
    // Both ends move together while they can, so that their waits for memory overlap.
    while (j - i > 1) {
      const ahead = entries[front + columns[i]];
      const behind = entries[back + inverses[j - 1]];
      if (ahead === 0 || behind === 0) break;
      entries[front] |= marks[i++];
      entries[behind] |= marks[--j];
      front = ahead;
      back = behind;
    }
    for (;;) {
      for (; i < j && entries[front + columns[i]] !== 0; front = entries[front + columns[i++]])
        entries[front] |= marks[i];
      for (; i < j && entries[back + inverses[j - 1]] !== 0; entries[back] |= marks[j])
        back = entries[back + inverses[--j]];
      if (i < j) entries[front] |= marks[i];
      if (j - i <= 1) break;
      front = table.define(front, columns[i++]);
    }
    this.work += end - start + 4;
    if (i < j || front !== back) this.conclude(coset, start, end, front, i, back, j, label);
  }

  /** Scans a relator and defines nothing, unless a scan from another coset of the same cycle has already closed it. */
  scanRelator(coset: number, { start, end, mark }: Relator): void {
    const { entries } = this.table;
    if ((entries[coset] & mark) !== 0) return;
    const { columns, inverses } = this.plan;
    let front = coset;
    let back = coset;
    let i = start;
    let j = end;
    for (; i < j && entries[front + columns[i]] !== 0; i++) front = entries[front + columns[i]];
    for (; i < j && entries[back + inverses[j - 1]] !== 0; j--) back = entries[back + inverses[j - 1]];
    this.work += i - start + end - j + 4;
    if (j - i > 1) return;
    if (mark !== 0) this.close(coset, start, end, 0);
    else if (i < j || front !== back) this.conclude(coset, start, end, front, i, back, j, 0);
  }

  /** Scans every rotation through each new entry, until nothing more follows (Felsch) or the turn is over. */
  processDeductions(): void {
    const { table } = this;
    const { entries } = table;
    const { firstRotation } = this.plan;
    this.dropStaleGaps();
    while (table.deductionTop > 0) {
      const x = table.deductions[--table.deductionTop];
      const coset = table.deductions[--table.deductionTop];
      const before = this.work;
      const last = firstRotation[x + 1];
      for (let k = firstRotation[x]; k < last && entries[coset] >= 0; ) k = this.scanRotations(coset, x, k, last);
      this.budget.spend(this.work - before);
      if (this.budget.isTurnOver) return;
    }
  }

  /**
   * Scans rotations through a known entry until one changes the table, and returns the place of the next. `| 0` spares
   * the engine its checks for overflow.
   */
  private scanRotations(coset: number, x: number, first: number, last: number): number {
    const { entries } = this.table;
    const { columns, inverses, rotations } = this.plan;
    const target = entries[coset + x];
    let work = 0;
    for (let k = first; k < last; k = (k + 2) | 0) {
      const start = rotations[k];
      const end = rotations[(k + 1) | 0];
      let front = target;
      let i = (start + 1) | 0;
      for (; i < end; i = (i + 1) | 0) {
        const next = entries[(front + columns[i]) | 0];
        if (next === 0) break;
        front = next;
      }
      let back = coset;
      let j = (end - 1) | 0;
      for (; j >= i; j = (j - 1) | 0) {
        const next = entries[(back + inverses[j]) | 0];
        if (next === 0) break;
        back = next;
      }
      work = (work + i - start + end - j + 3) | 0;
      if (j > ((i + 1) | 0)) continue;
      if (j > i) this.noteGap(front, columns[i]);
      else if (j === i || front !== back) {
        this.work += work;
        this.conclude(coset, start, end, front, i, back, j + 1, 0);
        return k + 2;
      }
    }
    this.work += work;
    return last;
  }

  /** Makes a definition that closes a relator at once, if one is known (Havas's preferred definitions). */
  defineInGap(): boolean {
    const { table, gaps } = this;
    this.dropStaleGaps();
    while (this.gapCount > 0) {
      const coset = gaps[2 * this.gapStart];
      const x = gaps[2 * this.gapStart + 1];
      this.gapStart = (this.gapStart + 1) & (GAP_RING_SIZE - 1);
      this.gapCount--;
      if (table.entries[coset] < 0 || table.entries[coset + x] !== 0) continue;
      table.define(coset, x);
      return true;
    }
    return false;
  }

  private noteGap(coset: number, x: number): void {
    const at = (this.gapStart + this.gapCount) & (GAP_RING_SIZE - 1);
    this.gaps[2 * at] = coset;
    this.gaps[2 * at + 1] = x;
    if (this.gapCount < GAP_RING_SIZE) this.gapCount++;
    else this.gapStart = (at + 1) & (GAP_RING_SIZE - 1);
  }

  private dropStaleGaps(): void {
    if (this.gapsValidAt !== this.table.compactions) this.gapCount = 0;
    this.gapsValidAt = this.table.compactions;
  }

  /** Acts on a scan that reached `front` before letter i and `back` before letter j, with j - i ≤ 1. */
  private conclude(
    coset: number,
    start: number,
    end: number,
    front: number,
    i: number,
    back: number,
    j: number,
    value: number,
  ): void {
    const { table } = this;
    const { group, entries, labels } = table;
    const { columns, inverses } = this.plan;
    let label = 0;
    if (group) {
      for (let c = coset, k = start; k < i; c = entries[c + columns[k++]])
        label = group.multiply(label, labels[c + columns[k]]);
      label = group.multiply(group.invert(label), value);
      for (let c = coset, k = end - 1; k >= j; c = entries[c + inverses[k--]])
        label = group.multiply(label, labels[c + inverses[k]]);
    }
    if (i < j) table.connect(front, columns[i], back, label);
    else table.coincide(front, back, label);
  }
}
