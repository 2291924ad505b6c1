import { simpleGroups } from '../../src/algebra/quotients/simpleGroups.ts';
import type { EpimorphismsInput, Target } from '../../src/generated/schema.ts';
import { confirm } from '../peers/execute.ts';
import { groupInGap, measureInGap } from '../peers/gap.ts';
import type { Peer, Suite, Workload } from '../workload.ts';
import { BORROMEAN, coxeter, FIGURE_EIGHT, HURWITZ } from './groups.ts';

const WEEKS = '<a,b | a^2*b^2*a^2*b^-1*a*b^-1, a^2*b^2*a^-1*b*a^-1*b^2>';

/** GAP has its targets at hand before the clock starts, where we build ours within the time. */
const gap: Peer = {
  command: 'gap',
  run(workload) {
    const { permutations, simpleGroupsUpTo } = (workload.input as EpimorphismsInput).onto;
    const targets = permutations
      ? [`Group(${permutations})`]
      : simpleGroups(simpleGroupsUpTo ?? 0).map(({ name }) => `SimpleGroup("${name}")`);
    const setup = `List(["primgrp", "smallgrp", "transgrp"], LoadPackage);; ${groupInGap(workload)} targets := [${targets}];;`;
    const run = measureInGap(setup, 'answer := Sum(targets, T -> Length(GQuotients(G, T)));;');
    if (run) confirm(workload, run.answer, workload.expected.count);
    return run;
  },
};

function onto(name: string, presentation: string, target: Target, count: number): Workload {
  const input = { presentation, onto: target };
  return { name, operation: 'epimorphisms', input, expected: { count }, source: 'GAP 4.12' };
}

const M12 = ['(1,2,3,4,5,6,7,8,9,10,11)', '(3,7,11,8)(4,10,5,6)', '(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)'];

export const epimorphisms: Suite = {
  name: 'epimorphisms',
  peer: gap,
  target: { mean: 0.1 },
  workloads: [
    onto('hurwitz-simple-100000', HURWITZ, { simpleGroupsUpTo: 100_000 }, 15),
    onto('figure-eight-simple-6000', FIGURE_EIGHT, { simpleGroupsUpTo: 6000 }, 35),
    onto('weeks-simple-6000', WEEKS, { simpleGroupsUpTo: 6000 }, 8),
    onto('coxeter-3-5-3-simple-10000', coxeter(4, { '1,2': 3, '2,3': 5, '3,4': 3 }), { simpleGroupsUpTo: 10_000 }, 1),
    onto('modular-m12', '<a,b | a^2, b^3>', { permutations: M12 }, 3),
    onto('free-2-a7', '<a,b | >', { permutations: ['(1,2,3)', '(1,2,3,4,5,6,7)'] }, 916),
    onto('genus-2-s4', '<a,b,c,d | [a,b]*[c,d]>', { permutations: ['(1,2)', '(1,2,3,4)'] }, 900),
    onto('borromean-psl-2-7', BORROMEAN, { permutations: ['(1,2,3,4,5,6,7)', '(1,2)(3,6)'] }, 201),
    onto('figure-eight-s8', FIGURE_EIGHT, { permutations: ['(1,2)', '(1,2,3,4,5,6,7,8)'] }, 0),
  ],
};
