import type { Budget, Progress } from '../budget.ts';
import { lookUpCost } from '../collections/lookUpCost.ts';
import { counted, grouped } from '../errors.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import type { Letters } from '../words/letters.ts';
import { Ball } from './ball.ts';
import type { Action } from './cosetTable.ts';
import { Deducer } from './deducer.ts';
import { type LabelGroup, PartialTable } from './partialTable.ts';
import type { Relator, ScanPlan } from './scanPlan.ts';
import { Tracer } from './tracer.ts';

export type Strategy = 'AUTO' | 'HLT' | 'FELSCH';

/** The rows before this cursor have had their row step. */
const SCANNED = 0;
/** The rows before this cursor have no unknown entry. */
const FILLED = 1;
/** On Campbell and Robertson's SL(2,13) and on Sunday's PSL(2,37), this share halves the cosets defined. */
const ROW_SHARE = 0.02;
/** A scan stays near its coset, so only some of its look-ups wait for memory. */
const LOOK_UPS_PER_MISS = 4;
const STEPS_AT_ONCE = 1000;
/** HLT's look-ahead may do this much work for each coset alive, and goes on for as long as it is paid by those that die. */
const CREDIT_PER_COSET = 2;
const CREDIT_PER_DEATH = 100;

/**
 * Coset enumeration. Two kinds of step make definitions:
 *
 * - a row step closes every relator at the first coset not yet scanned (Haselgrove, Leech and Trotter);
 * - a hole step fills one unknown entry, and all that follows is deduced before the next (Felsch).
 *
 * HLT takes row steps and keeps no deductions, but looks ahead when the table doubles. FELSCH takes hole
 * steps. AUTO does too, and gives row steps a share of the definitions. Each strategy treats every coset
 * in the end, so each halts when the index is finite.
 */
export class ToddCoxeter {
  readonly table: PartialTable;
  readonly plan: ScanPlan;
  /** The row steps that have been completed. */
  scannedRows = 0;
  private readonly tracer: Tracer;
  private readonly deducer: Deducer;
  private readonly ball: Ball;
  private readonly strategy: Strategy;
  private readonly budget: Budget;
  private readonly hasLongRelator: boolean;
  private readonly shortRelators: readonly Relator[];
  private closedGenerators = 0;
  /** The next row of a look-ahead that is under way, else 0. */
  private lookingAt = 0;
  /** The work that it may still do. As in `Budget`, -0 makes the field a double from the start. */
  private lookAheadCredit = -0;
  /** HLT looks ahead when this many cosets are alive. */
  private nextLookAhead = 20_000;
  private definedByRows = 0;

  constructor(plan: ScanPlan, strategy: Strategy, budget: Budget, group?: LabelGroup) {
    this.plan = plan;
    this.strategy = strategy;
    this.budget = budget;
    this.table = new PartialTable(plan.inverseOf, group, budget);
    this.table.dropsDeductions = strategy === 'HLT';
    this.tracer = new Tracer(this.table, plan);
    this.deducer = new Deducer(this.table, plan, this.tracer, budget);
    this.ball = new Ball(this.table, budget);
    this.shortRelators = plan.relators.filter(({ isLong }) => !isLong);
    this.hasLongRelator = this.shortRelators.length < plan.relators.length;
  }

  /** Goes on from where any earlier run paused, until the table is complete. */
  *run(): Steps<Action> {
    while (!this.takeTurn()) yield;
    return this.action();
  }

  /** Whether a word is known to lie in the subgroup. Its path is defined, so that the enumeration works along it. */
  *isKnownMember(word: Letters): Steps<boolean> {
    const { table, plan } = this;
    while (!this.deduce()) yield;
    yield* unpaused(() => this.budget.spendAhead(10 * word.length), this.budget);
    this.makeRoom(word.length);
    let coset = plan.width;
    for (const letter of word)
      coset = table.entries[coset + plan.columnOf[letter]] || table.define(coset, plan.columnOf[letter]);
    return coset === plan.width;
  }

