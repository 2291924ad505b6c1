import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import type { Attempt, RunHandler, RunOrigin, RunQueue } from '../backend.ts';
import { type Job, running } from '../job.ts';
import { joinPieces } from '../joinPieces.ts';
import { patiently } from '../outage.ts';
import type { BullQueue, EntryHandler } from './bullQueue.ts';
import { guarded } from './guarded.ts';
import { type Ledger, rowOf } from './ledger.ts';
import { DOUBT_MILLISECONDS, RUN_FORMAT } from './ledgerRoutines.ts';
import { presence } from './presence.ts';
import type { Upkeep } from './upkeep.ts';

/** How long a run that a later release opened is set aside, for a worker that understands it. */
const LATER_MILLISECONDS = 3000;

/** What the ledger tells an attempt that begins. */
type Started = [
  jobs: string[],
  parts: string[],
  joined: string,
  startedAt: string,
  losses: string | null,
  input: string | null,
  inputName: string | null,
  inputPieces: string | null,
];

/** The ledger as a worker uses it: each entry that BullMQ hands out becomes an attempt, if the ledger agrees. */
export function redisQueue(
  ledger: Ledger,
  queue: BullQueue,
  upkeep: Upkeep,
  openPatient: () => Redis,
  log: Logger,
): RunQueue {
  const workers = presence(ledger.redis, upkeep);
  return {
    depth: () => queue.depth(),
    load: async () => ({ workers: await workers.count(), running: await queue.running() }),
    consume(concurrency, handler) {
      const leave = workers.enter(concurrency);
      const stopping = new AbortController();
      setMaxListeners(0, stopping.signal);
      const stop = queue.consume(openPatient(), concurrency, entryHandler(ledger, handler, stopping.signal, log), log);
      return () => {
        leave();
        stopping.abort();
        return stop();
      };
    },
  };
}

function entryHandler(ledger: Ledger, handler: RunHandler, stopping: AbortSignal, log: Logger): EntryHandler {
  let warnedAt = Number.NEGATIVE_INFINITY;
  const setAside = (origin: RunOrigin) => {
    if (performance.now() > warnedAt + 60_000) {
      log.warn(origin, 'A job of a later release waits for an upgraded worker.');
      warnedAt = performance.now();
    }
    return LATER_MILLISECONDS;
  };

  return async (runId, { format, key, release }) => {
    const origin = { key, release };
    if (format > RUN_FORMAT || !(await handler.accepts(origin))) return setAside(origin);
    const id = randomUUID();
    try {
      const start = () => ledger.change<Started>('start', key, runId, id, Date.now());
      const [verdict, ...started] = await patiently(start, stopping);
      if (verdict === 'later') return setAside(origin);
      // The entry comes back until the attempt that has the run ends it, or falls silent.
      if (verdict === 'held') return DOUBT_MILLISECONDS;
      if (verdict === 'divided') return verdict;
      if (verdict === 'over') return undefined;
      const attempt = attemptOf(ledger, id, origin, started);
      const isDone = await handler.handle(attempt);
      if (attempt.hasDivided) return 'divided';
      if (isDone) return undefined;
    } catch (error) {
      if (!stopping.aborted) throw error;
    }
    await ledger.change('suspend', key, id).catch(() => {});
    return 0;
  };
}

function attemptOf(ledger: Ledger, id: string, origin: RunOrigin, started: Started): Attempt & { hasDivided: boolean } {
  const [jobs, parts, joined, startedAt, losses, input, inputName, inputPieces] = started;
  const parse = (stored: string[]) => stored.map((json) => running(JSON.parse(json), Number(startedAt)));
  let [lastJoined, published] = [joined, ''];

  async function update(since: string, progress: string, ended: readonly Job[]): Promise<Job[] | undefined> {
    const rest = [since, progress, ledger.keepMilliseconds, ...ended.flatMap(rowOf)];
    const [verdict, stored, latest] = await ledger.change<[string[], string]>('update', origin.key, id, ...rest);
    if (verdict !== 'open') return undefined;
    lastJoined = latest;
    return parse(stored);
  }

  return {
    ...origin,
    losses: Number(losses),
    jobs: parse(jobs),
    parts: parts.map((json) => JSON.parse(json)),
    hasDivided: false,
    async divide({ parts, decisive }) {
      const rows = parts.flatMap((part) => [part.key, part.owner, part.id, JSON.stringify(part)]);
      // Even if the reply is lost. A run that turns out not to be divided has its entry back at once.
      this.hasDivided = true;
      await ledger.change('divide', origin.key, id, decisive, rows);
    },
    readJobs: async () => (await update('0', '', [])) ?? [],
    async update(progress, ended) {
      const json = progress ? JSON.stringify(progress) : published;
      const newcomers = await update(lastJoined, json === published ? '' : json, ended);
      published = json;
      return newcomers;
    },
    async readInput() {
      if (!inputName) return input ? Buffer.from(input) : undefined;
      const pieces: Buffer[] = [];
      while (pieces.length < Number(inputPieces)) {
        const piece = await guarded(ledger.bulk.hgetBuffer(inputName, String(pieces.length)));
        if (!piece) return undefined;
        pieces.push(piece);
      }
      return joinPieces(pieces);
    },
  };
}
