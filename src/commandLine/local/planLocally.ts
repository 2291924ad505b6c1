import type { Limits } from '../../algebra/budget.ts';
import { COMPUTING_DEFAULTS } from '../../computingDefaults.ts';
import type { Limits as LimitsInput } from '../../generated/schema.ts';
import { resolveLimits } from '../../jobs/limits.ts';
import { planMemory } from '../../jobs/planMemory.ts';

/** The limits of each of `count` computations, which are a job's under the same settings, and how many may run at once. */
export async function planLocally(
  given: LimitsInput | undefined,
  count: number,
): Promise<{ limits: Limits; lanes: number }> {
  // Loading the reader of settings would double the time of a short query.
  const isAnySet = Object.keys(COMPUTING_DEFAULTS).some((name) => process.env[name]);
  const settings = isAnySet ? (await import('../../settings.ts')).readSettings(process.env) : COMPUTING_DEFAULTS;
  const workers = Math.max(Math.min(settings.RELATOR_WORKERS, count), 1);
  const { defaultMB, maxMB } = planMemory({ ...settings, RELATOR_WORKERS: workers }, 0).jobs;
  const defaults = { seconds: settings.RELATOR_JOB_SECONDS, memoryMB: defaultMB };
  const ceilings = { seconds: settings.RELATOR_MAX_SECONDS, memoryMB: maxMB };
  const limits = resolveLimits(given, { defaults, ceilings }, 'job');
  for (const name of Object.keys(given ?? {}))
    if (name !== 'seconds' && name !== 'memoryMB') console.error(`--${name} has no effect without a service.`);
  return { limits, lanes: Math.min(workers, Math.floor(settings.RELATOR_TOTAL_MEMORY_MB / limits.memoryMB)) };
}
