/**
 * The ledger: the one record of jobs and runs. Each change is one script, which costs in proportion to the jobs
 * that it changes and cannot be cut off half way.
 *
 *     relator:job:ID             a job as JSON: as it was queued until it ends, and then as it ended, until it expires
 *     relator:given:ID           the JSON of a job's input, unless that is large
 *     relator:jobs:OWNER:STATE   the ids of an owner's jobs in a state, or in ALL, in lexicographic order
 *     relator:expiring           "OWNER:ID" of each ended job or batch, by the time at which it expires
 *     relator:open               hash: the cache key of each job that has not ended
 *     relator:counted:OWNER      the ids of the jobs and batches that count against an owner's limit
 *     relator:work:KEY           hash, a run: `format`, `id`, `release`, `priority`, `joined`, `losses`; `input`, or
 *                                `inputName` and `inputPieces`; while started `attempt`, `startedAt`, `progress`, `doubtedAt`;
 *                                once divided `partsLeft`, `decisive`; for a part `whole`, `wholeId`, `place`
 *     relator:parts:KEY          hash, of a divided run: `count`, and for each part N its `keyN` and its job as `endedN`
 *     relator:members:KEY        "OWNER:ID" of a run's jobs, in the order in which they joined
 *     relator:input:ID           hash: the pieces of a large input
 *     relator:due                each run's key, by the time at which its entry in the queue is next checked
 *     relator:turns              hash: `count` of all starts; for each owner `head:OWNER` and `last:OWNER`, `picks:OWNER`
 *     relator:heads              the owners that have a head, by their last turn
 *     relator:commits            the channel on which the key of a run that changes is published
 *
 * Turns. Each owner with queued jobs has a head, which is its oldest and its newest job alternately. Heads have a
 * higher priority in BullMQ than the backlog. When one starts, its owner's next head goes behind the other heads.
 */
import { PREFIX } from './connection.ts';

import { DIVIDED, DOUBT_MILLISECONDS, FIRST, SHARED, SOON, WHILE_QUEUED, WHILE_RUNNING } from './ledgerRoutines.ts';

/** ARGV[1..6] are the key, an id and a release for a new run, and the input: its JSON, or its name and size in pieces. */
const JOINING = `${SHARED}
local key, runId, release, input, inputName, inputPieces = unpack(ARGV, 1, 6)
local run = P .. 'work:' .. key
local hasInput = call('HEXISTS', run, 'input') + call('HEXISTS', run, 'inputName') > 0
local isUploaded = inputName ~= '' and call('HLEN', inputName) == tonumber(inputPieces)
local function openWithInput()
  open(key, runId, release)
  if isUploaded and not hasInput then
    call('HSET', run, 'inputName', inputName, 'inputPieces', inputPieces)
    call('PERSIST', inputName)
  elseif inputName ~= '' then
    call('DEL', inputName)
  elseif input ~= '' and not hasInput then
    call('HSET', run, 'input', input)
  end
end`;

export const ADMIT = `${JOINING}
local owner, id, job, limit, room = unpack(ARGV, 7)
if isLater(key) then return {'later', {}, call('HGET', run, 'format')} end
if call('SCARD', P .. 'counted:' .. owner) >= tonumber(limit) then return {'limited', {}} end
if lacking(room) > 0 then return {'full', {}} end
if not hasInput and input == '' and not isUploaded then return {'needsInput', {}} end
openWithInput()
join(key, owner, id, job)
if input ~= '' then call('SET', P .. 'given:' .. id, input) end
return {'admitted', entries, call('HGET', run, 'startedAt') or ''}`;

/** Moves the jobs of a run of format 1 into the ledger, unless that run has changed since it was read. */
export const ADOPT = `${JOINING}
local version, entry = ARGV[7], ARGV[8]
if isLater(key) or call('HGET', P .. 'run:' .. key, 'version') ~= version then return {'changed', {}} end
if inputName ~= '' and not isUploaded then return {'changed', {}} end
call('DEL', P .. 'run:' .. key, P .. 'runs:' .. entry, P .. 'runs:' .. entry .. ':lock')
call('LREM', P .. 'runs:wait', -1, entry)
call('LREM', P .. 'runs:active', -1, entry)
openWithInput()
for i = 9, #ARGV, 3 do join(key, ARGV[i], ARGV[i + 1], ARGV[i + 2]) end
return {'adopted', entries}`;

