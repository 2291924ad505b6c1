import fc from 'fast-check';
import { expect, test } from 'vitest';
import { curvatureTest } from '../../../src/algebra/combinatorial/curvatureTest.ts';
import { curvature } from '../../../src/algebra/deciding/methods/curvature.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget, computeQuickly } from '../../support/compute.ts';
import { fibonacci, HURWITZ, lettersOf, words } from '../../support/groups.ts';
import { alone } from '../../support/methods.ts';

const AB = ['a', 'b'];
const letters = (minLength, maxLength) =>
  fc
    .array(fc.constantFrom('a', 'b', 'a^-1', 'b^-1'), { minLength, maxLength, size: 'max' })
    .map((list) => list.join('*'));

/** The greatest curvature of a vertex of degree at most 4, from the evidence alone. No relator may be a proper power. */
function greatestCurvature({ relators, unit, transfers }) {
  const amounts = new Map(transfers.map(([p, q, amount]) => [`${p} ${q}`, amount / unit]));
  let place = 0;
  const corners = relators.flatMap((text) => {
    const edges = lettersOf(text, AB).map((letter) => [letter, place++]);
    const mirrored = edges.map(([letter, at]) => [-letter, at]).reverse();
    return [edges, mirrored].flatMap((face) =>
      face.map((out, i) => ({ into: face.at(i - 1), out, share: 1 / face.length })),
    );
  });
  const across = ({ out: [letter, p] }, { into: [back, q] }) =>
    back === -letter && p !== q
      ? Math.sign(letter) * (amounts.get(`${Math.min(p, q)} ${Math.max(p, q)}`) ?? 0)
      : undefined;
  const best = (first, last, sum, degree) => {
    const own = sum + last.share - 1 / 2;
    const closed = across(last, first) === undefined ? -1 : own - across(last, first);
    const nexts = degree < 4 ? corners.filter((next) => across(last, next) !== undefined) : [];
    return Math.max(closed, ...nexts.map((next) => best(first, next, own - across(last, next), degree + 1)));
  };
  return Math.max(...corners.map((corner) => best(corner, corner, 1, 1)));
}

test('a face with a huge exponent keeps its share: two faces on one cycle make a sphere', () => {
  const cycle = (root, exponent) => ({ root, exponent });
  expect(finish(curvatureTest([cycle([0, 2], 1e18), cycle([2, 0], 1e18)], budget()))).toBeUndefined();
});

test('with the transfers in the evidence, no vertex has positive curvature', () => {
  const property = fc.property(letters(24, 34), letters(24, 34), (u, v) => {
    const found = alone(curvature, `<a,b | ${u}, ${v}>`).order();
    fc.pre(found && !found.proof.evidence.relators.some((text) => /^\(.*\)\^|^\w\^\d+$/.test(text)));
    expect(found.order).toBeNull();
    expect(greatestCurvature(found.proof.evidence)).toBeLessThanOrEqual(1e-9);
    expect(greatestCurvature({ ...found.proof.evidence, transfers: [] })).toBeGreaterThan(0);
  });
  fc.assert(property, { numRuns: 8 });
});

test('no group that passes has a coset table, though many near it do', async () => {
  const relator = fc.oneof(
    letters(8, 22),
    fc.tuple(words(AB, 3, 2), fc.integer({ min: 2, max: 6 })).map(([w, e]) => `(${w})^${e}`),
  );
  const counts = { infinite: 0, finite: 0 };
  const property = fc.asyncProperty(fc.array(relator, { minLength: 2, maxLength: 3 }), async (relators) => {
    const presentation = `<a,b | ${relators}>`;
    const isInfinite = alone(curvature, presentation).order() !== undefined;
    const closes = (await computeQuickly('cosets', { presentation }, 3)) !== undefined;
    expect(isInfinite && closes).toBe(false);
    counts.infinite += isInfinite;
    counts.finite += closes;
  });
  await fc.assert(property, { numRuns: 300 });
  expect(Math.min(counts.infinite, counts.finite)).toBeGreaterThan(15);
});

test.each([
  [HURWITZ, true],
  ['<a,b | a^2, b^3, (a*b)^5>', false],
  ['<a,b | a^3, b^4, (a*b)^1000000000000000000000>', true],
  ['<a,b | a*b, b>', false],
  ['<a,b | a*b^2*a^-1 = b^3, b*a^2*b^-1 = a^3>', false],
  ['<a | a^5>', false],
  [fibonacci(7), false],
])('%s is shown to be infinite: %s', (presentation, isShown) => {
  expect(alone(curvature, presentation).order()?.order === null).toBe(isShown);
});