  /** In a labelled enumeration, the label of a word that is known to lie in the subgroup. */
  labelOf(word: Letters): number {
    const { entries, labels, group, width } = this.table;
    let label = 0;
    let coset = width;
    for (const letter of word) {
      label = group?.multiply(label, labels[coset + this.plan.columnOf[letter]]) ?? 0;
      coset = entries[coset + this.plan.columnOf[letter]];
    }
    return label;
  }

  get workPerCoset(): number {
    return this.tracer.work / this.table.defined;
  }

  progress(): Progress {
    const { alive, peakAlive, defined, width, group } = this.table;
    const entriesPeak = peakAlive * (width - 1) * (group ? 2 : 1);
    return {
      message: `Coset enumeration: ${counted(alive, 'coset')} alive, ${grouped(defined)} defined`,
      counters: { cosetsAlive: alive, cosetsPeak: peakAlive, cosetsDefined: defined, entriesPeak },
    };
  }

  /** Returns whether the table is complete. */
  private takeTurn(): boolean {
    const { budget, table } = this;
    budget.describe(() => this.progress());
    const start = budget.work;
    do if (!this.takeSteps()) return true;
    while (!budget.isTurnOver);
    budget.spend(((budget.work - start) * (lookUpCost(table.top) - 1)) / LOOK_UPS_PER_MISS);
    return false;
  }

  /** Returns false once the table is complete. A function that returns often is compiled better than one long loop. */
  private takeSteps(): boolean {
    const { tracer, budget } = this;
    const { width, subgroupGenerators } = this.plan;
    if (!this.deduce()) return true;
    if (this.closedGenerators < subgroupGenerators.length) {
      this.closeGenerator();
      return true;
    }
    // Each step leaves the table settled, unless the turn is over or HLT has begun to look ahead.
    for (let count = 0; count < STEPS_AT_ONCE && this.lookingAt === 0; count++) {
      tracer.work += width;
      budget.spend(width);
      if (!(this.strategy === 'HLT' ? this.hltStep() : this.felschStep())) return false;
      if (budget.isTurnOver) break;
    }
    return true;
  }

  private closeGenerator(): void {
    const g = this.closedGenerators;
    const { start, end } = this.plan.subgroupGenerators[g];
    this.budget.spend(2 * (end - start));
    this.makeRoom(end - start);
    this.tracer.close(this.plan.width, start, end, this.table.group?.generator?.(g) ?? g + 1);
    this.closedGenerators++;
  }

  private hltStep(): boolean {
    const { table } = this;
    if (table.alive > this.nextLookAhead) {
      this.beginLookAhead(CREDIT_PER_COSET * table.alive);
      return true;
    }
    const before = table.defined;
    const isOpen = this.rowStep();
    // HLT does little else for a coset than make its row, and undo that in a collapse.
    this.budget.spend(2 * table.width * (table.defined - before));
    return isOpen;
  }

  private felschStep(): boolean {
    const { table, hasLongRelator } = this;
    const share = hasLongRelator ? 0.5 : this.strategy === 'AUTO' ? ROW_SHARE : 0;
    if (this.definedByRows < share * table.defined && table.cursors[SCANNED] <= table.cursors[FILLED]) {
      const before = table.defined;
      const isOpen = this.rowStep();
      this.definedByRows += table.defined - before + (hasLongRelator ? 0 : 1);
      return isOpen;
    }
    return this.holeStep() || (hasLongRelator && this.rowStep());
  }

  /** Returns false when every row is scanned. */
  private rowStep(): boolean {
    const { table, tracer } = this;
    const { cursors, width } = table;
    while (cursors[SCANNED] < table.top && table.entries[cursors[SCANNED]] < 0) cursors[SCANNED] += width;
    if (cursors[SCANNED] === table.top) return false;

    for (const relator of this.plan.relators) {
      if (this.strategy === 'FELSCH' && !relator.isLong) continue;
      if ((table.entries[cursors[SCANNED]] & relator.mark) !== 0) continue;
      if (!this.keepsRow(relator.end - relator.start)) return true;
      const before = tracer.work;
      tracer.close(cursors[SCANNED], relator.start, relator.end, 0);
      this.budget.spend(tracer.work - before);
      if (!this.deduce() || table.entries[cursors[SCANNED]] < 0) return true;
    }
    if (!this.keepsRow(width)) return true;
    const coset = cursors[SCANNED];
    for (let x = 1; x < width; x++) if (table.entries[coset + x] === 0) table.define(coset, x);
    cursors[SCANNED] += width;
    this.scannedRows++;
    this.deduce();
    return true;
  }

