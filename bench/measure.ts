import { isDeepStrictEqual } from 'node:util';
import type { Computation } from '../src/jobs/job.ts';
import { openResult, readWhole } from '../src/jobs/results/openResult.ts';
import { Sandbox } from '../src/jobs/sandbox/sandbox.ts';
import type { Workload } from './workload.ts';

export interface Measurement {
  /** A job's `computeSeconds`, in a sandbox that has warmed up as a service's does, and has done nothing else. */
  readonly seconds: number;
  /** Beyond the memory of an idle sandbox. */
  readonly peakBytes: number;
  readonly counters: Readonly<Record<string, number>>;
  readonly result: Record<string, unknown>;
}

const LIMITS = { seconds: 600, memoryMB: 4096 };

export async function measure({ operation, input }: Computation): Promise<Measurement> {
  const sandbox = new Sandbox(LIMITS.memoryMB, true);
  await sandbox.warmed;
  const outcome = await sandbox.perform({ task: 'run', operation, input, limits: LIMITS });
  sandbox.kill();
  if (outcome.ending !== 'computed') throw new Error(`${operation} failed: ${JSON.stringify(outcome)}`);
  const result = await openResult(async (index) => outcome.pieces[index]);
  return {
    seconds: outcome.seconds,
    peakBytes: sandbox.peakBytes,
    counters: outcome.status.progress?.counters ?? {},
    result,
  };
}

/** Measures a workload, and throws if the answer is wrong. */
export async function measureChecked(workload: Workload, peerFound: Workload['expected'] = {}): Promise<Measurement> {
  const measurement = await measure(workload);
  for (const [field, expected] of [workload.expected, peerFound].flatMap(Object.entries)) {
    const found = await readWhole(measurement.result[field]);
    if (!matches(found, expected))
      throw new Error(`${workload.name}: ${field} is not ${JSON.stringify(expected)} (${workload.source}).`);
  }
  await workload.verify?.(measurement.result);
  return measurement;
}

function matches(found: unknown, expected: unknown): boolean {
  if (typeof found !== 'object' || found === null) return String(found) === String(expected);
  if (typeof expected === 'string') return 'text' in found && found.text === expected;
  const fields = Object.entries(expected ?? {});
  const isSameLength = isDeepStrictEqual(Reflect.get(found, 'length'), Reflect.get(expected ?? {}, 'length'));
  return expected !== null && isSameLength && fields.every(([name, value]) => matches(Reflect.get(found, name), value));
}
