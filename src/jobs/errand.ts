import { v7 as timeOrderedId } from 'uuid';
import type { Batch } from './batches/batch.ts';
import { FORMAT_VERSION, type Job } from './job.ts';

/**
 * A job that the service submits for itself, to have a worker do some items of a batch. It is queued, taken over and
 * restored as any job is, but nobody can list it, and it is forgotten when it ends.
 */
export interface Errand extends Job {
  readonly batchId: string;
}

/** Ends the owner of an errand or a part. So those of a key have one line of their own, beside that of its jobs. */
export const ERRAND_MARK = '+';

export function errandFor({ id: batchId, owner, limits, fresh }: Batch): Errand {
  const id = timeOrderedId();
  return {
    format: FORMAT_VERSION,
    id,
    owner: owner + ERRAND_MARK,
    // Each item has an operation of its own, and the key names none.
    operation: 'parse',
    key: `batch.0.${id}`,
    limits,
    fresh,
    state: 'QUEUED',
    cached: false,
    submittedAt: Date.now(),
    batchId,
  };
}

export function isErrand(job: Job): job is Errand {
  return 'batchId' in job;
}

/** Whether it is an errand or a part. */
export function isInternal(job: Job): boolean {
  return job.owner.endsWith(ERRAND_MARK);
}
