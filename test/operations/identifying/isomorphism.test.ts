import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute, computeQuickly } from '../../support/compute.ts';
import { disguises, expectIsomorphism } from '../../support/disguise.ts';
import { BRAID_3, fibonacci, HURWITZ, words } from '../../support/groups.ts';

const compare = (presentation, other) => compute('isomorphism', { presentation, other }, { checks: 20_000 });
const FIGURE_EIGHT = '<x,y | y*x*y^-1*x*y = x*y*x^-1*y*x>';

test.each([
  [
    'the granny and the square knot',
    '<x,y,z | x*y*x = y*x*y, x*z*x = z*x*z>',
    '<a,b,c,d | a^2 = b^3, c^2 = d^3, b^-1*a = d^-1*c>',
  ],
  ['the figure-eight knot and a punctured-torus bundle', FIGURE_EIGHT, '<a,b,t | a^t = a*b, b^t = b*a*b>'],
  ['F(2,6) and the Hantzsche-Wendt group', fibonacci(6), '<x,y | x^-1*y^2*x*y^2, y^-1*x^2*y*x^2>'],
  [
    'two Coxeter groups of different rank',
    '<a,b,c | a^2, b^2, c^2, (a*b)^6>',
    '<a,b,c,d | a^2, b^2, c^2, d^2, (a*b)^3, [a,d], [b,d]>',
  ],
  ['extensions by inverse automorphisms', '<a,t | a^25, a^t = a^6>', '<a,t | a^25, a^t = a^21>'],
  [
    'abelian groups with huge exponents',
    '<a,b,c | a^1000003, b^999983, [a,b], [a,c], [b,c]>',
    '<x,y | x^999985999949, [x,y]>',
  ],
])('%s are isomorphic', async (_, one, other) => {
  const { isomorphic, images, inverseImages } = await compare(one, other);
  expect(isomorphic).toBe(true);
  await expectIsomorphism(one, other, images, inverseImages);
});

test.each([
  ['abelianization', BRAID_3, '<a,b | >'],
  ['order', '<a,b | a^2, b^3>', '<a | a^6>'],
  ['Alexander polynomial', BRAID_3, FIGURE_EIGHT],
  ['lower central series', '<a,b | [a,b]^2>', '<a,b | [a,b]^3>'],
  ['classification', '<a,b | a^101, b^103, (a*b)^107>', '<a,b | a^101, b^103, (a*b)^109>'],
  // G. Baumslag, "Residually finite groups with the same finite images".
  ['twisted homology', '<a,t | a^25, a^t = a^6>', '<a,t | a^25, a^t = a^11>'],
])('groups differ by their %s', async (method, one, other) => {
  expect(await compare(one, other)).toMatchObject({ isomorphic: false, images: null, proof: { method } });
});

test('the Alexander polynomials of the trefoil and the figure-eight knot are those of the tables', async () => {
  expect((await compare(BRAID_3, FIGURE_EIGHT)).proof.evidence.polynomials).toEqual(['1 - t + t^2', '1 - 3t + t^2']);
});

test('a group is isomorphic to its disguise, and no invariant says otherwise', async () => {
  const presentations = fc
    .array(words(['a', 'b', 'c'], 7), { minLength: 1, maxLength: 2 })
    .map((list) => `<a,b,c | ${list}>`);
  let decided = 0;
  for (const presentation of [HURWITZ, ...fc.sample(presentations, 14)]) {
    const [other] = fc.sample(disguises(presentation, { added: 1, moves: 5, products: 1 }), 1);
    const found = await computeQuickly('isomorphism', { presentation, other }, 300);
    if (!found) continue;
    expect(found.isomorphic, `${presentation} ${other}`).toBe(true);
    await expectIsomorphism(presentation, other, found.images, found.inverseImages);
    decided++;
  }
  expect(decided).toBeGreaterThan(11);
});

test('an error in the second presentation names it', async () => {
  await expect(compare('<a | >', 'Mon<a | >')).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    details: { input: 'other' },
  });
});
