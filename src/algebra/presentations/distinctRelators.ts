import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import type { PackedRelators } from './packedRelators.ts';

/** So many rotations of a relator are compared with an earlier one of its hash, which keeps the work linear. */
const MAX_COMPARISONS = 16;

/** Leaves out the relators that are found to be a rotation of an earlier one, or of its inverse. */
export function distinctRelators(given: PackedRelators, budget: Budget): PackedRelators {
  const count = given.exponents.length;
  const letters = budget.int32Array(given.starts[count]);
  const starts = [0];
  const exponents: Integer[] = [];
  const hashes = budget.int32Array(count);
  // By hash, with linear probing: one more than the number of a relator that is kept.
  const slots = budget.int32Array(2 ** Math.ceil(Math.log2(2 * count + 2)));
  for (let r = 0; r < count; r++) {
    const [start, length] = [starts[exponents.length], given.starts[r + 1] - given.starts[r]];
    for (let k = 0; k < length; k++) letters[start + k] = given.letters[given.starts[r] + k];
    budget.spend(6 * length + 10);
    const hash = cyclicHash(letters, start, length);
    let slot = hash & (slots.length - 1);
    while (slots[slot] > 0 && hashes[slots[slot] - 1] !== hash) slot = (slot + 1) & (slots.length - 1);
    const other = slots[slot] - 1;
    const mayRepeat =
      other >= 0 && exponents[other] === given.exponents[r] && starts[other + 1] - starts[other] === length;
    if (mayRepeat && isRotation(letters, starts[other], start, length)) continue;
    hashes[exponents.length] = hash;
    slots[slot] = exponents.push(given.exponents[r]);
    starts.push(start + length);
  }
  return { generatorCount: given.generatorCount, letters, starts, exponents };
}

/** A sum over the triples of successive letters, which is the same for all rotations and for the inverse. */
function cyclicHash(letters: Int32Array, start: number, length: number): number {
  let [x, y, hash] = [letters[start + Math.max(length - 2, 0)], letters[start + length - 1], 0];
  for (let at = start; at < start + length; at++) {
    const z = letters[at];
    hash = (hash + mix(x, y, z) + mix(z ^ 1, y ^ 1, x ^ 1)) | 0;
    x = y;
    y = z;
  }
  return hash;
}

function mix(x: number, y: number, z: number): number {
  const sum = Math.imul(x + 1, 0x9e3779b1) + Math.imul(y + 1, 0x85ebca6b) + Math.imul(z + 1, 0xc2b2ae35);
  const mixed = Math.imul(sum ^ (sum >>> 15), 0x2c1b3c6d);
  return mixed ^ (mixed >>> 13);
}

/** Whether the word at `second` is seen to be a rotation of that at `first`, or of its inverse. */
function isRotation(letters: Int32Array, first: number, second: number, length: number): boolean {
  for (let shift = 0, tried = 0; shift < length && tried < MAX_COMPARISONS; shift++) {
    const flip = letters[first] ^ letters[second + shift];
    if (flip > 1) continue;
    tried++;
    const step = flip === 0 ? 1 : length - 1;
    let k = 1;
    while (k < length && letters[first + k] === (letters[second + ((shift + k * step) % length)] ^ flip)) k++;
    if (k === length) return true;
  }
  return false;
}
