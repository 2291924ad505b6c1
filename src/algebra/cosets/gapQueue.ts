import type { PartialTable } from './partialTable.ts';

/** Wider gaps are too rarely the narrowest to matter. */
const MAX_WIDTH = 16;
/** Of the ring for each width. A power of two. */
const RING_SIZE = 256;

/**
 * The most unknown entries that a relator's cycle may have, for them to be defined before all others. Havas's preferred
 * definitions take two. With a third of the cycle, the enumerations of M22, HS and Mennicke's M(4,4,4) over small subgroups
 * make 8, 12 and 50 times fewer cosets, and those that need no collapse make no more.
 */
export function widestGap(length: number): number {
  return Math.min(Math.floor(length / 3 + 1.5), MAX_WIDTH);
}

/** The latest cycles that are nearly closed, each by the first of its unknown entries. */
export class GapQueue {
  private readonly table: PartialTable;
  /** A ring of pairs of coset and column for each width. */
  private readonly gaps: Int32Array;
  private readonly starts: number[];
  private readonly counts: number[];
  /** A bit for each width whose ring is not empty. */
  private widths = 0;
  private validAt = 0;

  constructor(table: PartialTable, widest: number) {
    this.table = table;
    this.gaps = new Int32Array(2 * RING_SIZE * (widest + 1));
    this.starts = new Array<number>(widest + 1).fill(0);
    this.counts = new Array<number>(widest + 1).fill(0);
  }

  note(coset: number, x: number, width: number): void {
    const { gaps, starts, counts } = this;
    const place = (starts[width] + counts[width]) & (RING_SIZE - 1);
    gaps[2 * (width * RING_SIZE + place)] = coset;
    gaps[2 * (width * RING_SIZE + place) + 1] = x;
    if (counts[width] < RING_SIZE) counts[width]++;
    else starts[width] = (place + 1) & (RING_SIZE - 1);
    this.widths |= 1 << width;
  }

  /** Makes a definition in the oldest of the narrowest gaps that are still open, and returns whether there was one. */
  define(): boolean {
    const { table, gaps, starts, counts } = this;
    this.dropStale();
    while (this.widths !== 0) {
      const width = 31 - Math.clz32(this.widths & -this.widths);
      const at = 2 * (width * RING_SIZE + starts[width]);
      starts[width] = (starts[width] + 1) & (RING_SIZE - 1);
      if (--counts[width] === 0) this.widths ^= 1 << width;
      const coset = gaps[at];
      if (table.entries[coset] < 0 || table.entries[coset + gaps[at + 1]] !== 0) continue;
      table.define(coset, gaps[at + 1]);
      return true;
    }
    return false;
  }

  /** A compaction renames the cosets. */
  dropStale(): void {
    if (this.validAt === this.table.compactions) return;
    this.validAt = this.table.compactions;
    this.counts.fill(0);
    this.widths = 0;
  }
}
