import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatWord } from '../../../src/algebra/notation/format.ts';
import { Completion } from '../../../src/algebra/rewriting/completion.ts';
import { Divisibility } from '../../../src/algebra/semigroups/divisibility.ts';
import { byFourFamilies } from '../../../src/algebra/semigroups/fourFamilies.ts';
import { maximalSubgroup } from '../../../src/algebra/semigroups/maximalSubgroup.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { spellPositive } from '../../../src/algebra/words/letters.ts';
import { budget, compute, indexOf, parsed, refusal, textOf, wordIn } from '../../support/compute.ts';
import {
  closure,
  compose,
  permutationOf,
  permutationsOn,
  positiveWords,
  transformationsOn,
} from '../../support/groups.ts';

const AB = ['a', 'b'];
const abelianized = async (presentation) =>
  (await compute('abelianization', { presentation: await textOf(presentation) })).text;
const presentationOf = async (of) => textOf(await compute('presentationOf', { of }));
const pairs = (n) => fc.tuple(fc.oneof(permutationsOn(n), transformationsOn(n)), transformationsOn(n));

/** A semigroup of maps, with Green's relations straight from their definition. */
async function bruteForce(maps) {
  const elements = closure(maps);
  const ideal = (x, times) => String(closure(maps, times, [x]).map(String).sort());
  const rights = new Map(elements.map((x) => [String(x), ideal(x, compose)]));
  const lefts = new Map(elements.map((x) => [String(x), ideal(x, (p, q) => compose(q, p))]));
  const rClass = (x) => elements.filter((y) => rights.get(String(y)) === rights.get(String(x)));
  const lClass = (x) => elements.filter((y) => lefts.get(String(y)) === lefts.get(String(x)));
  return {
    elements,
    rClass,
    lClass,
    hClass: (x) => rClass(x).filter((y) => lefts.get(String(y)) === lefts.get(String(x))),
    isIdempotent: (x) => String(compose(x, x)) === String(x),
    value: (word) => permutationOf(word, AB, maps),
    presentation: await presentationOf({ transformations: maps.map((map) => map.map((image) => image + 1)) }),
  };
}

test('Froidure-Pin gives the reduced confluent system', async () => {
  const property = fc.asyncProperty(pairs(4), async (maps) => {
    const { presentation, elements } = await bruteForce(maps);
    expect(await compute('rewritingSystem', { presentation })).toMatchObject({
      size: elements.length,
      ruleCount: parsed(presentation).relations.length,
    });
  });
  await fc.assert(property, { numRuns: 50 });
});

describe('greensRelations', () => {
  test('the classes of a random semigroup are those that brute force finds', async () => {
    const property = fc.asyncProperty(pairs(4), async (maps) => {
      const S = await bruteForce(maps);
      const result = await compute('greensRelations', { presentation: S.presentation });
      expect([result.size, result.idempotentCount]).toEqual([
        S.elements.length,
        S.elements.filter(S.isIdempotent).length,
      ]);
      const seen = result.dClasses.flatMap(({ representative, ...found }) => {
        const x = S.value(representative);
        const dClass = [...new Set(S.rClass(x).flatMap(S.lClass))];
        const [hClassSize, idempotentCount] = [S.hClass(x).length, dClass.filter(S.isIdempotent).length];
        const [rClassCount, lClassCount] = [S.lClass(x).length / hClassSize, S.rClass(x).length / hClassSize];
        expect(found).toEqual({ regular: S.isIdempotent(x), rClassCount, lClassCount, hClassSize, idempotentCount });
        expect(found.regular).toBe(idempotentCount > 0);
        return dClass;
      });
      expect([seen.length, new Set(seen).size]).toEqual([result.size, result.size]);
    });
    await fc.assert(property, { numRuns: 50 });
  });

  test('the D-classes of the full transformation monoid form a chain, with Stirling numbers of rows', async () => {
    const { dClasses, graph } = await compute('greensRelations', {
      presentation: await presentationOf({ family: { name: 'fullTransformation', parameters: [5] } }),
    });
    expect(dClasses.map(({ rClassCount }) => rClassCount)).toEqual([1, 10, 25, 15, 1]);
    expect(graph.dot.match(/\d -> \d/g)).toEqual(['1 -> 2', '2 -> 3', '3 -> 4', '4 -> 5']);
  });

  test.each([
    ['<a | a^3 = a>', /Mon<...>.*Sgp<...>/],
    ['Mon<b,c | b*c = 1>', /infinite/],
  ])('%s is refused', async (presentation, message) => {
    await expect(compute('greensRelations', { presentation })).rejects.toMatchObject(refusal(message));
  });
});

