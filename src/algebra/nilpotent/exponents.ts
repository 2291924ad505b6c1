import { add, addProduct, type Integer } from '../integers/integer.ts';
import type { PcWord } from './pcPresentation.ts';

/**
 * An element as the exponent of every generator, with a bit for each that is set at least where the exponent is not 0.
 * Most are 0, and the bits pass over them 32 at a time.
 */
export class Exponents {
  private readonly values: Integer[];
  private readonly marks: Int32Array;

  constructor(size: number) {
    this.values = taggedZeros(size);
    this.marks = new Int32Array((size >> 5) + 1);
  }

  at(g: number): Integer {
    return this.values[g];
  }

  set(g: number, exponent: Integer): void {
    this.values[g] = exponent;
    this.marks[g >> 5] |= 1 << g;
  }

  add(g: number, exponent: Integer): void {
    this.set(g, add(this.values[g], exponent));
  }

  /** Returns an exponent, and leaves 0. */
  take(g: number): Integer {
    const exponent = this.values[g];
    this.values[g] = 0;
    this.marks[g >> 5] &= ~(1 << g);
    return exponent;
  }

  /** Adds a multiple of a word's exponents of the generators before `end`. */
  addWord(word: PcWord, factor: Integer, end: number): void {
    const { values, marks } = this;
    const { indices } = word;
    for (let k = 0; k < indices.length && indices[k] < end; k++) {
      const g = indices[k];
      values[g] = addProduct(values[g], factor, word.values[k]);
      marks[g >> 5] |= 1 << g;
    }
  }

  /** The first marked generator from `start` on; where there is none before `end`, a number that is at least `end`. */
  next(start: number, end: number): number {
    if (start >= end) return end;
    let block = start >> 5;
    let bits = this.marks[block] & (-1 << start);
    while (bits === 0 && ++block << 5 < end) bits = this.marks[block];
    return bits === 0 ? end : (block << 5) + 31 - Math.clz32(bits & ~(bits - 1));
  }

  /** The last marked generator before `end`; where there is none from `start` on, a number below `start`. */
  previous(start: number, end: number): number {
    if (start >= end) return -1;
    let block = (end - 1) >> 5;
    let bits = this.marks[block] & ~(-2 << (end - 1));
    while (bits === 0 && block << 5 > start) bits = this.marks[--block];
    return bits === 0 ? -1 : (block << 5) + 31 - Math.clz32(bits);
  }
}

/**
 * The engine lays an array out for the widest kind of value that it has held, and compiles a loop anew for each layout
 * that it meets. These zeros have the widest from the start.
 */
export function taggedZeros(length: number): Integer[] {
  const zeros: Integer[] = [0n];
  zeros.pop();
  for (let i = 0; i < length; i++) zeros.push(0);
  return zeros;
}
