import fc from 'fast-check';
import { expect, test } from 'vitest';
import { presentationFields } from '../../../src/api/presentationFields.ts';
import { compute, indexOf, keyOf, textOf } from '../../support/compute.ts';
import { HURWITZ, words } from '../../support/groups.ts';
import { expectRightNormalForm } from '../../support/polycyclic.ts';

const AB = ['a', 'b'];
const quotient = (presentation, prime, rest = {}) => compute('pQuotient', { presentation, prime, words: [], ...rest });
const failure = (promise) => promise.catch((error) => error);

test.each([
  ['B(2,4) (Tobin)', '<a,b | >', 2, { exponent: 4 }, [2, 3, 2, 3, 2]],
  ['B(3,4) (Bayes, Kautsky and Wamsley)', '<a,b,c | >', 2, { exponent: '4' }, [3, 6, 8, 17, 21, 8, 6]],
  ['R(2,5) (Havas, Wall and Wamsley)', '<a,b | >', 5, { exponent: 5 }, [2, 1, 2, 3, 2, 4, 4, 4, 6, 3, 2, 1]],
  ['B(5,3) (Levi and van der Waerden)', '<a,b,c,d,e | >', 3, { exponent: 3 }, [5, 10, 10]],
  ['exponent 7 (pq 1.9)', '<a,b | >', 7, { exponent: 7, class: 9 }, [2, 1, 2, 3, 6, 9, 12, 23, 36]],
  ['exponent 1', '<a,b | >', 3, { exponent: 1 }, []],
  ['two generators of order 4 (pq 1.9)', '<a,b | a^4, b^4>', 2, { class: 10 }, [2, 3, 3, 4, 7, 9, 17, 24, 43, 66]],
  ["Mennicke's group (pq 1.9)", '<x,y,z | x^y = x^4, y^z = y^4, z^x = z^4>', 3, {}, [3, 3, 2, 1]],
  ['a dihedral group', `<a,b | a^${2n ** 40n}, b^2, (a*b)^2>`, 2, {}, [2, ...Array(39).fill(1)]],
  ['a cyclic group', '<a | a^2250>', 5, {}, [1, 1, 1]],
  ['a perfect group', HURWITZ, 7, {}, []],
  ['no generators', '< | >', 2, {}, []],
  ['class 0', '<a | >', 2, { class: 0 }, []],
])('%s', async (_, presentation, prime, rest, ranks) => {
  const order = String(BigInt(prime) ** BigInt(ranks.reduce((sum, rank) => sum + rank, 0)));
  const result = await quotient(presentation, prime, rest);
  expect([result.class, result.ranks, String(result.order)]).toEqual([ranks.length, ranks, order]);
});

test.each([2, 3, 7, 127, 131, 2 ** 31 - 1])("a free group's ranks at %s are the sums of Witt's numbers", async (p) => {
  expect((await quotient('<a,b | >', p, { class: 6 })).ranks).toEqual([2, 3, 5, 8, 14, 23]);
});

test.each([11, 1000003])("below class %s that exponent leaves Witt's numbers", async (p) => {
  expect((await quotient('<a,b | >', p, { class: 7, exponent: p })).ranks).toEqual([2, 1, 2, 3, 6, 9, 18]);
});

test('a quotient has the order that coset enumeration finds, and its normal forms are right', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom([2, 2], [2, 3], [3, 2], [5, 1]),
    words(AB, 4, 4),
    words(AB, 8, 20),
    async ([p, c], relator, word) => {
      const result = await quotient(`<a,b | (${relator})^${p}>`, p, { class: c, words: [word] });
      let term = AB;
      for (let k = 0; k < c; k++) term = term.flatMap((u) => [`(${u})^${p}`, `[${u},a]`, `[${u},b]`]);
      expect(await indexOf(`<a,b | (${relator})^${p}, ${term}>`)).toBe(result.order);

      await expectRightNormalForm(result, AB, word);
      expect(result.normalForms[0].every((e) => e >= 0 && e < p)).toBe(true);
    },
  );
  await fc.assert(property, { numRuns: 20 });
});

