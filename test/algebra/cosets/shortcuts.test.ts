import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CosetTable } from '../../../src/algebra/cosets/cosetTable.ts';
import { enumerateAlongChain } from '../../../src/algebra/cosets/enumerateAlongChain.ts';
import { enumerateByUnfolding } from '../../../src/algebra/cosets/enumerateByUnfolding.ts';
import { enumerateCosets } from '../../../src/algebra/cosets/enumerateCosets.ts';
import { reduce } from '../../../src/algebra/words/reduce.ts';
import { budget, compute, parsed, wordIn } from '../../support/compute.ts';
import { sunday } from '../../support/finiteGroups.ts';
import { COXETER_8723, coxeterChain, words } from '../../support/groups.ts';

const B4 = 'a^2, b^2, c^2, d^2, (a*b)^4, (b*c)^3, (c*d)^3, (a*c)^2, (a*d)^2, (b*d)^2';

/** The index that a method finds, if any, once its table has been seen to be that of Felsch's method. */
function indexBy(method, presentation, texts) {
  const group = parsed(presentation);
  const generators = texts.map((text) => wordIn(group.generators, text));
  const reduced = generators.map((word) => reduce(word, budget())).filter((word) => word.length > 0);
  const found = method(group.generators.length, group.relators, reduced, budget());
  if (!found) return undefined;
  const plain = enumerateCosets(group, { by: 'words', generators, normalClosureOf: [] }, 'FELSCH', budget());
  const [ours, theirs] = [found, plain].map(({ action }) => new CosetTable(action, budget()).entries.join());
  expect(ours).toBe(theirs);
  return found.action.index;
}

test.each([
  ['the Weyl group of B4', `<a,b,c,d | ${B4}>`, 384],
  ["Carmichael's A6", '<a,b,c,d | a^3, b^3, c^3, d^3, (a*b)^2, (a*c)^2, (a*d)^2, (b*c)^2, (b*d)^2, (c*d)^2>', 360],
  ["Shephard and Todd's G25", '<a,b,c | a^3, b^3, c^3, a*b*a = b*a*b, b*c*b = c*b*c, [a,c]>', 648],
  [
    'a product of metacyclic groups',
    '<a,b,c,d | a^7, b^3, a^b = a^2, c^5, d^4, c^d = c^2, [a,c], [a,d], [b,c], [b,d]>',
    420,
  ],
])('a chain of subgroups gives the table of any subgroup on two generators of %s', (_, presentation, order) => {
  expect(indexBy(enumerateAlongChain, presentation, [])).toBe(order);
  const subgroups = fc
    .constantFrom(['a', 'b'], ['b', 'c'], ['a'])
    .chain((names) => fc.array(words(names), { maxLength: 2 }));
  const property = fc.property(subgroups, (texts) => order % indexBy(enumerateAlongChain, presentation, texts) === 0);
  fc.assert(property, { numRuns: 15 });
});

test('a chain is refused where a later relator makes an earlier subgroup smaller', () => {
  // The first is the trivial group, in the second ⟨a⟩ has order 3, and in the third ⟨a,b⟩ is the Klein group.
  for (const presentation of [
    '<a,b,c | a^2, b^2, c^2, (a*b)^3, (b*c)^3, (a*c)^2, a*b*c>',
    '<a,b,c | a^9, b^2, c^2, [a,b], [b,c], a^c = a^2>',
    '<a,b,c | a^2, b^2, c^2, (a*b)^4, [a,c], [b,c], (a*b*c)^2>',
  ])
    expect(indexBy(enumerateAlongChain, presentation, ['a*b'])).toBeUndefined();
});

test.each([
  [sunday(13), ['t'], 1092 / 2],
  [sunday(13), ['s*t'], 1092 / 3],
  ['<a,b | a^40, b^2, (a*b)^2>', ['a^10', 'b'], 80 / 8],
  ['<a,b,c | a^b = a^2, a^31, b^5, c^2, [a,c], [b,c]>', ['b*c^2'], 310 / 5],
  ['<a,b | a^2, b^3, (a*b)^4>', ['b'], 24 / 3],
  [COXETER_8723, ['a^2'], 10752 / 4],
  ['<a,b | a^60, b^2, (a*b)^2>', ['a^20', 'b'], 120 / 6],
  ['<a,b | a^60, b^2, a^b = a^4, (a*b)^6>', ['b', 'a^30'], 15],
])("a cyclic subgroup's table unfolds in %s into that of the small subgroup %j", (presentation, texts, index) => {
  expect(indexBy(enumerateByUnfolding, presentation, texts)).toBe(index);
});

test('an infinite subgroup of an infinite group is not taken for small', () => {
  expect(indexBy(enumerateByUnfolding, '<a,b | a^12, [a,b]>', ['b'])).toBeUndefined();
});

test('a table that would not fit still tells its index', async () => {
  const presentation =
    '<a,b,c,d,e | a^90, b^90, c^90, d^90, e^90, [a,b], [a,c], [a,d], [a,e], [b,c], [b,d], [b,e], [c,d], [c,e], [d,e]>';
  await expect(compute('cosets', { presentation, subgroup: { generators: ['a^45'] } })).rejects.toMatchObject({
    details: { limit: 'memoryMB', index: String(45 * 90 ** 4) },
  });
});

test('a Coxeter element lies in no subgroup of the chain, and its order is the Coxeter number', async () => {
  const input = { presentation: coxeterChain([4, 3, 3, 3, 3]), subgroup: { generators: ['s0*s1*s2*s3*s4*s5'] } };
  const [raced, careful] = await Promise.all(
    ['AUTO', 'FELSCH'].map((strategy) => compute('cosets', { ...input, strategy, keepTable: true })),
  );
  expect(raced.index).toBe((2 ** 6 * 720) / 12);
  expect(raced.permutations).toEqual(careful.permutations);
});
