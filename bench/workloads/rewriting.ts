import { kbprog, withPairedLetters } from '../peers/kbmag.ts';
import type { Suite, Workload } from '../workload.ts';
import { coxeter } from './groups.ts';

function completion(name: string, presentation: string, size: number | null, source: string): Workload {
  return { name, operation: 'rewritingSystem', input: withPairedLetters(presentation), expected: { size }, source };
}

const psl2 = (p: number) =>
  completion(`psl-2-${p}`, `<a,b | a^${p}, b^2, (a*b)^3, (a^4*b*a^${(p + 1) / 2}*b)^2>`, (p ** 3 - p) / 2, 'Sunday');

const AFFINE_E7 = coxeter(8, { '1,3': 3, '2,4': 3, '3,4': 3, '4,5': 3, '5,6': 3, '6,7': 3, '1,8': 3 });
const PSL_3_4 = '<a,b | a^2, b^4, (a*b)^7, (a*b^2)^5, (a*b*a*b^2)^7, (a*b*a*b*a*b^2*a*b^-1)^5>';
const S8 = '<a,b | a^2, b^8, (a*b)^7, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [a,b^4]^2>';
const SZ8 = '<a,b | a^2, b^4, (a*b)^5, (a*b^2)^7, [a,b]^13, (a*b*a*b^-1*a*b^2)^7>';

export const rewriting: Suite = {
  name: 'rewriting',
  peer: kbprog,
  target: { mean: 0.5, worst: 1.5 },
  workloads: [
    // Completion was tuned on these.
    completion('m12', '<a,b | a^2, b^3, (a*b)^11, [a,b]^6, (a*b*a*b*a*b^-1)^6>', 95_040, 'the Atlas'),
    completion('psl-3-4', PSL_3_4, 20_160, 'the Atlas'),
    psl2(43),
    completion('affine-e7', AFFINE_E7, null, 'an affine diagram'),
    completion('s8', S8, 40_320, 'Moore'),
    // And not on these.
    completion('sz8', SZ8, 29_120, 'the Atlas'),
    psl2(53),
    completion('3-7-16', '<a,b,c | a^2, b^2, c^2, (a*b)^2, (a*c)^3, (b*c)^7, (a*b*c)^16>', 21_504, 'Coxeter'),
    completion('mennicke-3-3-3', '<a,b,c | a^b = a^3, b^c = b^3, c^a = c^3>', 2048, 'Mennicke'),
    psl2(41),
  ],
};
