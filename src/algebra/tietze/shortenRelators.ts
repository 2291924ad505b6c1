/**
 * Substring shortening. Where more than half of a relator or its inverse, read round the circle, occurs
 * in another relator, the inverse of the rest may stand in its place.
 */
import type { Budget } from '../budget.ts';
import { appendLetter, invertLetters, type Letters, trimCyclically } from '../words/letters.ts';
import { cyclicPeriod } from '../words/root.ts';
import type { Move, Stretch } from './move.ts';

const WANDERING_STEPS = 8;

/**
 * Shortens each cyclically reduced relator by the shorter ones, as far as they go. A relator that does
 * not change is returned as the same array, one that falls away as an empty one.
 *
 * With `random`, it also wanders: an exact half is exchanged for the other half, which saves nothing but often
 * brings a longer match about. The moves are added to `log`.
 */
export function shortenRelators(
  relators: readonly Letters[],
  budget: Budget,
  random?: (bound: number) => number,
  log?: Move[],
): Letters[] {
  const result = [...relators];
  const order = [...relators.keys()].filter((i) => relators[i].length > 0);
  const index = new AnchorIndex(order.length, random ? 0 : 1, budget);
  for (const i of order.sort((a, b) => relators[a].length - relators[b].length)) {
    for (let idle = 0; idle < WANDERING_STEPS; ) {
      const found = index.matches(result[i]);
      if (found.length === 0) break;
      const saving = found.filter((match) => savingOf(match) > 0);
      const chosen = saving.length > 0 || !random ? saving : found.filter(() => random(2) === 0);
      const before = result[i].length;
      if (chosen.length > 0) {
        const stretches = disjoint(chosen, before);
        log?.push({ shortens: i, stretches });
        result[i] = replace(result[i], stretches);
      }
      idle = result[i].length < before ? 0 : idle + 1;
    }
    if (result[i].length > 0) index.add(result[i], i);
  }
  return result;
}

interface Match extends Stretch {
  /** The other relator, or its inverse. */
  readonly relator: Letters;
}

const savingOf = (match: Match) => 2 * match.length - match.relator.length;

/** The matches in a word of n letters that save most, as far as they do not overlap, in order. */
function disjoint(matches: Match[], n: number): Match[] {
  const taken = new Uint8Array(n);
  const chosen: Match[] = [];
  for (const match of matches.sort((a, b) => savingOf(b) - savingOf(a))) {
    let free = 0;
    while (free < match.length && !taken[(match.start + free) % n]) free++;
    if (free < match.length) continue;
    for (let k = 0; k < match.length; k++) taken[(match.start + k) % n] = 1;
    chosen.push(match);
  }
  return chosen.sort((a, b) => a.start - b.start);
}

function replace(word: Letters, chosen: readonly Match[]): Letters {
  const n = word.length;
  const result: number[] = [];
  for (const [i, { start, length, relator, from }] of chosen.entries()) {
    for (let k = relator.length - 1; k >= length; k--) appendLetter(result, relator[(from + k) % relator.length] ^ 1);
    const next = i + 1 < chosen.length ? chosen[i + 1].start : chosen[0].start + n;
    for (let k = start + length; k < next; k++) appendLetter(result, word[k % n]);
  }
  return trimCyclically(result);
}

const BASE = 0x9e3779b1 | 0;

/**
 * Finds matches by hashing (Karp and Rabin). A relator is entered by a few anchors, substrings whose size
 * is a power of two, so placed that each substring that is long enough to match contains one.
 */
class AnchorIndex {
  /** BASE to the power of each anchor size in use. */
  private readonly shifts = new Map<number, number>();
  /** Chains of anchors by hash; anchor 0 ends them. */
  private readonly heads: Int32Array;
  private readonly next = [0];
  private readonly hashes = [0];
  private readonly relators: Letters[] = [[]];
  private readonly positions = [0];
  /** Twice the relator's number, plus 1 for its inverse. */
  private readonly sides = [0];
  /** The hash of each prefix of the word in hand, written twice over. */
  private prefixes: Int32Array = new Int32Array(0);
  private readonly leastSaving: number;
  private readonly budget: Budget;

  constructor(relatorCount: number, leastSaving: 0 | 1, budget: Budget) {
    this.leastSaving = leastSaving;
    this.heads = budget.int32Array(2 ** Math.ceil(Math.log2(16 * relatorCount + 1024)));
    this.budget = budget;
  }

  add(relator: Letters, number: number): void {
    const needed = (relator.length + this.leastSaving + 1) >> 1;
    const size = 2 ** Math.floor(Math.log2(needed <= 4 ? needed : 0.8 * needed));
    let shift = BASE;
    for (let power = 1; power < size; power *= 2) shift = Math.imul(shift, shift);
    this.shifts.set(size, shift);

    const period = cyclicPeriod(relator.length, (i, j) => relator[i] === relator[j]);
    for (const side of [relator, invertLetters(relator)]) {
      const prefixes = this.hashPrefixes(side);
      for (let position = 0; position < period; position += needed - size + 1) {
        const hash = (prefixes[position + size] - Math.imul(prefixes[position], shift)) | 0;
        const slot = this.slotOf(hash);
        this.next.push(this.heads[slot]);
        this.heads[slot] = this.hashes.push(hash) - 1;
        this.relators.push(side);
        this.positions.push(position);
        this.sides.push(2 * number + (side === relator ? 0 : 1));
      }
    }
  }

  matches(word: Letters): Match[] {
    const { heads, next, hashes } = this;
    const prefixes = this.hashPrefixes(word);
    const found: Match[] = [];
    for (const [size, shift] of this.shifts) {
      if (size > word.length) continue;
      this.budget.spendAhead(4 * word.length);
      for (let at = 0; at < word.length; at++) {
        const hash = (prefixes[at + size] - Math.imul(prefixes[at], shift)) | 0;
        for (let anchor = heads[this.slotOf(hash)]; anchor !== 0; anchor = next[anchor]) {
          if (hashes[anchor] === hash) this.extend(word, at, anchor, found);
        }
      }
    }
    return found;
  }

  private extend(word: Letters, at: number, anchor: number, found: Match[]): void {
    const relator = this.relators[anchor];
    const n = word.length;
    const m = relator.length;
    const most = Math.min(n, m);
    let start = at;
    let from = this.positions[anchor];
    let length = 0;
    for (let i = start, j = from; length < most && word[i] === relator[j]; length++) {
      if (++i === n) i = 0;
      if (++j === m) j = 0;
    }
    for (; length < most; length++) {
      const i = (start || n) - 1;
      const j = (from || m) - 1;
      if (word[i] !== relator[j]) break;
      start = i;
      from = j;
    }
    this.budget.spendAhead(length);
    const side = this.sides[anchor];
    if (2 * length - m >= this.leastSaving)
      found.push({ start, length, other: side >> 1, isInverse: side % 2 === 1, from, relator });
  }

  private hashPrefixes(word: Letters): Int32Array {
    const n = word.length;
    if (this.prefixes.length <= 2 * n) this.prefixes = this.budget.int32Array(4 * n + 1);
    const { prefixes } = this;
    for (let i = 0; i < 2 * n; i++) prefixes[i + 1] = Math.imul(prefixes[i], BASE) + word[i < n ? i : i - n] + 1;
    return prefixes;
  }

  private slotOf(hash: number): number {
    const mixed = Math.imul(hash, 0x85ebca6b);
    return (mixed ^ (mixed >>> 15)) & (this.heads.length - 1);
  }
}
