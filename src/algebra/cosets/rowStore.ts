import type { Budget } from '../budget.ts';

/** Up to this many entries the arrays grow by copying. */
const MAX_COPIED = 1 << 18;
/** Offsets are 32-bit. */
const MAX_ENTRIES = 2 ** 31 - 1;

/**
 * The memory of a coset table: rows of `width` slots, each named by its offset, and dead where its first
 * slot is negative. The row at offset 0 stays zero.
 *
 * A large table reserves all that the budget could allow in one zeroed array, of which the system backs
 * only the pages that are touched. It thus never exists twice while it grows. A row costs 4 bytes per
 * column and 8 more, and dead rows are squeezed out before they add another 8 per coset alive at the peak.
 */
export class RowStore {
  readonly width: number;
  entries: Int32Array = new Int32Array(0);
  /** Parallel to `entries` in a labelled table, else empty. */
  labels: Int32Array = new Int32Array(0);
  /** The offset after the last row. */
  top: number;
  alive = 0;
  peakAlive = 0;
  defined = 0;
  /** Offsets that compaction keeps pointing at the same row or, for a dead one, the next live row. */
  readonly cursors = new Int32Array(2);
  compactions = 0;
  /** A slot per row: the queue of a coincidence, and the map of a compaction. */
  protected scratch: Int32Array = new Int32Array(0);
  protected readonly budget: Budget;
  /** Memory below this offset has been granted by the budget. */
  private granted = 0;
  private readonly isLabelled: boolean;

  constructor(width: number, isLabelled: boolean, budget: Budget) {
    this.width = width;
    this.isLabelled = isLabelled;
    this.budget = budget;
    this.top = width;
    if (!this.makeRoom(1)) throw budget.exhausted('memoryMB');
    this.cursors.fill(this.addRow());
  }

  /** Makes room for more rows, which may renumber the cosets. Returns false if the budget has none. */
  makeRoom(rows: number): boolean {
    return this.top + rows * this.width <= this.granted || this.findRoom(rows);
  }

  /** Moves the live rows to the front, in their order. */
  compact(): void {
    const { entries, scratch: moved, cursors, width, top } = this;
    if (top === (this.alive + 1) * width) return;
    // Paid for first, since a compaction that was broken off would spoil a table that others may still read.
    this.budget.spendAhead(top);
    let end = width;
    let firstDead = top;
    moved[0] = 0;
    for (let row = width, i = 1; row < top; row += width, i++) {
      moved[i] = end;
      if (entries[row] >= 0) end += width;
      else if (row < firstDead) firstDead = row;
    }
    cursors.set(cursors.map((cursor) => (cursor < top ? moved[cursor / width] : end)));
    this.moveRows(firstDead);
    entries.fill(0, end, top);
    this.top = end;
    this.compactions++;
  }

  protected addRow(): number {
    const row = this.top;
    this.top += this.width;
    this.defined++;
    if (++this.alive > this.peakAlive) this.peakAlive = this.alive;
    return row;
  }

  private moveRows(firstDead: number): void {
    const { entries, labels, scratch: moved, width, top, isLabelled } = this;
    // A division would take most of the time.
    const perEntry = 1 / width;
    for (let row = width; row < firstDead; row += width) {
      for (let at = row + 1; at < row + width; at++)
        if (entries[at] >= firstDead) entries[at] = moved[(entries[at] * perEntry + 0.5) | 0];
    }
    for (let row = firstDead, to = firstDead; row < top; row += width) {
      if (entries[row] < 0) continue;
      entries[to] = entries[row];
      for (let x = 1; x < width; x++) entries[to + x] = moved[(entries[row + x] * perEntry + 0.5) | 0];
      if (isLabelled) for (let x = 1; x < width; x++) labels[to + x] = labels[row + x];
      to += width;
    }
  }

  private findRoom(rows: number): boolean {
    const { width } = this;
    const dead = this.top / width - 1 - this.alive;
    if (this.top > MAX_COPIED && dead * (width + 1) > 1.75 * this.peakAlive) this.compact();
    if (this.grant(this.top + rows * width)) return true;
    // A compaction that frees less would soon be needed again.
    if (dead < this.alive / 32) return false;
    this.compact();
    return this.grant(this.top + rows * width);
  }

  private grant(needed: number): boolean {
    if (needed <= this.granted) return true;
    const step = this.granted < MAX_COPIED ? 3 * this.granted + 256 : Math.ceil(this.granted / (8 * this.width));
    const wanted = Math.min(Math.max(needed, this.granted + step), MAX_ENTRIES);
    const bytesPerEntry = (this.isLabelled ? 8 : 4) + 4 / this.width;
    if (wanted < needed || (wanted > MAX_COPIED && !this.budget.allows((wanted - this.granted) * bytesPerEntry)))
      return false;
    if (wanted > this.entries.length) {
      const most = Math.min(Math.floor((this.budget.limits.memoryMB * 2 ** 20) / bytesPerEntry), MAX_ENTRIES);
      if (!this.reserve(wanted, wanted <= MAX_COPIED ? wanted : Math.max(wanted, most))) return false;
    }
    this.budget.noteArrays((wanted - this.granted) * bytesPerEntry);
    this.granted = wanted;
    return true;
  }

  /** Settles for less than `most` where the system will not promise that much. */
  private reserve(least: number, most: number): boolean {
    if (most > MAX_COPIED) this.budget.tidy();
    for (let length = most; length >= least; length = Math.floor(length / 2)) {
      try {
        const entries = zeros(length);
        const labels = zeros(this.isLabelled ? length : 0);
        this.scratch = zeros(Math.ceil(length / this.width));
        entries.set(this.entries.subarray(0, this.top));
        labels.set(this.labels.subarray(0, this.top));
        [this.entries, this.labels] = [entries, labels];
        return true;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return false;
  }
}

/**
 * The engine takes a large plain buffer for memory in use, and collects its whole heap two or three times, at 15 ms each.
 * It does not count a shared one. So tables that have been dropped are left to `Budget.tidy`.
 */
function zeros(length: number): Int32Array {
  return length > MAX_COPIED ? new Int32Array(new SharedArrayBuffer(4 * length)) : new Int32Array(length);
}
