import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { add, divideExactly, type Integer, mod, multiply } from '../integers/integer.ts';
import { spell } from '../words/letters.ts';
import type { ReducedWord } from '../words/reduce.ts';
import type { Exponents } from './exponents.ts';
import type { ToddCoxeter } from './toddCoxeter.ts';

/** Where h acts faithfully, one of so many cosets nearly always lies on a cycle of full length. */
const SAMPLED_CYCLES = 8;

/**
 * The order of h, 0 for infinite, from the complete table of ⟨h⟩ with its exponents. By Reidemeister-Schreier the
 * relators of ⟨h⟩ are h itself and each relator at each coset. They are read only until they leave no more than the
 * order that h is seen to have as a permutation, which is often at once.
 */
export function orderOfGenerator(
  h: ReducedWord,
  { table, plan }: ToddCoxeter,
  exponents: Exponents,
  budget: Budget,
): Integer {
  const { entries, labels, width, top } = table;
  const seen = new Uint8Array(top / width);
  const inColumns = (word: ReducedWord) => Int32Array.from(spell(word, budget), (letter) => plan.columnOf[letter]);
  /** The turns of a word that lead back to a coset, and the sum of the exponents on the way. */
  const followCycle = (start: number, word: Int32Array) => {
    let sum: Integer = 0;
    let turns = 0;
    for (let c = start; turns === 0 || c !== start; turns++) {
      seen[(c / width) | 0] = 1;
      for (let i = 0; i < word.length; c = entries[c + word[i++]])
        sum = add(sum, exponents.exponentOf(labels[c + word[i]]));
    }
    budget.spend(turns * word.length + 1);
    return { sum, turns };
  };

  const generator = inColumns(h);
  let order = gcd(exponents.modulus, add(followCycle(width, generator).sum, -1));
  let least: Integer = 1;
  for (let k = 1; k <= SAMPLED_CYCLES && least !== order; k++) {
    const row = Math.ceil((k * (seen.length - 1)) / SAMPLED_CYCLES);
    if (seen[row] !== 0 || entries[row * width] < 0) continue;
    const { turns } = followCycle(row * width, generator);
    least = multiply(least, divideExactly(turns, gcd(least, turns)));
  }

  for (const { root, exponent } of plan.powers) {
    if (order === least) break;
    const word = inColumns(root);
    seen.fill(0);
    for (let row = 1; row < seen.length && order !== least; row++) {
      if (seen[row] !== 0 || entries[row * width] < 0) continue;
      const { sum, turns } = followCycle(row * width, word);
      if (sum !== 0 && (order === 0 || mod(sum, order) !== 0))
        order = gcd(order, multiply(sum, divideExactly(exponent, turns)));
    }
  }
  return order;
}
