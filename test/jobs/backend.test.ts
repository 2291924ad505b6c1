import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { errandFor } from '../../src/jobs/errand.ts';
import { memoryBackend } from '../../src/jobs/memory/memoryBackend.ts';
import { partition } from '../../src/jobs/parts/part.ts';
import { redisBackend } from '../../src/jobs/redis/redisBackend.ts';
import { describeOnBackends, redisForTest } from '../support/redis.ts';
import { eventually } from '../support/service.ts';

const job = (id, key = id, owner = '') => ({ format: 1, id, owner, key, state: 'QUEUED', submittedAt: 0 });
const INPUT = Buffer.from('{}');
const numbered = (prefix, count) => Array.from({ length: count }, (_, i) => `${prefix}${String(i).padStart(4, '0')}`);
const bytes = (fill) => [Buffer.alloc(400, fill)];

describeOnBackends('the backend', (name) => {
  async function open(changes = {}) {
    const retention = { jobSeconds: 60, cacheSeconds: 60, cacheBytes: 1000, ...changes };
    const redis = name === 'Redis' ? await redisForTest() : undefined;
    const backend = redis
      ? await redisBackend(redis.url, retention, pino({ level: 'silent' }))
      : memoryBackend(retention);
    onTestFinished(() => backend.close());
    const results = {
      ...backend.results,
      put: async (key, pieces, seconds) => (await backend.results.put([{ key, pieces }], seconds))[0],
      find: async (key, seconds) => (await backend.results.find([key], seconds))[0],
    };
    return { ...backend, results, admin: redis?.admin };
  }

  /** One worker. `next` ends the run in hand, and returns the attempt that the worker is then given. */
  function workerOn({ queue }) {
    const given = [];
    let held;
    const handle = (attempt) => new Promise((release) => given.push({ attempt, release }));
    const stop = queue.consume(1, { accepts: async () => true, handle });
    onTestFinished(() => {
      const stopped = stop();
      for (const one of [held, ...given]) one?.release(true);
      return stopped;
    });
    return async function next() {
      await held?.attempt.update(
        undefined,
        held.attempt.jobs.map((one) => ({ ...one, state: 'SUCCEEDED' })),
      );
      held?.release(true);
      await expect.poll(() => given.length, { timeout: 30_000, interval: 5 }).toBe(1);
      held = given.pop();
      return held.attempt;
    };
  }
  const admitAll = async ({ jobs }, owner, ids) => {
    for (const id of ids) await jobs.admit(job(id, id, owner), INPUT, 1000);
  };
  const keysOf = async (next, count) => {
    const keys = [];
    while (keys.length < count) keys.push((await next()).key);
    return keys;
  };

  test('identical jobs that arrive at once share one run, and none is lost', async () => {
    const backend = await open();
    await Promise.all(numbered('job', 20).map((id) => backend.jobs.admit(job(id, 'key'), INPUT, 100)));
    expect(await backend.queue.depth()).toBe(1);
    const attempt = await workerOn(backend)();
    expect(attempt.jobs.map(({ id }) => id)).toEqual(numbered('job', 20));
    expect(await backend.jobs.list('', 'RUNNING', 100, undefined)).toHaveLength(20);
  });

  test('owners take turns, and one who is new goes next', async () => {
    const backend = await open();
    await admitAll(backend, 'a', numbered('a', 20));
    const next = workerOn(backend);
    await keysOf(next, 3);
    await admitAll(backend, 'b', numbered('b', 5));
    await admitAll(backend, 'c', numbered('c', 2));
    expect((await keysOf(next, 14)).map((key) => key[0]).join('')).toBe('bcabcabababaaa');
  });

  test("an owner's new job waits for at most two of its backlog, and the oldest are not starved", async () => {
    const backend = await open();
    await admitAll(backend, 'a', numbered('a', 30));
    const next = workerOn(backend);
    const started = await keysOf(next, 1);
    for (const id of numbered('new', 4)) {
      await admitAll(backend, 'a', [id]);
      started.push(...(await keysOf(next, 3)));
      expect(started.slice(-3)).toContain(id);
    }
    expect(started).toEqual(expect.arrayContaining(numbered('a', 6)));
  });

  test("a job that joins a run deep in another's backlog brings it forward, even after a cancellation", async () => {
    const backend = await open();
    await admitAll(backend, 'a', numbered('a', 20));
    const next = workerOn(backend);
    await next();
    await admitAll(backend, 'b', ['b0']);
    await backend.jobs.admit(job('b1', 'a0010', 'b'), INPUT, 1000);
    await backend.jobs.withdraw({ ...job('b0', 'b0', 'b'), state: 'CANCELLED' });
    expect((await next()).key).toBe('a0010');
  });

  test('the limit holds against jobs that arrive at once, and counts those that join a running one', async () => {
    const backend = await open();
    const admitted = async (ids, key) =>
      (await Promise.all(ids.map((id) => backend.jobs.admit(job(id, key, 'a'), INPUT, 20)))).filter(Boolean);
    await admitted(['first']);
    await workerOn(backend)();
    const joined = await admitted(numbered('same', 5), 'first');
    expect(joined.map(({ state }) => state)).toEqual(Array(5).fill('RUNNING'));
    expect(await admitted(numbered('other', 200))).toHaveLength(15);
    expect(await admitted(['one more'], 'first')).toEqual([]);
    await backend.jobs.withdraw({ ...joined[0], state: 'CANCELLED' });
    expect(await admitted(numbered('later', 5))).toHaveLength(1);
    expect(await backend.jobs.admit(job('foreign', 'first', 'b'), INPUT, 20)).toBeDefined();
  });

  test.skipIf(name === 'memory')('joining a run costs the same however many have joined', async () => {
    const { jobs, admin } = await open();
    const received = async () => Number(/total_net_input_bytes:(\d+)/.exec(await admin.info('stats'))[1]);
    const before = await received();
    for (const id of numbered('job', 1500)) await jobs.admit(job(id, 'key'), INPUT, 10_000);
    expect((await received()) - before).toBeLessThan(1500 * 1000);
  });

  test('a large input arrives whole, and goes with its run', async () => {
    const backend = await open();
    const input = Buffer.from(numbered('', 600_000).join());
    for (const id of ['first', 'second']) await backend.jobs.admit(job(id, 'key'), input, 10);
    const attempt = await workerOn(backend)();
    expect(input.equals(await attempt.readInput())).toBe(true);
    for (const one of attempt.jobs) await backend.jobs.withdraw({ ...one, state: 'CANCELLED' });
    expect(await attempt.update(undefined, [])).toBeUndefined();
    if (backend.admin) await eventually(() => backend.admin.keys('relator:input:*')).toEqual([]);
  });

  test('each item of a batch is claimed once unless it is handed back, and its first ending stands', async () => {
    const backend = await open();
    const { batches, queue } = backend;
    const batch = { format: 1, id: 'batch', owner: 'a', total: 40 };
    const succeeded = (start, end) =>
      Array.from({ length: end - start }, (_, i) => [start + i, { state: 'SUCCEEDED' }]);
    const claim = (errand) => batches.claim(errand, errandFor(batch));
    const report = (errand, endings, keeps) => batches.report(errand, { endings, keeps, pace: 100 }, errandFor(batch));
    const waiting = async () => backend.jobs.read((await batches.read('batch')).waiting);
    expect(await batches.admit(batch, bytes(1), errandFor(batch), 1)).toBe(true);
    expect(await backend.jobs.admit(job('one more', 'key', 'a'), INPUT, 1)).toBeUndefined();

    // Each step is repeated, as after a takeover or a lost reply.
    const first = await waiting();
    for (const _ of [1, 2]) expect(await claim(first)).toEqual([0, 32]);
    for (const _ of [1, 2]) await report(first, succeeded(0, 10), [10, 11]);
    expect(await queue.depth()).toBe(2);
    const second = await waiting();
    expect(await claim(second)).toEqual([11, 40]);
    await batches.endItem('batch', 20, { state: 'CANCELLED' });
    await report(second, succeeded(11, 40), [40, 40]);
    expect(await claim(second)).toBeUndefined();
    expect(await batches.read('batch')).toMatchObject({ succeeded: 38, cancelled: 1, finishedAt: undefined });

    await report(first, [[10, { state: 'FAILED' }]], [11, 11]);
    expect(await batches.read('batch')).toMatchObject({ succeeded: 38, failed: 1, finishedAt: expect.any(Number) });
    expect(await queue.depth()).toBe(2);
    expect(await backend.jobs.admit(job('one more', 'key', 'a'), INPUT, 1)).toBeDefined();
  });

  test('a divided run counts as queued, and comes back before other work once a part has decided it', async () => {
    const { jobs, queue } = await open();
    await jobs.admit({ ...job('whole', 'key', 'a'), operation: 'order' }, INPUT, 1);
    const seen = [];
    async function handle(attempt) {
      const [own] = attempt.jobs;
      if (own.portion) {
        seen.push([String(await attempt.readInput()), await jobs.admit(job('more', 'more', 'a'), INPUT, 1)]);
        await jobs.admit(job('other', 'other', 'b'), INPUT, 1);
      } else seen.push([own.id, attempt.parts.map(({ state }) => state)]);
      if (seen.length === 1) await attempt.divide(partition(own, 3));
      else await attempt.update(undefined, [{ ...own, state: 'SUCCEEDED' }]);
      return true;
    }
    onTestFinished(queue.consume(1, { accepts: async () => true, handle }));
    await eventually(() => seen).toEqual([
      ['whole', []],
      ['{}', undefined],
      ['whole', ['SUCCEEDED', 'CANCELLED', 'CANCELLED']],
      ['other', []],
    ]);
  });

  test('a result can be held for longer, or discarded', async () => {
    const { results } = await open();
    const [kept, lapsed, discarded] = await Promise.all(
      [1.5, 1.5, 60].map((time) => results.put(undefined, bytes(1), time)),
    );
    await Promise.all([results.hold([kept], 60), results.discard([discarded])]);
    await eventually(() => results.readPiece(lapsed, 0)).toBeUndefined();
    expect([await results.readPiece(kept, 0), await results.readPiece(discarded, 0)]).toEqual([bytes(1)[0], undefined]);
  });

  test('the cache drops what was used least recently, and a result that is held stays readable', async () => {
    const { results } = await open();
    const ids = [];
    for (const key of ['a', 'b']) ids.push(await sleep(5, await results.put(key, bytes(key), 60)));
    await sleep(5, await results.find('a', 0));
    await results.put('c', bytes('c'), 60);
    expect([await results.find('a', 0), await results.find('b', 0)]).toEqual([ids[0], undefined]);
    expect(await results.readPiece(ids[1], 0)).toEqual(bytes('b')[0]);
  });

  test('a result larger than the cache is held without emptying it', async () => {
    const { results } = await open();
    const small = await results.put('small', bytes(1), 60);
    const large = await results.put('large', [...bytes(2), ...bytes(3), ...bytes(4)], 60);
    expect([await results.find('small', 0), await results.find('large', 0)]).toEqual([small, undefined]);
    expect(await results.readPiece(large, 2)).toEqual(bytes(4)[0]);
  });

  test('ended jobs and unused results expire, and waiting jobs do not', async () => {
    const { jobs, results } = await open({ jobSeconds: 0.2, cacheSeconds: 0.2 });
    await jobs.admit(job('waiting'), INPUT, 1);
    await jobs.record({ ...job('ended'), state: 'SUCCEEDED' }, INPUT);
    const id = await results.put('key', bytes(0), 0.2);
    await sleep(400);
    expect([await jobs.read('ended'), await results.find('key', 0), await results.readPiece(id, 0)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(await jobs.list('', undefined, 10, undefined)).toEqual([job('waiting')]);
  });
});
