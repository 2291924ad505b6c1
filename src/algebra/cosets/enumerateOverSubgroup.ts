import type { Budget } from '../budget.ts';
import { RelatorError } from '../errors.ts';
import type { Steps } from '../turns/steps.ts';
import type { Action } from './cosetTable.ts';
import { raceStrategies } from './raceStrategies.ts';
import type { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';

/** An enumeration that ends within this much work, a few milliseconds, needs no other subgroup's table. */
export const SMALL_WORK = 300_000;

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

export function infiniteIndex(): RelatorError {
  return new RelatorError('LIMIT_REACHED', 'The index is infinite, so no limit is large enough for the coset table.', {
    infiniteIndex: true,
  });
}
