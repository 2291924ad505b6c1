/** The equations among the tails of a cover. */
import { noteTails } from './arithmetic';
import { forget, multiply, multiplyByGenerator, pushLetters, stack } from './collector';
import { equate, NOTHING_NEW, reduced, takeSum } from './echelon';
import { Exponents } from './exponents';
import { Ints } from './ints';
import { Ledger, negateLedger, settleLedger, tailRows } from './ledger';
import { EXPONENT_BITS, orders, rightSide, rows, setPrecision, size, topClass } from './presentation';

/** Besides these, the functions below answer as `equate` does. */
const INCONSISTENT = -1;

/** The overlap gₖ·gⱼ·gᵢ. `derives` is as in `Overlap`. */
export function resolveTriple(k: i32, j: i32, i: i32, derives: i32): i32 {
  const right = swapped(k, 1, j, i);
  const left = generatorPower(k, 1);
  multiplyByGenerator(left, j, 1);
  multiplyByGenerator(left, i, 1);
  return compare(left, right, k, derives);
}

/** gⱼ^order·gᵢ */
export function resolveLeftPower(j: i32, i: i32): i32 {
  const right = swapped(j, orders[j] - 1, j, i);
  const left = Exponents.identity();
  multiplyByRelation(left, j);
  multiplyByGenerator(left, i, 1);
  return compare(left, right, j, -1);
}

/** gₖ·gⱼ^order */
export function resolveRightPower(k: i32, j: i32, derives: i32): i32 {
  const right = generatorPower(k, 1);
  multiplyByRelation(right, j);
  negateLedger();
  const left = k === j ? Exponents.identity() : generatorPower(k, 1);
  if (k === j) multiplyByRelation(left, j);
  for (let times = k === j ? 1 : orders[j]; times > 0; times--) multiplyByGenerator(left, j, 1);
  return compare(left, right, k, derives);
}

/** Makes a word of tails trivial. */
export function impose(word: Ints): i32 {
  setPrecision(topClass);
  if (word[0] >> EXPONENT_BITS < size) return INCONSISTENT;
  noteTails(word);
  settleLedger();
  return equate();
}

export function tailRowCount(): i32 {
  return tailRows.size;
}

export function updateTailRows(start: i32, end: i32): void {
  for (let relation = start; relation < end; relation++)
    tailRows.items.setLink(relation, reduced(tailRows.items.link(relation)));
}

function generatorPower(g: i32, exponent: i32): Exponents {
  const v = Exponents.identity();
  v.add(g, exponent);
  return v;
}

function multiplyByRelation(v: Exponents, relation: i32): void {
  multiply(v, rightSide(relation));
  Ledger.note(relation, 1);
}

/** gₖ^exponent·gᵢ·gⱼ·[gⱼ, gᵢ], as the right side of an equation. */
function swapped(k: i32, exponent: i32, j: i32, i: i32): Exponents {
  const v = generatorPower(k, exponent);
  multiplyByGenerator(v, i, 1);
  multiplyByGenerator(v, j, 1);
  multiplyByRelation(v, rows[i] + j);
  negateLedger();
  return v;
}

/** Equates the two sides of an overlap. Most of their carries are the same, so only those of the difference are made. */
function compare(left: Exponents, right: Exponents, k: i32, derives: i32): i32 {
  for (let g = right.next(0, size); g < size; g = right.next(g + 1, size)) {
    if (left.at(g) === right.at(g)) left.clear(g);
    else left.add(g, -right.at(g));
    right.clear(g);
  }
  pushLetters(left, 0, size);
  if (stack.size > 0) return INCONSISTENT;
  left.release();
  right.release();
  settleLedger();
  if (derives < 0) return equate();
  // The right side has used [gₖ, g] once, still without its tail.
  tailRows.items.setLink(rows[derives] + k, takeSum());
  forget(rows[derives] + k);
  return NOTHING_NEW;
}
