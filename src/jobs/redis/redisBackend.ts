import { once } from 'node:events';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { RelatorError } from '../../algebra/errors.ts';
import { UsageError } from '../../usageError.ts';
import type { Backend, Retention } from '../backend.ts';
import { isFull } from '../outage.ts';
import { adoptFormat1 } from './adoptFormat1.ts';
import { BullQueue } from './bullQueue.ts';
import { BULK, connect, IMPATIENT, type Options, PATIENT, PREFIX } from './connection.ts';
import { Fitness } from './fitness.ts';
import { guarded } from './guarded.ts';
import { Ledger } from './ledger.ts';
import { redisBatches } from './redisBatches.ts';
import { redisJobs } from './redisJobs.ts';
import { redisQueue } from './redisQueue.ts';
import { RESERVE_BYTES, type RedisResults, redisResults } from './redisResults.ts';
import { Upkeep } from './upkeep.ts';

/**
 * Jobs in a Redis that any number of APIs and workers share. It need not be reachable yet, but one that is
 * reachable and unfit is refused.
 */
export async function redisBackend(address: string, retention: Retention, log: Logger): Promise<Backend> {
  const fitness = new Fitness(address, log);
  await fitness.check();
  if (fitness.fault) throw new UsageError(fitness.fault);

  const connections: Redis[] = [];
  const open = (options: Options, logger?: Logger) =>
    connections[connections.push(connect(address, options, logger)) - 1];
  const [redis, bulk] = [open(IMPATIENT, log), open(BULK)];
  await Promise.allSettled([redis, bulk].map((one) => once(one, 'ready', { signal: AbortSignal.timeout(2000) })));
  redis.on('close', () => fitness.forget());

  const queue = new BullQueue(redis);
  const results = redisResults(redis, bulk, retention);
  const ledger = new Ledger(redis, bulk, queue, results, retention.jobSeconds);
  const upkeep = new Upkeep(log);
  upkeep.add(() => fitness.recheck());
  upkeep.add(roomKeeper(results, log));
  upkeep.add(async () => {
    while ((await ledger.change('sweep'))[0] === 'more');
  });
  upkeep.add(adopter(ledger, log));
  // A connection that has died in silence is found out only when something is sent on it.
  upkeep.add(() => guarded(bulk.ping()));
  const subscribe = (listener: (key: string) => void) => {
    const subscriber = open(PATIENT).on('message', (_, key) => listener(key));
    upkeep.add(() => guarded(subscriber.subscribe(`${PREFIX}:commits`)));
  };

  return {
    jobs: redisJobs({ redis, ledger, queue, subscribe }),
    batches: redisBatches(ledger),
    results,
    queue: redisQueue(ledger, queue, upkeep, () => open(PATIENT), log),
    async checkReady() {
      if (fitness.fault) throw new RelatorError('UNAVAILABLE', fitness.fault);
      await results.makeRoom(RESERVE_BYTES);
    },
    async close() {
      upkeep.stop();
      await queue.close();
      for (const connection of connections) connection.disconnect();
    },
  };
}

/** The cache gives way even while nothing is being stored, since BullMQ gets no work out of a full Redis. */
function roomKeeper(results: RedisResults, log: Logger): () => Promise<void> {
  let wasFull = false;
  return async () => {
    const isFullNow = await results.makeRoom(RESERVE_BYTES).then(
      () => false,
      (error: unknown) => isFull(error) || Promise.reject(error),
    );
    if (isFullNow && !wasFull) log.warn('Redis is full; new jobs are refused.');
    if (wasFull && !isFullNow) log.info('Redis has room again.');
    wasFull = isFullNow;
  };
}

function adopter(ledger: Ledger, log: Logger): () => Promise<void> {
  let isFirst = true;
  return async () => {
    const runs = await adoptFormat1(ledger, isFirst);
    if (runs > 0) log.info({ runs }, 'Took over the jobs that 0.1.0 had queued.');
    isFirst = false;
  };
}
