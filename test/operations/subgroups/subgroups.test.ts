import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compute, computeQuickly, indexOf, pageOf, textOf } from '../../support/compute.ts';
import {
  A5,
  BRAID_3,
  COXETER_8723,
  columnsOf,
  cyclesOf,
  HURWITZ,
  lettersOf,
  M12,
  PSL27,
  permutationOf,
  permutationsOn,
  presentations,
  words,
} from '../../support/groups.ts';

const AB = ['a', 'b'];

describe('schreierGenerators', () => {
  test.each([
    [
      { normalClosureOf: ['x^3', 'y^2', '[x,y]'] },
      ['x^3', 'y*x*y^-1*x^-1', 'y^2', 'x^-1*y*x*y^-1', 'x*y*x^2*y^-1', 'x*y^2*x^-1', 'y*x^-1*y*x'],
    ],
    [
      { generators: ['y'], normalClosureOf: ['x^5', 'y^2', '(y*x)^2'] },
      ['y', 'x*y*x', 'x^-1*y*x^-1', 'x^5', 'x^2*y*x^2', 'x^-2*y*x^-2'],
    ],
  ])("Edjvet's example %o", async (subgroup, generators) => {
    expect(await compute('schreierGenerators', { presentation: '<x,y | >', subgroup })).toMatchObject({ generators });
  });

  test('a subgroup of index n in a free group of rank r has rank n(r-1)+1, and they generate it', async () => {
    const property = fc.asyncProperty(fc.array(permutationsOn(7), { minLength: 3, maxLength: 3 }), async (action) => {
      const presentation = '<a,b,c | >';
      const { index, generators } = await compute('schreierGenerators', {
        presentation,
        subgroup: { stabilizerOf: action.map(cyclesOf) },
      });
      expect(generators).toHaveLength(2 * index + 1);
      for (const word of generators) expect(permutationOf(word, ['a', 'b', 'c'], action)[0]).toBe(0);
      expect(await indexOf(presentation, generators)).toBe(index);
    });
    await fc.assert(property, { numRuns: 40 });
  });
});

