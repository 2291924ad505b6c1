import { v7 as timeOrderedId } from 'uuid';
import type { Limits } from '../algebra/budget.ts';
import type { JobState } from '../generated/schema.ts';
import { DIVISIONS } from '../operations/divisions.ts';
import type { Backend } from './backend.ts';
import { BatchService, type ItemJob, isItemId } from './batches/batchService.ts';
import { Changes } from './changes.ts';
import type { EncodedComputation } from './encodedComputation.ts';
import { explainWait, type Waiting } from './explainWait.ts';
import { ended, FORMAT_VERSION, hasEnded, type Job, queueIsFull } from './job.ts';
import type { Metrics } from './metrics.ts';
import { dividedKey } from './parts/part.ts';
import type { Caller, Reader } from './reader.ts';
import { openResult } from './results/openResult.ts';

export interface JobOptions {
  /** How long a result must stay readable after its job has ended. */
  readonly holdSeconds: number;
  /** For each owner. */
  readonly maxQueued: number;
  readonly metrics: Metrics;
}

/** Jobs as their submitters see them. To anyone but its owner, a job does not exist. */
export class JobService {
  readonly batches: BatchService;
  private readonly backend: Backend;
  private readonly reader: Reader;
  private readonly changes: Changes;
  private readonly options: JobOptions;
  private readonly waits = new Map<string, Promise<Waiting>>();

  constructor(backend: Backend, reader: Reader, options: JobOptions) {
    this.backend = backend;
    this.reader = reader;
    this.options = options;
    this.changes = new Changes(backend.jobs);
    this.batches = new BatchService(backend, this.changes, options.maxQueued);
  }

  async submit(
    caller: Caller,
    computation: EncodedComputation,
    limits: Limits,
    fresh: boolean,
    workers = 1,
  ): Promise<Job> {
    const { jobs, results } = this.backend;
    const { holdSeconds, maxQueued, metrics } = this.options;
    const key = await this.reader.keyOf(caller, computation);
    const { operation } = computation;
    const queued: Job = {
      format: FORMAT_VERSION,
      id: timeOrderedId(),
      owner: caller.owner,
      operation,
      key,
      ...(workers > 1 && DIVISIONS[operation] && { key: dividedKey(key, workers, limits), workers }),
      limits,
      fresh,
      submittedAt: Date.now(),
      state: 'QUEUED',
      cached: false,
    };

    const [resultId] = fresh ? [] : await results.find([key], holdSeconds);
    if (!fresh) metrics.cache.inc({ operation, kind: 'job', outcome: resultId ? 'hit' : 'miss' });
    if (resultId) {
      const times = { startedAt: queued.submittedAt, finishedAt: queued.submittedAt, computeSeconds: 0 };
      const job: Job = { ...queued, ...times, state: 'SUCCEEDED', cached: true, resultId };
      await jobs.record(job, computation.json);
      return job;
    }

    const admitted = await jobs.admit(queued, computation.json, maxQueued);
    if (admitted) return admitted;
    throw queueIsFull(maxQueued);
  }

  async find(owner: string, id: string): Promise<Job | undefined> {
    if (isItemId(id)) return this.batches.findItem(owner, id);
    const job = await this.backend.jobs.read(id);
    return job?.owner === owner ? job : undefined;
  }

  list(owner: string, state: JobState | undefined, count: number, before: string | undefined): Promise<Job[]> {
    return this.backend.jobs.list(owner, state, count, before);
  }

  async cancel(owner: string, id: string): Promise<Job | undefined> {
    if (isItemId(id)) return this.batches.cancelItem(owner, id);
    const job = await this.find(owner, id);
    if (!job || hasEnded(job)) return job;
    await this.backend.jobs.withdraw(ended(job, { state: 'CANCELLED' }));
    return this.find(owner, id);
  }

  /** See `Changes.watch`. */
  watch(job: Job, signal: AbortSignal, outageSeconds = 0): AsyncGenerator<Job> {
    const watched = { key: job.key, read: () => this.find(job.owner, job.id), hasEnded };
    return this.changes.watch(job, watched, signal, outageSeconds);
  }

  /** As JSON. */
  inputOf(job: Job | ItemJob): Promise<Uint8Array | undefined> {
    return 'readInput' in job ? job.readInput() : this.backend.jobs.readInput(job.id);
  }

  /** What keeps an owner's queued jobs waiting. A page of them asks once. */
  waitingOf(owner: string): Promise<Waiting> {
    const waiting = this.waits.get(owner) ?? explainWait(owner, this.backend).finally(() => this.waits.delete(owner));
    this.waits.set(owner, waiting);
    return waiting;
  }

  async resultOf({ resultId }: Job): Promise<Record<string, unknown> | undefined> {
    return resultId ? openResult((index) => this.backend.results.readPiece(resultId, index)) : undefined;
  }
}
