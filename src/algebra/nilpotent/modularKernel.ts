import type { Budget } from '../budget.ts';
import { mod } from '../integers/integer.ts';
import { type Address, type Exports, KernelInstance } from './kernelInstance.ts';
import { END, letterOf, numberRelations, type PackedPresentation, unpack } from './packedPresentation.ts';
import { countUpTo, type PcWord } from './pcPresentation.ts';

/**
 * An instance of the WebAssembly kernel, loaded with a presentation at its own class or, for its cover, at one more. Its
 * relations are numbered as in a packed presentation of that class, and followed by the images of the group's generators.
 */
export class ModularKernel {
  readonly call: Exports;
  readonly rows: Int32Array;
  readonly firstImage: number;
  readonly relationCount: number;
  readonly instance: KernelInstance;
  private readonly size: number;
  private readonly modulus: number;

  constructor(pc: PackedPresentation, maxClass: number, modulus: number, budget: Budget) {
    this.instance = KernelInstance.take(budget);
    this.call = this.instance.call;
    budget.spend(5_000 + 10 * pc.weights.length);
    this.size = pc.weights.length;
    this.modulus = modulus;

    const { weights } = pc;
    const { rows, count } = numberRelations(weights, maxClass, budget);
    this.rows = rows;
    this.firstImage = count;
    this.relationCount = count + pc.images.length;
    const starts = budget.int32Array(this.relationCount);
    starts.set(pc.starts.subarray(0, weights.length));
    for (let i = 0; 2 * weights[i] <= pc.class; i++) {
      const end = countUpTo(pc, pc.class - weights[i]);
      starts.set(pc.starts.subarray(pc.rows[i] + i + 1, pc.rows[i] + end), rows[i] + i + 1);
    }
    const arrays = [weights, pc.orders.map(Number), rows, starts, pc.letters].map((array) =>
      this.instance.store(array),
    );
    this.call.setPresentation(modulus, maxClass, weights.length, ...arrays);
  }

  /** A normal word, with any exponents on its tails. Unless it is kept, it lasts until `freeWords`. */
  pack({ indices, values }: PcWord, isKept = false): Address {
    const address = isKept ? this.call.reserve(indices.length + 1) : this.call.newWord(indices.length);
    const { ints } = this.instance;
    let at = address >>> 2;
    for (let k = 0; k < indices.length; k++) {
      const exponent = indices[k] < this.size ? values[k] : mod(values[k], this.modulus);
      if (exponent !== 0) ints[at++] = letterOf(indices[k], exponent);
    }
    ints[at] = END;
    return address;
  }

  unpack(word: Address): PcWord {
    return unpack(this.instance.ints, word >>> 2);
  }
}
