import type { PartialTable } from './partialTable.ts';
import type { Relator, ScanPlan } from './scanPlan.ts';

/**
 * Traces words around a partial table from both ends. A word that leaves a gap of one letter gives a
 * deduction, one that leaves none but does not close gives a coincidence.
 */
export class Tracer {
  /** Letters traced so far. */
  work = 0;
  private readonly table: PartialTable;
  private readonly plan: ScanPlan;

  constructor(table: PartialTable, plan: ScanPlan) {
    this.table = table;
    this.plan = plan;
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

  /** Acts on a scan that reached `front` before letter i and `back` before letter j, with j - i ≤ 1. */
  conclude(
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