describe('schutzenbergerGroup', () => {
  /** The group has the order of the H-class, on which its generators act regularly and satisfy its relators. */
  async function expectActs(S, element, { index, generatorWords, names, relators }) {
    const hClass = S.hClass(S.value(element)).map(String);
    const actions = generatorWords.map((word) =>
      S.hClass(S.value(element)).map((x) => hClass.indexOf(String(compose(x, S.value(word))))),
    );
    expect([index * hClass.length, closure(actions).length || 1]).toEqual([
      S.rClass(S.value(element)).length,
      hClass.length,
    ]);
    expect(await indexOf(`<${names} | ${relators}>`)).toBe(hClass.length);
    for (const relator of relators) expect(permutationOf(relator, names, actions)).toEqual([...hClass.keys()]);
  }

  test('by listing, it acts on the H-class as claimed', async () => {
    const property = fc.asyncProperty(pairs(5), positiveWords(AB), async (maps, element) => {
      fc.pre(closure(maps).length <= 300);
      const S = await bruteForce(maps);
      const { presentation, ...rest } = await compute('schutzenbergerGroup', { presentation: S.presentation, element });
      await expectActs(S, element, { ...rest, names: presentation.generators, relators: presentation.relations });
    });
    await fc.assert(property, { numRuns: 40 });
  });

  // Small efforts miss that classes are one, which the closure must then make good or the attempt give up.
  test.each([
    ['the four families', byFourFamilies],
    ['the maximal subgroup', maximalSubgroup],
  ])('from the relations, by %s, it does too', async (_, method) => {
    const property = fc.asyncProperty(pairs(5), positiveWords(AB, 4), async (maps, word) => {
      fc.pre(closure(maps).length <= 200);
      const S = await bruteForce(maps);
      const element =
        method === maximalSubgroup
          ? [1, 2, 3, 4, 5, 6].map((k) => `(${word})^${k}`).find((w) => S.isIdempotent(S.value(w)))
          : word;
      const presentation = parsed(S.presentation);
      const system = finish(new Completion(presentation, 'SHORTLEX', [0, 2], budget()).search.run());
      const relations = presentation.relations.map((sides) => sides.map((side) => spellPositive(side, budget())));
      let group;
      for (let effort = 2; !group; effort = Math.ceil(1.5 * effort)) {
        group = method(
          2,
          relations,
          spellPositive(wordIn(AB, element), budget()),
          new Divisibility(system, effort, budget()),
          budget(),
        );
      }
      const names = group.generatorWords.map((_, i) => `g${i}`);
      const generatorWords = group.generatorWords.map((path) => path.map((g) => AB[g]).join('*') || '1');
      await expectActs(S, element, {
        index: group.index,
        generatorWords,
        names,
        relators: group.relators.map((relator) => formatWord(relator, names)),
      });
    });
    await fc.assert(property, { numRuns: 80 });
  });

  const UNITS = 'a*b = 1, b*a = 1, a*h = h*a';
  test.each([
    ['a class that is not regular', `Mon<a,b,h | ${UNITS}, h^3 = h^2, h^2*a = h^2>`, 'h', 1, 'Z'],
    ['a relation that only the second family sees', `Mon<a,b,h | ${UNITS}, a^6*h = h>`, 'h', 1, 'Z/6'],
    ['one of infinitely many ideals', `Mon<a,b,h | ${UNITS}>`, 'h^3*a', 1, 'Z'],
    ['the units', `Mon<a,b,h | ${UNITS}, a^6*h = h>`, '1', 1, 'Z'],
    ['units that move h to other H-classes', 'Mon<a,b,h | a*b = 1, b*a = 1, a^2*h = h*a^3>', 'h', 3, 'Z'],
    ['infinitely many L-classes above', 'Mon<a,h | a*h = h>', 'h', 1, '1'],
    ['a zero, with infinitely many R-classes above', 'Sgp<a,z | a*z = z, z*a = z, z^2 = z>', 'z', 1, '1'],
    [
      'a braid group, which has no finite confluent system',
      'Mon<a,b,A,B | a*A = A*a = b*B = B*b = 1, a*b*a = b*a*b>',
      'a*b',
      1,
      'Z',
    ],
  ])('in an infinite monoid: %s', async (_, presentation, element, index, abelianization) => {
    const result = await compute('schutzenbergerGroup', { presentation, element });
    expect([result.index, await abelianized(result.presentation)]).toEqual([index, abelianization]);
  });

  test('the bicyclic monoid has infinitely many H-classes in each R-class', async () => {
    await expect(
      compute('schutzenbergerGroup', { presentation: 'Mon<b,c | b*c = 1>', element: '1' }, { checks: 200 }),
    ).rejects.toMatchObject({ code: 'LIMIT_REACHED' });
  });
});

