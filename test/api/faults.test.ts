/** What docs/operations.md promises when processes die and Redis fails. */
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { A5, HURWITZ } from '../support/groups.ts';
import { meanwhile, whenFinished } from '../support/meanwhile.ts';
import { childrenOf, computingUnder, isAlive } from '../support/processes.ts';
import { hasRedis, serviceOnRedis as start } from '../support/redis.ts';
import { cyclic, despiteOutage, endless, eventually, IS_COMPUTING, launch, ORDER } from '../support/service.ts';

describe.skipIf(!hasRedis)('with Redis', () => {
  meanwhile('a killed worker leaves no orphan, another takes its job, and cancelling stops that one', async () => {
    const { api, worker } = await start({ RELATOR_WORKERS: '0' });
    const first = worker();
    const { id } = await api.submit(endless());
    await api.until(id, IS_COMPUTING);
    const second = worker();
    await second.ready;
    const orphans = childrenOf(first.pid);
    expect(orphans).not.toEqual([]);
    await first.stop('SIGKILL');
    await Promise.all([
      eventually(() => orphans.filter(isAlive), 10_000).toEqual([]),
      eventually(second.output, 25_000).toContain(id),
    ]);

    await eventually(() => computingUnder(second.pid)).toHaveLength(1);
    const sandboxes = childrenOf(second.pid);
    await api.cancel(id);
    await eventually(() => sandboxes.filter(isAlive), 10_000).toEqual([]);
  });

  meanwhile('a batch outlives its worker and Redis, and what had ended is not done again', async () => {
    const { api, redis, worker } = await start({ RELATOR_WORKERS: '0' });
    const first = worker();
    const orders = Array.from({ length: 200 }, (_, i) => i + 1);
    const { id } = await api.submitBatch(orders.map((n) => (n === 100 ? endless() : cyclic(n))));
    await api.until(`${id}.99`, IS_COMPUTING);
    const early = await api.job(`${id}.98`);
    await first.stop('SIGKILL');
    await redis.restart();
    const second = worker();
    await eventually(() => despiteOutage(() => api.batch(id))).toMatchObject({ succeeded: 199 });
    await eventually(second.output).toContain(`${id}.99`);
    await api.cancel(`${id}.99`);
    const { items, isFinished } = await api.batch(id, 0, `items { job { result { ${ORDER} } } }`);
    expect(items.map(({ job }) => job.result?.order)).toEqual(orders.map((n) => (n === 100 ? undefined : String(n))));
    expect([isFinished, await api.job(`${id}.98`)]).toEqual([true, early]);
  });

  /** A search in three parts, of which the first is with a worker whose sandbox is frozen. */
  async function stuckSearch() {
    const started = await start({ RELATOR_WORKERS: '0' });
    const { api } = started;
    const stuck = started.worker();
    await api.run(cyclic(2), ORDER);
    const [sandbox] = childrenOf(stuck.pid);
    process.kill(sandbox, 'SIGSTOP');
    whenFinished(() => isAlive(sandbox) && process.kill(sandbox, 'SIGKILL'));
    const search = { lowIndexSubgroups: { presentation: HURWITZ, maxIndex: 50 } };
    const { id } = await api.submit(search, { limits: { workers: 3 } });
    await api.until(id, { progress: { counters: { partsRunning: 1 } } });
    const count = async () => (await api.job(id, 100, '... on LowIndexSubgroupsResult { count }')).result?.count;
    return { ...started, stuck, id, count };
  }

  meanwhile('a killed worker costs a divided job only its part', async () => {
    const { api, worker, stuck, id, count } = await stuckSearch();
    const second = worker();
    await api.until(id, { progress: { counters: { partsEnded: 2 } } });
    await stuck.stop('SIGKILL');
    expect(await count()).toBe(1747);
    expect(second.output().match(/job started/g)).toHaveLength(3);
  });

  meanwhile('a flow that has lost all its entries is restored, and waits for none that is gone', async () => {
    const { admin, worker, stuck, count } = await stuckSearch();
    await stuck.stop();
    const [children] = await admin.keys('relator:queue:*:dependencies');
    await admin.del(await admin.keys('relator:queue:*'));
    await admin.sadd(children, 'relator:queue:gone');
    worker();
    expect(await count()).toBe(1747);
  });

  meanwhile('a worker that is stopped uses up no try', async () => {
    const { api, admin, worker } = await start({ RELATOR_WORKERS: '0' });
    const stopped = worker();
    const { id } = await api.submit(endless());
    await api.until(id, IS_COMPUTING);
    expect(await stopped.stop()).toBe(0);
    expect(await api.job(id)).toMatchObject({ state: 'QUEUED', startedAt: null, progress: null });
    const [run] = await admin.keys('relator:work:*');
    worker();
    await api.until(id, IS_COMPUTING);
    expect(await admin.hmget(run, 'attempt', 'losses')).toEqual([expect.any(String), null]);
  });

  meanwhile('after an outage longer than the lock, the attempt that was running is the only one', async () => {
    const { api, redis, service } = await start({ RELATOR_WORKERS: '2' });
    const { id } = await api.submit(endless());
    await api.until(id, IS_COMPUTING);
    redis.pause();
    await sleep(9000);
    redis.resume();
    // BullMQ has handed the entry out again, and it has been put back twice.
    const [entry] = await redis.admin.keys('relator:queue:*-*-*-*-????????????');
    await eventually(async () => Number(await redis.admin.hget(entry, 'ats'))).toBeGreaterThan(3);
    expect(service.output().match(/job started/g)).toHaveLength(1);
    expect(await despiteOutage(() => api.run(cyclic(5), ORDER))).toMatchObject({ result: { order: '5' } });
    expect(await api.job(id)).toMatchObject(IS_COMPUTING);
  });

  meanwhile('a worker that was frozen finds its job taken over, and stops computing it', async () => {
    const { api, admin, worker } = await start({ RELATOR_WORKERS: '0' });
    const frozen = worker();
    const { id } = await api.submit(endless());
    await api.until(id, IS_COMPUTING);
    const sandboxes = childrenOf(frozen.pid);
    process.kill(frozen.pid, 'SIGSTOP');
    try {
      await admin.del(await admin.keys('relator:queue:*:lock'));
      await eventually(worker().output).toContain(id);
    } finally {
      process.kill(frozen.pid, 'SIGCONT');
    }
    await eventually(() => sandboxes.filter(isAlive)).toEqual([]);
    await api.until(id, IS_COMPUTING);
  });

  meanwhile('a job whose entry never reached the queue ends, although its result is cached by then', async () => {
    const { api, admin, worker } = await start({ RELATOR_WORKERS: '0' });
    const { id } = await api.submit(cyclic(7));
    await admin.del(await admin.keys('relator:queue:*'));
    await api.ask('{ order(input: { presentation: "<a | a^7>" }) { order } }');
    worker();
    expect(await api.job(id, 40, ORDER)).toMatchObject({ cached: true, result: { order: '7' } });
  });

  meanwhile(
    'a run that has lost both its worker and its entry is begun again, and fails at the tenth loss',
    async () => {
      const { api, admin, worker } = await start({ RELATOR_WORKERS: '0' });
      const first = worker();
      const { id } = await api.submit(endless());
      await api.until(id, IS_COMPUTING);
      await first.stop('SIGKILL');
      await admin.del(await admin.keys('relator:queue:*'));
      await admin.hset((await admin.keys('relator:work:*'))[0], 'losses', 9);
      const joined = await api.submit(endless());
      worker();
      for (const job of [id, joined.id])
        expect(await api.job(job, 50)).toMatchObject({
          error: { code: 'INTERNAL', message: expect.stringMatching(/too many times/) },
        });
      expect(await admin.keys('relator:work:*')).toEqual([]);
    },
  );

  meanwhile(
    'while Redis is cut off, jobs are unavailable and queries compute; after a restart all goes on',
    async () => {
      const { api, redis } = await start();
      const running = await api.submit(endless(), { limits: { seconds: 3 } });
      const queued = await api.submit({ order: { presentation: A5 } });
      await api.until(running.id, { state: 'RUNNING' });
      redis.pause();
      await Promise.all([
        expect(api.submit(cyclic(5))).rejects.toMatchObject({ code: 'UNAVAILABLE' }),
        expect(api.job(queued.id)).rejects.toMatchObject({ code: 'UNAVAILABLE' }),
        expect(fetch(`${api.url}/readyz`)).resolves.toMatchObject({ status: 503 }),
        expect(api.ask('{ order(input: { presentation: "<a | a^7>" }) { order } }')).resolves.toEqual({ order: '7' }),
      ]);
      redis.resume();
      await redis.restart();
      await eventually(api.readiness).toBe(200);
      expect(await despiteOutage(() => api.job(queued.id, 40, ORDER))).toMatchObject({ result: { order: '60' } });
      expect(await api.job(running.id, 40)).toMatchObject({ error: { code: 'LIMIT_REACHED' } });
    },
  );
});

