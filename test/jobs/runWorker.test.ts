/** What a worker does over days, or beside another release. It runs in this process, where both can be feigned. */
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isPart } from '../../src/jobs/parts/part.ts';
import { RunWorker } from '../../src/jobs/runWorker.ts';
import { SandboxPool } from '../../src/jobs/sandbox/sandboxPool.ts';
import { assemble } from '../../src/serve.ts';
import { readSettings } from '../../src/settings.ts';
import { clientOf, cyclic, endless, IS_COMPUTING, ORDER } from '../support/service.ts';

const DAY = 24 * 3600 * 1000;

async function serviceHere() {
  const settings = readSettings({ RELATOR_BACKEND: 'memory', RELATOR_WORKERS: '1', RELATOR_WARM_UP: 'false' });
  const { server, close } = await assemble(settings, pino({ level: 'silent' }));
  onTestFinished(() => close().finally(() => vi.restoreAllMocks()));
  return clientOf(await server.listen({ host: '127.0.0.1', port: 0 }));
}

test('the first result of a batch outlasts the week for which a job is kept, if the batch does', async () => {
  const api = await serviceHere();
  const now = Date.now;
  let ahead = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => now() + ahead);
  const { id } = await api.submitBatch([cyclic(5), ...['a', 'b', 'c'].map(endless)]);
  for (const item of [1, 2, 3]) {
    await api.until(`${id}.${item}`, IS_COMPUTING);
    ahead += 5 * DAY;
    await api.cancel(`${id}.${item}`);
  }
  expect(await api.batch(id, 50)).toMatchObject({ isFinished: true, succeeded: 1, cancelled: 3 });
  expect(await api.job(`${id}.0`, 0, ORDER)).toMatchObject({ result: { order: '5' } });
});

test.each([
  ['a part', ({ jobs: [job] }) => isPart(job) && job.portion.index === 1],
  ['the whole', ({ parts }) => parts.length > 0],
])('a divided search is done again in one piece if %s is from an earlier release', async (_, isEarlier) => {
  const api = await serviceHere();
  const { handle } = RunWorker.prototype;
  vi.spyOn(RunWorker.prototype, 'handle').mockImplementation(function (attempt) {
    return handle.call(this, isEarlier(attempt) ? Object.assign(attempt, { release: '0.0.9' }) : attempt);
  });
  const perform = vi.spyOn(SandboxPool.prototype, 'perform');
  const search = { lowIndexSubgroups: { presentation: '<a,b | >', maxIndex: 6 } };
  const { result } = await api.run(search, '... on LowIndexSubgroupsResult { countsByIndex }', {
    limits: { workers: 3 },
  });
  // OEIS A057005
  expect(result).toEqual({ countsByIndex: [1, 3, 7, 26, 97, 624] });
  const requests = perform.mock.calls.map(([request]) => request).filter(({ task }) => task !== 'read');
  expect(requests[0].portion).toMatchObject({ count: 3 });
  expect(requests.filter(({ portion }) => !portion)).toMatchObject([{ task: 'run' }]);
});
