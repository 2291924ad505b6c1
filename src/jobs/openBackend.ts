import type { Logger } from 'pino';
import type { Settings } from '../settings.ts';
import type { Backend } from './backend.ts';
import { memoryBackend } from './memory/memoryBackend.ts';
import type { Metrics } from './metrics.ts';
import type { MemoryPlan } from './planMemory.ts';
import { findRedisServer, openPrivateServer } from './redis/privateServer.ts';
import { redisBackend } from './redis/redisBackend.ts';
import type { WorkerOptions } from './runWorker.ts';

/** The Redis of REDIS_URL; else a private one, if a server is installed; else this process's memory. */
export async function openBackend(settings: Settings, log: Logger): Promise<Backend> {
  const retention = {
    jobSeconds: 3600 * settings.RELATOR_KEEP_JOBS_HOURS,
    cacheSeconds: 3600 * settings.RELATOR_CACHE_HOURS,
    cacheBytes: 2 ** 20 * settings.RELATOR_CACHE_MB,
  };
  const mayUseRedis = settings.RELATOR_BACKEND === 'auto';
  if (mayUseRedis && settings.REDIS_URL) {
    log.info(`Jobs are kept in Redis at ${new URL(settings.REDIS_URL).host}.`);
    return redisBackend(settings.REDIS_URL, retention, log);
  }

  const executable = mayUseRedis && (await findRedisServer());
  if (!executable) {
    const remedy = mayUseRedis ? 'install redis-server or valkey-server, or set REDIS_URL' : 'unset RELATOR_BACKEND';
    log.warn(`Jobs are kept in memory and end with this process. To keep them, ${remedy}.`);
    return memoryBackend(retention);
  }

  const server = await openPrivateServer(executable, settings.RELATOR_DATA_DIR);
  log.info(`Jobs are kept in a private Redis in ${settings.RELATOR_DATA_DIR}.`);
  const backend = await redisBackend(server.address, retention, log).catch(async (error: unknown) => {
    await server.release();
    throw error;
  });
  return { ...backend, close: () => backend.close().then(server.release) };
}

export function workerOptions(settings: Settings, memory: MemoryPlan, metrics: Metrics): WorkerOptions {
  return {
    concurrency: settings.RELATOR_WORKERS,
    memory,
    warmsUp: settings.RELATOR_WARM_UP,
    metrics,
    fullSeconds: settings.RELATOR_FULL_SECONDS,
    // A little longer than the job is kept, since that ends just after its result is stored.
    holdSeconds: 3600 * settings.RELATOR_KEEP_JOBS_HOURS + 600,
  };
}
