/**
 * Collection from the left for small relative orders, with the weights used to skip all that commutes.
 *
 * The exponents of the low generators lie in [0, order). The high ones commute, so their exponents are simply added, and
 * carried over only when they are read. The relations that are used go to the ledger. Lemmas are made by collection and
 * used in it, which is why both are in one file.
 */
import { takeSum } from './echelon';
import { Exponents } from './exponents';
import { allocate } from './heap';
import { overflow, spend } from './host';
import { Ints, NONE, STACK_BYTES, Stack } from './ints';
import { addRelation, interruptLedger, Ledger, negateLedger, resumeLedger, settleLedger } from './ledger';
import {
  commutingFrom,
  divide,
  END,
  EXPONENT_BITS,
  exponentOf,
  firstHigh,
  letterOf,
  letters,
  linearFrom,
  modulus,
  orders,
  precision,
  rightSide,
  rows,
  setPrecision,
  size,
  starts,
  topClass,
} from './presentation';

/** A word that has been worked out from the relations, and the number under which the ledger knows its tail. */
@unmanaged
class Lemma {
  word: Ints = NONE;
  relation: i32 = 0;
  /** For a conjugate of gⱼ^e, that of the next power away from 0. */
  next: Lemma | null = null;
  /** For a conjugate of gⱼ, that of gⱼ⁻¹. */
  inverse: Lemma | null = null;
}

/** A carry is split at this size, or dense power relations would make the exponents grow with every generator. */
const LARGE_CARRY = 1 << 16;

/** Letters that wait to be multiplied back, and the state of interrupted collections. */
export const stack = changetype<Stack>(memory.data(STACK_BYTES));
/** For a power of gⱼ, the lemma for a large carry. For [gⱼ, gᵢ], at e the conjugate of gⱼ by gᵢ^e, and at 0 that by gᵢ⁻¹. */
let lemmas = NONE;
let remembersAll = false;

export function openCollector(relationCount: i32): void {
  stack.open(1024);
  lemmas = Ints.zeros(relationCount);
  remembersAll = false;
}

/** From now on the conjugates of heavy generators are remembered too, which pays where they are needed again and again. */
export function rememberAll(): void {
  remembersAll = true;
}

/** Must be called when the tail of a commutator has changed. */
export function forget(relation: i32): void {
  lemmas[relation] = 0;
}

/** v ← v·word */
export function multiply(v: Exponents, word: Ints): void {
  const low = firstHigh << EXPONENT_BITS;
  let at = 0;
  for (; word[at] < low; at++) multiplyByGenerator(v, word[at] >> EXPONENT_BITS, exponentOf(word[at]));
  v.addWord(word.from(at), 1);
}

/** v ← v·gᵢ^exponent, in (0, order) if that is finite: the part of v after gᵢ is conjugated by it. */
export function multiplyByGenerator(v: Exponents, i: i32, exponent: i32): void {
  const order = orders[i];
  if (order === 0 && abs(exponent) > 1) {
    for (let times = abs(exponent); times > 0; times--) multiplyByGenerator(v, i, exponent < 0 ? -1 : 1);
    return;
  }
  v.add(i, exponent);
  if (i >= firstHigh) return;
  const first = v.next(i + 1, commutingFrom[i]);
  const linear = linearFrom[i];
  const overflows = order > 0 && v.at(i) >= order;
  if (first < commutingFrom[i]) conjugateLinearly(v, i, exponent, max(first, linear));
  if (overflows || first < min(linear, commutingFrom[i])) rebuild(v, i, exponent, overflows);
}

/** Replaces v by v⁻¹·y, found as the letters that turn v into y one generator after another. y's tails are left out. */
export function divideInto(v: Exponents, y: Ints): Exponents {
  const quotient = Exponents.identity();
  // The letters of v that agree with y are cleared as it goes.
  for (let i = 0, at = 0; i <= size; i++) {
    const ofY = min(y[at] >> EXPONENT_BITS, size);
    i = min(v.next(i, ofY), ofY);
    if (i === size) break;
    const difference = (i === ofY ? exponentOf(y[at++]) : 0) - carry(v, i);
    if (difference !== 0) {
      const step = difference < 0 ? difference + orders[i] : difference;
      multiplyByGenerator(v, i, step);
      carry(v, i);
      quotient.add(i, step);
    }
    v.clear(i);
  }
  v.release();
  negateLedger();
  return quotient;
}

