import { ace } from '../peers/ace.ts';
import type { Suite, Workload } from '../workload.ts';
import { carmichael, coxeter, family, J1, ORDER_36, PSL_3_4, sunday, weyl } from './groups.ts';

export function enumeration(
  name: string,
  presentation: string,
  index: number,
  generators: string[] = [],
  source = 'ACE 3.001',
): Workload {
  return { name, operation: 'cosets', input: { presentation, subgroup: { generators } }, expected: { index }, source };
}

const J2 = '<a,b | a^2, b^3, (a*b)^7, [a,b]^12, (a*b*a*b*a*b^-1*a*b*a*b^-1*a*b^-1*a*b*a*b*a*b^-1*a*b^-1*a*b*a*b^-1)^3>';
const M22 = '<a,b | a^2, b^4, (a*b)^11, (a*b^2)^5, [a,b*a*b]^3, (a*b*a*b*a*b^-1)^5>';
const S10 = '<a,b | a^2, b^10, (a*b)^9, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [a,b^4]^2, [a,b^5]^2>';
const TWO_GROUP = 'a*b^-1*c^-1*b*a*c, b*a^-1*c^-1*b*a*a*c*a^-1, a*c*c*a^-1*a^-1*b^-1*a*b';
const TWO_GROUP_TIMES_6 = `<a,b,c,x,y | ${TWO_GROUP}, x^2, y^3, [a,x], [b,x], [c,x], [a,y], [b,y], [c,y], [x,y]>`;
const COLLAPSE = '<a,b | a*a, b*b*b*b*b*b, a*b*a*b*a*b*a*b*b*b*b*a*b*a*b*a*b*b*b*b*b*a*b*a*b*a^-1*b*b*b*b*b>';
const ORDER_551040 =
  '<a,b,c,d,e | a^4, b^2, c^2, d^2, e^2, a*b*c*d, e*d*e*a^-1*d*a, e*a^-1*b*c*b*a*e*b*a^-1*c*a*b, e*c*a*c*e*a^-1*b*a^-1*b*a, (b*c)^5>';
const HS = `<a,b | a^2, b^5, (a*b)^11, (a*b^2)^10, [a,b]^5, [a,b^2]^6, [a,b*a*b]^3,
  a*b*a*b*a*b^2*a*b^-1*a*b^-2*a*b^-1*a*b^2*a*b*a*b*(a*b^-2)^4,
  a*b*(a*b^2*(a*b^-2)^2)^2*a*b^2*a*b*a*b^2*(a*b^-1*a*b^2)^2,
  a*b*a*b*(a*b^2)^2*a*b*(a*b^-1)^2*a*b*(a*b^2)^2*a*b*a*b*a*b^-2*a*b^-1*a*b^-2>`;
const M23 = `<a,b,c,d,e,f | a^2, b^2, c^2, d^2, e^2, f^2, (a*b)^3, (a*c)^2, (a*d)^2, (a*e)^4, (a*f)^2, (b*c)^5, (b*d)^2,
  (b*e)^2, (b*f)^2, (c*d)^3, (c*e)^3, (c*f)^4, (d*e)^2, (d*f)^3, (e*f)^6, a = (c*f)^2, b = (e*f)^3, (e*a*b)^3, (b*c*e)^5,
  (a*e*c*d)^4, (b*c*e*f)^4>`;
const UNITRIANGULAR = '<a,b,c | a^11, b^11, c^11, [a,c], [a,b,a], [a,b,b], [b,c,b], [b,c,c], [[a,b],[b,c]]>';
const EXTRASPECIAL = '<a,b,c,d | a^29, b^29, c^29, d^29, [a,c], [a,d], [b,c], [b,d], [a,b] = [c,d], [a,b,a], [a,b,b]>';
const WREATH = `<a,b | a^3, b^13, ${[1, 2, 3, 4, 5, 6].map((k) => `[a,a^(b^${k})]`)}>`;
const A11 = `<a,b | a^3, b^9, (a*b)^11, ${[1, 2, 3, 4].map((k) => `(a*a^(b^${k}))^2`)}>`;
const TAIL = { '3,4': 3, '4,5': 3, '5,6': 3, '6,7': 3, '7,8': 3 };
const BY_ORDERS = 'the orders of the group and the subgroup';

