import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute, textOf } from '../../support/compute.ts';
import { disguises, expectIsomorphism } from '../../support/disguise.ts';
import { coxeterChain, fibonacci } from '../../support/groups.ts';

const identify = (presentation, checks = 3000) => compute('identify', { presentation }, { checks });

const braid = (n) => {
  const s = [...Array(n - 1).keys()];
  const relation = (i, j) => (j === i + 1 ? `s${i}*s${j}*s${i} = s${j}*s${i}*s${j}` : `[s${i},s${j}]`);
  return `<${s.map((i) => `s${i}`)} | ${s.flatMap((i) => s.slice(i + 1).map((j) => relation(i, j)))}>`;
};

/** With whether each is solvable. */
const FAMILIES = [
  ['Z^2 x C3', '<a,b,c | [a,b], [a,c], [b,c], c^3>', true],
  ['F2', '<a,b | >', false],
  ['C2 * C2', '<r,s | s^2, (s*r)^2>', true],
  ['C3 * C4 * Z', '<a,b,c | a^4, c^3>', false],
  ['Z^2 * Z', '<a,b,c | [a,b]>', false],
  ['F2 x Z', '<a,b,c | [a,c], [b,c]>', false],
  ['Surface(2)', '<a,b,c,d | a*b*c*d*a^-1*b^-1*c^-1*d^-1>', false],
  ['NonorientableSurface(5)', '<a,b,c,d,e | [a,b]*c^2*[d,e]>', false],
  ['BS(1,-1)', '<a,b | a^2*b^2>', true],
  ['BS(1,2)', '<a,t | a^t = a^2>', true],
  ['BS(2,-3)', '<a,t | (a^3)^t = a^-2>', false],
  ['Triangle(2,3,7)', '<a,b | a^7, b^3, (a*b^-1)^2>', false],
  ['Triangle(2,4,4)', '<a,b | a^4, b^2, (a*b)^4>', true],
  ['TorusKnot(2,5)', '<a,b | a*b*a*b*a = b*a*b*a*b>', false],
  ['Braid(3)', '<a,b | a^2 = b^3>', false],
  ['Braid(4)', braid(4), false],
  ['Coxeter[5,3,5]', coxeterChain([5, 3, 5]), false],
  ['Coxeter[4,3,4]', coxeterChain([4, 3, 4]), true],
  ['Heisenberg', '<a,b | [a,b,a], [a,b,b]>', true],
];

test.each(FAMILIES)('%s is recognised on other generators', async (name, presentation, isSolvable) => {
  for (const disguised of [presentation, ...fc.sample(disguises(presentation, { added: 1, moves: 6 }), 1)]) {
    const found = await identify(disguised);
    expect(found, disguised).toMatchObject({ name, isNameExact: true, finite: false, order: null, isComplete: true });
    expect(found).toMatchObject({ isSolvable, isSimple: false, isNilpotent: /^(Z\^2 x|Heis)/.test(name) });
    const { presentation: usual, oldInNew, newInOld } = found.standard;
    await expectIsomorphism(disguised, await textOf(usual), oldInNew, newInOld);
  }
});

test.each([
  ['Braid(5)', "Artin's two generators", '<s,d | d^5 = (s*d)^4, [s, d^2*s*d^-2]>'],
  ['TorusKnot(2,5)', "Wirtinger's presentation", '<a,b,c,d,e | a*b = b*c, b*c = c*d, c*d = d*e, d*e = e*a>'],
  ['BS(2,3)', 'generators that no Nielsen move reaches', '<t,z | t^-1*[z,t]^2*t = [z,t]^3, z = [z,t]^2>'],
  ['C2 * C3', 'the braid group modulo its centre', '<x,y | x*y*x = y*x*y, (x*y)^3>'],
  ['Coxeter[7,3]', 'a rotation and two reflections', '<a,b,r | a^2, b^2, r^7, (a*r)^2, (a*b)^3, (b*a*r)^2>'],
  ['F2 x Z^2', 'a commutator that the other factor conjugates', '<a,b,x,y | [a,b]^x, [a,x], [a,y], [b,x], [b,y]>'],
  ['(Z^2 * Z) x Z', 'the same within a free factor', '<a,b,c,z | [a,b]^z, [a,z], [b,z], [c,z]>'],
  ['(C7 : C3) * Z', 'a factor that is not abelian', '<a,b,c | a^7, b^3, a^b = a^2>'],
])('%s, from %s', async (name, _, presentation) => {
  expect((await identify(presentation, 20_000)).name).toBe(name);
});

