import { setTimeout as sleep } from 'node:timers/promises';
import { type Job as BullJob, DelayedError, Queue, WaitingChildrenError, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import type { RunOrigin } from '../backend.ts';
import { PREFIX } from './connection.ts';
import { guarded } from './guarded.ts';
import { RUN_FORMAT } from './ledgerRoutines.ts';

/** A run's place in the queue. It only says that there is work: the ledger has the rest, and can restore it. */
export interface Entry extends RunOrigin {
  /** Of the run. */
  readonly id: string;
  readonly priority: number;
  /** For a part, the id of the divided run, whose entry is its parent in a flow; else empty. */
  readonly wholeId: string;
  /** Whether it is of a divided run whose parts have all ended. */
  readonly isJoinable: boolean;
}

type Data = RunOrigin & { readonly format: number };

/** Resolves to nothing once an entry is done with, or to the milliseconds after which it must be offered again, or to "divided" where that is due when the entries of its parts are done with. */
export type EntryHandler = (id: string, data: Data) => Promise<number | 'divided' | undefined>;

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
const CHILDLESS_MILLISECONDS = 100;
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

  /** Adding an entry that is already there only ties it to its parent. It fails while the parent is missing. */
  async add({ id, key, release, priority, wholeId, isJoinable }: Entry): Promise<void> {
    const flow = wholeId && { parent: { id: wholeId, queue: this.queue.qualifiedName } };
    // A parent whose last child has ended goes to the front, so one that replaces it does too.
    const options = { jobId: id, priority, lifo: isJoinable, ...flow };
    await guarded(this.queue.add('run', { format: RUN_FORMAT, key, release }, options));
  }

  /** Adds an entry, or corrects its priority and its place in a flow. */
  async ensure(entry: Entry): Promise<void> {
    // It would wait for the entry of a part that has been dropped, or for ever for one that has been lost.
    if (entry.isJoinable && (await guarded(this.queue.getJobState(entry.id))) === 'waiting-children')
      await this.remove(entry.id);
    const job = await guarded(this.queue.getJob(entry.id));
    if (!job || entry.wholeId) await this.add(entry);
    if (job && job.priority !== entry.priority) await guarded(job.changePriority({ priority: entry.priority }));
  }

  /** Removes an entry, unless a worker has it. */
  async remove(id: string): Promise<void> {
    await guarded(this.queue.remove(id, { removeChildren: false }));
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
      if (delay === 'divided' && (await job.moveToWaitingChildren(token ?? ''))) throw new WaitingChildrenError();
      // Without a child in the queue, the parts have either ended already or wait for a sweep.
      await job.moveToDelayed(Date.now() + (delay === 'divided' ? CHILDLESS_MILLISECONDS : delay), token);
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
