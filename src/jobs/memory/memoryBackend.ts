import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Backend, ResultStore, Retention } from '../backend.ts';
import { type Pieces, sizeOf } from '../results/encodeResult.ts';
import { ExpiringMap } from './expiringMap.ts';
import { MemoryBatches, type StoredBatch } from './memoryBatches.ts';
import { MemoryJobs, type StoredJob } from './memoryJobs.ts';

/** Jobs that live in this process and end with it. */
export function memoryBackend(retention: Retention): Backend {
  const stored = new ExpiringMap<StoredJob>();
  const batches = new ExpiringMap<StoredBatch>();
  const held = new ExpiringMap<Pieces>();
  const sweeper = setInterval(() => {
    for (const map of [stored, batches, held]) map.sweep();
  }, 60_000).unref();
  const jobs = new MemoryJobs(stored, retention.jobSeconds);
  return {
    jobs,
    batches: new MemoryBatches(batches, jobs, retention.jobSeconds),
    results: memoryResults(held, retention),
    queue: jobs,
    checkReady: async () => {},
    close: async () => clearInterval(sweeper),
  };
}

function memoryResults(held: ExpiringMap<Pieces>, { cacheBytes, cacheSeconds }: Retention): ResultStore {
  const cache = new LRUCache<string, { id: string; pieces: Pieces }>({
    maxSize: Math.max(1, Math.floor(cacheBytes)),
    sizeCalculation: ({ pieces }) => sizeOf(pieces),
    ttl: Math.ceil(1000 * cacheSeconds),
    updateAgeOnGet: true,
  });
  const hold = (id: string, pieces: Pieces, seconds: number) => {
    held.set(id, pieces, Math.max(seconds, held.secondsLeft(id)));
    return id;
  };
  return {
    put: async (results, holdSeconds) =>
      results.map(({ key, pieces }) => {
        const id = randomUUID();
        if (key) cache.set(key, { id, pieces });
        return hold(id, pieces, holdSeconds);
      }),
    find: async (keys, holdSeconds) =>
      keys.map((key) => {
        const found = cache.get(key);
        return found && hold(found.id, found.pieces, holdSeconds);
      }),
    async hold(ids, holdSeconds) {
      for (const id of ids) {
        const pieces = held.get(id);
        if (pieces) hold(id, pieces, holdSeconds);
      }
    },
    async discard(ids) {
      for (const id of ids) held.delete(id);
    },
    readPiece: async (id, index) => held.get(id)?.[index],
  };
}
