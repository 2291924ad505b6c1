import { confirm } from '../peers/execute.ts';
import { groupInGap, timeInGap } from '../peers/gap.ts';
import type { Peer, Suite, Workload } from '../workload.ts';
import { coxeter, family, fibonacci } from './groups.ts';

/** GAP is asked for the number only where we give one. */
const gap: Peer = {
  command: 'gap',
  run(workload) {
    const { smallGroup, order } = workload.expected;
    const setup = `List(["primgrp", "smallgrp", "transgrp"], LoadPackage);; ${groupInGap(workload)}`;
    const run = timeInGap(setup, `StructureDescription(G);; answer := ${smallGroup ? 'IdGroup(G)[2]' : 'Size(G)'};;`);
    if (run) confirm(workload, run.answer, Array.isArray(smallGroup) ? smallGroup[1] : order);
    return run;
  },
};

function identify(name: string, presentation: string, expected: Workload['expected']): Workload {
  return { name, operation: 'identify', input: { presentation }, expected, source: 'GAP 4.12' };
}

export const naming: Suite = {
  name: 'naming',
  peer: gap,
  target: { mean: 0.5 },
  workloads: [
    identify('quaternion', fibonacci(3), { name: 'Q8', smallGroup: [8, 4] }),
    identify('binary-octahedral', '<a,b | a^4 = b^3 = (a*b)^2>', { name: 'C2 . S4', smallGroup: [48, 28] }),
    identify('a5', '<a,b | a^2, b^3, (a*b)^5>', { name: 'A5', smallGroup: [60, 5] }),
    identify('binary-icosahedral', '<a,b | a^5 = b^3 = (a*b)^2>', { name: 'SL(2,5)', smallGroup: [120, 5] }),
    identify('coxeter-d4', coxeter(4, { '1,2': 3, '2,3': 3, '2,4': 3 }), { smallGroup: [192, 1493] }),
    identify('dihedral-256', family('dihedral', 128), { name: 'D256', smallGroup: [256, 539] }),
    identify('heisenberg-7', '<a,b | a^7, b^7, [a,b,a], [a,b,b]>', { name: '(C7 x C7) : C7', smallGroup: [343, 3] }),
    identify('coxeter-b4', coxeter(4, { '1,2': 4, '2,3': 3, '3,4': 3 }), { smallGroup: [384, 5602] }),
    identify('agl-2-3', '<a,b | a^6, b^8, b^-1*a*b^2*a*b^-1*a^-1, (b^3*a)^2, a*b*a^2*b*a*b^-1*a*b^-1*a>', {
      smallGroup: [432, 734],
    }),
    identify('psl-2-13', '<a,b | a^2, b^3, (a*b)^7, [a,b]^6>', { name: 'PSL(2,13)', order: 1092 }),
    identify('s7', family('symmetric', 7), { name: 'S7', order: 5040 }),
    identify('psu-4-2', '<a,b | a^2, b^5, (a*b)^9, [a,b]^3, [a,b*a*b]^2>', { name: 'PSU(4,2)', order: 25_920 }),
  ],
};
