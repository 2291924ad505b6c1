/**
 * What the service needs of the place where jobs live. Any method may throw UNAVAILABLE.
 *
 * A job is one submission. Jobs with one cache key share a run, which lasts until the last of them has ended.
 * A worker computes a run in an attempt, and at any time only one attempt can change it.
 * An attempt may divide its run into parts, which are runs too. The whole then has no attempt until they have ended.
 */
import type { Progress } from '../algebra/budget.ts';
import type { JobState } from '../generated/schema.ts';
import type { Batch, BatchState, ItemEnding, Range, Report } from './batches/batch.ts';
import type { Errand } from './errand.ts';
import type { Job } from './job.ts';
import type { Partition, PartState } from './parts/part.ts';
import type { Pieces } from './results/encodeResult.ts';

export interface Backend {
  readonly jobs: JobStore;
  readonly batches: BatchStore;
  readonly results: ResultStore;
  readonly queue: RunQueue;
  /** Resolves if a job can be accepted now. */
  checkReady(): Promise<void>;
  close(): Promise<void>;
}

export interface Retention {
  /** How long a job and its result stay after it has ended. */
  readonly jobSeconds: number;
  /** How long a cached result stays after its last use. */
  readonly cacheSeconds: number;
  readonly cacheBytes: number;
}

export interface JobStore {
  read(id: string): Promise<Job | undefined>;
  /** Up to `count` of an owner's jobs, newest first, from those with an id less than `before`. */
  list(owner: string, state: JobState | undefined, count: number, before: string | undefined): Promise<Job[]>;
  /** As JSON. It is kept as long as its job, unless it is past `MAX_KEPT_INPUT_BYTES`. */
  readInput(id: string): Promise<Uint8Array | undefined>;
  /** Stores a job that ended without a run. */
  record(job: Job, input: Uint8Array): Promise<void>;
  /**
   * In one step, counts a queued job against its owner's limit and adds it to the run on its key, or opens one.
   * Returns the job as it then stands, or nothing where the limit is reached. Every job that has not ended
   * counts, but for the first of each run that a worker has.
   */
  admit(job: Job, input: Uint8Array, maxQueued: number): Promise<Job | undefined>;
  /** Stores a job as it has ended and takes it out of its run, unless it has ended already. */
  withdraw(job: Job): Promise<void>;
  /** The listener is told the key of each run or batch that changes, in any process. It may miss some during an outage. */
  onChange(listener: (key: string) => void): void;
}

/**
 * Each item of an unfinished batch has ended, is claimed by an errand, or is pending. While any is pending, exactly one
 * errand without a claim is queued: a change that would leave none admits `next` in the same step. The first ending
 * of an item stands, and the last item to end finishes the batch.
 */
export interface BatchStore {
  /** In one step, counts a batch as one queued job and admits its first errand. False where the limit is reached. */
  admit(batch: Batch, pieces: Pieces, errand: Errand, maxQueued: number): Promise<boolean>;
  read(id: string): Promise<BatchState | undefined>;
  /** As for jobs. */
  list(owner: string, count: number, before: string | undefined): Promise<BatchState[]>;
  readPiece(id: string, index: number): Promise<Uint8Array | undefined>;
  readEndings(id: string, range: Range): Promise<(ItemEnding | undefined)[]>;
  /** Gives an errand the first pending items, or those that it has already. Nothing once it has no more to do. */
  claim(errand: Errand, next: Errand): Promise<Range | undefined>;
  report(errand: Errand, report: Report, next: Errand): Promise<void>;
  endItem(id: string, index: number, ending: ItemEnding): Promise<void>;
  /** Finishes a batch as it stands. */
  cancel(id: string): Promise<void>;
}

export interface NewResult {
  readonly key: string | undefined;
  readonly pieces: Pieces;
}

/** Results by id, and the cache, which maps keys to some of those ids. A result outlives the cache while it is held. */
export interface ResultStore {
  /** Stores results, caches those that have a key, holds them for a time, and returns their ids. */
  put(results: readonly NewResult[], holdSeconds: number): Promise<string[]>;
  /** The ids of cached results, which are then held for a time. */
  find(keys: readonly string[], holdSeconds: number): Promise<(string | undefined)[]>;
  /** Holds those that are still stored for at least this long. */
  hold(ids: readonly string[], holdSeconds: number): Promise<void>;
  /** Removes results that were not cached, although they are held. */
  discard(ids: readonly string[]): Promise<void>;
  readPiece(id: string, index: number): Promise<Uint8Array | undefined>;
}

export interface RunQueue {
  /** How many runs wait for a worker. */
  depth(): Promise<number>;
  /** How many runs the workers of the whole service can have at once, and how many they have. */
  load(): Promise<{ workers: number; running: number }>;
  /**
   * Hands out runs, in the order that `FairQueue` describes, until the returned function is called, which waits
   * for those in hand.
   */
  consume(concurrency: number, handler: RunHandler): () => Promise<void>;
}

export interface RunHandler {
  /** A run that is not accepted stays queued for another worker. */
  accepts(origin: RunOrigin): Promise<boolean>;
  /** Resolves to false where the attempt was interrupted, and the run must go back to the queue. */
  handle(attempt: Attempt): Promise<boolean>;
}

export interface RunOrigin {
  /** The cache key, which begins with the operation and its version. */
  readonly key: string;
  /** Of the Relator that opened the run. */
  readonly release: string;
}

export interface Attempt extends RunOrigin {
  /** How many earlier attempts were lost with their workers. */
  readonly losses: number;
  /** The run's jobs when the attempt began. */
  readonly jobs: readonly Job[];
  /** In their order, where the run has been divided. They have all ended. */
  readonly parts: readonly PartState[];
  /** As JSON; nothing where it has been lost. A part has that of its whole. */
  readInput(): Promise<Uint8Array | undefined>;
  /** The run's jobs now; none once the run is over or another attempt has it. */
  readJobs(): Promise<Job[]>;
  /**
   * Shows that the attempt is alive, publishes its progress and stores those of its jobs that have ended.
   * Returns the jobs that have joined since the last call, or nothing once the run is over or another attempt has it.
   */
  update(progress: Progress | undefined, ended: readonly Job[]): Promise<Job[] | undefined>;
  /**
   * Ends the attempt and queues the parts. The run's jobs stay RUNNING and count against their limits, and their
   * progress is that of the parts. The parts are dropped if the run ends. Once they have ended it is the first to be
   * handed out.
   */
  divide(partition: Partition): Promise<void>;
}
