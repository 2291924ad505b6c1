import type { Budget } from '../budget.ts';
import { add, balancedMod, type Integer } from '../integers/integer.ts';
import { compact, factorsOf } from '../words/compact.ts';
import {
  commutator,
  conjugate,
  evaluate,
  forEachGenerator,
  inverse,
  power,
  product,
  syllable,
  type Word,
} from '../words/word.ts';

/** The same element with exponents reduced by the generators' `orders`, and with only those brackets that save a good deal. */
export function tidyWord(word: Word, orders: readonly Integer[], budget: Budget): Word {
  const written = evaluate<number>(word, {
    syllable: () => 1,
    product: (counts) => counts.reduce((sum, count) => sum + count, 0),
    power: (count, exponent) => (count <= 1 ? count : count * Math.abs(Number(exponent))),
  });
  const size = sizeOf(word);
  budget.spend(60 * size + 50);
  const isWrittenOut = written <= size + 6;
  const join = (factors: readonly Word[]) => joinPowers(factors.flatMap(factorsOf), orders);
  const raise = (base: Word, exponent: Integer) =>
    exponent === -1 ? join(factorsOf(base).map(inverse).reverse()) : join([power(base, exponent)]);
  const tidied = evaluate<Word>(word, {
    syllable: (generator, exponent) => join([syllable(generator, exponent)]),
    product: join,
    power: raise,
    ...(!isWrittenOut && { commutator, conjugate }),
  });
  if (written <= 5 || written > 10_000) return tidied;
  const root = compact(tidied, budget);
  return sizeOf(root) < sizeOf(tidied) ? root : tidied;
}

/** The number of syllables that it takes to write a word with its brackets. */
export function sizeOf(word: Word): number {
  let size = 0;
  forEachGenerator(word, () => size++);
  return size;
}

/** A product in which neighbouring powers of one generator are one. */
function joinPowers(factors: readonly Word[], orders: readonly Integer[]): Word {
  const joined: Word[] = [];
  for (const factor of factors) {
    if (factor.kind !== 'syllable') {
      joined.push(factor);
      continue;
    }
    const last = joined.at(-1);
    const continues = last?.kind === 'syllable' && last.generator === factor.generator;
    if (continues) joined.pop();
    const exponent = balancedMod(add(factor.exponent, continues ? last.exponent : 0), orders[factor.generator]);
    if (exponent !== 0) joined.push(syllable(factor.generator, exponent));
  }
  return product(joined);
}
