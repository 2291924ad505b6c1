/**
 *     relator:result:ID     hash: each piece by its index, and `heldUntil`; expires when neither held nor cached
 *     relator:cache         hash: "ID SIZE" by cache key
 *     relator:cache:used    cache keys by the time of their last use
 *     relator:cache:held    cache keys by the time from which dropping them frees memory
 *     relator:cache:bytes   the sum of the sizes
 *
 * The cache keeps its own bound because BullMQ needs a Redis that evicts nothing.
 */
import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { ResultStore, Retention } from '../backend.ts';
import { sizeOf } from '../results/encodeResult.ts';
import { PREFIX } from './connection.ts';
import { type Argument, defineScript } from './defineScript.ts';
import { guarded, piecesLost, redisIsFull } from './guarded.ts';
import { readTogether } from './readTogether.ts';
import { asBuffer, footprint, writePieces } from './writePieces.ts';

export interface RedisResults extends ResultStore {
  /** Drops cached results until so many more bytes fit, and throws if that is not enough or Redis is read-only. */
  makeRoom(bytes: number): Promise<void>;
}

/** Nothing new is accepted into the last of Redis's memory, so that accepted jobs can still start and end. */
export const RESERVE_BYTES = 2 ** 20;
const SMALL_BYTES = 2 ** 14;
/** For the keys and indexes of a result. */
const OVERHEAD_BYTES = 800;
/** Redis does nothing else during a script, which takes a few milliseconds for so many results. */
const PORTION = 250;

const ENTRIES = `
local cache = '${PREFIX}:cache'
local function entryOf(key)
  return string.match(call('HGET', cache, key) or '', '(%S+) (%d+)')
end
local function heldUntil(id)
  return tonumber(call('HGET', '${PREFIX}:result:' .. id, 'heldUntil') or 0)
end
local function drop(key)
  local id, size = entryOf(key)
  call('ZREM', cache .. ':used', key)
  call('ZREM', cache .. ':held', key)
  if not id then return end
  call('HDEL', cache, key)
  call('DECRBY', cache .. ':bytes', size)
  local held = heldUntil(id)
  if held > now then call('PEXPIREAT', '${PREFIX}:result:' .. id, held) else call('DEL', '${PREFIX}:result:' .. id) end
end`;

/** ARGV[1..3] are how long to hold a result, how long to cache it, and the bound on the cache. */
const USING = `${ENTRIES}
local hold, keep, bound = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local function use(id, key)
  local held = math.max(heldUntil(id), now + hold)
  call('HSET', '${PREFIX}:result:' .. id, 'heldUntil', held)
  call('PEXPIREAT', '${PREFIX}:result:' .. id, math.max(held, now + (key and keep or 1000)))
  if not key then return end
  call('ZADD', cache .. ':used', now, key)
  call('ZADD', cache .. ':held', held, key)
end`;

const FIND = `${USING}
local function find(key)
  local id = entryOf(key)
  if not id then return false end
  local usedAt = tonumber(call('ZSCORE', cache .. ':used', key) or 0)
  if usedAt + keep <= now or call('EXISTS', '${PREFIX}:result:' .. id) == 0 then
    drop(key)
    return false
  end
  use(id, key)
  return id
end
local ids = {}
for i = 4, #ARGV do ids[i - 3] = find(ARGV[i]) end
return ids`;

/** Each result is its key, id, size and number of pieces, and then its only piece, unless it has been written. */
const PUT = `${USING}
for i = 4, #ARGV, 5 do
  local key, id, size, count, piece = unpack(ARGV, i, i + 4)
  if piece ~= '' then
    call('HSET', '${PREFIX}:result:' .. id, '0', piece)
  elseif call('HLEN', '${PREFIX}:result:' .. id) < tonumber(count) then
    return 0
  end
  local isCached = key ~= '' and tonumber(size) <= bound
  if entryOf(key) then drop(key) end
  use(id, isCached and key)
  if isCached then
    call('HSET', cache, key, id .. ' ' .. size)
    call('INCRBY', cache .. ':bytes', size)
  end
end
while true do
  local oldest = call('ZRANGE', cache .. ':used', 0, 0, 'WITHSCORES')
  if not oldest[1] then return 1 end
  if tonumber(call('GET', cache .. ':bytes')) <= bound and oldest[2] + keep > now then return 1 end
  drop(oldest[1])
end`;

