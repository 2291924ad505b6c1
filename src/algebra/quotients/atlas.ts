interface Entry {
  readonly order: number;
  /** Of the generators a and b. */
  readonly orders: readonly number[];
  readonly relators: readonly string[];
}

/** Simple groups by name, as presented in Wilson and others, "ATLAS of Finite Group Representations". */
export const ATLAS: Readonly<Record<string, Entry>> = {
  'PSL(2,8)': entry(504, 2, 3, '(a*b)^7, ((a*b)^2*a*b^-1*(a*b)^2*(a*b^-1)^2)^2'),
  'PSL(3,3)': entry(
    5616,
    2,
    3,
    '(a*b)^13, [a,b]^4, ((a*b)^4*a*b^-1)^2*(a*b)^2*(a*b^-1)^2*a*b*(a*b^-1)^2*(a*b)^2*a*b^-1',
  ),
  'PSU(3,3)': entry(6048, 2, 6, '(a*b)^7, [a,(a*b^2)^3], b^3*[b^2,a*b^3*a]^2'),
  M11: entry(7920, 2, 4, '(a*b)^11, (a*b^2)^6, (a*b)^2*a*b^-1*a*b*a*b^2*a*b^-1*a*b*(a*b^-1)^2'),
  'PSL(3,4)': entry(20_160, 2, 4, '(a*b)^7, (a*b^2)^5, (a*b*a*b^2)^7, ((a*b)^2*a*b^2*a*b^-1)^5'),
  'PSU(4,2)': entry(25_920, 2, 5, '(a*b)^9, [a,b]^3, [a,b*a*b]^2'),
  'Sz(8)': entry(29_120, 2, 4, '(a*b)^5, (a*b^2)^7, [a,b]^13, (a*b*a*b^-1*a*b^2)^7'),
  M12: entry(95_040, 2, 3, '(a*b)^11, [a,b]^6, ((a*b)^2*a*b^-1)^6'),
  J1: entry(175_560, 2, 3, '(a*b)^7, (a*b*(a*b*a*b^-1)^3)^5, (a*b*(a*b*a*b^-1)^6*a*b*a*b*(a*b^-1)^2)^2'),
  M22: entry(443_520, 2, 4, '(a*b)^11, (a*b^2)^5, [a,b*a*b]^3, (a*b*a*b*a*b^-1)^5'),
  J2: entry(604_800, 2, 3, '(a*b)^7, [a,b]^12, ((a*b)^2*a*b^-1*a*b*(a*b^-1)^2*(a*b)^2*(a*b^-1)^2*a*b*a*b^-1)^3'),
};

function entry(order: number, a: number, b: number, others: string): Entry {
  return { order, orders: [a, b], relators: [`a^${a}`, `b^${b}`, ...others.split(', ')] };
}
