import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compute, computeQuickly, indexOf, refusal, textOf } from '../../support/compute.ts';
import { A5, closure, cyclesOf, imagesOf, permutationOf, permutationsOn, positiveWords } from '../../support/groups.ts';

const orderOf = async (presentation) => (await compute('order', { presentation: await textOf(presentation) })).order;

describe('tietze', () => {
  test("Edjvet's four moves, with the maps both ways", async () => {
    const moves = [
      { removeRelation: 'a^-8' },
      { addGenerator: { name: 't', equals: 'a*b' } },
      { addRelation: 't = c^-1' },
      { removeGenerator: 'c' },
    ];
    expect(await compute('tietze', { presentation: '<a,b,c | a^4, a^8, a*b*c>', moves })).toMatchObject({
      presentation: { generators: ['a', 'b', 't'], relations: ['a^4', 'a*b*t^-1', 't*b^-1*a^-1'] },
      oldInNew: ['a', 'b', 't^-1'],
      newInOld: ['a', 'b', 'a*b'],
    });
  });

  test('in a semigroup, a generator goes only by a relation a = w', async () => {
    const presentation = 'Sgp<a,b,c | a*b = c, c^2 = c, a*c = b>';
    expect(
      await textOf((await compute('tietze', { presentation, moves: [{ removeGenerator: 'c' }] })).presentation),
    ).toBe('Sgp<a,b | (a*b)^2 = a*b, a^2*b = b>');
    await expect(compute('tietze', { presentation, moves: [{ removeGenerator: 'a' }] })).rejects.toMatchObject(
      refusal(/moves\[0\].removeGenerator/),
    );
  });

  test.each([
    [[{ addRelation: 'a^12' }, { addRelation: 'a^2' }], /moves\[1\].addRelation.*does not follow/],
    [[{ removeRelation: 'a^4' }], /moves\[0\].removeRelation.*does not follow/],
    [[{ removeRelation: 'a^12' }], /not among the relations/],
    [[{ addGenerator: { name: 'a', equals: 'a' } }], /already a generator/],
    [[{ removeGenerator: 'b' }], /no generator "b"/],
  ])('%j is refused', async (moves, message) => {
    await expect(compute('tietze', { presentation: '<a | a^4, a^8>', moves })).rejects.toMatchObject(refusal(message));
  });

  test('an undecided move is LIMIT_REACHED', async () => {
    const input = {
      presentation: '<a,b | a^2, b^3, (a*b)^7, [a,b]^12>',
      moves: [{ addRelation: '(a*b*a*b*a*b^-1*a*b*a*b^-1*a*b^-1*a*b^-1)^232792560' }],
    };
    await expect(compute('tietze', input, { checks: 30 })).rejects.toMatchObject({
      code: 'LIMIT_REACHED',
      message: expect.stringMatching(/moves\[0\]/),
    });
  });

  test('simplifying a monoid keeps its size, and the map to it is a homomorphism', async () => {
    const word = positiveWords(['a', 'b', 'c'], 4);
    const property = fc.asyncProperty(positiveWords(['a', 'b']), word, word, async (c, u, v) => {
      const presentation = `Mon<a,b,c | a^3 = a, b^2 = 1, c = ${c}, ${u} = ${v}, (a*b)^2 = b*a>`;
      const before = await computeQuickly('rewritingSystem', { presentation });
      fc.pre(before?.size > 0);
      const result = await compute('simplify', { presentation });
      const target = await textOf(result.presentation);
      expect(result.presentation.generatorCount).toBeLessThan(3);
      expect((await compute('rewritingSystem', { presentation: target })).size).toBe(before.size);
      expect(
        (await compute('homomorphism', { presentation, images: { words: { target, words: result.oldInNew } } }))
          .isHomomorphism,
      ).toBe(true);
    });
    await fc.assert(property);
  });
});

