import type { Status } from '../algebra/budget.ts';
import type { Attempt } from './backend.ts';
import { type Ending, ended, type Job, progressOf } from './job.ts';
import { patiently } from './outage.ts';

/** Says how a job ends, or nothing where it goes on. */
export type EndingOf = (job: Job) => Ending | undefined;

/** How often progress is published, and cancellations are noticed. */
const HEARTBEAT_MILLISECONDS = 200;
/** Redis does nothing else while it stores them. */
const MAX_ENDINGS_AT_ONCE = 500;

/** A worker's view of the run that it is attempting, kept up to date by a heartbeat until it is released. */
export class RunInHand {
  /** Each heartbeat publishes its progress. */
  status: Status = {};
  readonly onStatus = (status: Status) => {
    this.status = status;
  };
  /** Each heartbeat ends the jobs that this names. */
  overdue: EndingOf | undefined;
  /** Whether the run is over because this attempt has ended its last job. */
  hasEndedAll = false;
  private readonly attempt: Attempt;
  /** May still hold jobs that have been cancelled. */
  private readonly known = new Map<string, Job>();
  private readonly over = new AbortController();
  private readonly heartbeat: NodeJS.Timeout;
  private readonly interrupt = () => this.over.abort();
  private readonly closing: AbortSignal;
  private updating: Promise<unknown> | undefined;

  constructor(attempt: Attempt, closing: AbortSignal) {
    this.attempt = attempt;
    this.closing = closing;
    this.learn(attempt.jobs);
    if (closing.aborted) this.interrupt();
    closing.addEventListener('abort', this.interrupt);
    // An outage must not stop the computation, so a heartbeat that fails is only skipped.
    this.heartbeat = setInterval(() => {
      if (!this.updating) this.update(this.overdue).catch(() => {});
    }, HEARTBEAT_MILLISECONDS);
  }

  /** Aborted once every job has ended, another attempt has the run, or the worker is closing. */
  get signal(): AbortSignal {
    return this.over.signal;
  }

  get jobs(): Job[] {
    return [...this.known.values()];
  }

  /** Ends the jobs that `endingOf` names, and any more that join meanwhile. Afterwards `jobs` holds just the rest. */
  async end(endingOf: EndingOf): Promise<void> {
    while (!this.signal.aborted) {
      await patiently(() => this.update(endingOf), this.signal);
      if (this.signal.aborted || this.jobs.some(endingOf)) continue;
      await patiently(() => this.reread(), this.signal);
      if (!this.jobs.some(endingOf)) return;
    }
  }

  release(): void {
    clearInterval(this.heartbeat);
    this.closing.removeEventListener('abort', this.interrupt);
  }

  private update(endingOf: EndingOf | undefined): Promise<void> {
    return this.inTurn(async () => {
      const progress = progressOf(this.status);
      const endings: Job[] = [];
      for (const job of this.known.values()) {
        const ending = endingOf?.(job);
        if (ending && endings.push(ended(job, ending, progress)) === MAX_ENDINGS_AT_ONCE) break;
      }
      const joined = await this.attempt.update(progress, endings);
      for (const { id } of endings) this.known.delete(id);
      if (joined) this.learn(joined);
      else this.over.abort();
      this.hasEndedAll ||= !joined && endings.length > 0 && this.known.size === 0;
    });
  }

  private reread(): Promise<void> {
    return this.inTurn(async () => {
      const jobs = await this.attempt.readJobs();
      this.known.clear();
      this.learn(jobs);
      if (jobs.length === 0) this.over.abort();
    });
  }

  private async inTurn(action: () => Promise<void>): Promise<void> {
    while (this.updating) await this.updating;
    const done = action().finally(() => {
      this.updating = undefined;
    });
    this.updating = done.catch(() => {});
    return done;
  }

  private learn(jobs: readonly Job[]): void {
    for (const job of jobs) this.known.set(job.id, job);
  }
}
