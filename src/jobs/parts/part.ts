import { v7 as timeOrderedId } from 'uuid';
import type { Limits } from '../../algebra/budget.ts';
import type { Portion } from '../../algebra/turns/portion.ts';
import { DIVISIONS } from '../../operations/divisions.ts';
import { ERRAND_MARK } from '../errand.ts';
import { FORMAT_VERSION, type Job } from '../job.ts';

/** The only job of a run that computes a portion of another. It stands in line as an errand does. */
export interface Part extends Job {
  readonly portion: Portion;
  /** Of a job of the whole, for the log. */
  readonly wholeId: string;
}

/** What the whole knows of a part. One that was dropped has no more than this. */
export type PartState = Pick<Job, 'state' | 'progress' | 'computeSeconds' | 'resultId' | 'error'>;

/** How a run is divided. The first part to end in the `decisive` state makes the others needless. */
export interface Partition {
  readonly parts: readonly Part[];
  readonly decisive: 'SUCCEEDED' | 'FAILED';
}

export function partition({ id: wholeId, owner, operation, key, limits }: Job, count: number): Partition {
  const parts = Array.from({ length: count }, (_, index): Part => {
    const id = timeOrderedId();
    const queued = { state: 'QUEUED', cached: false, fresh: true, submittedAt: Date.now() } as const;
    const names = { id, owner: owner + ERRAND_MARK, key: `${key}/${id}` };
    return { format: FORMAT_VERSION, ...names, operation, limits, ...queued, portion: { index, count }, wholeId };
  });
  return { parts, decisive: DIVISIONS[operation]?.kind === 'race' ? 'SUCCEEDED' : 'FAILED' };
}

export function isPart(job: Job): job is Part {
  return 'portion' in job;
}

/** Nobody watches the clock of a divided run, so only jobs on the same terms share it. */
export function dividedKey(cacheKey: string, workers: number, { seconds, memoryMB }: Limits): string {
  return `${cacheKey}#${workers},${seconds},${memoryMB}`;
}

export function cacheKeyOf(runKey: string): string {
  return runKey.split('#')[0];
}
