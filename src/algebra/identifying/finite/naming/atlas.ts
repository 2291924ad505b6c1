/**
 * Simple groups on two generators: the name, the order, the orders of a and b, and the other relators. These are the
 * presentations of Wilson and others, "ATLAS of Finite Group Representations".
 */
export const ATLAS: readonly (readonly [string, number, readonly [number, number], string])[] = [
  ['PSL(2,8)', 504, [2, 3], '(a*b)^7, ((a*b)^2*a*b^-1*(a*b)^2*(a*b^-1)^2)^2'],
  ['PSL(3,3)', 5616, [2, 3], '(a*b)^13, [a,b]^4, ((a*b)^4*a*b^-1)^2*(a*b)^2*(a*b^-1)^2*a*b*(a*b^-1)^2*(a*b)^2*a*b^-1'],
  ['PSU(3,3)', 6048, [2, 6], '(a*b)^7, [a,(a*b^2)^3], b^3*[b^2,a*b^3*a]^2'],
  ['M11', 7920, [2, 4], '(a*b)^11, (a*b^2)^6, (a*b)^2*a*b^-1*a*b*a*b^2*a*b^-1*a*b*(a*b^-1)^2'],
  ['PSL(3,4)', 20_160, [2, 4], '(a*b)^7, (a*b^2)^5, (a*b*a*b^2)^7, ((a*b)^2*a*b^2*a*b^-1)^5'],
  ['PSU(4,2)', 25_920, [2, 5], '(a*b)^9, [a,b]^3, [a,b*a*b]^2'],
  ['Sz(8)', 29_120, [2, 4], '(a*b)^5, (a*b^2)^7, [a,b]^13, (a*b*a*b^-1*a*b^2)^7'],
  ['M12', 95_040, [2, 3], '(a*b)^11, [a,b]^6, ((a*b)^2*a*b^-1)^6'],
  ['J1', 175_560, [2, 3], '(a*b)^7, (a*b*(a*b*a*b^-1)^3)^5, (a*b*(a*b*a*b^-1)^6*a*b*a*b*(a*b^-1)^2)^2'],
  ['M22', 443_520, [2, 4], '(a*b)^11, (a*b^2)^5, [a,b*a*b]^3, (a*b*a*b*a*b^-1)^5'],
  ['J2', 604_800, [2, 3], '(a*b)^7, [a,b]^12, ((a*b)^2*a*b^-1*a*b*(a*b^-1)^2*(a*b)^2*(a*b^-1)^2*a*b*a*b^-1)^3'],
];
