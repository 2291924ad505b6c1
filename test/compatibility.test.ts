/** The two promises to users. A fixture is never rewritten: a new format adds another, and the snapshot only grows. */
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql';
import { expect, test } from 'vitest';
import { loadSchema } from '../src/api/loadSchema.ts';
import { RelatorClient } from '../src/client/index.ts';
import { hasRedis, redisForTest } from './support/redis.ts';
import { bearer, clientOf, eventually, IS_COMPUTING, launch, ORDER } from './support/service.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** A fixture has each key of a Redis 7.0, as DUMP gives it. */
async function serveFixture(name, workers) {
  const { jobs, dumps } = JSON.parse(fixture(name));
  const { url: REDIS_URL, admin } = await redisForTest();
  for (const [key, dump] of Object.entries(dumps)) await admin.restore(key, 0, Buffer.from(dump, 'base64'));
  // The recorded times of expiry have passed.
  await admin.del('relator:expiring');
  const { url } = await launch('serve', {
    REDIS_URL,
    RELATOR_API_KEYS: 'fixture-key,other-key',
    RELATOR_WORKERS: workers,
  }).ready;
  return { jobs, url, admin, worker: () => launch('worker', { REDIS_URL, RELATOR_WORKERS: '2' }) };
}

test('a program written against the snapshot of the schema keeps working', () => {
  const [released, current] = [buildSchema(fixture('schema.graphql')), loadSchema()];
  const inputDefaults = (schema) =>
    Object.values(schema.getTypeMap())
      .flatMap((type) =>
        Object.values(type.getFields?.() ?? {}).map((field) => [type.name, field.name, field.defaultValue]),
      )
      .filter(([, , value]) => value !== undefined);
  expect(findBreakingChanges(released, current)).toEqual([]);
  expect(findDangerousChanges(released, current).filter(({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE')).toEqual([]);
  expect(inputDefaults(current)).toEqual(expect.arrayContaining(inputDefaults(released)));
});

test.skipIf(!hasRedis)('jobs and results that were stored in format 1 open whole', async () => {
  const { jobs, url } = await serveFixture('format-1.json', '1');
  const client = new RelatorClient({ url, apiKey: 'fixture-key' });
  const resultOf = async (id) => client.result((await client.job(id, 30)).operation, id);

  expect(await resultOf(jobs.small)).toMatchObject({ order: '60' });
  const written = '{ proof { method gapCheck whyNoGapCheck latex } }';
  expect((await client.select('order', jobs.small, written)).proof).toEqual({
    method: 'coset enumeration',
    gapCheck: null,
    whyNoGapCheck: expect.stringMatching(/Compute it again/),
    latex: null,
  });
  expect(await resultOf(jobs.queued)).toMatchObject({ order: '7' });
  const { transversal, generators } = await resultOf(jobs.inPieces);
  expect([new Set(transversal).size, new Set(generators).size]).toEqual([30_000, 30_001]);
  expect(await resultOf(jobs.polycyclic)).toMatchObject({
    hirschLength: 3,
    presentation: { relations: { length: 3 } },
  });
  expect((await resultOf(jobs.lowIndex)).subgroups.map(({ generators }) => generators.join().replace('-', ''))).toEqual(
    ['a', 'a^2', 'a^3'],
  );
  expect((await resultOf(jobs.abelianGroups)).groups.map(({ text }) => text).sort()).toEqual(['(Z/2)^2', 'Z/4']);
  expect((await resultOf(jobs.reducedSystems)).systems).toContainEqual(['x^2']);
  expect(await client.job(jobs.failed)).toMatchObject({
    error: { code: 'LIMIT_REACHED', details: { infiniteIndex: true } },
  });
  expect(await client.job(jobs.cancelled)).toMatchObject({ state: 'CANCELLED' });
  const listed = await client.request('{ jobs { jobs { id } } }');
  expect(listed.jobs.jobs.map(({ id }) => id).reverse()).toEqual(Object.values(jobs));
});

test.skipIf(!hasRedis)('jobs that 0.1.0 left queued or running go on, and every one ends', async () => {
  // Its worker was killed while computing `running`, and the entry of `withoutEntry` never reached the queue.
  const { jobs, url, admin, worker } = await serveFixture('format-1-unfinished.json', '0');
  const [api, other] = ['fixture-key', 'other-key'].map((key) => clientOf(url, bearer(key)));
  expect(await api.cancel(jobs.unwanted)).toMatchObject({ state: 'CANCELLED' });
  worker();
  expect(await api.job(jobs.shared, 40, ORDER)).toMatchObject({ result: { order: '11' } });
  expect(await other.job(jobs.sharedByOther, 40, ORDER)).toMatchObject({ result: { order: '11' } });
  expect(await api.job(jobs.large, 40, ORDER)).toMatchObject({ result: { order: '12' } });
  expect((await api.job(jobs.withoutEntry, 40)).error.message).toMatch(/submit it again/);
  await api.until(jobs.running, IS_COMPUTING);
  await api.cancel(jobs.running);
  await eventually(() => admin.keys('relator:run:*')).toEqual([]);
  expect(await admin.keys('relator:runs:*-*-*')).toEqual([]);
  expect(await admin.exists('relator:open', 'relator:runs:wait', 'relator:runs:active', 'relator:cache')).toBe(0);
});
