import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { permutationsOf } from '../../../src/algebra/cosets/cosetTable.ts';
import { cosetTableOf } from '../../../src/algebra/cosets/enumerateCosets.ts';
import { finiteGroupOf } from '../../../src/algebra/deciding/facts/finiteGroupOf.ts';
import { studyOf } from '../../../src/algebra/deciding/studyOf.ts';
import { structuredAmbient } from '../../../src/algebra/identifying/finite/ambient/structuredAmbient.ts';
import { formatWord } from '../../../src/algebra/notation/format.ts';
import { ATLAS } from '../../../src/algebra/quotients/atlas.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget, compute, indexOf, parsed, textOf } from '../../support/compute.ts';
import { asFinite, carmichael, dihedral, productOf, sunday } from '../../support/finiteGroups.ts';
import { A5, closure, coxeterChain, cyclesOf, PSL27, permutationOf, permutationsOn } from '../../support/groups.ts';

const identify = (presentation) => compute('identify', { presentation }, { checks: 1e9 });
const compare = (presentation, other) => compute('isomorphism', { presentation, other }, { checks: 1e9 });
const presentationOf = async (permutations) => textOf(await compute('presentationOf', { of: { permutations } }));

/** In the action of the target on itself, the images satisfy the relators and the inverse images lead back. */
async function expectIsomorphism(source, target, images, inverseImages) {
  const [from, onto] = [parsed(source), parsed(target)];
  const table = cosetTableOf(onto, { by: 'words', generators: [], normalClosureOf: [] }, budget());
  const regular = permutationsOf(table).map((images) => [...images]);
  const values = images.map((word) => permutationOf(word, onto.generators, regular));
  for (const relator of from.relators)
    expect(permutationOf(formatWord(relator, from.generators), from.generators, values)[0]).toBe(0);
  expect(inverseImages.map((word) => permutationOf(word, from.generators, values))).toEqual(regular);
  expect(await indexOf(source)).toBe(regular[0].length);
}

/** The groups of class 2 whose generators x1, x2, … have these squares and commutators among the central z1, z2, … */
function classTwo(rank, centreRank, wordOf) {
  const [x, z] = [rank, centreRank].map((count, i) => Array.from({ length: count }, (_, g) => `${'xz'[i]}${g + 1}`));
  const central = z.flatMap((u, i) => [`${u}^2`, ...[...x, ...z.slice(i + 1)].map((v) => `[${u},${v}]`)]);
  const own = x.flatMap((u, i) =>
    x.slice(i).map((v, k) => `${k === 0 ? `${u}^2` : `[${u},${v}]`} = ${wordOf(i, i + k)}`),
  );
  return `<${[...x, ...z]} | ${[...own, ...central]}>`;
}

const bySeven = (r) => `<a,b,t | a^7, b^7, [a,b], t^3, a^t = a^2, b^t = b^${r}>`;

