import { getHeapStatistics } from 'node:v8';
import { type Limits, limitReached } from '../../algebra/budget.ts';
import { OPERATIONS, type OperationName } from '../../client/model.ts';
import type { Reading } from '../../client/types.ts';
import { errorOf } from '../../jobs/job.ts';
import { type Pieces, sizeOf } from '../../jobs/results/encodeResult.ts';
import { openPieces, readWhole } from '../../jobs/results/openResult.ts';
import { GROUP_SECONDS, type GroupRequest, type Outcome, type Request } from '../../jobs/sandbox/protocol.ts';
import { Sandbox, type Watching } from '../../jobs/sandbox/sandbox.ts';
import { completeResult } from './completeResult.ts';

const MEGABYTE = 2 ** 20;
const WRITING = { progress: { message: 'The result was being written out; --fields can leave out a long list' } };

/** Runs one computation on one input after another, in a sandbox, and in a new one whenever that has been killed. */
export class Lane {
  private readonly operation: OperationName;
  private readonly limits: Limits;
  private readonly reading: Reading<string>;
  private sandbox: Sandbox;
  private isClosed = false;

  constructor(operation: OperationName, limits: Limits, reading: Reading<string>) {
    this.operation = operation;
    this.limits = limits;
    this.reading = reading;
    this.sandbox = new Sandbox(limits.memoryMB);
  }

  /** The input must have been checked. */
  run(input: object, onStatus?: Watching['onStatus']): Promise<Outcome> {
    return this.perform({ task: 'run', operation: this.operation, input, limits: this.limits }, onStatus);
  }

  /** The outcomes of as many of the first inputs as end quickly, which may be none. */
  async runQuickOnes(inputs: readonly object[]): Promise<Outcome[]> {
    const { operation, limits } = this;
    const outcome = await this.perform({
      task: 'group',
      each: 'run',
      input: inputs.map((input) => ({ operation, input: Buffer.from(JSON.stringify(input)) })),
      secondsEach: limits.seconds,
      limits: { ...limits, seconds: 4 * GROUP_SECONDS },
    });
    return outcome.ending === 'group' ? outcome.outcomes : [];
  }

  /** The result as a service would return it, and the bytes that it would store. Throws where the run has failed. */
  async resultOf(outcome: Outcome): Promise<{ result: object; bytes: number }> {
    const { limits } = this;
    const pieces = piecesOf(outcome);
    const start = performance.now();
    let bytes = sizeOf(pieces);
    // A short result can stand for a list without end, so writing it out has the same limits again.
    const view = async (view: string, data: unknown, asked: unknown) => {
      const { used_heap_size: used, heap_size_limit: available } = getHeapStatistics();
      if (performance.now() - start > 1000 * (limits.seconds + 1)) throw limitReached('seconds', limits, WRITING);
      if (bytes > MEGABYTE && used > Math.min(limits.memoryMB * MEGABYTE, available / 4))
        throw limitReached('memoryMB', limits, WRITING);
      const written = piecesOf(await this.perform({ task: 'view', view, data, asked, limits }));
      bytes += sizeOf(written);
      return readWhole((await openPieces(written)).value);
    };
    const { fields, notation } = this.reading;
    const type = OPERATIONS[this.operation].resultType;
    return { result: await completeResult(type, await openPieces(pieces), { fields, notation, view }), bytes };
  }

  close(): void {
    this.isClosed = true;
    this.sandbox.kill();
  }

  private async perform(request: Request | GroupRequest, onStatus: Watching['onStatus'] = () => {}): Promise<Outcome> {
    const { signal } = this.reading;
    signal?.throwIfAborted();
    if (!this.sandbox.isUsable && !this.isClosed) this.sandbox = new Sandbox(this.limits.memoryMB);
    const outcome = await this.sandbox.perform(request, { signal, onStatus });
    if (this.isClosed) throw new DOMException('The lane was closed.', 'AbortError');
    return outcome;
  }
}

function piecesOf(outcome: Outcome): Pieces {
  if (outcome.ending === 'computed') return outcome.pieces;
  if (outcome.ending !== 'failed') throw new Error('The sandbox did something other than compute.');
  if (outcome.partial) return outcome.partial;
  if (outcome.fault) console.error(outcome.fault);
  throw errorOf(outcome.error);
}
