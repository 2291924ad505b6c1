import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { Equation, Letters } from '../words/letters.ts';
import type { IndexAutomaton } from './indexAutomaton.ts';
import type { Ordering } from './orderings.ts';
import { copyOf, Rewriter, STEPS_AT_ONCE } from './rewriter.ts';

export const sizeOf = ([u, v]: Equation) => u.length + v.length;

export interface Rule {
  readonly left: readonly number[];
  /** Less than `left`. */
  right: readonly number[];
  /** The round in which its overlaps were found; 0 while they have not been. */
  round: number;
}

/**
 * Rewriting rules on the letters 0, 1, … Those that were there at the last `tidy` are in an index automaton.
 * Later ones are found through a tree of their reversed left-hand sides, which is slower but can grow.
 */
export class RuleSet {
  /** As the automaton numbers them. Those that contain another left-hand side are no longer in use. */
  indexed: Rule[] = [];
  recent: Rule[] = [];
  readonly rewriter: Rewriter;
  /** Where rewriting can lengthen words, an equation that grows past this many letters is put off. */
  maxSize = Number.POSITIVE_INFINITY;
  /** And so is one that takes more than this many steps to rewrite. */
  maxSteps = Number.POSITIVE_INFINITY;
  readonly postponed: Equation[] = [];
  readonly letterCount: number;
  /** Of each letter, else -1. */
  private readonly inverses: Int32Array;
  private readonly ordering: Ordering;
  private readonly budget: Budget;

  constructor(inverses: Int32Array, ordering: Ordering, budget: Budget) {
    const letterCount = inverses.length;
    this.inverses = inverses;
    this.letterCount = letterCount;
    this.ordering = ordering;
    this.budget = budget;
    this.rewriter = new Rewriter(letterCount, budget);
  }

  get automaton(): IndexAutomaton {
    return this.rewriter.automaton;
  }

  get rules(): Rule[] {
    return this.indexed.filter((_, r) => this.automaton.lastStates[r] >= 0).concat(this.recent);
  }

  /**
   * Adds as rules those of the equations whose sides do not rewrite to one word, the shortest first. A letter
   * with an inverse is at once moved from either end of a new rule to its other side: on the Fibonacci group
   * F(2,7) that is 17 times faster than leaving it to the overlaps.
   */
  *add(equations: Equation[]): Steps<void> {
    this.budget.spendAhead(50 * equations.length);
    const pending = equations.sort((e, f) => sizeOf(e) - sizeOf(f)).reverse();
    while (pending.length > 0) {
      const slow = this.addQuickOnes(pending);
      if (slow) {
        const known = this.recent.length;
        const [u, v] = [yield* this.rewriteSlowly(slow[0]), yield* this.rewriteSlowly(slow[1])];
        // Others may add rules during a pause, and the tree can only take a left-hand side to which none applies.
        if (u && v && this.recent.length > known) pending.push([u, v]);
        else this.orient(slow, u, v, pending);
      }
      if (this.budget.isTurnOver) yield;
    }
  }

  /** Indexes all rules, and rewrites each by the others. The system is reduced once this leaves no recent rule. */
  *tidy(rules = this.rules): Steps<void> {
    this.budget.spendAhead(40 * rules.length);
    // Others may read these rules if this is broken off.
    [this.indexed, this.recent] = [[], []];
    this.rewriter.index(rules);
    this.indexed = rules;
    const displaced: Equation[] = [];
    const overgrown = new Set<Rule>();
    for (let r = 0; r < rules.length; r++) {
      const rule = rules[r];
      if (this.automaton.lastStates[r] < 0) displaced.push([rule.left, rule.right]);
      else if (this.rewriter.isReducible(rule.right)) {
        const right = this.rewriteQuickly(rule.right) ?? (yield* this.rewriteSlowly(rule.right));
        if (right && right.length <= this.maxSize) {
          rule.right = right;
          this.rewriter.store(r, rule);
        } else overgrown.add(rule);
      }
      if (this.budget.isTurnOver) yield;
    }
    for (const { left, right } of overgrown) this.postponed.push([left, right]);
    if (overgrown.size === 0) yield* this.add(displaced);
    else yield* this.tidy(rules.filter((rule) => !overgrown.has(rule)).concat(this.recent));
  }

  /** Tidies until no rule can be rewritten by the others. */
  *interreduce(): Steps<void> {
    while (this.recent.length > 0) yield* this.tidy();
  }

  /** The word with rules applied until none does. */
  rewrite(word: readonly number[]): number[] {
    const length = this.rewriter.rewriteProduct(word, word.length, word, word.length, Number.POSITIVE_INFINITY);
    return copyOf(this.rewriter.result, length);
  }

  /** Takes equations off the stack until the turn is over, or one takes long to rewrite; that one is returned. */
  private addQuickOnes(pending: Equation[]): Equation | undefined {
    for (let next = pending.pop(); next; next = this.budget.isTurnOver ? undefined : pending.pop()) {
      const u = this.rewriteQuickly(next[0]);
      const v = u && this.rewriteQuickly(next[1]);
      if (!v) return next;
      this.orient(next, u, v, pending);
    }
    return undefined;
  }

  /** Makes a rule of an equation whose sides have been rewritten to u and v, or else puts it off. */
  private orient(equation: Equation, u: Letters | undefined, v: Letters | undefined, pending: Equation[]): void {
    const order = u && v ? this.ordering(u, v) : 1;
    if (order === 0) return;
    if (!u || !v || u.length + v.length > this.maxSize) {
      this.postponed.push(equation);
      return;
    }
    const [left, right] = order > 0 ? [u, v] : [v, u];
    const [first, last] = [this.inverses[left[0]], this.inverses[left[left.length - 1]]];
    const rule = { left, right, round: 0 };
    this.recent.push(rule);
    this.rewriter.add(rule);
    if (first >= 0) pending.push([left.slice(1), withLetter(right, first, 0)]);
    if (last >= 0) pending.push([left.slice(0, -1), withLetter(right, last, right.length)]);
  }

  private rewriteQuickly(word: Letters): Letters | undefined {
    const length = this.rewriter.rewriteProduct(word, word.length, word, word.length);
    this.budget.spend(30 + 2 * length);
    if (length < 0) return undefined;
    const { result } = this.rewriter;
    let same = 0;
    if (length === word.length) while (same < length && result[same] === word[same]) same++;
    return same === word.length ? word : copyOf(result, length);
  }

  /** Rewrites with pauses, after each of which it reads on from the word reached. Undefined past `maxSteps`. */
  private *rewriteSlowly(given: readonly number[]): Steps<Letters | undefined> {
    for (let word = given, steps = 0; steps <= this.maxSteps; steps += STEPS_AT_ONCE + 4 * word.length) {
      const rewritten = this.rewriteQuickly(word);
      if (rewritten) return rewritten;
      word = this.rewriter.wordReached();
      this.budget.spend(4 * word.length);
      if (this.budget.isTurnOver) yield;
    }
    return undefined;
  }
}

/** The engine's `concat` takes several times as long. */
function withLetter(word: Letters, letter: number, position: number): Letters {
  const longer = new Array<number>(word.length + 1);
  for (let i = 0; i < word.length; i++) longer[i < position ? i : i + 1] = word[i];
  longer[position] = letter;
  return longer;
}
