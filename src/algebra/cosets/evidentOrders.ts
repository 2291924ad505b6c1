import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { abs, compare, divideExactly, type Integer, multiply } from '../integers/integer.ts';
import { type ReducedRelators, reduceExponents } from '../presentations/reduceByOrders.ts';
import { invert, type ReducedWord } from '../words/reduce.ts';
import { cyclicPeriod, isSameSyllable, joinEnds, keyOfCycle, type Power } from '../words/root.ts';
import { syllable } from '../words/word.ts';

/** Of a word that is looked at. Some steps are quadratic in it. */
const MAX_SYLLABLES = 200;

/**
 * The orders of elements that can be read off the relators. The group is a quotient of the free product of its generators'
 * cyclic groups, where conjugacy is plain to see, and there each relator is a power of some root.
 */
export class EvidentOrders {
  readonly powers: readonly Power[];
  readonly orders: readonly Integer[];
  /** The relators on more than one generator, as cyclic words of that free product. */
  private readonly cycles: readonly Power[];
  private readonly exponents = new Map<string, Integer>();
  private readonly budget: Budget;

  constructor({ powers, orders }: ReducedRelators, budget: Budget) {
    this.powers = powers;
    this.orders = orders;
    this.budget = budget;
    this.cycles = powers
      .filter(({ root }) => root.length <= MAX_SYLLABLES)
      .flatMap((relator) => {
        const { root, exponent } = this.cycleOf(relator.root);
        return root.length > 1 ? [{ root, exponent: multiply(exponent, relator.exponent) }] : [];
      });
    for (const { root, exponent } of this.cycles) {
      for (const key of [root, this.inverseOf(root)].map(keyOfCycle))
        this.exponents.set(key, gcd(exponent, this.exponents.get(key) ?? 0));
    }
  }

  /** A multiple of a word's order, which is 0 where none is evident. */
  of(word: ReducedWord): Integer {
    if (word.length > MAX_SYLLABLES) return 0;
    const { root, exponent } = this.cycleOf(word);
    if (root.length === 0) return 1;
    const [order, times] =
      root.length === 1
        ? [this.orders[root[0].generator], root[0].exponent]
        : [this.exponents.get(keyOfCycle(root)), exponent];
    return order ? divideExactly(order, gcd(order, times)) : 0;
  }

  /**
   * The pairs of a power s of a generator and a conjugate u⁻¹tu of another, in which a relator's root is a word of at most
   * six syllables. Those of the highest powers come first.
   */
  splittings(): [ReducedWord, ReducedWord][] {
    return this.cycles
      .toSorted((p, q) => compare(q.exponent, p.exponent))
      .flatMap(({ root }) => [1, 2, 3].flatMap((turns) => this.splittingsOf(root, root.length / turns)));
  }

  inverseOf(word: ReducedWord): ReducedWord {
    return this.normalForm(invert(word));
  }

  /** Where a cycle is made of stretches s·u⁻¹tu of this length, which differ at most in the exponents of s and t. */
  private splittingsOf(cycle: ReducedWord, length: number): [ReducedWord, ReducedWord][] {
    if (length % 2 !== 0) return [];
    const inverse = this.inverseOf(cycle).toReversed();
    const found: [ReducedWord, ReducedWord][] = [];
    for (let start = 0; start < length; start++) {
      const at = (word: ReducedWord, i: number) => word[(start + i) % word.length];
      const fits = (_: unknown, i: number) =>
        (2 * i) % length === 0
          ? at(cycle, i).generator === at(cycle, i % length).generator
          : isSameSyllable(at(cycle, i), at(inverse, length - (i % length)));
      if (!cycle.every(fits)) continue;
      const [s, ...rest] = Array.from({ length }, (_, i) => at(cycle, i));
      found.push([[syllable(s.generator, abs(s.exponent))], rest]);
    }
    return found;
  }

  /** In the free product. */
  private normalForm(word: ReducedWord): ReducedWord {
    this.budget.spend(30 * word.length + 100);
    return reduceExponents(word, this.orders);
  }

  /** A conjugate, as a power of a root whose ends lie in different factors. A single syllable is its own root. */
  private cycleOf(word: ReducedWord): Power {
    let core = this.normalForm(word);
    while (core.length > 1 && core[0].generator === core[core.length - 1].generator)
      core = this.normalForm(joinEnds(core));
    if (core.length === 0) return { root: core, exponent: 1 };
    const period = cyclicPeriod(core.length, (i, j) => isSameSyllable(core[i], core[j]));
    return { root: core.slice(0, period), exponent: core.length / period };
  }
}