describe('small groups', () => {
  // The numbers and names are GAP 4.12's, but for Q24, PSL(2,7) and PGL(2,7).
  test.each([
    ['<a | a>', [1, 1], '1', true],
    ['<a,b | a^4, b^6, [a,b]>', [24, 9], 'C12 x C2', true],
    ['<a,b | a*b*a = b, b*a*b = a>', [8, 4], 'Q8', true],
    [dihedral(6), [12, 4], 'D12', true],
    ['<a,b | a^3, b^4, a^b*a>', [12, 1], 'C3 : C4', true],
    ['<a,b | a^8, b^2, a^b = a^3>', [16, 8], 'QD16', true],
    ['<a,b | a^4, b^4, a^b*a>', [16, 4], 'C4 : C4', false],
    ['<a,b | a^5, b^4, a^b = a^2>', [20, 3], 'C5 : C4', false],
    ['<a,b | a^7, b^3, a^b = a^4>', [21, 1], 'C7 : C3', true],
    ['<a,b | a^3 = b^3 = (a*b)^2>', [24, 3], 'SL(2,3)', true],
    ['<a,b | a^6 = b^2 = (a*b)^2>', [24, 4], 'Q24', true],
    ['<a,b | a^2, b^3, (a*b)^4>', [24, 12], 'S4', true],
    ['<a,b | a^9, b^3, a^b = a^7>', [27, 4], 'C9 : C3', true],
    ['<a,b | a^4 = b^3 = (a*b)^2>', [48, 28], 'C2 . S4', false],
    ['<a,b | b^2, (a^-1*b)^3, a^8, b*a^-1*b*a^3*b*a^3>', [48, 29], 'GL(2,3)', true],
    [productOf(dihedral(6), '<c | c^4>'), [48, 35], 'C2 x C4 x S3', true],
    [A5, [60, 5], 'A5', true],
    ['<a,b | a^5 = b^3 = (a*b)^2>', [120, 5], 'SL(2,5)', true],
    [coxeterChain([5, 3]), [120, 35], 'C2 x A5', true],
    [bySeven(2), [147, 4], '(C7 x C7) : C3', false],
    [bySeven(4), [147, 5], '(C7 x C7) : C3', false],
    [PSL27, [168, 42], 'PSL(2,7)', true],
    ['<a,b | a^2, b^3, (a*b)^8, [a,b]^4>', [336, 208], 'PGL(2,7)', true],
    [dihedral(128), [256, 539], 'D256', true],
    [dihedral(250), [500, 4], 'D500', true],
  ])('%s is the group %j, %s', async (presentation, smallGroup, name, isNameExact) => {
    const found = await identify(presentation);
    expect(found).toMatchObject({ smallGroup, name, isNameExact, isComplete: true });
    expect(found.standard !== null).toBe(isNameExact);
    if (!isNameExact || name === '1') return;
    const { presentation: usual, oldInNew, newInOld } = found.standard;
    await expectIsomorphism(presentation, await textOf(usual), oldInNew, newInOld);
  });

  test('the hyperoctahedral group of rank 4 is number 5602 of order 384', async () => {
    const expected = { smallGroup: [384, 5602], isSolvable: true, isNilpotent: false, isSimple: false };
    expect(await identify(coxeterChain([4, 3, 3]))).toMatchObject(expected);
  });

  test('the number and an exact name do not depend on the generators, and the groups are found isomorphic', async () => {
    const triples = fc
      .array(permutationsOn(4), { minLength: 6, maxLength: 6 })
      .map((parts) => [0, 2, 4].map((i) => [...parts[i], ...parts[i + 1].map((point) => point + 4)]));
    const property = fc.asyncProperty(triples, async ([x, y, z]) => {
      fc.pre(closure([x, y, z]).length <= 200);
      const changed = ['y*x^-1', 'z^y', 'x*z^y'].map((word) => permutationOf(word, ['x', 'y', 'z'], [x, y, z]));
      fc.pre(closure(changed).length === closure([x, y, z]).length);
      const [one, other] = [await presentationOf([x, y, z].map(cyclesOf)), await presentationOf(changed.map(cyclesOf))];
      const [first, second] = [await identify(one), await identify(other)];
      expect(second.smallGroup).toEqual(first.smallGroup);
      if (first.isNameExact) expect(second.name).toBe(first.name);
      const { images, inverseImages } = await compare(one, other);
      await expectIsomorphism(one, other, images, inverseImages);
    });
    await fc.assert(property, { numRuns: 6 });
  });
});

describe('large groups', () => {
  test.each([
    ['<a,b | a^2, b^2, (a*b)^1000003>', 'D2000006', { isSolvable: true, isNilpotent: false }],
    ['<a,b | a^2, b^2, (a*b)^2000006>', 'D4000012', { isSimple: false }],
    ['<a,b | a^65536, b^2, a^b = a^32767>', 'QD131072', { isNilpotent: true }],
    ['<a,b | a^2000006, a^1000003 = b^2, a^b*a>', 'Q4000012', { isNilpotent: false }],
    [coxeterChain(new Array(9).fill(3)), 'S11', { isSolvable: false, isSimple: false }],
    [carmichael(14), 'A14', { isSimple: true }],
    [sunday(37), 'PSL(2,37)', { order: '25308', isSimple: true }],
    ['<s,t | s^37, t^4, t^2 = (s*t)^3 = (s^4*t*s^19*t)^2>', 'SL(2,37)', { order: '50616', isSimple: false }],
    [productOf(dihedral(1000003), A5, '<c | c^6>', '<c | c^4>'), 'C2 x C12 x A5 x D2000006', { isSolvable: false }],
  ])('%s is %s', async (presentation, name, more) => {
    const found = await identify(presentation);
    expect(found).toMatchObject({ name, isNameExact: true, ...more });
    const { order } = await compute('order', { presentation: await textOf(found.standard.presentation) });
    expect(String(order)).toBe(found.order);
  });

  test('a relator belongs to its factor whatever conjugates it, and a trivial factor leaves no trace', async () => {
    const product = productOf(dihedral(10007), '<c,d | c^4, d^6>', '<e | e>').replace('>', ', [c,d]^a>');
    expect((await identify(product)).name).toBe('C2 x C12 x D20014');
  });

  test('a name that is not exact tells how the group is built', async () => {
    expect(await identify('<a,b | a^1009, b^1008, a^b = a^11>')).toMatchObject({
      name: 'C1009 : C1008',
      isNameExact: false,
    });
  });

  test('a direct product is found on generators that do not show it', async () => {
    const presentation = await presentationOf(['(1,2,3,4,5)(6,7)', '(1,2,3)(6,7,8,9)(10,11,12)']);
    expect(await identify(presentation)).toMatchObject({ name: 'C3 x S4 x A5', isNameExact: true });
  });

  test('a simple group with no usual presentation gets one on two generators', async () => {
    const presentation = '<a,b | a^2, b^3, (a*b)^15, ((a*b)^5*(a*b^-1)^3)^2>';
    const { name, isSimple, standard } = await identify(presentation);
    expect([name, isSimple]).toEqual(['PSL(2,16)', true]);
    expect(await indexOf(await textOf(standard.presentation))).toBe(4080);
  });

  test('a simple group has one name, whether or not its elements are listed', () => {
    const { ambient, whole } = structuredAmbient(finish(studyOf(parsed(PSL27), budget()).know(finiteGroupOf)));
    expect(ambient.simpleQuotient(whole, ambient.trivial)).toBe('PSL(2,7)');
  });

  test.each(Object.entries(ATLAS).filter(([, { order }]) => order < 10_000))(
    'the relators for %s define a group of its order',
    async (_, { order, relators }) => {
      expect(await indexOf(`<a,b | ${relators}>`)).toBe(order);
    },
  );
});

