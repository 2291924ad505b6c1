import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { type Job, MAX_KEPT_INPUT_BYTES } from '../job.ts';
import { cutIntoPieces } from '../joinPieces.ts';
import { isFull } from '../outage.ts';
import { type Pieces, sizeOf } from '../results/encodeResult.ts';
import { ADMIT_BATCH, CLAIM, END_ITEMS, REPORT } from './batchScripts.ts';
import type { BullQueue, Entry } from './bullQueue.ts';
import { PREFIX } from './connection.ts';
import { type Argument, defineScript } from './defineScript.ts';
import { guarded, piecesLost, redisIsFull } from './guarded.ts';
import { GONE } from './ledgerRoutines.ts';
import { ADMIT, ADOPT, DIVIDE, RECHECK, RECORD, START, SUSPEND, SWEEP, UPDATE } from './ledgerScripts.ts';
import { RESERVE_BYTES, type RedisResults } from './redisResults.ts';
import { asBuffer, footprint, writePieces } from './writePieces.ts';

const SCRIPTS = {
  admit: ADMIT,
  adopt: ADOPT,
  record: RECORD,
  start: START,
  update: UPDATE,
  divide: DIVIDE,
  suspend: SUSPEND,
  sweep: SWEEP,
  admitBatch: ADMIT_BATCH,
  claim: CLAIM,
  report: REPORT,
  endItems: END_ITEMS,
};

type Reply = [verdict: string, entries: [string, string, string, number, string, number][], ...more: unknown[]];

/** A run's input as the scripts take it: its JSON, or the name and the length of the hash that has its pieces. */
export type InputArguments = readonly [json: Buffer | '', name: string, pieces: number];

export const NO_INPUT: InputArguments = ['', '', 0];

/**
 * Changes the ledger, and then brings the queue into line with it. That second step may be cut off or fail: the
 * change stands, and a sweep makes up for it.
 */
export class Ledger {
  readonly redis: Redis;
  /** For large inputs. */
  readonly bulk: Redis;
  /** How long a job stays after it has ended. */
  readonly keepMilliseconds: number;
  private readonly queue: BullQueue;
  private readonly results: RedisResults;
  private readonly scripts: Record<string, (...args: Argument[]) => Promise<Reply>>;
  private readonly recheck: (...keys: string[]) => Promise<unknown>;

  constructor(redis: Redis, bulk: Redis, queue: BullQueue, results: RedisResults, keepSeconds: number) {
    this.keepMilliseconds = Math.ceil(1000 * keepSeconds);
    this.redis = redis;
    this.bulk = bulk;
    this.queue = queue;
    this.results = results;
    this.scripts = Object.fromEntries(
      Object.entries(SCRIPTS).map(([name, lua]) => [name, defineScript<Reply>(redis, `${name}InLedger`, lua)]),
    );
    this.recheck = defineScript(redis, 'recheckEntries', RECHECK);
  }

  /** Returns the script's verdict and the rest of its reply. */
  async change<More extends unknown[] = []>(
    name: keyof typeof SCRIPTS,
    ...args: Argument[]
  ): Promise<[string, ...More]> {
    const [verdict, listed, ...more] = await this.scripts[name](...args);
    // The last word on a run holds. One that `admit` has just opened, under the id that it was given, has no entry yet.
    const entries = new Map<string, Entry>(
      listed.map(([key, id, release, priority, wholeId, isJoinable]) => [
        id,
        { key, id, release, priority, wholeId, isJoinable: isJoinable === 1 },
      ]),
    );
    const place = (entry: Entry) =>
      entry.priority === GONE
        ? this.queue.remove(entry.id)
        : name === 'admit' && entry.id === args[1]
          ? this.queue.add(entry)
          : this.queue.ensure(entry);
    await Promise.all(Array.from(entries.values(), place)).catch(() => {
      this.recheck(...listed.map(([key]) => key)).catch(() => {});
    });
    return [verdict, ...(more as More)];
  }

  /** For a change that is refused when Redis is full. The cache gives way first. */
  async changeWithRoom<More extends unknown[] = []>(
    name: keyof typeof SCRIPTS,
    ...args: Argument[]
  ): Promise<[string, ...More]> {
    const first = await this.change<More>(name, ...args);
    if (first[0] !== 'full') return first;
    await this.results.makeRoom(RESERVE_BYTES);
    const second = await this.change<More>(name, ...args);
    if (second[0] === 'full') throw redisIsFull();
    return second;
  }

  /** Admits what has been written to the hash `name`, which is removed if that is refused. */
  async admitWritten<Reply extends [string, ...unknown[]]>(name: string, admit: () => Promise<Reply>): Promise<Reply> {
    const discard = () => void this.redis.del(name).catch(() => {});
    const reply = await admit().catch((error: unknown) => {
      // After any other failure it may have been admitted all the same.
      if (isFull(error)) discard();
      throw error;
    });
    if (reply[0] !== 'admitted') discard();
    if (reply[0] === 'needsInput') throw piecesLost();
    return reply;
  }

  /** Up to `count` of what an index names, from the greatest id less than `before`. `read` leaves out what is outdated. */
  async newest<T>(
    index: string,
    count: number,
    before: string | undefined,
    read: (ids: string[]) => Promise<T[]>,
  ): Promise<T[]> {
    const found: T[] = [];
    for (let bound = before ? `(${before}` : '+'; found.length < count; ) {
      const ids = await guarded(this.redis.zrevrangebylex(`${PREFIX}:${index}`, bound, '-', 'LIMIT', 0, count));
      if (ids.length === 0) break;
      found.push(...(await read(ids)));
      bound = `(${ids[ids.length - 1]}`;
    }
    return found.slice(0, count);
  }

  /** An input that is small enough to go with its run; nothing for one that must be uploaded first. */
  inline(input: Uint8Array): InputArguments | undefined {
    return input.length <= MAX_KEPT_INPUT_BYTES ? [asBuffer(input), '', 0] : undefined;
  }

  async upload(input: Uint8Array): Promise<InputArguments> {
    const name = `${PREFIX}:input:${randomUUID()}`;
    const pieces = cutIntoPieces(input);
    await this.write(name, pieces);
    return ['', name, pieces.length];
  }

  /** The hash expires unless a run or a batch claims it. */
  async write(name: string, pieces: Pieces): Promise<void> {
    await this.results.makeRoom(footprint(sizeOf(pieces)) + RESERVE_BYTES);
    await writePieces(this.bulk, name, pieces);
  }
}

/** A job that has ended, as the scripts take it. */
export function rowOf(job: Job): string[] {
  return [job.owner, job.id, job.state, JSON.stringify(job)];
}
