import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { add, type Integer, min, mod, subtract } from '../integers/integer.ts';
import { exponentSums } from '../words/exponentSums.ts';
import type { Word } from '../words/word.ts';
import { type Presentation, relationsOf } from './presentation.ts';

/** The powers of one generator: they differ below `index`, and from there on repeat with `period`, or never for 0. */
export interface Monogenic {
  readonly index: Integer;
  readonly period: Integer;
  /** The least exponent that gives the same element. */
  exponentOf(word: Word): Integer;
}

/** Relations aⁱ = aʲ with i > j together say the same as one, with the least j and the greatest common divisor of the i - j. */
export function monogenic(presentation: Presentation, budget: Budget): Monogenic {
  const sumOf = (word: Word) => exponentSums(word).values[0] ?? 0;
  let index: Integer = 0;
  let period: Integer = 0;
  for (const relation of relationsOf(presentation)) {
    const [i, j] = relation.map(sumOf);
    const least = min(i, j);
    if (i !== j && presentation.structure !== 'GROUP' && (period === 0 || least < index)) index = least;
    period = gcd(period, subtract(i, j), budget);
  }
  return {
    index,
    period,
    exponentOf(word) {
      const sum = sumOf(word);
      return period === 0 || (sum >= 0 && sum < index) ? sum : add(index, mod(subtract(sum, index), period));
    },
  };
}
