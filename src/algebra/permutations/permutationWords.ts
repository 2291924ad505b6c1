import type { Budget } from '../budget.ts';
import { primeDivisors } from '../integers/factorize.ts';
import { divideExactly, type Integer } from '../integers/integer.ts';
import { seededRandom } from '../integers/random.ts';
import { inverse, power, product, syllable, type Word } from '../words/word.ts';
import {
  identityOn,
  invertPermutation,
  orderOfPermutation,
  type Permutation,
  raisePermutation,
} from './permutation.ts';
import type { SchreierChain } from './schreierChain.ts';

/** Up to this degree every entry of the table keeps its permutation. Beyond it they are followed letter by letter. */
const MAX_STORED_DEGREE = 400;
/** How many entries of a level are multiplied and conjugated in a round. */
const SAMPLE = 120;
const MIN_ROUNDS = 3;

/** A word with the way in which it moves the points. */
interface Spelt {
  readonly word: Word;
  readonly length: number;
  image(point: number): number;
  preimage(point: number): number;
}

/**
 * Writes the elements of a permutation group as short words (T. Minkwitz, "An algorithm for solving the factorization
 * problem in permutation groups"). A table holds, for each point of each basic orbit, the shortest word so far that takes
 * the base point there and fixes the earlier ones. Short words, their powers, and products and conjugates of entries are
 * sifted through it, under a limit on their length that rises until the table is full.
 */
export function permutationWords(
  generators: readonly Permutation[],
  { base, levels, degree }: SchreierChain,
  budget: Budget,
): (x: Permutation) => Word {
  const table = Array.from(base, () => new Map<number, Spelt>());
  const letters = generators.map((g, i) => stored(syllable(i), 1, g)).flatMap((letter) => [letter, inverted(letter)]);
  const random = seededRandom(degree);
  const pick = (from: readonly Spelt[]) => from[random(from.length)];
  const costOf = ({ length }: Spelt) => (degree > MAX_STORED_DEGREE ? length : 3);
  const permutationOf = (x: Spelt) => {
    budget.spend(3 * degree * costOf(x));
    return identityOn(degree).map((point) => x.image(point));
  };
  const keep = (level: number, point: number, x: Spelt) =>
    table[level].set(point, degree > MAX_STORED_DEGREE ? x : stored(x.word, x.length, permutationOf(x)));
  let limit = 8;

  const offer = (given: Spelt) => {
    let rest = given;
    const images = base.map((point) => given.image(point));
    budget.spend(4 * base.length * costOf(given) + 50);
    for (let i = 0; i < base.length && rest.length <= limit; i++) {
      if (images[i] === base[i]) continue;
      const entry = table[i].get(images[i]);
      if (!entry || rest.length < entry.length) {
        keep(i, images[i], rest);
        const back = rest.preimage(base[i]);
        if (rest.length < (table[i].get(back)?.length ?? limit + 1)) keep(i, back, inverted(rest));
      }
      if (!entry) return;
      rest = times(rest, inverted(entry));
      for (let j = i; j < base.length; j++) images[j] = entry.preimage(images[j]);
      budget.spend(2 * base.length * costOf(entry) + 50);
    }
  };
  /** Powers of prime order move few points, and others cut across long cycles. */
  const offerPowers = (x: Spelt) => {
    const permutation = permutationOf(x);
    const order = orderOfPermutation(permutation);
    const exponents: Integer[] = primeDivisors(order, budget).map((prime) => divideExactly(order, prime));
    if (order > 50) exponents.push(random(Math.min(Number(order), 1e6)));
    for (const exponent of exponents) {
      const length = x.length + Math.ceil(Math.log2(Number(exponent) + 1));
      budget.spend(8 * degree);
      offer(stored(power(x.word, exponent), length, raisePermutation(permutation, exponent)));
    }
  };
  /** Extends each orbit by the shortest entries of its level and the later ones. */
  const fillOrbits = () => {
    const steps: Spelt[] = [];
    for (let i = base.length - 1; i >= 0; i--) {
      steps.push(...[...table[i].values()].sort((x, y) => x.length - y.length).slice(0, 8 + letters.length));
      if (table[i].size + 1 === levels[i].size) continue;
      steps.sort((x, y) => x.length - y.length);
      for (const [point, entry] of table[i]) {
        for (const step of steps) {
          if (entry.length + step.length > limit) break;
          const next = step.image(point);
          if (next !== base[i] && !table[i].has(next)) keep(i, next, times(entry, step));
          budget.spend(10 + costOf(step));
        }
      }
    }
  };

  letters.forEach(offer);
  for (let round = 0; round < MIN_ROUNDS || table.some(({ size }, i) => size + 1 < levels[i].size); round++) {
    for (let count = 0; count < SAMPLE && letters.length > 0; count++) {
      const x = Array.from({ length: 1 + random(Math.min(limit, 8 + 2 * round)) }, () => pick(letters)).reduce(times);
      offer(x);
      if (count < 12) offerPowers(count < 4 ? pick(letters) : x);
    }
    for (const level of table) {
      const entries = [...level.values()];
      for (let count = 0; count < Math.min(SAMPLE, 4 * entries.length); count++) {
        const by = pick(letters);
        offer(times(pick(entries), pick(entries)));
        offer(times(times(inverted(by), pick(entries)), by));
      }
    }
    fillOrbits();
    limit = Math.ceil(1.25 * limit);
  }

  return (x) => {
    const images = base.map((point) => x[point]);
    const factors: Word[] = [];
    for (const [i, level] of table.entries()) {
      const entry = level.get(images[i]);
      if (!entry) continue;
      factors.unshift(entry.word);
      for (let j = i; j < base.length; j++) images[j] = entry.preimage(images[j]);
      budget.spend(base.length * costOf(entry));
    }
    return product(factors);
  };
}

function stored(word: Word, length: number, images: Permutation): Spelt {
  const back = invertPermutation(images);
  return { word, length, image: (point) => images[point], preimage: (point) => back[point] };
}

function inverted({ word, length, image, preimage }: Spelt): Spelt {
  return { word: inverse(word), length, image: preimage, preimage: image };
}

function times(x: Spelt, y: Spelt): Spelt {
  return {
    word: product([x.word, y.word]),
    length: x.length + y.length,
    image: (point) => y.image(x.image(point)),
    preimage: (point) => x.preimage(y.preimage(point)),
  };
}
