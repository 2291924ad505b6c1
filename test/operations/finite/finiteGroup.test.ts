import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkStructure } from '../../support/checkStructure.ts';
import { budget, compute, textOf } from '../../support/compute.ts';
import { A5, coxeterChain, cyclesOf, HURWITZ, imagesOf, PSL27, permutationsOn, valueIn } from '../../support/groups.ts';

const ALL = { withClasses: true, withAutomorphisms: true };
const structureOf = (presentation, asked = {}) => compute('finiteGroup', { presentation, ...asked });
const ordersOf = (list) => list.map(({ order }) => String(order));
const namesOf = ({ compositionFactors }) => compositionFactors.map(({ name }) => name).join(' ');
const factorial = (n) => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));

test('every word of the answer does what it should in a group of random permutations', async () => {
  const onTwoOrbits = fc
    .tuple(permutationsOn(5), permutationsOn(3))
    .map(([p, q]) => [...p, ...q.map((point) => point + 5)]);
  const square = fc.tuple(permutationsOn(4), permutationsOn(4)).map(([p, q]) => [...p, ...q.map((point) => point + 4)]);
  const lists = fc.oneof(...[onTwoOrbits, square].map((each) => fc.array(each, { minLength: 1, maxLength: 3 })));
  await fc.assert(
    fc.asyncProperty(lists, async (images) => {
      const presentation = await compute('presentationOf', { of: { permutations: images.map(cyclesOf) } });
      const result = await structureOf(await textOf(presentation), ALL);
      checkStructure(
        result,
        presentation.generators,
        images.map((p) => Int32Array.from(p)),
        budget(),
      );
    }),
    { numRuns: 8 },
  );
});

// The last two columns are GAP's.
test.each([
  ['the trivial group', '<a | a>', 1, 1],
  ['Q8', '<a,b | a^2 = b^2, a*b*a = b>', 5, 24],
  ['C4 x C4 x C2 x C3', '<a,b,c | a^4, b^12, c^2, [a,b], [a,c], [b,c]>', 96, 3072],
  ['C9 x C27 on mixed generators', '<a,b | (a*b^2)^9, b^27, [a,b]>', 243, 8748],
  ['GL(2,3)', '<a,b | a^8, b^2, (a*b)^3, [a^4,b]>', 8, 48],
  ['the Heisenberg group of order 125', '<a,b | a^5, b^5, [a,b,a], [a,b,b]>', 29, 12_000],
  ['C13 : C12', '<a,b | a^13, b^12, a^b = a^2>', 13, 156],
  ['SL(2,5)', '<a,b | (a*b)^2 = a^3 = b^5>', 9, 120],
  ['PSL(2,7)', PSL27, 6, 336],
  ['A5', A5, 5, 120],
  ['S6', coxeterChain([3, 3, 3, 3]), 11, 1440],
])('the classes and automorphisms of %s', async (_, presentation, classCount, automorphismCount) => {
  const result = await structureOf(presentation, ALL);
  expect(result).toMatchObject({ classCount, automorphismCount });
  const { generators } = await compute('parse', { presentation });
  const { permutations } = await compute('permutationRepresentation', { presentation });
  const images = result.order === 1 ? [[0]] : imagesOf(permutations);
  checkStructure(
    result,
    generators,
    images.map((p) => Int32Array.from(p)),
    budget(),
  );
});

test('S16 has the factors C2 and A16, and only inner automorphisms', async () => {
  const result = await structureOf(coxeterChain(Array(14).fill(3)), { withAutomorphisms: true });
  expect(ordersOf(result.derivedSeries)).toEqual([factorial(16), factorial(16) / 2n].map(String));
  expect(namesOf(result)).toBe('C2 A16');
  expect(result).toMatchObject({ centre: { order: 1, generators: [] }, polycyclic: null, classes: null });
  expect(String(result.automorphismCount)).toBe(String(factorial(16)));
});

test('the hyperoctahedral group of rank 7 has a class for each pair of partitions, and the centre -1', async () => {
  const partitions = [1, 1, 2, 3, 5, 7, 11, 15];
  const presentation = coxeterChain([3, 3, 3, 3, 3, 4]);
  const result = await structureOf(presentation, { withClasses: true });
  expect(result.classCount).toBe(partitions.reduce((sum, count, k) => sum + count * partitions[7 - k], 0));
  const { generators } = await compute('parse', { presentation });
  const longest = { presentation, left: result.centre.generators[0], right: `(${generators.join('*')})^7` };
  expect(await compute('wordProblem', longest)).toMatchObject({ equal: true });
});

