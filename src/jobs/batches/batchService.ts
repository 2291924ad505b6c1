import { v7 as timeOrderedId } from 'uuid';
import type { Limits } from '../../algebra/budget.ts';
import type { Backend } from '../backend.ts';
import type { Changes } from '../changes.ts';
import { errandFor } from '../errand.ts';
import { ended, FORMAT_VERSION, type Job, MAX_KEPT_INPUT_BYTES, queueIsFull } from '../job.ts';
import { type Batch, type BatchState, batchKey, type ItemEnding } from './batch.ts';
import type { EncodedBatch } from './encodeBatch.ts';
import { Parcel } from './parcel.ts';

/** An item as its submitter sees it. */
export interface ItemJob extends Job {
  /** Nothing past the size that a job keeps. */
  readInput(): Promise<Uint8Array | undefined>;
}

export interface Entry {
  readonly label: string | null;
  readonly job: ItemJob;
}

/** The id of a batch, and the place of an item in it. */
const ITEM_ID = /^(.{36})\.(0|[1-9]\d*)$/;

export function isItemId(id: string): boolean {
  return ITEM_ID.test(id);
}

/** Batches as their submitters see them. To anyone but its owner, a batch does not exist. */
export class BatchService {
  private readonly backend: Backend;
  private readonly changes: Changes;
  private readonly maxQueued: number;

  constructor(backend: Backend, changes: Changes, maxQueued: number) {
    this.changes = changes;
    this.backend = backend;
    this.maxQueued = maxQueued;
  }

  async submit(owner: string, encoded: EncodedBatch, limits: Limits, fresh: boolean): Promise<BatchState> {
    const { total, parcels, pieces } = encoded;
    const submittedAt = Date.now();
    const batch: Batch = {
      format: FORMAT_VERSION,
      id: timeOrderedId(),
      owner,
      total,
      limits,
      fresh,
      submittedAt,
      parcels,
    };
    if (!(await this.backend.batches.admit(batch, pieces, errandFor(batch), this.maxQueued)))
      throw queueIsFull(this.maxQueued);
    return { ...batch, succeeded: 0, failed: 0, cancelled: 0, claims: {}, finishedAt: total ? undefined : submittedAt };
  }

  async find(owner: string, id: string): Promise<BatchState | undefined> {
    const batch = await this.backend.batches.read(id);
    return batch?.owner === owner ? batch : undefined;
  }

  list(owner: string, count: number, before: string | undefined): Promise<BatchState[]> {
    return this.backend.batches.list(owner, count, before);
  }

  /** See `Changes.watch`. */
  watch(batch: BatchState, signal: AbortSignal): AsyncGenerator<BatchState> {
    const read = () => this.find(batch.owner, batch.id);
    return this.changes.watch(batch, { key: batchKey(batch.id), read, hasEnded: (one) => !!one.finishedAt }, signal);
  }

  async cancel(owner: string, id: string): Promise<BatchState | undefined> {
    const { batches, jobs } = this.backend;
    const batch = await this.find(owner, id);
    if (!batch || batch.finishedAt) return batch;
    await batches.cancel(id);
    // An errand that this misses finds the batch over by itself.
    const waiting = batch.waiting && (await jobs.read(batch.waiting));
    if (waiting) await jobs.withdraw(ended(waiting, { state: 'CANCELLED' }));
    return this.find(owner, id);
  }

  async findItem(owner: string, id: string): Promise<ItemJob | undefined> {
    const [batch, index] = await this.placeOf(owner, id);
    return batch && (await this.entries(batch, index, index + 1)).at(0)?.job;
  }

  async cancelItem(owner: string, id: string): Promise<ItemJob | undefined> {
    const [batch, index] = await this.placeOf(owner, id);
    if (!batch || index >= batch.total) return undefined;
    await this.backend.batches.endItem(batch.id, index, { state: 'CANCELLED', finishedAt: Date.now() });
    return this.findItem(owner, id);
  }

  async entries(batch: BatchState, start: number, end: number): Promise<Entry[]> {
    const { batches } = this.backend;
    const { id, owner, limits, fresh, submittedAt, format, total } = batch;
    const common = { format, owner, key: batchKey(id), limits, fresh, submittedAt, cached: false };
    const last = Math.min(end, total);
    const stateOf = await this.statesOfUnended(batch, start, last);
    const entries: Entry[] = [];
    for (let index = start; index < last; ) {
      const parcel = new Parcel(batch, index, batches);
      const [headings, endings] = await Promise.all([
        parcel.headings(),
        batches.readEndings(id, [index, Math.min(last, parcel.end)]),
      ]);
      let inputs: Promise<Uint8Array[]> | undefined;
      for (const ending of endings) {
        const place = index - parcel.start;
        const [operation, label] = headings[place];
        const readInput = async () => {
          inputs ??= parcel.isLarge ? undefined : parcel.inputs();
          const input = (await inputs)?.[place];
          return input && input.length <= MAX_KEPT_INPUT_BYTES ? input : undefined;
        };
        const job = { ...common, id: `${id}.${index}`, operation, readInput, ...(ending ?? stateOf(index)) };
        entries.push({ label, job });
        index++;
      }
    }
    return entries;
  }

  /** An item runs while an errand that has claimed it does. */
  private async statesOfUnended({ claims, finishedAt }: BatchState, start: number, end: number) {
    const near = Object.entries(claims).filter(([, range]) => range[0] < end && range[1] > start);
    const errands = await Promise.all(near.map(([id]) => this.backend.jobs.read(id)));
    return (index: number): ItemEnding => {
      if (finishedAt) return { state: 'CANCELLED', finishedAt };
      const errand = errands[near.findIndex(([, range]) => range[0] <= index && index < range[1])];
      return errand?.state === 'RUNNING'
        ? { state: 'RUNNING', startedAt: errand.startedAt, progress: errand.progress }
        : { state: 'QUEUED' };
    };
  }

  private async placeOf(owner: string, itemId: string): Promise<[BatchState | undefined, number]> {
    const [, id, index] = ITEM_ID.exec(itemId) ?? [];
    return [await this.find(owner, id), Number(index)];
  }
}