describe('subgroupPresentation', () => {
  test.each([
    ['the derived subgroup of the modular group is free of rank 2', '<a,b | a^2, b^3>', '[a,b]', 2, 0, 0],
    ["Klein's quartic has genus 3", HURWITZ, '[a,b]^4', 6, 1, 12],
    ['a Hurwitz surface of genus 129', HURWITZ, '[a,b]^8', 258, 1, 516],
  ])('%s', async (_, presentation, word, generatorCount, relationCount, totalLength) => {
    const result = await compute('subgroupPresentation', { presentation, subgroup: { normalClosureOf: [word] } });
    expect(result.presentation).toMatchObject({ generatorCount, relationCount, totalLength });
  });

  /** In a finite group, checks everything against the regular representation. */
  async function expectFaithful(presentation, generators, form, rewrite) {
    const regular = columnsOf((await compute('cosets', { presentation, keepTable: true })).table);
    const inGroup = (text) => permutationOf(text, AB, regular);
    const result = await compute('subgroupPresentation', { presentation, subgroup: { generators }, rewrite, ...form });
    const inSubgroup = (text) =>
      result.generatorWords.length
        ? permutationOf(text, result.presentation.generators, result.generatorWords.map(inGroup))
        : inGroup(text);
    expect((await indexOf(await textOf(result.presentation))) * result.index).toBe(regular[0].length);
    for (const relator of result.presentation.relations.slice(0, 10)) expect(inSubgroup(relator)).toEqual(inGroup('1'));
    for (const [i, word] of rewrite.entries()) {
      expect(result.rewritten[i] !== null).toBe((await indexOf(presentation, [...generators, word])) === result.index);
      if (result.rewritten[i] !== null) expect(inSubgroup(result.rewritten[i])).toEqual(inGroup(word));
    }
    if (form.onGivenGenerators) expect(result.generatorWords.map(inGroup)).toEqual(generators.map(inGroup));
  }

  test.each([{ simplify: false }, { simplify: true }, { onGivenGenerators: true }])(
    '%o presents the subgroup and rewrites words',
    async (form) => {
      const groups = fc.oneof(presentations, fc.constantFrom(A5, PSL27));
      const property = fc.asyncProperty(
        groups,
        fc.array(words(AB), { minLength: 1, maxLength: 3 }),
        words(AB),
        async (presentation, generators, other) => {
          fc.pre((await computeQuickly('cosets', { presentation }, 4))?.index <= 200);
          await expectFaithful(presentation, generators, form, [
            other,
            `(${generators[0]})^-5*[${generators.at(-1)},${generators[0]}]^(${generators[0]})`,
          ]);
        },
      );
      await fc.assert(property, { numRuns: 60 });
    },
  );

  test.each([
    [COXETER_8723, ['a^2', 'a^-1*b'], 24],
    [M12, ['a', 'b'], 660],
    ['<x,y | y^-2*x^-4*y^-2*x^4, y^4*x^-1*y*x^5*y^-5*x^-4*y^4*x>', ['x', 'y^2'], 18],
  ])('on the given generators of a subgroup of %s', async (presentation, generators, order) => {
    const result = await compute('subgroupPresentation', {
      presentation,
      subgroup: { generators },
      onGivenGenerators: true,
    });
    expect(result.generatorWords).toEqual(generators);
    expect(await indexOf(await textOf(result.presentation))).toBe(order);
  });

  test('in larger groups, where relators are shortened and generators changed, it is still faithful', async () => {
    const generators = fc.array(words(AB), { minLength: 2, maxLength: 3 });
    const property = fc.asyncProperty(
      fc.constantFrom(
        PSL27,
        '<a,b | a^4, b^4, (a*b)^2, (a*b^-1)^6>',
        '<a,b | a^3, b^3, (a*b)^4, (a*b^-1)^4>',
        '<a,b | a^4, b^6, (a*b)^2, (a*b^-1)^3>',
      ),
      generators,
      (group, given) => expectFaithful(group, given, {}, [`(${given[0]})^2*(${given[1]})^-1`]),
    );
    await fc.assert(property, { numRuns: 60 });
  });

  test.each([[['b']], [['a^2', 'a^-1*b']], [['a^4', '(a^4)^b']], [['a*b', '(a*b)^(a^3)']]])(
    'the small subgroup on %s of a group of order 10,752 is presented faithfully',
    (given) => expectFaithful(COXETER_8723, given, {}, [`(${given[0]})^3*(${given.at(-1)})^-2`, 'a*b^2']),
  );

  test('on a basis of a free group that is far from the letters, there are no relators', async () => {
    let generators = AB;
    for (let i = 0; i < 7; i++)
      generators = [
        `${generators[0]}*${generators[1]}*${generators[0]}`,
        `${generators[0]}*${generators[1]}`,
      ].reverse();
    const result = await compute('subgroupPresentation', {
      presentation: '<a,b | >',
      subgroup: { generators },
      onGivenGenerators: true,
      rewrite: [generators[1]],
    });
    expect(result).toMatchObject({ index: 1, presentation: { relationCount: 0 }, rewritten: ['h2'] });
  });

  test('a huge power is rewritten without being spelt out', async () => {
    const input = {
      presentation: '<a | >',
      subgroup: { generators: ['a^3'] },
      rewrite: ['a^-3000000000000000000000', 'a^1000000000000'],
    };
    const { generatorWords, rewritten } = await compute('subgroupPresentation', input);
    expect([lettersOf(generatorWords[0], ['a']), rewritten]).toEqual([
      [1, 1, 1],
      ['h1^-1000000000000000000000', null],
    ]);
  });

  test('given generators must be all that defines the subgroup', async () => {
    const input = {
      presentation: A5,
      subgroup: { generators: ['a'], normalClosureOf: ['b'] },
      onGivenGenerators: true,
    };
    await expect(compute('subgroupPresentation', input)).rejects.toMatchObject({ code: 'INVALID_INPUT' });
  });
});

