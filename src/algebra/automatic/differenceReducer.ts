import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import type { Equation } from '../words/letters.ts';
import { GREATER, LESS, LETTER, NEXT, TARGET, USES, type WordDifferences } from './wordDifferences.ts';

/** The slots of an entry. */
const STATE = 0;
const LAST = 1;
const PARENT = 2;
const ENTRY = 3;

/**
 * Rewrites by all the rules u → v that a word-difference machine accepts, which are as a rule infinitely many.
 *
 * After each letter of the word, a level lists the states that some v reaches beside the prefix so far, in the order
 * of the least such v. An entry holds the state, the last letter of v, and the entry for the rest of v. The prefix
 * itself is the entry with state 0; any other way to that state is a rule, if it comes first or has been padded.
 */
export class DifferenceReducer {
  private entries: Int32Array = new Int32Array(64);
  private readonly levels = [0, ENTRY];
  /** For each state, unpadded and padded: the stamp of the last level that had it. */
  private stamps: Int32Array = new Int32Array(16);
  private stamp = 0;
  /** The letters after which the levels were built, and how many changes the machine had had by then. */
  private readonly read: number[] = [];
  private readCount = 0;
  private changes = 0;
  private readonly differences: WordDifferences;
  private readonly isNarrow: boolean;
  private readonly budget: Budget;

  /** A narrow one keeps to the edges that rules have taken, and is many times quicker. */
  constructor(differences: WordDifferences, isNarrow: boolean, budget: Budget) {
    this.isNarrow = isNarrow;
    this.entries[LAST] = -1;
    this.differences = differences;
    this.budget = budget;
  }

  /** An equal word to which no rule applies. */
  reduce(word: readonly number[]): number[] {
    const input = word.toReversed();
    const output: number[] = [];
    while (input.length > 0) {
      const letter = input.pop() as number;
      const found = this.advance(output.length, letter);
      output.push(letter);
      if (found >= 0) output.length = this.unwind(found, output.length, input);
    }
    return output;
  }

  reduces(word: readonly number[]): boolean {
    for (let i = 0; i < word.length; i++) if (this.advance(i, word[i]) >= 0) return true;
    return false;
  }

  /** A rule whose left-hand side is in the word and has no other inside it. Undefined where there is none. */
  ruleIn(word: readonly number[]): Equation | undefined {
    let rule: Equation | undefined;
    for (let start = 0, end = word.length, i = 0; i < end; i++) {
      const found = this.advance(i - start, word[i]);
      if (found < 0) continue;
      const right: number[] = [];
      start += this.unwind(found, i + 1 - start, right);
      end = i + 1;
      rule = [word.slice(start, end), right.reverse()];
      i = start++;
    }
    return rule;
  }

  /** Builds the level after this one. Returns the entry that ends a rule, else -1. */
  private advance(level: number, x: number): number {
    const { heads, links, width, pad, size, changes } = this.differences;
    const { isNarrow } = this;
    if (level === 0 && changes !== this.changes) [this.readCount, this.changes] = [0, changes];
    if (level < this.readCount && this.read[level] === x) return -1;
    const first = this.levels[level];
    const last = this.levels[level + 1];
    while (2 * size > this.stamps.length) this.stamps = doubled(this.stamps, this.budget);
    while (last + 2 * ENTRY * size > this.entries.length) this.entries = doubled(this.entries, this.budget);
    const { entries, stamps } = this;
    const stamp = ++this.stamp;
    let top = last;
    let found = -1;
    let work = 0;
    let standing = LESS;
    for (let entry = first; entry < last; entry += ENTRY) {
      const d = entries[entry + STATE];
      if (d === 0) standing = GREATER;
      const hasEnded = entries[entry + LAST] === pad;
      for (let link = heads[d * width + x]; link > 0; link = links[link + NEXT]) {
        work++;
        const y = links[link + LETTER];
        if (isNarrow && (links[link + USES] & (1 << (d === 0 && y < x ? LESS : standing))) === 0) continue;
        const e = links[link + TARGET];
        const key = y === pad ? 2 * e + 1 : 2 * e;
        if ((hasEnded && y !== pad) || stamps[key] === stamp) continue;
        stamps[key] = stamp;
        if (key === 1 || (key === 0 && found < 0 && (d !== 0 || y !== x))) found = top;
        entries[top + STATE] = e;
        entries[top + LAST] = y;
        entries[top + PARENT] = entry;
        top += ENTRY;
      }
    }
    this.levels[level + 2] = top;
    this.read[level] = x;
    this.readCount = found < 0 ? level + 1 : level;
    this.budget.spend(10 + 2 * work);
    return found;
  }

  /** Pushes the right-hand side of a rule, last letter first, and returns the level at which the rule begins. */
  private unwind(found: number, end: number, letters: number[]): number {
    const { entries } = this;
    let [entry, level] = [found, end];
    do {
      if (entries[entry + LAST] !== this.differences.pad) letters.push(entries[entry + LAST]);
      entry = entries[entry + PARENT];
      level--;
    } while (entries[entry + STATE] !== 0);
    return level;
  }
}
