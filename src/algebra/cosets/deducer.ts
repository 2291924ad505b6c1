import type { Budget } from '../budget.ts';
import { GapQueue, widestGap } from './gapQueue.ts';
import type { PartialTable } from './partialTable.ts';
import type { ScanPlan } from './scanPlan.ts';
import type { Tracer } from './tracer.ts';

/** Scans every rotation of a relator through each new entry, until nothing more follows (Felsch). */
export class Deducer {
  readonly gaps: GapQueue;
  private readonly table: PartialTable;
  private readonly plan: ScanPlan;
  private readonly tracer: Tracer;
  private readonly budget: Budget;
  /** By the length of a relator. */
  private readonly widestGaps: Int32Array;

  constructor(table: PartialTable, plan: ScanPlan, tracer: Tracer, budget: Budget) {
    const longest = plan.relators.findLast(({ isLong }) => !isLong) ?? { start: 0, end: 0 };
    this.table = table;
    this.plan = plan;
    this.tracer = tracer;
    this.budget = budget;
    this.widestGaps = new Int32Array(longest.end - longest.start + 1).map((_, length) => widestGap(length));
    this.gaps = new GapQueue(table, widestGap(longest.end - longest.start));
  }

  /** Returns early if the turn is over. */
  processDeductions(): void {
    const { table, tracer, budget } = this;
    const { entries } = table;
    const { firstRotation } = this.plan;
    this.gaps.dropStale();
    while (table.deductionTop > 0) {
      const x = table.deductions[--table.deductionTop];
      const coset = table.deductions[--table.deductionTop];
      const before = tracer.work;
      const last = firstRotation[x + 1];
      for (let k = firstRotation[x]; k < last && entries[coset] >= 0; ) k = this.scanRotations(coset, x, k, last);
      budget.spend(tracer.work - before);
      if (budget.isTurnOver) return;
    }
  }

  /**
   * Scans rotations through a known entry until one brings a coincidence, and returns the place of the next. `| 0` spares
   * the engine its checks for overflow.
   */
  private scanRotations(coset: number, x: number, first: number, last: number): number {
    const { entries } = this.table;
    const { columns, inverses, rotations } = this.plan;
    const { widestGaps } = this;
    const target = entries[coset + x];
    let work = 0;
    let k = first;
    while (k < last) {
      const start = rotations[k];
      const end = rotations[(k + 1) | 0];
      k = (k + 2) | 0;
      let front = target;
      let i = (start + 1) | 0;
      for (; i < end; i = (i + 1) | 0) {
        const next = entries[(front + columns[i]) | 0];
        if (next === 0) break;
        front = next;
      }
      let back = coset;
      let j = end;
      for (; j > i; j = (j - 1) | 0) {
        const next = entries[(back + inverses[(j - 1) | 0]) | 0];
        if (next === 0) break;
        back = next;
      }
      const gap = (j - i) | 0;
      work = (work + end - start - gap + 4) | 0;
      if (gap > widestGaps[(end - start) | 0]) continue;
      if (gap > 1) this.gaps.note(front, columns[i], gap);
      else if (gap === 1 || front !== back) {
        this.tracer.conclude(coset, start, end, front, i, back, j, 0);
        if (gap === 0) break;
      }
    }
    this.tracer.work += work;
    return k;
  }
}
