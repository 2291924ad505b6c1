import type { Budget } from '../budget.ts';
import { productOf } from '../integers/integer.ts';
import { seededRandom } from '../integers/random.ts';
import { compose, identityOn, type Permutation } from './permutation.ts';
import { StabilizerChain } from './stabilizerChain.ts';

/** In a large symmetric group about one element in log₂ n has a cycle that settles the question. */
const TRIES = 100;

/**
 * Whether a transitive group on at least three points contains the alternating group. It does if some element has a
 * cycle of prime length p with n/2 < p ≤ n - 3 (Jordan). Where none turns up, the order decides.
 */
export function containsAlternating(generators: readonly Permutation[], budget: Budget): boolean {
  const degree = generators[0].length;
  const random = seededRandom(degree);
  let element = identityOn(degree);
  for (let tries = 0; tries < TRIES; tries++) {
    element = compose(element, generators[random(generators.length)]);
    budget.spend(5 * degree + 50);
    if (cycleLengths(element).some((p) => 2 * p > degree && p <= degree - 3 && isPrime(p))) return true;
  }
  return new StabilizerChain(generators, budget).order >= alternatingOrder(degree);
}

export function alternatingOrder(degree: number) {
  return productOf(Array.from({ length: Math.max(degree - 2, 0) }, (_, i) => i + 3));
}

export function isOdd(element: Permutation): boolean {
  return (element.length - cycleLengths(element).length) % 2 === 1;
}

function cycleLengths(element: Permutation): number[] {
  const seen = new Uint8Array(element.length);
  const lengths: number[] = [];
  for (let start = 0; start < element.length; start++) {
    let length = 0;
    for (let point = start; !seen[point]; point = element[point], length++) seen[point] = 1;
    if (length > 0) lengths.push(length);
  }
  return lengths;
}

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
}