describe('homomorphism', () => {
  const unipotent = (r, s, t) => [
    [1, r, s],
    [0, 1, t],
    [0, 0, 1],
  ];
  test.each([
    [
      '<a,b,c | [a,b] = c, [c,a], [c,b]>',
      { matrices: [unipotent(1, 0, 0), unipotent(0, 0, 1), unipotent(0, 1, 0)] },
      [],
    ],
    [
      '<a,b | a^4, a^2 = b^3, (a*b)^1000000000000>',
      {
        matrices: [
          [
            [0, -1],
            [1, 0],
          ],
          [
            [0, -1],
            [1, 1],
          ],
        ],
      },
      ['(a*b)^1000000000000'],
    ],
    [
      'Mon<e | e^2 = e>',
      {
        matrices: [
          [
            [1, 5],
            [0, 0],
          ],
        ],
      },
      [],
    ],
    [
      '<a,b,c | a^2*b^2*a^-2*b^-1*c^-1*b^-1*c>',
      { words: { target: '<x,y,z | [x,y], [y,z], [z,x]>', words: ['x', 'y', 'z'] } },
      [],
    ],
    [A5, { permutations: ['(1,2)', '(1,2,3)'] }, ['(a*b)^5']],
  ])('%s under %j', async (presentation, images, failingRelations) => {
    expect(await compute('homomorphism', { presentation, images })).toEqual({
      isHomomorphism: failingRelations.length === 0,
      failingRelations,
    });
  });

  test.each([
    [{ matrices: [[[2]], [[1]]] }, /matrices\[0\].*determinant is 2/],
    [
      {
        matrices: [
          [[1]],
          [
            [1, 0],
            [0, 1],
          ],
        ],
      },
      /matrices\[1\].*one size/,
    ],
    [{ permutations: ['()'] }, /2 generators and 1 permutation/],
  ])('%j is refused', async (images, message) => {
    await expect(compute('homomorphism', { presentation: A5, images })).rejects.toMatchObject(refusal(message));
  });
});

describe('product and quotient', () => {
  test('names that clash are renamed, and orders multiply', async () => {
    const direct = await compute('product', {
      kind: 'DIRECT',
      factors: ['<x | x^2>', '<x,x_2 | x^5, x_2>', '<x | x^10>'],
    });
    expect([direct.generators, await orderOf(direct)]).toEqual([['x', 'x_2_2', 'x_2', 'x_3'], 100]);
    expect(
      await orderOf(await compute('product', { kind: 'DIRECT', factors: ['Mon<a | a^3 = a>', 'Mon<a | a^2 = a>'] })),
    ).toBe(6);
    expect(await orderOf(await compute('product', { kind: 'FREE', factors: ['<x | x^2>', '<y | y^3>'] }))).toBeNull();
  });

  test("von Dyck's theorem", async () => {
    expect(await orderOf(await compute('quotient', { presentation: '<x | x^6>', relations: ['x^4'] }))).toBe(2);
  });
});