describe('in any backend', () => {
  const serve = (environment = {}) => launch('serve', { RELATOR_BACKEND: 'memory', ...environment });
  const endlessQuery = (seconds) =>
    `{ nilpotentQuotient(input: { presentation: "<a,b | a^2, b^2>" }, limits: { seconds: ${seconds} }) { class } }`;

  test('a job whose sandbox keeps dying fails after three tries', async () => {
    const service = serve();
    const api = await service.ready;
    const { id } = await api.submit(endless());
    await api.until(id, IS_COMPUTING);
    await eventually(() => {
      for (const pid of computingUnder(service.pid)) process.kill(pid, 'SIGKILL');
      return api.job(id);
    }, 30_000).toMatchObject({ error: { code: 'INTERNAL', message: expect.stringMatching(/SIGKILL.*3 times/) } });
    expect(await api.run(cyclic(6), ORDER)).toMatchObject({ result: { order: '6' } });
  });

  test('a query stops when its client has gone, and one in hand is answered before the service stops', async () => {
    const service = serve();
    const api = await service.ready;
    const hasBegun = (count) =>
      eventually(async () => (await fetch(`${api.url}/metrics`)).text()).toContain(`outcome="miss"} ${count}`);
    const leaving = new AbortController();
    const abandoned = api.post(endlessQuery(100), {}, { signal: leaving.signal }).catch((error) => error.name);
    await hasBegun(1);
    await eventually(() => computingUnder(service.pid)).not.toEqual([]);
    leaving.abort();
    expect(await abandoned).toBe('AbortError');
    await eventually(() => computingUnder(service.pid)).toEqual([]);

    const answer = api.ask(endlessQuery(2)).catch((error) => error.code);
    await hasBegun(2);
    expect(await Promise.all([service.stop(), answer])).toEqual([0, 'LIMIT_REACHED']);
  });

  test('jobs wait until their memory limits fit together, and leave room for a query', async () => {
    const api = await serve({ RELATOR_WORKERS: '2', RELATOR_TOTAL_MEMORY_MB: '1000' }).ready;
    await expect(api.submit(cyclic(2), { limits: { memoryMB: 900 } })).rejects.toThrow(/ceiling of 750/);
    const large = await api.submit(endless(), { limits: { memoryMB: 700 } });
    await api.until(large.id, IS_COMPUTING);
    const { id } = await api.submit(cyclic(2));
    await api.until(id, { progress: { message: 'Waiting for 250 MB of memory' } });
    expect(await api.ask('{ order(input: { presentation: "<a | a^7>" }) { order } }')).toEqual({ order: '7' });
    await api.cancel(large.id);
    await api.until(id, { state: 'SUCCEEDED' });
  });
});
