import type { Budget } from '../budget.ts';
import { factorize } from '../integers/factorize.ts';
import { gcd } from '../integers/gcd.ts';
import { fromBigInt, type Integer } from '../integers/integer.ts';

export interface CompositionFactor {
  /** In GAP's spelling: C2, A5, PSL(2,13), M11. */
  readonly name: string;
  readonly order: Integer;
}

export interface SimpleCandidate extends CompositionFactor {
  /** Where another simple group has the same order: the size of a conjugacy class that only this one has. */
  readonly tellingClass?: number;
}

/**
 * The simple groups of an order, by the classification. There is at most one, but for A8 and PSL(3,4), and for O(2n+1,q)
 * and PSp(2n,q) with n > 2 and q odd (Kimmerle, Lyons, Sandling and Teague, "Composition factors from the group ring and
 * Artin's theorem on orders of simple groups").
 */
export function simpleGroupsOfOrder(order: Integer, budget: Budget): SimpleCandidate[] {
  const n = BigInt(order);
  const factors = factorize(n, budget);
  if (factors.length === 1 && factors[0][1] === 1) return [cyclicFactor(order)];
  if (factors.length < 3 || n % 4n !== 0n) return [];
  if (order === 20_160) {
    return [
      { name: 'A8', order, tellingClass: 105 },
      { name: 'PSL(3,4)', order, tellingClass: 315 },
    ];
  }
  let [degree, alternating] = [5n, 60n];
  while (alternating < n) alternating *= ++degree;
  if (alternating === n) return [{ name: `A${degree}`, order }];
  const sporadic = SPORADIC.find(([, size]) => size === n);
  if (sporadic) return [{ name: sporadic[0], order }];

  // Where two families meet, as in PSL(3,2) = PSL(2,7) and O(5,3) = PSU(4,2), the first gives the name.
  for (const family of FAMILIES) {
    for (const [p, exponent] of factors) {
      for (let f = 1; f <= exponent; f++) {
        if (exponent % f !== 0) continue;
        budget.spend(200 * exponent);
        const found = family(p ** BigInt(f), exponent / f, p, f);
        if (found?.size === n) return found.groups.map((group) => ({ ...group, order: fromBigInt(n) }));
      }
    }
  }
  return [];
}

export function cyclicFactor(prime: Integer): CompositionFactor {
  return { name: `C${prime}`, order: prime };
}

/** The member of a family over the field of q = p^f elements whose Sylow p-subgroup has order q^roots. */
type Family = (
  q: bigint,
  roots: number,
  p: bigint,
  f: number,
) => { size: bigint; groups: Omit<SimpleCandidate, 'order'>[] } | undefined;

/** q^roots·∏(q^d - 1) over the centre, where a negative d stands for q^|d| + 1. */
function lieType(name: string, q: bigint, roots: number, degrees: readonly number[], centre: Integer) {
  const size = degrees.reduce((all, d) => all * (q ** BigInt(Math.abs(d)) - (d > 0 ? 1n : -1n)), q ** BigInt(roots));
  return { size: size / BigInt(centre), groups: [{ name }] };
}

const common = (a: number, b: bigint) => gcd(a, fromBigInt(b));
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const evenUpTo = (n: number) => range(1, n).map((i) => 2 * i);
/** The n with n(n - 1) = product, or 0. */
const pronicRoot = (product: number) => {
  const n = Math.ceil(Math.sqrt(product));
  return n * (n - 1) === product ? n : 0;
};

const linear: Family = (q, roots) => {
  const n = pronicRoot(2 * roots);
  return n >= 2 ? lieType(`PSL(${n},${q})`, q, roots, range(2, n), common(n, q - 1n)) : undefined;
};

const unitary: Family = (q, roots) => {
  const n = pronicRoot(2 * roots);
  const degrees = range(2, n).map((d) => (d % 2 === 0 ? d : -d));
  return n >= 3 ? lieType(`PSU(${n},${q})`, q, roots, degrees, common(n, q + 1n)) : undefined;
};

