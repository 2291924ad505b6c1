import { deepStrictEqual as equal, ok } from 'node:assert';
import { alphabetOf } from '../../src/algebra/notation/alphabet.ts';
import { parseWord } from '../../src/algebra/notation/parseWord.ts';
import {
  compose,
  evaluateInPermutations,
  invertPermutation,
  isIdentity,
  orderOfPermutation,
} from '../../src/algebra/permutations/permutation.ts';
import { StabilizerChain } from '../../src/algebra/permutations/stabilizerChain.ts';

/**
 * Holds every word of a result of `finiteGroup` to its definition, in a faithful action of the group. It lists the
 * elements, and uses none of the code that found the result.
 */
export function checkStructure(result, names, permutations, budget) {
  const degree = permutations[0].length;
  const valueIn = (alphabet, images) => (text) =>
    evaluateInPermutations(parseWord(text, alphabetOf('GROUP', alphabet), 'word', budget), images, degree, budget);
  const value = valueIn(names, permutations);
  const base = new StabilizerChain(permutations, budget).orbits.map(({ point }) => point);
  const keyOf = (x) => base.map((point) => x[point]).join();
  const orbit = (start, moves) => {
    const found = new Map([[keyOf(start), start]]);
    for (const x of found.values())
      for (const y of moves.map((move) => move(x))) if (!found.has(keyOf(y))) found.set(keyOf(y), y);
    return found;
  };
  const span = (generators) =>
    orbit(
      value('1'),
      generators.map((g) => (x) => compose(x, g)),
    );
  const conjugating = (by) => by.map((g) => (x) => compose(compose(invertPermutation(g), x), g));
  const commutator = (x, y) => compose(invertPermutation(compose(y, x)), compose(x, y));
  const elements = span(permutations);
  equal(String(elements.size), String(result.order));

  const isCentral = (x) => permutations.every((g) => keyOf(compose(x, g)) === keyOf(compose(g, x)));
  const centre = span(result.centre.generators.map(value));
  equal([...centre.keys()].sort(), [...elements.values()].filter(isCentral).map(keyOf).sort());
  equal(centre.size, result.centre.order);

  for (const series of [result.derivedSeries, result.lowerCentralSeries]) {
    let expected = elements;
    for (const term of series) {
      const generators = term.generators.map(value);
      equal([...span(generators).keys()].sort(), [...expected.keys()].sort());
      equal(term.order, expected.size);
      const partners = series === result.derivedSeries ? generators : permutations;
      const commutators = generators.flatMap((x) => partners.map((y) => commutator(x, y)));
      expected = orbit(value('1'), [...commutators.map((g) => (x) => compose(x, g)), ...conjugating(permutations)]);
      equal(expected.size === term.order, term === series.at(-1));
    }
  }

  equal(result.polycyclic !== null, result.derivedSeries.at(-1).order === 1);
  if (result.polycyclic) {
    // A power-commutator presentation has at most the product of its relative orders, and it maps onto the group.
    const { presentation, oldInNew, newInOld } = result.polycyclic;
    const inNew = valueIn(presentation.generators, newInOld.map(value));
    ok(presentation.relations.every((relator) => isIdentity(inNew(relator))));
    equal(oldInNew.map(inNew), permutations);
    const count = presentation.generators.length;
    equal(presentation.relations.length, (count * (count + 1)) / 2);
    const primes = presentation.relations.slice(0, count).map((relator) => Number(/^\w+\^(\d+)/.exec(relator)[1]));
    equal(
      primes.toSorted((p, q) => p - q),
      result.compositionFactors.map(({ order }) => order),
    );
    equal(
      primes.reduce((product, prime) => product * prime, 1),
      elements.size,
    );
  }

  if (result.classes) {
    const seen = new Set();
    for (const { representative, size, elementOrder } of result.classes) {
      const members = orbit(value(representative), conjugating(permutations));
      equal([members.size, orderOfPermutation(value(representative))], [size, elementOrder]);
      for (const key of members.keys()) seen.add(key);
    }
    equal([seen.size, result.classes.reduce((sum, { size }) => sum + size, 0)], [elements.size, elements.size]);
  }

  if (result.automorphisms) {
    const numbers = new Map([...elements.keys()].map((key, i) => [key, i]));
    const maps = result.automorphisms.map((texts) => {
      const targets = texts.map(value);
      const images = new Map([[keyOf(value('1')), value('1')]]);
      for (const [key, x] of elements) {
        for (const [i, g] of permutations.entries()) {
          const [next, image] = [keyOf(compose(x, g)), compose(images.get(key), targets[i])];
          if (images.has(next)) equal(keyOf(images.get(next)), keyOf(image));
          else images.set(next, image);
        }
      }
      return Int32Array.from(elements.keys(), (key) => numbers.get(keyOf(images.get(key))));
    });
    ok(maps.every((map) => new Set(map).size === elements.size));
    equal(String(new StabilizerChain(maps, budget).order), String(result.automorphismCount));
  }
}
