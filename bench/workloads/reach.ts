import type { Suite, Workload } from '../workload.ts';
import { enumeration } from './cosets.ts';
import { family } from './groups.ts';

/** The rotations of a square grid on a torus, over a half turn. `AUTO` would need no table of that size. */
export function hugeTable(millions: number): Workload {
  const side = Math.round(Math.sqrt((millions * 1e6) / 2));
  const presentation = `<a,b | a^4, b^4, (a*b)^2, (a*b^-1)^${side}>`;
  const workload = enumeration(
    `table-of-${millions}-million`,
    presentation,
    2 * side ** 2,
    ['a^2'],
    'Coxeter and Moser',
  );
  return { ...workload, input: { presentation, subgroup: { generators: ['a^2'] }, strategy: 'FELSCH' } };
}

/** What the peers do not finish. */
export const reach: Suite = {
  name: 'reach',
  maxMB: 4096,
  workloads: [
    {
      name: 'two-conjugations-class-14',
      operation: 'nilpotentQuotient',
      input: { presentation: '<a,b,c | a^b = a^4, b^c = b^7>', class: 14, words: [] },
      expected: { class: 14, hirschLength: 1 },
      source: 'a and b have finite order in every nilpotent quotient',
    },
    {
      name: 'nilpotent-1024-class-8',
      operation: 'nilpotentQuotient',
      input: { presentation: '<a,b | a^1024, b^1024>', class: 8 },
      expected: { class: 8, hirschLength: 0 },
      source: 'a nilpotent group on generators of finite order is finite',
    },
    {
      name: 'nilpotent-9-9-class-13',
      operation: 'nilpotentQuotient',
      input: { presentation: '<a,b | a^9, b^9>', class: 13 },
      expected: { class: 13, hirschLength: 0 },
      source: 'a nilpotent group on generators of finite order is finite',
    },
    {
      name: 'homology-index-1000000',
      operation: 'abelianization',
      input: { presentation: '<a,b | [a,b]^2>', subgroup: { normalClosureOf: ['a^1000', 'b^1000', '[a,b]'] } },
      expected: { rank: 2, torsion: { length: 999_999 } },
      source: 'it is a torus with a million cone points of order 2',
    },
    {
      name: 'homology-braid-5-level-3',
      operation: 'abelianization',
      input: { presentation: family('braid', 5), subgroup: { normalClosureOf: ['s1^3'] } },
      expected: { text: 'Z^40' },
      source: "the 40 hyperplanes of Shephard and Todd's group 32",
    },
    {
      name: 'homology-mennicke-cyclic',
      operation: 'abelianization',
      input: { presentation: '<x,y,z | x^y = x^4, y^z = y^4, z^x = z^4>', subgroup: { generators: ['x'] } },
      expected: { text: 'Z/567' },
      source: 'it has index 11,907 in a group of order 6,751,269',
    },
  ],
};
