/** The Lua functions that the ledger's scripts share. `ledgerScripts.ts` lists the keys. */
import { ERRAND_MARK } from '../errand.ts';
import { PREFIX } from './connection.ts';

/** Of runs and their entries in the queue. Format 1 is read by adoptFormat1.ts. */
export const RUN_FORMAT = 2;

/** BullMQ's priorities. FIRST is for an interrupted run, and for a head whose owner has waited longer than another's. */
export const [FIRST, NEXT, BACKLOG] = [0, 1, 2];

/** In place of a priority: the entry is to be removed. */
export const GONE = -1;

/** Holds a run in place of an attempt, from when it is divided until an attempt takes it to join the parts. */
export const DIVIDED = 'divided';

/** How long an attempt has to show that it is alive, once BullMQ has taken its worker for dead. */
export const DOUBT_MILLISECONDS = 2500;

/** When an entry is checked: soon after it has changed, and then now and again. */
export const [SOON, WHILE_RUNNING, WHILE_QUEUED] = [3000, 10_000, 60_000];

export const SHARED = `
local P = '${PREFIX}:'
local function index(owner, state) return P .. 'jobs:' .. owner .. ':' .. state end
local function split(member) return string.match(member, '(.*):(.*)') end
local function announce(key) redis.pcall('PUBLISH', P .. 'commits', key) end

-- Every script that changes a run replies with a verdict, these entries for the queue, and more of its own.
local entries = {}
local function list(key)
  local run = call('HMGET', P .. 'work:' .. key, 'id', 'release', 'priority', 'wholeId', 'partsLeft')
  entries[#entries + 1] = {key, run[1], run[2], tonumber(run[3]), run[4] or '', run[5] == '0' and 1 or 0}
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
end
local function leave(owner, id, state, job, keep)
  storeEnded(owner, id, state, job, keep)
  call('HDEL', P .. 'open', id)
  call('SREM', P .. 'counted:' .. owner, id)
end

-- Calls back with the place, the key and the ending of each part of a run.
local function forParts(key, action)
  local parts = P .. 'parts:' .. key
  for i = 1, tonumber(call('HGET', parts, 'count') or 0) do action(i, unpack(call('HMGET', parts, 'key' .. i, 'ended' .. i))) end
end
local function partsOf(key)
  local states = {}
  forParts(key, function(i, part, ending)
    local startedAt, progress = unpack(call('HMGET', P .. 'work:' .. part, 'startedAt', 'progress'))
    local state = startedAt and 'RUNNING' or 'QUEUED'
    states[i] = ending or '{"state":"' .. state .. '"' .. (progress and ',"progress":' .. progress or '') .. '}'
  end)
  return states
end
local function dropParts(key)
  local line
  forParts(key, function(i, part, ending)
    if ending then return end
    local id, startedAt, progress = unpack(call('HMGET', P .. 'work:' .. part, 'id', 'startedAt', 'progress'))
    local seconds = math.max(now - (startedAt or now), 0) / 1000
    ending = '{"state":"CANCELLED","computeSeconds":' .. seconds .. (progress and ',"progress":' .. progress or '') .. '}'
    call('HSET', P .. 'parts:' .. key, 'ended' .. i, ending)
    line = split(call('ZRANGE', P .. 'members:' .. part, 0, 0)[1])
    leave(line, id)
    call('DEL', P .. 'work:' .. part, P .. 'members:' .. part)
    call('ZREM', P .. 'due', part)
    entries[#entries + 1] = {part, id, '', ${GONE}, '', 0}
  end)
  if line then chooseHead(line) end
  return line ~= nil
end`;