/** Carries the exponents over from `start` up to `end`, and moves the letters there to the stack. */
export function pushLetters(v: Exponents, start: i32, end: i32): void {
  let work = 12;
  for (let block = start >> 5; block << 5 < end; block++) {
    for (let bits = v.marksIn(block, start, end); bits !== 0; work += 4) {
      const j = (block << 5) + ctz(bits);
      bits &= bits - 1;
      if (u64(v.at(j)) >= u64(orders[j])) {
        carry(v, j);
        bits = v.marksIn(block, j + 1, end);
      }
      stack.makeRoom(1);
      stack.items[stack.size] = letterOf(j, i32(v.at(j)));
      stack.size += i32(v.at(j) !== 0);
      v.clear(j);
    }
  }
  spend(work + (max(end - start, 0) >> 7));
}

/** Brings gⱼ's exponent into [0, order) if that is finite, and returns it. */
function carry(v: Exponents, j: i32): i32 {
  const order = orders[j];
  if (order === 0) {
    if (abs(v.at(j)) > 127) overflow();
    return i32(v.at(j));
  }
  if (abs(v.at(j)) >= order * LARGE_CARRY) carryFar(v, j);
  const exponent = i32(v.at(j));
  const times = divide(exponent + order * LARGE_CARRY, order) - LARGE_CARRY;
  if (times === 0) return exponent;
  v.put(j, exponent - times * order);
  if (starts[j] !== 0) v.addWord(rightSide(j), times);
  Ledger.note(j, times + modulus * LARGE_CARRY);
  return exponent - times * order;
}

/** Conjugates the letters from `start` on by gᵢ^exponent. */
function conjugateLinearly(v: Exponents, i: i32, exponent: i32, start: i32): void {
  const row = rows[i];
  const isAtOnce = exponent < 0 || (exponent > 1 && remembersAll);
  const step = isAtOnce ? exponent : 1;
  const bottom = stack.size;
  for (let times = isAtOnce ? 1 : exponent; times > 0; times--) {
    pushMovedLetters(v, i, start, step < 0 ? modulus - 1 : step);
    for (let at = bottom, top = stack.size; at < top; at++) {
      const j = stack.items[at] >> EXPONENT_BITS;
      const power = exponentOf(stack.items[at]);
      const lemma: Lemma | null = isAtOnce ? conjugate(j, i, exponent) : null;
      v.addWord(lemma ? lemma.word : rightSide(row + j), power);
      Ledger.note(lemma ? lemma.relation : row + j, power + (modulus << 7));
    }
    stack.size = bottom;
  }
}

/**
 * Pushes the letters from `start` on that gᵢ moves in the base. Most it moves only by a tail, which is noted `times` times
 * over, and for which the exponent need not be carried.
 */
function pushMovedLetters(v: Exponents, i: i32, start: i32, times: i32): void {
  const row = rows[i];
  const end = commutingFrom[i];
  let work = 12;
  for (let block = start >> 5; block << 5 < end; block++) {
    for (let bits = v.marksIn(block, start, end); bits !== 0; work += 3) {
      const j = (block << 5) + ctz(bits);
      bits &= bits - 1;
      if (starts[row + j] === 0 && u64(v.at(j)) < 1 << 22) {
        Ledger.note(row + j, i32(v.at(j)) * times);
        continue;
      }
      if (u64(v.at(j)) >= u64(orders[j])) {
        carry(v, j);
        bits = v.marksIn(block, j + 1, end);
      }
      if (v.at(j) === 0) v.clear(j);
      else stack.push(letterOf(j, i32(v.at(j))));
    }
  }
  spend(work + ((end - start) >> 7));
}

/** Takes out the letters after gᵢ, and puts back its power relation if that is due, and then their conjugates. */
function rebuild(v: Exponents, i: i32, exponent: i32, overflows: bool): void {
  const linear = linearFrom[i];
  const first = min(v.next(i + 1, firstHigh), firstHigh);
  const lead = overflows ? min(first, rightSide(i)[0] >> EXPONENT_BITS) : first;
  const bottom = stack.size;
  // What is left in v commutes with all that is to come, so the first word is just put in its place.
  pushLetters(v, first, commutingFrom[lead]);
  if (overflows) {
    v.put(i, v.at(i) - orders[i]);
    if (v.at(i) === 0) v.clear(i);
    v.addWord(rightSide(i), 1);
    Ledger.note(i, 1);
  }
  let isEmpty = !overflows || starts[i] === 0;
  for (let at = bottom, top = stack.size; at < top; at++) {
    const j = stack.items[at] >> EXPONENT_BITS;
    const power = exponentOf(stack.items[at]);
    if (j >= firstHigh || isEmpty) v.add(j, power);
    else multiplyByGenerator(v, j, power);
    if (j < linear) {
      const lemma: Lemma | null = exponent === 1 && power === 1 ? null : raised(conjugate(j, i, exponent), j, power);
      const word = lemma ? lemma.word : rightSide(rows[i] + j);
      if (isEmpty) v.addWord(word, 1);
      else multiply(v, word);
      Ledger.note(lemma ? lemma.relation : rows[i] + j, 1);
    }
    isEmpty = false;
  }
  stack.size = bottom;
}

