import type { BatchStore } from '../backend.ts';
import {
  type Batch,
  type BatchState,
  batchKey,
  FIRST_PACE,
  type ItemEnding,
  type Range,
  type Report,
} from '../batches/batch.ts';
import type { Errand } from '../errand.ts';
import type { Pieces } from '../results/encodeResult.ts';
import type { ExpiringMap } from './expiringMap.ts';
import type { MemoryJobs } from './memoryJobs.ts';

export interface StoredBatch {
  readonly batch: Batch;
  readonly pieces: Pieces;
  readonly endings: Map<number, ItemEnding>;
  /** The items that no errand has, in order. */
  pending: Range[];
  readonly claims: Map<string, Range>;
  waiting?: string | undefined;
  pace: number;
  succeeded: number;
  failed: number;
  finishedAt?: number;
}

/** The batches of one process. */
export class MemoryBatches implements BatchStore {
  private readonly stored: ExpiringMap<StoredBatch>;
  private readonly jobs: MemoryJobs;
  private readonly keepSeconds: number;

  constructor(stored: ExpiringMap<StoredBatch>, jobs: MemoryJobs, keepSeconds: number) {
    this.stored = stored;
    this.jobs = jobs;
    this.keepSeconds = keepSeconds;
  }

  async admit(batch: Batch, pieces: Pieces, errand: Errand, maxQueued: number): Promise<boolean> {
    if (!this.jobs.count(batch, maxQueued)) return false;
    const pending: Range[] = [[0, batch.total]];
    const counts = { pace: FIRST_PACE, succeeded: 0, failed: 0 };
    const stored: StoredBatch = { batch, pieces, endings: new Map(), pending, claims: new Map(), ...counts };
    this.stored.set(batch.id, stored, Number.POSITIVE_INFINITY);
    this.end(stored, []);
    this.sendFor(stored, errand);
    return true;
  }

  async read(id: string): Promise<BatchState | undefined> {
    const stored = this.stored.get(id);
    return stored && stateOf(stored);
  }

  async list(owner: string, count: number, before: string | undefined): Promise<BatchState[]> {
    return this.stored
      .values()
      .filter(({ batch }) => batch.owner === owner && (!before || batch.id < before))
      .sort((a, b) => (a.batch.id < b.batch.id ? 1 : -1))
      .slice(0, count)
      .map(stateOf);
  }

  async readPiece(id: string, index: number): Promise<Uint8Array | undefined> {
    return this.stored.get(id)?.pieces[index];
  }

  async readEndings(id: string, [start, end]: Range): Promise<(ItemEnding | undefined)[]> {
    const endings = this.stored.get(id)?.endings;
    return Array.from({ length: end - start }, (_, i) => endings?.get(start + i));
  }

  async claim({ id, batchId }: Errand, next: Errand): Promise<Range | undefined> {
    const stored = this.unfinished(batchId);
    if (stored?.waiting !== id) return stored?.claims.get(id);
    stored.waiting = undefined;
    const [start, end] = stored.pending[0];
    const cut = Math.min(end, start + stored.pace);
    stored.pending.splice(0, 1, ...(cut < end ? [[cut, end] as const] : []));
    stored.claims.set(id, [start, cut]);
    this.sendFor(stored, next);
    return [start, cut];
  }

  async report({ id, batchId }: Errand, { endings, keeps, pace }: Report, next: Errand): Promise<void> {
    const stored = this.unfinished(batchId);
    const claim = stored?.claims.get(id);
    if (!stored || !claim) return;
    stored.pace = pace ?? stored.pace;
    if (keeps[0] < keeps[1]) stored.claims.set(id, keeps);
    else stored.claims.delete(id);
    if (keeps[1] < claim[1]) {
      const following = stored.pending.find(([start]) => start === claim[1]);
      const others = stored.pending.filter((range) => range !== following);
      stored.pending = [...others, [keeps[1], (following ?? claim)[1]] as const].sort((a, b) => a[0] - b[0]);
    }
    this.end(stored, endings);
    this.sendFor(stored, next);
  }

  async endItem(id: string, index: number, ending: ItemEnding): Promise<void> {
    const stored = this.unfinished(id);
    if (stored) this.end(stored, [[index, ending]]);
  }

  async cancel(id: string): Promise<void> {
    const stored = this.unfinished(id);
    if (stored) this.finish(stored);
  }

  private unfinished(id: string): StoredBatch | undefined {
    const stored = this.stored.get(id);
    return stored?.finishedAt ? undefined : stored;
  }

  private sendFor(stored: StoredBatch, errand: Errand): void {
    if (stored.waiting || stored.pending.length === 0) return;
    stored.waiting = errand.id;
    void this.jobs.admit(errand, new Uint8Array(), Number.POSITIVE_INFINITY);
  }

  private end(stored: StoredBatch, endings: Report['endings']): void {
    for (const [index, ending] of endings) {
      if (stored.endings.has(index)) continue;
      stored.endings.set(index, ending);
      if (ending.state === 'SUCCEEDED') stored.succeeded++;
      if (ending.state === 'FAILED') stored.failed++;
    }
    if (stored.endings.size === stored.batch.total) this.finish(stored);
    else this.jobs.announce(batchKey(stored.batch.id));
  }

  private finish(stored: StoredBatch): void {
    Object.assign(stored, { finishedAt: Date.now(), pending: [], claims: new Map(), waiting: undefined });
    this.stored.set(stored.batch.id, stored, this.keepSeconds);
    this.jobs.uncount(stored.batch);
    this.jobs.announce(batchKey(stored.batch.id));
  }
}

function stateOf({ batch, succeeded, failed, finishedAt, endings, claims, waiting }: StoredBatch): BatchState {
  const cancelled = (finishedAt ? batch.total : endings.size) - succeeded - failed;
  return { ...batch, succeeded, failed, cancelled, finishedAt, claims: Object.fromEntries(claims), waiting };
}
