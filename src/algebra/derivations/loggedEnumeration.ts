/**
 * Todd-Coxeter enumeration in which each entry of the table is a fact of a `FactLog`. Rows count from 1, and a number is
 * never used again. An entry may lead to a row that has ended, and is brought up to date when it is next read.
 */
import { doubled } from '../collections/doubled.ts';
import { MinHeap } from '../collections/minHeap.ts';
import type { Steps } from '../turns/steps.ts';
import type { Letters } from '../words/letters.ts';
import { backwards, FactLog, SAME_ROW } from './factLog.ts';
import { type Piece, Pieces } from './pieces.ts';
import type { Task } from './task.ts';

export interface Plan {
  /** Draws every consequence of an entry before it makes the next. Otherwise it closes each relation at each row. */
  readonly isFelsch: boolean;
  /** The generator of the subgroup, if that is not trivial. Both need a group. */
  readonly h?: number;
}

export class LoggedEnumeration {
  readonly log: FactLog;
  rowCount = 1;
  /** For each row: the fact for each letter, and then the one that ended it. 0 is none. */
  private rows: Int32Array;
  private readonly width: number;
  /** Facts that are not yet in the table. Those with the shortest proofs go in first. */
  private readonly found = new MinHeap();
  /** New entries, at which Felsch's strategy has yet to scan. */
  private readonly unscanned: number[] = [];
  private readonly pieces: readonly Piece[];
  /** The numbers of the pieces by their first letter, and of one piece for each relation. */
  private readonly byLetter: number[][];
  private readonly once: number[] = [];
  private readonly task: Task;
  private readonly isFelsch: boolean;

  constructor(task: Task, { isFelsch, h }: Plan) {
    const { speltRelations, isGroup, generatorCount, budget } = task;
    [this.task, this.isFelsch, this.width] = [task, isFelsch, 2 * generatorCount + 1];
    this.rows = budget.int32Array(16 * this.width);
    this.pieces = new Pieces(speltRelations, isGroup, budget).all;
    this.log = new FactLog(this.pieces, h, budget);
    this.byLetter = Array.from({ length: 2 * generatorCount }, () => []);
    for (const [i, { pattern, claim }] of this.pieces.entries()) {
      this.byLetter[pattern[0]]?.push(i);
      if (claim !== this.pieces[i - 1]?.claim) this.once.push(i);
    }
    if (h !== undefined) this.enter(this.log.subgroupFact(h));
  }

  *complete(row: number): Steps<void> {
    const { task } = this;
    for (const piece of this.isFelsch ? [] : this.once) {
      this.scan(row, piece, true);
      if (this.found.size > 0) yield* this.settle();
    }
    for (let letter = 0; letter < this.width - 1; letter += task.isGroup ? 1 : 2) {
      if (this.endOf(row) !== 0 || this.entry(row, letter) !== 0) continue;
      this.define(row, letter);
      yield* this.settle();
    }
    if (task.budget.isTurnOver) yield;
  }

  /** The row to which a word leads, or 0. The entries on the way are added to `reasons`. */
  trace(from: number, word: Letters, reasons: number[], isDefining: boolean): number {
    let row = from;
    for (const letter of word) {
      const fact = this.entry(row, letter) || (isDefining ? this.define(row, letter) : 0);
      this.task.budget.spend(6);
      if (fact === 0) return 0;
      reasons.push(fact);
      row = this.log.target(fact);
    }
    return row;
  }

  /** Enters all that has been found, and all that follows. */
  *settle(): Steps<void> {
    const { log, found, unscanned } = this;
    while (found.size + unscanned.length > 0) {
      const fact = unscanned.pop();
      if (fact === undefined) this.accept(found.pop());
      else for (const piece of this.byLetter[log.letterOf(fact)]) this.scan(log.source(fact), piece, false);
      if (this.task.budget.isTurnOver) yield;
    }
  }