/** The word that follows gⱼ in its conjugate by gᵢ^exponent. */
function conjugate(j: i32, i: i32, exponent: i32): Lemma {
  const relation = rows[i] + j;
  if (lemmas[relation] === 0) lemmas.setLink(relation, Ints.zeros(max(orders[i], 2)));
  const byExponent = lemmas.link(relation);
  const place = max(exponent, 0);
  if (byExponent[place] === 0) {
    let v = interrupt();
    if (exponent > 0) v.add(j, 1);
    // From gⱼ^g = gⱼ·u follows gⱼ^(g⁻¹) = gⱼ·(u^(g⁻¹))⁻¹, and u is heavier than gⱼ.
    if (exponent !== 1) multiplyByLemma(v, conjugate(j, i, max(exponent - 1, 1)));
    multiplyByGenerator(v, i, min(exponent, 1));
    v.clear(i);
    v.clear(j);
    if (exponent < 0) v = divideInto(v, letters);
    byExponent[place] = changetype<i32>(resume(v));
  }
  return changetype<Lemma>(byExponent[place]);
}

/** From the word u that follows gⱼ in a conjugate, the one that follows gⱼ^power in (gⱼ·u)^power. */
function raised(single: Lemma, j: i32, power: i32): Lemma {
  const step = power < 0 ? -1 : 1;
  if (step < 0 && !single.inverse) {
    const v = interrupt();
    v.add(j, 1);
    multiplyByLemma(v, single);
    const inverse = divideInto(v, letters);
    inverse.clear(j);
    single.inverse = resume(inverse);
  }
  const unit = step < 0 ? changetype<Lemma>(single.inverse) : single;
  let lemma = unit;
  for (let reached = step; reached !== power; reached += step) {
    if (!lemma.next) {
      const v = interrupt();
      multiplyByLemma(v, lemma);
      multiplyByGenerator(v, j, step);
      multiplyByLemma(v, unit);
      v.clear(j);
      lemma.next = resume(v);
    }
    lemma = changetype<Lemma>(lemma.next);
  }
  return lemma;
}

/** Carries the part of gⱼ's exponent that LARGE_CARRY times its order divides. */
function carryFar(v: Exponents, j: i32): void {
  if (lemmas[j] === 0) {
    const u = interrupt();
    u.addWord(rightSide(j), LARGE_CARRY);
    Ledger.note(j, LARGE_CARRY);
    lemmas[j] = changetype<i32>(resume(u));
  }
  const lemma = changetype<Lemma>(lemmas[j]);
  const times = v.at(j) / (orders[j] * LARGE_CARRY);
  v.put(j, v.at(j) % (orders[j] * LARGE_CARRY));
  v.addWord(lemma.word, times);
  Ledger.note(lemma.relation, modulus + i32(times % modulus));
}

function multiplyByLemma(v: Exponents, lemma: Lemma): void {
  multiply(v, lemma.word);
  Ledger.note(lemma.relation, 1);
}

/** Puts the collection in hand aside, and begins one for a lemma. That has full precision, and so serves at any. */
function interrupt(): Exponents {
  stack.push(interruptLedger());
  stack.push(precision);
  setPrecision(topClass);
  return Exponents.identity();
}

function resume(v: Exponents): Lemma {
  const top = stack.size;
  pushLetters(v, 0, size);
  stack.push(END);
  v.release();
  const lemma = changetype<Lemma>(allocate(offsetof<Lemma>()));
  lemma.word = stack.items.from(top).copy(stack.size - top);
  settleLedger();
  lemma.relation = addRelation(takeSum());

  setPrecision(stack.items[top - 1]);
  resumeLedger(stack.items[top - 2]);
  stack.size = top - 2;
  return lemma;
}
