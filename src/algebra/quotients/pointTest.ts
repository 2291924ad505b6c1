import type { Budget } from '../budget.ts';
import type { NumberedGroup } from '../permutations/numberedGroup.ts';
import { type Letters, wordOfLetters } from '../words/letters.ts';
import type { Routine, WordProgram } from './wordProgram.ts';

/**
 * The quick test of a relator on a batch of candidates for one generator x: whether it fixes one base point after
 * another. The root is read round its cycle as x^±1·w₁·x^±1·w₂…, and the words wᵢ in the known generators are
 * multiplied out beforehand, so that each letter of x costs three look-ups.
 */
export class PointTest {
  private readonly isInverse: Uint8Array;
  /** For each letter of x, where in `table` the permutation of the word after it begins. */
  private readonly starts: Int32Array;
  private readonly table: Int32Array;
  private readonly words: Routine[] = [];
  private readonly exponent: number;
  private readonly group: NumberedGroup;
  private readonly budget: Budget;

  constructor(root: Letters, exponent: number, x: number, program: WordProgram, group: NumberedGroup, budget: Budget) {
    const parts = splitAt(root, x);
    const numbers = new Map<string, number>();
    this.isInverse = Uint8Array.from(parts, ({ letter }) => letter & 1);
    this.starts = Int32Array.from(parts, ({ after }) => {
      const key = after.join();
      if (!numbers.has(key)) numbers.set(key, this.words.push(program.compile(wordOfLetters(after))) - 1);
      return group.degree * (numbers.get(key) ?? 0);
    });
    this.table = budget.int32Array(group.degree * numbers.size);
    this.exponent = exponent;
    this.group = group;
    this.budget = budget;
  }

  /** Takes in the current images of the known generators. */
  prepare(program: WordProgram): void {
    const { group, table, words } = this;
    const { rows, degree } = group;
    for (let i = 0; i < words.length; i++) {
      const value = program.run(words[i]);
      const inner = group.innerRow(value);
      const outer = group.outerRow(value);
      for (let point = 0; point < degree; point++) table[i * degree + point] = rows[outer + rows[inner + point]];
    }
    this.budget.spend(table.length >> 1);
  }

  /** Keeps those of the batch's candidates that pass. */
  sieve(batch: Batch): void {
    const { isInverse, starts, table, exponent } = this;
    const { rows, degree, base } = this.group;
    const { candidates, inner, outer, points } = batch;
    for (let b = 0; b < base.length && batch.count > 0; b++) {
      const { count } = batch;
      points.fill(base[b], 0, count);
      // A letter at a time for all the candidates, so that no look-up waits for the one before it.
      for (let turn = 0; turn < exponent; turn++) {
        for (let i = 0; i < starts.length; i++) {
          if (isInverse[i]) advance(points, count, rows, outer, inner, degree, table, starts[i]);
          else advance(points, count, rows, inner, outer, 0, table, starts[i]);
        }
      }
      let kept = 0;
      for (let c = 0; c < count; c++) {
        if (points[c] !== base[b]) continue;
        candidates[kept] = candidates[c];
        inner[kept] = inner[c];
        outer[kept++] = outer[c];
      }
      batch.count = kept;
      this.budget.spend((count + 4) * (1 + starts.length * exponent));
    }
  }
}

/** The first `count` entries of each array: a candidate, its two rows, and room for a point. */
export interface Batch {
  count: number;
  readonly candidates: Int32Array;
  readonly inner: Int32Array;
  readonly outer: Int32Array;
  readonly points: Int32Array;
}

function advance(
  points: Int32Array,
  count: number,
  rows: Uint16Array,
  first: Int32Array,
  second: Int32Array,
  shift: number,
  table: Int32Array,
  start: number,
): void {
  for (let c = 0; c < count; c++)
    points[c] = table[(start + rows[(second[c] + shift + rows[(first[c] + shift + points[c]) | 0]) | 0]) | 0];
}

/** A cyclic word as its letters of one generator, each with the other letters that follow it. */
export function splitAt(word: Letters, generator: number): { letter: number; after: number[] }[] {
  const start = word.findIndex((letter) => letter >> 1 === generator);
  const parts: { letter: number; after: number[] }[] = [];
  for (const letter of [...word.slice(start), ...word.slice(0, start)]) {
    if (letter >> 1 === generator) parts.push({ letter, after: [] });
    else parts[parts.length - 1].after.push(letter);
  }
  return parts;
}
