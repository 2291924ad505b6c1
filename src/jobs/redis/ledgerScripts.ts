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
 *                                `inputName` and `inputPieces`; while started `attempt`, `startedAt`, `progress`, `doubtedAt`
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
import { ERRAND_MARK } from '../errand.ts';
import { PREFIX } from './connection.ts';

/** Of runs and their entries in the queue. Format 1 is read by adoptFormat1.ts. */
export const RUN_FORMAT = 2;

/** BullMQ's priorities. FIRST is for an interrupted run, and for a head whose owner has waited longer than another's. */
export const [FIRST, NEXT, BACKLOG] = [0, 1, 2];

/** How long an attempt has to show that it is alive, once BullMQ has taken its worker for dead. */
export const DOUBT_MILLISECONDS = 2500;

/** When an entry is checked: soon after it has changed, and then now and again. */
const [SOON, WHILE_RUNNING, WHILE_QUEUED] = [3000, 10_000, 60_000];

export const SHARED = `
local P = '${PREFIX}:'
local function index(owner, state) return P .. 'jobs:' .. owner .. ':' .. state end
local function split(member) return string.match(member, '(.*):(.*)') end
local function announce(key) redis.pcall('PUBLISH', P .. 'commits', key) end

-- Every script that changes a run replies with a verdict, these entries for the queue, and more of its own.
local entries = {}
local function list(key)
  local run = call('HMGET', P .. 'work:' .. key, 'id', 'release', 'priority')
  entries[#entries + 1] = {key, run[1], run[2], tonumber(run[3])}
end
local function raise(key, priority)
  if tonumber(call('HGET', P .. 'work:' .. key, 'priority')) <= priority then return end
  call('HSET', P .. 'work:' .. key, 'priority', priority)
  call('ZADD', P .. 'due', now + ${SOON}, key)
  list(key)
end
local function isLater(key)
  return tonumber(call('HGET', P .. 'work:' .. key, 'format') or 0) > ${RUN_FORMAT}
end

local function chooseHead(owner)
  local line, head = index(owner, 'QUEUED'), call('HGET', P .. 'turns', 'head:' .. owner)
  if head and call('ZSCORE', line, head) then return end
  call('HDEL', P .. 'turns', 'head:' .. owner)
  call('ZREM', P .. 'heads', owner)
  if call('ZCARD', line) == 0 then return call('HDEL', P .. 'turns', 'picks:' .. owner) end
  local rank = call('HINCRBY', P .. 'turns', 'picks:' .. owner, 1) % 2 - 1
  head = call('ZRANGE', line, rank, rank)[1]
  local key = call('HGET', P .. 'open', head)
  if not key or isLater(key) then return end
  local last = tonumber(call('HGET', P .. 'turns', 'last:' .. owner) or 0)
  raise(key, call('ZCOUNT', P .. 'heads', '(' .. last, '+inf') > 0 and ${FIRST} or ${NEXT})
  call('HSET', P .. 'turns', 'head:' .. owner, head)
  call('ZADD', P .. 'heads', last, owner)
end

local function unlist(owner, id)
  for _, state in ipairs({'QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED'}) do
    call('ZREM', index(owner, state), id)
  end
end
local function store(owner, id, state, job)
  call('SET', P .. 'job:' .. id, job)
  unlist(owner, id)
  call('ZADD', index(owner, 'ALL'), 0, id)
  call('ZADD', index(owner, state), 0, id)
end
local function storeEnded(owner, id, state, job, keep)
  if string.sub(owner, -1) == '${ERRAND_MARK}' then
    unlist(owner, id)
    return call('ZREM', index(owner, 'ALL'), id), call('DEL', P .. 'job:' .. id)
  end
  store(owner, id, state, job)
  call('PEXPIRE', P .. 'job:' .. id, keep)
  call('PEXPIRE', P .. 'given:' .. id, keep)
  call('ZADD', P .. 'expiring', now + keep + 1000, owner .. ':' .. id)
end

-- Moves all of a run's jobs to QUEUED or RUNNING. The first of those that run does not count against the limit.
local function move(key, from, to)
  local owners = {}
  for i, member in ipairs(call('ZRANGE', P .. 'members:' .. key, 0, -1)) do
    local owner, id = split(member)
    call('ZREM', index(owner, from), id)
    call('ZADD', index(owner, to), 0, id)
    if i == 1 then call(to == 'RUNNING' and 'SREM' or 'SADD', P .. 'counted:' .. owner, id) end
    owners[owner] = true
  end
  announce(key)
  return owners
end
local function jobsSince(key, joined)
  local jobs = {}
  for i, member in ipairs(call('ZRANGEBYSCORE', P .. 'members:' .. key, '(' .. joined, '+inf')) do
    local _, id = split(member)
    jobs[i] = call('GET', P .. 'job:' .. id)
  end
  return jobs
end

local function open(key, runId, release)
  if call('EXISTS', P .. 'work:' .. key) == 1 then return end
  call('HSET', P .. 'work:' .. key, 'format', ${RUN_FORMAT}, 'id', runId, 'release', release, 'priority', ${BACKLOG})
  call('ZADD', P .. 'due', now + ${SOON}, key)
  list(key)
end
local function join(key, owner, id, job)
  local run = P .. 'work:' .. key
  store(owner, id, call('HEXISTS', run, 'attempt') == 1 and 'RUNNING' or 'QUEUED', job)
  call('HSET', P .. 'open', id, key)
  call('SADD', P .. 'counted:' .. owner, id)
  call('ZADD', P .. 'members:' .. key, call('HINCRBY', run, 'joined', 1), owner .. ':' .. id)
  chooseHead(owner)
end`;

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

/** Replies with each job as it is stored, and its run's `startedAt` and `progress`. */
export const READ = `
local found = {}
for i, id in ipairs(ARGV) do
  local key = call('HGET', '${PREFIX}:open', id)
  local run = key and call('HMGET', '${PREFIX}:work:' .. key, 'startedAt', 'progress') or {}
  found[i] = {call('GET', '${PREFIX}:job:' .. id) or '', run[1] or '', run[2] or ''}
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
local fields = call('HMGET', run, 'joined', 'startedAt', 'losses', 'input', 'inputName', 'inputPieces')
return {'started', entries, jobsSince(key, 0), unpack(fields)}`;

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
    storeEnded(owner, id, state, job, keep)
    call('HDEL', P .. 'open', id)
    call('SREM', P .. 'counted:' .. owner, id)
    owners[owner] = true
  end
end
for owner in pairs(owners) do chooseHead(owner) end
if progress ~= '' or next(owners) then announce(key) end
local id, joined, inputName = unpack(call('HMGET', run, 'id', 'joined', 'inputName'))
if call('EXISTS', members) == 1 then return {'open', entries, since ~= '' and jobsSince(key, since) or {}, joined} end
call('DEL', run, inputName or run)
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
