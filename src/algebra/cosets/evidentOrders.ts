import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { abs, compare, divideExactly, type Integer, multiply } from '../integers/integer.ts';
import { type ReducedRelators, reduceExponents } from '../presentations/reduceByOrders.ts';
import { leastRotation } from '../words/leastRotation.ts';
import { invert, type ReducedWord } from '../words/reduce.ts';
import { cyclicPeriod, isSameSyllable, joinEnds, type Power } from '../words/root.ts';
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
      for (const key of [root, this.inverseOf(root)].map(keyOf))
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
        : [this.exponents.get(keyOf(root)), exponent];
    return order ? divideExactly(order, gcd(order, times)) : 0;
  }

  /**
   * The ways to read a relator's root as s·u⁻¹tu for syllables s and t, those of the highest powers first. Each is given as
   * s or its inverse, and u⁻¹tu.
   */
  splittings(): [ReducedWord, ReducedWord][] {
    const even = this.cycles.filter(({ root }) => root.length % 2 === 0);
    return even
      .sort((p, q) => compare(q.exponent, p.exponent))
      .flatMap(({ root }) => {
        const { length } = root;
        const inverse = this.inverseOf(root);
        const isAxis = (i: number) => {
          for (let j = 1; 2 * j < length; j++)
            if (!isSameSyllable(root[(i + j) % length], inverse[(2 * length - 1 - i + j) % length])) return false;
          return true;
        };
        return root.flatMap(({ generator, exponent }, i): [ReducedWord, ReducedWord][] =>
          isAxis(i) ? [[[syllable(generator, abs(exponent))], root.slice(i + 1).concat(root.slice(0, i))]] : [],
        );
      });
  }

  inverseOf(word: ReducedWord): ReducedWord {
    return this.normalForm(invert(word));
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

function keyOf(cycle: ReducedWord): string {
  const names = cycle.map(({ generator, exponent }) => `${generator}^${exponent}`);
  const start = leastRotation(names);
  return names.slice(start).concat(names.slice(0, start)).join();
}
