/** Proofs of equalities that free reduction alone can check. They stay small because a lemma is proven once. */

import type { Budget } from '../budget.ts';
import { isGroup, type Presentation, relationsOf } from '../presentations/presentation.ts';
import { append, concatenate, invert, type ReducedWord, reduce } from '../words/reduce.ts';
import { isSameWord } from '../words/root.ts';
import type { Syllable } from '../words/word.ts';

export interface Certificate {
  /** Each uses only the given relations and earlier lemmas. */
  readonly lemmas: readonly Lemma[];
  /** For each pair that was asked about, the lemma whose sides are its two words, freely reduced. */
  readonly conclusions: readonly number[];
}

export interface Sides {
  readonly left: ReducedWord;
  readonly right: ReducedWord;
}

/** Its uses lead from `left` to `right`. */
export interface Lemma extends Sides {
  readonly uses: readonly Use[];
  /** How many uses of the given relations it stands for. Past 2⁵³ it is approximate, and may be infinite. */
  readonly length: number;
}

/**
 * Turns prefix·old·suffix into prefix·new·suffix, where old = new is an equation read forwards or backwards. A group's
 * relation is relator = 1. In a monoid the word begins with prefix·old as it stands. In a group the suffix is whatever
 * makes that true, so left·right⁻¹ is freely equal to the product of all prefix·old·new⁻¹·prefix⁻¹, in order.
 */
export interface Use {
  readonly prefix: ReducedWord;
  readonly of: 'relation' | 'lemma';
  /** From 0. */
  readonly index: number;
  readonly isBackwards: boolean;
}

/** Replays every lemma. One that fails is a fault of ours. */
export function checkCertificate(presentation: Presentation, { lemmas }: Certificate, budget: Budget): void {
  const relationAt = relationSides(presentation, budget);
  for (const [number, { left, right, uses }] of lemmas.entries()) {
    // The word is head·suffix, and the suffix is kept from right to left, so that a use costs nothing for its length.
    let head = left;
    const suffix: Syllable[] = [];
    for (const { prefix, of, index, isBackwards } of uses) {
      if (of === 'lemma' && index >= number) throw new Error('A lemma rests on a later one.');
      const [old, replacement] = directed(of === 'lemma' ? lemmas[index] : relationAt(index), isBackwards);
      for (const part of suffixAfter(head, prefix, old, budget).toReversed()) append(suffix, part);
      if (!isGroup(presentation) && ![prefix, suffix.slice(-1)].every(isPositive))
        throw new Error('A lemma does not apply.');
      head = concatenate([prefix, replacement], budget);
    }
    if (!isSameWord(concatenate([head, suffix.reverse()], budget), right))
      throw new Error('A lemma does not end where it should.');
  }
}

/** The freely reduced sides of each relation, worked out when they are first asked for. */
export function relationSides(presentation: Presentation, budget: Budget): (index: number) => Sides {
  const relations = relationsOf(presentation);
  const known: Sides[] = [];
  return (index) => {
    known[index] ??= { left: reduce(relations[index][0], budget), right: reduce(relations[index][1], budget) };
    return known[index];
  };
}

export function directed<T>({ left, right }: { left: T; right: T }, isBackwards: boolean): [T, T] {
  return isBackwards ? [right, left] : [left, right];
}

export function suffixAfter(word: ReducedWord, prefix: ReducedWord, old: ReducedWord, budget: Budget): ReducedWord {
  return concatenate([invert(old), invert(prefix), word], budget);
}

export function isPositive(word: ReducedWord): boolean {
  return word.every(({ exponent }) => exponent > 0);
}
