import type { Limits, Progress, Status } from '../algebra/budget.ts';
import { counted, type Details, type ErrorCode, RelatorError } from '../algebra/errors.ts';
import type { JobState } from '../generated/schema.ts';
import type { OperationName } from '../operations/operation.ts';

/** Of stored jobs and results. A change to either needs a new number, and a reader for the old. */
export const FORMAT_VERSION = 1;

/** Of the JSON that a job can show as its input. */
export const MAX_KEPT_INPUT_BYTES = 2 ** 16;

/** A run may itself be what kills its workers. */
export const MAX_LOSSES = 10;

export interface Computation {
  readonly operation: OperationName;
  /** As the schema describes it. */
  readonly input: unknown;
}

export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
  readonly details: Details;
}

/** One submission. Instants are milliseconds since 1970. */
export interface Job {
  readonly format: number;
  /** Ids sort by the time of submission. */
  readonly id: string;
  /** A hash of the key that submitted it, or "" where the service has no keys. */
  readonly owner: string;
  readonly operation: OperationName;
  /** Names the run that the job shares with identical ones. It is the cache key, unless the job is to be divided. */
  readonly key: string;
  readonly limits: Limits;
  /** Where it is to be divided, into at most so many parts. */
  readonly workers?: number;
  readonly fresh: boolean;
  readonly state: JobState;
  readonly cached: boolean;
  readonly submittedAt: number;
  readonly startedAt?: number | undefined;
  readonly finishedAt?: number;
  readonly computeSeconds?: number | undefined;
  readonly progress?: Progress | undefined;
  readonly resultId?: string;
  readonly error?: Failure;
}

/** How a job ends. */
export type Ending = Pick<Job, 'state'> & Partial<Pick<Job, 'cached' | 'computeSeconds' | 'resultId' | 'error'>>;

export function hasEnded({ state }: Job): boolean {
  return state !== 'QUEUED' && state !== 'RUNNING';
}

/** A job that was stored as QUEUED, once a worker has begun on its run. It may have joined after that. */
export function running(job: Job, startedAt: number, progress?: Progress): Job {
  return { ...job, state: 'RUNNING', startedAt: Math.max(startedAt, job.submittedAt), progress };
}

export function ended(job: Job, ending: Ending, progress = job.progress): Job {
  return { ...job, ...ending, progress, finishedAt: Date.now() };
}

/** What a job shows of its computation. The list of methods that were tried is for an error alone. */
export function progressOf({ progress, proven: { tried: _, ...proven } = {} }: Status): Progress | undefined {
  return progress && Object.keys(proven).length > 0 ? { ...progress, proven } : progress;
}

export function failed(code: ErrorCode, message: string, details: Details = {}): Ending {
  return { state: 'FAILED', error: { code, message, details } };
}

export const OUR_FAULT = failed('INTERNAL', 'The job failed through a fault in Relator.');
export const TOO_MANY_LOSSES = failed(
  'INTERNAL',
  'The workers that took this job stopped before they finished it, too many times.',
);

export function queueIsFull(maxQueued: number): RelatorError {
  const message = `The limit of ${counted(maxQueued, 'queued job')} is reached; wait for some to end, or cancel some.`;
  return new RelatorError('RATE_LIMITED', message, { limit: 'queuedJobs', maximum: maxQueued });
}

export function failureOf({ code, message, details }: Failure): Failure {
  return { code, message, details };
}

export function errorOf({ code, message, details }: Failure): RelatorError {
  return new RelatorError(code, message, details);
}

/** Refuses what a later release has stored, which this one might misread. */
export function checkFormat<T extends { readonly format: number }>(stored: T): T {
  if (stored.format <= FORMAT_VERSION) return stored;
  throw laterFormat(stored.format);
}

export function laterFormat(format: number): RelatorError {
  return new RelatorError('UNAVAILABLE', `This was stored in format ${format}; upgrade Relator to read it.`);
}
