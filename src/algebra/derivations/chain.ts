import type { Budget } from '../budget.ts';
import type { ReducedWord } from '../words/reduce.ts';
import { isSameWord } from '../words/root.ts';
import type { Certificate, Lemma, Use } from './certificate.ts';

/** The longest derivation that is returned, and the most syllables in all the words that it passes through. */
export const MAX_STEPS = 100_000;
export const MAX_SYLLABLES = 10_000_000;

/** A single use of a given relation, and the word after it. */
export interface Link {
  readonly relation: number;
  readonly word: ReducedWord;
  /** Not needed in a group, where the two words tell. */
  readonly place?: Pick<Use, 'prefix' | 'isBackwards'>;
}

/** A lemma in single steps: how many, and which unless they are too many. */
export interface Chain {
  readonly length: number;
  readonly links: readonly Link[] | undefined;
}

/** Leaves out whatever lies between two visits to one word. */
export function withoutLoops<L extends Link>(start: ReducedWord, links: readonly L[], budget: Budget): L[] {
  const words = [start, ...links.map(({ word }) => word)];
  const hashes = words.map((word) => hashOf(word, budget));
  const lastVisits = new Map(hashes.map((hash, i) => [hash, i]));
  const kept: L[] = [];
  for (let i = 0; ; i++) {
    const last = lastVisits.get(hashes[i]) ?? i;
    if (isSameWord(words[i], words[last])) i = last;
    if (i === links.length) return kept;
    kept.push(links[i]);
  }
}

/**
 * Makes something of each lemma from what was made of those that it uses, for as long as `combine` can. Its number of
 * steps is counted in any case.
 */
export function bottomUp<T>(
  { lemmas }: Certificate,
  index: number,
  ofRelation: (relation: number) => T | undefined,
  combine: (lemma: Lemma, parts: T[]) => { value: T; length: number } | undefined,
): { value?: T; length: number } {
  const isNeeded = new Set([index]);
  for (let i = index; i >= 0; i--)
    for (const use of isNeeded.has(i) ? lemmas[i].uses : []) if (use.of === 'lemma') isNeeded.add(use.index);
  const made: { value?: T; length: number }[] = [];
  for (const i of [...isNeeded].sort((p, q) => p - q)) {
    const { uses } = lemmas[i];
    const parts = uses.map((use) => (use.of === 'lemma' ? made[use.index].value : ofRelation(use.index)));
    const length = uses.reduce((sum, use) => sum + (use.of === 'lemma' ? made[use.index].length : 1), 0);
    made[i] = (parts.every((part) => part !== undefined) && combine(lemmas[i], parts)) || { length };
  }
  return made[index];
}

function hashOf(word: ReducedWord, budget: Budget): number {
  budget.spend(30 + 3 * word.length);
  let [low, high] = [0, 0];
  for (const { generator, exponent } of word) {
    const small = typeof exponent === 'number' ? exponent : Number(BigInt.asIntN(32, exponent));
    low = Math.imul(low ^ generator, 0x9e3779b1) + small;
    high = Math.imul(high + low, 0x85ebca6b) ^ (low >>> 15);
  }
  return (low >>> 0) + 2 ** 32 * (high >>> 12);
}