  /** Makes room, and says whether the cursor is sure to be still at the row that is being scanned. */
  private keepsRow(rows: number): boolean {
    if (this.table.makeRoom(rows)) return true;
    this.makeRoom(rows);
    return false;
  }

  /** Returns false when no entry is unknown. */
  private holeStep(): boolean {
    const { table } = this;
    const { cursors, width } = table;
    this.makeRoom(1);
    const { entries, top } = table;
    for (let coset = cursors[FILLED]; coset < top; coset += width) {
      if (entries[coset] < 0) continue;
      for (let x = 1; x < width; x++) {
        if (entries[coset + x] !== 0) continue;
        cursors[FILLED] = coset;
        if (!this.ball.keepUp() && !this.deducer.gaps.define()) table.define(coset, x);
        this.deduce();
        return true;
      }
    }
    cursors[FILLED] = top;
    return false;
  }

  /** Whether no deduction and no look-ahead is waiting. Only then may cosets be defined or renumbered. */
  private get isSettled(): boolean {
    const { table } = this;
    return this.lookingAt === 0 && (this.strategy === 'HLT' || (table.deductionTop === 0 && !table.dropsDeductions));
  }

  /** Works until the table is settled or the turn is over, and returns whether it is settled. */
  private deduce(): boolean {
    if (this.table.deductionTop > 0) this.deducer.processDeductions();
    return this.isSettled || this.settle();
  }

  private settle(): boolean {
    const { table } = this;
    do {
      if (table.deductionTop > 0) this.deducer.processDeductions();
      else if (this.lookingAt > 0) this.lookAhead();
      else {
        table.dropsDeductions = false;
        this.beginLookAhead();
      }
    } while (!this.isSettled && !this.budget.isTurnOver);
    return this.isSettled;
  }

  private beginLookAhead(credit = Number.POSITIVE_INFINITY): void {
    this.lookAheadCredit = credit;
    this.lookingAt = this.strategy === 'FELSCH' ? this.plan.width : this.table.cursors[SCANNED];
  }

  /** Scans the relators wherever no row step has closed them, and defines nothing. Stops at a deduction. */
  private lookAhead(): void {
    const { table, tracer, shortRelators, budget } = this;
    const { entries, width, top } = table;
    let coset = this.lookingAt;
    while (coset < top) {
      const before = tracer.work;
      const { alive } = table;
      for (let k = 0; k < shortRelators.length && entries[coset] >= 0; k++) tracer.scanRelator(coset, shortRelators[k]);
      budget.spend(tracer.work - before + 1);
      this.lookAheadCredit += CREDIT_PER_DEATH * (alive - table.alive) - (tracer.work - before);
      coset = this.lookAheadCredit > 0 ? coset + width : top;
      if (table.deductionTop > 0 || budget.isTurnOver) break;
    }
    this.lookingAt = coset < top ? coset : 0;
    if (this.lookingAt === 0) this.nextLookAhead = Math.max(this.nextLookAhead, 2 * table.alive);
  }

  private makeRoom(rows: number): void {
    if (this.table.makeRoom(rows)) return;
    if (this.strategy === 'HLT') this.beginLookAhead();
    while (!this.deduce());
    if (!this.table.makeRoom(rows)) throw this.budget.exhausted('memoryMB');
  }

  /** Of a complete table. */
  action(): Action {
    const { entries, width, top, alive } = this.table;
    const { columnOf, generatorCount } = this.plan;
    const image = (point: number, letter: number) => (entries[point * width + columnOf[letter]] / width) | 0;
    return { generatorCount, index: alive, bound: top / width, base: 1, image };
  }
}
