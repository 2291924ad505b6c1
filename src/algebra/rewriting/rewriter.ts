import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { lookUpCost } from '../collections/lookUpCost.ts';
import { checkSpeltLength } from '../words/reduce.ts';
import { IndexAutomaton } from './indexAutomaton.ts';
import { ReversedTree } from './reversedTree.ts';

/** A word is rewritten for this many steps, beyond a few for each letter, before there is a chance to pause. */
export const STEPS_AT_ONCE = 20_000;

interface Sides {
  readonly left: readonly number[];
  readonly right: readonly number[];
}

/**
 * Applies rules, which it numbers 0, 1, … The first are found by an index automaton, and those that are added later by a
 * tree. A state of the automaton knows the last letters that were read, so it remembers how far they lead in the tree.
 */
export class Rewriter {
  automaton: IndexAutomaton;
  /** The letters that `rewriteProduct` left. */
  result: Int32Array = new Int32Array(64);
  private readonly tree: ReversedTree;
  private count = 0;
  /** From `starts[r]` on, `sides` has the lengths of the two sides of rule r, and its right-hand side backwards. */
  private starts: Int32Array = new Int32Array(16);
  private sides: Int32Array = new Int32Array(64);
  private sidesTop = 0;
  /** The letters still to be read, the last on top; and the state before each letter that has been read. */
  private input: Int32Array = new Int32Array(64);
  private history: Int32Array = new Int32Array(64);
  /** Where `rewriteProduct` was cut short: how many letters it had read, and how many were left. */
  private readCount = 0;
  private unreadCount = 0;
  /** The work of one step, which grows as the tables outgrow the processor's caches. */
  private stepCost = 2;
  private readonly noRules: IndexAutomaton;
  private readonly budget: Budget;

  constructor(letterCount: number, budget: Budget) {
    this.budget = budget;
    this.noRules = new IndexAutomaton(letterCount, [], budget);
    this.automaton = this.noRules;
    this.tree = new ReversedTree(letterCount, budget);
  }

  /** Begins again with these rules. It is left with none if this is broken off. */
  index(rules: readonly Sides[]): void {
    const { noRules, budget } = this;
    const space = this.automaton === noRules ? undefined : this.automaton.table;
    this.automaton = noRules;
    noRules.table[noRules.shortcutSlot] = 0;
    this.tree.clear();
    this.count = 0;
    this.sidesTop = 0;
    for (let r = 0; r < rules.length; r++) this.store(r, rules[r]);
    const lefts = rules.map(({ left }) => left);
    this.automaton = new IndexAutomaton(noRules.letterCount, lefts, budget, space);
    this.count = rules.length;
    this.stepCost = 2 * lookUpCost(this.automaton.size * this.automaton.width);
  }

  /** No rule may apply to its left-hand side. */
  add(rule: Sides): void {
    const r = this.count++;
    this.store(r, rule);
    this.tree.add(rule.left, r);
  }

  /** Sets the right-hand side of rule r. */
  store(r: number, { left, right }: Sides): void {
    if (r >= this.starts.length) this.starts = doubled(this.starts, this.budget);
    while (this.sidesTop + 2 + right.length > this.sides.length) this.sides = doubled(this.sides, this.budget);
    const { sides } = this;
    let top = this.sidesTop;
    this.starts[r] = top;
    sides[top++] = left.length;
    sides[top++] = right.length;
    for (let i = right.length - 1; i >= 0; i--) sides[top++] = right[i];
    this.sidesTop = top;
  }

  /**
   * Rewrites u before position `end` followed by v from position `start`, into `result`.
   * Returns its length, or -1 where that takes long.
   */
  rewriteProduct(
    u: readonly number[],
    end: number,
    v: readonly number[],
    start: number,
    maxSteps = STEPS_AT_ONCE + 4 * (end + v.length - start),
  ): number {
    const { starts, sides } = this;
    const { table, letterCount, depthSlot, shortcutSlot, lastStates } = this.automaton;
    const tree = this.tree.table;
    const hasTree = this.count > lastStates.length;
    this.reserve(end + v.length - start);
    let { input, result, history } = this;
    let pending = 0;
    for (let i = v.length - 1; i >= start; i--) input[pending++] = v[i];
    for (let i = end - 1; i >= 0; i--) input[pending++] = u[i];

    let length = 0;
    let state = 0;
    let work = 0;
    let charged = 0;
    while (pending > 0) {
      const letter = input[--pending];
      result[length] = letter;
      history[length++] = state;
      let found = table[state + letter];
      work++;
      if (found >= 0) {
        state = found;
        if (!hasTree) continue;
        found = table[state + shortcutSlot];
        if (tree[found + letterCount] < 0) found = 0;
        const first = length - table[state + depthSlot];
        for (let i = length - 1 - tree[found + letterCount]; i >= 0; i--) {
          found = tree[found + result[i]];
          if (found <= 0) break;
          if (i >= first) table[state + shortcutSlot] = found;
          work++;
        }
        if (found >= 0 && work - charged < 10_000) continue;
      }
      if (found < 0) {
        const at = starts[~found] + 2;
        const rightLength = sides[at - 1];
        length -= sides[at - 2];
        state = history[length];
        if (length + pending + rightLength >= input.length) {
          this.reserve(length + pending + rightLength);
          ({ input, result, history } = this);
        }
        for (let i = 0; i < rightLength; i++) input[pending++] = sides[at + i];
        if (work - charged < 10_000) continue;
      }
      this.budget.spend(this.stepCost * (work - charged));
      charged = work;
      if (found >= 0 || work <= maxSteps) continue;
      this.readCount = length;
      this.unreadCount = pending;
      return -1;
    }
    this.budget.spend(this.stepCost * (work - charged) + 10);
    return length;
  }

  /** The word that `rewriteProduct` had reached when it was cut short. */
  wordReached(): number[] {
    return copyOf(this.result, this.readCount).concat(copyOf(this.input, this.unreadCount).reverse());
  }

  /** Whether a rule of the automaton applies. */
  isReducible(word: readonly number[]): boolean {
    const { table } = this.automaton;
    let state = 0;
    for (let i = 0; i < word.length && state >= 0; i++) state = table[state + word[i]];
    this.budget.spend((this.stepCost >> 1) * word.length + 20);
    return state < 0;
  }

  private reserve(length: number): void {
    while (length >= this.input.length) {
      checkSpeltLength(length);
      [this.input, this.result, this.history] = [this.input, this.result, this.history].map((array) =>
        doubled(array, this.budget),
      );
    }
  }
}

export function copyOf(letters: Int32Array, length: number): number[] {
  // Pushing would leave room for half as many again, and for 16 at least.
  const word = new Array<number>(length);
  for (let i = 0; i < length; i++) word[i] = letters[i];
  return word;
}
