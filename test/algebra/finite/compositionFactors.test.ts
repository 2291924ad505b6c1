import { expect, test } from 'vitest';
import { compositionFactors } from '../../../src/algebra/finite/compositionFactors.ts';
import { simpleGroupsOfOrder } from '../../../src/algebra/finite/simpleGroupsOfOrder.ts';
import { fromBigInt } from '../../../src/algebra/integers/integer.ts';
import { SchreierChain } from '../../../src/algebra/permutations/schreierChain.ts';
import { buildSimpleGroup, simpleGroups } from '../../../src/algebra/quotients/simpleGroups.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget } from '../../support/compute.ts';
import { closure, compose, invertImages } from '../../support/groups.ts';

function factorsOf(generators, order) {
  const chain = SchreierChain.ofOrder(
    generators.map((g) => Int32Array.from(g)),
    order,
    generators[0].length,
    budget(),
  );
  return compositionFactors(chain, budget())
    .map(({ name }) => name)
    .join(' ');
}

/** The action of some maps on the orbit of a point. */
function onOrbit(start, maps) {
  const points = closure(maps, (point, map) => map(point), [start]);
  const numbers = new Map([...points].map((point, i) => [String(point), i]));
  return maps.map((map) => Array.from(points, (point) => numbers.get(String(map(point)))));
}

const A5 = [
  [1, 2, 0, 3, 4],
  [1, 2, 3, 4, 0],
];

test("the simple groups of order up to 8,000 that are not abelian are those of Hall's list", () => {
  const shared = budget();
  const found = Array.from({ length: 2000 }, (_, i) => simpleGroupsOfOrder(4 * (i + 1), shared)).flat();
  expect(found.map(({ order }) => order)).toEqual(simpleGroups(8000).map(({ order }) => order));
});

// The orders are those of the Atlas.
test.each([
  ['PSL(2,13)', 1092n],
  ['PSU(3,3)', 6048n],
  ['Sz(8)', 29_120n],
  ['O(7,2)', 1_451_520n],
  ['G(2,3)', 4_245_696n],
  ['PSU(4,3)', 3_265_920n],
  ['PSU(6,2)', 9_196_830_720n],
  ['PSL(4,3)', 6_065_280n],
  ['O+(8,3)', 4_952_179_814_400n],
  ['O-(8,2)', 197_406_720n],
  ['3D(4,2)', 211_341_312n],
  ['Ree(27)', 10_073_444_472n],
  ['O(7,3) PSp(6,3)', 4_585_351_680n],
  ['F(4,2)', 3_311_126_603_366_400n],
  ['E(6,2)', 214_841_575_522_005_575_270_400n],
  ['2E(6,2)', 76_532_479_683_774_853_939_200n],
  ['E(7,2)', 7_997_476_042_075_799_759_100_487_262_680_802_918_400n],
  // The orders of Sp(4,2), G2(2) and 2F4(2), which are not simple.
  ['', 720n],
  ['', 12_096n],
  ['', 35_942_400n],
])('%s has order %d', (names, order) => {
  expect(
    simpleGroupsOfOrder(fromBigInt(order), budget())
      .map(({ name }) => name)
      .join(' '),
  ).toBe(names);
});

test('A8 and PSL(3,4) are told apart', () => {
  for (const group of simpleGroups(20_160).slice(-2))
    expect(factorsOf(finish(buildSimpleGroup(group, budget())).generators, 20_160)).toBe(group.name);
});

test('PSp(6,3) and O(7,3) are told apart', () => {
  const normalized = (v) => (v.find(Boolean) === 1 ? v : v.map((x) => (2 * x) % 3));
  /** v ↦ v + ⟨v,r⟩·r on the points of a projective space over the field of three elements. */
  const along = (form) => (r) => (v) => normalized(v.map((x, i) => (x + form(v, r) * r[i]) % 3));
  const vectors = (texts) => texts.split(' ').map((text) => [...text].map(Number));
  const alternating = (v, r) => v.reduce((sum, x, i) => sum + x * r[i ^ 1] * (i % 2 ? 2 : 1), 0);
  const transvections = vectors('100000 010000 001000 000100 000010 000001 101000 001010').map(along(alternating));
  expect(factorsOf(onOrbit(vectors('100000')[0], transvections), 4_585_351_680)).toBe('PSp(6,3)');
  // For ⟨r,r⟩ = 1 the map is the reflection in r, whose negative lies in the simple group.
  const dot = (v, r) => v.reduce((sum, x, i) => sum + x * r[i], 0);
  const roots = vectors(
    '1000000 0100000 0010000 0001000 0000100 0000010 0000001 1111000 0111100 0011110 0001111 1111111',
  );
  expect(factorsOf(onOrbit(roots[0], roots.map(along(dot))), 4_585_351_680)).toBe('O(7,3)');
});

test('a perfect primitive group need not be simple', () => {
  const shear = (v) => [v[0] ^ v[1], v[1], v[2]];
  const affine = onOrbit([0, 0, 0], [shear, (v) => [v[1], v[2], v[0]], (v) => [v[0] ^ 1, v[1], v[2]]]);
  expect(factorsOf(affine, 1344)).toBe('C2 C2 C2 PSL(3,2)');

  const bothSides = A5.flatMap((g) => [(x) => compose(x, g), (x) => compose(invertImages(g), x)]);
  expect(factorsOf(onOrbit([0, 1, 2, 3, 4], bothSides), 3600)).toBe('A5 A5');

  const wreath = A5.flatMap((g) => [(v) => v.with(0, g[v[0]]), (v) => g.map((i) => v[i])]);
  expect(factorsOf(onOrbit([0, 0, 0, 0, 0], wreath), 60 ** 6)).toBe('A5 A5 A5 A5 A5 A5');
});
