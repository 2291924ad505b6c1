/**
 * A coset table for the trivial subgroup that remembers why each entry holds (Havas and Ramsay, "On proofs in finitely
 * presented groups"). A row stands for the word that defined it, and its number is never used again. A fact says that
 * row·letter = row, or row = row. It follows from a list of earlier facts, each read forwards or, if negated, backwards,
 * and from at most one use of a relation.
 */
import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { type Letters, syllablesOf } from '../words/letters.ts';
import { type Claim, type Move, move } from './claim.ts';

/** A fact is the offset of these slots in `log`, after which its reasons follow. */
const [FROM, LETTER, TO, LENGTH, COUNT, REASONS] = [0, 1, 2, 3, 4, 5];
/** In place of a letter. */
const SAME_ROW = -1;
const USE_OF_RELATION = -2;

/** An equation that is used at a row: its word, then `leadIn`, is the prefix of the move. */
export interface Usage {
  readonly claim: Claim;
  readonly isBackwards: boolean;
  leadIn(): Letters;
}

export class LoggedTable {
  /** Rows count from 1. */
  rowCount = 1;
  liveCount = 1;
  /** For each row: the fact for each letter or 0, then the fact that defined it, then that which ended it or 0. */
  private rows: Int32Array;
  private log: Int32Array = new Int32Array(1024);
  /** The same memory, for the lengths of the facts' proofs. */
  private lengths = new Float32Array(this.log.buffer);
  private top = 1;
  private readonly claims = new Map<number, Claim>();
  private readonly width: number;
  private readonly letterCount: number;
  private readonly isGroup: boolean;
  private readonly usages: readonly Usage[];
  private readonly budget: Budget;

  constructor(letterCount: number, isGroup: boolean, usages: readonly Usage[], budget: Budget) {
    [this.letterCount, this.width, this.isGroup] = [letterCount, letterCount + 2, isGroup];
    [this.usages, this.budget] = [usages, budget];
    this.rows = budget.int32Array(16 * this.width);
  }

  isLive(row: number): boolean {
    return this.rows[(row + 1) * this.width - 1] === 0;
  }

  /** The fact that leads from a live row by a letter to a live row, or 0. */
  entry(row: number, letter: number): number {
    const fact = this.rows[row * this.width + letter];
    if (fact === 0 || this.isLive(this.target(fact))) return fact;
    const reasons = [fact];
    const to = this.survivor(this.target(fact), reasons);
    this.rows[row * this.width + letter] = this.record(row, letter, to, reasons);
    return this.rows[row * this.width + letter];
  }

  source(fact: number): number {
    return this.target(-fact);
  }

  target(fact: number): number {
    return fact > 0 ? this.log[fact + TO] : this.log[FROM - fact];
  }

  letterOf(fact: number): number {
    return this.log[Math.abs(fact) + LETTER] ^ Number(fact < 0);
  }

  lengthOf(fact: number): number {
    return this.lengths[Math.abs(fact) + LENGTH];
  }

  /** The live row that a row has become. The facts that lead there are added to `reasons`. */
  survivor(row: number, reasons: number[]): number {
    let at = row;
    while (!this.isLive(at)) {
      reasons.push(this.rows[(at + 1) * this.width - 1]);
      at = this.target(reasons[reasons.length - 1]);
      this.budget.spend(4);
    }
    return at;
  }

  /** Makes a new row, and returns the fact that leads to it. */
  define(row: number, letter: number): number {
    this.liveCount++;
    if ((++this.rowCount + 1) * this.width > this.rows.length) this.rows = doubled(this.rows, this.budget);
    const fact = this.record(row, letter, this.rowCount, []);
    this.rows[this.rowCount * this.width + this.letterCount] = fact;
    this.enter(fact);
    return fact;
  }

  /** Its rows must be live. An entry that is already there stays. */
  enter(fact: number): void {
    const letter = this.letterOf(fact);
    this.rows[this.source(fact) * this.width + letter] ||= fact;
    if (this.isGroup) this.rows[this.target(fact) * this.width + (letter ^ 1)] ||= -fact;
  }

  /** Ends the first row of a fact that two live rows are the same. Returns what its entries say of the second. */
  merge(fact: number): number[] {
    const [dying, staying] = [this.source(fact), this.target(fact)];
    const inherited: number[] = [];
    for (let letter = 0; letter < this.letterCount; letter++) {
      const entry = this.rows[dying * this.width + letter];
      if (entry !== 0) inherited.push(this.record(staying, letter, this.target(entry), [-fact, entry]));
    }
    this.rows[(dying + 1) * this.width - 1] = fact;
    this.liveCount--;
    return inherited;
  }

  /** The reasons lead from from·letter to `to`, or from `from` where there is no letter. */
  record(from: number, letter: number | undefined, to: number, reasons: readonly number[]): number {
    const fact = this.top;
    this.top += REASONS + reasons.length;
    while (this.top > this.log.length) {
      this.log = doubled(this.log, this.budget);
      this.lengths = new Float32Array(this.log.buffer);
    }
    const { log } = this;
    let length = 0;
    for (let i = 0; i < reasons.length; i++) {
      log[fact + REASONS + i] = reasons[i];
      length += this.lengthOf(reasons[i]);
    }
    [log[fact + FROM], log[fact + LETTER], log[fact + TO]] = [from, letter ?? SAME_ROW, to];
    log[fact + COUNT] = reasons.length;
    this.lengths[fact + LENGTH] = length;
    this.budget.spend(20 + 6 * reasons.length);
    return fact;
  }

  /** A reason that is a move by one of the usages. */
  use(row: number, usage: number): number {
    const fact = this.record(row, USE_OF_RELATION, usage, []);
    this.lengths[fact + LENGTH] = this.usages[usage].claim.length;
    return fact;
  }

  movesOf(reasons: Iterable<number>): Move[] {
    return [...reasons].flatMap((reason) => {
      const fact = Math.abs(reason);
      if (this.lengthOf(fact) === 0) return [];
      if (this.log[fact + LETTER] !== USE_OF_RELATION) return move(this.claimOf(fact), [], reason < 0);
      const { claim, isBackwards, leadIn } = this.usages[this.log[fact + TO]];
      return move(claim, syllablesOf(this.wordOf(this.source(fact)).concat(leadIn())), isBackwards !== reason < 0);
    });
  }

  private claimOf(fact: number): Claim {
    const letter = this.log[fact + LETTER];
    const claim = this.claims.get(fact) ?? {
      length: this.lengthOf(fact),
      sides: () => ({
        left: syllablesOf(this.wordOf(this.source(fact)).concat(letter === SAME_ROW ? [] : [letter])),
        right: syllablesOf(this.wordOf(this.target(fact))),
      }),
      moves: () => this.movesOf(this.log.subarray(fact + REASONS, fact + REASONS + this.log[fact + COUNT])),
    };
    this.claims.set(fact, claim);
    return claim;
  }

  private wordOf(row: number): Letters {
    const letters: number[] = [];
    for (let at = row; at > 1; ) {
      const fact = this.rows[at * this.width + this.letterCount];
      letters.push(this.letterOf(fact));
      at = this.source(fact);
    }
    this.budget.spend(10 * letters.length);
    return letters.reverse();
  }
}
