/**
 * Why the entries of a coset table hold (Havas and Ramsay, "On proofs in finitely presented groups"). The cosets are of
 * the subgroup that a generator h generates, or of the trivial one. A row stands for the word that defined it, and a fact
 * says that row·letter = hᵏ·row, or row = hᵏ·row. Its reasons are earlier facts, each read forwards or, if negated,
 * backwards, and uses of relations. What is known of the order of h keeps the labels k small.
 */
import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { abs, add, balancedMod, costOf, divideExactly, type Integer, negate, subtract } from '../integers/integer.ts';
import { type Letters, syllablesOf } from '../words/letters.ts';
import { concatenate, type ReducedWord } from '../words/reduce.ts';
import { syllable } from '../words/word.ts';
import { Calculus } from './calculus.ts';
import { type Claim, claimOf, type Move, move } from './claim.ts';
import type { Piece } from './pieces.ts';

/** A fact is the offset of these slots, after which its reasons follow. ORDER is the fact that reduced its label. */
const [FROM, LETTER, TO, LABEL, ORDER, LENGTH, COUNT, REASONS] = [0, 1, 2, 3, 4, 5, 6, 7];
/** In place of a letter. */
export const SAME_ROW = -1;
const USE_OF_PIECE = -2;
/** In place of a label that does not fit. */
const LARGE = 2 ** 30;

export class FactLog {
  /** For each row from 2 on, the fact that defined it. */
  private readonly definitions = [0, 0];
  private slots: Int32Array = new Int32Array(1024);
  /** The same memory, for the lengths of the proofs. */
  private lengths = new Float32Array(this.slots.buffer);
  private top = 1;
  private readonly largeLabels = new Map<number, Integer>();
  /** The fact row = hⁿ·row with the least n so far, or 0. */
  private order = 0;
  private readonly claims = new Map<number, Claim>();
  private readonly pieces: readonly Piece[];
  private readonly h: number | undefined;
  private readonly budget: Budget;

  constructor(pieces: readonly Piece[], h: number | undefined, budget: Budget) {
    [this.pieces, this.h, this.budget] = [pieces, h, budget];
  }

  source(fact: number): number {
    return this.target(-fact);
  }

  target(fact: number): number {
    return fact > 0 ? this.slots[fact + TO] : this.slots[FROM - fact];
  }

  /** Negative where the fact says that two rows are the same. */
  letterOf(fact: number): number {
    return this.slots[Math.abs(fact) + LETTER] ^ Number(fact < 0);
  }

  lengthOf(fact: number): number {
    return this.lengths[Math.abs(fact) + LENGTH];
  }

  /** Whether the power of h that the reasons lead to is known to be 1. */
  isUnlabelled(reasons: readonly number[]): boolean {
    return this.h === undefined || this.reduced(this.sumOf(reasons)) === 0;
  }

  /** The fact that leads to a new row. */
  define(from: number, letter: number): number {
    const fact = this.record(from, letter, this.definitions.length, []);
    this.definitions.push(fact);
    return fact;
  }

  /** That h leads from row 1 to itself. */
  subgroupFact(h: number): number {
    const fact = this.record(1, 2 * h, 1, []);
    this.slots[fact + LABEL] = 1;
    return fact;
  }

  /** A reason that is a use of a relation, after the word of a row. */
  use(row: number, piece: number): number {
    const fact = this.record(row, USE_OF_PIECE, piece, []);
    this.lengths[fact + LENGTH] = 1;
    return fact;
  }

  record(from: number, letter: number, to: number, reasons: readonly number[]): number {
    const fact = this.top;
    this.top += REASONS + reasons.length;
    while (this.top > this.slots.length) {
      this.slots = doubled(this.slots, this.budget);
      this.lengths = new Float32Array(this.slots.buffer);
    }
    const { slots } = this;
    let length = 0;
    for (let i = 0; i < reasons.length; i++) {
      slots[fact + REASONS + i] = reasons[i];
      length += this.lengthOf(reasons[i]);
    }
    const sum = this.h === undefined ? 0 : this.sumOf(reasons);
    const label = this.reduced(sum);
    if (label !== sum) {
      const turns = divideExactly(subtract(sum, label), this.labelOf(this.order));
      length += Math.abs(Number(turns)) * this.lengthOf(this.order);
    }
    if (abs(label) >= LARGE) this.largeLabels.set(fact, label);
    slots[fact + FROM] = from;
    slots[fact + LETTER] = letter;
    slots[fact + TO] = to;
    slots[fact + LABEL] = abs(label) >= LARGE ? LARGE : Number(label);
    slots[fact + ORDER] = this.order;
    slots[fact + COUNT] = reasons.length;
    this.lengths[fact + LENGTH] = length;
    this.budget.spend(20 + 6 * reasons.length + (typeof sum === 'bigint' ? costOf(sum) * reasons.length : 0));
    return fact;
  }

