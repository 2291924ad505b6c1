/** The contract of the service, which must hold on every backend. */

import { createClient } from 'graphql-ws';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { A5, HURWITZ, M12 } from '../support/groups.ts';
import { describeOnBackends, useService } from '../support/redis.ts';
import { endless } from '../support/service.ts';

const INDEX = '... on CosetsResult { index }';
const cyclic = (n) => ({ cosets: { presentation: `<a | a^${n}>` } });

describeOnBackends('jobs', (backend) => {
  const api = useService(backend);

  test('it is healthy and ready', async () => {
    for (const path of ['healthz', 'readyz']) expect((await fetch(`${api.url}/${path}`)).status).toBe(200);
  });

  test('a job is computed once, then served from the cache in any spelling, unless it is fresh', async () => {
    const first = await api.run({ cosets: { presentation: A5 } }, INDEX);
    expect(first).toMatchObject({ operation: 'cosets', state: 'SUCCEEDED', cached: false, result: { index: 60 } });
    expect(Date.parse(first.finishedAt)).toBeGreaterThanOrEqual(Date.parse(first.startedAt));
    const respelt = {
      cosets: { presentation: '<a, b | a*a = b^3 = a*b*(a*b)^4 = 1>', subgroup: {}, strategy: 'AUTO' },
    };
    expect(await api.submit(respelt, { limits: { seconds: 1 } })).toMatchObject({ state: 'SUCCEEDED', cached: true });
    expect(await api.run(respelt, INDEX, { fresh: true })).toMatchObject({ cached: false, result: { index: 60 } });
  });

  test('queries and jobs share the cache', async () => {
    expect(await api.ask('{ cosets(input: { presentation: "<a | a^77>" }) { index } }')).toEqual({ index: 77 });
    expect(await api.run(cyclic(77), INDEX)).toMatchObject({ cached: true, result: { index: 77 } });
  });

  test('bad input is refused before it is queued', async () => {
    await expect(api.submit({ order: { presentation: '<a | b>' } })).rejects.toMatchObject({
      code: 'SYNTAX_ERROR',
      details: { line: 1, column: 6 },
    });
  });

  test('a limit ends a job with what was proven, and is not cached', async () => {
    const job = await api.run(endless('limited'), undefined, { limits: { seconds: 0.5 } });
    expect(job).toMatchObject({
      state: 'FAILED',
      result: null,
      error: { code: 'LIMIT_REACHED', details: { limit: 'seconds' } },
    });
    expect(job.error.details.factors[0]).toMatchObject({ rank: 0, torsion: ['2', '2'] });
    expect(await api.run(endless('limited'), undefined, { limits: { seconds: 0.1 } })).toMatchObject({
      cached: false,
      state: 'FAILED',
    });
  });

  test('memory is limited too', async () => {
    const job = await api.run({ cosets: { presentation: HURWITZ } }, undefined, { limits: { memoryMB: 64 } });
    expect(job.error).toMatchObject({ code: 'LIMIT_REACHED', details: { limit: 'memoryMB' } });
  });

  test('identical jobs share one worker, and a cancellation affects only its own job', async () => {
    const jobs = await Promise.all([1, 2, 3, 4].map(() => api.submit(endless('shared'))));
    for (const { id } of jobs)
      await api.until(id, { state: 'RUNNING', progress: { counters: { class: expect.any(Number) } } });
    expect(await api.run(cyclic(5), INDEX)).toMatchObject({ result: { index: 5 } });

    for (const { id } of jobs.slice(0, 3)) expect(await api.cancel(id)).toMatchObject({ state: 'CANCELLED' });
    const { state, progress } = await api.job(jobs[3].id, 0.5);
    expect(state).toBe('RUNNING');
    await expect
      .poll(async () => (await api.job(jobs[3].id)).progress.counters.class, { timeout: 30_000 })
      .toBeGreaterThan(progress.counters.class);
    await api.cancel(jobs[3].id);
  });

  test('jobs that share work keep their own limits', async () => {
    const middle = await api.submit(endless('own'), { limits: { seconds: 2 } });
    await api.until(middle.id, { state: 'RUNNING' });
    const [short, long] = await Promise.all(
      [0.2, 2.5].map((seconds) => api.submit(endless('own'), { limits: { seconds } })),
    );
    for (const [{ id }, seconds] of [
      [short, 0.2],
      [middle, 2],
      [long, 2.5],
    ]) {
      expect(await api.job(id, 30)).toMatchObject({
        error: { code: 'LIMIT_REACHED', details: { limits: { seconds } } },
      });
    }
  });

  test('busy workers leave jobs queued but do not hold up queries, and cancelling frees them', async () => {
    const busy = await Promise.all(['p', 'q'].map((tag) => api.submit(endless(tag))));
    for (const { id } of busy) await api.until(id, { state: 'RUNNING' });
    const [dropped, waiting] = [await api.submit(cyclic(11)), await api.submit(cyclic(12))];
    expect(await api.job(waiting.id, 0.3)).toMatchObject({ state: 'QUEUED', startedAt: null });
    expect(await api.ask('{ order(input: { presentation: "<a | a^13>" }) { order } }')).toEqual({ order: '13' });
    expect((await api.ask('{ jobs(state: QUEUED) { jobs { id } } }')).jobs).toEqual([
      { id: waiting.id },
      { id: dropped.id },
    ]);

    for (const { id } of [dropped, ...busy]) await api.cancel(id);
    expect(await api.job(waiting.id, 30, INDEX)).toMatchObject({ result: { index: 12 } });
    expect(await api.job(dropped.id)).toMatchObject({ state: 'CANCELLED', result: null });
    expect(await api.cancel(waiting.id)).toMatchObject({ state: 'SUCCEEDED' });
  });

  test('an unknown id is null', async () => {
    expect([await api.job('none', 1), await api.cancel('none')]).toEqual([null, null]);
  });

  test('jobs are listed newest first, in pages', async () => {
    const ids = [];
    for (const n of [21, 22, 23]) ids.unshift({ id: (await api.submit(cyclic(n))).id });
    const page = (after) =>
      api.ask('query ($after: String) { jobs(first: 2, after: $after) { jobs { id } next } }', { after });
    const first = await page();
    expect([...first.jobs, (await page(first.next)).jobs[0]]).toEqual(ids);
    expect((await api.ask('{ jobs(first: 1000) { next } }')).next).toBeNull();
  });

  test('a subscription follows a job to its end', async () => {
    const client = createClient({ url: `${api.url.replace('http', 'ws')}/graphql`, webSocketImpl: WebSocket });
    const { id } = await api.submit({ cosets: { presentation: HURWITZ } }, { limits: { seconds: 1.5 } });
    const seen = [];
    for await (const { data } of client.iterate({
      query: `subscription { job(id: "${id}") { state progress { counters } } }`,
    }))
      seen.push(data.job);
    await client.dispose();
    expect(seen.some(({ state, progress }) => state === 'RUNNING' && progress?.counters.cosetsAlive > 0)).toBe(true);
    expect(seen.at(-1).state).toBe('FAILED');
  });

  test('a large result is read in pages that fit together', async () => {
    const { id } = await api.submit({ cosets: { presentation: M12, keepTable: true } });
    const page = async (offset, limit) =>
      (await api.job(id, 30, `... on CosetsResult { table(offset: ${offset}, limit: ${limit}) }`)).result.table;
    const table = [...(await page(0, 33_333)), ...(await page(33_333, 1)), ...(await page(33_334, 100_000))];
    expect(table).toHaveLength(95_040);
    expect(table.every(([, b], coset) => table[b - 1][1] === coset + 1)).toBe(true);
    expect(await page(95_040, 5)).toEqual([]);
  });
});