/** The telling classes are those of the transvections, and of the negatives of reflections. */
const symplectic: Family = (q, roots, p) => {
  const n = Math.sqrt(roots);
  if (!Number.isInteger(n) || n < 2 || (n === 2 && q === 2n)) return undefined;
  const found = lieType(`O(${2 * n + 1},${q})`, q, roots, evenUpTo(n), common(2, q - 1n));
  if (n === 2 || p === 2n) return found;
  const power = q ** BigInt(n);
  const groups = [
    { name: found.groups[0].name, tellingClass: Number((power * (power + (power % 4n === 1n ? 1n : -1n))) / 2n) },
    { name: `PSp(${2 * n},${q})`, tellingClass: Number((power * power - 1n) / 2n) },
  ];
  return { size: found.size, groups };
};

const orthogonal =
  (sign: 1 | -1): Family =>
  (q, roots) => {
    const n = pronicRoot(roots);
    const name = `O${sign > 0 ? '+' : '-'}(${2 * n},${q})`;
    if (n < 4) return undefined;
    return lieType(name, q, roots, [...evenUpTo(n - 1), sign * n], common(4, q ** BigInt(n) - BigInt(sign)));
  };

const exceptional =
  (name: string, count: number, degrees: number[], centreOf: (q: bigint) => Integer = () => 1): Family =>
  (q, roots) =>
    roots === count && `${name}${q}` !== 'G(2,2' ? lieType(`${name}${q})`, q, roots, degrees, centreOf(q)) : undefined;

/** Over fields of p, p³, p⁵, … elements, of which the first gives no simple group. */
const twisted =
  (name: string, prime: bigint, count: number, degrees: number[]): Family =>
  (q, roots, p, f) =>
    p === prime && f % 2 === 1 && f > 1 ? exceptional(name, count, degrees)(q, roots, p, f) : undefined;

const FAMILIES: readonly Family[] = [
  linear,
  symplectic,
  unitary,
  orthogonal(1),
  orthogonal(-1),
  exceptional('G(2,', 6, [2, 6]),
  exceptional('F(4,', 24, [2, 6, 8, 12]),
  exceptional('E(6,', 36, [2, 5, 6, 8, 9, 12], (q) => common(3, q - 1n)),
  exceptional('E(7,', 63, [2, 6, 8, 10, 12, 14, 18], (q) => common(2, q - 1n)),
  exceptional('E(8,', 120, [2, 8, 12, 14, 18, 20, 24, 30]),
  exceptional('2E(6,', 36, [2, -5, 6, 8, -9, 12], (q) => common(3, q + 1n)),
  // q⁸ + q⁴ + 1 is (q¹² - 1)/(q⁴ - 1).
  exceptional('3D(4,', 12, [2, 6, 12], (q) => q ** 4n - 1n),
  twisted('Sz(', 2n, 2, [1, -2]),
  twisted('Ree(', 3n, 3, [1, -3]),
  twisted('Ree(', 2n, 12, [1, -3, 4, -6]),
];

/** With the Tits group. */
const SPORADIC: readonly (readonly [string, bigint])[] = [
  ['M11', 7920n],
  ['M12', 95040n],
  ['J1', 175560n],
  ['M22', 443520n],
  ['J2', 604800n],
  ['M23', 10200960n],
  ["2F(4,2)'", 17971200n],
  ['HS', 44352000n],
  ['J3', 50232960n],
  ['M24', 244823040n],
  ['McL', 898128000n],
  ['He', 4030387200n],
  ['Ru', 145926144000n],
  ['Suz', 448345497600n],
  ['ON', 460815505920n],
  ['Co3', 495766656000n],
  ['Co2', 42305421312000n],
  ['Fi22', 64561751654400n],
  ['HN', 273030912000000n],
  ['Ly', 51765179004000000n],
  ['Th', 90745943887872000n],
  ['Fi23', 4089470473293004800n],
  ['Co1', 4157776806543360000n],
  ['J4', 86775571046077562880n],
  ["Fi24'", 1255205709190661721292800n],
  ['B', 4154781481226426191177580544000000n],
  ['M', 808017424794512875886459904961710757005754368000000000n],
];
