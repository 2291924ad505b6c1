import { setTimeout as sleep } from 'node:timers/promises';
import { type Job as BullJob, DelayedError, Queue, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import type { RunOrigin } from '../backend.ts';
import { PREFIX } from './connection.ts';
import { guarded } from './guarded.ts';
import { RUN_FORMAT } from './ledgerScripts.ts';

/** A run's place in the queue. It only says that there is work: the ledger has the rest, and can restore it. */
export interface Entry extends RunOrigin {
  /** Of the run. */
  readonly id: string;
  readonly priority: number;
}

type Data = RunOrigin & { readonly format: number };

/** Resolves to nothing once an entry is done with, or to the milliseconds after which it must be offered again. */
export type EntryHandler = (id: string, data: Data) => Promise<number | undefined>;

/** The workers of 0.1.0 delete what they cannot read, so this is not the name of their queue. */
const NAME = 'queue';
/**
 * A dead worker's lock lapses, the next check frees its entry, and the ledger's doubt runs out: 15 s at worst.
 * The ledger counts the losses, since a lock also lapses when only Redis was away.
 */
const STALLING = { lockDuration: 8000, lockRenewTime: 2000, stalledInterval: 2000, maxStalledCount: 2 ** 31 };
/** Below the connection's socket timeout. */
const BLOCKING_SECONDS = 3;
const RETRY_MILLISECONDS = 500;
const MAX_CLOSING_MILLISECONDS = 3000;

/** BullMQ, which orders the runs, wakes the workers and notices when one has died. */
export class BullQueue {
  private readonly queue: Queue<Data>;

  constructor(redis: Redis) {
    // By default a queue waits for Redis and asks its version once, and stays broken if that one command fails.
    this.queue = new Queue<Data>(NAME, {
      connection: redis,
      prefix: PREFIX,
      skipWaitingForReady: true,
      skipVersionCheck: true,
      skipMetasUpdate: true,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    this.queue.on('error', () => {});
  }

  /** Adding an entry that is already there does nothing. */
  async add({ id, key, release, priority }: Entry): Promise<void> {
    await guarded(this.queue.add('run', { format: RUN_FORMAT, key, release }, { jobId: id, priority }));
  }

  /** Adds an entry, or corrects its priority. */
  async ensure(entry: Entry): Promise<void> {
    const job = await guarded(this.queue.getJob(entry.id));
    if (!job) await this.add(entry);
    else if (job.priority !== entry.priority) await guarded(job.changePriority({ priority: entry.priority }));
  }

  /** Removes an entry, unless a worker has it. */
  async remove(id: string): Promise<void> {
    await guarded(this.queue.remove(id));
  }

  depth(): Promise<number> {
    return guarded(this.queue.getJobCountByTypes('wait', 'prioritized', 'delayed'));
  }

  running(): Promise<number> {
    return guarded(this.queue.getActiveCount());
  }

  /** Hands out entries until the returned function is called, which waits for those in hand. */
  consume(connection: Redis, concurrency: number, handle: EntryHandler, log: Logger): () => Promise<void> {
    const offer = async (job: BullJob<Data>, token?: string) => {
      const delay = await handle(job.id ?? '', job.data);
      if (delay === undefined) return;
      await job.moveToDelayed(Date.now() + delay, token);
      throw new DelayedError();
    };
    const worker = new PacedWorker(NAME, offer, {
      connection,
      prefix: PREFIX,
      concurrency,
      skipVersionCheck: true,
      drainDelay: BLOCKING_SECONDS,
      runRetryDelay: RETRY_MILLISECONDS,
      ...STALLING,
    });
    worker.on('error', (error) => log.debug({ reason: error.message }, 'the queue reported an error'));
    worker.on('failed', (job, error) => log.warn({ runId: job?.id, reason: error.message }, 'a run lost its entry'));
    // Without Redis a worker cannot close; its runs are then found stalled.
    return () => Promise.race([worker.close(), sleep(MAX_CLOSING_MILLISECONDS, undefined, { ref: false })]);
  }

  close(): Promise<void> {
    return this.queue.close();
  }
}

/** BullMQ asks again at once when Redis refuses it a job, as a full or read-only one does. */
class PacedWorker extends Worker<Data> {
  protected override async moveToActive(token: string, name?: string) {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(RETRY_MILLISECONDS);
      throw error;
    }
  }
}
