import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import { syllableOf } from '../words/letters.ts';
import { append } from '../words/reduce.ts';
import { power, product, type Syllable, type Word } from '../words/word.ts';

/** Relator r is the letters from `starts[r]` to `starts[r + 1]`, raised to `exponents[r]`. None is empty. */
export interface PackedRelators {
  readonly generatorCount: number;
  readonly letters: Int32Array;
  readonly starts: readonly number[];
  readonly exponents: readonly Integer[];
}

/** The letters of all the roots. */
export function packedLength({ starts }: PackedRelators): number {
  return starts[starts.length - 1];
}

export function* unpackRelators({ letters, starts, exponents }: PackedRelators, budget: Budget): Generator<Word> {
  for (const [r, exponent] of exponents.entries()) {
    const word: Syllable[] = [];
    for (let at = starts[r]; at < starts[r + 1]; at++) append(word, syllableOf(letters[at]));
    budget.spend(8 * (starts[r + 1] - starts[r]));
    yield power(product(word), exponent);
  }
}