export const RECORD = `${SHARED}
local owner, id, state, job, keep, room, input = unpack(ARGV)
if lacking(room) > 0 then return {'full', {}} end
if input ~= '' then call('SET', P .. 'given:' .. id, input) end
storeEnded(owner, id, state, job, keep)
return {'recorded', {}}`;

/** Replies with each job as it is stored, and its run's `startedAt`, `progress` and parts. */
export const READ = `${SHARED}
local found = {}
for i, id in ipairs(ARGV) do
  local key = call('HGET', '${PREFIX}:open', id)
  local run = key and call('HMGET', '${PREFIX}:work:' .. key, 'startedAt', 'progress') or {}
  found[i] = {call('GET', '${PREFIX}:job:' .. id) or '', run[1] or '', run[2] or '', key and partsOf(key) or {}}
end
return found`;

/** A run that another attempt has is taken over only if that one stays silent after it has been doubted. */
export const START = `${SHARED}
local key, runId, attempt, startedAt = unpack(ARGV)
local run = P .. 'work:' .. key
local id, holder, doubtedAt = unpack(call('HMGET', run, 'id', 'attempt', 'doubtedAt'))
if id ~= runId then return {'over', {}} end
if isLater(key) then return {'later', {}} end
if not holder then
  call('HSET', run, 'attempt', attempt, 'startedAt', startedAt)
  call('ZADD', P .. 'due', now + ${WHILE_RUNNING}, key)
  local turn = call('HINCRBY', P .. 'turns', 'count', 1)
  for owner in pairs(move(key, 'QUEUED', 'RUNNING')) do
    call('HSET', P .. 'turns', 'last:' .. owner, turn)
    chooseHead(owner)
  end
elseif holder == '${DIVIDED}' then
  if call('HGET', run, 'partsLeft') ~= '0' then
    forParts(key, function(_, part, ending) if not ending then list(part) end end)
    return {'divided', entries}
  end
  call('HSET', run, 'attempt', attempt)
elseif holder ~= attempt then
  if not doubtedAt then call('HSET', run, 'doubtedAt', now) end
  if not doubtedAt or now < doubtedAt + ${DOUBT_MILLISECONDS} then
    raise(key, ${FIRST})
    return {'held', entries}
  end
  call('HSET', run, 'attempt', attempt)
  call('HDEL', run, 'doubtedAt', 'progress')
  call('HINCRBY', run, 'losses', 1)
end
local joined, since, losses, whole = unpack(call('HMGET', run, 'joined', 'startedAt', 'losses', 'whole'))
if whole then announce(whole) end
local input = call('HMGET', P .. 'work:' .. (whole or key), 'input', 'inputName', 'inputPieces')
return {'started', entries, jobsSince(key, 0), partsOf(key), joined, since, losses, unpack(input)}`;

/** From ARGV[4] on stand the key, the owner, the id and the JSON of each part. */
export const DIVIDE = `${SHARED}
local key, attempt, decisive = unpack(ARGV, 1, 3)
local run, count = P .. 'work:' .. key, (#ARGV - 3) / 4
local id, release, holder = unpack(call('HMGET', run, 'id', 'release', 'attempt'))
if holder ~= attempt then return {'over', {}} end
call('HSET', run, 'attempt', '${DIVIDED}', 'partsLeft', count, 'decisive', decisive)
call('HDEL', run, 'doubtedAt', 'progress')
raise(key, ${FIRST})
for _, member in ipairs(call('ZRANGE', P .. 'members:' .. key, 0, -1)) do
  local owner, job = split(member)
  call('SADD', P .. 'counted:' .. owner, job)
end
call('HSET', P .. 'parts:' .. key, 'count', count)
for i = 1, count do
  local part, owner, job, json = unpack(ARGV, 4 * i, 4 * i + 3)
  call('HSET', P .. 'parts:' .. key, 'key' .. i, part)
  open(part, job, release)
  call('HSET', P .. 'work:' .. part, 'whole', key, 'wholeId', id, 'place', i)
  list(part)
  join(part, owner, job, json)
end
announce(key)
return {'divided', entries}`;

