import type { Budget } from '../budget.ts';
import { PairIndex } from '../collections/pairIndex.ts';
import { counted, grouped } from '../errors.ts';
import type { MonoidPresentation } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import type { Equation } from '../words/letters.ts';
import { spellPositive } from '../words/letters.ts';
import { CayleyGraph } from './cayleyGraph.ts';
import { RowStore } from './rowStore.ts';

/**
 * Todd-Coxeter for a monoid, by HLT with lookahead; words are lists of generators. A semigroup is enumerated
 * with an identity adjoined. An element is the offset of its row, with column g + 1 for generator g. Edges cannot
 * be followed backwards, so an entry may name a dead row, and is corrected when it is next read.
 */
export class MonoidEnumeration extends RowStore {
  /** The proper prefixes of all sides as a tree, so that each is traced once per element. Node 0 is the empty word. */
  private readonly prefixes: PairIndex;
  private readonly reached: Int32Array;
  /** Five numbers per relation: the nodes needed so far, then the node and last column of each side; column 0 for an empty side. */
  private readonly relations: number[] = [];
  private readonly merges: number[] = [];
  private nextLookahead = 20_000;
  /** Whether a look-ahead is under way. It has reached the second cursor. */
  private isLookingAhead = false;

  constructor(generatorCount: number, relations: readonly Equation[], budget: Budget) {
    super(generatorCount + 1, false, budget);
    const prefixes = new PairIndex(budget);
    prefixes.numberOf(-1, 0);
    for (const relation of relations.toSorted(([u, v], [w, z]) => u.length + v.length - w.length - z.length)) {
      budget.spendAhead(20 * (relation[0].length + relation[1].length));
      const ends = relation.flatMap((side) => [
        side.slice(0, -1).reduce((node, g) => prefixes.numberOf(node, g + 1), 0),
        (side.at(-1) ?? -1) + 1,
      ]);
      this.relations.push(prefixes.size, ...ends);
    }
    this.prefixes = prefixes;
    this.reached = budget.int32Array(prefixes.size);
  }

  *run(): Steps<CayleyGraph> {
    while (!this.takeTurn()) yield;
    return yield* unpaused(() => this.graph(), this.budget);
  }

  /** Whether two words are known to be equal. Their paths are defined, so that the enumeration works along them. */
  areKnownEqual(u: readonly number[], v: readonly number[]): boolean {
    const [p, q] = this.define(u, v);
    return p === q;
  }

  /** Equates two words at the identity alone, so that what is enumerated is the classes of a right congruence. */
  equateOnRight(u: readonly number[], v: readonly number[]): void {
    const [p, q] = this.define(u, v);
    this.identify(p, q);
  }

  override compact(): void {
    for (let row = this.width; row < this.top; row += this.width) {
      for (let x = 1; x < this.width && this.entries[row] >= 0; x++) this.step(row, x, false);
    }
    super.compact();
  }

  private define(u: readonly number[], v: readonly number[]): number[] {
    this.demandRoom(u.length + v.length);
    this.budget.spend(u.length + v.length);
    return [u, v].map((word) => word.reduce((element, g) => this.step(element, g + 1, true), this.width));
  }

  /** Returns whether every element has been scanned. */
  private takeTurn(): boolean {
    const { budget, cursors, width } = this;
    budget.describe(() => ({
      message: `Enumerating: ${counted(this.alive, 'element')} alive, ${grouped(this.defined)} defined`,
      counters: { cosetsAlive: this.alive, cosetsDefined: this.defined },
    }));
    do {
      if (this.isLookingAhead || this.alive > this.nextLookahead) {
        this.lookAhead();
        continue;
      }
      this.demandRoom(this.reached.length + this.relations.length / 5 + width);
      if (cursors[0] === this.top) return true;
      if (this.entries[cursors[0]] >= 0) this.scan(cursors[0], true);
      for (let x = 1; x < width && this.entries[cursors[0]] >= 0; x++) this.step(cursors[0], x, true);
      cursors[0] += width;
      budget.spend(width);
    } while (!budget.isTurnOver);
    return false;
  }

