import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';

/**
 * The left-hand sides that an index automaton does not have yet, in a tree that reads them from the right and can grow.
 * A node is the offset of a row of `table`: for each letter a node, ~r where left-hand side r ends, or 0; then its depth,
 * which is -1 once a shorter left-hand side has cut the node off.
 */
export class ReversedTree {
  table: Int32Array;
  private top: number;
  private readonly width: number;
  private readonly budget: Budget;

  constructor(letterCount: number, budget: Budget) {
    this.width = letterCount + 1;
    this.table = budget.int32Array(16 * this.width);
    this.top = this.width;
    this.budget = budget;
  }

  /** No left-hand side in the tree may be an end of this one. */
  add(left: readonly number[], r: number): void {
    const { width } = this;
    while (this.top + left.length * width > this.table.length) this.table = doubled(this.table, this.budget);
    const { table } = this;
    let node = 0;
    for (let i = left.length - 1; i > 0; i--) {
      if (table[node + left[i]] === 0) {
        table[node + left[i]] = this.top;
        this.top += width;
        table[this.top - 1] = left.length - i;
      }
      node = table[node + left[i]];
    }
    if (table[node + left[0]] > 0) this.cutOff(table[node + left[0]]);
    table[node + left[0]] = ~r;
    this.budget.spend(left.length * width + 100);
  }

  clear(): void {
    this.table.fill(0, 0, this.top);
    this.top = this.width;
  }

  private cutOff(root: number): void {
    const { table, width } = this;
    const nodes = [root];
    for (const node of nodes) {
      for (let at = node; at < node + width - 1; at++) if (table[at] > 0) nodes.push(table[at]);
      table[node + width - 1] = -1;
    }
  }
}