/** Over the trivial subgroup. */
export const cosets: Suite = {
  name: 'cosets',
  peer: ace,
  target: { mean: 1, worst: 1.5 },
  workloads: [
    enumeration('2^17', `<a,b,c | ${TWO_GROUP}>`, 131072),
    enumeration('weyl-e7', weyl(7), 2903040),
    enumeration('j1', J1, 175560),
    enumeration('j2', J2, 604800),
    enumeration('m22', M22, 443520),
    enumeration('order-36', ORDER_36, 36),
    enumeration('fibonacci-2-7', family('fibonacci', 2, 7), 29),
  ],
};

/** Over other subgroups, and with long relators. */
export const subgroupCosets: Suite = {
  name: 'cosets-of-subgroups',
  peer: ace,
  target: { mean: 0.5, worst: 1.2 },
  workloads: [
    enumeration('s10-over-10', S10, 362_880, ['b']),
    enumeration('weyl-b8-over-4', coxeter(8, { '1,2': 4, '2,3': 3, ...TAIL }), 2_580_480, ['s1', 's3']),
    enumeration('weyl-e8-over-a5', weyl(8), 967_680, ['s1', 's3', 's4', 's5', 's6']),
    enumeration('psl-2-101', sunday(101), 515_100),
    enumeration('collapse', COLLAPSE, 157_464, ['b']),
    enumeration('j2-over-3', J2, 201_600, ['b']),
    enumeration('551040-over-2', ORDER_551040, 275_520, ['b']),
    enumeration('2^18x3-over-8', TWO_GROUP_TIMES_6, 98_304, ['b*c']),
    enumeration('m22-over-11', M22, 40_320, ['a*b']),
    enumeration('mennicke-4-4-4', '<x,y,z | x^y = x^4, y^z = y^4, z^x = z^4>', 11_907, ['x']),
    enumeration('a10-over-5', carmichael(10), 362_880, ['x1*x2*x3*x4*x5*x6*x7*x8']),
    enumeration('hs-over-3840', HS, 11_550, ['b', 'b^(a*b*a)']),
    enumeration('m23-over-60', M23, 170_016, ['a', 'b', 'c']),
    enumeration('macdonald-3-9', '<a,b | a^[a,b] = a^3, b^[b,a] = b^9>', 32, ['a']),
    enumeration('3-wreath-13', WREATH, 3 ** 13, ['b'], BY_ORDERS),
    enumeration('heisenberg-lattice', '<a,b,c | [a,b] = c, [a,c], [b,c]>', 42 ** 4, ['a^42', 'b^42']),
  ],
  heldOut: [
    enumeration('mennicke-3-4-5', '<x,y,z | x^y = x^3, y^z = y^4, z^x = z^5>', 624, ['y']),
    enumeration(
      'cubic-toroid',
      coxeter(4, { '1,2': 4, '2,3': 3, '3,4': 4 }).replace('>', ', (s1*s2*s3*s4*s3*s2)^32>'),
      786_432,
      ['s1*s4'],
    ),
    enumeration('triangular-toroid', '<a,b | a^3, b^3, (a*b)^3, (a*b^-1)^600>', 360_000, ['a']),
    enumeration('psl-3-4-over-2', PSL_3_4, 10_080, ['a']),
    enumeration('unitriangular-4-11', UNITRIANGULAR, 161_051, ['a*c']),
    enumeration('psl-2-89-over-2', sunday(89), (89 ** 3 - 89) / 4, ['b'], BY_ORDERS),
    enumeration('macdonald-4-4', '<a,b | a^[a,b] = a^4, b^[b,a] = b^4>', 243, ['[a,b]']),
    enumeration('extraspecial-29', EXTRASPECIAL, 29 ** 4, ['a*c*b'], BY_ORDERS),
    enumeration('a11-over-11', A11, 1_814_400, ['a*b'], BY_ORDERS),
  ],
};
