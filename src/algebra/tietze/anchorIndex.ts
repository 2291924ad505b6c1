import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import type { Letters } from '../words/letters.ts';
import { cyclicPeriod } from '../words/root.ts';
import type { Stretch } from './move.ts';

export interface Match extends Stretch {
  /** The letters that are saved where the rest of the other relator takes the place of this stretch. */
  readonly saving: number;
}

const BASE = 0x9e3779b1 | 0;
/** The sizes of anchors, and BASE to the power of each. */
const SIZES = [1, 2, 3, ...Array.from({ length: 27 }, (_, k) => 4 << k)];
const SHIFTS = Int32Array.from(SIZES, raisedBase);
/** The fields of an anchor. Its side is twice the relator's number, plus 1 for the inverse. */
const [NEXT, HASH, SIDE, POSITION, FIELDS] = [0, 1, 2, 3, 4];
const [ANY, NEW] = [1, 2];
/** Eight marks for each chain, so that nine in ten of the substrings that are no anchor are seen to be none at once. */
const MARK_BITS = 3;

/**
 * Finds where half of a relator or more occurs in a cyclic word, by hashing (Karp and Rabin). A relator and its inverse are
 * entered by a few anchors: substrings so placed that each substring that is long enough to match contains one.
 *
 * `anchors` holds chains by hash, which begin in `heads` and end at 0. `marks` says, by more bits of the hash, whether
 * there is ANY anchor, and whether there is one of a NEW relator.
 */
export class AnchorIndex {
  private readonly relators: Letters[] = [];
  private anchors: Int32Array = new Int32Array(16 * FIELDS);
  private top = FIELDS;
  private heads: Int32Array = new Int32Array(0);
  private marks = new Uint8Array(0);
  private markShift = 0;
  /** A bit for each of the SIZES that has an anchor, and the same for new relators. */
  private levels = 0;
  private newLevels = 0;
  /** The hash of each prefix of the word in hand, read one and a half times round. */
  private prefixes: Int32Array = new Int32Array(16);
  private leastSaving = 1;
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** Empties it, to take so many relators. */
  reset(relatorCount: number, leastSaving: 0 | 1): void {
    const bits = Math.min(32 - Math.clz32(8 * relatorCount + 31), 24);
    if (this.heads.length < 1 << bits) {
      this.heads = this.budget.int32Array(1 << bits);
      this.budget.request(1 << (bits + MARK_BITS));
      this.marks = new Uint8Array(1 << (bits + MARK_BITS));
    }
    this.budget.spendAhead(1 << (bits - 2));
    this.heads.fill(0, 0, 1 << bits);
    this.marks.fill(0, 0, 1 << (bits + MARK_BITS));
    this.markShift = 32 - bits - MARK_BITS;
    this.top = FIELDS;
    this.levels = this.newLevels = 0;
    this.leastSaving = leastSaving;
  }

  add(relator: Letters, number: number, isNew: boolean): void {
    const needed = (relator.length + this.leastSaving + 1) >> 1;
    const level = needed <= 4 ? needed - 1 : 32 - Math.clz32(0.8 * needed);
    const size = SIZES[level];
    this.levels |= 1 << level;
    if (isNew) this.newLevels |= 1 << level;
    while (this.relators.length < number) this.relators.push(relator);
    this.relators[number] = relator;

    let period = 0;
    for (let inverse = 0; inverse < 2; inverse++) {
      const prefixes = this.hashPrefixes(relator, inverse, size);
      period ||= periodOf(relator, prefixes, level);
      for (let position = 0; position < period; position += needed - size + 1) {
        if (this.top === this.anchors.length) this.anchors = doubled(this.anchors, this.budget);
        const { anchors, heads, top } = this;
        const hash = (prefixes[position + size] - Math.imul(prefixes[position], SHIFTS[level])) | 0;
        const mark = hash >>> this.markShift;
        this.marks[mark] |= isNew ? ANY | NEW : ANY;
        anchors[top + NEXT] = heads[mark >> MARK_BITS];
        anchors[top + HASH] = hash;
        anchors[top + SIDE] = 2 * number + inverse;
        anchors[top + POSITION] = position;
        heads[mark >> MARK_BITS] = top;
        this.top += FIELDS;
      }
    }
  }

