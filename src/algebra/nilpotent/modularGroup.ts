import { abs, floorQuotient, type Integer, mod } from '../integers/integer.ts';
import { ZERO_VECTOR } from '../integers/sparseVector.ts';
import type { Arithmetic } from './evaluateWord.ts';
import type { Address } from './kernelInstance.ts';
import type { ModularKernel } from './modularKernel.ts';
import { END, EXPONENT_BITS } from './packedPresentation.ts';

/** Arithmetic for small relative orders, on words in a kernel's memory. */
export class ModularGroup implements Arithmetic<Address> {
  readonly identity: Address;
  private readonly inverses = new Map<Address, Address>();
  private precision = -1;
  private readonly kernel: ModularKernel;
  private readonly radix: number;

  /** `prime` is as in `PcShape`. */
  constructor(kernel: ModularKernel, prime: number) {
    this.identity = kernel.pack(ZERO_VECTOR, true);
    this.kernel = kernel;
    this.radix = prime || 2;
  }

  /** The kernel has one precision at a time, so this is the group itself. */
  upTo(precision: number): this {
    this.kernel.call.setPrecision(precision);
    if (precision > this.precision) this.inverses.clear();
    this.precision = precision;
    return this;
  }

  /** Ends the life of all the words that have been worked out. */
  freeWords(): void {
    if (this.inverses.size > 0) this.inverses.clear();
    this.kernel.call.freeWords();
  }

  leadingGenerator(word: Address): number {
    const letter = this.kernel.instance.ints[word >>> 2];
    return letter === END ? -1 : letter >> EXPONENT_BITS;
  }

  project(word: Address): Address {
    return word;
  }

  product(factors: readonly Address[]): Address {
    const { call } = this.kernel;
    const product = call.beginProduct(factors[0] ?? this.identity);
    for (let k = 1; k < factors.length; k++) call.multiplyProduct(product, factors[k]);
    return call.finishProduct(product);
  }

  leftQuotient(x: Address, y: Address): Address {
    return this.kernel.call.leftQuotient(x, y);
  }

  powerIncrement(u: Address, z: Address, n: number): Address {
    return this.kernel.call.powerIncrement(u, z, n);
  }

  /** A p-group goes by the digits in base p: a p-th power is heavier than its base, so it is cheaper, and soon trivial. */
  power(word: Address, exponent: Integer): Address {
    if (exponent === 1) return word;
    if (exponent < 0) {
      const inverse = this.inverses.get(word) ?? this.leftQuotient(word, this.identity);
      this.inverses.set(word, inverse);
      return this.power(inverse, abs(exponent));
    }
    const factors: Address[] = [];
    for (let [base, rest] = [word, exponent]; rest !== 0 && this.leadingGenerator(base) >= 0; ) {
      const digit = Number(mod(rest, this.radix));
      if (digit > 0) factors.push(this.repeat(base, digit));
      rest = floorQuotient(rest, this.radix);
      if (rest !== 0) base = this.repeat(base, this.radix);
    }
    return factors.length === 1 ? factors[0] : this.product(factors);
  }

  /** word^times for 0 < times ≤ radix. */
  private repeat(word: Address, times: number): Address {
    if (times === 1) return word;
    if (times <= 7) return this.product(new Array<Address>(times).fill(word));
    const root = this.repeat(word, times >> 1);
    return this.product(times & 1 ? [root, root, word] : [root, root]);
  }
}
