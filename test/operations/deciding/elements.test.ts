import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PORTFOLIO } from '../../../src/algebra/deciding/portfolio.ts';
import { formatWord } from '../../../src/algebra/notation/format.ts';
import { compute, computeQuickly } from '../../support/compute.ts';
import {
  BRAID_3,
  closure,
  columnsOf,
  HIGMAN,
  HURWITZ,
  M12,
  permutationOf,
  presentations,
  words,
} from '../../support/groups.ts';
import { alone } from '../../support/methods.ts';

const AB = ['a', 'b'];
const N = 10n ** 20n;
const SURFACE = '<a,b,c,d | [a,b]*[c,d]>';
const MODULAR = '<a,b | a^2, b^3>';
const methodsFor = (question) => PORTFOLIO.map(([method]) => method).filter((method) => method[question]);

describe('elementOrder', () => {
  test.each([
    [M12, 'b*c', 10],
    [HURWITZ, '(a*b)^(b*a*b^-1*a)', 7],
    [HURWITZ, '[a,b]', null],
    ['<a,b | a^2, b^3, (a*b)^101>', '(b*a)^5', 101],
    [BRAID_3, '[a,b]', null],
    [SURFACE, '[a,c]', null],
    ['<a,t | a^t = a^2>', 'a', null],
    ['<a,b | (a*b^2*a^-2*b)^6>', '(b^2*a^-2*b*a)^4', 3],
    [MODULAR, `b^((a*b)^${N})`, 3],
    [MODULAR, '[a,b]', null],
    [`<a,b | a^${N}, b^${6n * N}, [a,b]>`, 'a*b^4', String(3n * N)],
    [`<a,b | a^${2n * N}, b^2 = a^${N}, a^b = a^-1>`, 'a^7*b', 4],
    ['<a,b | [a,b,a], [a,b,b]>', '[a,b]', null],
    ['<a,b | a^4, b^6, a^2 = b^3>', 'a*b', null],
    ['<a,b | a^4, b^6, a^2 = b^3>', 'b^(a*b*a)', 6],
    [HIGMAN, 'b*d', null],
    ['< | >', '1', 1],
  ])('in %s, %s has order %s', async (presentation, word, order) => {
    expect(await compute('elementOrder', { presentation, word })).toMatchObject({ finite: order !== null, order });
  });

  test('in a finite group every method agrees with the regular action', async () => {
    const property = fc.asyncProperty(presentations, words(AB), async (presentation, word) => {
      const regular = await computeQuickly('cosets', { presentation, keepTable: true }, 3);
      fc.pre(regular?.index > 2 && regular.index < 500);
      const { length } = closure([permutationOf(word, AB, columnsOf(regular.table))]);
      expect((await compute('elementOrder', { presentation, word })).order).toBe(length);
      for (const method of methodsFor('elementOrder'))
        expect([undefined, length], method.name).toContain(alone(method, presentation, 1e5).elementOrder(word)?.order);
    });
    await fc.assert(property, { numRuns: 30 });
  });

  test('a monoid is refused', async () => {
    await expect(compute('elementOrder', { presentation: 'Mon<a | >', word: 'a' })).rejects.toMatchObject({
      code: 'INVALID_INPUT',
    });
  });
});

describe('membership', () => {
  const substituted = (witness, generators) => witness.replace(/w(\d+)/g, (_, i) => `(${generators[i - 1]})`);

  test.each([
    [SURFACE, ['a', 'b'], '[d,c]', true],
    [SURFACE, ['a', 'b'], '[a,c]', false],
    [SURFACE, ['a*c', 'b^2', '[d,c]*a'], '[a,b]*a^2*c', true],
    [BRAID_3, ['a^2', 'b^2', 'a*b^2*a'], '(a*b)^3', true],
    [BRAID_3, ['a^2', 'b^2', 'a*b^2*a'], `(a*b)^${3n * N}`, true],
    [BRAID_3, ['a^2', 'b^2'], '(a*b)^3', false],
    [MODULAR, ['(a*b)^1009', '(a*b^-1)^1009'], '[a,b]^5', false],
    [MODULAR, ['a*b*a', 'b'], '[a,b]^7', true],
    [HURWITZ, ['[a,b]'], '(b^-1*a*b*a)^3*(a*b)^7', true],
    ['<a,t | a^t = a^2>', ['a'], 'a^(t^5)', true],
    ['<a,t | a^t = a^2>', ['a'], 't*a*t^-1', false],
    [`<a,b | a^${N}, b^${N}, [a,b,a], [a,b,b]>`, ['a^1000', 'b^3000'], '[a,b]^1000000', true],
    [`<a,b | a^${N}, b^${N}, [a,b,a], [a,b,b]>`, ['a^1000', 'b^3000'], '[a,b]^500000', false],
    ['<a,b | [a,b]>', ['a^6*b', 'a^4'], 'a^2*b^5', true],
    [M12, ['a', 'b'], 'c', false],
    [HURWITZ, [], '(a*b)^14', true],
    [HURWITZ, [], 'a', false],
  ])('in %s, the subgroup of %j has %s: %s', async (presentation, generators, word, isMember) => {
    const found = await compute('membership', { presentation, generators, word });
    expect([found.isMember, found.witness !== null]).toEqual([isMember, isMember]);
    if (!isMember || word.includes(3n * N)) return;
    expect(
      (await compute('wordProblem', { presentation, left: substituted(found.witness, generators), right: word })).equal,
    ).toBe(true);
  });

  test('in a finite group every method agrees with the regular action, and its witness is the word', async () => {
    const outcomes = new Set();
    const property = fc.asyncProperty(
      presentations,
      fc.array(words(AB, 3), { maxLength: 2 }),
      words(AB),
      async (presentation, generators, word) => {
        const regular = await computeQuickly('cosets', { presentation, keepTable: true }, 3);
        fc.pre(regular?.index > 2 && regular.index < 200);
        const act = (text) => permutationOf(text, AB, columnsOf(regular.table));
        const isMember = closure(['1', ...generators].map(act)).some((member) => member[0] === act(word)[0]);
        outcomes.add(isMember);
        expect((await compute('membership', { presentation, generators, word })).isMember).toBe(isMember);
        for (const method of methodsFor('membership')) {
          const found = alone(method, presentation, 1e5).membership(generators, word);
          if (found) expect(found.witness !== undefined, method.name).toBe(isMember);
          if (found?.witness)
            expect(
              act(
                formatWord(
                  found.witness,
                  generators.map((w) => `(${w})`),
                ),
              ),
              method.name,
            ).toEqual(act(word));
        }
      },
    );
    await fc.assert(property, { numRuns: 40 });
    expect(outcomes.size).toBe(2);
  });

  test('in the modular group, where the index may be infinite, all methods that answer agree', () => {
    const property = fc.property(
      fc.array(words(AB, 6, 1), { minLength: 1, maxLength: 2 }),
      words(AB, 6, 1),
      (generators, word) => {
        const answers = methodsFor('membership').flatMap(
          (method) => alone(method, MODULAR, 1e5).membership(generators, word) ?? [],
        );
        expect(answers.length).toBeGreaterThan(0);
        expect(new Set(answers.map(({ witness }) => witness !== undefined)).size).toBe(1);
      },
    );
    fc.assert(property, { numRuns: 60 });
  });
});
