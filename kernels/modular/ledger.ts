/**
 * How often a collection has used each relation. Tails are central, so this is all that it needs to note of them, and
 * each tail's row is added once at the end however often it was used.
 *
 * The presentation's relations are followed by the images of the presented group's generators, and then by lemmas.
 */
import { addColumn, addRow } from './echelon';
import { spend } from './host';
import { Ints, NONE, STACK_BYTES, Stack } from './ints';
import { divide, END, EXPONENT_BITS, generatorCount, modulus, precision, topClass } from './presentation';

/**
 * By relation, a count that has meaning only as a residue, and then the depth of the collection that it belongs to, or 0.
 * A collection is interrupted by a deeper one for each lemma that it lacks.
 */
const counts = changetype<Stack>(memory.data(STACK_BYTES));
/** Each relation that a collection has used, followed by the count and depth that it found there. */
const used = changetype<Stack>(memory.data(STACK_BYTES));
const ENTRY_LENGTH = 3;
let depth = 1;
/** Where the entries of the deepest collection begin in `used`. */
let bottom = 0;
/** By relation with no free tail: its tail as a row. Zero until it has been derived. */
export const tailRows = changetype<Stack>(memory.data(STACK_BYTES));
/** By relation before the lemmas: one more than the column of its free tail, else 0. */
export let columns = NONE;
let firstLemma = 0;

export function openLedger(count: i32, givenColumns: Ints): void {
  columns = givenColumns;
  firstLemma = count;
  counts.open(4 * count + 256);
  tailRows.open(2 * count + 256);
  used.open(1024);
  for (let relation = 0; relation < count; relation++) addRelation(NONE);
}

export function addRelation(tail: Ints): i32 {
  // A tail is a letter too.
  if (generatorCount + tailRows.size >= END >> EXPONENT_BITS) abort();
  counts.push(0);
  counts.push(0);
  tailRows.push(changetype<i32>(tail));
  return tailRows.size - 1;
}

/** A class only because a method can be inlined. */
export class Ledger {
  /** For 0 ≤ times < 2³⁰. Below full precision there are no tails. */
  @inline
  static note(relation: i32, times: i32): void {
    if (precision < topClass) return;
    const place = counts.items.from(2 * relation);
    const count = place[0];
    const owner = place[1];
    // Whether a relation is new cannot be predicted, so it is written down in any case.
    used.makeRoom(ENTRY_LENGTH);
    const entry = used.items.from(used.size);
    entry[0] = relation;
    entry[1] = count;
    entry[2] = owner;
    const ownMask = -i32(owner === depth);
    used.size += ENTRY_LENGTH & ~ownMask;
    place[0] = ((count < 1 << 30 ? count : count % modulus) & ownMask) + times;
    place[1] = depth;
  }
}

/** Begins an empty ledger on top of the one in hand. Returns what `resumeLedger` needs. */
export function interruptLedger(): i32 {
  const outer = bottom;
  bottom = used.size;
  depth++;
  return outer;
}

/** For a ledger that is empty again. */
export function resumeLedger(outer: i32): void {
  bottom = outer;
  depth--;
}

export function negateLedger(): void {
  for (let at = bottom; at < used.size; at += ENTRY_LENGTH) {
    const place = counts.items.from(2 * used.items[at]);
    place[0] = modulus - residueOf(place[0]);
  }
}

/** Empties the ledger into the echelon's sum. */
export function settleLedger(): void {
  for (let at = bottom, end = used.size; at < end; at += ENTRY_LENGTH) {
    const relation = used.items[at];
    const times = takeCount(used.items.from(at));
    if (times === 0) continue;
    if (relation < firstLemma && columns[relation] > 0) addColumn(columns[relation] - 1, times);
    else addRow(tailRows.items.link(relation), times);
  }
  spend(used.size - bottom);
  used.size = bottom;
}

/** Empties the ledger onto a stack, as the letters of its tails. */
export function spellLedger(letters: Stack): void {
  letters.makeRoom(used.size - bottom);
  let length = letters.size;
  for (let at = bottom, end = used.size; at < end; at += ENTRY_LENGTH) {
    const times = takeCount(used.items.from(at));
    letters.items[length] = ((generatorCount + used.items[at]) << EXPONENT_BITS) | times;
    length += i32(times !== 0);
  }
  letters.size = length;
  spend(used.size - bottom);
  used.size = bottom;
}

/** The residue of an entry's count, whose place goes back to the collection that had it before. */
function takeCount(entry: Ints): i32 {
  const place = counts.items.from(2 * entry[0]);
  const count = place[0];
  place[0] = entry[1];
  place[1] = entry[2];
  return residueOf(count);
}

function residueOf(count: i32): i32 {
  return count - modulus * divide(count, modulus);
}