test('powers add, however large the exponents', async () => {
  const exponent = fc.bigInt(-(10n ** 25n), 10n ** 25n);
  const primes = fc.constantFrom(2, 3, 13, 101, 131);
  const property = fc.asyncProperty(primes, words(AB, 4, 1000), exponent, exponent, async (p, w, m, n) => {
    const list = [`(${w})^${m}*(${w})^${n}`, `(${w})^${m + n}`, `((${w})^b)^${m}`, `((${w})^${m})^b`];
    const { normalForms } = await quotient('<a,b | >', p, { class: 5, words: list });
    expect([normalForms[0], normalForms[2]]).toEqual([normalForms[1], normalForms[3]]);
  });
  await fc.assert(property, { numRuns: 20 });
});

test.each([
  [{ prime: 6 }, 'prime', /6 is not a prime: 2 divides it/],
  [{ prime: 46337 ** 2 }, 'prime', /46337 divides it/],
  [{ prime: 1 }, 'prime', /at least 2/],
  [{ prime: -3 }, 'prime', /at least 2/],
  [{ prime: 2, exponent: '6' }, 'exponent', /power of the prime 2, and 6 is not/],
  [{ prime: 2, exponent: 0 }, 'exponent', /Leave it out/],
  [{ prime: 2, exponent: -4 }, 'exponent', /-4 is not/],
  [{ prime: 3, exponent: String(3n ** 200n + 3n) }, 'exponent', /this one is not/],
  [{ prime: 2, class: -1 }, 'class', /negative/],
])('%o is refused', async (input, place, message) => {
  const error = await failure(quotient('<a | >', input.prime, input));
  expect([error.code, error.details.input]).toEqual(['INVALID_INPUT', place]);
  expect(error.message).toMatch(message);
});

test('every power of the prime is an exponent', async () => {
  for (const p of [2, 3, 65537]) {
    for (let k = 1n; k < 80n; k++)
      expect((await quotient('<a | >', p, { class: 2, exponent: String(BigInt(p) ** k) })).class).toBe(k > 1 ? 2 : 1);
  }
});

test('the cache tells primes, exponents and laws apart', () => {
  const inputs = [{}, { prime: 3 }, { exponent: 4 }, { exponent: 8 }, { presentation: '<a,b; x | [x,a]>' }];
  const keys = inputs.map((input) => keyOf('pQuotient', { presentation: '<a,b | >', prime: 2, words: [], ...input }));
  expect(new Set(keys).size).toBe(inputs.length);
});

test('a limit keeps the ranks already found, and says where it stopped', async () => {
  const { code, details, message } = await failure(
    compute('pQuotient', { presentation: '<a,b | >', prime: 3, words: [] }, { checks: 50 }),
  );
  expect(code).toBe('LIMIT_REACHED');
  expect(details.ranks.slice(0, 6)).toEqual([2, 3, 5, 8, 14, 23]);
  expect(details.class).toBe(details.ranks.length);
  expect(message).toContain(`3-quotient: class ${details.class} reached`);
});

test('pages of the relations fit together, and the stated length is theirs', async () => {
  const { presentation } = await quotient('<a,b | a^3>', 3, { class: 7 });
  const pages = [];
  for (let offset = 0; offset < presentation.relationCount; offset += 97)
    pages.push(...(await presentationFields.relations(presentation, { offset, limit: 97 })));
  expect(await textOf(presentation)).toContain(pages.join(', '));
  expect(new Set(pages).size).toBe(presentation.relationCount);
  const lengths = pages.flatMap((relator) => relator.split('*')).map((letter) => Math.abs(letter.split('^')[1] ?? 1));
  expect(lengths.reduce((sum, length) => sum + length)).toBe(presentation.totalLength);
});
