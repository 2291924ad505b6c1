import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import type { PartialTable } from './partialTable.ts';
import { MARK_BITS } from './scanPlan.ts';

/** The mark of a row that has entered the queue. */
const REACHED = 1 << MARK_BITS;
/**
 * The most rows, for each slot of a row, that the table may have for each row of the ball. Campbell and Robertson's
 * SL(2,13) takes work in proportion to this, and without a ball does not close. Over 18 collapses, 2 and 5 cost a fifth more.
 */
const ROWS_PER_SLOT = 3;

/**
 * The full rows around the subgroup's own, in breadth-first order. Definitions in gaps could lead away for ever, and the
 * order of the rows follows them. So the ball is kept a fixed part of the table.
 */
export class Ball {
  private readonly table: PartialTable;
  private readonly budget: Budget;
  /** The rows of the ball, and then their neighbours. */
  private queue: Int32Array;
  private size = 0;
  private reached = 0;
  private validAt = -1;

  constructor(table: PartialTable, budget: Budget) {
    this.table = table;
    this.budget = budget;
    this.queue = new Int32Array(2 * table.width);
  }

  /** Makes a definition at the edge of the ball if that has fallen behind, and returns whether it did. */
  keepUp(): boolean {
    const { table } = this;
    const { entries, width, alive } = table;
    if (this.validAt !== table.compactions) this.restart();
    while ((this.size + 1) * ROWS_PER_SLOT * (width + 1) < alive && this.size < this.reached) {
      const coset = table.find(this.queue[this.size]);
      for (let x = 1; x < width; x++) {
        if (entries[coset + x] !== 0) continue;
        table.define(coset, x);
        return true;
      }
      this.budget.spend(3 * width);
      if (this.reached + width > this.queue.length) this.queue = doubled(this.queue, this.budget);
      for (let x = 1; x < width; x++) this.reach(entries[coset + x]);
      this.size++;
    }
    return false;
  }

  private reach(coset: number): void {
    const { entries } = this.table;
    if ((entries[coset] & REACHED) !== 0) return;
    entries[coset] |= REACHED;
    this.queue[this.reached++] = coset;
  }

  /** A compaction renames the cosets. */
  private restart(): void {
    const { entries, width, top, compactions } = this.table;
    for (let row = width; row < top; row += width) if (entries[row] > 0) entries[row] &= ~REACHED;
    this.validAt = compactions;
    this.size = 0;
    this.reached = 0;
    this.reach(width);
  }
}
