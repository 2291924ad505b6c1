import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { addProduct, balancedMod, costOf, type Integer, multiply, negate } from '../integers/integer.ts';
import type { DefiningOrder } from '../presentations/definingOrder.ts';
import type { PackedRelators } from '../presentations/packedRelators.ts';
import type { Represented } from '../tietze/shortenFurther.ts';
import { exponentSums } from '../words/exponentSums.ts';
import { IDENTITY, syllable, type Word } from '../words/word.ts';

/** Where the relators define every generator from one, each is a power of that, and Tietze moves are mere arithmetic. */
export function presentCyclic(
  { generatorCount, letters, starts, exponents }: PackedRelators,
  { primaries, order, defines }: DefiningOrder,
  budget: Budget,
): Represented | undefined {
  if (primaries.length !== 1) return undefined;
  const powers = new Array<Integer>(generatorCount).fill(0);
  powers[primaries[0]] = 1;
  let modulus: Integer = 0;
  for (const r of order) {
    let sum: Integer = 0;
    for (let at = starts[r]; at < starts[r + 1]; at++)
      sum = addProduct(sum, letters[at] & 1 ? -1 : 1, powers[letters[at] >> 1]);
    budget.spend((starts[r + 1] - starts[r]) * costOf(sum));
    if (defines[r] < 0) modulus = gcd(modulus, multiply(sum, exponents[r]));
    else powers[defines[r] >> 1] = balancedMod(defines[r] & 1 ? sum : negate(sum), modulus);
  }
  const translate = (word: Word) => {
    const { indices, values } = exponentSums(word);
    const sum = indices.reduce<Integer>((total, g, k) => addProduct(total, values[k], powers[g]), 0);
    const exponent = balancedMod(sum, modulus);
    return exponent === 0 ? IDENTITY : syllable(0, exponent);
  };
  return {
    generators: modulus === 1 ? [] : [syllable(primaries[0])],
    relators: modulus > 1 ? [syllable(0, modulus)] : [],
    translate: (words) => words.map(translate),
  };
}
