/**
 * Operations on packed normal words. In a cover at full precision a word ends in tails, in no order: letter
 * `generatorCount + r` is the tail of relation r. The words that are returned last until `freeWords`.
 */
import { divideInto, multiply, multiplyByGenerator, pushLetters, rememberAll, stack } from './collector';
import { Exponents } from './exponents';
import { Ints, STACK_BYTES, Stack } from './ints';
import { Ledger, negateLedger, spellLedger } from './ledger';
import {
  commutingFrom,
  END,
  EXPONENT_BITS,
  exponentOf,
  generatorCount,
  precision,
  size,
  topClass,
} from './presentation';

const words = changetype<Stack>(memory.data(STACK_BYTES));

export function openWords(): void {
  words.open(256);
}

export function newWord(length: i32): Ints {
  return remember(Ints.reserve(length + 1));
}

export function freeWords(): void {
  while (words.size > 0) words.items.link(--words.size).free();
}

/** A product that begins with a word, to be multiplied and then finished. */
export function beginProduct(word: Ints): Exponents {
  const v = Exponents.identity();
  v.addWord(word, 1);
  noteTails(word);
  return v;
}

export function multiplyProduct(v: Exponents, word: Ints): void {
  multiply(v, word);
  noteTails(word);
}

export function finishProduct(v: Exponents): Ints {
  pushLetters(v, 0, size);
  v.release();
  spellLedger(stack);
  stack.push(END);
  const word = stack.items.copy(stack.size);
  stack.size = 0;
  return remember(word);
}

/** x⁻¹·y */
export function leftQuotient(x: Ints, y: Ints): Ints {
  const quotient = divideInto(beginProduct(x), y);
  noteTails(y);
  return finishProduct(quotient);
}

/** u⁻ⁿ·(u·z)ⁿ, by v ← v^u·z. */
export function powerIncrement(u: Ints, z: Ints, n: i32): Ints {
  rememberAll();
  const lead = min(z[0] >> EXPONENT_BITS, size);
  let v = beginProduct(z);
  for (let times = 1; times < n; times++) {
    // A letter that comes before all of v passes it, and is then dropped.
    let rest = u;
    for (; rest[0] >> EXPONENT_BITS < lead; rest = rest.from(1)) {
      multiplyByGenerator(v, rest[0] >> EXPONENT_BITS, exponentOf(rest[0]));
      v.clear(rest[0] >> EXPONENT_BITS);
    }
    if (lead < size && rest[0] >> EXPONENT_BITS < commutingFrom[lead]) v = conjugateByWord(v, rest);
    multiplyProduct(v, z);
  }
  return finishProduct(v);
}

/** Replaces v by x⁻¹·v·x, in which x's tails cancel. */
function conjugateByWord(v: Exponents, x: Ints): Exponents {
  multiply(v, x);
  pushLetters(v, 0, size);
  stack.push(END);
  const product = remember(stack.items.copy(stack.size));
  stack.size = 0;
  // The division negates all of the ledger.
  negateLedger();
  v.addWord(x, 1);
  return divideInto(v, product);
}

export function noteTails(word: Ints): void {
  if (precision < topClass) return;
  for (let at = 0; word[at] !== END; at++) {
    const relation = (word[at] >> EXPONENT_BITS) - generatorCount;
    if (relation >= 0) Ledger.note(relation, exponentOf(word[at]));
  }
}

function remember(word: Ints): Ints {
  words.push(changetype<i32>(word));
  return word;
}
