import { allocate } from './heap';
import { spendLater } from './host';
import { Ints, NONE, STACK_BYTES, Stack } from './ints';
import { EXPONENT_BITS, exponentOf, generatorCount, size } from './presentation';

const spare = changetype<Stack>(memory.data(STACK_BYTES));

export function openExponents(): void {
  spare.open(64);
}

/**
 * An element as the 64-bit exponent of every generator, with a bit for each that is set at least where the exponent is
 * not 0. Most are 0, and the bits pass over them 32 at a time.
 */
@unmanaged
export class Exponents {
  values: usize = 0;
  marks: Ints = NONE;

  /** The identity, to be released once it is the identity again. */
  static identity(): Exponents {
    if (spare.size > 0) return changetype<Exponents>(spare.items[--spare.size]);
    const v = changetype<Exponents>(allocate(offsetof<Exponents>()));
    v.values = allocate(usize(generatorCount + 1) << 3);
    v.marks = Ints.zeros((generatorCount >> 5) + 1);
    return v;
  }

  release(): void {
    spare.push(changetype<i32>(this));
  }

  @inline
  at(g: i32): i64 {
    return load<i64>(this.values + (usize(g) << 3));
  }

  /** For a generator that is marked. */
  @inline
  put(g: i32, exponent: i64): void {
    store<i64>(this.values + (usize(g) << 3), exponent);
  }

  @inline
  add(g: i32, exponent: i64): void {
    this.put(g, this.at(g) + exponent);
    this.marks[g >> 5] |= 1 << g;
  }

  @inline
  clear(g: i32): void {
    this.put(g, 0);
    this.marks[g >> 5] &= ~(1 << g);
  }

  /** Adds a multiple of the exponents of a packed word. */
  @inline
  addWord(word: Ints, factor: i64): void {
    const values = this.values;
    const marks = this.marks;
    const limit = size << EXPONENT_BITS;
    let at = 0;
    for (let letter = word[0]; letter < limit; letter = word[++at]) {
      const g = letter >> EXPONENT_BITS;
      const address = values + (usize(g) << 3);
      store<i64>(address, load<i64>(address) + factor * i64(exponentOf(letter)));
      marks[g >> 5] |= 1 << g;
    }
    spendLater(at + 4);
  }

  /** The marks of a block of 32 generators that begins before `end`, but for those outside the range. */
  @inline
  marksIn(block: i32, start: i32, end: i32): i32 {
    const from = max(start - (block << 5), 0);
    const to = min(end - (block << 5), 32);
    return this.marks[block] & i32((i64(-1) << i64(from)) & ~(i64(-1) << i64(to)));
  }

  /** The first marked generator from `start` on; where there is none before `end`, a number that is at least `end`. */
  @inline
  next(start: i32, end: i32): i32 {
    const marks = this.marks;
    let block = start >> 5;
    let bits = marks[block] & (-1 << start);
    while (bits === 0 && ++block << 5 < end) bits = marks[block];
    return bits === 0 ? end : (block << 5) + ctz(bits);
  }
}
