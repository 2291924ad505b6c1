import which from 'which';
import type { PresentationData } from '../src/operations/output/presentationData.ts';
import { type Measurement, measureChecked } from './measure.ts';
import { PEER_SECONDS } from './peers/execute.ts';
import { figure, megabytes, printHeading, printRow, verdict } from './report.ts';
import type { Comparison, Suite } from './workload.ts';

/** What any computation adds to an idle sandbox: compiled code, the young heap and the rounding to huge pages. */
const FIXED_BYTES = 24 * 2 ** 20;

export async function runSuite(
  { name, peer, target, maxMB, workloads, heldOut = [] }: Suite,
  isWanted: (name: string) => boolean,
): Promise<void> {
  const wanted = [...workloads, ...heldOut].filter((workload) => isWanted(`${name}/${workload.name}`));
  if (wanted.length === 0) return;
  const hasPeer = peer && which.sync(peer.command, { nothrow: true }) && peer.isInstalled?.() !== false;
  printHeading(name, peer?.command);

  const ratios: number[] = [];
  for (const workload of wanted) {
    const theirs = hasPeer ? (peer.run(workload) ?? null) : undefined;
    const ours = await measureChecked(workload, theirs?.found);
    const ratio = ours.seconds / (theirs?.seconds ?? PEER_SECONDS);
    if (theirs !== undefined) ratios.push(ratio);
    const comparison = theirs
      ? [figure(theirs.seconds), figure(ratio)]
      : theirs === null
        ? [`>${PEER_SECONDS}`, `<${figure(ratio)}`]
        : ['', ''];
    const remarks = [
      theirs?.remark,
      workload.operation === 'cosets' && ours.counters.entriesPeak && tableMemory(ours),
      maxMB && verdict('MB', ours.peakBytes / 2 ** 20, maxMB),
      theirs?.peakBytes !== undefined &&
        verdict('MB', ours.peakBytes / 2 ** 20, (2 * theirs.peakBytes + FIXED_BYTES) / 2 ** 20),
      theirs?.length && lengthAgainst(ours, theirs.length),
    ]
      .filter(Boolean)
      .join('; ');
    printRow(workload.name, figure(ours.seconds), megabytes(ours.peakBytes), ...comparison, remarks);
  }

  if (peer && !hasPeer) return console.log('The peer is not installed, so there is no ratio.');
  if (!target) return;
  const worst = target.worst ? `; ${verdict('worst', Math.max(...ratios), target.worst)}` : '';
  console.log(`${verdict('geometric mean', meanOf(ratios), target.mean)}${worst}`);
  const tuned = wanted.filter((workload) => workloads.includes(workload)).length;
  if (tuned > 0 && tuned < wanted.length)
    console.log(`tuned on ${figure(meanOf(ratios.slice(0, tuned)))}, held out ${figure(meanOf(ratios.slice(tuned)))}`);
}

const meanOf = (ratios: readonly number[]) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

export async function runComparison({ name, target, pair }: Comparison): Promise<void> {
  printHeading(name);
  const seconds: number[] = [];
  for (const workload of pair()) {
    const ours = await measureChecked(workload);
    printRow(workload.name, figure(ours.seconds), megabytes(ours.peakBytes));
    seconds.push(ours.seconds);
  }
  console.log(verdict('ratio', seconds[1] / seconds[0], target));
}

/** A coset table may take 4 bytes per entry and 16 per coset alive at the peak. */
function tableMemory({ peakBytes, counters: { entriesPeak, cosetsPeak } }: Measurement): string {
  return verdict('MB', peakBytes / 2 ** 20, (4 * entriesPeak + 16 * cosetsPeak + FIXED_BYTES) / 2 ** 20);
}

/** A presentation may be longer than the peer's by a tenth. */
function lengthAgainst({ result }: Measurement, theirs: number): string {
  return verdict('length', Number((result.presentation as PresentationData).totalLength), 1.1 * theirs);
}
