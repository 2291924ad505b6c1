import { autgroup, withPairedLetters } from '../peers/kbmag.ts';
import type { Suite, Workload } from '../workload.ts';
import { coxeter, family, weyl } from './groups.ts';

function structure(name: string, presentation: string, source: string, size: number | null = null): Workload {
  return { name, operation: 'automaticStructure', input: withPairedLetters(presentation), expected: { size }, source };
}

const linear = (...orders: number[]) =>
  coxeter(orders.length + 1, Object.fromEntries(orders.map((order, i) => [`${i + 1},${i + 2}`, order])));

export const automatic: Suite = {
  name: 'automatic',
  peer: autgroup,
  target: { mean: 0.33, worst: 1 },
  workloads: [
    structure('fibonacci-2-8', family('fibonacci', 2, 8), 'Helling, Kim and Mennicke'),
    structure('fibonacci-2-10', family('fibonacci', 2, 10), 'Helling, Kim and Mennicke'),
    structure('weeks', '<a,b | a^2*b^2*a^2*b^-1*a*b^-1, a^2*b^2*a^-1*b*a^-1*b^2>', 'a closed hyperbolic 3-manifold'),
    structure('figure-eight', '<a,b | a^3*b*a^-1*b^-2*a^-1*b>', 'a knot group'),
    structure('knot-5-2', '<a,b | a*(b*a*b^-1*a^-1*b*a) = (b*a*b^-1*a^-1*b*a)*b>', 'the two-bridge knot 7/3'),
    structure('whitehead-link', '<a,b | [a, b*a*b^-1*a^-1*b^-1*a*b]>', 'the two-bridge link 8/3'),
    structure('coxeter-5-3-5', linear(5, 3, 5), 'a Lannér diagram'),
    structure('coxeter-5-3-3-3', linear(5, 3, 3, 3), 'a Lannér diagram'),
    structure('coxeter-5-3-3-5', linear(5, 3, 3, 5), 'a Lannér diagram'),
  ],
  heldOut: [
    structure('fibonacci-2-12', family('fibonacci', 2, 12), 'Helling, Kim and Mennicke'),
    structure('fibonacci-2-14', family('fibonacci', 2, 14), 'Helling, Kim and Mennicke'),
    structure('coxeter-3-5-3', linear(3, 5, 3), 'a Lannér diagram'),
    structure('coxeter-5-3-3-4', linear(5, 3, 3, 4), 'a Lannér diagram'),
    structure('coxeter-cycle-4', coxeter(5, { '1,2': 3, '2,3': 3, '3,4': 4, '4,5': 3, '1,5': 3 }), 'a Lannér diagram'),
    structure('affine-f4', linear(3, 3, 4, 3), 'an affine diagram'),
    structure('weyl-e7', weyl(7), 'the order of the Weyl group', 2_903_040),
    structure('borromean-rings', '<a,b,c | [a,[b,c^-1]], [b,[c,a^-1]]>', 'its abelianisation is infinite'),
  ],
};
