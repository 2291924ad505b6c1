import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, inject } from 'vitest';
import { freePort } from '../../bench/service/freePort.ts';
import { whenFinished } from './meanwhile.ts';
import { launch, startService } from './service.ts';

export const hasRedis = Boolean(inject('hasDocker') || inject('redisServer'));

/** An append-only Redis of the test's own, in a container where Docker runs. */
export async function startRedis() {
  const port = await freePort();
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    ...(await (inject('hasDocker') ? inContainer(port) : asProcess(port))),
  };
}

/** A Redis that ends with the test, and a connection to it. */
export async function redisForTest() {
  const redis = await startRedis();
  whenFinished(redis.stop);
  const admin = new Redis(redis.url, { maxRetriesPerRequest: null }).on('error', () => {});
  whenFinished(() => admin.disconnect());
  return { ...redis, admin };
}

/** Describes the same tests once for each backend. */
export function describeOnBackends(title, body) {
  for (const backend of ['memory', 'Redis'])
    describe.skipIf(backend === 'Redis' && !hasRedis)(`${title} in ${backend}`, () => body(backend));
}

/** A client of a service that lasts from the first test of a suite to the last. */
export function useService(backend, environment = {}) {
  const api = {};
  let redis;
  beforeAll(async () => {
    redis = backend === 'Redis' ? await startRedis() : undefined;
    const where = redis ? { REDIS_URL: redis.url } : { RELATOR_BACKEND: 'memory' };
    Object.assign(api, await startService({ ...where, ...environment }), { redisUrl: redis?.url });
  });
  afterAll(async () => {
    await api.close?.();
    await redis?.stop();
  });
  return api;
}

/** A service on a Redis of its own, both of which end with the test. `worker` starts a separate worker. */
export async function serviceOnRedis(environment = {}) {
  const redis = await redisForTest();
  const service = launch('serve', { REDIS_URL: redis.url, ...environment });
  const worker = () => launch('worker', { REDIS_URL: redis.url });
  return { redis, admin: redis.admin, service, api: await service.ready, worker };
}

async function inContainer(port) {
  const { GenericContainer, Wait } = await import('testcontainers');
  const container = await new GenericContainer('redis:7-alpine')
    .withCommand(['redis-server', '--appendonly', 'yes'])
    .withExposedPorts({ container: 6379, host: port })
    .withWaitStrategy(Wait.forLogMessage('Ready to accept connections'))
    .start();
  const docker = (command) => execFileSync('docker', [command, container.getId()]);
  return {
    stop: () => container.stop(),
    restart: () => container.restart(),
    pause: () => docker('pause'),
    resume: () => docker('unpause'),
  };
}

async function asProcess(port) {
  const dir = mkdtempSync(join(tmpdir(), 'relator-redis-'));
  const flags = ['--port', String(port), '--bind', '127.0.0.1', '--dir', dir, '--appendonly', 'yes', '--save', ''];
  const start = () =>
    new Promise((resolve, reject) => {
      const child = spawn(inject('redisServer'), flags, { stdio: ['ignore', 'pipe', 'inherit'] });
      child.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve(child));
      child.on('exit', (code) => reject(new Error(`redis-server ended with ${code}`)));
    });
  let server = await start();
  const kill = async () => {
    server.kill('SIGKILL');
    await once(server, 'exit');
  };
  return {
    async stop() {
      await kill();
      rmSync(dir, { recursive: true });
    },
    /** As if its network were cut. */
    pause: () => server.kill('SIGSTOP'),
    resume: () => server.kill('SIGCONT'),
    async restart(awayMilliseconds = 0) {
      await kill();
      await sleep(awayMilliseconds);
      server = await start();
    },
  };
}
