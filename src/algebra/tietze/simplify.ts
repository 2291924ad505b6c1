import type { Budget } from '../budget.ts';
import { separateLongRelators } from '../presentations/reduceByOrders.ts';
import { compact, factorsOf, flatten } from '../words/compact.ts';
import { invertLetters, type Letters, spell, trimCyclically, wordOfLetters } from '../words/letters.ts';
import { reduce } from '../words/reduce.ts';
import { forEachGenerator, product, substitute, syllable, type Word, writtenLength } from '../words/word.ts';
import type { Move } from './move.ts';
import { simplifyLetters } from './simplifyLetters.ts';

/** A presentation of the same group on some of the old generators. */
export interface Simplified {
  /** The old number of each new generator, increasing. */
  readonly kept: readonly number[];
  readonly relators: readonly Word[];
  /** Writes words in the old generators in the new ones. */
  translate(words: readonly Word[]): Word[];
  /** The relators as the moves began on them, with a letter after the generators for each sealed word, and the moves if `isLogged`. */
  readonly log: {
    readonly spelt: readonly Letters[];
    readonly sealed: readonly Word[];
    readonly moves: readonly Move[];
  };
}

/**
 * Tietze simplification of a group presentation. The generators for which `mustStay` holds are not eliminated. The result
 * may be as long as if the relators had had `spareLength` more letters.
 */
export function simplify(
  generatorCount: number,
  relators: readonly Word[],
  budget: Budget,
  mustStay: (generator: number) => boolean = () => false,
  isLogged = false,
  spareLength = 0,
): Simplified {
  const { spelt, sealed } = sealLongPowers(generatorCount, relators, budget);
  const underSeal = new Set<number>();
  for (const word of sealed) forEachGenerator(word, (generator) => underSeal.add(generator));
  const isKept = (g: number) => g >= generatorCount || mustStay(g) || underSeal.has(g);
  const result = simplifyLetters(generatorCount + sealed.length, spelt, isKept, budget, isLogged, spareLength);

  const eliminated = new Set(result.eliminations.map(({ generator }) => generator));
  const kept = Array.from({ length: generatorCount }, (_, g) => g).filter((g) => !eliminated.has(g));
  const images = new Array<Word>(generatorCount);
  for (const [number, g] of kept.entries()) images[g] = syllable(number);
  const imageOf = (g: number) => images[g];
  for (const word of sealed) images.push(substitute(word, imageOf));
  const inNewGenerators = (letters: Letters) => substitute(wordOfLetters(letters), imageOf);

  return {
    kept,
    log: { spelt, sealed, moves: result.moves },
    relators: result.relators.map((letters) => inNewGenerators(mostlyPositive(letters))),
    translate(words) {
      // Images can be far longer than the relators, so only those that are asked for are written out.
      const needed = new Set<number>();
      for (const word of words) forEachGenerator(word, (generator) => needed.add(generator));
      const pending = result.eliminations.filter(({ generator, equals }) => {
        if (!needed.has(generator) || images[generator]) return false;
        for (const letter of equals) needed.add(letter >> 1);
        return true;
      });
      for (const { generator, equals } of pending.reverse())
        images[generator] = flatten(inNewGenerators(equals), budget);
      return words.map((word) => flatten(substitute(word, imageOf), budget));
    },
  };
}

/** Spells the relators, with an extra letter for each factor that is too long to spell, such as a^1000000000000. */
function sealLongPowers(
  generatorCount: number,
  given: readonly Word[],
  budget: Budget,
): { spelt: Letters[]; sealed: Word[] } {
  const longest = Math.max(100, Math.min(10_000, 10_000_000 / given.length));
  const isLong = (word: Word) => writtenLength(word) > longest;
  const { short, long } = given.some(isLong)
    ? separateLongRelators(given, generatorCount, longest, budget)
    : { short: given, long: [] };
  const sealed: Word[] = [];
  const seal = (factor: Word) => (isLong(factor) ? syllable(generatorCount + sealed.push(factor) - 1) : factor);
  const relators = short.concat(long.map((relator) => product(factorsOf(compact(relator, budget)).map(seal))));
  const spelt = relators.map((relator) => trimCyclically(spell(reduce(relator, budget), budget)));
  return { spelt, sealed };
}

/** The relator or its inverse, turned so that no syllable wraps around the end: a^2*b^3 and not a^-1*b^-3*a^-1. */
function mostlyPositive(relator: Letters): Letters {
  const negatives = relator.reduce((count, letter) => count + (letter & 1), 0);
  const side = 2 * negatives > relator.length ? invertLetters(relator) : relator;
  let start = 0;
  for (let i = 0; i < side.length; i++) {
    const begins = side[i] !== side.at(i - 1);
    if (begins && (side[i] < side[start] || side[start] === side.at(start - 1))) start = i;
  }
  return [...side.slice(start), ...side.slice(0, start)];
}
