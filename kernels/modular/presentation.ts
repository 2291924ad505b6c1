/**
 * The presentation in which the kernel collects, laid out as in `PackedPresentation`, and the weight above which it
 * ignores the generators for the moment.
 */
import { Ints, NONE } from './ints';

export const EXPONENT_BITS = 8;
export const END = 0x7fffffff;
/** Of the finite relative orders, and of the tails. */
export const LARGEST_ORDER = 127;

/** It kills the tails. */
export let modulus = 2;
/** Relative orders; 0 for infinite, which only generators of weight 1 can be. */
export let orders = NONE;
export let topClass = 0;
export let generatorCount = 0;
export let rows = NONE;
export let starts = NONE;
/** Begins with the empty word. */
export let letters = NONE;
let weights = NONE;

export let precision = -1;
/** The generators that count. */
export let size = 0;
/** The generators of more than half the weight commute with each other. */
export let firstHigh = 0;
/** By generator: from here on all commute with it and with the later ones. */
export let commutingFrom = NONE;
/** By generator: from here on it acts linearly, as its commutators with these commute with them all. */
export let linearFrom = NONE;
/** By precision: `commutingFrom` and then `linearFrom`. */
let boundTables = NONE;
/** By divisor d: 2³¹ / d, rounded up. */
const reciprocals = changetype<Ints>(memory.data(4 * (LARGEST_ORDER + 1)));

export function setPresentation(
  tailModulus: i32,
  maxClass: i32,
  count: i32,
  givenWeights: Ints,
  givenOrders: Ints,
  givenRows: Ints,
  givenStarts: Ints,
  givenLetters: Ints,
): void {
  for (let d = 2; d <= LARGEST_ORDER; d++) reciprocals[d] = i32(((u64(1) << 31) + u64(d - 1)) / u64(d));
  modulus = tailModulus;
  orders = givenOrders;
  topClass = maxClass;
  generatorCount = count;
  weights = givenWeights;
  rows = givenRows;
  starts = givenStarts;
  letters = givenLetters;
  boundTables = Ints.zeros(maxClass + 1);
  precision = -1;
  setPrecision(maxClass);
}

export function setPrecision(weight: i32): void {
  if (weight === precision) return;
  precision = weight;
  size = countUpTo(weight);
  firstHigh = countUpTo(weight >> 1);
  const isNew = boundTables[weight] === 0;
  if (isNew) boundTables.setLink(weight, Ints.zeros(2 * size + 1));
  commutingFrom = boundTables.link(weight);
  linearFrom = commutingFrom.from(size + 1);
  for (let i = 0; isNew && i < size; i++) {
    commutingFrom[i] = countUpTo(weight - weights[i]);
    linearFrom[i] = max(i + 1, countUpTo((weight - weights[i]) >> 1));
  }
}

export function rightSide(relation: i32): Ints {
  return letters.from(starts[relation]);
}

export function letterOf(g: i32, exponent: i32): i32 {
  return (g << EXPONENT_BITS) | (exponent & 0xff);
}

export function exponentOf(letter: i32): i32 {
  return (letter << 24) >> 24;
}

/** ⌊n / d⌋ for n ≥ 0 and 1 < d ≤ LARGEST_ORDER. Multiplying is far faster than dividing, and exact while n·d < 2³¹. */
export function divide(n: i32, d: i32): i32 {
  return n < 1 << 24 ? i32((u64(n) * u64(reciprocals[d])) >> 31) : n / d;
}

function countUpTo(weight: i32): i32 {
  let low = 0;
  for (let high = generatorCount; low < high; ) {
    const middle = (low + high) >> 1;
    if (weights[middle] <= weight) low = middle + 1;
    else high = middle;
  }
  return low;
}
