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

/** The Artin group on s1, s2, …, given the lengths of the braid relations "i,j" that are not 2. */
function artin(rank: number, lengths: Readonly<Record<string, number>>): string {
  const nodes = Array.from({ length: rank }, (_, i) => i + 1);
  const side = (i: number, j: number, length = 2) => Array.from({ length }, (_, k) => `s${k % 2 ? j : i}`).join('*');
  const relations = nodes.flatMap((i) =>
    nodes.slice(i).map((j) => `${side(i, j, lengths[`${i},${j}`])} = ${side(j, i, lengths[`${i},${j}`])}`),
  );
  return `<${nodes.map((i) => `s${i}`)} | ${relations.join(', ')}>`;
}

const ARTIN_B5 = artin(5, { '1,2': 4, '2,3': 3, '3,4': 3, '4,5': 3 });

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
    {
      name: 'pure-artin-b5',
      operation: 'subgroupPresentation',
      input: { presentation: ARTIN_B5, subgroup: { normalClosureOf: ['s1^2', 's2^2'] } },
      expected: { index: 3840, presentation: { generatorCount: 25 } },
      source: 'the 25 reflections of B5',
    },
  ],
  heldOut: [
    {
      name: 'pure-artin-d5',
      operation: 'subgroupPresentation',
      input: {
        presentation: artin(5, { '1,2': 3, '2,3': 3, '3,4': 3, '3,5': 3 }),
        subgroup: { normalClosureOf: ['s1^2'] },
      },
      expected: { index: 1920, presentation: { generatorCount: 20 } },
      source: 'the 20 reflections of D5',
    },
    {
      name: 'pure-braid-g-4-1-3',
      operation: 'subgroupPresentation',
      input: { presentation: artin(3, { '1,2': 4, '2,3': 3 }), subgroup: { normalClosureOf: ['s1^4', 's2^2'] } },
      expected: { index: 384, presentation: { generatorCount: 15 } },
      source: 'the 15 mirrors of G(4,1,3)',
    },
    {
      name: 'surface-of-psl-2-23',
      operation: 'subgroupPresentation',
      input: { presentation: '<a,b | a^2, b^3, (a*b)^11>', subgroup: { normalClosureOf: ['[a,b]^4'] } },
      expected: { index: 6072, presentation: { generatorCount: 462, relationCount: 1 } },
      source: 'the Riemann-Hurwitz formula',
    },
    {
      name: 'right-angled-120-cell',
      operation: 'subgroupPresentation',
      input: {
        presentation: coxeter(5, { '1,2': 5, '2,3': 3, '3,4': 3, '4,5': 4 }),
        subgroup: { normalClosureOf: ['s5'] },
      },
      expected: { index: 14_400, presentation: { generatorCount: 120, relationCount: 840 } },
      source: 'its 120 cells and 720 faces',
    },
    {
      name: 'lattice-in-affine-f4',
      operation: 'subgroupPresentation',
      input: {
        presentation: coxeter(5, { '1,2': 3, '2,3': 3, '3,4': 4, '4,5': 3 }),
        subgroup: { normalClosureOf: ['(s1*s2*s3*s4*s3*s2*s5*s4*s3*s4*s5*s2*s3*s4*s3*s2)^3'] },
      },
      expected: { presentation: { generatorCount: 4, relationCount: 6 } },
      source: 'it is a lattice of translations',
    },
    {
      name: 'weyl-d7-over-a2',
      operation: 'subgroupPresentation',
      input: {
        presentation: coxeter(7, { '1,3': 3, '2,3': 3, '3,4': 3, '4,5': 3, '5,6': 3, '6,7': 3 }),
        subgroup: { generators: ['s1', 's3'] },
      },
      expected: { index: 53_760 },
      source: 'a parabolic subgroup of order 6',
    },
    {
      name: 'homology-pure-artin-e6',
      operation: 'abelianization',
      input: {
        presentation: artin(6, { '1,2': 3, '2,3': 3, '3,4': 3, '4,5': 3, '3,6': 3 }),
        subgroup: { normalClosureOf: ['s1^2'] },
      },
      expected: { text: 'Z^36' },
      source: 'the 36 reflections of E6',
    },
    {
      name: 'homology-pure-braid-g-3-1-5',
      operation: 'abelianization',
      input: { presentation: ARTIN_B5, subgroup: { normalClosureOf: ['s1^3', 's2^2'] } },
      expected: { text: 'Z^35' },
      source: 'the 35 mirrors of G(3,1,5)',
    },
    {
      name: 'homology-s9-over-s3-s2',
      operation: 'abelianization',
      input: { presentation: family('symmetric', 9), subgroup: { generators: ['s1', 's2', 's4'] } },
      expected: { text: '(Z/2)^2' },
      source: 'a Young subgroup',
    },
    {
      name: 'homology-triangle-2-3-6',
      operation: 'abelianization',
      input: { presentation: '<a,b | a^2, b^3, (a*b)^6>', subgroup: { normalClosureOf: ['[a,b]^120'] } },
      expected: { text: 'Z^2' },
      source: 'it is a lattice of translations',
    },
    {
      name: 'homology-janko-over-2',
      operation: 'abelianization',
      input: { presentation: J1, subgroup: { generators: ['a'] } },
      expected: { text: 'Z/2' },
      source: 'the Atlas',
    },
  ],
};
