import type { Budget } from '../budget.ts';
import { appendLetter, invertLetters, type Letters, trimCyclically, wordOfLetters } from '../words/letters.ts';
import type { Word } from '../words/word.ts';

/** Cyclic words, written on a basis of the free group that Nielsen moves change, with the way there and back. */
export class Basis {
  words: readonly Letters[];
  private there: Letters[];
  private readonly back: Letters[];
  private readonly budget: Budget;

  constructor(rank: number, words: readonly Letters[], budget: Budget) {
    this.words = words;
    this.there = Array.from({ length: rank }, (_, g) => [2 * g]);
    this.back = [...this.there];
    this.budget = budget;
  }

  get oldInNew(): Word[] {
    return this.there.map(wordOfLetters);
  }

  get newInOld(): Word[] {
    return this.back.map(wordOfLetters);
  }

  /** Writes before·x·after for the letter x. Neither of those may hold x or its inverse. */
  replace(x: number, before: Letters, after: Letters): void {
    this.there = this.there.map((word) => this.replacedIn(word, x, before, after));
    this.words = this.words.map((word) => trimCyclically(this.replacedIn(word, x, before, after)));
    const fresh = this.substituted([...invertLetters(before), x, ...invertLetters(after)], (letter) =>
      letter & 1 ? invertLetters(this.back[letter >> 1]) : this.back[letter >> 1],
    );
    this.back[x >> 1] = x & 1 ? invertLetters(fresh) : fresh;
  }

  /** What `replace` makes of any word. */
  replacedIn(word: Letters, x: number, before: Letters, after: Letters): Letters {
    const image = [...before, x, ...after];
    const inverse = invertLetters(image);
    return this.substituted(word, (letter) => (letter === x ? image : letter === (x ^ 1) ? inverse : [letter]));
  }

  private substituted(word: Letters, imageOf: (letter: number) => Letters): Letters {
    const result: number[] = [];
    for (const letter of word) {
      const image = imageOf(letter);
      this.budget.spend(2 * image.length + 2);
      for (const next of image) appendLetter(result, next);
    }
    return result;
  }
}
