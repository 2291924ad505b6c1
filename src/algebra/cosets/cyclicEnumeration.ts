/**
 * Enumerating a finite group over a cyclic subgroup ⟨h⟩ takes about |h| times fewer cosets than over the
 * trivial one. With a power of h on each edge, the small table gives the order of h, and it unfolds into
 * the table of the whole group: the element hᵏ·t(c) is the pair (c, k).
 */
import { exponentOf } from '../abelian/abelianGroup.ts';
import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { abs, type Integer, mod, multiply } from '../integers/integer.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { spell } from '../words/letters.ts';
import type { ReducedWord } from '../words/reduce.ts';
import type { Power } from '../words/root.ts';
import { syllable, type Word } from '../words/word.ts';
import { abelianizeSubgroup } from './abelianizeSubgroup.ts';
import { actionOnBlocks } from './actionOnBlocks.ts';
import { type Action, CosetTable } from './cosetTable.ts';
import { Exponents, MAX_EXPONENT } from './exponents.ts';
import { FoldedGroup } from './foldedGroup.ts';
import { orderOfGenerator } from './orderOfGenerator.ts';
import { raceStrategies } from './raceStrategies.ts';
import { ScanPlan } from './scanPlan.ts';
import { type Strategy, ToddCoxeter } from './toddCoxeter.ts';

/** What to expect of an h whose order no relator tells. */
export const LIKELY_ORDER = 6;

export interface CyclicSubgroup {
  readonly index: number;
  /** The order of h, 0 for infinite. */
  readonly order: Integer;
}

export class CyclicEnumeration {
  enumeration: ToddCoxeter;
  /** The element h. */
  readonly generator: ReducedWord;
  private readonly relators: readonly Word[];
  private readonly budget: Budget;

  /** `given` is a choice of h, with a known multiple of its order or the exponent 0. */
  constructor(generatorCount: number, relators: readonly Word[], budget: Budget, given?: Power) {
    const h = given ?? likelyLargeCycle(generatorCount, relators, budget);
    const plan = new ScanPlan(generatorCount, relators, [h.root], budget);
    this.generator = h.root;
    this.relators = relators;
    this.enumeration = new ToddCoxeter(plan, 'AUTO', budget, new Exponents(h.exponent, budget));
    this.budget = budget;
  }

  get exponents(): Exponents {
    return this.enumeration.table.group as Exponents;
  }

  *run(): Steps<CyclicSubgroup> {
    const { budget } = this;
    const action = yield* this.enumeration.run();
    // Where the exponents are lost the table is still right, and a cyclic group is its own abelianisation.
    const findOrder = () =>
      this.exponents.overflowed
        ? exponentOf(abelianizeSubgroup(new CosetTable(action, budget), this.relators, budget))
        : orderOfGenerator(this.generator, this.enumeration, this.exponents, budget);
    return { index: action.index, order: yield* unpaused(findOrder, budget) };
  }

  /**
   * Completes the table by whichever strategy is first, which leaves little to `run`. Returns the rows that were made.
   * Meanwhile `enumeration` is the one that draws deductions, and the other is given up where its rows do not fit.
   */
  *race(fits = (_rows: number) => true): Steps<number> {
    const { budget } = this;
    const { plan } = this.enumeration;
    const { modulus } = this.exponents;
    const begin = (strategy: Strategy) => {
      const enumeration = new ToddCoxeter(plan, strategy, budget, new Exponents(modulus, budget));
      if (strategy === 'AUTO') this.enumeration = enumeration;
      return enumeration;
    };
    // With no modulus, the exponents can grow huge in the large collapses of HLT.
    const mayGoOn = ({ table }: ToddCoxeter) => fits(table.alive) && !(table.group as Exponents).isUnwieldy;
    const { winner, defined } = yield* raceStrategies(begin, budget, mayGoOn);
    this.enumeration = winner;
    return defined;
  }

