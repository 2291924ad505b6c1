import { beforeAll, expect, test } from 'vitest';
import { describeOnBackends, useService } from '../support/redis.ts';
import { bearer, clientOf, cyclic, endless, eventually, IS_COMPUTING, ORDER } from '../support/service.ts';

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const ITEMS = `items { label job { id state cached input error { code details } result { ${ORDER} } } }`;
const STATES = 'items { job { state } }';
const statesOf = ({ items }) => items.map(({ job }) => job.state);

describeOnBackends('batches', (backend) => {
  const service = useService(backend, { RELATOR_API_KEYS: 'mine,other', RELATOR_MAX_QUEUED_JOBS: '3' });
  let api, other;
  beforeAll(() => {
    [api, other] = ['mine', 'other'].map((key) => clientOf(service.url, bearer(key)));
  });

  test('a bad item and a slow one fail alone, and the rest come back in order', async () => {
    const computations = [cyclic(2), { order: { presentation: '<a | b>' } }, endless(), ...range(60, 3).map(cyclic)];
    const { id } = await api.submitBatch(computations, { limits: { seconds: 1 } });
    const { items, ...counts } = await api.batch(id, 100, ITEMS);
    expect(counts).toEqual({ id, total: 63, succeeded: 61, failed: 2, cancelled: 0, isFinished: true });
    expect(items.map(({ label }) => label)).toEqual(range(63).map((i) => `item ${i}`));
    expect(items.map(({ job }) => job.result?.order ?? job.error.code)).toEqual([
      '2',
      'SYNTAX_ERROR',
      'LIMIT_REACHED',
      ...range(60, 3).map(String),
    ]);
    expect(items[2].job.error.details.limits.seconds).toBe(1);
    expect(items[5].job.input).toEqual({ presentation: '<a | a^5>' });
    expect(await api.job(items[5].job.id, 0, ORDER)).toMatchObject({ operation: 'order', result: { order: '5' } });
  });

  test('items and single jobs share the cache, unless they are fresh', async () => {
    await api.run(cyclic(101), ORDER);
    const cachedOf = async (options) => {
      const { id } = await api.submitBatch([cyclic(101), cyclic(102)], options);
      return (await api.batch(id, 100, ITEMS)).items.map(({ job }) => job.cached);
    };
    expect(await cachedOf()).toEqual([true, false]);
    expect(await cachedOf({ fresh: true })).toEqual([false, false]);
    expect(await api.submit(cyclic(102))).toMatchObject({ cached: true });
  });

  test('a request too large for the event loop gives the same, a large item included, in pages', async () => {
    const abelian = (n, padding = '') => ({ abelianization: { presentation: `<a,b | a^${n}, ${padding} b>` } });
    const computations = range(2500, 1).map((n) => abelian(n, n === 1200 ? ' '.repeat(1_200_000) : ''));
    const { id } = await api.submitBatch(computations);
    const page = 'items(offset: 990, limit: 1020) { job { input result { ... on AbelianGroup { torsion } } } }';
    const { succeeded, items } = await api.batch(id, 100, page);
    expect(succeeded).toBe(2500);
    expect(items.map(({ job }) => job.result.torsion.join())).toEqual(range(1020, 991).map(String));
    expect(items.map(({ job }) => job.input)).toEqual(
      range(1020, 991).map((n) => (n === 1200 ? null : abelian(n).abelianization)),
    );
  });

  test('a slow item holds up no other, and can be cancelled alone', async () => {
    const { id } = await api.submitBatch([cyclic(201), endless(), ...range(40, 202).map(cyclic)]);
    await eventually(() => api.batch(id)).toMatchObject({ succeeded: 41, isFinished: false });
    await api.until(`${id}.1`, IS_COMPUTING);
    expect(await api.cancel(`${id}.1`)).toMatchObject({ state: 'CANCELLED' });
    expect(await api.batch(id)).toMatchObject({ succeeded: 41, cancelled: 1, isFinished: true });
  });

  test('cancelling keeps what has ended and frees the workers, and a queued job says what it waits for', async () => {
    const { id } = await api.submitBatch([cyclic(2), ...['a', 'b', 'c'].map(endless)]);
    await eventually(async () => statesOf(await api.batch(id, 0, STATES)).slice(0, 3)).toEqual([
      'SUCCEEDED',
      'RUNNING',
      'RUNNING',
    ]);
    for (const index of [1, 2]) await api.until(`${id}.${index}`, IS_COMPUTING);
    const [mine, theirs] = [await api.submit(cyclic(301)), await other.submit(cyclic(302))];
    const waiting = (job) => `{ job(id: "${job.id}") { waitingFor { message workers running ownBatches { id } } } }`;
    expect((await api.ask(waiting(mine))).waitingFor).toEqual({
      message: expect.stringMatching(/^All 2 workers are busy; 1 of your batches is running/),
      workers: 2,
      running: 2,
      ownBatches: [{ id }],
    });
    expect((await other.ask(waiting(theirs))).waitingFor).toMatchObject({ ownBatches: [] });

    expect([await other.batch(id), await other.cancelBatch(id), await other.cancel(`${id}.1`)]).toEqual([
      null,
      null,
      null,
    ]);
    expect(await api.cancelBatch(id)).toMatchObject({ succeeded: 1, cancelled: 3, isFinished: true });
    expect(statesOf(await api.batch(id, 0, STATES))).toEqual(['SUCCEEDED', 'CANCELLED', 'CANCELLED', 'CANCELLED']);
    expect(await api.job(mine.id, 60)).toMatchObject({ state: 'SUCCEEDED' });
  });

  test("a batch counts as one queued job, and takes turns with its owner's jobs", async () => {
    const slow = () =>
      api.submitBatch(
        range(500).map((i) => endless(`x${i}`)),
        { limits: { seconds: 0.3 } },
      );
    const ids = [(await slow()).id, (await slow()).id];
    expect(await api.run(cyclic(401), ORDER)).toMatchObject({ result: { order: '401' } });
    for (const id of ids) await eventually(async () => (await api.batch(id)).failed).toBeGreaterThan(0);
    ids.push((await slow()).id);
    for (const refused of [slow, () => api.submit(cyclic(402))])
      await expect(refused()).rejects.toMatchObject({ code: 'RATE_LIMITED', details: { limit: 'queuedJobs' } });
    expect((await api.ask('{ batches(first: 3) { batches { id } } }')).batches.map(({ id }) => id)).toEqual(
      ids.toReversed(),
    );
    for (const id of ids) expect((await api.cancelBatch(id)).cancelled).toBeGreaterThan(400);
    expect(await api.submitBatch([])).toMatchObject({ total: 0, isFinished: true });
  });

  test('a job shows its input, whether computed or cached, up to the stated size', async () => {
    const inputOf = async (presentation) => {
      const { id } = await api.run({ order: { presentation } }, ORDER);
      return (await api.ask(`{ job(id: "${id}") { input } }`)).input;
    };
    for (const presentation of ['<a | a^501>', '<a|a^501>'])
      expect(await inputOf(presentation)).toEqual({ presentation });
    expect(await inputOf(`<a | a^502${' '.repeat(2 ** 16)}>`)).toBeNull();
  });

  test.skipIf(backend === 'Redis')('more than 100,000 items are refused', async () => {
    await expect(api.submitBatch(Array(100_001).fill(cyclic(2)))).rejects.toMatchObject({
      code: 'INPUT_TOO_LARGE',
      details: { limit: 'batchItems' },
    });
  });
});
