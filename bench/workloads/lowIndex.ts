import type { LowIndexSubgroupsInput } from '../../src/generated/schema.ts';
import { confirm, execute, extract } from '../peers/execute.ts';
import { groupInGap, timeInGap } from '../peers/gap.ts';
import { relatorLetters } from '../peers/spellOut.ts';
import type { Peer, Suite, Workload } from '../workload.ts';
import { CONWAY_KNOT, coxeter, family, HURWITZ } from './groups.ts';

const MODULAR = '<a,b | a^2, b^3>';

const maxIndexOf = ({ input }: Workload) => (input as LowIndexSubgroupsInput).maxIndex;

/** The Python package low_index, on one thread as we are. */
const lowIndexPackage: Peer = {
  command: 'python3',
  isInstalled: () => execute('python3', ['-c', 'import low_index'], '') === '',
  run(workload) {
    const { rank, relators } = relatorLetters(workload);
    const signed = JSON.stringify(relators.map((word) => word.map((x) => ((x >> 1) + 1) * (x & 1 ? -1 : 1))));
    const script = `import low_index, time
start = time.perf_counter()
found = low_index.permutation_reps(${rank}, ${signed}, [], ${maxIndexOf(workload)}, num_threads=1)
print("took", time.perf_counter() - start, "found", len(found))`;
    const output = execute('python3', ['input'], script);
    if (output === undefined) return undefined;
    const [seconds, count] = extract(output, /took (\S+) found (\d+)/);
    confirm(workload, count, workload.expected.count);
    return { seconds: Number(seconds) };
  },
};

const gap: Peer = {
  command: 'gap',
  run(workload) {
    const search = `answer := Length(LowIndexSubgroupsFpGroup(G, ${maxIndexOf(workload)}));;`;
    const run = timeInGap(groupInGap(workload), search);
    if (run) confirm(workload, run.answer, workload.expected.count);
    return run;
  },
};

function search(name: string, presentation: string, maxIndex: number, count: number): Workload {
  const input = { presentation, maxIndex };
  return {
    name: `${name}-${maxIndex}`,
    operation: 'lowIndexSubgroups',
    input,
    expected: { count },
    source: 'low_index',
  };
}

export const lowIndex: Suite = {
  name: 'low-index',
  peer: lowIndexPackage,
  target: { mean: 1, worst: 2 },
  workloads: [
    search('conway', CONWAY_KNOT, 8, 99),
    search('modular', MODULAR, 25, 423_693),
    search('hurwitz', HURWITZ, 50, 1747),
    search('coxeter-3-5-3', coxeter(4, { '1,2': 3, '2,3': 5, '3,4': 3 }), 44, 28),
    search('figure-eight', '<a,b | a^3*b*a^-1*b^-2*a^-1*b>', 13, 215),
    search('braid-4', family('braid', 4), 12, 242),
  ],
};

/** At indices that GAP reaches within a minute. */
export const lowIndexInGap: Suite = {
  name: 'low-index-gap',
  peer: gap,
  target: { mean: 0.05, worst: 0.05 },
  workloads: [
    search('conway', CONWAY_KNOT, 6, 22),
    search('modular', MODULAR, 20, 16_382),
    search('hurwitz', HURWITZ, 50, 1747),
  ],
};
