/** Redis as it is run in earnest: with replicas, TLS, databases and users. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { Redis } from 'ioredis';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { freePort } from '../../../bench/service/freePort.ts';
import { connect, IMPATIENT } from '../../../src/jobs/redis/connection.ts';
import { hasRedis, redisForTest } from '../../support/redis.ts';
import { startRelay } from '../../support/relay.ts';
import { cyclic, despiteOutage, endless, eventually, IS_COMPUTING, launch, ORDER } from '../../support/service.ts';

const MANUAL = readFileSync(new URL('../../../docs/operations.md', import.meta.url), 'utf8');
const RIGHTS = /ACL SETUSER relator on >PASSWORD (.*)/.exec(MANUAL)[1].split(' ');
const asUser = (url) => url.replace('//', '//relator:secret@');

async function refusalOf(command, url) {
  const refused = launch(command, { REDIS_URL: url });
  expect(await refused.exited).toBe(2);
  return refused.output();
}

test('rediss:// names its server to TLS, on the connections that BullMQ makes too', async () => {
  const names = [];
  const SNICallback = (name, done) => names.push(name) && done(new Error('It has no certificate.'));
  const { port } = await startRelay(0, () => createTlsServer({ SNICallback }));
  const once = { ...IMPATIENT, family: 4, retryStrategy: null };
  connect(`rediss://localhost:${port}`, once).duplicate();
  await eventually(() => names).toEqual(['localhost', 'localhost']);
});

test.skipIf(!inject('redisServer'))('a Sentinel is refused by name', async () => {
  const [directory, port] = [mkdtempSync(join(tmpdir(), 'relator-sentinel-')), await freePort()];
  const file = join(directory, 'sentinel.conf');
  writeFileSync(file, `port ${port}\nbind 127.0.0.1\ndir ${directory}\n`);
  const sentinel = spawn(inject('redisServer'), [file, '--sentinel'], { stdio: 'ignore' });
  const probe = new Redis(port, '127.0.0.1', { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(async () => {
    probe.disconnect();
    sentinel.kill('SIGKILL');
    await once(sentinel, 'exit');
    rmSync(directory, { recursive: true });
  });
  await probe.ping();
  expect(await refusalOf('serve', `redis://127.0.0.1:${port}`)).toMatch(/sentinel mode.*does not support/);
});

describe.skipIf(!hasRedis)('with Redis', () => {
  test.skipIf(inject('hasDocker'))('after a failover, the service follows the address to the new primary', async () => {
    const [primary, replica] = [await redisForTest(), await redisForTest()];
    await primary.admin.config('SET', 'repl-diskless-sync-delay', '0');
    await replica.admin.replicaof('127.0.0.1', primary.port);
    const address = await startRelay(primary.port);
    const api = await launch('serve', { REDIS_URL: `redis://127.0.0.1:${address.port}` }).ready;
    const running = await api.submit(endless());
    const queued = await api.submit(cyclic(3));
    await api.until(running.id, IS_COMPUTING);
    await eventually(() => replica.admin.zrange('relator:jobs::RUNNING', 0, -1)).toEqual([running.id]);
    await eventually(() => replica.admin.exists(`relator:job:${queued.id}`)).toBe(1);

    await replica.admin.replicaof('NO', 'ONE');
    await primary.admin.replicaof('127.0.0.1', replica.port);
    await eventually(async () => (await fetch(`${api.url}/readyz`)).json()).toMatchObject({
      reason: expect.stringMatching(/read-only/),
    });
    address.target = replica.port;
    await eventually(api.readiness).toBe(200);
    await despiteOutage(() => api.cancel(running.id));
    expect(await despiteOutage(() => api.job(queued.id, 40, ORDER))).toMatchObject({ result: { order: '3' } });
  });

  test('connections that are dropped in silence are made anew', async () => {
    const { port, admin } = await redisForTest();
    const network = await startRelay(port);
    const api = await launch('serve', { REDIS_URL: `redis://127.0.0.1:${network.port}` }).ready;
    await api.run(cyclic(2));
    network.dropSilently();
    expect(await despiteOutage(() => api.run(cyclic(3), ORDER))).toMatchObject({ result: { order: '3' } });
    // The one that was dropped, and the new one.
    await eventually(() => admin.pubsub('NUMSUB', 'relator:commits')).toEqual(['relator:commits', 2]);
  });

  test('a database number is used, and one that Redis lacks is refused and never replaced by 0', async () => {
    const { url, admin } = await redisForTest();
    expect(await refusalOf('serve', `${url}/99`)).toMatch(/database number.*out of range/);
    // As where Redis was away at the start.
    const late = connect(`${url}/99`, { maxRetriesPerRequest: 3 });
    onTestFinished(() => late.disconnect());
    await expect(late.set('misplaced', 1)).rejects.toThrow();

    const api = await launch('serve', { REDIS_URL: `${url}/3` }).ready;
    expect(await api.run(cyclic(2), ORDER)).toMatchObject({ result: { order: '2' } });
    expect((await admin.info('keyspace')).match(/^db\d+/gm)).toEqual(['db3']);
  });

  test('a user with the rights in the manual is denied nothing', async () => {
    const { url, admin } = await redisForTest();
    await admin.acl('SETUSER', 'relator', 'on', '>secret', ...RIGHTS);
    const service = launch('serve', { REDIS_URL: `${asUser(url)}/1` });
    const api = await service.ready;
    const running = await api.submit(endless());
    const large = await api.submit({ order: { presentation: `<a | a^4>${' '.repeat(100_000)}` } });
    await api.cancel((await api.submit(cyclic(3))).id);
    await api.until(running.id, IS_COMPUTING);
    await api.cancel(running.id);
    expect(await api.job(large.id, 40, ORDER)).toMatchObject({ result: { order: '4' } });
    expect((await api.ask('{ jobs { jobs { id } } }')).jobs).toHaveLength(3);
    const batch = await api.submitBatch([cyclic(5), cyclic(6)]);
    expect(await api.batch(batch.id, 60)).toMatchObject({ succeeded: 2 });
    const search = { lowIndexSubgroups: { presentation: '<a | >', maxIndex: 2 } };
    expect(await api.run(search, '__typename', { limits: { workers: 2 } })).toMatchObject({ state: 'SUCCEEDED' });
    await api.until((await api.submit(endless())).id, IS_COMPUTING);
    expect(await service.stop()).toBe(0);
    expect(await admin.acl('LOG')).toEqual([]);
  });

  test.each([
    ['serve', '-info', /may not run INFO /],
    ['serve', 'resetchannels', /may not run PUBLISH, SUBSCRIBE /],
    ['worker', '-@scripting', /may not run EVAL, EVALSHA /],
  ])('relator %s does not start as a user with %s, and says what is missing', async (command, change, message) => {
    const { url, admin } = await redisForTest();
    await admin.acl('SETUSER', 'relator', 'on', '>secret', ...RIGHTS, change);
    expect(await refusalOf(command, asUser(url))).toMatch(message);
  });

  test('a right that is found missing after the start is named in the log and by /readyz', async () => {
    const { url, admin } = await redisForTest();
    const service = launch('serve', { REDIS_URL: asUser(url) });
    const api = await service.ready;
    await admin.acl('SETUSER', 'relator', 'on', '>secret', ...RIGHTS, '-info');
    await eventually(service.output).toMatch(/may not run INFO/);
    expect(await (await fetch(`${api.url}/readyz`)).text()).toMatch(/may not run INFO/);
    await expect(api.submit(cyclic(2))).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    await admin.acl('SETUSER', 'relator', '+info');
    await eventually(api.readiness).toBe(200);
    expect(await despiteOutage(() => api.run(cyclic(2), ORDER))).toMatchObject({ result: { order: '2' } });
    expect(await service.stop()).toBe(0);
  });

  test('a Redis that evicts gets a warning, and a password reaches no log', async () => {
    const { url, admin } = await redisForTest();
    await admin.config('SET', 'maxmemory-policy', 'allkeys-lru', 'requirepass', 'right-secret');
    const [right, wrong] = ['right', 'wrong'].map((kind) =>
      launch('serve', { REDIS_URL: url.replace('//', `//:${kind}-secret@`), RELATOR_LOG_LEVEL: 'trace' }),
    );
    await eventually(right.output).toMatch(/allkeys-lru.*noeviction/);
    await expect((await wrong.ready).submit(cyclic(2))).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    await Promise.all([right.stop(), wrong.stop()]);
    expect(right.output() + wrong.output()).not.toContain('-secret');
  });
});