  /** The regular action of the group, once `run` has found h to have this finite order. */
  *unfold(exactOrder: Integer): Steps<Action> {
    const order = Number(exactOrder);
    yield* this.tidy(order);
    const { table, plan } = this.enumeration;
    const { entries, labels, width, alive } = table;
    const index = alive * order;
    const columns = width - 1;
    this.announce(multiply(alive, exactOrder));
    if (order >= MAX_EXPONENT || index >= 2 ** 31 || index * columns >= 2 ** 32)
      throw this.budget.exhausted('memoryMB');
    const unfolded = yield* unpaused(() => this.budget.int32Array(index * columns), this.budget);
    const unfoldRow = (c: number) => {
      for (let x = 0; x < columns; x++) {
        const entry = (c + 1) * width + x + 1;
        const first = (entries[entry] / width - 1) * order;
        for (let k = 0, shifted = Number(mod(labels[entry], order)); k < order; k++) {
          unfolded[(c * order + k) * columns + x] = first + shifted;
          if (++shifted === order) shifted = 0;
        }
      }
    };
    for (let c = 0; c < alive; c++) {
      this.budget.spendAhead(order * columns);
      unfoldRow(c);
      if (this.budget.isTurnOver) yield;
    }
    const image = (point: number, letter: number) => unfolded[point * columns + plan.columnOf[letter] - 1];
    return { generatorCount: plan.generatorCount, index, bound: index, base: 0, image };
  }

  /** As `unfold`, for the cosets of a small subgroup in a group below `MAX_FOLDED_ORDER`. The table is used up. */
  *unfoldOver(subgroup: readonly ReducedWord[], order: number): Steps<Action> {
    const { budget } = this;
    yield* this.tidy(order);
    const group = new FoldedGroup(this.enumeration, order, budget);
    const step = (point: number, letter: number) => group.image(point, group.plan.columnOf[letter]);
    const generators = subgroup.map((word) => spell(word, budget));
    const points = new Set([group.identity]);
    for (const point of points) for (const word of generators) points.add(word.reduce(step, point));
    this.announce(group.size / points.size);
    return actionOnBlocks(group, [...points], budget);
  }

  /** Leaves a table without dead rows, whose labels are their own exponents. */
  private *tidy(order: number): Steps<void> {
    if (this.exponents.overflowed && order < MAX_EXPONENT) {
      const enumeration = new ToddCoxeter(
        this.enumeration.plan,
        'AUTO',
        this.budget,
        new Exponents(order, this.budget),
      );
      yield* enumeration.run();
      this.enumeration = enumeration;
    }
    const { exponents } = this;
    const { table } = this.enumeration;
    table.compact();
    if (!exponents.hasGrown || order >= MAX_EXPONENT) return;
    for (let entry = 0; entry < table.top; entry++) {
      this.budget.spend(2);
      table.labels[entry] = Number(mod(exponents.exponentOf(table.labels[entry]), order));
    }
  }

  private announce(exactIndex: Integer): void {
    const { alive, peakAlive, defined, width } = this.enumeration.table;
    const index = Number(exactIndex);
    const cosetsPeak = Math.max(index, peakAlive);
    const entriesPeak = (index + 2 * peakAlive) * (width - 1);
    this.budget.prove({ index: String(exactIndex) });
    this.budget.describe(() => ({
      message: `Coset enumeration: unfolding the table of ${counted(index, 'coset')}`,
      counters: { cosetsAlive: index, cosetsPeak, cosetsDefined: defined - alive + index, entriesPeak },
    }));
  }
}

/** A word that is likely to have large order, with a multiple of that order or 0. */
export function likelyLargeCycle(generatorCount: number, relators: readonly Word[], budget: Budget): Power {
  const { powers } = reduceByOrders(relators, generatorCount, budget);
  const highest = powers.reduce((best, next) => (next.exponent > best.exponent ? next : best), {
    root: [],
    exponent: 0,
  });
  if (highest.exponent >= 5) return highest;
  const hasSmallOrder = new Set(powers.filter(({ root }) => root.length === 1).map(({ root }) => root[0].generator));
  // Over its most raised generator, Macdonald's G(3,5) takes a twentieth of the work that it takes over the other.
  let raised = syllable(-1, 2);
  for (const { root } of powers)
    for (const next of root)
      if (!hasSmallOrder.has(next.generator) && abs(next.exponent) > abs(raised.exponent)) raised = next;
  if (raised.generator >= 0) return { root: [syllable(raised.generator)], exponent: 0 };
  const generators = Array.from({ length: generatorCount }, (_, g) => syllable(g));
  const unbounded = generators.find(({ generator }) => !hasSmallOrder.has(generator));
  // In a Coxeter group the product of all generators is a Coxeter element.
  return { root: unbounded ? [unbounded] : generators, exponent: 0 };
}