  private demandRoom(rows: number): void {
    if (this.makeRoom(rows)) return;
    do this.lookAhead();
    while (this.isLookingAhead);
    if (!this.makeRoom(rows)) throw this.budget.exhausted('memoryMB');
  }

  /** Begins a look-ahead or goes on with it, until the turn is over. */
  private lookAhead(): void {
    const { cursors, entries, width } = this;
    if (!this.isLookingAhead) cursors[1] = cursors[0];
    while (cursors[1] < this.top) {
      if (entries[cursors[1]] >= 0) this.scan(cursors[1], false);
      cursors[1] += width;
      if (this.budget.isTurnOver) break;
    }
    this.isLookingAhead = cursors[1] < this.top;
    if (!this.isLookingAhead) this.nextLookahead = Math.max(this.nextLookahead, 2 * this.alive);
  }

  /** Makes each relation hold at an element, as far as it can be traced or, with `fill`, defining what is missing. */
  private scan(element: number, fill: boolean): void {
    const { relations, reached, prefixes, entries } = this;
    reached[0] = element;
    for (let k = 0, node = 1; k < relations.length; k += 5) {
      for (; node < relations[k]; node++)
        reached[node] = this.step(this.find(reached[prefixes.first(node)]), prefixes.second(node), fill);
      const p = this.find(reached[relations[k + 1]]);
      const q = this.find(reached[relations[k + 3]]);
      if (p === 0 || q === 0) continue;
      const x = relations[k + 2];
      const y = relations[k + 4];
      const right = y === 0 ? q : this.step(q, y, false);
      const left = x === 0 ? p : this.step(p, x, fill && right === 0);
      if (left === right) continue;
      if (left === 0) entries[p + x] = right;
      else if (right === 0) entries[q + y] = left;
      else this.identify(left, right);
    }
    this.budget.spend(2 * reached.length + relations.length);
  }

  /** The live element at an entry of a live row, or of the zero row. */
  private step(element: number, x: number, fill: boolean): number {
    const { entries } = this;
    const next = entries[element + x];
    if (next === 0 ? !fill : entries[next] >= 0) return next;
    entries[element + x] = next === 0 ? this.addRow() : this.find(next);
    return entries[element + x];
  }

  private find(element: number): number {
    const { entries } = this;
    let e = element;
    for (; entries[e] < 0; e = -entries[e]) if (entries[-entries[e]] < 0) entries[e] = entries[-entries[e]];
    return e;
  }

  private identify(first: number, second: number): void {
    const { entries, merges, width } = this;
    merges.push(first, second);
    while (merges.length > 0) {
      const a = this.find(merges.pop() ?? 0);
      const b = this.find(merges.pop() ?? 0);
      if (a === b) continue;
      const kept = Math.min(a, b);
      const lost = Math.max(a, b);
      entries[lost] = -kept;
      this.alive--;
      for (let x = 1; x < width; x++) {
        if (entries[kept + x] === 0) entries[kept + x] = entries[lost + x];
        else if (entries[lost + x] !== 0) merges.push(entries[kept + x], entries[lost + x]);
      }
      this.budget.spend(4 * width);
    }
  }

  private graph(): CayleyGraph {
    const { width, budget } = this;
    return CayleyGraph.of(
      width - 1,
      1,
      this.top / width,
      (row, g) => this.step(row * width, g + 1, false) / width,
      budget,
    );
  }
}

export function enumerationOf({ generators, relations }: MonoidPresentation, budget: Budget): MonoidEnumeration {
  return new MonoidEnumeration(
    generators.length,
    relations.map(([u, v]) => [spellPositive(u, budget), spellPositive(v, budget)]),
    budget,
  );
}
