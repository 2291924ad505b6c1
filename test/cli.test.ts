import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { A5 } from './support/groups.ts';
import { hasRedis, startRedis } from './support/redis.ts';
import { endless, launch, runQuery } from './support/service.ts';

const ORDER = '... on OrderResult { order }';

test('without any Redis it serves from memory, and says so', async () => {
  const service = launch('serve', { PATH: '' });
  expect(await (await service.ready).run({ order: { presentation: A5 } }, ORDER)).toMatchObject({
    result: { order: '60' },
  });
  expect(service.output()).toMatch(/end with this process.*REDIS_URL/);
  expect(await service.stop()).toBe(0);
});

test.skipIf(!inject('redisServer'))(
  'a private Redis keeps jobs across a restart, and stops with the last process that uses it',
  async () => {
    const directory = mkdtempSync(join(tmpdir(), 'relator-data-'));
    onTestFinished(() => rmSync(directory, { recursive: true }));
    const first = launch('serve', { RELATOR_DATA_DIR: directory, RELATOR_WORKERS: '0' });
    const beside = launch('serve', { RELATOR_DATA_DIR: directory, RELATOR_WORKERS: '0' });
    const { id } = await (await first.ready).submit({ order: { presentation: A5 } });
    await beside.ready;
    expect(await first.stop()).toBe(0);
    expect(await (await beside.ready).job(id)).toMatchObject({ state: 'QUEUED' });
    expect(await beside.stop()).toBe(0);
    expect(existsSync(join(directory, 'redis.sock'))).toBe(false);

    const second = launch('serve', { RELATOR_DATA_DIR: directory });
    expect(await (await second.ready).job(id, 30, ORDER)).toMatchObject({ result: { order: '60' } });
  },
);

test.skipIf(!hasRedis)(
  'a separate worker takes the jobs of an API that has none, and hands one back when it is stopped',
  async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const api = await launch('serve', { REDIS_URL: redis.url, RELATOR_WORKERS: '0' }).ready;
    const { id } = await api.submit({ order: { presentation: A5 } });
    expect(await api.job(id, 0.3)).toMatchObject({ state: 'QUEUED' });
    const worker = launch('worker', { REDIS_URL: redis.url });
    expect(await api.job(id, 30, ORDER)).toMatchObject({ result: { order: '60' } });

    const long = await api.submit(endless());
    await api.until(long.id, { state: 'RUNNING' });
    expect(await worker.stop()).toBe(0);
    expect(await api.job(long.id)).toMatchObject({ state: 'QUEUED' });
    launch('worker', { REDIS_URL: redis.url });
    await api.until(long.id, { state: 'RUNNING' });
  },
);

test.each([
  ['worker', {}, /needs REDIS_URL/],
  ['serve', { PORT: 'eighty' }, /^PORT: /],
  [
    'serve',
    { REDIS_URL: 'http://:secret@localhost' },
    /^REDIS_URL: expected a URL such as redis:\/\/localhost:6379\n$/,
  ],
  ['serve', { HOST: '0.0.0.0' }, /RELATOR_API_KEYS, or RELATOR_ALLOW_ANONYMOUS/],
  ['serve', { RELATOR_CORS_ORIGINS: 'example.org' }, /^RELATOR_CORS_ORIGINS/],
  ['other', {}, /Usage/],
])('relator %s with %o is a usage error', async (command, environment, message) => {
  const { exited, output } = launch(command, environment);
  expect(await exited).toBe(2);
  expect(output()).toMatch(message);
});

test('--bare prints a field without its name, so that it can be saved as a file', async () => {
  const args = ['order', '<a | a^6>', '--bare'];
  expect((await runQuery([...args, '--fields', 'proof.gapCheck'])).stdout).toMatch(/^verified := false;;\n/);
  expect(await runQuery(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('exactly one field') });
});
