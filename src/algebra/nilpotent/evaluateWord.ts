import { divideExactly, type Integer, mod } from '../integers/integer.ts';
import type { Word } from '../words/word.ts';
import type { PcShape } from './pcPresentation.ts';

/** A nilpotent group's operations on its normal words, however they are held. */
export interface Arithmetic<Element> {
  readonly identity: Element;
  /** -1 for the identity. */
  leadingGenerator(word: Element): number;
  /** The image of a word of a group of which this one is a quotient. */
  project(word: Element): Element;
  product(factors: readonly Element[]): Element;
  power(word: Element, exponent: Integer): Element;
  /** x⁻¹·y */
  leftQuotient(x: Element, y: Element): Element;
  /** u⁻ⁿ·(u·z)ⁿ for a small n > 0. It is a product of conjugates of z, and so far cheaper than either power if z is heavy. */
  powerIncrement(u: Element, z: Element, n: number): Element;
}

/** The weights of a central series. Generators beyond those listed have the weight of the class. */
export type Series = Pick<PcShape, 'prime' | 'class' | 'weights'>;

/**
 * The value of a word, given those of its generators. `quotient(k)` is the group modulo the weights above k, or
 * any larger quotient, and is used only until it is asked for another.
 *
 * Each part is worked out only as exactly as it matters. Up to weight k, [x,y] depends on x up to weight k less
 * that of y, and xᵖ in an exponent-p series depends on x up to weight k - 1. Those quotients are far smaller.
 */
export function evaluateWord<Element>(
  word: Word,
  values: readonly Element[],
  series: Series,
  quotient: (precision: number) => Arithmetic<Element>,
): Element {
  const whole = quotient(series.class);
  const gain = (exponent: Integer) => valuation(exponent, series.prime, series.class);
  const knownWeights = new Map<Word, number>();

  /** At most the weight of the value. */
  function weightOf(part: Word): number {
    if (part.kind === 'syllable') {
      const first = whole.leadingGenerator(values[part.generator]);
      if (first < 0) return series.class + 1;
      return (first < series.weights.length ? series.weights[first] : series.class) + gain(part.exponent);
    }
    let weight = knownWeights.get(part);
    if (weight !== undefined) return weight;
    if (part.kind === 'commutator') weight = weightOf(part.left) + weightOf(part.right);
    else if (part.kind === 'conjugate') weight = weightOf(part.base);
    else if (part.kind === 'power') weight = weightOf(part.base) + gain(part.exponent);
    else weight = part.factors.reduce((least, factor) => Math.min(least, weightOf(factor)), series.class + 1);
    knownWeights.set(part, weight);
    return weight;
  }

  function valueUpTo(part: Word, precision: number): Element {
    if (weightOf(part) > precision) return whole.identity;
    switch (part.kind) {
      case 'syllable': {
        const group = quotient(precision);
        return group.power(group.project(values[part.generator]), part.exponent);
      }
      case 'product': {
        const factors = part.factors.map((factor) => valueUpTo(factor, precision));
        return quotient(precision).product(factors);
      }
      case 'power': {
        const base = valueUpTo(part.base, precision - gain(part.exponent));
        return quotient(precision).power(base, part.exponent);
      }
      case 'commutator': {
        const left = valueUpTo(part.left, precision - weightOf(part.right));
        const right = valueUpTo(part.right, precision - weightOf(part.left));
        return commutatorIn(quotient(precision), left, right);
      }
      case 'conjugate': {
        const [base, by] = [valueUpTo(part.base, precision), valueUpTo(part.by, precision - weightOf(part.base))];
        const group = quotient(precision);
        return group.leftQuotient(by, group.product([base, by]));
      }
    }
  }

  return valueUpTo(word, series.class);
}

export function commutatorIn<Element>(group: Arithmetic<Element>, x: Element, y: Element): Element {
  if (group.leadingGenerator(x) < 0 || group.leadingGenerator(y) < 0) return group.identity;
  return group.leftQuotient(group.product([y, x]), group.product([x, y]));
}

/** How often the prime divides n, counted up to `most`; 0 where there is no prime. */
export function valuation(n: Integer, prime: number, most: number): number {
  let count = 0;
  for (let rest = n; prime > 0 && count < most && mod(rest, prime) === 0; count++) rest = divideExactly(rest, prime);
  return count;
}
