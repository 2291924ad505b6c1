import type { Redis } from 'ioredis';
import { guarded } from './guarded.ts';

interface Read {
  readonly name: string;
  resolve(value: Buffer | undefined): void;
  reject(error: unknown): void;
}

const PER_ROUND_TRIP = 250;

/**
 * Reads one field of any hash. Reads that are asked for at the same moment, as by a page of jobs, share round trips.
 * Those follow one another, so that neither they nor other commands wait past their time behind a long page.
 */
export function readTogether(redis: Redis, field: string): (name: string) => Promise<Buffer | undefined> {
  const asked: Read[] = [];
  async function send(reads: readonly Read[]): Promise<void> {
    for (let start = 0; start < reads.length; start += PER_ROUND_TRIP) {
      const some = reads.slice(start, start + PER_ROUND_TRIP);
      const replies = await redis.pipeline(some.map(({ name }) => ['hgetBuffer', name, field])).exec();
      for (const [i, [error, value]] of (replies ?? []).entries()) {
        if (error) throw error;
        some[i].resolve((value as Buffer | null) ?? undefined);
      }
    }
  }
  function flush(): void {
    const reads = asked.splice(0);
    guarded(send(reads)).catch((error: unknown) => {
      for (const { reject } of reads) reject(error);
    });
  }
  return (name) =>
    new Promise((resolve, reject) => {
      if (asked.push({ name, resolve, reject }) === 1) process.nextTick(flush);
    });
}
