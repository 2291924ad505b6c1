import type { Budget } from '../budget.ts';
import { addProduct, type Integer, negate } from '../integers/integer.ts';
import type { SparseVector } from '../integers/sparseVector.ts';
import type { DefiningOrder } from '../presentations/definingOrder.ts';
import type { PackedRelators } from '../presentations/packedRelators.ts';

/** A column and its entry, then the next, in no order. */
type Pairs = readonly Integer[];
const NO_PAIRS: Pairs = [];

/**
 * The abelianised relators that define nothing, with a column for each primary, and with repeats left out. Each other
 * generator is worked out once from its definition and dropped after its last use, so nothing fills in but these columns.
 */
export function relationsOnPrimaries(
  { generatorCount, letters, starts, exponents }: PackedRelators,
  { primaries, order, defines, occurrences }: DefiningOrder,
  budget: Budget,
): SparseVector[] {
  budget.request(12 * generatorCount);
  const values = new Array<Pairs>(generatorCount).fill(NO_PAIRS);
  for (const [column, g] of primaries.entries()) values[g] = [column, 1];
  const usesLeft = occurrences.slice();
  const sum = new Sum(primaries.length, budget);
  const rows = new DistinctRows();
  for (let k = 0; k < order.length; k++) {
    const r = order[k];
    const defined = defines[r];
    const factor = defined >= 0 && (defined & 1) === 0 ? -1 : exponents[r];
    for (let at = starts[r]; at < starts[r + 1]; at++) {
      const g = letters[at] >> 1;
      sum.add(values[g], letters[at] & 1 ? negate(factor) : factor);
      if (--usesLeft[g] === 0) values[g] = NO_PAIRS;
    }
    const pairs = sum.take(defined < 0);
    if (defined < 0) rows.add(pairs);
    else if (usesLeft[defined >> 1] > 0) values[defined >> 1] = pairs;
  }
  return rows.list;
}

/** A vector that is being added up. Only the columns in `touched` can be nonzero. */
class Sum {
  private readonly entries: Integer[];
  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;
  private count = 0;
  private readonly budget: Budget;

  constructor(columnCount: number, budget: Budget) {
    this.touched = budget.int32Array(columnCount);
    this.isTouched = new Uint8Array(columnCount);
    this.entries = new Array<Integer>(columnCount).fill(0);
    this.budget = budget;
  }

  add(pairs: Pairs, factor: Integer): void {
    const { entries, isTouched, touched } = this;
    let { count } = this;
    let work = 2 + pairs.length;
    for (let k = 0; k < pairs.length; k += 2) {
      const column = pairs[k] as number;
      const entry = addProduct(entries[column], factor, pairs[k + 1]);
      entries[column] = entry;
      if (typeof entry !== 'number') work += 30;
      if (isTouched[column] === 0) touched[count++] = column;
      isTouched[column] = 1;
    }
    this.count = count;
    this.budget.spend(work);
  }

  /** The sum, which starts again from zero. */
  take(isSorted: boolean): Pairs {
    const { entries, isTouched, touched } = this;
    let nonzero = 0;
    for (let k = 0; k < this.count; k++) {
      isTouched[touched[k]] = 0;
      if (entries[touched[k]] !== 0) touched[nonzero++] = touched[k];
    }
    this.count = 0;
    if (nonzero === 0) return NO_PAIRS;
    if (isSorted && nonzero > 1) touched.subarray(0, nonzero).sort();
    const pairs = new Array<Integer>(2 * nonzero);
    for (let k = 0; k < nonzero; k++) {
      pairs[2 * k] = touched[k];
      pairs[2 * k + 1] = entries[touched[k]];
      entries[touched[k]] = 0;
    }
    return pairs;
  }
}

/** Nonzero rows, each with a positive first entry. A row that equals the last one with its hash is left out. */
class DistinctRows {
  readonly list: SparseVector[] = [];
  private readonly byHash = new Map<number, SparseVector>();

  add(pairs: Pairs): void {
    if (pairs.length === 0) return;
    const indices: number[] = [];
    const values: Integer[] = [];
    let hash = 0;
    for (let k = 0; k < pairs.length; k += 2) {
      const value = pairs[1] < 0 ? negate(pairs[k + 1]) : pairs[k + 1];
      const low = typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
      hash = Math.imul(Math.imul(hash, 0x9e3779b1) + (pairs[k] as number) + 1, 0x85ebca6b) + low;
      indices.push(pairs[k] as number);
      values.push(value);
    }
    // A map holds no more than 2²⁴ keys.
    hash = Math.imul(hash, 0x9e3779b1) >>> 9;
    const known = this.byHash.get(hash);
    const isRepeat =
      known?.indices.length === indices.length &&
      indices.every((column, k) => known.indices[k] === column && known.values[k] === values[k]);
    if (isRepeat) return;
    const row = { indices, values };
    this.byHash.set(hash, row);
    this.list.push(row);
  }
}
