import type { Budget } from '../budget.ts';
import type { ScanPlan } from './scanPlan.ts';
import type { ToddCoxeter } from './toddCoxeter.ts';

/** A point of a smaller group fits 31 bits. */
export const MAX_FOLDED_ORDER = 2 ** 29;

/**
 * The regular action of a finite group, in the space of the table of a cyclic subgroup ⟨h⟩. The element hᵏ·t(c) is the
 * point with c in its high bits and k in its low ones, and `products` holds the point t(c)·x at c·width + x.
 */
export class FoldedGroup {
  readonly plan: ScanPlan;
  readonly size: number;
  /** The least point. */
  readonly identity: number;
  /** Above all points. */
  readonly bound: number;
  private readonly products: Int32Array;
  private readonly order: number;
  private readonly bits: number;

  /** Overwrites a complete table without dead rows, whose labels are exponents of an h of this order. */
  constructor({ table, plan }: ToddCoxeter, order: number, budget: Budget) {
    const { entries, labels, width, top, alive } = table;
    const bits = 32 - Math.clz32(order - 1);
    budget.spend(top);
    for (let entry = width; entry < top; entry++) {
      const shift = labels[entry] % order;
      entries[entry] = ((entries[entry] / width) << bits) | (shift < 0 ? shift + order : shift);
    }
    this.plan = plan;
    this.size = alive * order;
    this.identity = 1 << bits;
    this.bound = (alive + 1) * 2 ** bits;
    this.products = entries;
    this.order = order;
    this.bits = bits;
  }

  /** The image of a point under column x. It has no branch, so the look-ups of a loop wait for memory together. */
  image(point: number, x: number): number {
    const { bits, order } = this;
    const mask = (1 << bits) - 1;
    const product = this.products[(point >> bits) * this.plan.width + x];
    const excess = (point & mask) + (product & mask) - order;
    return (product & ~mask) | (excess + (order & (excess >> 31)));
  }
}
