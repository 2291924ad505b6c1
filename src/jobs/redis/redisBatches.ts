import { RELEASE } from '../../release.ts';
import type { BatchStore } from '../backend.ts';
import type { Batch, BatchState, Range, Report } from '../batches/batch.ts';
import type { Errand } from '../errand.ts';
import { checkFormat } from '../job.ts';
import { READ_BATCH } from './batchScripts.ts';
import { PREFIX } from './connection.ts';
import { defineScript } from './defineScript.ts';
import { guarded } from './guarded.ts';
import type { Ledger } from './ledger.ts';
import { RESERVE_BYTES } from './redisResults.ts';

type Stored = [
  ended: number,
  claims: string[],
  batch: string,
  succeeded: string,
  failed: string,
  finishedAt: string | null,
  waiting: string | null,
];

/** The ledger's batches, for APIs and workers. */
export function redisBatches(ledger: Ledger): BatchStore {
  const { redis, bulk } = ledger;
  const readStored = defineScript<Stored | null>(redis, 'readBatch', READ_BATCH);
  const nameOf = (id: string, part: string) => `${PREFIX}:batch:${id}:${part}`;
  const withErrand = (errand: Errand) => {
    const { batchId, key, owner, id } = errand;
    return [batchId, ledger.keepMilliseconds, key, RELEASE, owner, id, JSON.stringify(errand)];
  };

  async function read(id: string): Promise<BatchState | undefined> {
    // No other key of a batch is to be taken for one.
    const stored = id.includes(':') ? null : await readStored(id);
    if (!stored) return undefined;
    const [ended, flat, json, successes, failures, finished, waiting] = stored;
    const batch = checkFormat<Batch>(JSON.parse(json));
    const [succeeded, failed, finishedAt] = [Number(successes), Number(failures), Number(finished) || undefined];
    const claims: Record<string, Range> = {};
    for (let i = 0; i < flat.length; i += 2) claims[flat[i]] = flat[i + 1].split(' ').map(Number) as [number, number];
    const cancelled = (finishedAt ? batch.total : ended) - succeeded - failed;
    return { ...batch, succeeded, failed, cancelled, finishedAt, claims, waiting: waiting ?? undefined };
  }

  return {
    read,

    async admit(batch, pieces, errand, maxQueued) {
      const rest = [batch.owner, JSON.stringify(batch), batch.total, pieces.length, maxQueued, RESERVE_BYTES];
      const admit = () => ledger.changeWithRoom('admitBatch', ...withErrand(errand), ...rest);
      // The items are sent only once it is known that the batch is within its limit.
      const [verdict] = await admit();
      if (verdict !== 'needsInput') return verdict === 'admitted';
      const name = nameOf(batch.id, 'items');
      await ledger.write(name, pieces);
      return (await ledger.admitWritten(name, admit))[0] === 'admitted';
    },

    list: (owner, count, before) =>
      ledger.newest(`batches:${owner}`, count, before, async (ids) =>
        (await Promise.all(ids.map(read))).flatMap((batch) => batch ?? []),
      ),

    readPiece: async (id, index) => (await guarded(bulk.hgetBuffer(nameOf(id, 'items'), String(index)))) ?? undefined,

    async readEndings(id, [start, end]) {
      const indices = Array.from({ length: end - start }, (_, i) => String(start + i));
      const endings = await guarded(bulk.hmget(nameOf(id, 'endings'), ...indices));
      return endings.map((json) => (json ? JSON.parse(json) : undefined));
    },

    async claim(errand, next) {
      const [verdict, ...range] = await ledger.change<[number, number]>('claim', ...withErrand(next), errand.id);
      return verdict === 'claimed' ? range : undefined;
    },

    async report(errand, { endings, keeps, pace }, next) {
      await ledger.change('report', ...withErrand(next), errand.id, ...keeps, pace ?? '', rowsOf(endings));
    },

    async endItem(id, index, ending) {
      await ledger.change('endItems', id, ledger.keepMilliseconds, rowsOf([[index, ending]]));
    },

    async cancel(id) {
      await ledger.change('endItems', id, ledger.keepMilliseconds);
    },
  };
}

function rowsOf(endings: Report['endings']): string[] {
  return endings.flatMap(([index, ending]) => [String(index), ending.state, JSON.stringify(ending)]);
}
