import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import { type Limits, limitReached } from '../algebra/budget.ts';
import { DIVISIONS } from '../operations/divisions.ts';
import { RELEASE } from '../release.ts';
import type { Attempt, Backend, RunHandler, RunOrigin } from './backend.ts';
import { runErrand } from './batches/runErrand.ts';
import { isErrand } from './errand.ts';
import {
  type Ending,
  type Failure,
  failed,
  failureOf,
  type Job,
  MAX_LOSSES,
  OUR_FAULT,
  TOO_MANY_LOSSES,
} from './job.ts';
import type { Metrics } from './metrics.ts';
import { patiently } from './outage.ts';
import { joinParts } from './parts/joinParts.ts';
import { cacheKeyOf, isPart, partition } from './parts/part.ts';
import type { MemoryPlan } from './planMemory.ts';
import type { Pieces } from './results/encodeResult.ts';
import { RunInHand } from './runInHand.ts';
import type { Outcome } from './sandbox/protocol.ts';
import { SandboxPool } from './sandbox/sandboxPool.ts';
import { storeResults } from './storeResults.ts';
import type { Workshop } from './workshop.ts';

export interface WorkerOptions {
  readonly concurrency: number;
  readonly memory: MemoryPlan;
  readonly warmsUp: boolean;
  readonly metrics: Metrics;
  /** How long a result must stay readable after its job has ended. */
  readonly holdSeconds: number;
  /** How long a result waits for room in the backend. */
  readonly fullSeconds: number;
}

/** There are about so many searches for an order to deal out. */
const MAX_RACERS = 16;

/** Takes runs from the queue and computes them in sandboxes, until it is closed. */
export class RunWorker implements RunHandler, Workshop {
  readonly backend: Backend;
  readonly pool: SandboxPool;
  readonly options: WorkerOptions;
  readonly log: Logger;
  private readonly closing = new AbortController();
  private readonly stopConsuming: () => Promise<void>;

  constructor(backend: Backend, options: WorkerOptions, log: Logger) {
    this.backend = backend;
    this.options = options;
    this.log = log;
    setMaxListeners(0, this.closing.signal);
    this.pool = new SandboxPool(options.concurrency, options.memory, log, { warmsUp: options.warmsUp });
    this.stopConsuming = backend.queue.consume(options.concurrency, this);
  }

  /** Stops computing at once, and hands the runs in hand back to the queue. */
  async close(): Promise<void> {
    const stopped = this.stopConsuming();
    this.closing.abort();
    this.pool.close();
    await stopped;
  }

  async accepts(origin: RunOrigin): Promise<boolean> {
    return (await this.compareWith(origin)) !== 'later';
  }

  async handle(attempt: Attempt): Promise<boolean> {
    const run = new RunInHand(attempt, this.closing.signal);
    try {
      // An errand must not end while it has a claim, so after a fault it is left to another attempt.
      const errand = attempt.jobs.find(isErrand);
      if (errand) await runErrand(errand, attempt.losses, run, this);
      else
        await this.see(attempt, run).catch(async (error: unknown) => {
          if (run.signal.aborted) return;
          this.logOf(run).error({ err: error }, 'a job failed');
          await run.end(() => OUR_FAULT);
        });
    } catch (error) {
      if (!run.signal.aborted) throw error;
    } finally {
      run.release();
    }
    return !this.closing.signal.aborted;
  }

  /** Sees a run through to the end of its last job. */
  private async see(attempt: Attempt, run: RunInHand): Promise<void> {
    if (attempt.losses >= MAX_LOSSES) {
      this.logOf(run).error({ losses: attempt.losses }, 'gave up on a job');
      return run.end(() => TOO_MANY_LOSSES);
    }
    // The key of an earlier release may name another result than this one computes.
    const key = (await this.compareWith(attempt)) === 'same' ? cacheKeyOf(attempt.key) : undefined;
    if (key && attempt.parts.length === 0) await this.serveFromCache(key, run);
    if (run.signal.aborted) return;

    const input = await patiently(() => attempt.readInput(), run.signal);
    if (!input) return run.end(() => failed('INTERNAL', 'The input of this job was not stored; submit it again.'));
    const [job] = attempt.jobs;
    const isSearchPart = isPart(job) && DIVISIONS[job.operation]?.kind === 'search';
    if (isSearchPart && !key)
      return run.end(() => failed('INTERNAL', 'An earlier release divided this search.', { isOutdated: true }));
    if (attempt.parts.length > 0) await joinParts({ job, parts: attempt.parts, input, cacheKey: key }, run, this);
    else if (key && job.workers) {
      const count = await this.partsFor(job, job.workers, run);
      if (count > 1) {
        this.logOf(run).info({ parts: count }, 'job divided');
        return patiently(() => attempt.divide(partition(job, count)), run.signal);
      }
    }
    // Jobs that joined with larger limits than the run had stay on when it reaches a limit.
    while (!run.signal.aborted) await this.computeAndEnd(isSearchPart ? undefined : key, input, run);
  }

  /** A race gains nothing by a part that has to wait for another to end. */
  private async partsFor({ operation }: Job, wanted: number, run: RunInHand): Promise<number> {
    if (DIVISIONS[operation]?.kind !== 'race') return wanted;
    const { workers } = await patiently(() => this.backend.queue.load(), run.signal);
    return Math.min(wanted, workers, MAX_RACERS);
  }