  /** A word that is not new need not be compared with the relators that are not new either. */
  matches(word: Letters, isNew: boolean): Match[] {
    const { anchors, heads, marks, markShift } = this;
    const n = word.length;
    const wanted = isNew ? ANY : NEW;
    const levels = isNew ? this.levels : this.newLevels;
    const found: Match[] = [];
    if (levels === 0) return found;
    const prefixes = this.hashPrefixes(word, 0, Math.min(n, SIZES[31 - Math.clz32(levels)]));
    for (let level = 0; levels >> level > 0 && SIZES[level] <= n; level++) {
      if (((levels >> level) & 1) === 0) continue;
      const size = SIZES[level];
      const shift = SHIFTS[level];
      this.budget.spendAhead(2 * n);
      for (let at = 0; at < n; at++) {
        const hash = (prefixes[at + size] - Math.imul(prefixes[at], shift)) | 0;
        const mark = hash >>> markShift;
        if ((marks[mark] & wanted) === 0) continue;
        for (let anchor = heads[mark >> MARK_BITS]; anchor !== 0; anchor = anchors[anchor + NEXT]) {
          if (anchors[anchor + HASH] === hash) this.extend(word, at, anchor, found);
        }
      }
    }
    return found;
  }

  private extend(word: Letters, at: number, anchor: number, found: Match[]): void {
    const side = this.anchors[anchor + SIDE];
    const relator = this.relators[side >> 1];
    const n = word.length;
    const m = relator.length;
    const most = Math.min(n, m);
    // Letter j of the inverse is the inverse of letter m - 1 - j, which is `last + (j ^ -1)`.
    const inverse = side & 1;
    const last = m * inverse;
    let start = at;
    let from = this.anchors[anchor + POSITION];
    let length = 0;
    for (let i = start, j = from; length < most && word[i] === (relator[last + (j ^ -inverse)] ^ inverse); length++) {
      if (++i === n) i = 0;
      if (++j === m) j = 0;
    }
    for (; length < most; length++) {
      const i = (start || n) - 1;
      const j = (from || m) - 1;
      if (word[i] !== (relator[last + (j ^ -inverse)] ^ inverse)) break;
      start = i;
      from = j;
    }
    this.budget.spendAhead(length + 4);
    const saving = 2 * length - m;
    if (saving >= this.leastSaving)
      found.push({ start, length, other: side >> 1, isInverse: inverse === 1, from, saving });
  }

  /** Of the word or its inverse, followed by its first `extra` letters. */
  private hashPrefixes(word: Letters, inverse: number, extra: number): Int32Array {
    const n = word.length;
    this.budget.spendAhead(n + 10);
    while (this.prefixes.length <= n + extra) this.prefixes = doubled(this.prefixes, this.budget);
    const { prefixes } = this;
    const last = n * inverse;
    let hash = 0;
    for (let i = 0; i < n; i++) prefixes[i + 1] = hash = step(hash, word[last + (i ^ -inverse)] ^ inverse);
    for (let i = 0; i < extra; i++) prefixes[n + i + 1] = hash = step(hash, word[last + (i ^ -inverse)] ^ inverse);
    return prefixes;
  }
}

/** The letter is multiplied too, so that the high bits of any hash are well mixed. */
function step(hash: number, letter: number): number {
  return Math.imul(hash + letter + 1, BASE);
}

function raisedBase(exponent: number): number {
  if (exponent === 0) return 1;
  const half = raisedBase(exponent >> 1);
  return Math.imul(Math.imul(half, half), exponent & 1 ? BASE : 1);
}

/** Most relators are seen to be no power by their first anchor, which does not recur. */
function periodOf(relator: Letters, prefixes: Int32Array, level: number): number {
  const size = SIZES[level];
  const shift = SHIFTS[level];
  for (let at = 1; 2 * at <= relator.length; at++) {
    if (((prefixes[at + size] - Math.imul(prefixes[at], shift)) | 0) === prefixes[size])
      return cyclicPeriod(relator.length, (i, j) => relator[i] === relator[j]);
  }
  return relator.length;
}