describe('extension', () => {
  test('C_n by C_m with action l and lift k exists exactly under the conditions of Hölder', async () => {
    const property = fc.asyncProperty(
      fc.integer({ min: 2, max: 12 }),
      fc.integer({ min: 2, max: 4 }),
      fc.nat(11),
      fc.nat(11),
      async (n, m, l, k) => {
        const made = compute('extension', {
          kernel: `<y | y^${n}>`,
          quotient: `<x | x^${m}>`,
          action: [[`y^${l}`]],
          lifts: [`y^${k}`],
        });
        if (l ** m % n === 1 && (k * (l - 1)) % n === 0) expect(await indexOf(await textOf(await made))).toBe(m * n);
        else await expect(made).rejects.toMatchObject({ code: 'INVALID_INPUT' });
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });

  test('by the four-group, data are accepted exactly when the order comes out whole', async () => {
    const exponents = (bound, length) => fc.array(fc.nat(bound), { minLength: length, maxLength: length });
    const property = fc.asyncProperty(exponents(1, 2), exponents(3, 3), async (signs, k) => {
      const [action, lifts] = [signs.map((s) => [`y^${2 * s - 1}`]), k.map((e) => `y^${e}`)];
      const order = await indexOf(
        `<y,a,b | y^4, y^a = ${action[0]}, y^b = ${action[1]}, a^2 = ${lifts[0]}, b^2 = ${lifts[1]}, [a,b] = ${lifts[2]}>`,
      );
      const made = await compute('extension', {
        kernel: '<y | y^4>',
        quotient: '<a,b | a^2, b^2, [a,b]>',
        action,
        lifts,
      }).catch((error) => error);
      expect(made.code).toBe(order === 16 ? undefined : 'INVALID_INPUT');
    });
    await fc.assert(property);
  });

  const Z3 = '<a,b,c | [a,b], [a,c], [b,c]>';
  test.each([
    [
      "Heisenberg's group",
      { kernel: '<z | >', quotient: '<a,b | [a,b]>', action: [['z'], ['z']], lifts: ['z'] },
      undefined,
    ],
    ['a torus bundle', { kernel: '<x,y | [x,y]>', quotient: '<t | >', action: [['x^2*y', 'x*y']] }, undefined],
    ['S5 over A5', { kernel: A5, quotient: '<t | t^2>', action: [['a', 'b^-1']] }, undefined],
    [
      'a central extension of Z^3',
      { kernel: '<z | >', quotient: Z3, action: [['z'], ['z'], ['z']], lifts: ['z', 'z', 'z'] },
      undefined,
    ],
    [
      'lifts against the Hall-Witt identity',
      { kernel: '<z | >', quotient: Z3, action: [['z'], ['z'], ['z^-1']], lifts: ['z', '1', '1'] },
      /lifts.*collapse/,
    ],
    [
      'a map that is not onto',
      { kernel: '<x,y | >', quotient: '<t | >', action: [['x^2*y*x^-1*y^-1', 'y']] },
      /action\[0\].*not onto/,
    ],
    ['a map that breaks a relator', { kernel: A5, quotient: '<t | >', action: [['b', 'a']] }, /action\[0\].*"a\^2"/],
    ['too few images', { kernel: A5, quotient: '<t | >', action: [['a']] }, /action\[0\].*1 word/],
  ])('%s', async (_, input, message) => {
    const made = await compute('extension', input).catch((error) => error);
    expect(made).toMatchObject(message ? refusal(message) : { structure: 'GROUP' });
  });
});

describe('presentationOf', () => {
  test.each([
    ['cyclic', [7], 7],
    ['dihedral', [5], 10],
    ['dicyclic', [3], 12],
    ['symmetric', [1], 1],
    ['symmetric', [6], 720],
    ['alternating', [7], 2520],
    ['heisenberg', [], null],
    ['triangle', [2, 3, 5], 60],
    ['fibonacci', [2, 5], 11],
    ['fibonacci', [3, 5], 22],
    ['braid', [4], null],
    ['surface', [0], 1],
    ['baumslagSolitar', [2, -3], null],
    ['rectangularBand', [3, 4], 12],
    ...[1, 2, 3, 4, 5].map((n) => ['fullTransformation', [n], n ** n]),
  ])('%s%j has order %s', async (name, parameters, order) => {
    expect(await orderOf(await compute('presentationOf', { of: { family: { name, parameters } } }))).toBe(order);
  });

  async function presentChecked(permutations) {
    const presentation = await compute('presentationOf', { of: { permutations } });
    const act = (word) => permutationOf(word, presentation.generators, imagesOf(permutations));
    for (const relator of presentation.relations) expect(act(relator)).toEqual(act('1'));
    return presentation;
  }

  test('the permutations satisfy the relators, which define a group of their order', async () => {
    const property = fc.asyncProperty(
      fc.array(permutationsOn(6), { minLength: 1, maxLength: 3 }),
      async (generators) => {
        expect(await orderOf(await presentChecked(generators.map(cyclesOf)))).toBe(closure(generators).length);
      },
    );
    await fc.assert(property, { numRuns: 60 });
  });

  test.each([
    ['S9', ['(1,2,3,4,5,6,7,8,9)', '(1,2)'], 362880],
    ['S4 wr C4', ['(1,2)', '(1,2,3,4)', '(1,5,9,13)(2,6,10,14)(3,7,11,15)(4,8,12,16)'], 24 ** 4 * 4],
  ])('%s is presented up a chain of stabilisers', async (_, permutations, order) => {
    expect(await orderOf(await presentChecked(permutations))).toBe(order);
  });

  test('M24 has a presentation of a few thousand letters, whose relators hold', async () => {
    const presentation = await presentChecked([
      `(${Array.from({ length: 23 }, (_, i) => i + 1)})`,
      '(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)',
      '(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)',
    ]);
    expect(presentation.totalLength).toBeLessThan(5000);
  });

  test.each([
    [{ family: { name: 'monster' } }, /no family "monster"/],
    [{ family: { name: 'dihedral', parameters: [0] } }, /n is at least 1/],
    [{ family: { name: 'triangle', parameters: [2] } }, /triangle\(p,q,r\)/],
    [
      {
        transformations: [
          [1, 2],
          [1, 3],
        ],
      },
      /transformations\[1\]\[1\]/,
    ],
    [
      {
        table: [
          [2, 1],
          [1, 1],
        ],
      },
      /not associative: \(1\*1\)\*2 = 1 but 1\*\(1\*2\) = 2/,
    ],
  ])('%j is refused', async (of, message) => {
    await expect(compute('presentationOf', { of })).rejects.toMatchObject(refusal(message));
  });
});
