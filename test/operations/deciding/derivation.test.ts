import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compute, computeQuickly, keyOf } from '../../support/compute.ts';
import { faultIn, inverted, reduced, textOf } from '../../support/replay.ts';

function inputOf({ kind, generators, relations, left, right }) {
  const written = relations.map((sides) => sides.map(textOf).join(' = '));
  const presentation = `${kind}<${[...generators]} | ${written}>`;
  return { presentation, left: textOf(left), right: textOf(right), withDerivation: true };
}

function replayed({ derivation, derivationLength }, problem) {
  expect(faultIn(derivation, { ...problem, isGroup: problem.kind === '' })).toBeUndefined();
  expect(derivationLength).toBe(derivation.length);
  return derivation;
}

async function derived(kind, generators, equations, left, right = '') {
  const relations = equations.map((equation) => `${equation}=`.split('=').slice(0, 2));
  const problem = { kind, generators, relations, left, right };
  return replayed(await compute('wordProblem', inputOf(problem)), problem);
}

const ask = (presentation, left, right) => compute('wordProblem', { presentation, left, right, withDerivation: true });

describe('derivations', () => {
  test('a⁴ = 1 in the quaternion group takes a handful of lines, and a spoilt one is noticed', async () => {
    const steps = await derived('', 'ab', ['abaB', 'babA'], 'aaaa');
    expect(steps.length).toBeLessThanOrEqual(5);
    const relations = ['abaB', 'babA'].map((relator) => [relator, '']);
    const problem = { isGroup: true, relations, left: 'aaaa', right: '' };
    expect(faultIn(steps.slice(1), problem)).toMatch(/does not apply/);
    expect(faultIn(steps.slice(0, -1), problem)).toMatch(/ends elsewhere/);
    expect(faultIn(steps.with(0, { ...steps[0], relation: 3 - steps[0].relation }), problem)).toMatch(/no use/);
  });

  test("a generator of B. H. Neumann's trivial group is 1", async () => {
    expect((await derived('', 'abc', ['Bab=aa', 'Cbc=bb', 'Aca=cc'], 'a')).length).toBeLessThan(100);
  });

  test('[aᵐ,bⁿ] has area mn in the plane', async () => {
    expect(await derived('', 'ab', ['ab=ba'], 'AAAABBBBBaaaabbbbb')).toHaveLength(20);
  });

  test('sorting a word of a commutative monoid takes a step for each inversion', async () => {
    expect(await derived('Mon', 'ab', ['ba=ab'], 'ba'.repeat(6), 'aaaaaabbbbbb')).toHaveLength(21);
  });

  test('words that are freely equal need no step', async () => {
    expect(await derived('', 'ab', ['aa'], 'abB', 'a')).toEqual([]);
  });

  test('exponents are kept, however large', async () => {
    const n = 10n ** 20n;
    const group = await ask(`<a,b | a^${n}, b^2>`, `b*a^${2n * n + 1n}`, 'b*a');
    expect(group.derivation.map(({ word }) => word)).toEqual([`b*a^${n + 1n}`, 'b*a']);
    const monoid = await ask(`Mon<a,b | a^${n} = 1, b^2 = b>`, `b*a^${n}*b`, 'b');
    expect(monoid.derivation.map(({ word }) => word)).toEqual(['b^2', 'b']);
  });

  test('one that is too long is counted and not returned', async () => {
    expect(await ask('<a | a^2>', 'a^20000000', '1')).toMatchObject({ derivation: null, derivationLength: 10_000_000 });
    for (const left of ['a^(b^60)*a*(a^-1)^(b^60)', '(b^-1*a*b*a^-2)^1000000000000*a'])
      expect(await ask('<a,b | a^b = a^2>', left, 'a')).toMatchObject({
        equal: true,
        derivation: null,
        derivationLength: null,
      });
  });

  test('there is none unless it is asked for and the words are equal', async () => {
    const input = { presentation: '<a | a^3>', left: 'a^3' };
    expect(await compute('wordProblem', input)).not.toHaveProperty('derivation');
    expect(await ask('<a | a^3>', 'a', '1')).not.toHaveProperty('derivation');
    expect(keyOf('wordProblem', { ...input, withDerivation: true })).not.toBe(keyOf('wordProblem', input));
  });

  test.each(['', 'Mon', 'Sgp'])('random ones replay, in %s<…>', async (kind) => {
    const letter = fc.constantFrom(...(kind ? 'abc' : 'abcABC'));
    const word = (maxLength) => fc.string({ unit: letter, minLength: kind === 'Mon' ? 0 : 1, maxLength });
    const relations = fc.array(fc.tuple(word(4), word(3)), { minLength: 1, maxLength: 3 });
    const uses = fc.array(fc.tuple(fc.nat(), fc.boolean(), word(3)), { minLength: 2, maxLength: 6 });
    let stepCount = 0;
    const property = fc.asyncProperty(relations, uses, async (relations, uses) => {
      const sideOf = (side) =>
        uses
          .map(([r, isTurned, between]) => relations[r % relations.length][side ^ Number(isTurned)] + between)
          .join('');
      const [left, right] = kind ? [sideOf(0), sideOf(1)] : [reduced(sideOf(0) + inverted(sideOf(1))), ''];
      const problem = { kind, generators: 'abc', relations, left, right };
      const result = await computeQuickly('wordProblem', inputOf(problem), 2000);
      stepCount += replayed(result, problem).length;
    });
    await fc.assert(property, { numRuns: 20 });
    expect(stepCount).toBeGreaterThan(20);
  });
});