test('the affine group of a field of a billion elements', async () => {
  const result = await structureOf('<a,b | a^1000000007, b^1000000006, a^b = a^5>');
  expect(ordersOf(result.derivedSeries)).toEqual(['1000000013000000042', '1000000007', '1']);
  expect(result.derivedSeries[1].generators).toEqual(['a']);
  expect(namesOf(result)).toBe('C2 C500000003 C1000000007');
  expect(result.centre.order).toBe(1);
});

test('two cyclic groups that act on a third have the kernel of that action as the centre', async () => {
  // 3 is a primitive root modulo 65537, and 9 is its square.
  const result = await structureOf('<a,b,c | a^65537, b^65536, c^65536, [b,c], a^b = a^3, a^c = a^9>');
  expect(result.centre.order).toBe(65_536);
});

test('a dihedral group of order 4n has a centre of order 2, however large n is', async () => {
  const result = await structureOf('<a,b | a^1000000000000, b^2, (a*b)^2>');
  expect(result.centre).toEqual({ order: 2, generators: ['a^500000000000'] });
  expect(result.lowerCentralSeries).toHaveLength(13);
});

test('each of very many classes has its own representative', async () => {
  const { classes } = await structureOf('<a,b | a^150, b^70, [a,b]>', { withClasses: true });
  const sums = { one: [0, 0], times: (u, v) => [u[0] + v[0], u[1] + v[1]], inverse: (u) => [-u[0], -u[1]] };
  const sample = classes.filter((_, i) => i % 50 === 0);
  const values = sample.map(({ representative }) =>
    valueIn(
      representative,
      ['a', 'b'],
      [
        [1, 0],
        [0, 1],
      ],
      sums,
    ),
  );
  const orderOf = ([i, j]) =>
    Array.from({ length: 1050 }, (_, k) => k + 1).find((k) => (k * i) % 150 === 0 && (k * j) % 70 === 0);
  expect(values.map(orderOf)).toEqual(sample.map(({ elementOrder }) => elementOrder));
  expect(new Set(classes.map(({ representative }) => representative)).size).toBe(10_500);
});

test('the automorphisms of A11 are S11', async () => {
  // Carmichael's presentation.
  const names = [...'abcdefghi'];
  const relators = names.flatMap((x, i) => [`${x}^3`, ...names.slice(0, i).map((y) => `(${x}*${y})^2`)]);
  const result = await structureOf(`<${names} | ${relators}>`, { withAutomorphisms: true });
  expect(result.automorphismCount).toBe(Number(factorial(11)));
});

test('the rotations of a hexagonal torus map are (Cn x Cn) : C6', async () => {
  const result = await structureOf('<a,b | a^2, b^3, (a*b)^6, [a,b]^100003>');
  expect(ordersOf(result.derivedSeries)).toEqual([6 * 100_003 ** 2, 100_003 ** 2, 1].map(String));
});

test('an elementary abelian group has the automorphisms GL(n,p)', async () => {
  const names = [...'abcdefgh'];
  const relators = names.flatMap((x, i) => [`${x}^3`, ...names.slice(0, i).map((y) => `[${x},${y}]`)]);
  const result = await structureOf(`<${names} | ${relators}>`, { withAutomorphisms: true });
  expect(result.automorphismCount).toBe(
    String(names.reduce((count, _, i) => count * (3n ** 8n - 3n ** BigInt(i)), 1n)),
  );
});

test('the extraspecial group 2^(1+8) of plus type has the automorphisms 2^8.O+(8,2)', async () => {
  const names = [...'abcdefgh'];
  const relators = names.flatMap((x, i) => [
    `${x}^2`,
    `[${x},z]`,
    ...names.slice(0, i).map((y, j) => (i % 2 === 1 && j === i - 1 ? `[${x},${y}] = z` : `[${x},${y}]`)),
  ]);
  const result = await structureOf(`<${names},z | z^2, ${relators}>`, ALL);
  expect(result).toMatchObject({ order: 512, classCount: 257, automorphismCount: 256 * 348_364_800 });
});

test('it says which of the usual properties hold', async () => {
  expect(await structureOf(A5)).toMatchObject({
    isAbelian: false,
    isNilpotent: false,
    isSolvable: false,
    isSimple: true,
  });
  expect(await structureOf('<a | a^4>')).toMatchObject({
    isAbelian: true,
    isNilpotent: true,
    isSolvable: true,
    isSimple: false,
  });
});

test('an infinite group and a monoid are refused', async () => {
  await expect(structureOf(HURWITZ)).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringMatching(/infinite/),
  });
  await expect(structureOf('Mon<a | a^2 = a>')).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringMatching(/needs a group/),
  });
});

test('with too many classes to hold, the series still count as proven', async () => {
  await expect(structureOf('<a | a^1000000000000>', { withClasses: true })).rejects.toMatchObject({
    code: 'LIMIT_REACHED',
    details: { order: '1000000000000', derivedSeriesOrders: ['1000000000000', '1'] },
  });
});
