import type { Budget } from '../budget.ts';
import { primeDivisors } from '../integers/factorize.ts';
import { divideExactly, type Integer, mod } from '../integers/integer.ts';
import { wordOfLetters } from '../words/letters.ts';
import { inverse, product, syllable, typedSyllables, type Word } from '../words/word.ts';
import { tidyWord } from './tidyWord.ts';

export interface Generated<E> {
  readonly order: Integer;
  readonly generators: readonly E[];
  contains(x: E): boolean;
}

/** What is needed of a `FiniteGroup`. */
interface Group<E> {
  readonly order: Integer;
  readonly identity: E;
  readonly generators: readonly E[];
  readonly cost: number;
  readonly budget: Budget;
  multiply(x: E, y: E): E;
  power(x: E, exponent: Integer): E;
  orderOf(x: E): Integer;
  numberOf(x: E): Integer;
  tabledWordOf(x: E): Word;
  subgroup(members: Iterable<E>, normalizedBy?: readonly E[], within?: Generated<E>): Generated<E>;
}

/** The ball has at most this many elements, and takes at most about this much work. */
const MAX_BALL = 1500;
const BALL_WORK = 3_000_000;

/** Writes elements in the generators: from a ball around the identity, as two from there, or else by the group's table. */
export class Speller<E> {
  /** Breadth first, each with the place of its parent and its last letter. */
  private readonly ball: { element: E; parent: number; letter: number }[];
  private readonly places = new Map<Integer, number>([[0, 0]]);
  private readonly letters: E[];
  private readonly orders: Integer[];
  private reached = 0;
  private readonly capacity: number;
  private readonly group: Group<E>;

  constructor(group: Group<E>) {
    this.group = group;
    this.letters = group.generators.flatMap((g) => [g, group.power(g, -1)]);
    this.orders = group.generators.map((g) => group.orderOf(g));
    this.ball = [{ element: group.identity, parent: -1, letter: -1 }];
    this.capacity = Math.min(MAX_BALL, Number(group.order), BALL_WORK / group.cost / 2);
  }

  wordOf(x: E, quickly: boolean): Word {
    const { group, ball, places } = this;
    const number = group.numberOf(x);
    while (!places.has(number) && this.grow());
    const place = places.get(number);
    if (place !== undefined) return this.tidy(this.wordAt(place));
    const tabled = this.tidy(group.tabledWordOf(x));
    if (quickly || group.order > 2 * ball.length ** 2) return tabled;
    for (let u = 1; u < ball.length; u++) {
      const v = places.get(group.numberOf(group.multiply(ball[u].element, x)));
      if (v === undefined) continue;
      const met = this.tidy(product([inverse(this.wordAt(u)), this.wordAt(v)]));
      return typedSyllables(met) <= typedSyllables(tabled) ? met : tabled;
    }
    return tabled;
  }

  wordsFor(subgroup: Generated<E>): Word[] {
    const { group } = this;
    const chosen: { element: E; word: Word }[] = [];
    const span = (all: typeof chosen) =>
      group.subgroup(
        all.map(({ element }) => element),
        [],
        subgroup,
      );
    let spanned = span(chosen);
    for (const { element, spell } of this.candidates(subgroup)) {
      if (spanned.order === subgroup.order) break;
      if (spanned.contains(element)) continue;
      chosen.push({ element, word: spell() });
      spanned = span(chosen);
    }
    // The whole group keeps the generators that it was given by.
    for (let i = chosen.length - 2; i >= 0 && chosen.length <= 12 && subgroup.order !== group.order; i--)
      if (span(chosen.toSpliced(i, 1)).order === subgroup.order) chosen.splice(i, 1);
    return chosen.map(({ word }) => word);
  }

  /** Members of a subgroup, roughly by the length of their words. Together they generate it. */
  private *candidates(subgroup: Generated<E>): Generator<{ element: E; spell(): Word }> {
    const { group, ball } = this;
    for (const [g, generator] of group.generators.entries()) {
      let exponent = this.orders[g];
      for (const prime of primeDivisors(exponent, group.budget)) {
        const isMember = () => subgroup.contains(group.power(generator, divideExactly(exponent, prime)));
        while (mod(exponent, prime) === 0 && isMember()) exponent = divideExactly(exponent, prime);
      }
      yield { element: group.power(generator, exponent), spell: () => syllable(g, exponent) };
    }
    for (let place = 1; place < ball.length || this.grow(); place++) {
      const { element } = ball[place];
      if (subgroup.contains(element)) yield { element, spell: () => this.tidy(this.wordAt(place)) };
    }
    const rest = subgroup.generators.map((element) => ({ element, size: typedSyllables(this.wordOf(element, true)) }));
    for (const { element } of rest.sort((x, y) => x.size - y.size))
      yield { element, spell: () => this.wordOf(element, false) };
  }

  /** Returns whether the ball has grown. */
  private grow(): boolean {
    const { group, ball, places, letters } = this;
    const before = ball.length;
    for (; ball.length === before && before < this.capacity && this.reached < before; this.reached++) {
      const parent = this.reached;
      for (let letter = 0; letter < letters.length; letter++) {
        if ((letter ^ 1) === ball[parent].letter || (letter & 1 && this.orders[letter >> 1] <= 2)) continue;
        const element = group.multiply(ball[parent].element, letters[letter]);
        const number = group.numberOf(element);
        if (!places.has(number)) places.set(number, ball.push({ element, parent, letter }) - 1);
      }
    }
    return ball.length > before;
  }

  private wordAt(place: number): Word {
    const letters: number[] = [];
    for (let at = place; at > 0; at = this.ball[at].parent) letters.push(this.ball[at].letter);
    return wordOfLetters(letters.reverse());
  }

  tidy(word: Word): Word {
    return tidyWord(word, this.orders, this.group.budget);
  }
}
