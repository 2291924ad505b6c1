/** The same group on other generators, by Tietze moves on arrays of the letters ±1, ±2, … */
import fc from 'fast-check';
import { expect } from 'vitest';
import { seededRandom } from '../../src/algebra/integers/random.ts';
import { formatWord } from '../../src/algebra/notation/format.ts';
import { substitute } from '../../src/algebra/words/word.ts';
import { compute, parsed, wordIn } from './compute.ts';
import { FREE, lettersOf } from './groups.ts';

/** The counts are of new generators, of Nielsen moves, and of relators that are multiplied by another. */
export function disguises(presentation, counts) {
  const { generators, relators } = parsed(presentation);
  const spelt = relators.map((relator) => lettersOf(formatWord(relator, generators), generators));
  return fc
    .noBias(fc.integer({ min: 1 }))
    .map((seed) => disguise(generators.length, spelt, seededRandom(seed), counts));
}

/** By the word problems that say so. */
export async function expectIsomorphism(one, other, images, inverseImages) {
  for (const [source, target, there, back] of [
    [one, other, images, inverseImages],
    [other, one, inverseImages, images],
  ]) {
    const [from, to] = [source, target].map(parsed);
    const image = (word) =>
      formatWord(
        substitute(word, (g) => wordIn(to.generators, there[g])),
        to.generators,
      );
    const pairs = [
      ...from.relators.map((relator) => [image(relator), '1']),
      ...to.generators.map((name, g) => [image(wordIn(from.generators, back[g])), name]),
    ];
    for (const [left, right] of pairs)
      expect((await compute('wordProblem', { presentation: target, left, right })).equal, `${left} in ${target}`).toBe(
        true,
      );
  }
}

const product = (...words) => words.reduce(FREE.times, []);

function disguise(rank, given, random, { added = 0, moves = 0, products = 0 }) {
  let [count, relators] = [rank, given];
  const letter = () => (1 + random(count)) * (random(2) ? 1 : -1);
  const word = (length) => product(...Array.from({ length }, () => [letter()]));
  for (let i = 0; i < added; i++) relators = [...relators, product(word(2 + random(2)), [-++count])];
  for (let i = 0; i < moves && count > 1; ) {
    const [x, y] = [letter(), letter()];
    if (Math.abs(x) === Math.abs(y)) continue;
    relators = relators.map((relator) =>
      product(...relator.map((z) => (z === x ? [x, y] : z === -x ? [-y, -x] : [z]))),
    );
    i++;
  }
  for (let i = 0; i < products && relators.length > 1; i++) {
    const at = random(relators.length);
    const other = relators[(at + 1 + random(relators.length - 1)) % relators.length];
    const by = word(random(3));
    relators = relators.with(at, product(relators[at], FREE.inverse(by), random(2) ? other : FREE.inverse(other), by));
  }
  const names = Array.from({ length: count }, (_, g) => `g${g + 1}`);
  const written = (relator) => relator.map((z) => (z > 0 ? `g${z}` : `g${-z}^-1`)).join('*') || '1';
  return `<${names} | ${relators.map(written).join(', ')}>`;
}
