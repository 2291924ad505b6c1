import type { Budget } from '../budget.ts';
import { primeFactors } from '../integers/factorize.ts';
import { compose, invertPermutation, multiplyOut, type Permutation, raisePermutation } from './permutation.ts';

/** A generator that makes the orbit of one base point `prime` times as long as the `before` points that it had. */
interface Step {
  readonly generator: Permutation;
  /** Its powers -1, -2, -4, …, as far as they have been needed. */
  readonly backward: Permutation[];
  readonly prime: number;
  readonly level: number;
  readonly before: number;
}

/**
 * A polycyclic sequence with prime relative orders for a solvable permutation group with a known base (C. Sims,
 * "Computing the order of a solvable permutation group"). It grows from the bottom: each of `steps` normalises the group
 * of the earlier ones. A step g lays the orbit O of its level out as O, O·g, O·g², …, so a point's place in that list
 * spells the exponents that lead to it.
 *
 * Elements are given as lists of factors, which are followed on the base alone.
 */
export class PcSequence {
  readonly steps: Step[] = [];
  private readonly orbits: number[][];
  private readonly places: Int32Array[];
  private readonly base: Int32Array;
  private readonly degree: number;
  private readonly budget: Budget;

  /** Undefined where the group is not solvable. */
  static of(generators: readonly Permutation[], base: Int32Array, budget: Budget): PcSequence | undefined {
    const sequence = new PcSequence(base, generators[0]?.length ?? 1, budget);
    const conjugators = generators.map((g) => [invertPermutation(g), g]);
    return generators.every((g) => sequence.addNormalClosure([g], conjugators, 0)) ? sequence : undefined;
  }

  private constructor(base: Int32Array, degree: number, budget: Budget) {
    this.base = base;
    this.degree = degree;
    this.budget = budget;
    this.orbits = Array.from(base, (point) => [point]);
    this.places = Array.from(base, (point) =>
      budget
        .int32Array(degree)
        .fill(-1)
        .fill(0, point, point + 1),
    );
  }

  /** For each step, its exponent in the member's normal form, in which the last step comes first. */
  exponentsOf(factors: readonly Permutation[]): number[] {
    const exponents = this.steps.map(() => 0);
    for (let rest = factors; ; ) {
      // Sifting writes the member in some other order, but the last step that occurs has the same exponent.
      const found = this.steps.map(() => 0);
      this.sift([...rest], found);
      const last = found.findLastIndex((exponent) => exponent > 0);
      if (last < 0) return exponents;
      exponents[last] = found[last];
      rest = [...this.inversePower(this.steps[last], found[last]), ...rest];
    }
  }

  /** The group so far is normal. The element lies in the term of the derived series with the number `depth`. */
  private addNormalClosure(element: Permutation[], conjugators: readonly Permutation[][], depth: number): boolean {
    while (this.sift([...element]) >= 0) {
      // Dixon's bound on the derived length.
      if (depth > (2.5 * Math.log(this.degree)) / Math.log(3)) return false;
      const commutator = this.addAbelianLayer(element, conjugators);
      if (commutator && !this.addNormalClosure(commutator, conjugators, depth + 1)) return false;
    }
    return true;
  }

  /** Adds the conjugates of an element if they commute modulo the group so far, and else returns a commutator of two. */
  private addAbelianLayer(element: Permutation[], conjugators: readonly Permutation[][]): Permutation[] | undefined {
    const below = this.steps.length;
    const added: Permutation[][] = [];
    const pending = [element];
    for (const factors of pending) {
      if (this.sift([...factors]) < 0) continue;
      this.budget.request(8 * this.degree);
      const z = multiplyOut(factors, this.degree, this.budget);
      const inverse = invertPermutation(z);
      for (const [uInverse, u] of added) {
        const exponents: number[] = [];
        const commutator = [uInverse, inverse, u, z];
        if (this.sift([...commutator], exponents) < 0 && !exponents.slice(below).some((e) => e > 0)) continue;
        this.truncate(below);
        return commutator;
      }
      this.addNormalizing([z]);
      added.push([inverse, z]);
      for (const [gInverse, g] of conjugators) pending.push([gInverse, z, g]);
    }
    return undefined;
  }

  private addNormalizing(factors: Permutation[]): void {
    const { degree, budget } = this;
    const level = this.sift(factors);
    if (level < 0) return;
    const [orbit, places] = [this.orbits[level], this.places[level]];
    const powers = [multiplyOut(factors, degree, budget)];
    let period = 1;
    for (let point = powers[0][orbit[0]]; places[point] < 0; point = powers[0][point]) period++;
    const primes = primeFactors(period, budget).map(Number);
    for (const prime of primes) {
      budget.request(16 * degree);
      const last = powers[powers.length - 1];
      powers.push(prime < 8 ? multiplyOut(new Array(prime).fill(last), degree, budget) : raisePermutation(last, prime));
    }
    this.addNormalizing(powers.slice(-1));
    for (let i = primes.length - 1; i >= 0; i--) {
      const [generator, prime, before] = [powers[i], primes[i], orbit.length];
      for (let k = before; k < prime * before; k++)
        places[generator[orbit[k - before]]] = orbit.push(generator[orbit[k - before]]) - 1;
      budget.spend(2 * orbit.length + degree);
      this.steps.push({ generator, backward: [invertPermutation(generator)], prime, level, before });
    }
  }

  private truncate(count: number): void {
    for (const { level, before } of this.steps.splice(count).reverse())
      for (const point of this.orbits[level].splice(before)) this.places[level][point] = -1;
  }

  /** Divides a product by more factors, and notes their exponents. Returns the level at which it drops out, or -1. */
  private sift(factors: Permutation[], exponents: number[] = []): number {
    const { steps, places } = this;
    const images = this.base.slice();
    const follow = (factor: Permutation) => {
      for (let i = 0; i < images.length; i++) images[i] = factor[images[i]];
    };
    factors.forEach(follow);
    this.budget.spend((factors.length + steps.length) * (images.length + 4) + 30);
    for (let level = 0; level < images.length; level++) {
      if (places[level][images[level]] < 0) return level;
      for (let s = steps.length - 1; places[level][images[level]] > 0; s--) {
        if (steps[s].level !== level) continue;
        exponents[s] = Math.floor(places[level][images[level]] / steps[s].before);
        for (const factor of this.inversePower(steps[s], exponents[s])) {
          follow(factor);
          factors.push(factor);
        }
      }
    }
    return -1;
  }

  private inversePower({ backward }: Step, exponent: number): Permutation[] {
    const factors: Permutation[] = [];
    for (let bit = 0; exponent >> bit > 0; bit++) {
      if (!backward[bit]) this.budget.request(4 * this.degree);
      backward[bit] ??= compose(backward[bit - 1], backward[bit - 1]);
      if ((exponent >> bit) & 1) factors.push(backward[bit]);
    }
    return factors;
  }
}
