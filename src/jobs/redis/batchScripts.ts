/**
 * The ledger's batches.
 *
 *     relator:batch:ID           hash: `batch` as JSON, `owner`, `total`, `SUCCEEDED`, `FAILED`, `pace`, and `waiting`
 *                                or `finishedAt`
 *     relator:batch:ID:items     hash: the pieces of its items
 *     relator:batch:ID:endings   hash: how each item has ended, by its index
 *     relator:batch:ID:pending   the end of each range of items that no errand has, by its start
 *     relator:batch:ID:claims    hash: "START END" by the id of an errand
 *     relator:batches:OWNER      the ids of an owner's batches, in lexicographic order
 */
import { FIRST_PACE } from '../batches/batch.ts';
import { PREFIX } from './connection.ts';
import { SHARED } from './ledgerRoutines.ts';

/** ARGV[1..2] are the id of a batch, and how long it stays once it is finished. */
const BATCH = `${SHARED}
local id, keep = ARGV[1], ARGV[2]
local batch = P .. 'batch:' .. id
local function isUnfinished() return call('EXISTS', batch) == 1 and call('HEXISTS', batch, 'finishedAt') == 0 end
local function finish()
  local owner = call('HGET', batch, 'owner')
  call('HSET', batch, 'finishedAt', now)
  call('HDEL', batch, 'waiting')
  call('DEL', batch .. ':pending', batch .. ':claims')
  for _, name in ipairs({'', ':items', ':endings'}) do call('PEXPIRE', batch .. name, keep) end
  call('SREM', P .. 'counted:' .. owner, id)
  call('ZADD', P .. 'expiring', now + keep + 1000, owner .. ':' .. id)
  announce('batch.' .. id)
end
-- From ARGV[first] on stand the index, the state and the JSON of each ending.
local function endItems(first)
  local counts = {}
  for i = first, #ARGV, 3 do
    counts[ARGV[i + 1]] = (counts[ARGV[i + 1]] or 0) + call('HSETNX', batch .. ':endings', ARGV[i], ARGV[i + 2])
  end
  for _, state in ipairs({'SUCCEEDED', 'FAILED'}) do call('HINCRBY', batch, state, counts[state] or 0) end
  if call('HLEN', batch .. ':endings') == tonumber(call('HGET', batch, 'total')) then return finish() end
  announce('batch.' .. id)
end
-- ARGV[3..7] are an errand, which is queued if there are items for it and no other waits: its key, release, owner, id and JSON.
local function sendFor()
  if call('HEXISTS', batch, 'waiting') == 1 or call('EXISTS', batch .. ':pending') == 0 then return end
  local key, release, owner, errand, job = unpack(ARGV, 3, 7)
  call('HSET', batch, 'waiting', errand)
  open(key, errand, release)
  join(key, owner, errand, job)
end
local function claimOf(errand)
  local from, to = string.match(call('HGET', batch .. ':claims', errand) or '', '(%d+) (%d+)')
  return tonumber(from), tonumber(to)
end`;

export const ADMIT_BATCH = `${BATCH}
local owner, json, total, pieces, limit, room = unpack(ARGV, 8)
if call('SCARD', P .. 'counted:' .. owner) >= tonumber(limit) then return {'limited', {}} end
if lacking(room) > 0 then return {'full', {}} end
if call('HLEN', batch .. ':items') < tonumber(pieces) then return {'needsInput', {}} end
call('HSET', batch, 'batch', json, 'owner', owner, 'total', total, 'pace', ${FIRST_PACE})
call('PERSIST', batch .. ':items')
call('SADD', P .. 'counted:' .. owner, id)
call('ZADD', P .. 'batches:' .. owner, 0, id)
call('ZADD', batch .. ':pending', 0, total)
endItems(#ARGV + 1)
sendFor()
return {'admitted', entries}`;

export const CLAIM = `${BATCH}
local errand = ARGV[8]
if call('HGET', batch, 'waiting') == errand then
  writeEvenIfFull()
  call('HDEL', batch, 'waiting')
  local to, from = unpack(call('ZPOPMIN', batch .. ':pending'))
  local cut = math.min(to, from + call('HGET', batch, 'pace'))
  if cut < tonumber(to) then call('ZADD', batch .. ':pending', cut, to) end
  call('HSET', batch .. ':claims', errand, from .. ' ' .. cut)
  sendFor()
end
local from, to = claimOf(errand)
return {from and 'claimed' or 'none', entries, from, to}`;

/** An attempt that has been taken over may still report. What it has ended stands, and no claim grows. */
export const REPORT = `${BATCH}
local errand, from, to, pace = ARGV[8], tonumber(ARGV[9]), tonumber(ARGV[10]), ARGV[11]
local held, heldTo = claimOf(errand)
if not held then return {'over', {}} end
writeEvenIfFull()
if pace ~= '' then call('HSET', batch, 'pace', pace) end
from, to = math.max(from, held), math.min(math.max(to, held), heldTo)
if from < to then call('HSET', batch .. ':claims', errand, from .. ' ' .. to) else call('HDEL', batch .. ':claims', errand) end
if to < heldTo then
  call('ZADD', batch .. ':pending', to, call('ZRANGEBYSCORE', batch .. ':pending', heldTo, heldTo)[1] or heldTo)
end
endItems(12)
sendFor()
return {'reported', entries}`;

/** Without an ending, it cancels the batch. */
export const END_ITEMS = `${BATCH}
writeEvenIfFull()
if not isUnfinished() then return {'over', {}} end
if ARGV[3] then endItems(3) else finish() end
return {'ended', {}}`;

export const READ_BATCH = `
local batch = '${PREFIX}:batch:' .. ARGV[1]
local fields = call('HMGET', batch, 'batch', 'SUCCEEDED', 'FAILED', 'finishedAt', 'waiting')
if not fields[1] then return false end
return {call('HLEN', batch .. ':endings'), call('HGETALL', batch .. ':claims'), unpack(fields)}`;