test('the parameters of a family cost only their digits', async () => {
  for (const [name, presentation] of [
    ['TorusKnot(999999999999,1000000000000)', '<a,b | a^1000000000000 = b^999999999999>'],
    ['BS(5,1000000007)', '<a,t | t*a^1000000007*t^-1 = a^5>'],
    ['Triangle(1000003,1000033,1000037)', '<a,b | a^1000037, b^1000033, (a*b^-1)^1000003>'],
    ['Coxeter[1000003,3]', coxeterChain([3, 1000003])],
  ])
    expect((await identify(presentation, 300)).name).toBe(name);
});

test('a polygon with any pairing of its sides is a surface, free times as many as it has further vertices', async () => {
  const sides = fc.shuffledSubarray([...'aabbccdd'], { minLength: 8 });
  for (const [letters, signs] of fc.sample(fc.tuple(sides, fc.array(fc.boolean(), { minLength: 8 })), 30)) {
    // Side i runs between the corners i and i + 1.
    const ends = letters.map((_, i) => (signs[i] ? [i, (i + 1) % 8] : [(i + 1) % 8, i]));
    let vertexOf = [...Array(8).keys()];
    for (const [i, letter] of letters.entries())
      for (const end of [0, 1]) {
        const [v, w] = [ends[i][end], ends[letters.indexOf(letter)][end]].map((corner) => vertexOf[corner]);
        vertexOf = vertexOf.map((vertex) => (vertex === v ? w : vertex));
      }
    const extra = new Set(vertexOf).size - 1;
    const isOrientable = letters.every((x, i) => letters.indexOf(x) === i || signs[i] !== signs[letters.indexOf(x)]);
    const surface = (isOrientable ? { 2: 'Z^2', 4: 'Surface(2)' } : { 1: 'C2', 2: 'BS(1,-1)' })[4 - extra];
    const closed = extra === 4 ? [] : [surface ?? `NonorientableSurface(${4 - extra})`];
    const name = [...closed, ...(extra === 0 ? [] : [extra === 1 ? 'Z' : `F${extra}`])].join(' * ');
    const relator = letters.map((x, i) => (signs[i] ? x : `${x}^-1`)).join('*');
    expect((await identify(`<a,b,c,d | ${relator}>`)).name, relator).toBe(name);
  }
});

test.each([
  ['the figure-eight knot', '<a,b | a^3*b*a^-1*b^-2*a^-1*b>', [false, false, false]],
  ['SL(2,Z)', '<a,b | a^4, a^2 = b^3>', [false, false, false]],
  ['the Hantzsche-Wendt manifold', fibonacci(6), [false, false, true]],
  ['a torus bundle with Anosov monodromy', '<a,b,t | [a,b], a^t = a^2*b, b^t = a*b>', [false, false, true]],
  ['a subgroup of index 2 in the Heisenberg group', '<a,b,c | [a,b] = c^2, [a,c], [b,c]>', [false, true, true]],
])('the group of %s has no name here, but its properties', async (_, presentation, properties) => {
  const [isAbelian, isNilpotent, isSolvable] = properties;
  const found = await identify(presentation, 20_000);
  expect(found).toMatchObject({ finite: false, isAbelian, isNilpotent, isSolvable, isSimple: false, isComplete: true });
  expect(found.name).toBeUndefined();
});

test('a finite group is never taken for a member of an infinite family', async () => {
  for (const [presentation, order] of [
    ['<a,b | a^2, b^3, (a*b)^5>', '60'],
    [coxeterChain([4, 3]), '48'],
    ['<a,b | a*b*a = b*a*b, a^3>', '24'],
  ])
    for (const disguised of fc.sample(disguises(presentation, { added: 1, moves: 10, products: 1 }), 3))
      expect(await identify(disguised), disguised).toMatchObject({ finite: true, order });
});
