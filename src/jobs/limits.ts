import type { Limits } from '../algebra/budget.ts';
import { invalidInput } from '../algebra/errors.ts';
import type { Limits as LimitsInput } from '../generated/schema.ts';

export interface LimitPolicy {
  readonly defaults: Limits;
  readonly ceilings: Limits;
  /** Left out where nothing is divided. */
  readonly maxWorkers?: number;
}

/** It checks `workers` too. */
export function resolveLimits(
  given: LimitsInput | null | undefined,
  { defaults, ceilings, maxWorkers = Number.POSITIVE_INFINITY }: LimitPolicy,
  kind: 'query' | 'job',
): Limits {
  const resolve = (name: keyof LimitsInput, usual: number, ceiling: number) => {
    const value = given?.[name] ?? Math.min(usual, ceiling);
    if (!(value > 0)) throw invalidInput(`limits.${name}`, `A limit must be positive, and this is ${value}.`);
    if (value <= ceiling) return value;
    const advice = kind === 'query' && name === 'seconds' ? ' Submit longer work as a job.' : '';
    const message = `${value} is above this service's ceiling of ${ceiling} for a ${kind}.${advice}`;
    throw invalidInput(`limits.${name}`, message, { ceiling });
  };
  resolve('workers', 1, maxWorkers);
  return {
    seconds: resolve('seconds', defaults.seconds, ceilings.seconds),
    memoryMB: resolve('memoryMB', defaults.memoryMB, ceilings.memoryMB),
  };
}
