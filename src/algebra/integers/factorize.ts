/** Factorisation into proven primes. */
import type { Budget } from '../budget.ts';
import { gcd } from './gcd.ts';
import { bitLength, costOf, fromBigInt, type Integer } from './integer.ts';

const TRIAL_BOUND = 100_000n;
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** The least composite that is a strong probable prime to all of BASES (Sorenson and Webster). */
const FIRST_PSEUDOPRIME = 3_317_044_064_679_887_385_961_981n;

/** The primes that divide a positive integer, increasing, with their exponents. */
export function factorize(n: bigint, budget: Budget): [bigint, number][] {
  return [...primePowers(n, budget)].sort(([p], [q]) => (p < q ? -1 : 1));
}

/** Those primes alone. */
export function primeDivisors(n: Integer, budget: Budget): Integer[] {
  return factorize(BigInt(n), budget).map(([prime]) => fromBigInt(prime));
}

/** The same primes, each as often as it divides. */
export function primeFactors(n: Integer, budget: Budget): Integer[] {
  return factorize(BigInt(n), budget).flatMap(([p, exponent]) => new Array<Integer>(exponent).fill(fromBigInt(p)));
}

/** The easier primes come first, so that a caller who has enough can stop. */
function* primePowers(n: bigint, budget: Budget): Generator<[bigint, number]> {
  let rest = n;
  const takeOut = (p: bigint): [bigint, number] => {
    let exponent = 0;
    for (; rest % p === 0n; exponent++) {
      budget.spend(costOf(rest));
      rest /= p;
    }
    return [p, exponent];
  };
  for (let p = 2n; p < TRIAL_BOUND && p <= rest; p += p === 2n ? 1n : 2n) {
    if (rest % p === 0n) yield takeOut(p);
    if (p % 128n === 1n) budget.spend(64 * costOf(rest));
  }
  while (rest > 1n) {
    let factor = rest;
    while (!isPrime(factor, budget)) {
      const digits = String(factor).length;
      budget.describe(() => ({ message: `Factorising a number of ${digits} digits` }));
      const divisor = perfectRoot(factor, budget) ?? rho(factor, budget);
      factor = divisor * divisor < factor ? divisor : factor / divisor;
    }
    yield takeOut(factor);
  }
}

/** For n without small factors. */
function isPrime(n: bigint, budget: Budget): boolean {
  if (!BASES.every((base) => isStrongProbablePrime(n, base, budget))) return false;
  if (n < FIRST_PSEUDOPRIME) return true;

  // Pocklington: every prime factor of n is 1 modulo the part of n - 1 for whose primes a witness is found.
  let part = 1n;
  for (const [q, exponent] of primePowers(n - 1n, budget)) {
    for (let base = 2n; ; base++) {
      if (!isStrongProbablePrime(n, base, budget)) return false;
      if (gcd(fromBigInt(powerModulo(base, (n - 1n) / q, n, budget) - 1n), n) === 1) break;
    }
    part *= q ** BigInt(exponent);
    if (part ** 3n > n) break;
  }
  // So a composite n is (a·part + 1)(b·part + 1), and its two digits in base `part` are ab and a + b.
  const [product, sum] = [(n - 1n) / part / part, ((n - 1n) / part) % part];
  const discriminant = sum * sum - 4n * product;
  return product === 0n || discriminant < 0n || integerRoot(discriminant, 2n) ** 2n !== discriminant;
}

function isStrongProbablePrime(n: bigint, base: bigint, budget: Budget): boolean {
  const twos = (n - 1n) & (1n - n);
  let x = powerModulo(base, (n - 1n) / twos, n, budget);
  if (x === 1n) return true;
  for (let power = 1n; power < twos; power *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function powerModulo(base: bigint, exponent: bigint, n: bigint, budget: Budget): bigint {
  const cost = 10 * costOf(n);
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result * (bit === '1' ? base : 1n)) % n;
    budget.spend(cost);
  }
  return result;
}

function perfectRoot(n: bigint, budget: Budget): bigint | undefined {
  for (let k = 2n; k * 16n < bitLength(n); k++) {
    budget.spend(100 * costOf(n));
    const root = integerRoot(n, k);
    if (root ** k === n) return root;
  }
  return undefined;
}

/** The floor of the k-th root, by Newton's method from above. */
function integerRoot(n: bigint, k: bigint): bigint {
  if (n === 0n) return 0n;
  let x = 1n << (BigInt(Math.ceil(bitLength(n))) / k + 1n);
  for (;;) {
    const next = ((k - 1n) * x + n / x ** (k - 1n)) / k;
    if (next >= x) return x;
    x = next;
  }
}

/** A proper divisor of a composite, in about the square root of its least prime in steps (Pollard and Brent). */
function rho(n: bigint, budget: Budget): bigint {
  const cost = 10 * costOf(n);
  for (let constant = 1n, batch = 128; ; constant++, batch = 1) {
    let [x, anchor, differences, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1, nextAnchor = 1; divisor === 1n; step++) {
      x = (x * x + constant) % n;
      differences = (differences * (x - anchor)) % n;
      if (step === nextAnchor) [anchor, nextAnchor] = [x, 2 * nextAnchor];
      if (step % (step < 100_000 ? batch : 1024) === 0) divisor = BigInt(gcd(fromBigInt(differences), fromBigInt(n)));
      budget.spend(cost);
    }
    if (divisor !== n) return divisor;
  }
}
