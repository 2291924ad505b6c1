import { getHeapStatistics } from 'node:v8';
import { type Limits, limitReached, type Progress } from '../../algebra/budget.ts';
import { checkInput } from '../../client/checkInput.ts';
import { OPERATIONS, type OperationName } from '../../client/model.ts';
import type { Reading } from '../../client/types.ts';
import { errorOf } from '../../jobs/job.ts';
import { type Pieces, sizeOf } from '../../jobs/results/encodeResult.ts';
import { openResult, readWhole } from '../../jobs/results/openResult.ts';
import type { Request } from '../../jobs/sandbox/protocol.ts';
import { Sandbox, type Watching } from '../../jobs/sandbox/sandbox.ts';
import { completeResult } from './completeResult.ts';

const MEGABYTE = 2 ** 20;

/** Computes one thing after another in a sandbox, and in a new one whenever that has been killed. */
export class Lane {
  private readonly limits: Limits;
  private sandbox: Sandbox;

  constructor(limits: Limits) {
    this.limits = limits;
    this.sandbox = new Sandbox(limits.memoryMB);
  }

  /** The result as a service would return it, and the bytes that it would store. */
  async compute(
    operation: OperationName,
    given: object,
    { fields, notation, signal }: Reading<string>,
    onProgress?: (progress: Progress) => void,
  ): Promise<{ result: object; bytes: number }> {
    const { limits } = this;
    const onStatus: Watching['onStatus'] = ({ progress }) => progress && onProgress?.(progress);
    const input = checkInput(operation, given);
    const pieces = await this.perform({ task: 'run', operation, input, limits }, { signal, onStatus });
    const start = performance.now();
    let bytes = sizeOf(pieces);

    // A short result can stand for a list without end, so writing it out has the same limits again.
    const view = async (view: string, data: unknown, asked: unknown) => {
      const { used_heap_size: used, heap_size_limit: available } = getHeapStatistics();
      const status = {
        progress: { message: 'It was while writing the result out; --fields can leave out a long list' },
      };
      if (performance.now() - start > 1000 * limits.seconds) throw limitReached('seconds', limits, status);
      if (bytes > MEGABYTE && used > Math.min(limits.memoryMB * MEGABYTE, available / 4))
        throw limitReached('memoryMB', limits, status);
      const written = await this.perform({ task: 'view', view, data, asked, limits }, { signal });
      bytes += sizeOf(written);
      return readWhole((await open(written)).value);
    };
    const completing = { fields, notation, view };
    return { result: await completeResult(OPERATIONS[operation].resultType, await open(pieces), completing), bytes };
  }

  close(): void {
    this.sandbox.kill();
  }

  private async perform(request: Request, watching: Watching): Promise<Pieces> {
    watching.signal?.throwIfAborted();
    if (!this.sandbox.isUsable) this.sandbox = new Sandbox(this.limits.memoryMB);
    const outcome = await this.sandbox.perform(request, watching);
    if (outcome.ending === 'computed') return outcome.pieces;
    if (outcome.ending !== 'failed') throw new Error('The sandbox only read the input.');
    if (outcome.partial) return outcome.partial;
    if (outcome.fault) console.error(outcome.fault);
    throw errorOf(outcome.error);
  }
}

const open = (pieces: Pieces) => openResult(async (index) => pieces[index]);
