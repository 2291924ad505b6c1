import type { Integer } from '../integers/integer.ts';
import { evaluate, type Word } from './word.ts';

interface Group<E> {
  readonly identity: E;
  multiply(x: E, y: E): E;
  power(x: E, exponent: Integer): E;
}

/** The value of a word where its generators stand for these elements. */
export function evaluateIn<E>(group: Group<E>, word: Word, images: readonly E[]): E {
  return evaluate<E>(word, {
    syllable: (g, exponent) => group.power(images[g], exponent),
    product: (factors) => (factors.length === 0 ? group.identity : factors.reduce((x, y) => group.multiply(x, y))),
    power: (base, exponent) => group.power(base, exponent),
  });
}
