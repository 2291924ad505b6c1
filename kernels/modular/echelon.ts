/**
 * Linear equations modulo m in Howell's echelon form, and one sum that is being built. Each equation is solved for the
 * least multiple of its first unknown that it can be, which is that column's pivot and divides m.
 *
 * A row lists its blocks that are not zero, increasing, and ends in -1. A block is its number and then 8 bytes: 64
 * columns of a bit for m = 2, else 8 columns of a byte. NONE is the zero row. In the sum a block takes 16 bytes, which
 * for m > 2 are 8 lanes of 16 bits. They are reduced only when they are read, or might overflow.
 */
import { allocate } from './heap';
import { spend, spendLater } from './host';
import { Ints, NONE, STACK_BYTES, Stack } from './ints';
import { modulus } from './presentation';

export const BLOCK_LENGTH = 3;
const MOST_IN_A_LANE = 0x7fff;

/** What an equation has done. */
export const NOTHING_NEW = 0;
const SOLVED = 1;
const ALL_CANDIDATES_SOLVED = 2;

/** By column, a row in later columns that is equal to it times its pivot. */
let solutions = NONE;
/** By block, 8 bytes with the pivots as entries; 0 for none. */
let pivots: usize = 0;
let firstCandidate = 0;
let freeCandidates = 0;
/** Equations that have yet to be added. */
const pending = changetype<Stack>(memory.data(STACK_BYTES));
let sum: usize = 0;
/** A byte for each block, which is 0xff at least where the sum is not zero. Unlike a bit, it is set without being read. */
let marks: usize = 0;
let blockCount = 0;
/** At least every lane of the sum. */
let laneBound = 0;
let output = NONE;
/** A column has 2^widthLog bits in a row. */
let widthLog = 0;
/** 2¹⁵ / m, rounded. */
let reciprocal: i16 = 0;

export function openEchelon(count: i32, candidatesFrom: i32): void {
  pending.open(64);
  laneBound = 0;
  firstCandidate = candidatesFrom;
  freeCandidates = count - candidatesFrom;
  widthLog = modulus === 2 ? 0 : 3;
  reciprocal = i16((0x8000 + (modulus >> 1)) / modulus);
  blockCount = (count >> (6 - widthLog)) + 1;
  solutions = Ints.zeros(count);
  pivots = allocate(usize(blockCount) << 3);
  sum = allocate(usize(blockCount) << 4);
  marks = allocate(usize(blockCount) + 64);
  output = Ints.reserve(BLOCK_LENGTH * blockCount + 1);
}

export function entriesOf(block: Ints): u64 {
  return load<u64>(changetype<usize>(block), 4);
}

/** The place in its block of the first of some entries. */
export function firstPlace(entries: u64): i32 {
  return i32(ctz(entries)) >> widthLog;
}

export function bitsOfPlace(place: i32): u64 {
  return u64(modulus === 2 ? 1 : 0xff) << u64(place << widthLog);
}

export function entryAt(entries: u64, place: i32): i32 {
  return i32((entries & bitsOfPlace(place)) >> u64(place << widthLog));
}

export function countEntries(row: Ints): i32 {
  let count = 0;
  for (let block = row; row !== NONE && block[0] >= 0; block = block.from(BLOCK_LENGTH)) {
    const entries = entriesOf(block);
    count += modulus === 2 ? i32(popcnt(entries)) : popcnt(i8x16.bitmask(i8x16.ne(i64x2(entries, 0), i8x16.splat(0))));
  }
  return count;
}

export function columnOf(block: i32, place: i32): i32 {
  return (block << (6 - widthLog)) + place;
}

/** Adds a multiple of an unknown to the sum, for 0 < factor < m. */
export function addColumn(column: i32, factor: i32): void {
  if (orderOf(column) === 1) {
    addRow(solutions.link(column), factor);
    return;
  }
  const block = column >> (6 - widthLog);
  store<u8>(marks + usize(block), 0xff);
  if (modulus === 2) {
    const address = sum + (usize(block) << 4);
    store<u64>(address, load<u64>(address) ^ (u64(1) << u64(column)));
  } else {
    makeRoom(factor);
    const address = sum + (usize(column) << 1);
    store<u16>(address, load<u16>(address) + factor);
  }
}

