import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { divideExactly, type Integer } from '../integers/integer.ts';
import { Identifications, TRIVIAL } from '../presentations/identifications.ts';
import { type PackedRelators, unpackRelators } from '../presentations/packedRelators.ts';
import { hasRoot } from '../presentations/reduceByOrders.ts';
import { type Letters, spell, syllableOf } from '../words/letters.ts';
import { lengthOf } from '../words/reduce.ts';
import { extractRoot } from '../words/root.ts';
import { IDENTITY, substitute, type Word } from '../words/word.ts';
import type { SchreierSystem } from './schreierSystem.ts';

/** A relator with a longer root is rewritten as a tree, which keeps its exponents. */
const MAX_SPELT_ROOT = 1000;
/** All the relators are read at so many cosets before the next, so that most of them vanish at once and are never stored. */
const BLOCK = 512;
/** Each letter is compared with all the others, so longer relators are left for the linear algebra. */
const MAX_COMMUTED_LENGTH = 24;

export interface ReducedPresentation {
  /** The Schreier generator that each new one is. */
  readonly kept: readonly number[];
  /** Can be read once. */
  readonly relators: Iterable<Word>;
  /** The same relators, unless some are too long to spell. */
  readonly packed: PackedRelators | undefined;
  /** Writes a word in Schreier generators in the new ones. */
  translate(word: Word): Word;
}

/**
 * The Reidemeister-Schreier presentation without the generators that are plainly trivial or equal to others. Those
 * are most of them, and they go while the relators are still letters in one array. Where the generators may commute, more
 * of them go, and the result has only the subgroup's abelianisation in common with it.
 */
export function reducedPresentation(
  system: SchreierSystem,
  groupRelators: readonly Word[],
  budget: Budget,
  mayCommute = false,
): ReducedPresentation {
  const long: Word[] = [];
  const powers = groupRelators.flatMap((relator) => {
    const found = hasRoot(relator) && extractRoot(relator, budget);
    if (found && lengthOf(found.root) <= MAX_SPELT_ROOT)
      return [{ root: spell(found.root, budget), exponent: found.exponent }];
    long.push(relator);
    return [];
  });
  const store = new RelatorStore(system.count, mayCommute, budget);
  budget.describe(() => ({
    message: `Rewriting: ${counted(store.exponents.length, 'relator')} so far`,
    counters: { relators: store.exponents.length },
  }));
  const { index } = system.table;
  budget.request(powers.length * index);
  const seen = new Uint8Array(powers.length * index);
  powers.sort((p, q) => p.root.length - q.root.length);
  for (let from = 0; from < index; from += BLOCK) {
    for (const [k, { root, exponent }] of powers.entries())
      store.addCycles(system, root, exponent, from, seen.subarray(k * index, (k + 1) * index));
  }
  while (store.sweep(true) > store.exponents.length / 200);

  const { identified } = store;
  const kept: number[] = [];
  const numbers = budget.int32Array(system.count);
  for (let g = 0; g < system.count; g++) if (identified.find(2 * g) === 2 * g) numbers[g] = kept.push(g) - 1;
  const renamed = (letter: number) => 2 * numbers[letter >> 1] + (letter & 1);
  const translate = (word: Word) =>
    substitute(word, (g) => {
      const letter = identified.find(2 * g);
      return letter === TRIVIAL ? IDENTITY : syllableOf(renamed(letter));
    });
  store.sweep(false);
  const { letters, starts, exponents } = store;
  for (let at = 0; at < starts[exponents.length]; at++) letters[at] = renamed(letters[at]);
  const packed = { generatorCount: kept.length, letters, starts, exponents };
  function* relators() {
    yield* unpackRelators(packed, budget);
    for (const relator of system.relators(long)) yield translate(relator);
  }
  return { kept, relators: relators(), packed: long.length > 0 ? undefined : packed, translate };
}

/** Relators that are laid out as `PackedRelators` are. */
class RelatorStore {
  letters: Int32Array = new Int32Array(1024);
  readonly starts = [0];
  readonly exponents: Integer[] = [];
  readonly identified: Identifications;
  private readonly mayCommute: boolean;
  private readonly budget: Budget;

  constructor(generatorCount: number, mayCommute: boolean, budget: Budget) {
    this.mayCommute = mayCommute;
    this.identified = new Identifications(generatorCount, budget);
    this.budget = budget;
  }

  /** Rewrites rootᵉ once for each cycle of the root that meets the block of cosets at `from`, and has not been seen. */
  addCycles(system: SchreierSystem, root: Letters, exponent: Integer, from: number, seen: Uint8Array): void {
    const { entries, generatorCount, index } = system.table;
    const { generatorAt } = system;
    const { identified, starts, exponents } = this;
    let { letters } = this;
    let start = starts[exponents.length];
    for (let first = from, last = Math.min(from + BLOCK, index); first < last; first++) {
      if (seen[first]) continue;
      let end = start;
      let turns = 0;
      let coset = first;
      do {
        seen[coset] = 1;
        turns++;
        if (end + root.length > letters.length) letters = this.grow(2 * (end + root.length));
        for (let i = 0; i < root.length; i++) {
          const x = root[i];
          const next = entries[2 * generatorCount * coset + x];
          const generator = generatorAt[(x & 1 ? next : coset) * generatorCount + (x >> 1)];
          coset = next;
          letters[end] = 2 * generator + (x & 1);
          end += 1 + (generator >> 31);
        }
        this.budget.spend(4 * root.length);
      } while (coset !== first);
      end = this.rewrite(start, end);
      if (end === start || (exponent === turns && identified.absorb(letters, start, end))) continue;
      starts.push(end);
      exponents.push(exponent === turns ? 1 : divideExactly(exponent, turns));
      start = end;
    }
  }

  /** Rewrites all the relators again, and returns how many were used up. */
  sweep(mayAbsorb: boolean): number {
    const { letters, starts, exponents, identified } = this;
    let count = 0;
    let absorbed = 0;
    for (let r = 0, from = 0; r < exponents.length; r++) {
      const start = starts[count];
      let end = start;
      while (from < starts[r + 1]) letters[end++] = letters[from++];
      this.budget.spend(2 * (end - start));
      end = this.rewrite(start, end);
      if (mayAbsorb && exponents[r] === 1 && identified.absorb(letters, start, end)) absorbed++;
      else if (end > start) {
        exponents[count] = exponents[r];
        starts[++count] = end;
      }
    }
    exponents.length = count;
    starts.length = count + 1;
    return absorbed;
  }

  /** Returns the new end. */
  private rewrite(start: number, end: number): number {
    const reduced = this.identified.rewrite(this.letters, start, end);
    const { letters } = this;
    if (!this.mayCommute || reduced - start < 4 || reduced - start > MAX_COMMUTED_LENGTH) return reduced;
    let top = start;
    for (let i = start; i < reduced; i++) {
      const letter = letters[i];
      let at = start;
      while (at < top && letters[at] !== (letter ^ 1)) at++;
      if (at < top) letters[at] = letters[--top];
      else letters[top++] = letter;
    }
    return top;
  }

  private grow(length: number): Int32Array {
    const letters = this.budget.int32Array(length);
    letters.set(this.letters);
    this.letters = letters;
    return letters;
  }
}
