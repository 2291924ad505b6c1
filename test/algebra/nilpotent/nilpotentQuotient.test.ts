import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unitVector } from '../../../src/algebra/integers/sparseVector.ts';
import {
  nextNilpotentQuotient,
  nilpotentQuotient,
  trivialQuotient,
} from '../../../src/algebra/nilpotent/nilpotentQuotient.ts';
import { normalForms } from '../../../src/algebra/nilpotent/normalForms.ts';
import { unpackPresentation } from '../../../src/algebra/nilpotent/packedPresentation.ts';
import { PcGroup } from '../../../src/algebra/nilpotent/pcGroup.ts';
import { pQuotient } from '../../../src/algebra/nilpotent/pQuotient.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget, wordIn } from '../../support/compute.ts';
import { words } from '../../support/groups.ts';

const ABC = ['a', 'b', 'c'];
const inABC = (text) => wordIn(ABC, text);
const order = fc.constantFrom(2, 3, 4, 6, 8, 9, 12, 37, 81, 120, 127);

/** Groups whose lower central factors are finite from the second on, with generators of finite and infinite order. */
const relators = fc.oneof(
  fc.tuple(order, order, words(ABC, 3, 2)).map(([m, n, w]) => [`a^${m}`, `b^${n}`, `[${w},c,a]`]),
  fc.tuple(order, order, words(ABC, 2, 2)).map(([m, n, w]) => [`[a,b]^${m}`, `[a,c]^${m}`, `[b,c]^${n}*[${w},a,b]`]),
  fc.tuple(order, order, fc.integer({ min: -5, max: 5 })).map(([m, n, k]) => [`a^${m}*c^${k * m}`, `b^c*b^-${n + 1}`]),
);

function withIntegers(texts, maxClass) {
  let quotient = trivialQuotient(3);
  while (quotient.pc.class < maxClass) {
    const next = finish(nextNilpotentQuotient(quotient, texts.map(inABC), budget()));
    if (!next) break;
    quotient = next;
  }
  return quotient;
}

test('the kernel finds the same factors as collection with integers, and the same group', () => {
  let packedCount = 0;
  const property = fc.property(relators, words(ABC, 5, 4), (texts, word) => {
    const { pc, factors } = nilpotentQuotient(3, texts.map(inABC), 5, budget());
    packedCount += Number('letters' in pc);
    expect(factors).toEqual(withIntegers(texts, 5).factors);
    const [packed, plain] = [pc, unpackPresentation(pc, budget())].map((given) => normalForms(given, budget()));
    for (const text of [word, `(${word})^-1000`]) expect(packed.ofWord(inABC(text))).toEqual(plain.ofWord(inABC(text)));
    for (const text of texts) expect(packed.ofWord(inABC(`(${text})^(${word})`)).indices).toEqual([]);
  });
  fc.assert(property, { numRuns: 15 });
  expect(packedCount).toBeGreaterThan(5);
});

test('an exponent that is too large for the kernel is taken over by collection with integers', () => {
  const texts = ['a^4', 'b^2', '[a,b,c^1000]'];
  expect(nilpotentQuotient(3, texts.map(inABC), 5, budget()).factors).toEqual(withIntegers(texts, 5).factors);
});

test('every overlap agrees, though few were tested', () => {
  const property = fc.property(relators, fc.constantFrom(0, 0, 2, 3, 127), (texts, prime) => {
    const given = texts.map(inABC);
    const found = prime ? pQuotient(3, given, prime, 5, budget()) : nilpotentQuotient(3, given, 5, budget());
    const pc = unpackPresentation(found.pc, budget());
    const group = new PcGroup(pc, budget());
    const expectAssociative = (x, y, z) =>
      expect(group.product([x, group.product([y, z])])).toEqual(group.product([x, y, z]));
    const { weights, orders } = pc;
    for (let k = 0; k < weights.length; k++) {
      for (let j = 0; j <= k && weights[k] + weights[j] <= pc.class; j++) {
        const [x, y] = [unitVector(k), unitVector(j)];
        for (let i = 0; i < j && weights[k] + weights[j] + weights[i] <= pc.class; i++)
          expectAssociative(x, y, unitVector(i));
        if (orders[j] > 0) expectAssociative(x, unitVector(j, orders[j] - 1), y);
        if (orders[k] > 0) expectAssociative(unitVector(k, orders[k] - 1), x, y);
      }
    }
  });
  fc.assert(property, { numRuns: 12 });
});