/** Adds a multiple of a row to the sum, for 0 < factor < m. */
export function addRow(row: Ints, factor: i32): void {
  if (row === NONE) return;
  const target = sum;
  const marked = marks;
  let at = row;
  if (modulus === 2) {
    for (let block = at[0]; block >= 0; block = at[0]) {
      store<u8>(marked + usize(block), 0xff);
      const address = target + (usize(block) << 4);
      store<u64>(address, load<u64>(address) ^ entriesOf(at));
      at = at.from(BLOCK_LENGTH);
    }
  } else {
    makeRoom(factor * modulus);
    const factors = i16x8.splat(i16(factor));
    for (let block = at[0]; block >= 0; block = at[0]) {
      store<u8>(marked + usize(block), 0xff);
      const address = target + (usize(block) << 4);
      const multiple = i16x8.mul(v128.load8x8_u(changetype<usize>(at), 4), factors);
      v128.store(address, i16x8.add(v128.load(address), multiple));
      at = at.from(BLOCK_LENGTH);
    }
  }
  spendLater(2 + (i32(changetype<usize>(at) - changetype<usize>(row)) >> 3));
}

/** The sum with every entry below its pivot, as a new row. It starts again from zero. */
export function takeSum(): Ints {
  const length = reduceSum();
  return length === 0 ? NONE : output.copy(length + 1);
}

/** Takes the sum as an equation. */
export function equate(): i32 {
  if (reduceSum() === 0) return NOTHING_NEW;
  solveOutput();
  while (pending.size > 0) {
    const row = pending.items.link(--pending.size);
    if (row === NONE) continue;
    addRow(row, 1);
    row.free();
    if (reduceSum() > 0) solveOutput();
  }
  return freeCandidates === 0 ? ALL_CANDIDATES_SOLVED : SOLVED;
}

/** A column's order modulo the later ones. */
export function orderOf(column: i32): i32 {
  const block = column >> (6 - widthLog);
  const pivot = entryAt(pivotsIn(block), column - columnOf(block, 0));
  return pivot === 0 ? modulus : pivot;
}

/** An equal row with every entry below its pivot, which takes the place of this one. The sum must be zero. */
export function reduced(row: Ints): Ints {
  if (row === NONE) return row;
  let length = 0;
  while (row[length] >= 0 && excessIn(row[length], entriesOf(row.from(length))) === 0) length += BLOCK_LENGTH;
  spend(2 + (length >> 1));
  if (row[length] < 0) return row;
  addRow(row, 1);
  row.free();
  return takeSum();
}

export function solutionOf(column: i32): Ints {
  return solutions.link(column);
}

/** Reduces the solutions of some columns. That is cheapest from the last column down. */
export function updateSolutions(start: i32, end: i32): void {
  for (let column = end - 1; column >= start; column--) solutions.setLink(column, reduced(solutions.link(column)));
}

/** Gives the first column of the equation in `output` a smaller pivot. What else follows goes to `pending`. */
function solveOutput(): void {
  const block = output[0];
  const place = firstPlace(entriesOf(output));
  const column = columnOf(block, place);
  const entry = entryAt(entriesOf(output), place);
  const order = orderOf(column);
  // The greatest common divisor of the two, as a multiple of the entry.
  let factor = 1;
  for (let f = 2; f < order; f++)
    if ((f * entry) % order > 0 && (f * entry) % order < (factor * entry) % order) factor = f;
  const pivot = (factor * entry) % order;
  const isUnit = pivot === 1 && order === modulus;
  if (!isUnit) {
    addRow(output, 1);
    pending.push(changetype<i32>(takeSum()));
    addRow(output, factor);
    reduceSum();
  }
  store<u64>(changetype<usize>(output), entriesOf(output) & ~bitsOfPlace(place), 4);
  addRow(output, modulus - (isUnit ? factor : 1));
  const old = solutions.link(column);
  solutions.setLink(column, takeSum());
  const others = pivotsIn(block) & ~bitsOfPlace(place);
  store<u64>(pivots + (usize(block) << 3), others | (u64(pivot) << u64(place << widthLog)));
  if (pivot === 1 && column >= firstCandidate) freeCandidates--;
  if (isUnit) return;
  addRow(solutions.link(column), order / pivot);
  addRow(old, modulus - 1);
  pending.push(changetype<i32>(takeSum()));
  if (old !== NONE) old.free();
}

