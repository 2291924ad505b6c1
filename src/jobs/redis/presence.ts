import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { PREFIX } from './connection.ts';
import { defineScript } from './defineScript.ts';
import type { Upkeep } from './upkeep.ts';

/** A process that has been silent for this long is no longer counted. */
const SILENT_MILLISECONDS = 5000;

/** `relator:workers` has "SIZE ID" of each process with workers, by when it falls silent. ARGV may set that for one. */
const PRESENT = `
local present = '${PREFIX}:workers'
if ARGV[1] then
  for _, gone in ipairs(call('ZRANGEBYSCORE', present, 0, now)) do call('ZREM', present, gone) end
  call('ZADD', present, now + ARGV[2], ARGV[1])
end
return call('ZRANGEBYSCORE', present, '(' .. now, '+inf')`;

/** How many workers the service has. Nothing but the explanation of a wait depends on it. */
export function presence(redis: Redis, upkeep: Upkeep) {
  const present = defineScript<string[]>(redis, 'presentWorkers', PRESENT);
  return {
    count: async () => (await present()).reduce((sum, member) => sum + Number.parseInt(member, 10), 0),

    /** Has some workers counted until the returned function is called. */
    enter(size: number): () => void {
      const member = `${size} ${randomUUID()}`;
      let hasLeft = false;
      upkeep.add(async () => hasLeft || present(member, SILENT_MILLISECONDS));
      return () => {
        hasLeft = true;
        present(member, 0).catch(() => {});
      };
    },
  };
}
