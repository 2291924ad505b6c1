import { type Automaton, follow, visitAll } from '../automata/automaton.ts';
import { countWords } from '../automata/countWords.ts';
import { PairLabels, partnerOf } from '../automata/relations.ts';
import type { Budget } from '../budget.ts';
import { abs, type Integer } from '../integers/integer.ts';
import type { Steps } from '../turns/steps.ts';
import { type Letters, wordOfLetters } from '../words/letters.ts';
import { checkSpeltLength } from '../words/reduce.ts';
import { substitute, type Word } from '../words/word.ts';
import type { GeneratingSet } from './generatingSet.ts';
import type { Multipliers } from './multipliers.ts';
import { invertRanks, type RankedGroup } from './rankedGroup.ts';

/** An element w has infinite order if c⁻¹·wⁿ·c is a word, not empty, all of whose powers are accepted. */
export interface InfiniteOrder {
  readonly power: number;
  readonly conjugator: Letters;
  readonly loop: Letters;
}

/**
 * A shortlex automatic structure whose axioms have been verified. It takes words in the generators that were given,
 * and returns letters of its own generating set, which `toGiven` writes in those again.
 */
export class AutomaticStructure {
  readonly generatingSet: GeneratingSet;
  /** Minimal. It reads ranks, and accepts the least word of each element. */
  readonly acceptor: Automaton;
  readonly group: RankedGroup;
  private readonly multipliers: Multipliers;
  private readonly pairs: PairLabels;
  private readonly budget: Budget;

  constructor(
    generatingSet: GeneratingSet,
    group: RankedGroup,
    acceptor: Automaton,
    multipliers: Multipliers,
    budget: Budget,
  ) {
    this.generatingSet = generatingSet;
    this.group = group;
    this.acceptor = acceptor;
    this.multipliers = multipliers;
    this.pairs = new PairLabels(group.inverses.length);
    this.budget = budget;
  }

  /** The order of the group or, where it is infinite, words such that every prefix·loopⁿ is a normal form. */
  size(): Integer | { readonly prefix: Letters; readonly loop: Letters } {
    const count = countWords(this.acceptor, this.budget);
    return typeof count === 'object'
      ? { prefix: this.toLetters(count.prefix), loop: this.toLetters(count.loop) }
      : count;
  }

  /** The number of elements p⁻¹·q, for equally long prefixes p and q of normal forms that differ by a letter at most. */
  *wordDifferenceCount(): Steps<number> {
    const elements = new Set<string>();
    for (const word of this.multipliers.differences)
      for (const ranks of [word, invertRanks(word, this.group)]) elements.add((yield* this.times([], ranks)).join());
    return elements.size;
  }

  /** The least word that is equal to this one. */
  *normalForm(word: Word): Steps<Letters> {
    return this.toLetters(yield* this.ranksOf(word));
  }

  /**
   * The order of an element, or a proof that it is infinite. It always ends in a hyperbolic group; elsewhere it may
   * not, as for a·b in <a,b | [a,b]>, whose powers have the normal forms aⁿ·bⁿ.
   */
  *orderOf(word: Word): Steps<number | InfiniteOrder> {
    const element = yield* this.ranksOf(word);
    let power: readonly number[] = element;
    for (let n = 1; power.length > 0; n++) {
      if ((n & (n - 1)) === 0) {
        // Far from its ends, the normal form of a high power repeats a conjugate of a low one.
        const conjugator = n === 1 ? [] : power.slice(0, power.length >> 1);
        const conjugate = yield* this.times([], invertRanks(conjugator, this.group).concat(element, conjugator));
        let loop = conjugate;
        for (let k = 1; k <= n && loop.length > 0; k++) {
          if (this.acceptsAllPowers(loop))
            return { power: k, conjugator: this.toLetters(conjugator), loop: this.toLetters(loop) };
          loop = yield* this.times(loop, conjugate);
        }
      }
      power = yield* this.times(power, element);
      if (power.length === 0) return n + 1;
    }
    return 1;
  }

  toGiven(letters: Letters): Word {
    return substitute(wordOfLetters(letters), (g) => this.generatingSet.inGiven[g]);
  }

  private toLetters(ranks: readonly number[]): Letters {
    return ranks.map((rank) => this.group.letters[rank]);
  }

  private acceptsAllPowers(word: readonly number[]): boolean {
    const seen = new Set<number>();
    let state = 0;
    while (state >= 0 && seen.size < seen.add(state).size) {
      for (let i = 0; i < word.length && state >= 0; i++) state = follow(this.acceptor, state, word[i]);
      this.budget.spend(10 + 4 * word.length);
    }
    return state >= 0;
  }

  private *ranksOf(word: Word): Steps<readonly number[]> {
    return yield* this.evaluate(substitute(word, (g) => this.generatingSet.ofGiven[g]));
  }

  /** Powers are taken by squaring, so a huge one may still come out short. */
  private *evaluate(word: Word): Steps<readonly number[]> {
    switch (word.kind) {
      case 'syllable':
        return yield* this.raise([this.group.ranks[2 * word.generator]], word.exponent);
      case 'power':
        return yield* this.raise(yield* this.evaluate(word.base), word.exponent);
      case 'product': {
        const parts: (readonly number[])[] = [];
        for (const factor of word.factors) parts.push(yield* this.evaluate(factor));
        checkSpeltLength(parts.reduce((sum, { length }) => sum + length, 0));
        return yield* this.times([], parts.flat());
      }
      default: {
        const x = yield* this.evaluate(word.kind === 'conjugate' ? word.base : word.left);
        const y = yield* this.evaluate(word.kind === 'conjugate' ? word.by : word.right);
        const first = word.kind === 'conjugate' ? [] : invertRanks(x, this.group);
        return yield* this.times([], first.concat(invertRanks(y, this.group), x, y));
      }
    }
  }

  /** Not by `powerBySquaring`, whose products cannot pause. */
  private *raise(word: readonly number[], exponent: Integer): Steps<readonly number[]> {
    const base = exponent < 0 ? invertRanks(word, this.group) : word;
    let result: readonly number[] = [];
    for (const digit of abs(exponent).toString(2))
      result = yield* this.times(result, digit === '1' ? result.concat(base) : result);
    return result;
  }

  /**
   * The normal form of u·v, for a normal form u. Each letter of v costs at most the length of the word so far, since
   * the multiplier reads longer and longer ends of it, each four times the last, until one has a partner.
   */
  private *times(u: readonly number[], v: readonly number[]): Steps<readonly number[]> {
    const { pairs, budget } = this;
    const { relations } = this.multipliers;
    checkSpeltLength(u.length + v.length);
    budget.request(16 * (u.length + v.length));
    const word: number[] = [];
    /** The state after each prefix of the word, paired with itself. */
    const states = [0];
    const append = (x: number) => {
      const state = follow(relations, states[word.length], pairs.of(x, x));
      if (state >= 0) states[word.push(x)] = state;
      budget.spend(8);
      return state >= 0;
    };
    const multiply = (x: number) => {
      if (append(x)) return;
      for (let length = 2; ; length *= 4) {
        const start = Math.max(0, word.length - length);
        const end = partnerOf(relations, x, word.slice(start), states[start], pairs, budget);
        if (!end && start === 0) throw new Error('A verified multiplier lacks a product.');
        if (!end) continue;
        word.length = start;
        for (const y of end) append(y);
        return;
      }
    };
    for (const x of u) append(x);
    yield* visitAll(
      () => v.length,
      (i) => multiply(v[i]),
      budget,
    );
    return word;
  }
}
