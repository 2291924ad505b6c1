import type { Budget } from '../budget.ts';
import { type Integer, mod, subtract } from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { toDense, toSparse } from '../integers/sparseVector.ts';
import { PolycyclicGroup } from './polycyclicGroup.ts';

/** The exponents of g₁^e₁·g₂^e₂·…, each below its generator's relative order. */
export type Exponents = readonly Integer[];

/** A consistent polycyclic presentation with prime relative orders. */
export interface PrimeRelations {
  readonly primes: readonly Integer[];
  /** gᵢ^primes[i] */
  readonly powers: readonly Exponents[];
  /** `conjugates[i][j]` is gⱼ conjugated by gᵢ for j > i, and is absent where they commute. */
  readonly conjugates: readonly (readonly (Exponents | undefined)[])[];
}

/** Beyond it the conjugates of all powers by all powers are too many to keep. */
const MAX_TABULATED_PRIME = 1100;

/** Generators and exponents in turn, without the zeros. */
type Letters = readonly number[];

/** Arithmetic in a finite solvable group, by collection from the left. */
export class PrimeCollector implements PrimeRelations {
  readonly primes: readonly Integer[];
  readonly powers: readonly Exponents[];
  readonly conjugates: PrimeRelations['conjugates'];
  readonly size: number;
  readonly identity: Exponents;
  /** The generators from this one on commute. */
  readonly abelianFrom: number;
  private readonly powerLetters: Letters[];
  /** By i and j, and then by e·primes[j] + t: gⱼᵗ conjugated by gᵢᵉ. */
  private readonly images: Map<number, Letters>[][];
  /** For large primes, whose exponents must cost their logarithm. */
  private readonly general: PolycyclicGroup | undefined;
  private readonly budget: Budget;

  constructor({ primes, powers, conjugates }: PrimeRelations, budget: Budget) {
    this.primes = primes;
    this.powers = powers;
    this.conjugates = conjugates;
    this.size = primes.length;
    this.identity = primes.map(() => 0);
    this.abelianFrom = conjugates.findLastIndex((row) => row.some(Boolean)) + 1;
    this.powerLetters = powers.map(lettersOf);
    this.images = primes.map(() => []);
    this.budget = budget;
    if (primes.every((prime) => prime <= MAX_TABULATED_PRIME)) return;
    this.general = new PolycyclicGroup(this.size, budget);
    for (let i = this.size - 1; i >= 0; i--) {
      this.general.setAction(
        i,
        conjugates[i].map((image) => image && toSparse(image)),
      );
      [this.general.orders[i], this.general.powers[i]] = [primes[i], toSparse(powers[i])];
    }
  }

  generator(i: number): Exponents {
    return this.identity.with(i, 1);
  }

  multiply(x: Exponents, y: Exponents): Exponents {
    if (this.general) return toDense(this.general.product([toSparse(x), toSparse(y)]), this.size);
    const v = x.slice() as number[];
    this.budget.spend(2 * v.length + 20);
    for (let j = 0; j < y.length; j++) if (y[j] !== 0) this.step(v, j, y[j] as number);
    return v;
  }

  /** x⁻¹·y */
  quotient(x: Exponents, y: Exponents): Exponents {
    if (this.general) return toDense(this.general.quotient(toSparse(x), toSparse(y)), this.size);
    const v = x.slice() as number[];
    this.budget.spend(3 * v.length + 20);
    return y.map((target, j) => {
      const exponent = mod(subtract(target, v[j]), this.primes[j]) as number;
      if (exponent !== 0) this.step(v, j, exponent);
      return exponent;
    });
  }

  power(x: Exponents, exponent: Integer): Exponents {
    if (this.general) return toDense(this.general.power(toSparse(x), exponent), this.size);
    if (exponent < 0) return this.power(this.quotient(x, this.identity), subtract(0, exponent));
    return powerBySquaring(x, exponent, this.identity, (u, v) => this.multiply(u, v));
  }

  /** by⁻¹·x·by */
  conjugate(x: Exponents, by: Exponents): Exponents {
    return this.quotient(by, this.multiply(x, by));
  }

  commutator(x: Exponents, y: Exponents): Exponents {
    if (Math.min(depthOf(x), depthOf(y)) >= this.abelianFrom) return this.identity;
    return this.quotient(this.multiply(y, x), this.multiply(x, y));
  }

  /** v ← v·gᵢᵉ, for 0 < e < primes[i]. What comes after gᵢ is taken off from the first generator that gᵢ moves. */
  private step(v: number[], i: number, e: number): void {
    const row = this.conjugates[i];
    let first = i + 1;
    while (first < row.length && (v[first] === 0 || row[first] === undefined)) first++;
    let tail: number[] | undefined;
    if (first < row.length) {
      tail = [];
      for (let j = first; j < v.length; j++) {
        if (v[j] !== 0) tail.push(j, v[j]);
        v[j] = 0;
      }
      this.budget.spend(v.length - i + 4 * tail.length);
    }
    const prime = this.primes[i] as number;
    v[i] += e;
    if (v[i] >= prime) {
      v[i] -= prime;
      this.follow(v, this.powerLetters[i]);
    }
    for (let k = 0; tail && k < tail.length; k += 2) {
      if (row[tail[k]] === undefined) this.step(v, tail[k], tail[k + 1]);
      else this.follow(v, this.imageOf(tail[k], tail[k + 1], i, e));
    }
  }

  private follow(v: number[], letters: Letters): void {
    for (let k = 0; k < letters.length; k += 2) this.step(v, letters[k], letters[k + 1]);
  }

  /** gⱼᵗ conjugated by gᵢᵉ, put together from halves. */
  private imageOf(j: number, t: number, i: number, e: number): Letters {
    const given = this.conjugates[i][j];
    if (!given) return [j, t];
    this.images[i][j] ??= new Map();
    const key = e * (this.primes[j] as number) + t;
    const known = this.images[i][j].get(key);
    if (known) return known;
    const v = (t === 1 && e === 1 ? given : this.identity).slice() as number[];
    if (t > 1) for (const half of [t >> 1, t - (t >> 1)]) this.follow(v, this.imageOf(j, half, i, e));
    else if (e > 1) {
      const half = this.imageOf(j, 1, i, e >> 1);
      for (let k = 0; k < half.length; k += 2) this.follow(v, this.imageOf(half[k], half[k + 1], i, e - (e >> 1)));
    }
    this.budget.spend(2 * v.length + 100);
    const image = lettersOf(v);
    this.images[i][j].set(key, image);
    return image;
  }
}

/** The first generator that occurs; for the identity, their number. */
export function depthOf(x: Exponents): number {
  let depth = 0;
  while (depth < x.length && x[depth] === 0) depth++;
  return depth;
}

function lettersOf(x: Exponents): Letters {
  const letters: number[] = [];
  for (let j = 0; j < x.length; j++) if (x[j] !== 0) letters.push(j, Number(x[j]));
  return letters;
}

/** The relations among generators with these prime relative orders, in a group that can write its elements in them. */
export function primeRelations(
  primes: readonly Integer[],
  powerOf: (i: number) => Exponents,
  conjugateOf: (j: number, i: number) => Exponents | undefined,
): PrimeRelations {
  const conjugates = primes.map((_, i) => {
    const row = primes.map((_, j) => {
      const image = j > i ? conjugateOf(j, i) : undefined;
      return image?.some((exponent, k) => exponent !== (k === j ? 1 : 0)) ? image : undefined;
    });
    return row.slice(0, row.findLastIndex(Boolean) + 1);
  });
  return { primes, powers: primes.map((_, i) => powerOf(i)), conjugates };
}
