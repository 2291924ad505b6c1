import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { seededRandom } from '../../src/algebra/integers/random.ts';
import { RelatorClient, RelatorError } from '../../src/client/index.ts';
import { figure } from '../report.ts';
import type { Cluster } from './cluster.ts';
import { freePort } from './freePort.ts';

const JOBS = 1000;
/** A batch and a divided job are submitted before every fault. */
const [BATCH_ITEMS, PARTS] = [500, 4];
const FAULTS = ['API kills', 'worker kills', 'Redis restarts', 'times full'] as const;
const EACH = 5;
/** For all the jobs together, after the last fault. */
const FINISHING_SECONDS = 600;

/** Different jobs of four kinds, each with the field of its answer and the value that a theorem gives it. */
function jobNumber(i: number) {
  const n = 2 + (i >> 2);
  const kinds = [
    ['order', { presentation: `<a,b | a^${n}, b^2, (a*b)^2>` }, 'order', 2 * n],
    ['cosets', { presentation: `<a,b | a^${n}, b^3000, [a,b]>` }, 'index', 3000 * n],
    ['nilpotentQuotient', { presentation: `<a${n},b | >`, class: 9 }, 'hirschLength', 127],
    [
      'schreierGenerators',
      { presentation: '<a,b | >', subgroup: { normalClosureOf: [`a^${n}`, 'b'] } },
      'count',
      n + 1,
    ],
  ] as const;
  return kinds[i % 4];
}

/** The job of the first kind that an item of a batch repeats. Batches overlap each other and the jobs. */
function itemNumber(batch: number, item: number): number {
  return 4 * (batch * 100 + item);
}

/** The classes of subgroups of index at most 8 in the free group of rank 2. */
const CLASSES = 39_391;

/**
 * Submits jobs, batches and divided jobs under two keys to two APIs and two workers. All the while, in a random order, those are killed, and
 * Redis is killed or left without memory.
 */
