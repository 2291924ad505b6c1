/**
 * The index of a subgroup H needs no table of H. That of any subgroup K with a known structure gives it, as
 * [G : H] = [G : K]·[K : H ∩ K] / [H : H ∩ K], and the larger K is, the smaller is its table.
 */
import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { divideExactly, type Integer, multiply } from '../integers/integer.ts';
import { reduceExponents } from '../presentations/reduceByOrders.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { spell } from '../words/letters.ts';
import type { ReducedWord } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';
import { chainOver } from './chainOver.ts';
import { ChainSubgroup } from './chainSubgroup.ts';
import { CyclicEnumeration } from './cyclicEnumeration.ts';
import { enumerateOverSubgroup } from './enumerateOverSubgroup.ts';
import { defectsOf, hasOrbitOf, intersect, labelledActionOf } from './labelledAction.ts';
import type { LabelGroup } from './partialTable.ts';
import { raceStrategies } from './raceStrategies.ts';
import { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';
import type { VisibleSubgroup } from './visibleSubgroup.ts';

export interface Counted {
  /** 0 for infinite. */
  readonly index: Integer;
  /** The rows that were made on the way. */
  readonly defined: number;
}

export interface IndexProblem {
  readonly generatorCount: number;
  readonly relators: readonly Word[];
  readonly subgroup: readonly ReducedWord[];
  readonly budget: Budget;
}

/** K is H itself. */
export function* indexDirectly({ generatorCount, relators, subgroup, budget }: IndexProblem): Steps<Counted> {
  const plan = new ScanPlan(generatorCount, relators, subgroup, budget);
  const { action, defined } = yield* enumerateOverSubgroup(plan, budget);
  return { index: action.index, defined };
}

/** K is the least group that holds H in a chain of subgroups. Undefined where there is none. */
export function* indexAlongChain(problem: IndexProblem): Steps<Counted | undefined> {
  const { generatorCount, relators, subgroup, budget } = problem;
  return yield* unpaused(() => chainOver(generatorCount, relators, subgroup, budget), budget);
}

/** K is a cyclic subgroup that is likely to be large. It may be infinite. */
export function* indexThroughCyclic(problem: IndexProblem): Steps<Counted> {
  const { generatorCount, relators, subgroup, budget } = problem;
  const cyclic = new CyclicEnumeration(generatorCount, relators, budget);
  const defined = yield* cyclic.race();
  const { index, order } = yield* cyclic.run();
  if (subgroup.length === 0) return { index: multiply(index, order), defined };
  const { enumeration, exponents } = cyclic;
  let inCyclic = order;
  const take = (label: number) => {
    inCyclic = gcd(inCyclic, exponents.exponentOf(label), budget);
  };
  const orbit = yield* unpaused(() => meet(problem, enumeration, exponents, take), budget);
  if (exponents.overflowed) return yield* indexDirectly(problem);
  return { index: divideExactly(multiply(index, inCyclic), orbit), defined };
}

export function* indexThroughVisible(problem: IndexProblem, { group, generators }: VisibleSubgroup): Steps<Counted> {
  const { generatorCount, relators, budget } = problem;
  const plan = new ScanPlan(generatorCount, relators, generators, budget);
  const { winner, defined } = yield* raceStrategies(
    (strategy) => new ToddCoxeter(plan, strategy, budget, group),
    budget,
  );
  return yield* unpaused(() => {
    // All that `group` maps into H ∩ K.
    const preimage = new ChainSubgroup(group);
    const words = generators.map((word) => spell(word, budget));
    const action = labelledActionOf(winner);
    if (!hasOrbitOf(Number(group.order), action, words, budget))
      for (const defect of defectsOf(action, group, plan.powers, words, budget)) preimage.addWithConjugates(defect);
    const orbit = meet(problem, winner, group, (label) => preimage.add(label));
    const index = divideExactly(multiply(winner.table.alive, group.order), multiply(orbit, preimage.order));
    return { index, defined: defined + group.defined };
  }, budget);
}

/** Hands on generators of H ∩ K, and returns its index in H. */
function meet(
  { subgroup, budget }: IndexProblem,
  enumeration: ToddCoxeter,
  group: LabelGroup,
  take: (label: number) => void,
): number {
  const words = subgroup.map((word) => spell(reduceExponents(word, enumeration.plan.orders), budget));
  return intersect(labelledActionOf(enumeration), group, words, take, budget);
}