  private scan(row: number, number: number, isDefining: boolean): void {
    if (this.endOf(row) !== 0) return;
    const { log, task } = this;
    const { pattern, inserted } = this.pieces[number];
    const there: number[] = [];
    const back: number[] = [];
    let head = row;
    let tail = task.isGroup ? row : this.trace(row, inserted, back, true);
    let i = 0;
    let j = pattern.length;
    for (;;) {
      for (; i < j; i++) {
        const fact = this.entry(head, pattern[i]);
        if (fact === 0) break;
        there.push(fact);
        head = log.target(fact);
      }
      for (; task.isGroup && i < j; j--) {
        const fact = this.entry(tail, pattern[j - 1] ^ 1);
        if (fact === 0) break;
        back.push(fact);
        tail = log.target(fact);
      }
      if (j - i <= 1 || !isDefining) break;
      this.define(head, pattern[i]);
    }
    task.budget.spend(10 + 3 * (there.length + back.length));
    if (j - i > 1 || (i === j && head === tail && log.isUnlabelled(there))) return;
    this.note(head, i < j ? pattern[i] : SAME_ROW, tail, [...backwards(there), log.use(row, number), ...back]);
  }

  /** Enters a fact, once it has been brought up to date. */
  private accept(fact: number): void {
    const { log, task } = this;
    const [before, after]: number[][] = [[], []];
    const [from, to] = [this.survivor(log.source(fact), before), this.survivor(log.target(fact), after)];
    const letter = log.letterOf(fact);
    const reasons = [...backwards(before), fact, ...after];
    const current = () => (reasons.length === 1 ? fact : log.record(from, letter, to, reasons));
    task.budget.spend(60);
    if (letter === SAME_ROW) {
      if (from === to) log.learnOrder(from, reasons);
      else this.merge(from > to ? current() : -current());
      return;
    }
    const forth = this.entry(from, letter);
    const back = task.isGroup ? this.entry(to, letter ^ 1) : 0;
    if (forth !== 0) this.noteSame(log.target(forth), to, [-forth, ...reasons]);
    if (back !== 0) this.noteSame(from, log.target(back), [...reasons, back]);
    if (forth === 0 || (task.isGroup && back === 0)) this.enter(current());
  }

  /** Ends the first row of a fact that two are the same. */
  private merge(fact: number): void {
    const { log, rows, width } = this;
    const [ending, staying] = [log.source(fact), log.target(fact)];
    for (let letter = 0; letter < width - 1; letter++) {
      const entry = rows[ending * width + letter];
      if (entry !== 0) this.note(staying, letter, log.target(entry), [-fact, entry]);
    }
    rows[(ending + 1) * width - 1] = fact;
  }

  private noteSame(from: number, to: number, reasons: readonly number[]): void {
    if (from !== to || !this.log.isUnlabelled(reasons)) this.note(from, SAME_ROW, to, reasons);
  }

  private note(from: number, letter: number, to: number, reasons: readonly number[]): void {
    const fact = this.log.record(from, letter, to, reasons);
    this.found.push(this.log.lengthOf(fact), fact);
  }

  private define(row: number, letter: number): number {
    if ((++this.rowCount + 1) * this.width > this.rows.length) this.rows = doubled(this.rows, this.task.budget);
    const fact = this.log.define(row, letter);
    this.enter(fact);
    return fact;
  }

  /** An entry that is already there stays. */
  private enter(fact: number): void {
    const { log, rows, width } = this;
    const letter = log.letterOf(fact);
    rows[log.source(fact) * width + letter] ||= fact;
    if (this.task.isGroup) rows[log.target(fact) * width + (letter ^ 1)] ||= -fact;
    if (this.isFelsch) this.unscanned.push(fact);
  }

  /** The fact that leads from a row by a letter to a row that has not ended, or 0. */
  private entry(row: number, letter: number): number {
    const place = row * this.width + letter;
    const fact = this.rows[place];
    if (fact === 0 || this.endOf(this.log.target(fact)) === 0) return fact;
    const reasons = [fact];
    this.rows[place] = this.log.record(row, letter, this.survivor(this.log.target(fact), reasons), reasons);
    return this.rows[place];
  }

  /** The row that a row has become. The facts that lead there are added to `reasons`. */
  private survivor(row: number, reasons: number[]): number {
    let at = row;
    for (; this.endOf(at) !== 0; at = this.log.target(this.endOf(at))) reasons.push(this.endOf(at));
    this.task.budget.spend(4 * reasons.length);
    return at;
  }

  private endOf(row: number): number {
    return this.rows[(row + 1) * this.width - 1];
  }
}
