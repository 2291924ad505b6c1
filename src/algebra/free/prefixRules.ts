import type { Budget } from '../budget.ts';
import { abs, add, compare, floorQuotient, type Integer, multiply, subtract } from '../integers/integer.ts';
import { letterOf } from '../words/letters.ts';
import { append, invert, lengthOf, type ReducedWord, raiseWord, reduceCyclically } from '../words/reduce.ts';
import type { Syllable } from '../words/word.ts';

/** A member of a system, or its inverse. */
export interface Rule {
  readonly member: number;
  readonly sign: 1 | -1;
  readonly word: ReducedWord;
  readonly inverse: ReducedWord;
  readonly length: Integer;
  /** How many of its first letters no other word of the system may begin with. */
  readonly isolated: Integer;
}

/** A word that is being multiplied on the left: its syllables from last to first. */
export class Stack {
  readonly syllables: Syllable[];
  length: Integer;

  constructor(word: ReducedWord) {
    this.syllables = word.toReversed();
    this.length = lengthOf(word);
  }

  get word(): ReducedWord {
    return this.syllables.toReversed();
  }

  prepend(word: ReducedWord): void {
    const { syllables } = this;
    for (let i = word.length - 1; i >= 0; i--) {
      const top = syllables.at(-1);
      const old = top?.generator === word[i].generator ? top.exponent : 0;
      this.length = add(this.length, subtract(abs(add(old, word[i].exponent)), abs(old)));
      append(syllables, word[i]);
    }
  }
}

/**
 * The words of a system and their inverses, in dictionary order, as rules for Nielsen's moves. A word that
 * begins with more than half of a rule is shortened by cancelling that rule. Where a rule has even length,
 * the greater of its two halves counts too, and is exchanged for the lesser.
 *
 * No rule begins with the isolated letters of another, which is to say that the system is Nielsen-reduced.
 * The only rule that can apply to a word is therefore one of its two neighbours in the order.
 */
export class PrefixRules {
  private readonly rules: Rule[] = [];
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** The rule with whose isolated letters the word begins. */
  find(stack: Stack): Rule | undefined {
    const place = this.placeOf(stack);
    return this.rules
      .slice(Math.max(place - 1, 0), place + 1)
      .find((rule) => this.compare(stack, rule.word).shared >= rule.isolated);
  }

  /** Cancels as high a power of the rule as goes, and returns its exponent. */
  cancel(stack: Stack, rule: Rule): Integer {
    stack.prepend(rule.inverse);
    this.budget.spend(8 * rule.word.length);
    if (this.compare(stack, rule.word).shared < rule.isolated) return 1;
    // With rule = c⁻¹·xⁿ·c, a long run of x is divided and not counted down.
    const { core, conjugator } = reduceCyclically(rule.word);
    const run = stack.syllables.at(-1 - conjugator.length);
    if (core.length !== 1 || run?.generator !== core[0].generator) return 1;
    const count = floorQuotient(abs(run.exponent), abs(core[0].exponent));
    if (count === 0 || run.exponent < 0 !== core[0].exponent < 0) return 1;
    stack.prepend(raiseWord(rule.inverse, count, this.budget));
    return add(count, 1);
  }

  /** Adds a member to which no rule applies. Returns the members to which it applies, which are taken out. */
  insert(member: number, word: ReducedWord): number[] {
    const inverse = invert(word);
    const length = lengthOf(word);
    const half = floorQuotient(length, 2);
    const isGreater = this.compare(new Stack(word), inverse).order > 0;
    const displaced = new Set<number>();
    for (const sign of [1, -1] as const) {
      const isolated = multiply(half, 2) === length && isGreater === sign > 0 ? half : add(half, 1);
      const rule = {
        member,
        sign,
        word: sign > 0 ? word : inverse,
        inverse: sign > 0 ? inverse : word,
        length,
        isolated,
      };
      const stack = new Stack(rule.word);
      const place = this.placeOf(stack);
      for (const step of [1, -1]) {
        for (
          let i = step > 0 ? place : place - 1;
          this.rules[i] && this.compare(stack, this.rules[i].word).shared >= isolated;
          i += step
        ) {
          displaced.add(this.rules[i].member);
        }
      }
      this.rules.splice(place, 0, rule);
    }
    for (const other of displaced) this.remove(other);
    return [...displaced];
  }

  remove(member: number): void {
    for (const _ of [1, -1])
      this.rules.splice(
        this.rules.findIndex((rule) => rule.member === member),
        1,
      );
    this.budget.spend(this.rules.length);
  }

  /** The number of rules that come before a word. */
  private placeOf(stack: Stack): number {
    let low = 0;
    for (let high = this.rules.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.compare(stack, this.rules[middle].word).order > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Compares letter by letter: the sign of the first difference, and the number of letters before it. */
  private compare({ syllables }: Stack, word: ReducedWord): { order: number; shared: Integer } {
    const mine = (k: number) => (k < syllables.length ? syllables[syllables.length - 1 - k] : undefined);
    let shared: Integer = 0;
    for (let k = 0; ; k++) {
      const [a, b] = [mine(k), word.at(k)];
      this.budget.spend(4);
      if (!a || !b || firstLetter(a) !== firstLetter(b)) return { order: firstLetter(a) - firstLetter(b), shared };
      const [m, n] = [abs(a.exponent), abs(b.exponent)];
      shared = add(shared, compare(m, n) < 0 ? m : n);
      if (m < n) return { order: firstLetter(mine(k + 1)) - firstLetter(b), shared };
      if (m > n) return { order: firstLetter(a) - firstLetter(word.at(k + 1)), shared };
    }
  }
}

/** The end of a word comes before every letter. */
function firstLetter(first: Syllable | undefined): number {
  return first ? letterOf(first) : -1;
}
