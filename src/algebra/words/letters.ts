/** Words as arrays of letters, for the algorithms that read one at a time: 2g is generator g, 2g + 1 its inverse. */
import type { Budget } from '../budget.ts';
import { append, checkSpeltLength, lengthOf, type ReducedWord, reduce } from './reduce.ts';
import { product, type Syllable, syllable, type Word } from './word.ts';

export type Letters = readonly number[];

/** Two words that are equal in some monoid. */
export type Equation = readonly [Letters, Letters];

export function spell(word: ReducedWord, budget: Budget): Letters {
  const length = lengthOf(word);
  checkSpeltLength(length);
  budget.request(8 * Number(length));
  budget.spendAhead(3 * Number(length));
  const letters: number[] = [];
  for (const part of word) {
    const letter = letterOf(part);
    for (let count = Math.abs(Number(part.exponent)); count > 0; count--) letters.push(letter);
  }
  return letters;
}

/** A word without inverses, as its generators. */
export function spellPositive(word: Word, budget: Budget): number[] {
  return spell(reduce(word, budget), budget).map((letter) => letter >> 1);
}

export function positiveWord(generators: readonly number[]): Word {
  return wordOfLetters(generators.map((generator) => 2 * generator));
}

export function wordOfLetters(letters: Letters): Word {
  return product(syllablesOf(letters));
}

export function syllableOf(letter: number): Syllable {
  return syllable(letter >> 1, letter & 1 ? -1 : 1);
}

export function syllablesOf(letters: Letters): ReducedWord {
  const word: Syllable[] = [];
  for (const letter of letters) append(word, syllableOf(letter));
  return word;
}

/** Multiplies a freely reduced word by a letter, in place. */
export function appendLetter(word: number[], letter: number): void {
  if (word.length > 0 && word[word.length - 1] === (letter ^ 1)) word.pop();
  else word.push(letter);
}

export function invertLetters(letters: Letters): Letters {
  // Not `map`, whose arrays are of another kind to the engine once it is compiled.
  const inverse: number[] = [];
  for (let i = letters.length - 1; i >= 0; i--) inverse.push(letters[i] ^ 1);
  return inverse;
}

export function totalLength(words: readonly Letters[]): number {
  return words.reduce((sum, { length }) => sum + length, 0);
}

/** The cyclically reduced core of a freely reduced word. */
export function trimCyclically(letters: Letters): Letters {
  let cut = 0;
  while (2 * cut + 1 < letters.length && letters[cut] === (letters[letters.length - 1 - cut] ^ 1)) cut++;
  return cut === 0 ? letters : letters.slice(cut, -cut);
}

/** The generators as declared, then their inverses: the order of letters in shortlex. */
export function shortlexLetters(generatorCount: number): Letters {
  return Array.from({ length: 2 * generatorCount }, (_, i) =>
    i < generatorCount ? 2 * i : 2 * (i - generatorCount) + 1,
  );
}

export function isSameLetters(u: Letters, v: Letters): boolean {
  return u.length === v.length && u.every((letter, i) => letter === v[i]);
}

/** The letter of which a syllable is a power. */
export const letterOf = ({ generator, exponent }: Syllable) => 2 * generator + (exponent < 0 ? 1 : 0);
