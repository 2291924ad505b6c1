import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import { evaluateIn } from '../words/evaluateIn.ts';
import type { Word } from '../words/word.ts';
import type { CompositionFactor } from './simpleGroupsOfOrder.ts';
import { type Generated, Speller } from './speller.ts';

/** An element means something only to the group that it came from. */
export type Element = ArrayLike<Integer>;

/** It has `order`, `generators` and `contains(x)`. */
export type Subgroup<E = Element> = Generated<E>;

/**
 * A finite presented group in which one can compute, without a list of its elements. The study's fact `finiteGroupOf`
 * makes one: a `SolvableGroup`, by a polycyclic presentation, where it is solvable, and else a `PermutationGroup`.
 *
 *     const group = yield* study.know(finiteGroupOf);              // null where it is infinite
 *     const series = yield* unpaused(() => group.derivedSeries(), budget);
 *     const words = group.wordsFor(group.centre());
 *
 * Every answer is exact; chance decides only how long it takes. The methods spend from the budget and do not pause, but
 * they may be broken off at any point, so in turns wrap them in `unpaused`. The centre, the series and the factors are
 * worked out once.
 */
export abstract class FiniteGroup<E = Element> {
  abstract readonly order: Integer;
  abstract readonly isSolvable: boolean;
  abstract readonly identity: E;
  /** One for each generator of the presentation. */
  abstract readonly generators: readonly E[];
  /** The whole group as a subgroup. */
  abstract readonly whole: Subgroup<E>;
  /** Roughly the work of a multiplication. */
  abstract readonly cost: number;
  readonly budget: Budget;
  private readonly known = new Map<string, unknown>();

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** First x, then y. */
  abstract multiply(x: E, y: E): E;
  /** For any integer. */
  abstract power(x: E, exponent: Integer): E;
  abstract orderOf(x: E): Integer;
  /** Numbers the elements from 0, the identity, to `order` - 1. Equal elements have the same number, so it is a key. */
  abstract numberOf(x: E): Integer;
  abstract elementAt(number: Integer): E;
  /** The least subgroup with these members that `normalizedBy` normalises. It is found sooner if it is `within`, which holds it. */
  abstract subgroup(members: Iterable<E>, normalizedBy?: readonly E[], within?: Subgroup<E>): Subgroup<E>;
  /** The number of x·y, by the number of x. */
  abstract timesOnRight(y: E): Int32Array;
  protected abstract findCentre(): Subgroup<E>;
  /** The factors of any subgroup, by increasing order, with repeats. */
  abstract factorsOf(subgroup: Subgroup<E>): CompositionFactor[];
  /** What `wordOf` falls back on. */
  abstract tabledWordOf(x: E): Word;

  invert(x: E): E {
    return this.power(x, -1);
  }

  /** by⁻¹·x·by */
  conjugate(x: E, by: E): E {
    return this.multiply(this.invert(by), this.multiply(x, by));
  }

  /** x⁻¹·y⁻¹·x·y */
  commutator(x: E, y: E): E {
    return this.multiply(this.invert(this.multiply(y, x)), this.multiply(x, y));
  }

  isIdentity(x: E): boolean {
    return this.numberOf(x) === 0;
  }

  /** The value of a word in the presentation's generators, or in other elements. */
  evaluate(word: Word, images: readonly E[] = this.generators): E {
    return evaluateIn(this, word, images);
  }

  /** A short word in the presentation's generators; the shortest, in a small group. `quickly` is for thousands of words. */
  wordOf(x: E, quickly = false): Word {
    return this.speller().wordOf(x, quickly);
  }

  /** Few and short words that generate a subgroup. */
  wordsFor(subgroup: Subgroup<E>): Word[] {
    return this.speller().wordsFor(subgroup);
  }

  /** The same element, with its exponents reduced and its brackets written out where that is not much longer. */
  tidy(word: Word): Word {
    return this.speller().tidy(word);
  }

  normalClosure(members: Iterable<E>): Subgroup<E> {
    return this.subgroup(members, this.whole.generators);
  }

  /** [N, H], for a subgroup H and a normal subgroup N of it. */
  commutatorSubgroup(normal: Subgroup<E>, over: Subgroup<E> = normal): Subgroup<E> {
    const group = this;
    function* commutators() {
      for (const [i, x] of normal.generators.entries())
        for (const y of over === normal ? over.generators.slice(0, i) : over.generators) yield group.commutator(x, y);
    }
    return this.subgroup(commutators(), over.generators, normal);
  }

  centre(): Subgroup<E> {
    return this.once('centre', () => this.findCentre());
  }

  /** From the whole group to the last distinct term. */
  derivedSeries(): readonly Subgroup<E>[] {
    return this.once('derived series', () => this.descend((term) => term));
  }

  /** Likewise. */
  lowerCentralSeries(): readonly Subgroup<E>[] {
    return this.once('lower central series', () => this.descend(() => this.whole));
  }

  /** By increasing order, with repeats. */
  compositionFactors(): readonly CompositionFactor[] {
    return this.once('composition factors', () => this.factorsOf(this.whole));
  }

  derivedSubgroup(): Subgroup<E> {
    return this.once('derived subgroup', () => this.commutatorSubgroup(this.whole));
  }

  private descend(partnerOf: (term: Subgroup<E>) => Subgroup<E>): Subgroup<E>[] {
    const series = [this.whole];
    for (let term = this.derivedSubgroup(); term.order !== series[series.length - 1].order; ) {
      series.push(term);
      term = this.commutatorSubgroup(term, partnerOf(term));
    }
    return series;
  }

  private speller(): Speller<E> {
    return this.once('speller', () => new Speller(this));
  }

  protected once<T>(name: string, find: () => T): T {
    if (!this.known.has(name)) this.known.set(name, find());
    return this.known.get(name) as T;
  }
}
