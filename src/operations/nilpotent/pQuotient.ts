import type { Budget } from '../../algebra/budget.ts';
import { invalidInput } from '../../algebra/errors.ts';
import { factorize } from '../../algebra/integers/factorize.ts';
import { bitLength, type Integer, raise } from '../../algebra/integers/integer.ts';
import { pQuotient as largestQuotient } from '../../algebra/nilpotent/pQuotient.ts';
import { syllable } from '../../algebra/words/word.ts';
import { readInteger } from '../input/readIntegers.ts';
import { defineOperation } from '../operation.ts';
import { pcQuotientData } from '../output/pcQuotientData.ts';
import { readQuotientInput } from './readQuotientInput.ts';

export const pQuotient = defineOperation('pQuotient', {
  version: 1,
  read(input, budget) {
    const { group, laws = [], maxClass, words } = readQuotientInput(input, budget);
    const prime = readPrime(input.prime, budget);
    const exponent = input.exponent ?? undefined;
    const exponentLaws =
      exponent === undefined ? [] : [syllable(group.generators.length, readExponent(exponent, prime))];
    return { group, laws: [...exponentLaws, ...laws], prime, maxClass, words };
  },
  run({ group, laws, prime, maxClass, words }, budget) {
    const { pc, ranks } = largestQuotient(group.generators.length, group.relators, prime, maxClass, budget, laws);
    const data = pcQuotientData(pc, group, words, budget);
    // The exponents are below the prime, so none is a bigint.
    const asNumbers = (vectors: Iterable<readonly Integer[]>) => vectors as Iterable<readonly number[]>;
    return {
      ...data,
      ranks,
      order: raise(prime, pc.weights.length),
      images: asNumbers(data.images),
      normalForms: asNumbers(data.normalForms),
    };
  },
});

function readPrime(prime: number, budget: Budget): number {
  if (prime < 2) throw invalidInput('prime', `A prime is at least 2, and this is ${prime}.`);
  const [[least]] = factorize(BigInt(prime), budget);
  if (least < prime) throw invalidInput('prime', `${prime} is not a prime: ${least} divides it.`);
  return prime;
}

function readExponent(given: string | number, prime: number): Integer {
  const exponent = readInteger(given);
  // The estimate of the logarithm is at most 4 too large.
  const most = exponent > 0 ? Math.floor(bitLength(exponent) / Math.log2(prime)) : -1;
  for (let k = most; k >= Math.max(most - 5, 0); k--) if (raise(prime, k) === exponent) return exponent;
  const hint = exponent === 0 ? ' Leave it out for no exponent law.' : '';
  const shown = String(given).length > 40 ? 'this one' : given;
  throw invalidInput('exponent', `The exponent must be a power of the prime ${prime}, and ${shown} is not.${hint}`);
}
