import type { Budget } from '../budget.ts';
import { type Integer, negate } from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { formatReduced, formatSyllable } from '../notation/format.ts';
import type { Presentation } from '../presentations/presentation.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import type { Equation } from '../words/letters.ts';
import { invertLetters, type Letters, spell, syllablesOf, totalLength } from '../words/letters.ts';
import { type ReducedWord, reduce } from '../words/reduce.ts';
import { evaluate, power, product, syllable, type Word } from '../words/word.ts';
import { groupEquations } from './groupEquations.ts';
import { KnuthBendix } from './knuthBendix.ts';
import type { OrderingName } from './orderings.ts';

/** Knuth-Bendix completion of a presentation, with its words translated to ranks and back. */
export class Completion {
  readonly search: KnuthBendix;
  readonly ordering: OrderingName;
  readonly letterOrder: Letters;
  private readonly ranks: number[] = [];
  private readonly budget: Budget;

  /** `letterOrder` runs from least to greatest, and has the inverses for a group only. `isOnlyForEnd` is as in `KnuthBendix`. */
  constructor(
    presentation: Presentation,
    ordering: OrderingName,
    letterOrder: Letters,
    budget: Budget,
    isOnlyForEnd = false,
  ) {
    budget.spendAhead(100 * letterOrder.length);
    this.ordering = ordering;
    this.letterOrder = letterOrder;
    this.budget = budget;
    for (const [rank, letter] of letterOrder.entries()) this.ranks[letter] = rank;
    const equations = equationsOf(presentation, budget).map(([u, v]): Equation => [this.toRanks(u), this.toRanks(v)]);
    this.search = new KnuthBendix(letterOrder.length, equations, ordering, budget, isOnlyForEnd);
  }

  /** A word rewritten by the rules so far. Powers are taken by squaring, so a huge one may still come out short. */
  rewrite(word: Word): readonly number[] {
    const { system } = this.search;
    const raise = (base: readonly number[], exponent: Integer): readonly number[] => {
      if (exponent < 0)
        return raise(system.rewrite(this.toRanks(invertLetters(this.toLetters(base)))), negate(exponent));
      return powerBySquaring(base, exponent, [], (u, v) => {
        this.budget.spendAhead(5 * (u.length + v.length));
        return system.rewrite(u.concat(v));
      });
    };
    const ranks = evaluate<readonly number[]>(word, {
      syllable: (generator, exponent) =>
        exponent === -1 ? [this.ranks[2 * generator + 1]] : raise([this.ranks[2 * generator]], exponent),
      power: raise,
      product: (factors) => {
        this.budget.spendAhead(20 * totalLength(factors));
        return system.rewrite(factors.flat());
      },
    });
    this.budget.spend(ranks.length);
    return system.rewrite(ranks);
  }

  /** Not freely reduced, since x·x⁻¹ is the left-hand side of a rule. */
  format(ranks: readonly number[], names: readonly string[]): string {
    this.budget.spendAhead(10 * ranks.length);
    if (ranks.length === 0) return formatReduced([], names);
    const runs: string[] = [];
    for (let start = 0, end = 1; start < ranks.length; start = end++) {
      while (end < ranks.length && ranks[end] === ranks[start]) end++;
      const letter = this.letterOrder[ranks[start]];
      runs.push(formatSyllable(syllable(letter >> 1, letter & 1 ? start - end : end - start), names));
    }
    return runs.join('*');
  }

  toLetters(ranks: readonly number[]): Letters {
    return ranks.map((rank) => this.letterOrder[rank]);
  }

  toWord(ranks: readonly number[]): ReducedWord {
    return syllablesOf(this.toLetters(ranks));
  }

  private toRanks(letters: Letters): number[] {
    this.budget.spendAhead(6 * letters.length + 20);
    return letters.map((letter) => this.ranks[letter]);
  }
}

/** Each inverse next to its generator: an order under which far more systems are finite. */
export function pairedLetters({ structure, generators }: Presentation): Letters {
  return generators.flatMap((_, g) => (structure === 'GROUP' ? [2 * g, 2 * g + 1] : [2 * g]));
}

function equationsOf(presentation: Presentation, budget: Budget): Equation[] {
  const spelt = (word: Word) => spell(reduce(word, budget), budget);
  if (presentation.structure !== 'GROUP') return presentation.relations.map(([u, v]) => [spelt(u), spelt(v)]);
  const { generators, relators } = presentation;
  const { powers } = reduceByOrders(relators, generators.length, budget);
  return groupEquations(
    generators.length,
    powers.map(({ root, exponent }) => spelt(power(product(root), exponent))),
  );
}
