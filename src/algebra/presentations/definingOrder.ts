import type { Budget } from '../budget.ts';
import type { PackedRelators } from './packedRelators.ts';

export interface DefiningOrder {
  /** The generators that no relator defines. They generate the group. */
  readonly primaries: readonly number[];
  /** All the relators, each after those that define the generators which it mentions. */
  readonly order: Int32Array;
  /** By relator: the letter that it defines, and which occurs in it once; else -1. */
  readonly defines: Int32Array;
  /** By generator: how often it occurs. */
  readonly occurrences: Int32Array;
}

/**
 * Finds a few generators from which the relators define all the others, one after another. A relator with one letter
 * that is not yet known defines it, and where there is none the first unknown generator becomes a primary (G. Havas,
 * "A Reidemeister-Schreier program"). The first Schreier generators are the shortest, and so define most: the 466,561 of
 * a subgroup of the braid group follow from 40, which is the rank of its abelianisation.
 */
export function definingOrder(relators: PackedRelators, budget: Budget): DefiningOrder {
  const { generatorCount, letters, starts, exponents } = relators;
  const { occurrences, firsts, places } = listOccurrences(relators, budget);
  const isKnown = new Uint8Array(generatorCount);
  const unknownCounts = budget.int32Array(exponents.length);
  const defines = budget.int32Array(exponents.length).fill(-1);
  const order = budget.int32Array(exponents.length);
  const ready = budget.int32Array(exponents.length);
  let placed = 0;
  let readyCount = 0;
  const note = (r: number, unknown: number) => {
    unknownCounts[r] = unknown;
    if (unknown === 0 && defines[r] < 0) order[placed++] = r;
    else if (unknown === 1 && exponents[r] === 1) ready[readyCount++] = r;
  };
  const learn = (g: number) => {
    isKnown[g] = 1;
    for (let at = firsts[g]; at < firsts[g + 1]; at++) note(places[at], unknownCounts[places[at]] - 1);
    budget.spend(4 * occurrences[g] + 1);
  };

  for (let r = 0; r < exponents.length; r++) note(r, starts[r + 1] - starts[r]);
  const primaries: number[] = [];
  for (let next = 0, g = 0; g < generatorCount; ) {
    if (next < readyCount) {
      const r = ready[next++];
      if (unknownCounts[r] === 0) continue;
      let at = starts[r];
      while (isKnown[letters[at] >> 1]) at++;
      defines[r] = letters[at];
      order[placed++] = r;
      learn(letters[at] >> 1);
    } else if (isKnown[g]) g++;
    else {
      primaries.push(g);
      learn(g);
    }
  }
  return { primaries, order, defines, occurrences };
}

/** Generator g occurs in the relators `places[firsts[g]]` up to `places[firsts[g + 1]]`, which repeat as it does. */
function listOccurrences({ generatorCount, letters, starts, exponents }: PackedRelators, budget: Budget) {
  const length = starts[exponents.length];
  const occurrences = budget.int32Array(generatorCount);
  const firsts = budget.int32Array(generatorCount + 2);
  const places = budget.int32Array(length);
  for (let at = 0; at < length; at++) occurrences[letters[at] >> 1]++;
  for (let g = 0; g < generatorCount; g++) firsts[g + 2] = firsts[g + 1] + occurrences[g];
  for (let r = 0; r < exponents.length; r++) {
    for (let at = starts[r]; at < starts[r + 1]; at++) places[firsts[(letters[at] >> 1) + 1]++] = r;
    budget.spend(3 * (starts[r + 1] - starts[r]));
  }
  return { occurrences, firsts, places };
}
