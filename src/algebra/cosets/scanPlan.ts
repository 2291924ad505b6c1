import type { Budget } from '../budget.ts';
import { type Integer, multiply } from '../integers/integer.ts';
import { reduceByOrders, reduceExponents } from '../presentations/reduceByOrders.ts';
import { spell } from '../words/letters.ts';
import { checkSpeltLength, type ReducedWord } from '../words/reduce.ts';
import { cyclicPeriod, type Power } from '../words/root.ts';
import type { Word } from '../words/word.ts';

/** A stretch of a plan's `columns`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Relator extends Span {
  /** The length of its root. */
  readonly period: number;
  /** The place in its root from which it reads the same backwards, as (xy)³ does for involutions; else -1. */
  readonly mirror: number;
  /** Where one cycle spells it from several cosets, the bit that marks a row whose cycle is known to close; else 0. */
  readonly mark: number;
  /** Too long to scan at each deduction, so it is scanned row by row only. */
  readonly isLong: boolean;
}

/** Scanning aⁿ at each deduction costs n² per cycle, against 2n row by row. */
const MAX_DEDUCTION_LENGTH = 400;
/** A row's first slot keeps one more bit for the ball, and its sign for telling that the row is dead. */
export const MARK_BITS = 30;

/**
 * Relators and subgroup generators, written in the columns of a coset table. Columns count from 1, and
 * an involution shares one with its inverse.
 */
export class ScanPlan {
  readonly generatorCount: number;
  /** The same normal closure as the given relators. */
  readonly powers: readonly Power[];
  /** By generator: the n of a relator gⁿ, else 0. */
  readonly orders: readonly Integer[];
  /** The number of columns, plus 1. */
  readonly width: number;
  /** By letter. */
  readonly columnOf: Int32Array;
  /** By column. */
  readonly inverseOf: Int32Array;
  readonly columns: Int32Array;
  /** The inverse of each of `columns`. */
  readonly inverses: Int32Array;
  /** Parallel to `columns`: a relator's mark at each place from which its cycle spells it. */
  readonly marks: Int32Array;
  /** Shortest first, and without the squares of generators, which the shared columns enforce. */
  readonly relators: Relator[] = [];
  readonly subgroupGenerators: readonly Span[];
  /**
   * The distinct rotations of the relators and their inverses, as pairs of start and end. Those that
   * begin with column x stand from `firstRotation[x]` up to `firstRotation[x + 1]`.
   */
  readonly rotations: Int32Array;
  readonly firstRotation: Int32Array;

  constructor(generatorCount: number, relators: readonly Word[], subgroup: readonly ReducedWord[], budget: Budget) {
    budget.spendAhead(100 * generatorCount);
    const { powers, orders } = reduceByOrders(relators, generatorCount, budget);
    this.generatorCount = generatorCount;
    this.powers = powers;
    this.orders = orders;
    [this.columnOf, this.inverseOf] = assignColumns(orders);
    this.width = this.inverseOf.length;

    const text: number[] = [];
    const write = (word: readonly number[], length: number): Span => {
      checkSpeltLength(text.length + length);
      budget.request(24 * length);
      budget.spendAhead(12 * length + 100);
      for (let i = 0; i < length; i++) text.push(word[i % word.length]);
      return { start: text.length - length, end: text.length };
    };
    const inColumns = (word: ReducedWord) => spell(word, budget).map((letter) => this.columnOf[letter]);
    this.subgroupGenerators = subgroup
      .map((word) => inColumns(reduceExponents(word, orders)))
      .map((w) => write(w, w.length));

    const byColumn = Array.from({ length: this.width }, (): number[] => []);
    const cycles = powers
      .filter(({ root, exponent }) => root.length > 1 || exponent !== 2)
      .map(({ root, exponent }) => {
        const word = inColumns(root);
        const length = multiply(word.length, exponent);
        checkSpeltLength(length);
        const period = cyclicPeriod(word.length, (i, j) => word[i] === word[j]);
        return this.cycleOf(word.slice(0, period), Number(length));
      });
    const marked = cycles
      .filter(({ word, length, mirror }) => length > word.length || mirror >= 0)
      .sort((a, b) => b.length - a.length)
      .slice(0, MARK_BITS);
    for (const cycle of cycles.sort((a, b) => a.length - b.length)) {
      const { word, length, mirror } = cycle;
      const isLong = length > MAX_DEDUCTION_LENGTH;
      const mark = marked.includes(cycle) ? 1 << marked.indexOf(cycle) : 0;
      this.relators.push({ start: text.length, end: text.length + length, period: word.length, mirror, mark, isLong });
      if (isLong) {
        write(word, length);
        continue;
      }
      for (const side of mirror >= 0 ? [word] : [word, this.invert(word)]) {
        const { start } = write(side, length + side.length);
        for (const [i, column] of side.entries()) byColumn[column].push(start + i, start + i + length);
      }
    }

    this.columns = Int32Array.from(text);
    this.inverses = this.columns.map((column) => this.inverseOf[column]);
    this.marks = new Int32Array(text.length);
    for (const { start, end, period, mirror, mark } of this.relators)
      for (let i = start; i < end; i += period) this.marks[i] = this.marks[i + Math.max(mirror, 0)] = mark;
    this.rotations = Int32Array.from(byColumn.flat());
    this.firstRotation = new Int32Array(this.width + 1);
    for (const [x, spans] of byColumn.entries()) this.firstRotation[x + 1] = this.firstRotation[x] + spans.length;
  }

  private invert(word: readonly number[]): number[] {
    return word.map((column) => this.inverseOf[column]).reverse();
  }

  private cycleOf(
    word: readonly number[],
    length: number,
  ): { word: readonly number[]; length: number; mirror: number } {
    if (word.length > MAX_DEDUCTION_LENGTH) return { word, length, mirror: -1 };
    const inverse = this.invert(word);
    // Whichever rotation of the word is its inverse, read backwards, is the word again.
    const mirror = word.findIndex((_, shift) => inverse.every((x, i) => x === word[(shift + i) % word.length]));
    return { word, length, mirror };
  }
}

function assignColumns(orders: readonly Integer[]): [Int32Array, Int32Array] {
  const columnOf: number[] = [];
  const inverseOf = [0];
  for (const order of orders) {
    const x = inverseOf.length;
    columnOf.push(x, order === 2 ? x : x + 1);
    if (order === 2) inverseOf.push(x);
    else inverseOf.push(x + 1, x);
  }
  return [Int32Array.from(columnOf), Int32Array.from(inverseOf)];
}
