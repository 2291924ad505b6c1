import type { Progress } from '../../algebra/budget.ts';
import type { JobState } from '../../generated/schema.ts';
import { RELEASE } from '../../release.ts';
import type { Attempt, JobStore, RunHandler, RunQueue } from '../backend.ts';
import { isInternal } from '../errand.ts';
import { FairQueue } from '../fairQueue.ts';
import { hasEnded, type Job, MAX_KEPT_INPUT_BYTES, running } from '../job.ts';
import { addUpProgress } from '../parts/addUpProgress.ts';
import type { Partition, PartState } from '../parts/part.ts';
import type { ExpiringMap } from './expiringMap.ts';

export interface StoredJob {
  readonly job: Job;
  readonly input: Uint8Array | undefined;
}

interface Run {
  readonly input: Uint8Array;
  /** Each job as it was queued, with what takes it out of its owner's line. */
  readonly members: Map<string, { job: Job; inLine: AbortController }>;
  /** The jobs that its attempt has not been told of. */
  joined: Job[];
  startedAt?: number;
  progress?: Progress | undefined;
  /** Once it is divided: how each part has ended, if it has, by its key. */
  division?: { readonly decisive: Partition['decisive']; readonly parts: Map<string, PartState | undefined> };
  /** The key of the run of which it is a part. */
  whole?: string;
}

/** The jobs and runs of one process. Nothing here can be cut off, so no attempt is lost. */
export class MemoryJobs implements JobStore, RunQueue {
  private readonly stored: ExpiringMap<StoredJob>;
  private readonly keepSeconds: number;
  private readonly runs = new Map<string, Run>();
  /** The ids of the jobs that count against each owner's limit. */
  private readonly counted = new Map<string, Set<string>>();
  private readonly turns = new FairQueue(0, { maxWaiting: Number.POSITIVE_INFINITY });
  private readonly listeners: ((key: string) => void)[] = [];
  private readonly inHand = new Set<Promise<unknown>>();
  /** The keys of the divided runs whose parts have ended. They take the place that the last part leaves. */
  private readonly joinable: string[] = [];
  private workers = 0;
  private handler: RunHandler | undefined;

  constructor(stored: ExpiringMap<StoredJob>, keepSeconds: number) {
    this.stored = stored;
    this.keepSeconds = keepSeconds;
  }

  async read(id: string): Promise<Job | undefined> {
    const job = this.stored.get(id)?.job;
    return job && this.current(job);
  }

  async readInput(id: string): Promise<Uint8Array | undefined> {
    return this.stored.get(id)?.input;
  }

  async list(owner: string, state: JobState | undefined, count: number, before: string | undefined): Promise<Job[]> {
    return this.stored
      .values()
      .map(({ job }) => job)
      .filter((job) => job.owner === owner && (!before || job.id < before))
      .map((job) => this.current(job))
      .filter((job) => !state || job.state === state)
      .sort((a, b) => (a.id < b.id ? 1 : -1))
      .slice(0, count);
  }

  async record(job: Job, input: Uint8Array): Promise<void> {
    this.store(job, input, this.keepSeconds);
  }

  async admit(job: Job, input: Uint8Array, maxQueued: number): Promise<Job | undefined> {
    if (!this.count(job, maxQueued)) return undefined;
    this.store(job, input, Number.POSITIVE_INFINITY);
    const run: Run = this.runs.get(job.key) ?? { input, members: new Map(), joined: [] };
    this.runs.set(job.key, run);
    const inLine = new AbortController();
    run.members.set(job.id, { job, inLine });
    if (run.startedAt) run.joined.push(this.current(job));
    else this.turns.run(job.owner, () => this.start(job.key, run), inLine.signal).catch(() => {});
    return this.current(job);
  }

  async withdraw(job: Job): Promise<void> {
    this.end(job.key, [job]);
  }

  onChange(listener: (key: string) => void): void {
    this.listeners.push(listener);
  }

  announce(key: string): void {
    for (const listener of this.listeners) listener(key);
  }

  /** Counts a job or a batch against its owner's limit, unless that is reached. */
  count({ owner, id }: Pick<Job, 'owner' | 'id'>, maxQueued: number): boolean {
    const counted = this.counted.get(owner) ?? new Set();
    if (counted.size >= maxQueued) return false;
    this.counted.set(owner, counted.add(id));
    return true;
  }

  uncount({ owner, id }: Pick<Job, 'owner' | 'id'>): void {
    this.counted.get(owner)?.delete(id);
  }

  async load(): Promise<{ workers: number; running: number }> {
    return { workers: this.workers, running: this.inHand.size };
  }

