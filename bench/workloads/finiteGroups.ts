import type { FiniteGroupInput } from '../../src/generated/schema.ts';
import { confirm } from '../peers/execute.ts';
import { groupInGap, timeInGap } from '../peers/gap.ts';
import type { Peer, Suite, Workload } from '../workload.ts';
import { coxeter, fibonacci, J1, weyl } from './groups.ts';

/** GAP goes to permutations, and from there to a polycyclic presentation where there is one. It writes no words. */
const gap: Peer = {
  command: 'gap',
  run(workload) {
    const { withClasses, withAutomorphisms } = workload.input as FiniteGroupInput;
    const run = timeInGap(
      `List(["primgrp", "smallgrp", "transgrp", "autpgrp"], LoadPackage);; ${groupInGap(workload)}`,
      `H := Image(IsomorphismPermGroup(G));; if IsSolvableGroup(H) then H := Image(IsomorphismPcGroup(H)); fi;;
      answer := JoinStringsWithSeparator([Size(H), Size(Centre(H)), Length(DerivedSeriesOfGroup(H)),
        Length(LowerCentralSeriesOfGroup(H)), Length(CompositionSeries(H)) - 1,
        ${withClasses ? 'Length(List(ConjugacyClasses(H), Size))' : '"null"'},
        ${withAutomorphisms ? 'Size(AutomorphismGroup(H))' : '"null"'}], " ");;`,
    );
    if (!run) return undefined;
    const [order, centre, derived, lower, factors, classCount, automorphismCount] = run.answer.split(' ');
    confirm(workload, order, workload.expected.order);
    const [derivedSeries, lowerCentralSeries, compositionFactors] = [derived, lower, factors].map((length) => ({
      length: Number(length),
    }));
    const found = { centre: { order: centre }, derivedSeries, lowerCentralSeries, compositionFactors };
    return { seconds: run.seconds, found: { ...found, classCount, automorphismCount } };
  },
};

function structure(name: string, presentation: string, order: number, asked: Partial<FiniteGroupInput> = {}): Workload {
  return { name, operation: 'finiteGroup', input: { presentation, ...asked }, expected: { order }, source: 'GAP 4.12' };
}

const CLASSES = { withClasses: true };
const BOTH = { withClasses: true, withAutomorphisms: true };
const BURNSIDE = '<a,b | a^4, b^4, (a*b)^4, (a*b^-1)^4, (a^2*b)^4, (a*b^2)^4, (a^2*b^2)^4, [a,b]^4, (a^-1*b*a*b)^4>';
const SHEPHARD = '<a,b,c,d | a^3, b^3, c^3, d^3, a*b*a = b*a*b, b*c*b = c*b*c, c*d*c = d*c*d, [a,c], [a,d], [b,d]>';
const symmetric = (n: number) =>
  coxeter(n - 1, Object.fromEntries(Array.from({ length: n - 2 }, (_, i) => [`${i + 1},${i + 2}`, 3])));

export const finiteGroups: Suite = {
  name: 'finiteGroup',
  peer: gap,
  target: { mean: 1 },
  workloads: [
    structure('fibonacci-2-7', fibonacci(7), 29),
    structure('gl-2-3', '<a,b | a^8, b^2, (a*b)^3, [a^4,b]>', 48, BOTH),
    structure('sl-2-5', '<s,t | (s*t)^2 = s^3 = t^5>', 120, BOTH),
    structure('weyl-f4', coxeter(4, { '1,2': 3, '2,3': 4, '3,4': 3 }), 1152, BOTH),
    structure('burnside-2-4', BURNSIDE, 4096, BOTH),
    structure('hurwitz-10752', '<a,b | a^2, b^3, (a*b)^7, [a,b]^8>', 10_752, BOTH),
    structure('coxeter-h4', coxeter(4, { '1,2': 5, '2,3': 3, '3,4': 3 }), 14_400, BOTH),
    structure('torus-map', '<a,b | a^2, b^3, (a*b)^6, [a,b]^60>', 21_600, CLASSES),
    structure('affine-211', '<a,b | a^211, b^210, a^b = a^2>', 44_310, CLASSES),
    structure('weyl-e6', weyl(6), 51_840, BOTH),
    structure('shephard-todd-32', SHEPHARD, 155_520, CLASSES),
    structure('j1', J1, 175_560, CLASSES),
    structure('m22', '<a,b | a^2, b^4, (a*b)^11, (a*b^2)^5, [a,b*a*b]^3, (a*b*a*b*a*b^-1)^5>', 443_520, CLASSES),
    structure('weyl-e7', weyl(7), 2_903_040, CLASSES),
    structure('symmetric-16', symmetric(16), 20_922_789_888_000),
  ],
};
