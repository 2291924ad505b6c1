import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute, textOf } from '../../support/compute.ts';
import { A5, compose, HURWITZ, positiveWords, transformationsOn, valueIn, words } from '../../support/groups.ts';

const SIDES = fc.constantFrom('LEFT', 'RIGHT', 'BOTH');
const congruence = (presentation, side, pairs, asked = []) =>
  compute('congruence', { presentation, side, pairs, words: asked });

/** By the definition, from a multiplication table: for each element, the least one in its class. */
function leastInClass(table, side, pairs) {
  let least = table.map((_, x) => x);
  const pending = [...pairs];
  for (const [x, y] of pending) {
    const [kept, lost] = [least[x], least[y]].sort((u, v) => u - v);
    if (kept === lost) continue;
    least = least.map((z) => (z === lost ? kept : z));
    for (const z of table.keys()) {
      if (side !== 'LEFT') pending.push([table[x][z] - 1, table[y][z] - 1]);
      if (side !== 'RIGHT') pending.push([table[z][x] - 1, table[z][y] - 1]);
    }
  }
  return least;
}

async function expectDefinition(presentation, side, pairs) {
  const { words: all, table } = await compute('elements', { presentation });
  const { classOf } = await congruence(presentation, 'BOTH', [], pairs.flat());
  const least = leastInClass(
    table,
    side,
    pairs.map((_, i) => [classOf[2 * i] - 1, classOf[2 * i + 1] - 1]),
  );
  const firsts = [...new Set(least)];
  expect(
    await congruence(
      presentation,
      side,
      pairs.map((pair) => pair.join(' = ')),
      all,
    ),
  ).toEqual({
    classCount: firsts.length,
    representatives: firsts.map((x) => all[x]),
    classOf: least.map((x) => firsts.indexOf(x) + 1),
  });
}

const presentTransformations = (transformations) =>
  compute('presentationOf', {
    of: { transformations: transformations.map((t) => t.map((x) => x + 1)) },
    generators: ['a', 'b'],
  }).then(textOf);
const twoMaps = fc.tuple(transformationsOn(4), transformationsOn(4));

test('the elements of a semigroup of transformations are its different products, shortest first', async () => {
  await fc.assert(
    fc.asyncProperty(twoMaps, async (maps) => {
      const {
        count,
        words: all,
        table,
      } = await compute('elements', { presentation: await presentTransformations(maps) });
      const expected = new Map();
      const offer = (map) => expected.has(String(map)) || expected.set(String(map), map);
      maps.forEach(offer);
      for (const x of expected.values()) for (const g of maps) offer(compose(x, g));
      const values = all.map((word) => valueIn(word, ['a', 'b'], maps, { one: [0, 1, 2, 3], times: compose }));
      expect([count, values]).toEqual([expected.size, [...expected.values()]]);
      expect(table.map((row) => row.map((z) => values[z - 1]).join())).toEqual(
        values.map((x) => values.map((y) => compose(x, y)).join()),
      );
    }),
    { numRuns: 15 },
  );
});

test('in a group the inverses come after the generators', async () => {
  const { words: all } = await compute('elements', { presentation: '<a,b | a^3, b^3, [a,b]>' });
  expect(all).toEqual(['1', 'a', 'b', 'a^-1', 'b^-1', 'a*b', 'a*b^-1', 'b*a^-1', 'a^-1*b^-1']);
});

test('the table ends at 2,000 elements', async () => {
  expect(await compute('elements', { presentation: '<a | a^2001>' })).toMatchObject({ count: 2001, table: null });
});

test('a group is listed though its relators are too long to write out', async () => {
  const presentation = '<a,b | a^1000000000000, b^2, a^b = a^-1, a^b = a^19>';
  expect(await compute('elements', { presentation })).toMatchObject({ count: 40 });
});

test('a congruence on a finite semigroup is the least one that has its pairs', async () => {
  const pairs = fc.array(fc.tuple(positiveWords(['a', 'b']), positiveWords(['a', 'b'])), {
    minLength: 1,
    maxLength: 2,
  });
  await fc.assert(
    fc.asyncProperty(twoMaps, SIDES, pairs, async (maps, side, chosen) =>
      expectDefinition(await presentTransformations(maps), side, chosen),
    ),
    { numRuns: 30 },
  );
});

test('so it is on a group, where its classes are cosets', async () => {
  const pair = fc.tuple(words(['a', 'b'], 4), words(['a', 'b'], 4));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(A5, '<a,b | a^4, b^3, (a*b)^2>'), SIDES, pair, (group, side, chosen) =>
      expectDefinition(group, side, [chosen]),
    ),
    { numRuns: 20 },
  );
});

test('the side matters on a free monoid', async () => {
  const pairs = ['a*a = a', 'a*b = a', 'b*a = b', 'b*b = b'];
  // On the right a word goes by its first letter, and on the left by its last.
  expect(await congruence('Mon<a,b | >', 'RIGHT', pairs, ['b*a^5', 'a*b'])).toEqual({
    classCount: 3,
    representatives: ['1', 'a', 'b'],
    classOf: [3, 2],
  });
  expect(
    await congruence('Mon<a,b | >', 'LEFT', ['a*a = a', 'b*a = a', 'a*b = b', 'b*b = b'], ['b*a^5', 'a*b']),
  ).toMatchObject({ classOf: [2, 3] });
});

test('a huge power goes round its cycle', async () => {
  // 10³⁰ is 1 modulo 7, and the cycle runs from a³ to a⁹.
  const { classOf } = await congruence(
    'Sgp<a | >',
    'RIGHT',
    ['a^10 = a^3'],
    [`a^${10n ** 30n}`, `(a^2)^${10n ** 30n}`],
  );
  expect(classOf).toEqual([8, 9]);
});

test('commutators and conjugates have their classes on either side', async () => {
  for (const side of ['LEFT', 'RIGHT']) {
    const asked = ['[a,b]^-1', 'b^-1*a^-1*b*a', '(b^(a*b))^-1', 'b^-1*a^-1*b^-1*a*b'];
    const { classOf } = await congruence(A5, side, ['a = 1'], asked);
    expect([classOf[0], classOf[2]]).toEqual([classOf[1], classOf[3]]);
  }
});

test('what is proven infinite is refused', async () => {
  const refusal = { code: 'INVALID_INPUT', message: expect.stringMatching(/infinite/) };
  await expect(compute('elements', { presentation: 'Mon<a,b | a*b = 1>' })).rejects.toMatchObject(refusal);
  await expect(compute('elements', { presentation: HURWITZ })).rejects.toMatchObject(refusal);
  for (const side of ['LEFT', 'RIGHT', 'BOTH'])
    await expect(congruence('Mon<a,b | >', side, ['a = b'])).rejects.toMatchObject(refusal);
});

test('a pair needs two sides, and the error says which has not', async () => {
  await expect(congruence('Mon<a | >', 'LEFT', ['a^2 = a', 'a'])).rejects.toMatchObject({
    code: 'SYNTAX_ERROR',
    message: expect.stringContaining('pairs[1]'),
  });
});
