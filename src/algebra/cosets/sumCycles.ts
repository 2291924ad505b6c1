import type { Budget } from '../budget.ts';
import { add, type Integer } from '../integers/integer.ts';
import type { Exponents } from './exponents.ts';
import type { RowStore } from './rowStore.ts';

/** A large table waits for memory at nearly every letter, so this many cycles are followed side by side. */
const LANES = 16;

/**
 * Follows each cycle of a word's permutation around a complete table, at least once. Tells `visit` the sum of the
 * exponents on its edges, unless that is 0, and how many turns of the word it takes. Stops when `visit` returns false.
 */
export function sumCycles(
  { entries, labels, width, top }: RowStore,
  exponents: Exponents,
  word: Int32Array,
  visit: (sum: Integer, turns: number) => boolean,
  budget: Budget,
): void {
  const rows = top / width;
  const lanes = Math.min(LANES, Math.ceil(rows / 1000));
  const seen = new Uint8Array(rows);
  // Each lane begins its cycles in rows of its own, since neighbours often share one. An idle lane stays at row 0.
  const bounds = new Int32Array(lanes + 1).map((_, lane) => 1 + Math.floor(((rows - 1) * lane) / lanes));
  const nextRows = bounds.slice();
  const [starts, cosets, turns] = [new Int32Array(lanes), new Int32Array(lanes), new Int32Array(lanes)];
  const sums = new Array<Integer>(lanes).fill(0);

  const takeTurn = (): boolean => {
    let isBusy = false;
    for (let lane = 0; lane < lanes; lane++) {
      if (cosets[lane] === starts[lane]) {
        if (sums[lane] !== 0 && !visit(sums[lane], turns[lane])) return false;
        let row = nextRows[lane];
        while (row < bounds[lane + 1] && (seen[row] !== 0 || entries[row * width] < 0)) row++;
        nextRows[lane] = row;
        starts[lane] = cosets[lane] = row < bounds[lane + 1] ? row * width : 0;
        sums[lane] = turns[lane] = 0;
      }
      seen[(cosets[lane] / width) | 0] = 1;
      turns[lane]++;
      isBusy ||= cosets[lane] !== 0;
    }
    for (let i = 0; i < word.length; i++) {
      for (let lane = 0; lane < lanes; lane++) {
        const entry = cosets[lane] + word[i];
        sums[lane] = add(sums[lane], exponents.exponentOf(labels[entry]));
        cosets[lane] = entries[entry];
      }
    }
    return isBusy;
  };
  while (takeTurn()) budget.spend(lanes * word.length);
}