describe('monoidSubgroup', () => {
  const INFINITE = 'Mon<a,b,h | a*b = 1, b*a = 1, a*h = h*a, h^3 = h^2, h^2*a = h^2>';
  test.each([
    [INFINITE, ['a^50'], 50, 'Z'],
    [INFINITE, ['a^4', 'b^6'], 2, 'Z'],
    [INFINITE, ['h^2*b'], 1, '1'],
    ['Mon<a | a^15 = a^3>', ['a^4'], 4, 'Z/3'],
    ['Sgp<e,f,x | e^2 = e, f^2 = f, e*f = f, f*e = e, e*x = x, x*e = x, x^3 = e, x*f*x = x^2>', ['e'], 6, '1'],
  ])('%s on %j', async (presentation, generators, index, abelianization) => {
    const result = await compute('monoidSubgroup', { presentation, generators });
    expect([result.index, await abelianized(result.presentation)]).toEqual([index, abelianization]);
  });

  test('a word generates a group exactly when brute force says so, and its cosets fill the R-class', async () => {
    const property = fc.asyncProperty(pairs(4), positiveWords(AB), async (maps, word) => {
      const S = await bruteForce(maps);
      const x = S.value(word);
      const result = await compute('monoidSubgroup', { presentation: S.presentation, generators: [word] }).catch(
        (error) => error,
      );
      if (!S.hClass(x).some(S.isIdempotent)) expect(result).toMatchObject(refusal(/generators\[0\]/));
      else
        expect([await indexOf(await textOf(result.presentation)), result.index]).toEqual([
          closure([x]).length,
          S.rClass(x).length / closure([x]).length,
        ]);
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test.each([
    [INFINITE, ['h'], /no subgroup/],
    [INFINITE, ['a', 'h^2'], /generators\[1\].*different identities/],
    ['Mon<b,c | b*c = 1>', ['b'], /no subgroup/],
    ['Mon<a | >', ['a'], /no subgroup/],
  ])('%s on %j is refused', async (presentation, generators, message) => {
    await expect(compute('monoidSubgroup', { presentation, generators })).rejects.toMatchObject(refusal(message));
  });
});

describe('subsemigroup', () => {
  test("the words of length at least k are generated by those of length below 2k (Grković's example 3.1)", async () => {
    const complement = ['a', 'b', 'a^2', 'a*b', 'b*a', 'b^2'];
    expect(
      (await compute('subsemigroup', { presentation: 'Sgp<a,b | >', complement: complement.slice(0, 2) }))
        .generatorWords,
    ).toHaveLength(4 + 8);
    expect((await compute('subsemigroup', { presentation: 'Sgp<a,b | >', complement })).generatorWords).toHaveLength(
      8 + 16 + 32,
    );
  });

  test("the numerical semigroup <2,3> is Neil's parabola", async () => {
    const result = await compute('subsemigroup', {
      presentation: 'Mon<a | >',
      complement: ['a'],
      rewrite: ['a^7', 'a', '1'],
    });
    expect(result).toMatchObject({
      index: 2,
      generatorWords: ['a^2', 'a^3'],
      rewritten: ['b1^2*b2', null, '1'],
      presentation: { structure: 'MONOID' },
    });
    const { rules } = await compute('rewritingSystem', { presentation: await textOf(result.presentation) });
    expect(rules).toEqual([
      { left: 'b2*b1', right: 'b1*b2' },
      { left: 'b1^3', right: 'b2^2' },
    ]);
  });

  test('the rest of a random semigroup is presented if it is closed, and refused with a product if not', async () => {
    let presented = 0;
    const complements = fc.oneof(
      fc.subarray(['a', 'b', 'a*a', 'a*b', 'b*a', 'b*b']),
      fc.array(positiveWords(AB, 3), { maxLength: 3 }),
    );
    const property = fc.asyncProperty(
      fc.tuple(transformationsOn(5), transformationsOn(5)),
      complements,
      positiveWords(AB, 9),
      async (maps, complement, word) => {
        fc.pre(closure(maps).length <= 60);
        const S = await bruteForce(maps);
        const isLeft = (x) => !complement.some((c) => String(S.value(c)) === String(x));
        const rest = S.elements.filter(isLeft);
        const result = await compute('subsemigroup', {
          presentation: S.presentation,
          complement,
          rewrite: [word],
        }).catch((error) => error);
        if (!rest.every((x) => rest.every((y) => isLeft(compose(x, y))))) {
          const { left, right } = result.details;
          return void expect([left, right, `${left}*${right}`].map((w) => isLeft(S.value(w)))).toEqual([
            true,
            true,
            false,
          ]);
        }
        presented += Number(complement.length > 0);
        expect((await compute('order', { presentation: await textOf(result.presentation) })).order).toBe(rest.length);
        const rewritten =
          result.rewritten[0] &&
          permutationOf(result.rewritten[0], result.presentation.generators, result.generatorWords.map(S.value));
        expect(rewritten).toEqual(isLeft(S.value(word)) ? S.value(word) : null);
      },
    );
    await fc.assert(property, { numRuns: 400 });
    expect(presented).toBeGreaterThan(40);
  });
});

describe('idempotentGenerated', () => {
  test('a rectangular band gives a free group of rank (m-1)(n-1), as the presentation of IG(E) itself does', async () => {
    const presentation = await presentationOf({ family: { name: 'rectangularBand', parameters: [3, 4] } });
    const { semigroup, maximalSubgroup: group } = await compute('idempotentGenerated', {
      presentation,
      element: 'e1_1',
    });
    const direct = await compute('schutzenbergerGroup', {
      presentation: await textOf(semigroup),
      element: semigroup.generators[0],
    });
    for (const free of [group, direct.presentation])
      expect(free).toMatchObject({ generatorCount: 6, relationCount: 0 });
  });

  test('in the full transformation monoid the group at rank r <= n - 2 is S_r (Gray and Ruškuc)', async () => {
    const presentation = await presentationOf({ family: { name: 'fullTransformation', parameters: [5] } });
    const { dClasses } = await compute('greensRelations', { presentation });
    const groups = [];
    for (const { representative: element } of dClasses)
      groups.push((await compute('idempotentGenerated', { presentation, element })).maximalSubgroup);
    expect(groups[1]).toMatchObject({ generatorCount: 6, relationCount: 0 });
    expect(await Promise.all([0, 2, 3, 4].map(async (d) => indexOf(await textOf(groups[d]))))).toEqual([1, 6, 2, 1]);
  });

  test('singular squares give the group that the presentation of IG(E) has', async () => {
    const property = fc.asyncProperty(pairs(4), fc.nat(), async (maps, pick) => {
      const S = await bruteForce(maps);
      fc.pre(S.elements.filter(S.isIdempotent).length <= 20);
      const { idempotentWords, semigroup } = await compute('idempotentGenerated', {
        presentation: S.presentation,
        element: 'b^12',
      });
      const i = pick % idempotentWords.length;
      const bySquares = (
        await compute('idempotentGenerated', { presentation: S.presentation, element: idempotentWords[i] })
      ).maximalSubgroup;
      const direct = await compute('schutzenbergerGroup', {
        presentation: await textOf(semigroup),
        element: semigroup.generators[i],
      });
      expect(await abelianized(bySquares)).toBe(await abelianized(direct.presentation));
    });
    await fc.assert(property, { numRuns: 30 });
  });

  test('an element that is no idempotent is refused', async () => {
    await expect(
      compute('idempotentGenerated', { presentation: 'Sgp<a | a^3 = a>', element: 'a' }),
    ).rejects.toMatchObject(refusal(/its square is a\^2/));
  });
});
