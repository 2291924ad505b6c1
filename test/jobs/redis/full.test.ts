/** What follows when Redis reaches its maxmemory. */
import { randomBytes } from 'node:crypto';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from '../../../src/jobs/redis/redisBackend.ts';
import { hasRedis, redisForTest, serviceOnRedis } from '../../support/redis.ts';
import { cyclic, eventually, ORDER } from '../../support/service.ts';

const MB = 2 ** 20;
/** About 2 MB as it is stored. */
const table = (n) => ({ cosets: { presentation: `<a,b | a^${n}, b^400, [a,b]>`, keepTable: true } });
const FULL = { code: 'UNAVAILABLE', details: { full: true } };

async function leaveFree(admin, bytes) {
  const field = (info, name) => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(info)[1]);
  const info = await admin.info('memory');
  await admin.config('SET', 'maxmemory', field(info, 'used_memory') - field(info, 'mem_not_counted_for_evict') + bytes);
}

describe.skipIf(!hasRedis)('a full Redis', () => {
  test('refuses new jobs, is not ready, lets jobs be cancelled, and loses none', async () => {
    const { api, admin, worker } = await serviceOnRedis({ RELATOR_WORKERS: '0' });
    const [unwanted, ...accepted] = await Promise.all([1, 2, 3].map((n) => api.submit(cyclic(n))));
    await admin.config('SET', 'maxmemory', '100000');
    await worker().ready;
    await expect(api.submit(cyclic(4))).rejects.toMatchObject({ ...FULL, message: expect.stringMatching(/full/) });
    expect(await api.readiness()).toBe(503);
    expect(await api.cancel(unwanted.id)).toMatchObject({ state: 'CANCELLED' });
    expect(await api.ask('{ order(input: { presentation: "<a | a^7>" }) { order } }')).toEqual({ order: '7' });

    // The worker does not ask again as fast as it can.
    const refusals = async () => Number(/errorstat_OOM:count=(\d+)/.exec(await admin.info('errorstats'))?.[1] ?? 0);
    const [before, start] = [await refusals(), performance.now()];
    await api.job(accepted[0].id, 1);
    expect((await refusals()) - before).toBeLessThan((performance.now() - start) / 20);

    await admin.config('SET', 'maxmemory', '0');
    for (const [i, { id }] of accepted.entries())
      expect(await api.job(id, 40, ORDER)).toMatchObject({ result: { order: String(i + 2) } });
    expect(await api.readiness()).toBe(200);
  });

  test('keeps a reserve, in which the jobs that it has accepted still end', async () => {
    const { api, admin, worker } = await serviceOnRedis({ RELATOR_WORKERS: '0' });
    const { id } = await api.submit(cyclic(2));
    await leaveFree(admin, MB - 100_000);
    await expect(api.submit(cyclic(3))).rejects.toMatchObject(FULL);
    worker();
    expect(await api.job(id, 40, ORDER)).toMatchObject({ result: { order: '2' } });
  });

  test('lets go of a result that waits for room once its job is cancelled', async () => {
    const { api, admin, service } = await serviceOnRedis({ RELATOR_FULL_SECONDS: '1000' });
    await leaveFree(admin, 2 * MB);
    const { id } = await api.submit(table(400));
    await api.until(id, { progress: { message: expect.stringMatching(/room in Redis/) } });
    expect(service.output()).toMatch(new RegExp(`${id}.*no room for a result`));
    await api.cancel(id);
    expect(await api.run(cyclic(5), ORDER)).toMatchObject({ result: { order: '5' } });
  });

  test('fails a job whose result has found no room in the stated time', async () => {
    const { api, admin } = await serviceOnRedis({ RELATOR_FULL_SECONDS: '1' });
    await leaveFree(admin, 2 * MB);
    expect(await api.run(table(400))).toMatchObject({
      state: 'FAILED',
      error: { ...FULL, message: expect.stringMatching(/takes [\d,]+ bytes.*within 1 s/) },
    });
    expect(await admin.keys('relator:result:*')).toEqual([]);
  });

  test('drops cached results first, oldest first, and never one that a job holds', async () => {
    const { url, admin } = await redisForTest();
    const retention = { jobSeconds: 60, cacheSeconds: 60, cacheBytes: 100 * MB };
    const { results, jobs, close } = await redisBackend(url, retention, pino({ level: 'silent' }));
    onTestFinished(close);
    const megabytes = (count) => Array.from({ length: 4 * count }, () => randomBytes(MB / 4 - 100));
    const cached = () => admin.zrange('relator:cache:used', 0, -1);
    await results.put([{ key: 'held', pieces: megabytes(2) }], 60);
    for (const key of ['a', 'b', 'c']) await results.put([{ key, pieces: megabytes(4) }], 0);
    // As 0.1.0 leaves the cache.
    await admin.del('relator:cache:held');

    await leaveFree(admin, 2 * MB);
    await results.put([{ key: 'new', pieces: megabytes(3) }], 60);
    expect(await cached()).toEqual(['held', 'b', 'c', 'new']);
    await leaveFree(admin, 0);
    const job = { format: 1, id: 'id', owner: '', key: 'key', state: 'QUEUED' };
    expect(await jobs.admit(job, Buffer.from('{}'), 1)).toEqual(job);
    await admin.config('SET', 'maxmemory', '100000');
    await eventually(cached).toEqual(['held', 'new']);
  });
});
