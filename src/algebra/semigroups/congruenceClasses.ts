import type { Budget } from '../budget.ts';
import { abs, type Integer, mod, subtract } from '../integers/integer.ts';
import type { Presentation } from '../presentations/presentation.ts';
import { shortlexLetters } from '../words/letters.ts';
import type { ReducedWord } from '../words/reduce.ts';
import { conjugate, inverse, product, type Syllable, syllable, type Word } from '../words/word.ts';

/** How the letters act on points below `bound`: a generator is 2g, and in a group its inverse 2g + 1. */
export interface LetterAction {
  /** The number of points that can be reached. */
  readonly index: number;
  readonly bound: number;
  /** The class of the empty word. */
  readonly base: number;
  image(point: number, letter: number): number;
}

/**
 * The classes of a one-sided congruence, or the elements themselves, numbered from 0 in the shortlex order of their least
 * words. The letters act on the congruence's side, so a word of a left one is read from its end. Class 0 is that of the
 * empty word, which in a semigroup is alone and does not count.
 *
 * The least word of a class is that of `starts[class]`, with `lengths[class]` times the letter `letters[class]` on that side.
 */
export class CongruenceClasses {
  readonly size: number;
  /** 1 in a semigroup, else 0. */
  readonly first: number;
  private readonly points: Int32Array;
  private readonly numbers: Int32Array;
  private readonly parents: Int32Array;
  private readonly starts: Int32Array;
  private readonly lengths: Int32Array;
  private readonly letters: Int32Array;
  private readonly action: LetterAction;
  private readonly isLeft: boolean;
  private readonly budget: Budget;

  constructor({ structure, generators }: Presentation, action: LetterAction, isLeft: boolean, budget: Budget) {
    this.size = action.index;
    this.first = structure === 'SEMIGROUP' ? 1 : 0;
    this.action = action;
    this.isLeft = isLeft;
    this.budget = budget;
    const column = () => budget.int32Array(action.index);
    [this.points, this.parents, this.starts, this.lengths, this.letters] = [
      column(),
      column(),
      column(),
      column(),
      column(),
    ];
    this.numbers = budget.int32Array(action.bound).fill(-1);
    const { points, numbers, parents, starts, lengths, letters } = this;
    [points[0], numbers[action.base], letters[0]] = [action.base, 0, -1];
    const alphabet = shortlexLetters(generators.length).filter((letter) => structure === 'GROUP' || letter % 2 === 0);
    let found = 1;
    const visit = (parent: number, letter: number) => {
      const point = action.image(points[parent], letter);
      if (numbers[point] >= 0) return;
      const continues = letters[parent] === letter;
      points[found] = point;
      parents[found] = parent;
      letters[found] = letter;
      starts[found] = continues ? starts[parent] : parent;
      lengths[found] = continues ? lengths[parent] + 1 : 1;
      numbers[point] = found++;
    };
    // The words of one length are ordered by their first letters, which on the left are the newest.
    for (let start = 0, end = 1; start < end; [start, end] = [end, found]) {
      if (isLeft) for (const letter of alphabet) for (let c = start; c < end; c++) visit(c, letter);
      else for (let c = start; c < end; c++) for (const letter of alphabet) visit(c, letter);
      budget.spend(5 * (end - start) * alphabet.length);
    }
  }

  leastWordOf(number: number): ReducedWord {
    const { starts, lengths, letters } = this;
    const word: Syllable[] = [];
    for (let c = number; c > 0; c = starts[c])
      word.push(syllable(letters[c] >> 1, letters[c] & 1 ? -lengths[c] : lengths[c]));
    this.budget.spend(10 * word.length);
    return this.isLeft ? word : word.reverse();
  }

  classOf(word: Word): number {
    return this.numbers[this.follow(this.action.base, word, 1)];
  }

  /** The products of one class with each in turn, for a congruence on both sides. */
  productsOf(number: number): Int32Array {
    const { action, points, numbers, parents, letters } = this;
    const row = new Int32Array(this.size).fill(number, 0, 1);
    for (let c = 1; c < row.length; c++) row[c] = numbers[action.image(points[row[parents[c]]], letters[c])];
    this.budget.spend(5 * row.length);
    return row;
  }

  /** The image of a point under a word or, with the sign -1, its inverse. */
  private follow(from: number, word: Word, sign: number): number {
    this.budget.spend(10);
    switch (word.kind) {
      case 'syllable': {
        const letter = 2 * word.generator + (word.exponent < 0 === sign < 0 ? 0 : 1);
        return this.repeat(from, abs(word.exponent), (point) => this.action.image(point, letter));
      }
      case 'power':
        return this.repeat(from, abs(word.exponent), (point) =>
          this.follow(point, word.base, word.exponent < 0 ? -sign : sign),
        );
      case 'product':
        return (this.isLeft === sign > 0 ? word.factors.toReversed() : word.factors).reduce(
          (point, factor) => this.follow(point, factor, sign),
          from,
        );
      case 'commutator':
        return this.follow(from, product([inverse(word.left), conjugate(word.left, word.right)]), sign);
      case 'conjugate':
        return this.follow(from, product([inverse(word.by), word.base, word.by]), sign);
    }
  }

  /** Once the walk has come back to a point, whole turns of that cycle are left out (Brent). */
  private repeat(from: number, count: Integer, step: (point: number) => number): number {
    let [point, mark, markedAt, end] = [from, from, 0, count];
    for (let done = 1; done <= end; done++) {
      point = step(point);
      this.budget.spend(5);
      if (point === mark) end = done + Number(mod(subtract(end, done), done - markedAt));
      else if (done >= 2 * markedAt) [mark, markedAt] = [point, done];
    }
    return point;
  }
}
