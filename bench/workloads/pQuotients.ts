import { pq } from '../peers/pq.ts';
import type { Suite, Workload } from '../workload.ts';

/** The class that is asked for is the number of `ranks`, unless the series is to be followed to its end. */
function quotient(name: string, presentation: string, prime: number, ranks: number[], more = {}): Workload {
  const input = { presentation, prime, class: ranks.length, words: [], ...more };
  return { name, operation: 'pQuotient', input, expected: { ranks }, source: 'pq 1.9' };
}

/**
 * Each class is one at which pq takes 0.3 s or more. `burnside-4-4`, `exponent-8`, `at-2`, `at-7`, `at-11`, `thin-at-5`,
 * `exponent-9-on-3-3` and `nottingham` are presentations from pq's own examples.
 */
export const pQuotients: Suite = {
  name: 'p-quotients',
  peer: pq,
  target: { mean: 0.5, worst: 1.5 },
  workloads: [
    quotient('burnside-4-4', '<a,b,c,d | >', 2, [4, 10, 20, 55, 99, 84, 80, 40, 20, 10], { exponent: 4, class: null }),
    quotient('exponent-7', '<a,b | >', 7, [2, 1, 2, 3, 6, 9, 12, 23, 36, 61, 94, 159], { exponent: 7 }),
    quotient('four-four', '<a,b | a^4, b^4>', 2, [2, 3, 3, 4, 7, 9, 17, 24, 43, 66, 117, 187, 329, 544]),
    quotient('exponent-8', '<a,b | >', 2, [2, 3, 5, 5, 9, 11, 18, 30, 56, 99, 177], { exponent: 8 }),
    quotient('exponent-9', '<a,b | >', 3, [2, 3, 3, 3, 6, 9, 18, 30, 56, 98, 176, 320], { exponent: 9 }),
    quotient('exponent-5-on-4', '<a,b,c,d | >', 5, [4, 6, 20, 60, 152, 460, 1220], { exponent: 5 }),
    quotient('triangle-5', '<a,b | a^5, b^5, (a*b)^5>', 5, [2, 1, 2, 3, 5, 7, 14, 21, 37, 61, 110, 182, 325, 559]),
    quotient('surface', '<a,b,c,d | [a,b]*[c,d]>', 2, [4, 9, 25, 70, 214, 654, 2094, 6774]),
    quotient(
      'at-11',
      '<a,b,c | [b,a,a,b,c]^11, [a,b,b,a,b,c]^11, (a*b)^11>',
      11,
      [3, 5, 11, 23, 56, 130, 335, 851, 2255],
    ),
    quotient('thin-at-5', '<a,b,c | a^25*c, [a,b]*c^-4, [a,c]^25>', 5, new Array<number>(48).fill(2)),
    quotient('three-nine', '<a,b | a^3, b^9>', 3, [2, 2, 2, 3, 6, 7, 14, 19, 34, 51, 90, 141, 246, 401, 692]),
    quotient('at-131', '<a,b | a^131, [b,a,b,b]>', 131, [2, 2, 3, 3, 5, 6, 11, 16, 27, 43]),
    quotient(
      'long-relator',
      '<a,b,c | a^2*b*c^-1*a*b^2*c*a^-1*b*c^2*a*b^-1*c*a^2*b*c^-2*a^-1*b^-1*c*a*b*c*a^-2*b^3*c^-1*a*b^-1*c>',
      3,
      [2, 3, 5, 8, 14, 23, 41, 71, 127, 226, 412, 747, 1377],
    ),
    quotient(
      'wreath',
      '<a,b | a^2, [a,a^b], [a,a^(b^2)], [a,a^(b^3)]>',
      2,
      [2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 4, 4, 6, 6, 8, 9, 13, 14, 19, 22, 30, 35, 47, 56, 75, 91, 120, 148],
    ),
  ],
  heldOut: [
    quotient(
      'at-7',
      '<a,b | [b,a,a,b,b]^49, (a*b*b*a*b*a)^49, b^7>',
      7,
      [2, 2, 2, 3, 6, 9, 18, 30, 56, 98, 184, 328, 616],
    ),
    quotient('exponent-9-on-3-3', '<a,b | a^3, b^3>', 3, [2, 1, 2, 2, 2, 2, 4, 5, 8, 10, 14, 21, 30, 42, 62, 91, 124], {
      exponent: 9,
    }),
    quotient(
      'nottingham',
      '<a,b | a^5, b^5, [b,a,b]>',
      5,
      [2, 1, 1, 1, 2, 1, 2, 2, 3, 4, 6, 7, 11, 14, 20, 25, 37, 48, 69, 93, 132, 180],
    ),
    quotient(
      'at-2',
      '<a,b | [b,a,a], (a*b*a)^4>',
      2,
      [2, 3, 3, 3, 4, 4, 5, 5, 7, 7, 9, 9, 13, 13, 18, 18, 26, 26, 37, 37, 55, 55],
    ),
    quotient('free-at-3', '<a,b | >', 3, [2, 3, 5, 8, 14, 23, 41, 71, 127, 226, 412, 747, 1377]),
    quotient('exponent-4-on-5', '<a,b,c,d,e | >', 2, [5, 15, 40, 135, 319, 419, 521], { exponent: 4 }),
    quotient('exponent-7-on-3', '<a,b,c | >', 7, [3, 3, 8, 18, 48, 116, 279, 726], { exponent: 7 }),
    quotient('genus-3', '<a,b,c,d,e,f | [a,b]*[c,d]*[e,f]>', 3, [6, 20, 84, 364, 1708, 8204]),
    quotient('borromean-at-257', '<a,b,c | [a,[b^-1,c]], [b,[c^-1,a]]>', 257, [3, 6, 12, 24, 54, 119]),
    quotient('metacyclic-at-3', '<a,b | a^b*a^-10>', 3, new Array<number>(63).fill(2)),
    quotient(
      'two-bridge',
      '<a,b | [a, b*a*b*a^-1*b^-1*a^-1*b*a*b*a*b^-1*a^-1*b^-1*a*b*a*b*a^-1*b^-1*a^-1*b*a*b]>',
      2,
      [2, 3, 5, 7, 11, 16, 27, 42, 72, 118, 207],
    ),
    quotient('two-conjugations', '<a,b,c | a^b*a^-4, b^c*b^-7>', 3, [3, 4, 6, 9, 15, 24, 42, 72, 128, 227, 413, 748]),
  ],
};