function pivotsIn(block: i32): u64 {
  return load<u64>(pivots + (usize(block) << 3));
}

/** Some bits of each entry that is at least its pivot. */
function excessIn(block: i32, entries: u64): u64 {
  if (modulus === 2) return entries & pivotsIn(block);
  const most = i8x16.sub(i64x2.splat(pivotsIn(block)), i8x16.splat(1));
  return i64x2.extract_lane(i8x16.gt_u(i64x2.splat(entries), most), 0);
}

/** Moves the sum to `output`, with every entry brought below its pivot. Returns the length before the -1. */
function reduceSum(): i32 {
  let length = 0;
  for (let group = 0; group < blockCount; group += 64) {
    for (let bits = marksFrom(group); bits !== 0; bits &= bits - 1) {
      const block = group + i32(ctz(bits));
      let entries = readBlock(block);
      if (excessIn(block, entries) !== 0) {
        entries = reduceBlock(block, entries);
        bits = marksFrom(group);
      }
      v128.store(sum + (usize(block) << 4), i16x8.splat(0));
      store<u8>(marks + usize(block), 0);
      output[length] = block;
      store<u64>(changetype<usize>(output.from(length)), entries, 4);
      length += BLOCK_LENGTH & -i32(entries !== 0);
    }
  }
  output[length] = -1;
  laneBound = 0;
  spend(20 + 2 * length + (blockCount >> 6));
  return length;
}

/** The marks of 64 blocks, as bits. */
function marksFrom(first: i32): u64 {
  const address = marks + usize(first);
  const a = v128.load(address);
  const b = v128.load(address, 16);
  const c = v128.load(address, 32);
  const d = v128.load(address, 48);
  if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) return 0;
  const low = u32(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = u32(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return u64(low) | (u64(high) << 32);
}

/** Substitutes for the entries of a block of the sum that are not below their pivots, and returns what is left. */
function reduceBlock(block: i32, entries: u64): u64 {
  const address = sum + (usize(block) << 4);
  for (let excess = excessIn(block, entries); excess !== 0; excess = excessIn(block, entries)) {
    const place = firstPlace(excess);
    const entry = entryAt(entries, place);
    const pivot = entryAt(pivotsIn(block), place);
    const times = pivot === 1 ? entry : entry / pivot;
    if (modulus === 2) store<u64>(address, entries & ~bitsOfPlace(place));
    else store<u16>(address + (usize(place) << 1), entry - times * pivot);
    addRow(solutions.link(columnOf(block, place)), times);
    entries = readBlock(block);
  }
  spend(4);
  return entries;
}

/** A block of the sum as it would stand in a row. */
function readBlock(block: i32): u64 {
  const address = sum + (usize(block) << 4);
  if (modulus === 2) return load<u64>(address);
  const lanes = residues(v128.load(address));
  return i64x2.extract_lane(i8x16.narrow_i16x8_u(lanes, lanes), 0);
}

/** Each lane modulo m. The estimate of its quotient is out by less than 1, so at most m has to be added. */
function residues(lanes: v128): v128 {
  const moduli = i16x8.splat(i16(modulus));
  const rest = i16x8.sub(lanes, i16x8.mul(i16x8.q15mulr_sat_s(lanes, i16x8.splat(reciprocal)), moduli));
  return i16x8.min_u(rest, i16x8.add(rest, moduli));
}

/** Lets every lane of the sum grow by this much. */
function makeRoom(growth: i32): void {
  laneBound += growth;
  if (laneBound <= MOST_IN_A_LANE) return;
  for (let group = 0; group < blockCount; group += 16) {
    for (let bits = i8x16.bitmask(v128.load(marks + usize(group))); bits !== 0; bits &= bits - 1) {
      const address = sum + (usize(group + ctz(bits)) << 4);
      v128.store(address, residues(v128.load(address)));
      spendLater(1);
    }
  }
  spend(blockCount >> 4);
  laneBound = modulus + growth;
}
