import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { createServer } from './api/createServer.ts';
import { isLoopback } from './isLoopback.ts';
import { JobService } from './jobs/jobService.ts';
import { createMetrics } from './jobs/metrics.ts';
import { openBackend, workerOptions } from './jobs/openBackend.ts';
import { type MemoryPlan, planMemory } from './jobs/planMemory.ts';
import { QueryService } from './jobs/queryService.ts';
import { Reader } from './jobs/reader.ts';
import { RunWorker } from './jobs/runWorker.ts';
import { SandboxPool } from './jobs/sandbox/sandboxPool.ts';
import type { Settings } from './settings.ts';
import { UsageError } from './usageError.ts';

export interface Service {
  close(): Promise<void>;
}

/** Starts the API and its workers. */
export async function serve(settings: Settings, log: Logger): Promise<Service> {
  const { HOST: host, PORT: port } = settings;
  if (!isLoopback(host) && settings.RELATOR_API_KEYS.length === 0 && !settings.RELATOR_ALLOW_ANONYMOUS) {
    throw new UsageError(
      `HOST ${host} can be reached from other machines. Set RELATOR_API_KEYS, or RELATOR_ALLOW_ANONYMOUS=true to serve anyone.`,
    );
  }
  if (
    settings.RELATOR_API_KEYS.length === 0 &&
    settings.RELATOR_ALLOW_ANONYMOUS &&
    settings.RELATOR_ALLOWED_HOSTS.length === 0
  ) {
    log.warn(
      'This service has no keys and answers to any name, so any web page can reach it through a browser. Set RELATOR_ALLOWED_HOSTS.',
    );
  }
  const { server, close } = await assemble(settings, log);
  const listenTextResolver = (url: string) => `Relator is listening at ${url}/graphql and has its workbench at ${url}/`;
  await server.listen({ host, port, listenTextResolver }).catch(async (error: Error) => {
    await close();
    throw new UsageError(`Cannot listen on HOST ${host} and PORT ${port}: ${error.message}`);
  });
  return { close };
}

/** The API, not yet listening, and its workers. */
export async function assemble(settings: Settings, log: Logger): Promise<Service & { server: FastifyInstance }> {
  const backend = await openBackend(settings, log);
  const metrics = createMetrics(backend.queue);
  const memory = planMemory(settings, settings.RELATOR_QUERY_WORKERS);
  const options = workerOptions(settings, memory.jobs, metrics);
  const reader = new Reader(Math.ceil(settings.RELATOR_TOTAL_MEMORY_MB / 6), log);
  const queryPool = new SandboxPool(settings.RELATOR_QUERY_WORKERS, memory.queries, log, { warmsUp: options.warmsUp });
  const worker = options.concurrency > 0 ? new RunWorker(backend, options, log) : undefined;
  if (!worker) log.warn('RELATOR_WORKERS is 0: jobs wait until a worker connects to the same REDIS_URL.');

  const policy = (seconds: number, maxSeconds: number, { defaultMB, maxMB }: MemoryPlan) => ({
    defaults: { seconds, memoryMB: defaultMB },
    ceilings: { seconds: Math.min(maxSeconds, settings.RELATOR_MAX_SECONDS), memoryMB: maxMB },
  });
  const services = {
    jobs: new JobService(backend, reader, { ...options, maxQueued: settings.RELATOR_MAX_QUEUED_JOBS }),
    queries: new QueryService(reader, queryPool, backend.results, metrics),
    reader,
    metrics,
    jobLimits: {
      ...policy(settings.RELATOR_JOB_SECONDS, settings.RELATOR_MAX_SECONDS, memory.jobs),
      maxWorkers: settings.RELATOR_MAX_WORKERS_PER_JOB,
    },
    queryLimits: policy(settings.RELATOR_QUERY_SECONDS, settings.RELATOR_MAX_QUERY_SECONDS, memory.queries),
    checkReady: backend.checkReady,
  };
  const server = await createServer(services, settings, log);
  const close = async () => {
    await Promise.all([server.close(), worker?.close()]);
    reader.close();
    queryPool.close();
    await backend.close();
  };
  return { server, close };
}
