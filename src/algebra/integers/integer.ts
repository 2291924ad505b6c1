/**
 * Exact integers that are cheap while they are small. A value is a `number` exactly when it is a safe
 * integer and is never -0, so `===` and `<` compare any two of them.
 */
export type Integer = number | bigint;

const MAX = Number.MAX_SAFE_INTEGER;
const BIG_MAX = BigInt(MAX);
const BIG_MIN = -BIG_MAX;

export function fromBigInt(value: bigint): Integer {
  return value <= BIG_MAX && value >= BIG_MIN ? Number(value) : value;
}

export function parseInteger(digits: string): Integer {
  return digits.length <= 15 ? Number(digits) : fromBigInt(BigInt(digits));
}

// Rounding is monotone, so a sum or product of doubles that lands in the safe range is exact.
export function add(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (sum <= MAX && sum >= -MAX) return sum;
  }
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function negate(a: Integer): Integer {
  return typeof a === 'number' ? 0 - a : -a;
}

export function subtract(a: Integer, b: Integer): Integer {
  return add(a, negate(b));
}

export function multiply(a: Integer, b: Integer): Integer {
  return a === 0 || b === 0 ? 0 : addProduct(0, a, b);
}

/** c + a·b */
export function addProduct(c: Integer, a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number') {
    const product = a * b;
    const sum = c + product;
    if (Math.abs(product) <= MAX && Math.abs(sum) <= MAX) return sum;
  }
  return fromBigInt(BigInt(c) + BigInt(a) * BigInt(b));
}

export function abs(a: Integer): Integer {
  return a < 0 ? negate(a) : a;
}

export function min(a: Integer, b: Integer): Integer {
  return compare(a, b) < 0 ? a : b;
}

export function max(a: Integer, b: Integer): Integer {
  return compare(a, b) > 0 ? a : b;
}

export function compare(a: Integer, b: Integer): number {
  return Number(a > b) - Number(a < b);
}

/** The residue of a in [0, m), for m > 0. */
export function mod(a: Integer, m: Integer): Integer {
  if (typeof a === 'number' && typeof m === 'number') return a >= 0 ? a % m : m - 1 - ((-1 - a) % m);
  const rest = BigInt(a) % BigInt(m);
  return fromBigInt(rest < 0 ? rest + BigInt(m) : rest);
}

/** The residue of a in (-m/2, m/2], for m > 0; a itself for m = 0. */
export function balancedMod(a: Integer, m: Integer): Integer {
  if (m === 0 || (typeof a === 'number' && 2 * Math.abs(a) < m)) return a;
  const rest = mod(a, m);
  const below = subtract(rest, m);
  return rest > negate(below) ? below : rest;
}

/** a/b, where b divides a. */
export function divideExactly(a: Integer, b: Integer): Integer {
  if (a === 0) return 0;
  return typeof a === 'number' && typeof b === 'number' ? a / b : fromBigInt(BigInt(a) / BigInt(b));
}

/** The greatest q with q·m ≤ a, for m > 0. */
export function floorQuotient(a: Integer, m: Integer): Integer {
  return divideExactly(subtract(a, mod(a, m)), m);
}

/** The q for which a - q·b is the balanced residue of a modulo |b|. */
export function nearestQuotient(a: Integer, b: Integer): Integer {
  return divideExactly(subtract(a, balancedMod(a, abs(b))), b);
}

export function raise(base: Integer, exponent: number): Integer {
  return fromBigInt(BigInt(base) ** BigInt(exponent));
}

/** Multiplies by halves, so that many factors cost little more than the last multiplication. */
export function productOf(factors: readonly Integer[]): Integer {
  if (factors.length <= 1) return factors[0] ?? 1;
  const half = factors.length >> 1;
  return multiply(productOf(factors.slice(0, half)), productOf(factors.slice(half)));
}

/** C(n, k + 1) from C(n, k), for any integer n. */
export function nextBinomial(binomial: Integer, n: Integer, k: number): Integer {
  return divideExactly(multiply(binomial, subtract(n, k)), k + 1);
}

/** At least log₂|a|, and less than 4 above it; for a ≠ 0. */
export function bitLength(a: Integer): number {
  return typeof a === 'number' ? Math.log2(Math.abs(a)) + 1e-9 : 4 * abs(a).toString(16).length;
}

/** Roughly the work of one operation on a, in a budget's units. */
export function costOf(a: Integer): number {
  return typeof a === 'number' ? 1 : bitLength(a) >> 2;
}
