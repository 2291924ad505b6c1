import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { A5, HIGMAN, HURWITZ } from '../support/groups.ts';
import { describeOnBackends, useService } from '../support/redis.ts';
import { cyclic, endlessSearch, eventually, ORDER } from '../support/service.ts';

const SUBGROUPS =
  '... on LowIndexSubgroupsResult { count countsByIndex subgroups(offset: 700, limit: 20) { permutations } }';

describeOnBackends('a job on many workers', (backend) => {
  const api = useService(backend);

  test('a search in more parts than there are workers gives the same result, which is cached', async () => {
    const search = { lowIndexSubgroups: { presentation: HURWITZ, maxIndex: 50 } };
    const divided = await api.run(search, SUBGROUPS, { limits: { workers: 5 } });
    expect(divided).toMatchObject({
      result: { count: 1747 },
      progress: { counters: { subgroups: 1747, partsEnded: 5 } },
    });
    expect(await api.run(search, SUBGROUPS)).toMatchObject({ cached: true, result: divided.result });
    expect(await api.run(search, SUBGROUPS, { fresh: true })).toMatchObject({
      cached: false,
      result: divided.result,
    });
  });

  test('the first part of a race to answer ends it', async () => {
    const limits = { workers: 8 };
    expect(await api.run({ order: { presentation: A5 } }, ORDER, { limits })).toMatchObject({
      result: { order: '60' },
      progress: { counters: { parts: 2 } },
    });
    const identified = await api.run({ identify: { presentation: A5 } }, '... on Identification { order isComplete }', {
      limits,
    });
    expect(identified.result).toEqual({ order: '60', isComplete: true });
  });

  test('a race that nobody wins gives what was proven, and that is not cached', async () => {
    const [computation, limits] = [{ identify: { presentation: HIGMAN } }, { workers: 2, seconds: 0.3 }];
    for (const _ of [1, 2]) {
      const job = await api.run(computation, '... on Identification { isComplete }', { limits });
      expect(job).toMatchObject({ cached: false, result: { isComplete: false } });
    }
  });

  test('a part that reaches its limit ends the search, with what all have found', async () => {
    const { error, progress } = await api.run(endlessSearch(), '__typename', {
      limits: { workers: 6, seconds: 0.5 },
    });
    expect(error).toMatchObject({ code: 'LIMIT_REACHED', details: { limit: 'seconds', limits: { seconds: 0.5 } } });
    expect(error.details.foundByIndex.reduce((sum, count) => sum + count)).toBe(progress.counters.subgroups);
  });

  test('progress tells of all the parts, and cancelling stops them all', async () => {
    const { id } = await api.submit(endlessSearch(), { limits: { workers: 3 } });
    await api.until(id, {
      progress: { message: expect.stringMatching(/^In 3 parts \(2 running, 1 waiting for a worker\)/) },
    });
    expect((await api.ask('{ jobs(state: RUNNING) { jobs { id } } }')).jobs).toEqual([{ id }]);
    expect(await api.cancel(id)).toMatchObject({ state: 'CANCELLED' });
    expect(await api.run(cyclic(7), ORDER)).toMatchObject({ result: { order: '7' } });
    await eventually(async () => (await fetch(`${api.url}/metrics`)).text()).toContain('relator_queue_depth 0');
  });

  test('a computation that cannot be divided runs whole, and a number past the ceiling is refused', async () => {
    const cosets = { cosets: { presentation: A5 } };
    expect(await api.run(cosets, '__typename', { limits: { workers: 4 } })).toMatchObject({ state: 'SUCCEEDED' });
    for (const workers of [0, 65])
      await expect(api.submit(cosets, { limits: { workers } })).rejects.toMatchObject({
        details: { input: 'limits.workers' },
      });
  });

  test.skipIf(backend === 'memory')('nothing of the parts is left behind', async () => {
    const admin = new Redis(api.redisUrl);
    const left = async () =>
      (await admin.keys('*')).filter((key) => /:(work|parts|members):|\+|:queue:.*-.*-/.test(key));
    await eventually(left)
      .toEqual([])
      .finally(() => admin.disconnect());
  });
});
