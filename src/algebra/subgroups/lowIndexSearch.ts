import type { Budget } from '../budget.ts';
import { type Action, permutationsOf } from '../cosets/cosetTable.ts';
import { ScanPlan } from '../cosets/scanPlan.ts';
import { evaluateInPermutations, isIdentity } from '../permutations/permutation.ts';
import { separateLongRelators } from '../presentations/reduceByOrders.ts';
import { type Branches, countBranches } from '../turns/branches.ts';
import type { Steps } from '../turns/steps.ts';
import type { Word } from '../words/word.ts';
import { BacktrackTable } from './backtrackTable.ts';

export interface LowIndexOptions {
  readonly maxIndex: number;
  readonly normalOnly: boolean;
  /** The action is valid only during the call. */
  readonly onFound: (action: Action) => void;
}

/** Longer relators are not scanned on the way, but checked in each complete table. */
const MAX_SCANNED_LENGTH = 400;

/**
 * A divided search is cut where the choices that closed a loop, and this much for each coset, reach a level. A loop
 * leaves a far smaller branch than a new coset does. On nine searches, 0.3 gave more even parts than 0, 0.6 or 1.
 */
const COSET_WEIGHT = 0.3;
/** With fewer, one large branch leaves its part behind the rest. With more, the top of the tree costs each too much. */
const BRANCHES_PER_PART = 160;

/**
 * Sims's search for the subgroups of small index, one from each conjugacy class ("Computation with Finitely
 * Presented Groups", section 5.6). It tries every value for the first unknown entry of a coset table, and
 * keeps a table only while no other choice of the base coset would number it smaller.
 *
 * In a search for normal subgroups, each loop that a choice closes is made a relator instead.
 */
export class LowIndexSearch {
  private readonly table: BacktrackTable;
  /** Four numbers for each open choice: its coset and column, the next value to try, and the mark to undo to. */
  private readonly choices: number[] = [];
  /** While the search is divided. */
  private cut: { readonly level: number; readonly branches: Branches; readonly isCounting: boolean } | undefined;
  /** How many numbers `choices` had when the branch in hand was entered. Infinite above the cut. */
  private branchStart = 0;
  private readonly plan: ScanPlan;
  private readonly longRelators: readonly Word[];
  private readonly options: LowIndexOptions;
  private readonly budget: Budget;

  constructor(generatorCount: number, relators: readonly Word[], options: LowIndexOptions, budget: Budget) {
    const { short, long } = separateLongRelators(relators, generatorCount, MAX_SCANNED_LENGTH, budget);
    this.plan = new ScanPlan(generatorCount, short, [], budget);
    this.table = new BacktrackTable(this.plan, options.maxIndex, budget);
    this.longRelators = long;
    this.options = options;
    this.budget = budget;
  }

  /** Only some of the branches, where those are given. A table that is complete above the cut is a branch too. */
  *run(branches?: Branches): Steps<void> {
    const isDivided = branches && branches.portion.count > 1;
    const level = isDivided ? yield* this.levelFor(BRANCHES_PER_PART * branches.portion.count) : 0;
    yield* this.walk(isDivided ? { level, branches, isCounting: false } : undefined);
  }

  /** A level with about so many branches. Every part pays for finding it, so it is guessed from the growth higher up. */
  private *levelFor(wanted: number): Steps<number> {
    const walk = (level: number, branches: Branches) => this.walk({ level, branches, isCounting: true });
    const counts = yield* countBranches(Number.POSITIVE_INFINITY, wanted / 16, walk, this.budget);
    const [before = 1, last = 1] = counts.slice(-2);
    if (last < wanted / 16) return counts.length + 1;
    // By steps and not by logarithms, which need not round alike on every machine.
    const growth = Math.max(Math.sqrt(Math.sqrt(last / before)), 1.15);
    let level = counts.length;
    for (let count = last; count < wanted; count *= growth) level += 0.25;
    return level;
  }

  private *walk(cut: LowIndexSearch['cut']): Steps<void> {
    this.cut = cut;
    this.branchStart = cut ? Number.POSITIVE_INFINITY : 0;
    this.choices.length = 0;
    this.table.undoTo(0);
    this.descend(this.table.width);
    while (!this.takeTurn()) yield;
  }

  /** Returns whether the search is over. */
  private takeTurn(): boolean {
    const { table, choices, budget } = this;
    const { entries, width } = table;
    const { inverseOf } = this.plan;
    const { normalOnly, maxIndex } = this.options;
    while (choices.length > 0) {
      const at = choices.length - 4;
      const coset = choices[at];
      const x = choices[at + 1];
      table.undoTo(choices[at + 3]);
      let target = choices[at + 2];
      while (target < table.top && entries[target + inverseOf[x]] !== 0) target += width;
      if (target > table.top || target > maxIndex * width) {
        for (let i = 0; i < 4; i++) choices.pop();
        continue;
      }
      choices[at + 2] = target + width;
      const isLoop = target < table.top;
      const isOpen = table.choose(coset, x, target);
      if (isOpen && (normalOnly ? !isLoop || table.makeRelator(coset, x) : table.isLeastInClass())) this.descend(coset);
      if (budget.isTurnOver) return false;
    }
    return true;
  }

  /** Opens a choice at the first unknown entry, or reports the table if it has none. */
  private descend(from: number): void {
    const { entries, width, top } = this.table;
    if (this.cut && !this.mayEnter(this.cut)) return;
    for (let coset = from; coset < top; coset += width) {
      for (let x = 1; x < width; x++) {
        if (entries[coset + x] !== 0) continue;
        this.choices.push(coset, x, coset, this.table.mark);
        return;
      }
    }
    if (this.cut && this.choices.length < this.branchStart && (this.cut.isCounting || !this.cut.branches.takesNext()))
      return;
    const { columnOf, generatorCount } = this.plan;
    const index = top / width - 1;
    const image = (point: number, letter: number) =>
      ((entries[(point + 1) * width + columnOf[letter]] / width) | 0) - 1;
    const action = { generatorCount, index, bound: index, base: 0, image };
    if (this.longRelators.length === 0 || this.satisfiesLongRelators(action)) this.options.onFound(action);
  }

  /** Whether the table as it stands is above the cut, or in a branch of this part. */
  private mayEnter({ level, branches }: NonNullable<LowIndexSearch['cut']>): boolean {
    const { length } = this.choices;
    if (length > this.branchStart) return true;
    this.branchStart = Number.POSITIVE_INFINITY;
    const defined = this.table.top / this.table.width - 2;
    if (length / 4 - (1 - COSET_WEIGHT) * defined < level) return true;
    if (branches.takesNext()) this.branchStart = length;
    return this.branchStart === length;
  }

  private satisfiesLongRelators(action: Action): boolean {
    const { longRelators, budget } = this;
    budget.spendAhead(action.generatorCount * (4 * action.index + 100));
    const permutations = permutationsOf(action);
    return longRelators.every((relator) =>
      isIdentity(evaluateInPermutations(relator, permutations, action.index, budget)),
    );
  }
}