/** Without an attempt, it only ends jobs. A run that this leaves without jobs is over, and its id is in the reply. */
export const UPDATE = `${SHARED}
local key, attempt, since, progress, keep = unpack(ARGV, 1, 5)
local run, members = P .. 'work:' .. key, P .. 'members:' .. key
if attempt ~= '' and call('HGET', run, 'attempt') ~= attempt then return {'over', {}} end
if isLater(key) then return {'later', {}, call('HGET', run, 'format')} end
writeEvenIfFull()
if attempt ~= '' then call('HDEL', run, 'doubtedAt') end
if progress ~= '' then call('HSET', run, 'progress', progress) end
local owners = {}
for i = 6, #ARGV, 4 do
  local owner, id, state, job = unpack(ARGV, i, i + 3)
  if call('ZREM', members, owner .. ':' .. id) == 1 then
    leave(owner, id, state, job, keep)
    owners[owner] = true
  end
end
for owner in pairs(owners) do chooseHead(owner) end
local id, joined, inputName, whole, place = unpack(call('HMGET', run, 'id', 'joined', 'inputName', 'whole', 'place'))
if progress ~= '' or next(owners) then announce(whole or key) end
if call('EXISTS', members) == 1 then return {'open', entries, since ~= '' and jobsSince(key, since) or {}, joined} end
if whole then
  call('HSET', P .. 'parts:' .. whole, 'ended' .. place, ARGV[9])
  call('HINCRBY', P .. 'work:' .. whole, 'partsLeft', -1)
  call('ZADD', P .. 'due', now + ${SOON}, whole)
  if ARGV[8] == call('HGET', P .. 'work:' .. whole, 'decisive') and dropParts(whole) then
    call('HSET', P .. 'work:' .. whole, 'partsLeft', 0)
    list(whole)
  end
end
dropParts(key)
call('DEL', run, P .. 'parts:' .. key, inputName or run)
call('ZREM', P .. 'due', key)
return {'over', entries, id or ''}`;

export const SUSPEND = `${SHARED}
local key, attempt = unpack(ARGV)
if call('HGET', P .. 'work:' .. key, 'attempt') ~= attempt then return {'over', {}} end
call('HDEL', P .. 'work:' .. key, 'attempt', 'startedAt', 'progress', 'doubtedAt')
raise(key, ${FIRST})
for owner in pairs(move(key, 'RUNNING', 'QUEUED')) do chooseHead(owner) end
return {'suspended', entries}`;

/** Forgets expired jobs, and lists the runs whose entries are due to be checked. Says whether more may be due. */
export const SWEEP = `${SHARED}
writeEvenIfFull()
local expired = call('ZRANGEBYSCORE', P .. 'expiring', 0, now, 'LIMIT', 0, 500)
for _, member in ipairs(expired) do
  local owner, id = split(member)
  unlist(owner, id)
  call('ZREM', index(owner, 'ALL'), id)
  call('ZREM', P .. 'batches:' .. owner, id)
  call('ZREM', P .. 'expiring', member)
end
local due = call('ZRANGEBYSCORE', P .. 'due', 0, now, 'LIMIT', 0, 100)
for _, key in ipairs(due) do
  local isRunning = call('HEXISTS', P .. 'work:' .. key, 'attempt') == 1
  if call('EXISTS', P .. 'work:' .. key) == 0 then
    call('ZREM', P .. 'due', key)
  else
    call('ZADD', P .. 'due', now + (isRunning and ${WHILE_RUNNING} or ${WHILE_QUEUED}), key)
    if not isLater(key) then list(key) end
  end
end
return {(#expired == 500 or #due == 100) and 'more' or 'swept', entries}`;

/** Has the entries of some runs checked again soon. */
export const RECHECK = `
writeEvenIfFull()
for _, key in ipairs(ARGV) do call('ZADD', '${PREFIX}:due', 'XX', now + ${SOON}, key) end`;
