import { kbprog, withPairedLetters } from '../peers/kbmag.ts';
import type { Suite, Workload } from '../workload.ts';
import { coxeter, family, PSL_3_4, sunday } from './groups.ts';

function completion(name: string, presentation: string, size: number | bigint | null, source: string): Workload {
  return { name, operation: 'rewritingSystem', input: withPairedLetters(presentation), expected: { size }, source };
}

const psl2 = (p: number) => completion(`psl-2-${p}`, sunday(p), (p ** 3 - p) / 2, 'Sunday');

const sl2 = (p: number) =>
  completion(
    `sl-2-${p}`,
    `<a,b | a^2 = (a*b)^3, (a*b^4*a*b^${(p + 1) / 2})^2*b^${p}*a^${2 * Math.floor(p / 3)}>`,
    p ** 3 - p,
    'Campbell and Robertson',
  );

const factorial = (n: bigint): bigint => (n === 0n ? 1n : n * factorial(n - 1n));
/** The edges of the diagram Dₙ: a path from 2 to n, with 1 joined to 3. */
const forked = (n: number) =>
  Object.fromEntries([['1,3', 3], ...Array.from({ length: n - 2 }, (_, i) => [`${i + 2},${i + 3}`, 3])]);

const AFFINE_E7 = coxeter(8, { '1,3': 3, '2,4': 3, '3,4': 3, '4,5': 3, '5,6': 3, '6,7': 3, '1,8': 3 });
const AFFINE_B9 = coxeter(10, { ...forked(9), '1,2': 4, '1,3': 2, '8,10': 3 });
const WREATH = '<a,b | a^3, b^8, [a,a^b], [a,a^(b^2)], [a,a^(b^3)], [a,a^(b^4)]>';
const S8 = '<a,b | a^2, b^8, (a*b)^7, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [a,b^4]^2>';
const SZ8 = '<a,b | a^2, b^4, (a*b)^5, (a*b^2)^7, [a,b]^13, (a*b*a*b^-1*a*b^2)^7>';

export const rewriting: Suite = {
  name: 'rewriting',
  peer: kbprog,
  target: { mean: 0.5, worst: 1.5 },
  workloads: [
    completion('m12', '<a,b | a^2, b^3, (a*b)^11, [a,b]^6, (a*b*a*b*a*b^-1)^6>', 95_040, 'the Atlas'),
    completion('psl-3-4', PSL_3_4, 20_160, 'the Atlas'),
    psl2(43),
    completion('affine-e7', AFFINE_E7, null, 'an affine diagram'),
    completion('s8', S8, 40_320, 'Moore'),
    completion('sz8', SZ8, 29_120, 'the Atlas'),
    psl2(53),
    completion('3-7-16', '<a,b,c | a^2, b^2, c^2, (a*b)^2, (a*c)^3, (b*c)^7, (a*b*c)^16>', 21_504, 'Coxeter'),
    completion('mennicke-3-3-3', '<a,b,c | a^b = a^3, b^c = b^3, c^a = c^3>', 2048, 'Mennicke'),
    psl2(41),
    sl2(13),
    sl2(17),
    completion('mennicke-2-3-5', '<a,b,c | a^b = a^2, b^c = b^3, c^a = c^5>', 960, 'GAP 4.12'),
  ],
  heldOut: [
    psl2(47),
    completion('u4-2', '<a,b | a^2, b^5, (a*b)^9, [a,b]^3, [a,b*a*b]^2>', 25_920, 'the Atlas'),
    completion('carmichael-a8', family('alternating', 8), 20_160, 'Carmichael'),
    completion('heisenberg-37', '<a,b | a^37, b^37, [a,b,a], [a,b,b]>', 37 ** 3, 'its unitriangular matrices'),
    completion('3-3-3-100', '<a,b | a^3, b^3, (a*b)^3, (a*b^-1)^100>', 30_000, 'Coxeter'),
    completion('s35', family('symmetric', 35), factorial(35n), 'Moore'),
    completion('weyl-d24', coxeter(24, forked(24)), 2n ** 23n * factorial(24n), 'the order of the Weyl group'),
    completion('affine-d9', coxeter(10, { ...forked(9), '8,10': 3 }), null, 'an affine diagram'),
    completion('affine-b9', AFFINE_B9, null, 'an affine diagram'),
    completion('4-4-2-130', '<a,b | a^4, b^4, (a*b)^2, (a*b^-1)^130>', 4 * 130 ** 2, 'Coxeter'),
    completion('c3-wr-c8', WREATH, 8 * 3 ** 8, 'the order of a wreath product'),
  ],
};