describe('abelianization', () => {
  test.each([
    ['the pentagon', '<a,b | a^5, b^2, (a*b)^2>', undefined, 'Z/2'],
    [
      "Edjvet's five relations",
      '<x,y,z,t | (x*y*z)^6, t^2 = (x*z)^2, (x*y^3*z*t^2)^2, (y*t^2)^2 = x^2*z^3, (x*y*z)^4*(y*t)^2>',
      undefined,
      'Z x Z/2 x Z/6',
    ],
    [
      'huge exponents',
      `<a,b | a^${6n * 10n ** 30n}, b^${10n ** 31n}>`,
      undefined,
      `Z/${2n * 10n ** 30n} x Z/${3n * 10n ** 31n}`,
    ],
    ['the pure braid group on 3 strands', BRAID_3, { kernelOf: ['(1,2)', '(2,3)'] }, 'Z^3'],
    ['a surface of genus 129', HURWITZ, { normalClosureOf: ['[a,b]^8'] }, 'Z^258'],
    ['the trivial subgroup', A5, {}, '1'],
    [
      "the braid group on 4 strands at level 3, which has a Z for each hyperplane of Shephard and Todd's group 25",
      '<a,b,c | a*b*a = b*a*b, b*c*b = c*b*c, [a,c]>',
      { normalClosureOf: ['a^3'] },
      'Z^12',
    ],
    [
      'a cyclic cover of a Baumslag-Solitar group',
      '<a,t | a^t = a^3>',
      { generators: ['a', 't^90'] },
      `Z x Z/${3n ** 90n - 1n}`,
    ],
    [
      'index 2 in a huge cyclic group',
      '<a,b | a^2000000000000*b^-1, b>',
      { stabilizerOf: ['(1,2)', '()'] },
      'Z/1000000000000',
    ],
  ])('%s', async (_, presentation, subgroup, text) => {
    expect(await compute('abelianization', { presentation, subgroup })).toMatchObject({ text });
  });

  test.each([
    [3, 3, 3],
    [3, 3, 4],
  ])("of a cyclic subgroup of Mennicke's M(%i,%i,%i) is itself", async (l, m, n) => {
    const presentation = `<x,y,z | x^y = x^${l}, y^z = y^${m}, z^x = z^${n}>`;
    const order = (await indexOf(presentation)) / (await indexOf(presentation, ['x']));
    const input = { presentation, subgroup: { generators: ['x'] } };
    expect(await compute('abelianization', input)).toMatchObject({ text: `Z/${order}` });
  });

  test('of a subgroup is that of its plain and of its simplified presentation', async () => {
    const property = fc.asyncProperty(presentations, async (presentation) => {
      const { subgroups } = await compute('lowIndexSubgroups', { presentation, maxIndex: 7 });
      for (const { permutations } of (await pageOf(subgroups)).slice(-3)) {
        const input = { presentation, subgroup: { stabilizerOf: permutations } };
        const direct = await compute('abelianization', input);
        for (const simplify of [false, true]) {
          const presented = await compute('subgroupPresentation', { ...input, simplify });
          expect(await compute('abelianization', { presentation: await textOf(presented.presentation) })).toEqual(
            direct,
          );
        }
      }
    });
    await fc.assert(property, { numRuns: 80, examples: [['<a,b | a^4, b^4, (a*b^2)^4>']] });
  });

  test('the n-fold cyclic cover of the figure-eight knot has torsion of order L(2n) - 2', async () => {
    const presentation = '<a,b | a*b^-1*a^-1*b*a = b*a*b^-1*a^-1*b>';
    const cycle = `(${Array.from({ length: 100 }, (_, i) => i + 1)})`;
    const { rank, torsion } = await compute('abelianization', { presentation, subgroup: { kernelOf: [cycle, cycle] } });
    const lucas = [2n, 1n];
    while (lucas.length <= 200) lucas.push(lucas.at(-1) + lucas.at(-2));
    expect([rank, torsion.reduce((order, t) => order * BigInt(t), 1n)]).toEqual([1, lucas[200] - 2n]);
  });
});
