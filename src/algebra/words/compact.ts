import type { Budget } from '../budget.ts';
import { concatenate, invert, reduce } from './reduce.ts';
import { extractRoot } from './root.ts';
import { commutator, conjugate, power, product, typedSyllables, type Word, writtenSyllables } from './word.ts';

/** A word is written out if that adds no more than this many syllables, beyond a few for each one typed. */
const MAX_EXPANSION = 100_000;

/**
 * The spelling of a word that is shown and hashed: freely reduced syllables, with a proper power kept as
 * one. All spellings of one element of the free group give the same, unless the word is too long to write
 * out; it then keeps its brackets, and what stands inside them is made compact.
 */
export function compact(word: Word, budget: Budget): Word {
  if (word.kind === 'syllable') return word;
  if (isExpandable(word.kind === 'power' ? word.base : word)) {
    const { root, exponent, conjugator } = extractRoot(word, budget);
    const middle = power(product(root), exponent);
    if (middle.kind === 'power') return product([...invert(conjugator), middle, ...conjugator]);
    return product(concatenate([invert(conjugator), reduce(middle, budget), conjugator], budget));
  }
  switch (word.kind) {
    case 'product':
      return product(word.factors.flatMap((factor) => factorsOf(compact(factor, budget))));
    case 'power':
      return power(compact(word.base, budget), word.exponent);
    case 'commutator':
      return commutator(compact(word.left, budget), compact(word.right, budget));
    case 'conjugate':
      return conjugate(compact(word.base, budget), compact(word.by, budget));
  }
}

/** Freely reduced syllables where the word can be written out, else its compact spelling. */
export function flatten(word: Word, budget: Budget): Word {
  return isExpandable(word) ? product(reduce(word, budget)) : compact(word, budget);
}

export function factorsOf(word: Word): readonly Word[] {
  return word.kind === 'product' ? word.factors : [word];
}

/** Whether reducing the word to syllables is sure to be cheap. */
export function isExpandable(word: Word): boolean {
  const written = writtenSyllables(word);
  return written <= MAX_EXPANSION || written <= MAX_EXPANSION + 4 * typedSyllables(word);
}
