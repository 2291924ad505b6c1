import { join } from 'node:path';
import which from 'which';
import { PACKAGE_ROOT } from '../../src/packageRoot.ts';
import { execute, executeWatched, extract } from '../peers/execute.ts';
import { figure, megabytes, printHeading, printRow, verdict } from '../report.ts';
import type { Cluster } from '../service/cluster.ts';
import { freePort } from '../service/freePort.ts';
import { shortPresentation } from '../workloads/randomPresentations.ts';

const RELATOR = ['RELATOR_URL=', process.execPath, join(PACKAGE_ROOT, 'dist/src/cli.js')];

/** It makes each free group once, and leaves the reading of words to GAP's own parser. */
const GAP_LOOP = `SetPrintFormattingStatus("*stdout*", false);;
  free := List([1 .. 3], FreeGroup);; a := 0;; b := 0;; c := 0;;
  for line in SplitString(StringFile("input"), "\\n") do
    parts := SplitString(line, "<|>");
    F := free[Length(SplitString(parts[2], ","))];
    a := F.1; b := F.2; c := Last(GeneratorsOfGroup(F));
    invariants := AbelianInvariants(F / EvalString(Concatenation("[", parts[3], "]")));
    Print(parts[1], Number(invariants, IsZero), " ", Product(Filtered(invariants, IsPosInt)), "\\n");
  od;; QuitGap();`;

/** Whole commands by the clock on the wall, start-up included: a trivial query, and a census beside a loop in GAP. */
export function census(): void {
  printHeading('commandLine/census', 'gap');
  const queries = Array.from({ length: 9 }, () =>
    timed(() => execute('env', [...RELATOR, 'query', 'order'], '<a | a^2>')),
  );
  for (const { value } of queries) extract(value ?? '', /order: 2\n/);
  printRow('A trivial query, median', figure(queries.map(({ seconds }) => seconds).sort((a, b) => a - b)[4]));
  compareWithGap([]);
}

/** The same census by a service with Redis, which has started already. */
export async function censusThroughService(cluster: Cluster): Promise<void> {
  const port = await freePort();
  await cluster.startRelator('serve', { PORT: String(port), RELATOR_WARM_UP: 'false' });
  printHeading('', 'gap');
  compareWithGap(['--url', `http://127.0.0.1:${port}`, '--fresh']);
}

function compareWithGap(flags: readonly string[]): void {
  const [small, large] = [10_000, 100_000].map((count) => {
    const file = Array.from({ length: count }, (_, i) => shortPresentation(i + 1))
      .map(({ names, relators }, i) => `G${i + 1}: <${names} | ${relators.join(', ')}>\n`)
      .join('');
    const { seconds, value } = timed(() => relator(['batch', 'abelianization', 'input', ...flags], file));
    const rows = Array.from(value.output.matchAll(/^(G\d+),(\d+),"?(\[.*\])/gm), ([, label, rank, torsion]) => {
      const order = (JSON.parse(torsion) as number[]).reduce((product, factor) => product * factor, 1);
      return `${label}: ${rank} ${order}\n`;
    });
    if (rows.length !== count) throw new Error(`The census has ${rows.length} answers, and not ${count}.`);
    const bytes = value.memory.peakBytes ?? Number.NaN;
    const theirs = count === 10_000 ? inGap(file, rows.join('')) : undefined;
    const comparison = theirs ? [figure(theirs), verdict('ratio', seconds / theirs, 3)] : [];
    printRow(`${count} abelianisations`, figure(seconds), megabytes(bytes), ...comparison);
    return { seconds, bytes };
  });
  const [time, memory] = [large.seconds / small.seconds, large.bytes / small.bytes];
  console.log(`Ten times the items: ${verdict('time', time, 12)}; ${verdict('memory', memory, 12)}`);
}

function relator(args: readonly string[], input: string) {
  const run = executeWatched('env', [...RELATOR, ...args], input, 600);
  if (!run) throw new Error(`relator ${args.join(' ')} did not end.`);
  return run;
}

/** The seconds that it takes, where it is installed. It must find the same ranks, and the same orders of torsion. */
function inGap(file: string, expected: string): number | undefined {
  if (!which.sync('gap', { nothrow: true })) return undefined;
  const { seconds, value } = timed(() => execute('gap', ['-q', '-A', '-T', '-c', GAP_LOOP], file, 600));
  if (value !== expected) throw new Error(`GAP finds other abelianisations:\n${value?.slice(0, 1000)}`);
  return seconds;
}

function timed<T>(run: () => T): { seconds: number; value: T } {
  const start = performance.now();
  const value = run();
  return { seconds: (performance.now() - start) / 1000, value };
}
