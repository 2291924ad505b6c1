import type { Budget } from '../budget.ts';
import { IndexAutomaton } from '../rewriting/indexAutomaton.ts';
import { type Letters, syllableOf } from '../words/letters.ts';
import { append } from '../words/reduce.ts';
import type { Syllable } from '../words/word.ts';
import { type Move, move, type SpeltClaim } from './claim.ts';

/** A word rewritten: `rules[i]` was applied after the first `places[i]` letters. */
export interface Rewriting {
  readonly from: Letters;
  readonly to: Letters;
  readonly rules: readonly SpeltClaim[];
  readonly places: readonly number[];
  /** The sum of the rules' lengths. */
  readonly length: number;
}

/** A fixed list of rules, which tells how it rewrites a word. Rules of length 0 are a group's free cancellations. */
export class LoggedRules {
  readonly rules: readonly SpeltClaim[];
  readonly automaton: IndexAutomaton;
  private readonly budget: Budget;

  constructor(letterCount: number, rules: readonly SpeltClaim[], budget: Budget) {
    const lefts = rules.map(({ left }) => left);
    this.rules = rules;
    this.automaton = new IndexAutomaton(letterCount, lefts, budget);
    this.budget = budget;
  }

  /** Whether no other rule applies to the left-hand side of this one. */
  isInUse(index: number): boolean {
    return this.automaton.lastStates[index] >= 0;
  }

  /** Stops short once it has read `patience` letters beyond those of the word. */
  rewrite(from: Letters, patience: number): Rewriting {
    const { table } = this.automaton;
    const unread = from.toReversed();
    const to: number[] = [];
    const states = [0];
    const rules: SpeltClaim[] = [];
    const places: number[] = [];
    let length = 0;
    let extra = 0;
    while (unread.length > 0 && extra <= patience) {
      const letter = unread.pop() as number;
      const state = table[states[to.length] + letter];
      if (state >= 0) {
        states[to.push(letter)] = state;
        continue;
      }
      const rule = this.rules[~state];
      const { left, right } = rule;
      for (let i = left.length; i > 1; i--) to.pop();
      for (let i = right.length - 1; i >= 0; i--) unread.push(right[i]);
      rules.push(rule);
      places.push(to.length);
      length += rule.length;
      extra += right.length + 2;
    }
    while (unread.length > 0) to.push(unread.pop() as number);
    this.budget.spend(40 + 4 * (from.length + extra));
    return { from, to, rules, places, length };
  }
}

export function movesOf({ from, rules, places }: Pick<Rewriting, 'from' | 'rules' | 'places'>, budget: Budget): Move[] {
  const moves: Move[] = [];
  const read: number[] = [];
  const prefix: Syllable[] = [];
  const unread = from.toReversed();
  for (const [i, rule] of rules.entries()) {
    while (read.length < places[i] + rule.left.length) {
      read.push(unread.pop() as number);
      append(prefix, syllableOf(read[read.length - 1]));
    }
    while (read.length > places[i]) append(prefix, syllableOf((read.pop() as number) ^ 1));
    for (let k = rule.right.length - 1; k >= 0; k--) unread.push(rule.right[k]);
    budget.spend(30 + prefix.length + 10 * rule.left.length);
    if (rule.length > 0) moves.push(move(rule, prefix.slice()));
  }
  return moves;
}
