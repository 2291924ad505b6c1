import { isDeepStrictEqual } from 'node:util';
import { RelatorClient } from '../../src/client/index.ts';
import { joinRequest } from '../../src/jobs/parts/joinRequest.ts';
import { perform } from '../../src/jobs/sandbox/perform.ts';
import type { Request } from '../../src/jobs/sandbox/protocol.ts';
import { unlimited } from '../peers/spellOut.ts';
import { figure, printRow } from '../report.ts';
import { LONG_SEARCHES } from '../workloads/longSearches.ts';
import type { Cluster } from './cluster.ts';
import { freePort } from './freePort.ts';

const PARTS = 32;
const LIMITS = { seconds: 600, memoryMB: 1024 };

/**
 * Each search as a job on one worker and on two, by the clock from submission to its end. Two cores are seldom twice
 * one, so the last column is what the machine gains by running two undivided searches side by side.
 */
export async function twoWorkers(cluster: Cluster): Promise<void> {
  const port = await freePort();
  await cluster.startRelator('serve', { PORT: String(port), RELATOR_WORKERS: '2', RELATOR_WARM_UP: 'false' });
  const client = new RelatorClient({ url: `http://127.0.0.1:${port}` });
  async function timed({ operation, input }: (typeof LONG_SEARCHES)[number], workers: number) {
    const start = performance.now();
    const { id } = await client.submit(operation, input as never, { limits: { workers }, fresh: true });
    while (!(await client.job(id, 60)).finishedAt);
    const seconds = (performance.now() - start) / 1000;
    const list = operation === 'epimorphisms' ? 'quotients' : 'subgroups';
    return { seconds, result: await client.select(operation, id, `{ count ${list}(limit: 200) { permutations } }`) };
  }

  // So that both sandboxes have started.
  await timed(LONG_SEARCHES[0], 2);
  printRow('', 'one', 'two', 'gain', 'machine');
  const gains: number[] = [];
  for (const search of LONG_SEARCHES) {
    const [one, two] = [await timed(search, 1), await timed(search, 2)];
    if (!isDeepStrictEqual(one.result, two.result)) throw new Error(`${search.name}: the results differ.`);
    gains.push(one.seconds / two.seconds);
    // A trivial relator more, or the two would share one run.
    const presentation = search.input.presentation.replace('>', ', 1>');
    const twin = { ...search, input: { ...search.input, presentation } } as typeof search;
    const both = await Promise.all([timed(search, 1), timed(twin, 1)]);
    const ceiling = (2 * one.seconds) / Math.max(...both.map(({ seconds }) => seconds));
    printRow(search.name, ...[one.seconds, two.seconds, one.seconds / two.seconds, ceiling].map(figure));
  }
  summarise(gains, 1.7);
}

/**
 * The work of each search over that of its largest part and the joining. A part's work includes all that it does again:
 * reading the input, building targets, finding the cut and walking the top of the tree. No clock is involved.
 */
export async function sizesOfParts(): Promise<void> {
  console.log();
  printRow(`parts/${PARTS}`, 'millions', 'all/one', 'gain');
  const gains: number[] = [];
  for (const { name, operation, input } of LONG_SEARCHES) {
    const request = { task: 'run', operation, input, limits: LIMITS } as const;
    const whole = measured(request);
    const parts = Array.from({ length: PARTS }, (_, index) =>
      measured({ ...request, portion: { index, count: PARTS } }),
    );
    const found = parts.map(({ pieces }) => pieces);
    const joined = measured(await joinRequest(operation, Buffer.from(JSON.stringify(input)), found, LIMITS));
    if (!isDeepStrictEqual(joined.pieces, whole.pieces)) throw new Error(`${name}: the results differ.`);
    const works = parts.map(({ work }) => work);
    const gain = whole.work / (Math.max(...works) + joined.work);
    gains.push(gain);
    printRow(name, ...[whole.work / 1e6, works.reduce((sum, work) => sum + work) / whole.work, gain].map(figure));
  }
  summarise(gains, 20);
}

function measured(request: Request) {
  const budget = unlimited();
  const outcome = perform(request, budget);
  if (outcome.ending !== 'computed') throw new Error(JSON.stringify(outcome));
  return { pieces: outcome.pieces, work: budget.work };
}

function summarise(gains: readonly number[], target: number): void {
  const mean = Math.exp(gains.reduce((sum, gain) => sum + Math.log(gain), 0) / gains.length);
  const verdict = `target ${target}: ${mean >= target ? 'met' : 'MISSED'}`;
  console.log(`geometric mean ${figure(mean)} (${verdict}); least ${figure(Math.min(...gains))}`);
}
