import { groupInGap, timeInGap } from '../peers/gap.ts';
import type { Peer, Suite } from '../workload.ts';
import { coxeter, family, HURWITZ, J1, weyl } from './groups.ts';

const gap: Peer = {
  command: 'gap',
  run(workload) {
    if (workload.operation === 'abelianization') {
      return timeInGap(groupInGap(workload), 'answer := AbelianInvariantsSubgroupFpGroup(G, subgroup());;');
    }
    const run = timeInGap(
      groupInGap(workload),
      'P := PresentationSubgroup(G, subgroup());; TzOptions(P).printLevel := 0;; TzGoGo(P);; answer := P!.tietze[TZ_TOTAL];;',
    );
    return run && { seconds: run.seconds, length: Number(run.answer) };
  },
};

export const subgroups: Suite = {
  name: 'subgroups',
  peer: gap,
  target: { mean: 0.33, worst: 1 },
  workloads: [
    {
      name: 'schreier-genus-129',
      operation: 'subgroupPresentation',
      input: { presentation: HURWITZ, subgroup: { normalClosureOf: ['[a,b]^8'] } },
      expected: { index: 10752, presentation: { generatorCount: 258, relationCount: 1 } },
      source: 'the Riemann-Hurwitz formula',
    },
    {
      name: 'homology-index-14400',
      operation: 'abelianization',
      input: {
        presentation: coxeter(4, { '1,2': 5, '2,3': 3, '3,4': 6 }),
        subgroup: { normalClosureOf: ['(s3*s4)^3'] },
      },
      expected: { text: '(Z/2)^601' },
      source: 'GAP 4.12',
    },
    {
      name: 'homology-coxeter-4-3-4',
      operation: 'abelianization',
      input: {
        presentation: coxeter(4, { '1,2': 4, '2,3': 3, '3,4': 4 }),
        subgroup: { normalClosureOf: ['(s1*s2*s3*s4*s3*s2)^13'] },
      },
      expected: { text: 'Z^3' },
      source: 'it is a lattice of translations',
    },
    {
      name: 'pure-artin-f4',
      operation: 'subgroupPresentation',
      input: {
        presentation: '<a,b,c,d | a*b*a = b*a*b, (b*c)^2 = (c*b)^2, c*d*c = d*c*d, [a,c], [a,d], [b,d]>',
        subgroup: { normalClosureOf: ['a^2', 'b^2', 'c^2', 'd^2'] },
      },
      expected: { index: 1152, presentation: { generatorCount: 24 } },
      source: 'the 24 reflections of F4',
    },
    {
      name: 'janko-over-7',
      operation: 'subgroupPresentation',
      input: { presentation: J1, subgroup: { generators: ['a*b'] } },
      expected: { index: 25_080, presentation: { generatorCount: 1, totalLength: 7 } },
      source: 'the Atlas',
    },
    // The rest were not used in tuning.
    {
      name: 'homology-pure-artin-b6',
      operation: 'abelianization',
      input: {
        presentation: `<a,b,c,d,e,f | (a*b)^2 = (b*a)^2, b*c*b = c*b*c, c*d*c = d*c*d, d*e*d = e*d*e, e*f*e = f*e*f,
          [a,c], [a,d], [a,e], [a,f], [b,d], [b,e], [b,f], [c,e], [c,f], [d,f]>`,
        subgroup: { normalClosureOf: ['a^2', 'b^2'] },
      },
      expected: { text: 'Z^36' },
      source: 'the 36 reflections of B6',
    },
    {
      name: 'pure-braid-7',
      operation: 'subgroupPresentation',
      input: { presentation: family('braid', 7), subgroup: { normalClosureOf: ['s1^2'] } },
      expected: { index: 5040, presentation: { generatorCount: 21 } },
      source: "Artin's presentation",
    },
    {
      name: 'mathieu-12-over-2',
      operation: 'subgroupPresentation',
      input: {
        presentation: '<a,b,c | a^11, b^2, c^2, (a*b)^3, (a*c)^3, (b*c)^10, a^2*b*c*b*c*a*c^-1*b^-1*c^-1*b^-1>',
        subgroup: { generators: ['b'] },
      },
      expected: { index: 47_520, presentation: { generatorCount: 1, totalLength: 2 } },
      source: 'M12 has order 95,040',
    },
    {
      name: 'shephard-todd-32-over-3',
      operation: 'subgroupPresentation',
      input: {
        presentation: '<a,b,c,d | a^3, a*b*a = b*a*b, b*c*b = c*b*c, c*d*c = d*c*d, [a,c], [a,d], [b,d]>',
        subgroup: { generators: ['a'] },
      },
      expected: { index: 51_840, presentation: { generatorCount: 1, totalLength: 3 } },
      source: "Shephard and Todd's group 32 has order 155,520",
    },
    {
      name: 'weyl-e7-over-a2-a2',
      operation: 'subgroupPresentation',
      input: { presentation: weyl(7), subgroup: { generators: ['s1', 's3', 's6', 's7'] } },
      expected: { index: 80_640 },
      source: 'a parabolic subgroup of order 36',
    },
  ],
};