describe('isomorphism', () => {
  test('the two split extensions of C8 by C4 that differ only in their power maps', () => {
    const { maps, proof } = asFinite('<a,b | a^8, b^4, a^b = a^3>', '<a,b | a^8, b^4, a^b*a>');
    expect([maps, proof.method]).toEqual([undefined, 'solutions of an equation']);
  });

  test('C3 acts on C7 x C7 in two ways without a fixed point', () => {
    expect(asFinite(bySeven(2), bySeven(4)).maps).toBeUndefined();
  });

  test('C5 acts on C11 x C11 by the pairs of eigenvalues (3, 9) and (3, 5) alike, and by (3, 4) otherwise', () => {
    const byEleven = (r) => `<a,b,t | a^11, b^11, [a,b], t^5, a^t = a^3, b^t = b^${r}>`;
    expect(asFinite(byEleven(9), byEleven(5)).maps).toBeDefined();
    expect(asFinite(byEleven(9), byEleven(4)).maps).toBeUndefined();
  });

  test('extraspecial groups of order 512 are isomorphic just if their numbers of quaternion factors have one parity', async () => {
    const extraspecial = (count) =>
      classTwo(8, 1, (i, j) => ((i === j ? i < 2 * count : i % 2 === 0 && j === i + 1) ? 'z1' : '1'));
    const { images, inverseImages } = await compare(extraspecial(1), extraspecial(3));
    await expectIsomorphism(extraspecial(1), extraspecial(3), images, inverseImages);
    expect((await compare(extraspecial(1), extraspecial(2))).isomorphic).toBe(false);
  });

  test('a group of order 1024 and class 2 is isomorphic to itself with its generators in another order', async () => {
    const wordOf = (i, j) =>
      `z1^${(i * j + (i === j ? i : 0)) % 2}*z2^${((i + j) ** 2 % 3) % 2}*z3^${((i * i + j * j + i * j) % 5) % 2}`;
    const [one, other] = [classTwo(7, 3, wordOf), classTwo(7, 3, (i, j) => wordOf((i + 3) % 7, (j + 3) % 7))];
    const { images, inverseImages } = await compare(one, other);
    await expectIsomorphism(one, other, images, inverseImages);
  });

  test.each([
    ['<a,b | a^2, b^2, (a*b)^2000006>', productOf('<c | c^2>', dihedral(1000003)), true],
    ['<a,b | a^2, b^2, (a*b)^65536>', '<a,b | a^65536, b^2, a^b = a^32767>', false],
    [coxeterChain([3, 3, 3, 3, 3, 3, 3]), '<a,b | a^2, b^9, (a*b)^8, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [a,b^4]^2>', true],
    ['<a,b | a^211, b^210, a^b = a^2>', '<x,y | x^210, y^211, y^x = y^3>', true],
  ])('%s and %s: %s', async (presentation, other, isomorphic) => {
    expect((await compare(presentation, other)).isomorphic).toBe(isomorphic);
  });
});
