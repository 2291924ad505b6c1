import { MinHeap } from '../collections/minHeap.ts';
import { counted } from '../errors.ts';
import type { Steps } from '../turns/steps.ts';
import { type Letters, spell } from '../words/letters.ts';
import { LoggedTable } from './loggedTable.ts';
import { type Piece, Pieces } from './pieces.ts';
import { MAX_SPELT_GOAL, sizeOf, type Task } from './task.ts';

/** Rows are made along a goal's words at the start, if they are no longer than this. */
const LONGEST_LAID_OUT = 2000;

/**
 * Enumerates the elements until the two words of each goal lead to one row. Felsch's strategy draws every consequence
 * of an entry before it makes the next, and needs a group; the other closes each relation at each row in turn.
 */
export function* byCosets(task: Task, isFelsch: boolean): Steps<void> {
  const { goals, budget, isGroup } = task;
  if ((isFelsch && !isGroup) || goals.some(({ sides }) => sizeOf(sides) > MAX_SPELT_GOAL)) return;
  const enumeration = new Enumeration(task, isFelsch);
  const { table } = enumeration;
  const words = goals.map(({ sides }) => [spell(sides.left, budget), spell(sides.right, budget)]);
  for (const word of words.flat()) {
    for (let end = 1; end <= word.length && word.length <= LONGEST_LAID_OUT; end++) {
      enumeration.trace(1, word, end, [], true);
      yield* enumeration.settle();
    }
  }
  const open = new Set(goals.keys());
  for (let row = 1, nextTry = 0; open.size > 0 && row <= table.rowCount; row++) {
    budget.describe(() => ({ message: `Looking for a derivation: ${counted(table.liveCount, 'coset')}` }));
    if (table.isLive(row)) yield* enumeration.complete(row);
    if (budget.work < nextTry && row < table.rowCount) continue;
    const before = budget.work;
    for (const i of open) {
      const [there, back]: number[][] = [[], []];
      const [u, v] = words[i].map((word, side) => enumeration.trace(1, word, word.length, side ? back : there, false));
      if (u === 0 || u !== v) continue;
      goals[i].offer(table.movesOf(there.concat(undone(back))));
      open.delete(i);
    }
    nextTry = budget.work + 8 * (budget.work - before);
  }
}

const undone = (reasons: readonly number[]) => reasons.map((reason) => -reason).reverse();

class Enumeration {
  readonly table: LoggedTable;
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

  constructor(task: Task, isFelsch: boolean) {
    const { speltRelations, isGroup, generatorCount, budget } = task;
    [this.task, this.isFelsch] = [task, isFelsch];
    this.pieces = new Pieces(speltRelations, isGroup, budget).all;
    this.table = new LoggedTable(2 * generatorCount, isGroup, this.pieces, budget);
    this.byLetter = Array.from({ length: 2 * generatorCount }, () => []);
    for (const [i, { pattern, claim }] of this.pieces.entries()) {
      this.byLetter[pattern[0]]?.push(i);
      if (claim !== this.pieces[i - 1]?.claim) this.once.push(i);
    }
  }

  *complete(row: number): Steps<void> {
    const { table, task } = this;
    for (const piece of this.isFelsch ? [] : this.once) {
      if (table.isLive(row)) this.scan(row, piece, true);
      if (this.found.size > 0) yield* this.settle();
    }
    for (let letter = 0; letter < 2 * task.generatorCount; letter += task.isGroup ? 1 : 2) {
      if (!table.isLive(row) || table.entry(row, letter) !== 0) continue;
      this.define(row, letter);
      yield* this.settle();
    }
    if (task.budget.isTurnOver) yield;
  }

  /** The row to which the first letters of a word lead, or 0. The entries on the way are added to `reasons`. */
  trace(from: number, word: Letters, end: number, reasons: number[], isDefining: boolean): number {
    let row = from;
    for (let i = 0; i < end; i++) {
      const fact = this.table.entry(row, word[i]) || (isDefining ? this.define(row, word[i]) : 0);
      this.task.budget.spend(6);
      if (fact === 0) return 0;
      reasons.push(fact);
      row = this.table.target(fact);
    }
    return row;
  }

  *settle(): Steps<void> {
    const { table, found, unscanned } = this;
    while (found.size + unscanned.length > 0) {
      const fact = unscanned.pop();
      if (fact === undefined) this.accept(found.pop());
      else for (const piece of this.byLetter[table.letterOf(fact)]) this.scan(table.source(fact), piece, false);
      if (this.task.budget.isTurnOver) yield;
    }
  }

  private define(row: number, letter: number): number {
    const fact = this.table.define(row, letter);
    if (this.isFelsch) this.unscanned.push(fact);
    return fact;
  }

  private scan(row: number, number: number, isDefining: boolean): void {
    const { table } = this;
    const { pattern, inserted } = this.pieces[number];
    const there: number[] = [];
    const back: number[] = [];
    let head = row;
    let tail = row;
    let i = 0;
    let j = pattern.length;
    if (!this.task.isGroup) tail = this.trace(row, inserted, inserted.length, back, true);
    for (;;) {
      for (; i < j; i++) {
        const fact = table.entry(head, pattern[i]);
        if (fact === 0) break;
        there.push(fact);
        head = table.target(fact);
      }
      for (; this.task.isGroup && i < j; j--) {
        const fact = table.entry(tail, pattern[j - 1] ^ 1);
        if (fact === 0) break;
        back.push(fact);
        tail = table.target(fact);
      }
      if (j - i <= 1 || !isDefining) break;
      this.define(head, pattern[i]);
    }
    this.task.budget.spend(10 + 3 * (there.length + back.length));
    if (j - i > 1 || (i === j && head === tail)) return;
    this.note(
      table.record(head, i < j ? pattern[i] : undefined, tail, [...undone(there), table.use(row, number), ...back]),
    );
  }

  private note(fact: number): void {
    this.found.push(this.table.lengthOf(fact), fact);
  }

  /** Enters a fact, once it has been brought up to date. */
  private accept(fact: number): void {
    const { table } = this;
    const [before, after]: number[][] = [[], []];
    const [from, to] = [table.survivor(table.source(fact), before), table.survivor(table.target(fact), after)];
    const letter = table.letterOf(fact);
    const reasons = [...undone(before), fact, ...after];
    this.task.budget.spend(60);
    if (letter < 0) {
      if (from === to) return;
      const same = table.record(from, undefined, to, reasons);
      for (const inherited of table.merge(from > to ? same : -same)) this.note(inherited);
      return;
    }
    const forwards = table.entry(from, letter);
    const backwards = this.task.isGroup ? table.entry(to, letter ^ 1) : 0;
    const isNew = forwards === 0;
    if (!isNew && table.target(forwards) !== to)
      this.note(table.record(table.target(forwards), undefined, to, [-forwards, ...reasons]));
    if (backwards !== 0 && table.target(backwards) !== from)
      this.note(table.record(from, undefined, table.target(backwards), [...reasons, backwards]));
    if (!isNew && (backwards !== 0 || !this.task.isGroup)) return;
    const entry = reasons.length === 1 ? fact : table.record(from, letter, to, reasons);
    table.enter(entry);
    if (this.isFelsch) this.unscanned.push(entry);
  }
}
