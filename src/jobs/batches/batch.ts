import type { Limits } from '../../algebra/budget.ts';
import type { Job } from '../job.ts';
import type { Parcels } from './encodeBatch.ts';

/** Many computations in one submission. Its items are shown as jobs, but only how each has ended is stored. */
export interface Batch {
  readonly format: number;
  /** Ids sort by the time of submission. */
  readonly id: string;
  readonly owner: string;
  readonly total: number;
  /** For each item. */
  readonly limits: Limits;
  readonly fresh: boolean;
  readonly submittedAt: number;
  readonly parcels: Parcels;
}

/** The items from `start` up to `end`, which is not one of them. */
export type Range = readonly [start: number, end: number];

export interface BatchState extends Batch {
  readonly succeeded: number;
  readonly failed: number;
  /** Once it is set, an item without an ending counts as cancelled. */
  readonly finishedAt?: number | undefined;
  readonly cancelled: number;
  /** By the id of the errand that holds them. */
  readonly claims: Readonly<Record<string, Range>>;
  /** The id of the errand that waits for a worker. */
  readonly waiting?: string | undefined;
}

export type ItemEnding = Pick<Job, 'state'> &
  Partial<Pick<Job, 'cached' | 'startedAt' | 'finishedAt' | 'computeSeconds' | 'progress' | 'resultId' | 'error'>>;

/** What an errand has done with its claim. */
export interface Report {
  readonly endings: readonly (readonly [index: number, ItemEnding])[];
  /** The part of its claim that it goes on with. The items before have ended, and those after are handed back. */
  readonly keeps: Range;
  /** How many items the next errand is to claim, where that has been learnt. */
  readonly pace?: number | undefined;
}

/** The first claim is small, in case the items are slow. */
export const FIRST_PACE = 32;

/** The name under which changes of a batch are announced. */
export function batchKey(id: string): string {
  return `batch.${id}`;
}
