import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { Action } from './cosetTable.ts';
import { raceStrategies } from './raceStrategies.ts';
import type { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';

export interface Enumerated {
  readonly action: Action;
  /** The rows that were made on the way. */
  readonly defined: number;
}

/** The cosets of a plan's subgroup, by whichever strategy suits it. */
export function* enumerateOverSubgroup(plan: ScanPlan, budget: Budget): Steps<Enumerated> {
  const { winner, defined } = yield* raceStrategies((strategy) => new ToddCoxeter(plan, strategy, budget), budget);
  return { action: winner.action(), defined };
}
