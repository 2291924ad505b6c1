import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import type { Limits } from '../algebra/budget.ts';
import type { EncodedComputation } from './encodedComputation.ts';
import { FairQueue } from './fairQueue.ts';
import { errorOf } from './job.ts';
import { openPieces, readWhole } from './results/openResult.ts';
import { SandboxPool } from './sandbox/sandboxPool.ts';

/** Who asks. The signal is aborted once they no longer want an answer. */
export interface Caller {
  readonly owner: string;
  readonly signal?: AbortSignal | undefined;
}

const READERS = 3;
/** Reading is not interrupted, so neither one owner nor all the large inputs together may hold every reader. */
const SHARE = READERS - 1;
const LARGE_BYTES = 2 ** 18;
const READING_SECONDS = 60;

/** Reads inputs and stored results in sandboxes of its own, so that neither the event loop nor a submission waits for a computation. */
export class Reader {
  private readonly pool: SandboxPool;
  private readonly large = new FairQueue(SHARE);
  private readonly limits: Limits;
  /** By the spelling of the input, so that a repeated request needs no sandbox. */
  private readonly keys = new LRUCache<string, string>({ max: 10_000 });

  constructor(memoryMB: number, log: Logger) {
    this.limits = { seconds: READING_SECONDS, memoryMB };
    this.pool = new SandboxPool(READERS, { maxMB: memoryMB, shares: [] }, log, { share: SHARE });
  }

  /** The cache key of a computation. Throws if its input is bad. */
  async keyOf({ owner, signal }: Caller, { operation, json, spelling }: EncodedComputation): Promise<string> {
    const known = this.keys.get(spelling);
    if (known) return known;
    const read = (line: string) =>
      this.pool.perform({ task: 'read', operation, input: json, limits: this.limits }, { owner: line, signal });
    const outcome = await (json.length < LARGE_BYTES
      ? read(owner)
      : this.large.run(owner, () => read('large'), signal));
    if (outcome.ending !== 'read')
      throw outcome.ending === 'failed' ? errorOf(outcome.error) : new Error('The sandbox did more than read.');
    this.keys.set(spelling, outcome.key);
    return outcome.key;
  }

  /** Writes a part of a stored result. */
  async view(caller: Caller, view: string, data: unknown, asked: unknown): Promise<unknown> {
    const outcome = await this.pool.perform({ task: 'view', view, data, asked, limits: this.limits }, caller);
    if (outcome.ending === 'computed') return readWhole((await openPieces(outcome.pieces)).value);
    throw outcome.ending === 'failed' ? errorOf(outcome.error) : new Error('The sandbox only read an input.');
  }

  close(): void {
    this.pool.close();
  }
}
