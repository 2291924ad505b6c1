import { inverseModulo } from '../integers/gcd.ts';
import { type Integer, productOf, subtract } from '../integers/integer.ts';
import { depthOf, type Exponents, type PrimeCollector } from './primeCollector.ts';

/**
 * A subgroup of a finite solvable group in echelon form: `rows[i]`, where there is one, begins with gᵢ to the power 1.
 * Each member is one product of powers of the rows, in their order.
 */
export class PcSubgroup {
  readonly generators: Exponents[] = [];
  readonly rows: (Exponents | undefined)[] = [];
  order: Integer = 1;
  private readonly pc: PrimeCollector;

  /** The least subgroup with these members that the `conjugators` normalise. It lies in a group of order `most`. */
  constructor(
    pc: PrimeCollector,
    members: Iterable<Exponents>,
    conjugators: readonly Exponents[] = [],
    most?: Integer,
  ) {
    this.pc = pc;
    for (const member of members) {
      this.add(member, most);
      if (this.order === most) return;
    }
    for (const generator of this.generators)
      for (const by of conjugators) if (this.order !== most) this.add(pc.commutator(generator, by), most);
  }

  /** The rows that there are. */
  get sequence(): Exponents[] {
    return this.rows.filter((row) => row !== undefined);
  }

  contains(x: Exponents): boolean {
    return depthOf(this.sift(x)) === x.length;
  }

  /** Multiplies by rows until the first generator that occurs has none. */
  sift(x: Exponents): Exponents {
    const { pc, rows } = this;
    for (let rest = x; ; ) {
      const depth = depthOf(rest);
      const row = rows[depth];
      if (!row) return rest;
      rest = pc.multiply(rest, pc.power(row, subtract(pc.primes[depth], rest[depth])));
    }
  }

  private add(member: Exponents, most: Integer | undefined): void {
    const { pc, rows } = this;
    const before = this.order;
    const pending = [() => member];
    for (const next of pending) {
      const rest = this.sift(next());
      const depth = depthOf(rest);
      if (depth === pc.size) continue;
      const prime = pc.primes[depth];
      const row = pc.power(rest, inverseModulo(rest[depth], prime));
      pending.push(() => pc.power(rest, prime));
      for (const [other, old] of rows.entries())
        if (old && Math.min(depth, other) < pc.abelianFrom) pending.push(() => pc.commutator(old, row));
      rows[depth] = row;
      this.order = productOf([this.order, prime]);
      if (this.order === most) break;
    }
    if (this.order !== before) this.generators.push(member);
  }
}
