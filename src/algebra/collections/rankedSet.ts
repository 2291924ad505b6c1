import type { Budget } from '../budget.ts';

/** A set of integers below a bound, at two bits for each, that tells a member's place in order (Jacobson's rank). */
export class RankedSet {
  /** Pairs: 32 bits of the set, and the number of members before them. */
  private readonly words: Int32Array;

  constructor(bound: number, budget: Budget) {
    this.words = budget.int32Array(2 * Math.ceil(bound / 32));
  }

  /** Returns 1 if it is new, else 0. */
  add(member: number): number {
    const at = 2 * (member >> 5);
    const before = this.words[at];
    this.words[at] = before | (1 << member);
    return (~before >>> member) & 1;
  }

  /** Comes after the last `add` and before the first `rank`. */
  seal(): void {
    const { words } = this;
    for (let at = 2; at < words.length; at += 2) words[at + 1] = words[at - 1] + countBits(words[at - 2]);
  }

  /** The number of smaller members. */
  rank(member: number): number {
    const at = 2 * (member >> 5);
    return this.words[at + 1] + countBits(this.words[at] & ~(-1 << member));
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
