import type { COMPUTING_DEFAULTS } from '../computingDefaults.ts';
import { MemoryShare } from './sandbox/memoryShare.ts';

/** The memory of one kind of computation. It reserves its limit in each of `shares`, in that order. */
export interface MemoryPlan {
  readonly defaultMB: number;
  readonly maxMB: number;
  readonly shares: readonly MemoryShare[];
}

/** Divides a process's memory so that every worker can run at the default, and jobs always leave room for a query. */
export function planMemory(
  settings: typeof COMPUTING_DEFAULTS,
  queryWorkers: number,
): { jobs: MemoryPlan; queries: MemoryPlan } {
  const { RELATOR_TOTAL_MEMORY_MB: totalMB, RELATOR_WORKERS: jobWorkers } = settings;
  const maxMB = Math.min(settings.RELATOR_MAX_MEMORY_MB, totalMB);
  const defaultMB = Math.min(settings.RELATOR_MEMORY_MB, maxMB, Math.floor(totalMB / (jobWorkers + queryWorkers)));
  const all = new MemoryShare(totalMB, false);
  const forJobs = new MemoryShare(totalMB - (queryWorkers > 0 ? defaultMB : 0), true);
  const elsewhere = { defaultMB: settings.RELATOR_MEMORY_MB, maxMB: settings.RELATOR_MAX_MEMORY_MB, shares: [] };
  return {
    jobs: jobWorkers > 0 ? { defaultMB, maxMB: Math.min(maxMB, forJobs.totalMB), shares: [forJobs, all] } : elsewhere,
    queries: { defaultMB, maxMB, shares: [all] },
  };
}
