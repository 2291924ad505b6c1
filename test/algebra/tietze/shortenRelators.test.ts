import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Shortener } from '../../../src/algebra/tietze/shortenRelators.ts';
import { appendLetter, invertLetters, totalLength, trimCyclically } from '../../../src/algebra/words/letters.ts';
import { budget } from '../../support/compute.ts';

function reduced(letters) {
  const word = [];
  for (const letter of letters) appendLetter(word, letter);
  return trimCyclically(word);
}

/** Whether more than half of the relator or its inverse occurs in the word, both read round the circle. */
function shortens(relator, word) {
  const needed = (relator.length >> 1) + 1;
  const twice = (letters) => letters.concat(letters).join('');
  return [relator, invertLetters(relator)].some((side) =>
    side.some((_, k) => twice(word).includes(twice(side).slice(k, k + needed))),
  );
}

test('once a pass changes nothing, no relator holds more than half of another that is no longer', () => {
  const piece = fc.array(fc.nat(5), { minLength: 1, maxLength: 12, size: 'max' });
  const pieces = fc.array(piece, { minLength: 4, maxLength: 4 });
  const recipes = fc.array(fc.array(fc.nat(3), { minLength: 1, maxLength: 8 }), { maxLength: 6 });
  const property = fc.property(pieces, recipes, fc.option(fc.nat(1000), { nil: undefined }), (parts, chosen, seed) => {
    const shortener = new Shortener(budget());
    const given = chosen.map((recipe) => reduced(recipe.flatMap((k) => parts[k])));
    let relators = shortener.shorten(given, seed);
    for (let before = Number.POSITIVE_INFINITY; totalLength(relators) < before; ) {
      before = totalLength(relators);
      relators = shortener.shorten(relators);
    }
    const left = relators.filter(({ length }) => length > 0).sort((u, v) => u.length - v.length);
    for (const [k, word] of left.entries()) expect(left.slice(0, k).filter((u) => shortens(u, word))).toEqual([]);
  });
  fc.assert(property, { numRuns: 500 });
});
