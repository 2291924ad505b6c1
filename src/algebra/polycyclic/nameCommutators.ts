import type { Budget } from '../budget.ts';
import { abs } from '../integers/integer.ts';
import {
  commutator,
  conjugate,
  evaluate,
  inverse,
  power,
  product,
  substitute,
  syllable,
  type Word,
} from '../words/word.ts';

/**
 * Gives a new generator to each commutator of two letters that the relators treat as an element in its own right, as
 * `[a,b,a]` and `[a,b]^5` do. Returns the commutators, each generator as a word in the given ones, and relators for
 * the same group, of which the first define the new generators.
 */
export function nameCommutators(
  generatorCount: number,
  given: readonly Word[],
  budget: Budget,
): { definitions: Word[]; words: Word[]; relators: Word[] } {
  const numbers = new Map<string, number>();
  const definitions: Word[] = [];
  const keyOf = (...letters: Word[]) =>
    letters.every((x) => x.kind === 'syllable' && abs(x.exponent) === 1) ? JSON.stringify(letters) : '';
  const known = (left: Word, right: Word): Word => {
    const [direct, reversed] = [keyOf(left, right), keyOf(right, left)].map((key) => numbers.get(key));
    if (direct !== undefined) return syllable(direct);
    return reversed === undefined ? commutator(left, right) : syllable(reversed, -1);
  };
  const named = (word: Word): Word => {
    if (word.kind !== 'commutator' || !keyOf(word.left, word.right)) return word;
    if (known(word.left, word.right).kind === 'commutator')
      numbers.set(keyOf(word.left, word.right), generatorCount + definitions.push(word) - 1);
    return known(word.left, word.right);
  };
  const rename = (word: Word) =>
    evaluate<Word>(word, {
      syllable(generator, exponent) {
        budget.spend(30);
        return syllable(generator, exponent);
      },
      product,
      power: (base, exponent) => power(abs(exponent) === 1 ? base : named(base), exponent),
      commutator: (left, right) => known(named(left), named(right)),
      conjugate: (base, by) => conjugate(named(base), named(by)),
    });
  // The second pass reaches the commutators that stand before the relator that names them.
  const relators = given.map(rename).map(rename);
  const defining = definitions.map((word, i) => product([word, inverse(syllable(generatorCount + i))]));
  const words: Word[] = Array.from({ length: generatorCount }, (_, g) => syllable(g));
  for (const definition of definitions) words.push(substitute(definition, (g) => words[g]));
  return { definitions, words, relators: defining.concat(relators) };
}