export async function faults(cluster: Cluster): Promise<void> {
  const start = performance.now();
  const ports = [await freePort(), await freePort()];
  const keys = ['first', 'second'];
  const starters = [
    ...ports.map(
      (port) => () =>
        cluster.startRelator('serve', { PORT: String(port), RELATOR_WORKERS: '0', RELATOR_API_KEYS: keys.join() }),
    ),
    ...ports.map(() => () => cluster.startRelator('worker', { RELATOR_WORKERS: '1' })),
  ];
  const processes = await Promise.all(starters.map((startOne) => startOne()));
  const admin = new Redis(cluster.redisUrl).on('error', () => {});
  const replace = async (victim: number) => {
    await cluster.kill(processes[victim]);
    processes[victim] = await starters[victim]();
  };
  const inflict = {
    'API kills': (turn: number) => replace(turn % 2),
    'worker kills': (turn: number) => replace(2 + (turn % 2)),
    'Redis restarts': () => cluster.startRedis(),
    async 'times full'() {
      await admin.config('SET', 'maxmemory', '1');
      await sleep(2000);
      await admin.config('SET', 'maxmemory', '0');
    },
  };

  let refusals = 0;
  async function forJob<T>(i: number, ask: (client: RelatorClient) => Promise<T>): Promise<T> {
    for (let turn = i; ; turn++) {
      try {
        return await ask(
          new RelatorClient({ url: `http://127.0.0.1:${ports[turn % 2]}`, apiKey: keys[Number(i % 3 === 0)] }),
        );
      } catch (error) {
        if (!(error instanceof RelatorError && error.code === 'UNAVAILABLE') || turn > i + 1000) throw error;
        refusals++;
        await sleep(50);
      }
    }
  }

  const ids: string[] = [];
  const batches: string[] = [];
  const divided: string[] = [];
  const random = seededRandom(7);
  const ranks = Array.from({ length: FAULTS.length * EACH }, () => random(1000));
  const order = Array.from(ranks.keys()).sort((a, b) => ranks[a] - ranks[b]);
  for (const fault of order) {
    const turn = batches.length;
    const items = Array.from({ length: BATCH_ITEMS }, (_, i) => ({
      input: jobNumber(itemNumber(turn, i))[1] as never,
    }));
    batches.push((await forJob(turn, (client) => client.submitBatch('order', items))).id);
    const search = { presentation: `<a${turn},b | >`, maxIndex: 8 };
    const limits = { workers: PARTS };
    divided.push((await forJob(turn, (client) => client.submit('lowIndexSubgroups', search, { limits }))).id);
    const inflicted = sleep(300).then(() => inflict[FAULTS[Math.floor(fault / EACH)]](fault));
    for (let count = 0; count < JOBS / order.length; count++) {
      const [operation, input] = jobNumber(ids.length);
      ids.push((await forJob(ids.length, (client) => client.submit(operation, input))).id);
      await sleep(10);
    }
    await inflicted;
  }

  const deadline = performance.now() + 1000 * FINISHING_SECONDS;
  const secondsLeft = () => Math.max(deadline - performance.now(), 0) / 1000;
  const tally = { lost: 0, wrong: 0, failed: 0, unfinished: 0 };
  const expectations = [
    ...ids.map((id, i) => [i, id, jobNumber(i)] as const),
    ...divided.map((id, i) => [i, id, ['lowIndexSubgroups', {}, 'count', CLASSES]] as const),
  ];
  for (const [i, id, [operation, , field, expected]] of expectations) {
    const wait = () => forJob(i, (client) => client.job(id, Math.min(secondsLeft(), 60))).catch(() => undefined);
    let job = await wait();
    while (job && !job.finishedAt && secondsLeft() > 0) job = await wait();
    if (!job) tally.lost++;
    else if (job.state !== 'SUCCEEDED') tally[job.finishedAt ? 'failed' : 'unfinished']++;
    else {
      const result = await forJob(i, (client) => client.select(operation, id, `{ ${field} }`));
      if (String(Reflect.get(result as object, field)) !== String(expected)) tally.wrong++;
    }
  }
  for (const [turn, id] of batches.entries()) {
    const wait = () =>
      forJob(turn, (client) => client.batchStatus(id, Math.min(secondsLeft(), 60))).catch(() => undefined);
    let batch = await wait();
    while (batch && !batch.isFinished && secondsLeft() > 0) batch = await wait();
    if (!batch?.isFinished) {
      tally[batch ? 'unfinished' : 'lost'] += BATCH_ITEMS - (batch?.succeeded ?? 0);
      continue;
    }
    const orders = await forJob(turn, async (client) => {
      const found: unknown[] = [];
      for await (const { result } of client.outcomes('order', id, { fields: ['order'] })) found.push(result?.order);
      return found;
    });
    for (let i = 0; i < BATCH_ITEMS; i++)
      if (orders[i] !== String(jobNumber(itemNumber(turn, i))[3])) tally[orders[i] ? 'wrong' : 'failed']++;
  }
  // A submit that was cut off may have left a job whose id nobody learnt. It must end too.
  while (secondsLeft() > 0 && (await admin.hlen('relator:open')) > 0) await sleep(200);
  tally.unfinished = Math.max(tally.unfinished, await admin.hlen('relator:open'));
  admin.disconnect();

  const counts = (named: (readonly [string, number])[]) => named.map(([name, count]) => `${count} ${name}`).join(', ');
  const seconds = figure((performance.now() - start) / 1000);
  console.log(
    `${JOBS} jobs, ${batches.length} batches of ${BATCH_ITEMS} and ${divided.length} jobs of ${PARTS} parts in ${seconds} s, with ${counts(FAULTS.map((name) => [name, EACH]))} and ${refusals} requests to repeat`,
  );
  console.log(counts(Object.entries(tally)));
  if (Object.values(tally).some((count) => count > 0)) process.exitCode = 1;
}
