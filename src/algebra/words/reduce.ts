/** Free reduction, on syllables so that exponents of any size cost nothing. */
import type { Budget } from '../budget.ts';
import { counted, RelatorError } from '../errors.ts';
import { abs, add, type Integer, multiply, negate } from '../integers/integer.ts';
import { evaluate, type Syllable, syllable, type Word } from './word.ts';

/** Syllables with nonzero exponents, no two neighbours on one generator. */
export type ReducedWord = readonly Syllable[];

/** The most letters or syllables into which one word is ever expanded. */
const MAX_SPELT_LENGTH = 20_000_000;

/** `imageOf` substitutes a word for each generator on the way. */
export function reduce(word: Word, budget: Budget, imageOf?: (generator: number) => ReducedWord): ReducedWord {
  const raise = (base: ReducedWord, exponent: Integer) => raiseWord(base, exponent, budget);
  return evaluate<ReducedWord>(word, {
    syllable: (generator, exponent) =>
      imageOf ? raise(imageOf(generator), exponent) : [syllable(generator, exponent)],
    product: (factors) => concatenate(factors, budget),
    power: raise,
  });
}

export function concatenate(factors: readonly ReducedWord[], budget: Budget): ReducedWord {
  const result: Syllable[] = [];
  for (const factor of factors) {
    checkSpeltLength(result.length + factor.length);
    budget.spendAhead(4 * factor.length + 1);
    for (const next of factor) append(result, next);
  }
  return result;
}

/** Multiplies a reduced word by a syllable, in place. */
export function append(word: Syllable[], next: Syllable): void {
  if (word.length === 0 || word[word.length - 1].generator !== next.generator) {
    word.push(next);
    return;
  }
  const exponent = add(word[word.length - 1].exponent, next.exponent);
  if (exponent === 0) word.pop();
  else word[word.length - 1] = syllable(next.generator, exponent);
}

export function invert(word: ReducedWord): ReducedWord {
  return word.map(({ generator, exponent }) => syllable(generator, negate(exponent))).reverse();
}

export function lengthOf(word: ReducedWord): Integer {
  let length: Integer = 0;
  for (const { exponent } of word) length = add(length, abs(exponent));
  return length;
}

/** word = conjugator⁻¹·core·conjugator without cancellation, where the core is cyclically reduced. */
export function reduceCyclically(word: ReducedWord): { core: ReducedWord; conjugator: ReducedWord } {
  let first = 0;
  let last = word.length - 1;
  const cancels = () =>
    first < last &&
    word[first].generator === word[last].generator &&
    word[first].exponent < 0 !== word[last].exponent < 0;
  while (cancels() && word[first].exponent === negate(word[last].exponent)) {
    first++;
    last--;
  }
  const conjugator = word.slice(last + 1);
  if (!cancels()) return { core: word.slice(first, last + 1), conjugator };

  const middle = word.slice(first + 1, last);
  const rest = syllable(word[first].generator, add(word[first].exponent, word[last].exponent));
  return abs(word[first].exponent) > abs(word[last].exponent)
    ? { core: [rest, ...middle], conjugator: [word[last], ...conjugator] }
    : { core: [...middle, rest], conjugator: [...invert([word[first]]), ...conjugator] };
}

export function raiseWord(word: ReducedWord, exponent: Integer, budget: Budget): ReducedWord {
  if (exponent === 1 || word.length === 0) return word;
  budget.spendAhead(4 * word.length);
  if (exponent === -1) return invert(word);
  const { core, conjugator } = reduceCyclically(exponent < 0 ? invert(word) : word);
  const count = abs(exponent);
  if (core.length === 1) {
    const middle = syllable(core[0].generator, multiply(core[0].exponent, count));
    return concatenate([invert(conjugator), [middle], conjugator], budget);
  }
  checkSpeltLength(multiply(core.length, count));
  budget.spendAhead(8 * core.length * Number(count));
  return concatenate([invert(conjugator), ...new Array<ReducedWord>(Number(count)).fill(core), conjugator], budget);
}

export function checkSpeltLength(length: Integer): void {
  if (length <= MAX_SPELT_LENGTH) return;
  throw new RelatorError(
    'INPUT_TOO_LARGE',
    `This computation has to write a word out, and it is longer than the limit of ${counted(MAX_SPELT_LENGTH, 'letter')}.`,
    { limit: 'speltLength', maximum: MAX_SPELT_LENGTH },
  );
}