  /** Whether a run was opened by an earlier Relator than this, or a later, whose input this one might misread. */
  private async compareWith({ key, release }: RunOrigin): Promise<'earlier' | 'same' | 'later'> {
    const [operation, version] = key.split('.');
    const versions = await this.pool.versions();
    const leads = [
      numbersOf(release).localeCompare(numbersOf(RELEASE), 'en', { numeric: true }),
      versions ? Number(version) - (versions[operation] ?? 0) : -1,
    ];
    return leads.some((lead) => lead > 0) ? 'later' : leads.some((lead) => lead < 0) ? 'earlier' : 'same';
  }

  /** The result may have been cached since the job was submitted. */
  private async serveFromCache(key: string, run: RunInHand): Promise<void> {
    if (run.jobs.every((job) => job.fresh)) return;
    const [resultId] = await patiently(() => this.backend.results.find([key], this.options.holdSeconds), run.signal);
    const ending = { state: 'SUCCEEDED', cached: true, computeSeconds: 0 } as const;
    if (resultId) await run.end((job) => (job.fresh ? undefined : { ...ending, resultId }));
  }

  /** Computes once, within the largest limits of the run's jobs. */
  private async computeAndEnd(key: string | undefined, input: Uint8Array, run: RunInHand): Promise<void> {
    const { jobs } = run;
    const largest = (name: keyof Limits) => jobs.reduce((most, job) => Math.max(most, job.limits[name]), 0);
    const limits = { seconds: largest('seconds'), memoryMB: largest('memoryMB') };
    const log = this.logOf(run);
    log.info({ limits }, 'job started');
    const { waiting, computing, failures } = this.options.metrics;
    const labels = { operation: jobs[0].operation, kind: 'job' };
    for (const job of jobs) waiting.observe(labels, Math.max(Date.now() - job.submittedAt, 0) / 1000);

    try {
      const outcome = await this.compute(input, limits, run);
      const computeSeconds = outcome.seconds;
      computing.observe(labels, computeSeconds);
      const stored = await this.store(key, outcome, run);
      const error = outcome.ending === 'failed' ? outcome.error : undefined;
      // A result so far does not win a race.
      const ending: Ending = error && isPart(jobs[0]) ? { ...stored, state: 'FAILED', error } : stored;
      if (ending.error) failures.inc({ ...labels, code: ending.error.code });
      log.info({ computeSeconds, state: ending.state, code: ending.error?.code }, 'job ended');
      if (outcome.status.progress) run.status = outcome.status;
      await run.end((job) => (allowsMore(job, limits, error) ? undefined : { ...ending, computeSeconds }));
    } catch (error) {
      if (!run.signal.aborted) throw error;
      log.info(this.closing.signal.aborted ? 'job handed back' : 'job withdrawn');
    }
  }

  private async compute(input: Uint8Array, limits: Limits, run: RunInHand): Promise<Outcome> {
    const firstSeen = new Map<string, number>();
    const endings = new Map<string, Ending | undefined>();
    let partial: Pieces | undefined;
    run.overdue = (job) => {
      if (job.limits.seconds >= limits.seconds) return undefined;
      if (!firstSeen.has(job.id)) firstSeen.set(job.id, performance.now());
      const computeSeconds = (performance.now() - (firstSeen.get(job.id) ?? 0)) / 1000;
      if (computeSeconds < job.limits.seconds) return undefined;
      const error = failureOf(limitReached('seconds', job.limits, run.status));
      if (!partial) return { state: 'FAILED', computeSeconds, error };
      // A later heartbeat ends the job, once what it is to get has been stored.
      if (!endings.has(job.id)) {
        endings.set(job.id, undefined);
        this.store(undefined, { ending: 'failed', error, partial, seconds: computeSeconds, status: {} }, run).then(
          (ending) => endings.set(job.id, { ...ending, computeSeconds }),
          () => endings.delete(job.id),
        );
      }
      return endings.get(job.id);
    };
    try {
      const [job] = run.jobs;
      const portion = isPart(job) ? job.portion : undefined;
      const request = { task: 'run', operation: job.operation, input, limits, portion } as const;
      return await this.pool.perform(request, {
        signal: run.signal,
        onStatus: run.onStatus,
        onPartial: (latest) => {
          partial = latest;
        },
      });
    } finally {
      run.overdue = undefined;
    }
  }

  private async store(key: string | undefined, outcome: Outcome, run: RunInHand): Promise<Ending> {
    return (await storeResults([{ key, outcome }], this.options.holdSeconds, run, this))[0];
  }

  private logOf({ jobs }: RunInHand): Logger {
    return this.log.child({
      jobIds: jobs.map((job) => job.id),
      operation: jobs[0]?.operation,
      ...(jobs[0] && isPart(jobs[0]) && { partOf: jobs[0].wholeId, part: jobs[0].portion.index }),
    });
  }
}

/** A release candidate counts as its release. */
function numbersOf(release: string): string {
  return release.split(/[-+]/)[0];
}

function allowsMore(job: Job, limits: Limits, error: Failure | undefined): boolean {
  const limit = error?.code === 'LIMIT_REACHED' && error.details.limit;
  return (limit === 'seconds' || limit === 'memoryMB') && job.limits[limit] > limits[limit];
}