const HOLD = `${USING}
writeEvenIfFull()
for i = 4, #ARGV do
  local name = '${PREFIX}:result:' .. ARGV[i]
  local left = call('PTTL', name)
  if left > 0 then
    call('HSET', name, 'heldUntil', math.max(heldUntil(ARGV[i]), now + hold))
    call('PEXPIRE', name, math.max(left, hold))
  end
end`;

const MAKE_ROOM = `${ENTRIES}
writeEvenIfFull()
local bytes = tonumber(ARGV[1])
local missing, most = lacking(bytes)
if missing <= 0 then return 'room' end
if bytes > most + ${RESERVE_BYTES} then return 'full' end
-- What 0.1.0 cached is not in this index.
if call('ZCARD', cache .. ':held') < call('ZCARD', cache .. ':used') then
  call('ZUNIONSTORE', cache .. ':held', 2, cache .. ':held', cache .. ':used', 'AGGREGATE', 'MAX')
end
-- A little more than is missing, so that the next few writes fit too.
missing = missing + ${SMALL_BYTES}
local free = call('ZRANGEBYSCORE', cache .. ':held', 0, now, 'LIMIT', 0, 200)
for _, key in ipairs(free) do
  local id, size = entryOf(key)
  local held = id and heldUntil(id) or 0
  if held > now then
    call('ZADD', cache .. ':held', held, key)
  else
    drop(key)
    missing = missing - (size or 0)
    if missing <= 0 then break end
  end
end
return #free > 0 and 'again' or 'full'`;

/** Large results go over `bulk`. */
export function redisResults(redis: Redis, bulk: Redis, { cacheSeconds, cacheBytes }: Retention): RedisResults {
  const find = defineScript<(string | null)[]>(redis, 'findResults', FIND);
  const put = defineScript<number>(redis, 'putResults', PUT);
  const hold = defineScript(redis, 'holdResults', HOLD);
  const dropSome = defineScript<'room' | 'again' | 'full'>(redis, 'makeRoom', MAKE_ROOM);
  const readFirst = readTogether(redis, '0');
  const settings = (holdSeconds: number) => [Math.ceil(1000 * holdSeconds), Math.ceil(1000 * cacheSeconds), cacheBytes];

  async function makeRoom(bytes: number): Promise<void> {
    for (;;) {
      const verdict = await dropSome(bytes);
      if (verdict === 'room') return;
      if (verdict === 'full') throw redisIsFull();
    }
  }

  return {
    makeRoom,
    async put(results, holdSeconds) {
      const bytes = results.reduce((sum, { pieces }) => sum + footprint(sizeOf(pieces)) + OVERHEAD_BYTES, 0);
      // The result of a job, which is held, may use the reserve: half of it, or all if it is small.
      if (holdSeconds === 0) await makeRoom(bytes + RESERVE_BYTES);
      else if (bytes > SMALL_BYTES) await makeRoom(bytes + RESERVE_BYTES / 2);
      const ids = results.map(() => randomUUID());
      const rows: Argument[][] = [];
      for (const [i, { key, pieces }] of results.entries()) {
        const size = sizeOf(pieces);
        const isInline = pieces.length === 1 && size <= SMALL_BYTES;
        if (!isInline) await writePieces(size <= SMALL_BYTES ? redis : bulk, `${PREFIX}:result:${ids[i]}`, pieces);
        rows.push([key ?? '', ids[i], size, pieces.length, isInline ? asBuffer(pieces[0]) : '']);
      }
      // A failover while the pieces were written can lose some of them.
      for (const some of inPortions(rows))
        if (!(await put(...settings(holdSeconds), ...some.flat()))) throw piecesLost();
      return ids;
    },
    async find(keys, holdSeconds) {
      const ids: (string | undefined)[] = [];
      for (const some of inPortions(keys))
        for (const id of await find(...settings(holdSeconds), some)) ids.push(id ?? undefined);
      return ids;
    },
    async hold(ids, holdSeconds) {
      for (const some of inPortions(ids)) await hold(...settings(holdSeconds), some);
    },
    async discard(ids) {
      if (ids.length > 0) await guarded(redis.del(ids.map((id) => `${PREFIX}:result:${id}`)));
    },
    async readPiece(id, index) {
      const name = `${PREFIX}:result:${id}`;
      return index === 0 ? readFirst(name) : ((await guarded(bulk.hgetBuffer(name, String(index)))) ?? undefined);
    },
  };
}

function* inPortions<T>(items: readonly T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += PORTION) yield items.slice(start, start + PORTION);
}
