/**
 * Words as they are written: trees of products, powers, commutators and conjugates over generators
 * 0, 1, 2, … A short tree can stand for more letters than any memory holds, so algorithms evaluate it
 * where they can and spell it out only where they must.
 */
import type { Budget } from '../budget.ts';
import { abs, add, type Integer, multiply, negate } from '../integers/integer.ts';

export interface Syllable {
  readonly kind: 'syllable';
  readonly generator: number;
  readonly exponent: Integer;
}

export type Word =
  | Syllable
  | { readonly kind: 'product'; readonly factors: readonly Word[] }
  | { readonly kind: 'power'; readonly base: Word; readonly exponent: Integer }
  | { readonly kind: 'commutator'; readonly left: Word; readonly right: Word }
  | { readonly kind: 'conjugate'; readonly base: Word; readonly by: Word };

export const IDENTITY: Word = { kind: 'product', factors: [] };

/** Most syllables are single letters, and sharing those of the first generators halves the cost of a long word. */
const SHARED_LETTERS = Array.from(
  { length: 512 },
  (_, i): Syllable => ({ kind: 'syllable', generator: i >> 1, exponent: i & 1 ? -1 : 1 }),
);

export function syllable(generator: number, exponent: Integer = 1): Syllable {
  if (generator < 256 && (exponent === 1 || exponent === -1))
    return SHARED_LETTERS[2 * generator + (exponent === 1 ? 0 : 1)];
  return { kind: 'syllable', generator, exponent };
}

export function product(factors: readonly Word[]): Word {
  return factors.length === 1 ? factors[0] : { kind: 'product', factors };
}

export function power(base: Word, exponent: Integer): Word {
  if (exponent === 0 || isEmpty(base)) return IDENTITY;
  if (exponent === 1) return base;
  if (base.kind === 'syllable') return syllable(base.generator, multiply(base.exponent, exponent));
  if (base.kind === 'power') return power(base.base, multiply(base.exponent, exponent));
  return { kind: 'power', base, exponent };
}

export function inverse(word: Word): Word {
  return word.kind === 'syllable' ? syllable(word.generator, negate(word.exponent)) : power(word, -1);
}

/** left⁻¹·right⁻¹·left·right */
export function commutator(left: Word, right: Word): Word {
  return { kind: 'commutator', left, right };
}

/** [[g₁,g₂],g₃]… for a list of generators that is not empty. */
export function leftNormed(generators: readonly number[]): Word {
  return generators.map((g): Word => syllable(g)).reduce((u, v) => commutator(u, v));
}

/** by⁻¹·base·by */
export function conjugate(base: Word, by: Word): Word {
  return { kind: 'conjugate', base, by };
}

export function isEmpty(word: Word): boolean {
  return word.kind === 'product' && word.factors.length === 0;
}

/** What the parts of a word mean in some group, or for some measure. */
export interface Interpretation<T> {
  syllable(generator: number, exponent: Integer): T;
  product(factors: T[]): T;
  power(base: T, exponent: Integer): T;
  /** Left out: by its definition. */
  commutator?(left: T, right: T): T;
  conjugate?(base: T, by: T): T;
}

export function evaluate<T>(word: Word, meaning: Interpretation<T>): T {
  switch (word.kind) {
    case 'syllable':
      return meaning.syllable(word.generator, word.exponent);
    case 'product':
      return meaning.product(word.factors.map((factor) => evaluate(factor, meaning)));
    case 'power':
      return meaning.power(evaluate(word.base, meaning), word.exponent);
    case 'commutator': {
      const x = evaluate(word.left, meaning);
      const y = evaluate(word.right, meaning);
      return meaning.commutator?.(x, y) ?? meaning.product([meaning.power(x, -1), meaning.power(y, -1), x, y]);
    }
    case 'conjugate': {
      const x = evaluate(word.base, meaning);
      const y = evaluate(word.by, meaning);
      return meaning.conjugate?.(x, y) ?? meaning.product([meaning.power(y, -1), x, y]);
    }
  }
}

/** The number of letters with every power written out and nothing cancelled. */
export function writtenLength(word: Word): Integer {
  return evaluate<Integer>(word, {
    syllable: (_, exponent) => abs(exponent),
    product: (lengths) => lengths.reduce(add, 0),
    power: (length, exponent) => multiply(length, abs(exponent)),
  });
}

/** The word with each generator replaced by its image. */
export function substitute(word: Word, imageOf: (generator: number) => Word): Word {
  return evaluate<Word>(word, {
    syllable: (generator, exponent) => power(imageOf(generator), exponent),
    product,
    power,
    commutator,
    conjugate,
  });
}

/** Calls `visit` for each generator as often as the tree names it. */
export function forEachGenerator(word: Word, visit: (generator: number) => void): void {
  evaluate<void>(word, { syllable: visit, product: () => {}, power: () => {} });
}

/** The number of syllables that it takes to write a word with its brackets. */
export function typedSyllables(word: Word): number {
  let count = 0;
  forEachGenerator(word, () => count++);
  return count;
}

/** The number of syllables with every bracket written out and nothing cancelled. Past 2⁵³ it is approximate. */
export function writtenSyllables(word: Word): number {
  return evaluate<number>(word, {
    syllable: () => 1,
    product: (counts) => counts.reduce((sum, count) => sum + count, 0),
    power: (count, exponent) => (count <= 1 ? count : count * Math.abs(Number(exponent))),
  });
}

/** The generators that the tree names, in the order in which it first does. */
export function supportOf(word: Word, budget: Budget): Set<number> {
  const support = new Set<number>();
  forEachGenerator(word, (g) => {
    support.add(g);
    budget.spend(10);
  });
  return support;
}
