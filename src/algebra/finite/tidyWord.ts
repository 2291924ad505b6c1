import type { Budget } from '../budget.ts';
import { add, balancedMod, type Integer } from '../integers/integer.ts';
import { compact, factorsOf } from '../words/compact.ts';
import {
  commutator,
  conjugate,
  evaluate,
  inverse,
  power,
  product,
  syllable,
  typedSyllables,
  type Word,
  writtenSyllables,
} from '../words/word.ts';

/** The same element with exponents reduced by the generators' `orders`, and with only those brackets that save a good deal. */
export function tidyWord(word: Word, orders: readonly Integer[], budget: Budget): Word {
  const written = writtenSyllables(word);
  const size = typedSyllables(word);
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
  return typedSyllables(root) < typedSyllables(tidied) ? root : tidied;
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
