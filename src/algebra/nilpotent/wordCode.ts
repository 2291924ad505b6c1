/**
 * Normal words as text of about two characters for each letter, in which stored results keep their polycyclic
 * presentations. Stored results must stay readable, so the code cannot change.
 *
 * A letter is two numbers: the gap from the generator before it, or from 0, and its exponent e as 2e or, if that is
 * negative, -2e - 1. A number is its digits in base 32, the least first. The last digit d is the character LAST + d, and
 * any other MORE + d. A comma ends each word.
 */
import { fromBigInt, type Integer } from '../integers/integer.ts';
import type { LetterWriter } from './normalForms.ts';
import { END, EXPONENT_BITS, exponentOf } from './packedPresentation.ts';
import type { PcWord } from './pcPresentation.ts';

const LAST = 48;
const MORE = 93;
const COMMA = 44;
/** Of a letter whose exponent is below 2²⁰ in size. */
const MOST_DIGITS = 12;

const decoder = new TextDecoder();

export class WordEncoder implements LetterWriter {
  private bytes = new Uint8Array(64);
  private size = 0;
  private previous = 0;
  private smallTotal = -0;
  private largeTotal = 0n;

  /** The sum of the sizes of all the exponents so far. */
  get totalLength(): Integer {
    return fromBigInt(this.largeTotal + BigInt(this.smallTotal));
  }

  write(generator: number, exponent: Integer): void {
    this.writeNumber(generator - this.previous);
    this.previous = generator;
    if (typeof exponent === 'number' && Math.abs(exponent) < 2 ** 20) {
      this.smallTotal += Math.abs(exponent);
      this.writeNumber(exponent < 0 ? -2 * exponent - 1 : 2 * exponent);
      return;
    }
    const value = BigInt(exponent);
    this.largeTotal += value < 0 ? -value : value;
    const digits = (value < 0 ? -2n * value - 1n : 2n * value).toString(32);
    for (let k = digits.length - 1; k >= 0; k--) this.push((k > 0 ? MORE : LAST) + Number.parseInt(digits[k], 32));
  }

  writePacked(letters: Int32Array, start: number): void {
    let { size, previous } = this;
    let total = 0;
    for (let at = start; letters[at] !== END; at++) {
      const bytes = this.roomAt(size);
      const generator = letters[at] >> EXPONENT_BITS;
      const exponent = exponentOf(letters[at]);
      size = putNumber(bytes, size, generator - previous);
      size = putNumber(bytes, size, (exponent << 1) ^ (exponent >> 31));
      previous = generator;
      total += Math.abs(exponent);
    }
    this.size = size;
    this.previous = previous;
    this.smallTotal += total;
  }

  endWord(): void {
    this.push(COMMA);
    this.previous = 0;
  }

  /** The text of the words since it was last taken. */
  take(): string {
    const text = decoder.decode(this.bytes.subarray(0, this.size));
    this.size = 0;
    return text;
  }

  private writeNumber(n: number): void {
    this.size = putNumber(this.roomAt(this.size), this.size, n);
  }

  private push(byte: number): void {
    this.roomAt(this.size)[this.size++] = byte;
  }

  /** The bytes, with room for a letter at this place. */
  private roomAt(place: number): Uint8Array {
    if (place + MOST_DIGITS > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return this.bytes;
  }
}

/** Returns the place after the number. */
function putNumber(bytes: Uint8Array, place: number, n: number): number {
  let at = place;
  let rest = n;
  for (; rest >= 32; rest >>= 5) bytes[at++] = MORE + (rest & 31);
  bytes[at] = LAST + rest;
  return at + 1;
}

/** One word, without its comma. */
export function decodeWord(text: string): PcWord {
  const indices: number[] = [];
  const values: Integer[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    while (text.charCodeAt(end++) >= MORE);
    const n = numberAt(text, start, end);
    if (indices.length === values.length) indices.push((indices.at(-1) ?? 0) + Number(n));
    else values.push(typeof n === 'number' ? (n >> 1) ^ -(n & 1) : fromBigInt((n >> 1n) ^ -(n & 1n)));
  }
  return { indices, values };
}

/** A number below 2³⁰ where it has at most six digits, else a bigint. */
function numberAt(text: string, start: number, end: number): number | bigint {
  const digitAt = (at: number) => text.charCodeAt(at) - (at < end - 1 ? MORE : LAST);
  if (end - start <= 6) {
    let n = 0;
    for (let at = end - 1; at >= start; at--) n = 32 * n + digitAt(at);
    return n;
  }
  let bits = '0b';
  for (let at = end - 1; at >= start; at--) bits += digitAt(at).toString(2).padStart(5, '0');
  return BigInt(bits);
}
