import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compute, computeQuickly } from '../../support/compute.ts';
import {
  A5,
  BRAID_3,
  COXETER_8723,
  closure,
  columnsOf,
  cyclesOf,
  fibonacci,
  HURWITZ,
  M12,
  permutationOf,
  permutationsOn,
  presentations,
  words,
} from '../../support/groups.ts';

const STRATEGIES = ['AUTO', 'HLT', 'FELSCH'];

describe.each(STRATEGIES)('%s', (strategy) => {
  test.each([
    ['no generators', '< | >', [], 1],
    ["Coxeter's (8,7 | 2,3)", COXETER_8723, [], 10752],
    ["Leech's subgroup of it", COXETER_8723, ['a^2', 'a^-1*b'], 448],
    ["Neumann's trivial group", '<r,s,t | r^t = r^2, s^r = s^2, t^s = t^2>', [], 1],
    ['the Fibonacci group F(2,7)', fibonacci(7), [], 29],
    ['the Mathieu group M12', M12, [], 95040],
    [
      'a collapse through many thousands of cosets',
      '<x,y | y^-2*x^-4*y^-2*x^4, y^4*x^-1*y*x^5*y^-5*x^-4*y^4*x>',
      ['x'],
      4,
    ],
    ["Campbell and Robertson's SL(2,11)", '<a,b | a^2 = (a*b)^3, (a*b^4*a*b^6)^2*b^11*a^6>', ['b'], 1320 / 11],
    ['a dihedral group with a long relator', '<a,b | a^100000, b^2, (a*b)^2>', [], 200000],
    ['a long relator that is not a power', '<a,b | a^500*b^-3, a^2*b^-7, [a,b]>', [], 3494],
    [
      'huge exponents that the orders reduce',
      '<a,b | a^2, b^3, (a^1000000000001*b^1000000000000)^5>',
      ['b^3000000000001'],
      20,
    ],
    ['a generator in no relator', '<a,b | a^3>', ['b', 'b^a', 'b^(a^2)'], 3],
  ])('%s', async (_, presentation, generators, index) => {
    expect(await compute('cosets', { presentation, subgroup: { generators }, strategy })).toMatchObject({ index });
  });

  test.each([
    [{ seconds: 0.2 }, 'seconds'],
    [{ memoryMB: 24 }, 'memoryMB'],
  ])('an infinite index ends at the limit %o', async (limits, limit) => {
    await expect(compute('cosets', { presentation: HURWITZ, strategy }, limits)).rejects.toMatchObject({
      code: 'LIMIT_REACHED',
      details: { limit, progress: { counters: { cosetsAlive: expect.any(Number) } } },
    });
  });
});

test('exponents that outgrow 32 bits still unfold into the regular action', async () => {
  const presentation = '<x,y,z | x^y = x^3, y^z = y^3, z^x = z^3>';
  const { index, table } = await compute('cosets', { presentation, keepTable: true });
  const act = (text) => permutationOf(text, ['x', 'y', 'z'], columnsOf(table));
  expect([index, act('x^y'), act('y^z'), act('z^x')]).toEqual([2048, act('x^3'), act('y^3'), act('z^3')]);
});

test('all strategies give one table, in which the relators and the subgroup act as they must', async () => {
  let finished = 0;
  const property = fc.asyncProperty(
    presentations,
    fc.array(words(['a', 'b']), { maxLength: 2 }),
    async (presentation, generators) => {
      const input = { presentation, subgroup: { generators }, keepTable: true };
      const first = await computeQuickly('cosets', { ...input, strategy: 'HLT' }, 8);
      if (!first) return;
      finished++;
      for (const strategy of ['AUTO', 'FELSCH'])
        expect((await compute('cosets', { ...input, strategy })).table).toEqual(first.table);
      const act = (text) => permutationOf(text, ['a', 'b'], columnsOf(first.table));
      for (const relator of (await compute('parse', { presentation })).relations)
        expect(act(relator)).toEqual(act('1'));
      for (const generator of generators) expect(act(generator)[0]).toBe(0);
      for (const [coset, word] of first.transversal.slice(0, 20).entries()) expect(act(word)[0]).toBe(coset);
    },
  );
  await fc.assert(property, { numRuns: 300 });
  expect(finished).toBeGreaterThan(150);
});

test("Edjvet's index 6 example is numbered in shortlex order", async () => {
  const subgroup = { normalClosureOf: ['x^3', 'y^2', '[x,y]'] };
  const result = await compute('cosets', { presentation: '<x,y | >', subgroup, keepTable: true });
  expect(result.transversal).toEqual(['1', 'x', 'y', 'x^-1', 'x*y', 'y*x^-1']);
  expect(result.permutations).toEqual(['(1,2,4)(3,5,6)', '(1,3)(2,5)(4,6)']);
  expect(result.graph.dot).toContain('3 -> 5 [label="x"');
});

test('a kernel has the index of the order of the image, a stabiliser that of the orbit', async () => {
  const property = fc.asyncProperty(permutationsOn(6), permutationsOn(6), async (p, q) => {
    const index = async (field) =>
      (await compute('cosets', { presentation: '<a,b | >', subgroup: { [field]: [p, q].map(cyclesOf) } })).index;
    const image = closure([p, q]);
    expect(await index('kernelOf')).toBe(image.length);
    expect(await index('stabilizerOf')).toBe(new Set(image.map((g) => g[0])).size);
  });
  await fc.assert(property);
});

test.each([
  [A5, { kernelOf: ['(1,2)', '(1,2,3)'] }, 'INVALID_INPUT', /relator 3/],
  [BRAID_3, { kernelOf: ['(1,2)'] }, 'INVALID_INPUT', /2 generators and 1 permutation/],
  [BRAID_3, { kernelOf: ['(1,2)(2,3)', '()'] }, 'INVALID_INPUT', /kernelOf\[0\].*2 occurs twice/],
  [BRAID_3, { stabilizerOf: ['()', '(1,2'] }, 'SYNTAX_ERROR', /stabilizerOf\[1\]/],
  [BRAID_3, { generators: ['a'], kernelOf: ['()', '()'] }, 'INVALID_INPUT', /cannot be combined/],
  [BRAID_3, { generators: ['a', 'c'] }, 'SYNTAX_ERROR', /subgroup.generators\[1\]/],
  ['Mon<a | a^2 = a>', {}, 'INVALID_INPUT', /needs a group/],
  ['<a,b | (((a*b)^99999*a)^99999*b)^99999>', {}, 'INPUT_TOO_LARGE', /20,000,000 letters/],
  ['<a,b | a^2, b^2>', {}, 'LIMIT_REACHED', /index is infinite/],
])('refuses %s with %o', async (presentation, subgroup, code, message) => {
  await expect(compute('cosets', { presentation, subgroup })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('where AUTO races HLT, the table is the one that FELSCH finds', async () => {
  const presentation = '<a,b | a^2, b^3, (a*b)^7, (a*b*(a*b*a*b^-1)^3)^5, (a*b*(a*b*a*b^-1)^6*a*b*a*b*(a*b^-1)^2)^2>';
  const [raced, careful] = await Promise.all(
    ['AUTO', 'FELSCH'].map((strategy) =>
      compute('cosets', { presentation, subgroup: { generators: ['a*b'] }, strategy, keepTable: true }),
    ),
  );
  expect(raced.index).toBe(175560 / 7);
  expect(raced.permutations).toEqual(careful.permutations);
});
