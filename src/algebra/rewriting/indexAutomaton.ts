import { AutomatonBuilder } from '../automata/automaton.ts';
import { countWords, type Lasso } from '../automata/countWords.ts';
import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { lookUpCost } from '../collections/lookUpCost.ts';
import type { Integer } from '../integers/integer.ts';

/**
 * Finds left-hand sides in a word, a letter at a time (Aho and Corasick). A state is a proper prefix of some
 * left-hand side, and stands for the longest such suffix of what has been read. It is the offset of a row of
 * `table`: a transition for each letter, then the slots named below. A transition ~r completes left-hand side r.
 *
 * A left-hand side that contains another is never completed, since the other is found first.
 */
export class IndexAutomaton {
  readonly table: Int32Array;
  readonly letterCount: number;
  readonly width: number;
  /** Slots: the length of the prefix, its longest proper suffix that is a state, and its parent. */
  readonly depthSlot: number;
  readonly suffixSlot: number;
  readonly parentSlot: number;
  /** A slot that starts as 0, for the use of whoever reads words. */
  readonly shortcutSlot: number;
  /** The number of rows. */
  readonly size: number;
  /** For each left-hand side, the state before its last letter; -1 where it contains another. */
  readonly lastStates: Int32Array;

  /** `space` is the table of an automaton that is no longer needed. */
  constructor(letterCount: number, lefts: readonly (readonly number[])[], budget: Budget, space?: Int32Array) {
    const width = letterCount + 4;
    [this.letterCount, this.width] = [letterCount, width];
    [this.depthSlot, this.suffixSlot, this.parentSlot] = [letterCount, letterCount + 1, letterCount + 2];
    this.shortcutSlot = letterCount + 3;
    let table = space ?? budget.int32Array(64 * width);
    table.fill(0, 0, width);
    let top = width;
    this.lastStates = new Int32Array(lefts.length);
    for (let r = 0; r < lefts.length; r++) {
      const left = lefts[r];
      while (top + left.length * width > table.length) table = doubled(table, budget);
      let state = 0;
      for (let i = 0; i < left.length - 1 && state >= 0; i++) {
        if (table[state + left[i]] === 0) {
          for (let x = 0; x < width; x++) table[top + x] = 0;
          table[top + this.depthSlot] = i + 1;
          table[top + this.suffixSlot] = -1;
          table[top + this.parentSlot] = state;
          table[state + left[i]] = top;
          top += width;
        }
        state = table[state + left[i]];
      }
      if (state >= 0 && table[state + left[left.length - 1]] >= 0) table[state + left[left.length - 1]] = ~r;
      this.lastStates[r] = state;
      budget.spend(2 * left.length);
    }
    this.table = table;
    this.size = top / width;
    this.link(budget);
    for (let r = 0; r < lefts.length; r++) {
      const state = this.lastStates[r];
      const isReached = state >= 0 && table[state + this.suffixSlot] >= 0;
      if (!isReached || table[state + lefts[r][lefts[r].length - 1]] !== ~r) this.lastStates[r] = -1;
    }
  }

  /** The number of words that contain no left-hand side or, where they are infinitely many, a word that can be pumped. */
  countWords(budget: Budget): Integer | Lasso {
    const { table, width, letterCount } = this;
    const irreducibles = new AutomatonBuilder(budget);
    for (let row = 0; row < this.size * width; row += width) {
      for (let x = 0; x < letterCount; x++) if (table[row + x] >= 0) irreducibles.addEdge(x, table[row + x] / width);
      irreducibles.endState();
    }
    return countWords(irreducibles, budget);
  }

  /** Fills in the transitions that leave the tree of prefixes, breadth first. */
  private link(budget: Budget): void {
    const { table, letterCount, suffixSlot } = this;
    const queue = new Int32Array(this.size);
    const cost = letterCount + 4 * lookUpCost(this.size * this.width);
    let end = 1;
    for (let next = 0; next < end; next++) {
      const state = queue[next];
      const suffix = table[state + suffixSlot];
      for (let x = 0; x < letterCount; x++) {
        const child = table[state + x];
        const fallback = state === 0 ? 0 : table[suffix + x];
        if (child === 0 || fallback < 0) table[state + x] = fallback;
        else if (child > 0) {
          table[child + suffixSlot] = fallback;
          queue[end++] = child;
        }
      }
      budget.spend(cost);
    }
  }
}
