import type { Integer } from '../integers/integer.ts';
import {
  addMultiple,
  firstAtLeast,
  type SparseVector,
  sliceVector,
  unitVector,
  ZERO_VECTOR,
} from '../integers/sparseVector.ts';

/** g₁^e₁·g₂^e₂·… with increasing generators, as its vector of exponents. */
export type PcWord = SparseVector;

/** The left side of a relation: the image of a generator of the presented group, [g_left, g_right], or a power. */
export type Definition =
  { readonly imageOf: number } | { readonly left: number; readonly right: number } | { readonly powerOf: number };

/**
 * The generators of a weighted polycyclic presentation. Those of weight at least w generate the w-th term of the
 * lower central series or, with a prime p, of the lower exponent-p central series. One of weight w > 1 is defined
 * from one of weight w - 1: as its commutator with one of weight 1, or as its p-th power.
 */
export interface PcShape {
  /** 0 for the lower central series. */
  readonly prime: number;
  readonly class: number;
  /** Not decreasing. */
  readonly weights: readonly number[];
  /** Relative orders; 0 for infinite. */
  readonly orders: readonly Integer[];
  readonly definitions: readonly Definition[];
  /**
   * Powers, and commutators with a generator of weight 1, from whose relations all the others follow modulo the last weight:
   * those whose tails consistency did not determine in the cover that this was cut from.
   */
  readonly essential: readonly Definition[];
  /** Of the presented group's generators. */
  readonly images: readonly PcWord[];
}

/** A weighted polycyclic presentation of a nilpotent group. */
export interface PcPresentation extends PcShape {
  /** gᵢ^orders[i], in later generators. */
  readonly powers: readonly PcWord[];
  /** `commutators[i][j]` is [gⱼ, gᵢ] for j > i. The row ends where the weights add up to more than the class. */
  readonly commutators: readonly (readonly PcWord[])[];
}

export function trivialPresentation(generatorCount: number, prime: number): PcPresentation {
  const images = new Array<PcWord>(generatorCount).fill(ZERO_VECTOR);
  return {
    prime,
    class: 0,
    weights: [],
    orders: [],
    powers: [],
    commutators: [],
    definitions: [],
    essential: [],
    images,
  };
}

/** The word without its letters from `size` on. */
export function truncate(word: PcWord, size: number): PcWord {
  const { indices, values } = word;
  if (indices.length === 0 || indices[indices.length - 1] < size) return word;
  const length = firstAtLeast(indices, size);
  return { indices: indices.slice(0, length), values: values.slice(0, length) };
}

/** The letters that `truncate` leaves out. */
export function lettersFrom({ indices, values }: PcWord, size: number): PcWord {
  const start = firstAtLeast(indices, size);
  return { indices: indices.slice(start), values: values.slice(start) };
}

/** x·y, where all of x's generators come before y's. */
export function joinWords(x: PcWord, y: PcWord): PcWord {
  if (x.indices.length === 0) return y;
  return y.indices.length === 0 ? x : { indices: x.indices.concat(y.indices), values: x.values.concat(y.values) };
}

/** The number of generators of at most this weight. */
export function countUpTo({ weights }: Pick<PcShape, 'weights'>, weight: number): number {
  return firstAtLeast(weights, Math.floor(weight) + 1);
}

/** The relations of a factor of the lower central series, among the generators of its weight. */
export function layerRelations(pc: PcShape, weight: number, powerOf: (i: number) => PcWord): SparseVector[] {
  const [start, end] = [countUpTo(pc, weight - 1), countUpTo(pc, weight)];
  const relation = (order: Integer, i: number) =>
    addMultiple(unitVector(i, order), -1, sliceVector(powerOf(start + i), start, end), 0);
  return pc.orders.slice(start, end).flatMap((order, i) => (order === 0 ? [] : [relation(order, i)]));
}