  /** Takes in that the reasons lead from a row to itself, by Euclid's algorithm on the labels. */
  learnOrder(row: number, reasons: readonly number[]): void {
    if (this.isUnlabelled(reasons)) return;
    const old = this.order;
    this.order = this.record(row, SAME_ROW, row, reasons);
    if (old !== 0) this.learnOrder(this.source(old), [old]);
  }

  /** The moves of some reasons, after which the fact `order` brings the power of h to `label`. */
  movesOf(reasons: Iterable<number>, label: Integer = 0, order = this.order): Move[] {
    const { slots, budget } = this;
    const moves: Move[] = [];
    let sum: Integer = 0;
    for (const reason of reasons) {
      const fact = Math.abs(reason);
      const next = add(sum, this.labelOf(reason));
      const prefix = this.power(reason > 0 ? sum : next);
      sum = next;
      if (slots[fact + LETTER] === USE_OF_PIECE) {
        const { claim, isBackwards, leadIn } = this.pieces[slots[fact + TO]];
        const place = concatenate([prefix, this.wordOf(slots[fact + FROM], leadIn())], budget);
        moves.push(move(claim, place, isBackwards !== reason < 0));
      } else if (this.lengthOf(fact) > 0) moves.push(move(this.claimOf(fact), prefix, reason < 0));
    }
    if (sum === label) return moves;
    const n = this.labelOf(order);
    const calculus: Calculus = new Calculus((word) => calculus.same(word), budget);
    const isOne = claimOf(this.power(n), [], [move(this.claimOf(order), [], true)]);
    return [...moves, move(calculus.power(isOne, divideExactly(subtract(sum, label), n)))];
  }

  private claimOf(fact: number): Claim {
    const [from, letter, to, , order, , count] = this.slots.subarray(fact, fact + REASONS);
    const claim = this.claims.get(fact) ?? {
      length: this.lengthOf(fact),
      sides: () => ({
        left: this.wordOf(from, letter === SAME_ROW ? [] : [letter]),
        right: concatenate([this.power(this.labelOf(fact)), this.wordOf(to, [])], this.budget),
      }),
      moves: () => this.movesOf(this.slots.slice(fact + REASONS, fact + REASONS + count), this.labelOf(fact), order),
    };
    this.claims.set(fact, claim);
    return claim;
  }

  private labelOf(fact: number): Integer {
    const small = this.slots[Math.abs(fact) + LABEL];
    const label = small === LARGE ? (this.largeLabels.get(Math.abs(fact)) as Integer) : small;
    return fact < 0 ? negate(label) : label;
  }

  private sumOf(reasons: readonly number[]): Integer {
    let sum: Integer = 0;
    for (const reason of reasons) sum = add(sum, this.labelOf(reason));
    return sum;
  }

  private reduced(label: Integer): Integer {
    return this.order === 0 ? label : balancedMod(label, abs(this.labelOf(this.order)));
  }

  private power(exponent: Integer): ReducedWord {
    return this.h === undefined || exponent === 0 ? [] : [syllable(this.h, exponent)];
  }

  private wordOf(row: number, after: Letters): ReducedWord {
    const letters: number[] = [];
    for (let at = row; at > 1; at = this.source(this.definitions[at]))
      letters.push(this.letterOf(this.definitions[at]));
    this.budget.spend(10 * letters.length);
    return syllablesOf(letters.reverse().concat(after));
  }
}

/** The way back. */
export const backwards = (reasons: readonly number[]) => reasons.map((reason) => -reason).reverse();
