import type { Integer } from '../integers/integer.ts';
import { unitVector } from '../integers/sparseVector.ts';
import { type Arithmetic, valuation } from './evaluateWord.ts';
import { type PcShape, type PcWord, truncate } from './pcPresentation.ts';

/** Up to here a step for each factor is faster than powering. */
const MOST_STEPS = 32;

/**
 * u⁻ⁿ·(u·g)ⁿ in a cover, for a word u·g with the last syllable g; nothing where that would be slow. Where the law xⁿ is
 * tested at u too, this does as well as the power. It is a product of conjugates of g, which is the heaviest syllable, and
 * so far cheaper.
 */
export function powerIncrement<Element>(
  word: PcWord | undefined,
  n: Integer,
  cover: {
    readonly base: PcShape;
    quotient(precision: number): Arithmetic<Element>;
    element(word: PcWord): Element;
  },
): Element | undefined {
  if (!word || word.indices.length < 2) return undefined;
  const { prime, weights } = cover.base;
  const top = cover.base.class + 1;
  const levels = valuation(n, prime, top);
  const isAtOnce = levels < 2 || n === 4 || prime > MOST_STEPS;
  if (isAtOnce && n > MOST_STEPS) return undefined;
  const last = word.indices[word.indices.length - 1];
  let power = cover.element(truncate(word, last));
  let increment = cover.element(unitVector(last, word.values[word.values.length - 1]));
  if (isAtOnce) return cover.quotient(top).powerIncrement(power, increment, Number(n));

  // One p-th power at a time, each of which matters to one weight less than the next. In a p-group the rest of n is a unit.
  for (let level = 1; level <= levels; level++) {
    const precision = top - levels + level;
    if (level > 1) {
      // The increment is heavier at each level, so the power that conjugates it matters only up to the same weight.
      const coarse = cover.quotient(Math.max(precision - weights[last] - level + 1, 1));
      power = coarse.power(coarse.project(power), prime);
    }
    increment = cover.quotient(precision).powerIncrement(power, increment, prime);
  }
  return increment;
}
