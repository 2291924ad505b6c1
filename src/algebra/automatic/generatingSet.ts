import type { Budget } from '../budget.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import { pairedLetters } from '../rewriting/completion.ts';
import { shortenRelators } from '../tietze/shortenRelators.ts';
import { simplifyPresentation } from '../tietze/simplifyPresentation.ts';
import { type Letters, spell, trimCyclically, wordOfLetters } from '../words/letters.ts';
import { reduce } from '../words/reduce.ts';
import { power, product, substitute, syllable, type Word } from '../words/word.ts';

/** A presentation of the given group, on generators of its own and with an order on their letters. */
export interface GeneratingSet {
  readonly relators: readonly Letters[];
  /** From least to greatest. */
  readonly letterOrder: Letters;
  /** Each of its generators as a word in the given ones, and each of those as a word in these. */
  readonly inGiven: readonly Word[];
  readonly ofGiven: readonly Word[];
}

export function givenGenerators(
  { generators, relators }: GroupPresentation,
  letterOrder: Letters,
  budget: Budget,
): GeneratingSet {
  const { powers } = reduceByOrders(relators, generators.length, budget);
  const spelt = powers.map(({ root, exponent }) => spell(reduce(power(product(root), exponent), budget), budget));
  const themselves = generators.map((_, g) => syllable(g));
  return { relators: spelt.map(trimCyclically), letterOrder, inGiven: themselves, ofGiven: themselves };
}

/** With one more generator, equal to a word. Its relator and some that are known to hold shorten the others. */
export function withGenerator(
  set: GeneratingSet,
  word: Letters,
  known: readonly Letters[],
  budget: Budget,
): GeneratingSet {
  const letter = set.letterOrder.length;
  const relators = shortenRelators([...set.relators, ...known, [...word, letter ^ 1]], budget);
  const inGiven = substitute(wordOfLetters(word), (g) => set.inGiven[g]);
  return {
    relators: relators.filter(({ length }) => length > 0),
    letterOrder: [...set.letterOrder, letter, letter ^ 1],
    inGiven: [...set.inGiven, product(reduce(inGiven, budget))],
    ofGiven: set.ofGiven,
  };
}

/** With the generators that Tietze moves leave of the given ones. */
export function withoutRedundancy(presentation: GroupPresentation, budget: Budget): GeneratingSet {
  const { presentation: simplified, kept, translate } = simplifyPresentation(presentation, budget);
  return {
    ...givenGenerators(simplified, pairedLetters(simplified), budget),
    inGiven: kept.map((g) => syllable(g)),
    ofGiven: translate(presentation.generators.map((_, g) => syllable(g))),
  };
}