  async depth(): Promise<number> {
    return [...this.runs.values()].filter((run) => !run.startedAt).length;
  }

  consume(concurrency: number, handler: RunHandler): () => Promise<void> {
    this.handler = handler;
    this.workers = concurrency;
    this.turns.resize(concurrency);
    return async () => {
      this.workers = 0;
      this.turns.resize(0);
      await Promise.allSettled(this.inHand);
    };
  }

  /** A run stands in the line of each of its jobs, and starts on the first of their turns. */
  private async start(key: string, run: Run): Promise<void> {
    const [first] = run.members.values();
    if (!first || run.startedAt || !this.handler) return;
    run.startedAt = Date.now();
    for (const { inLine } of run.members.values()) inLine.abort();
    this.uncount(first.job);
    this.end(key, []);
    await this.attempt(key);
    for (let next = this.joinable.shift(); next; next = this.joinable.shift()) await this.attempt(next);
  }

  private async attempt(key: string): Promise<void> {
    const run = this.runs.get(key);
    if (!run || !this.handler) return;
    const handling = this.handler.handle(this.attemptAt(key, run));
    this.inHand.add(handling);
    await handling.finally(() => this.inHand.delete(handling));
  }

  private attemptAt(key: string, run: Run): Attempt {
    const jobs = () => Array.from(run.members.values(), ({ job }) => this.current(job));
    run.joined = [];
    return {
      key,
      release: RELEASE,
      losses: 0,
      jobs: jobs(),
      parts: this.partsOf(run),
      readInput: async () => run.input,
      readJobs: async () => jobs(),
      update: async (progress, ended) => {
        run.progress = progress ?? run.progress;
        this.end(key, ended);
        return run.members.size > 0 ? run.joined.splice(0) : undefined;
      },
      divide: async ({ parts, decisive }) => {
        if (run.members.size === 0) return;
        run.division = { decisive, parts: new Map(parts.map((part) => [part.key, undefined])) };
        for (const { job } of run.members.values()) this.count(job, Number.POSITIVE_INFINITY);
        for (const part of parts) {
          this.runs.set(part.key, { input: run.input, members: new Map(), joined: [], whole: key });
          void this.admit(part, run.input, Number.POSITIVE_INFINITY);
        }
      },
    };
  }

  private end(key: string, jobs: readonly Job[]): void {
    const run = this.runs.get(key);
    for (const job of jobs) {
      run?.members.get(job.id)?.inLine.abort();
      if (!run?.members.delete(job.id)) continue;
      this.uncount(job);
      if (isInternal(job)) this.stored.delete(job.id);
      else this.store(job, this.stored.get(job.id)?.input, this.keepSeconds);
    }
    if (run?.members.size === 0 && this.runs.delete(key)) {
      this.dropParts(run);
      if (run.whole) this.endPart(run.whole, jobs[0]);
    }
    this.announce(run?.whole ?? key);
  }

  private endPart(key: string, part: Job): void {
    const run = this.runs.get(key);
    if (!run?.division || run.division.parts.get(part.key)) return;
    const { parts, decisive } = run.division;
    parts.set(part.key, part);
    if (part.state === decisive) this.dropParts(run);
    if ([...parts.values()].every(Boolean)) this.joinable.push(key);
  }

  private dropParts({ division }: Run): void {
    for (const [key, ending] of division?.parts ?? []) {
      const part = this.runs.get(key);
      if (ending || !part) continue;
      const computeSeconds = (Date.now() - (part.startedAt ?? Date.now())) / 1000;
      division?.parts.set(key, { state: 'CANCELLED', progress: part.progress, computeSeconds });
      this.end(
        key,
        Array.from(part.members.values(), ({ job }) => job),
      );
    }
  }

  private partsOf({ division }: Run): PartState[] {
    return Array.from(division?.parts ?? [], ([key, ending]) => {
      const part = this.runs.get(key);
      return ending ?? { state: part?.startedAt ? 'RUNNING' : 'QUEUED', progress: part?.progress };
    });
  }

  private store(job: Job, input: Uint8Array | undefined, seconds: number): void {
    this.stored.set(job.id, { job, input: input && input.length <= MAX_KEPT_INPUT_BYTES ? input : undefined }, seconds);
  }

  private current(job: Job): Job {
    const run = hasEnded(job) ? undefined : this.runs.get(job.key);
    if (!run?.startedAt) return job;
    return running(
      job,
      run.startedAt,
      run.progress ?? (run.division && addUpProgress(job.operation, this.partsOf(run))),
    );
  }
}
