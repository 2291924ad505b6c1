import type { Budget } from '../budget.ts';
import { abs, type Integer } from '../integers/integer.ts';
import { ZERO_VECTOR } from '../integers/sparseVector.ts';
import { countUpTo, type PcPresentation, type PcShape, type PcWord, trivialPresentation } from './pcPresentation.ts';

/**
 * A polycyclic presentation with small relative orders, in four bytes for each letter. Only generators of weight 1 may
 * have infinite order; the exponents of the others lie in (0, order).
 *
 * The letter gᵢ^e is `i << EXPONENT_BITS` and e as a signed byte. The right side of relation r begins at
 * `letters[starts[r]]` and ends before the next END. Relation i is gᵢ's power, and relation `rows[i] + j` is [gⱼ, gᵢ], for
 * j > i as long as the weights add up to at most the class.
 */
export interface PackedPresentation extends PcShape {
  readonly rows: Int32Array;
  readonly starts: Int32Array;
  /** Begins with an END, which serves all the empty words. */
  readonly letters: Int32Array;
}

export const EXPONENT_BITS = 8;
/** Greater than any letter. */
export const END = 0x7fffffff;
export const LARGEST_PACKED_ORDER = 127;
/** Tails are letters too, so this leaves room below END for the generators and for the kernel's lemmas. */
const MOST_RELATIONS = 7_000_000;

/** An exponent of a generator of infinite order does not fit into a letter. */
export class ExponentOverflow extends Error {}

export function letterOf(generator: number, exponent: Integer): number {
  if (abs(exponent) > 127) throw new ExponentOverflow();
  return (generator << EXPONENT_BITS) | (Number(exponent) & 0xff);
}

export function exponentOf(letter: number): number {
  return (letter << 24) >> 24;
}

export function trivialPackedPresentation(generatorCount: number, prime: number): PackedPresentation {
  const none = new Int32Array(0);
  return { ...trivialPresentation(generatorCount, prime), rows: none, starts: none, letters: Int32Array.of(END) };
}

/** The `rows` for generators of these weights at a class, and the number of relations. */
export function numberRelations(weights: readonly number[], maxClass: number, budget: Budget) {
  const rows = budget.int32Array(weights.length);
  let count = weights.length;
  for (let i = 0; 2 * weights[i] <= maxClass; i++) {
    rows[i] = count - (i + 1);
    count = rows[i] + countUpTo({ weights }, maxClass - weights[i]);
    if (count >= MOST_RELATIONS) throw budget.exhausted('memoryMB');
  }
  return { rows, count };
}

export function unpack(letters: Int32Array, start: number): PcWord {
  const indices: number[] = [];
  const values: number[] = [];
  for (let at = start; letters[at] !== END; at++) {
    indices.push(letters[at] >> EXPONENT_BITS);
    values.push(exponentOf(letters[at]));
  }
  return { indices, values };
}

/** The same presentation, for collection with integers. */
export function unpackPresentation(pc: PackedPresentation | PcPresentation, budget: Budget): PcPresentation {
  if (!('letters' in pc)) return pc;
  const { rows, starts, letters, ...shape } = pc;
  budget.request(16 * letters.length);
  const wordAt = (relation: number) => {
    budget.spend(50);
    return starts[relation] === 0 ? ZERO_VECTOR : unpack(letters, starts[relation]);
  };
  const commutators = pc.weights.map((weight, i) => {
    const end = countUpTo(pc, pc.class - weight);
    return Array.from({ length: end > i ? end : 0 }, (_, j) => (j > i ? wordAt(rows[i] + j) : ZERO_VECTOR));
  });
  return { ...shape, powers: pc.weights.map((_, i) => wordAt(i)), commutators };
}
