/** The methods that rest on a theorem, against the literature and against methods that rest on none. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { artin } from '../../../src/algebra/deciding/methods/artin.ts';
import { coxeter } from '../../../src/algebra/deciding/methods/coxeter.ts';
import { derivedSeries } from '../../../src/algebra/deciding/methods/derivedSeries.ts';
import { golodShafarevich } from '../../../src/algebra/deciding/methods/golodShafarevich.ts';
import { knuthBendix } from '../../../src/algebra/deciding/methods/knuthBendix.ts';
import { largeAction } from '../../../src/algebra/deciding/methods/largeAction.ts';
import { oneRelator } from '../../../src/algebra/deciding/methods/oneRelator.ts';
import { simpleQuotients } from '../../../src/algebra/deciding/methods/simpleQuotients.ts';
import { smallCancellation } from '../../../src/algebra/deciding/methods/smallCancellation.ts';
import { smallIndex } from '../../../src/algebra/deciding/methods/smallIndex.ts';
import { splitting } from '../../../src/algebra/deciding/methods/splitting.ts';
import { subsetOfRelators } from '../../../src/algebra/deciding/methods/subsetOfRelators.ts';
import { compute, textOf } from '../../support/compute.ts';
import { carmichael } from '../../support/finiteGroups.ts';
import { coxeterChain, FREE, fibonacci, lettersOf, words } from '../../support/groups.ts';
import { alone } from '../../support/methods.ts';

const AB = ['a', 'b'];
const higman = (n, e = 2) => {
  const x = (i) => `x${i % n}`;
  const indices = [...Array(n).keys()];
  return `<${indices.map(x)} | ${indices.map((i) => `${x(i)}^${x(i + 1)} = ${x(i)}^${e}`)}>`;
};

/** A word with conjugates of the relators put into it is the same element, and what an action tells apart is not. */
function checkWordProblem(method, presentations, names, numRuns) {
  const outcomes = new Set();
  const inserted = fc.array(fc.tuple(words(names, 3, 2), fc.nat(), fc.constantFrom(1, -1), words(names, 2, 2)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(presentations, inserted, words(names, 3, 2), (relators, parts, other) => {
    const presentation = `<${names} | ${relators}>`;
    const group = alone(method, presentation, 5e6);
    const plain = parts.map(([u]) => u).join('*');
    const padded = parts
      .map(([u, r, sign, by]) => `${u}*((${relators[r % relators.length]})^${sign})^(${by})`)
      .join('*');
    const verdict = group.areEqual(padded, plain);
    fc.pre(verdict !== undefined);
    expect(verdict).toBe(true);
    const equal = group.areEqual(`[${padded},${other}]`, '1');
    const rival = equal ? alone(smallIndex, presentation, 2e5) : alone(knuthBendix('SHORTLEX'), presentation, 2e5);
    if (equal !== undefined) expect(rival.areEqual(`[${plain},${other}]`, '1') ?? equal).toBe(equal);
    outcomes.add(equal);
  });
  fc.assert(property, { numRuns, maxSkipsPerRun: 5 });
  expect(outcomes).toContain(false);
}

describe('Coxeter groups', () => {
  const NAMES = ['a', 'b', 'c', 'd', 'e'];
  const pairs = NAMES.flatMap((s, i) => NAMES.slice(i + 1).map((t) => `(${s}*${t})`));
  const diagrams = (...labels) =>
    fc
      .tuple(...pairs.map(() => fc.constantFrom(...labels)))
      .map((ms) => [...NAMES.map((s) => `${s}^2`), ...pairs.map((st, i) => `${st}^${ms[i]}`)]);
  const branched = (p, q, r) => {
    const n = p + q + r + 1;
    const isJoined = (i, j) => (j === p + q + 1 ? i === p : j === i + 1);
    const nodes = [...Array(n).keys()];
    const relators = nodes.flatMap((j) => [
      `s${j}^2`,
      ...nodes.slice(0, j).map((i) => (isJoined(i, j) ? `s${i}*s${j}*s${i} = s${j}*s${i}*s${j}` : `[s${i},s${j}]`)),
    ]);
    return `<${nodes.map((i) => `s${i}`)} | ${relators}>`;
  };

  test.each([
    ['H4', coxeterChain([5, 3, 3]), 14400],
    ['[5,3,3,3]', coxeterChain([5, 3, 3, 3]), null],
    ['[3,5,3]', coxeterChain([3, 5, 3]), null],
    ['[5,3,3,5]', coxeterChain([5, 3, 3, 5]), null],
    ['affine F4', coxeterChain([3, 4, 3, 3]), null],
    ['affine G2', coxeterChain([6, 3]), null],
    ['B10', coxeterChain([4, ...Array(8).fill(3)]), 2 ** 10 * 3628800],
    ['I2(1000003) x A2', coxeterChain([1000003, 2, 3]), 12000036],
    ['D9', branched(1, 1, 6), 2 ** 8 * 362880],
    ['E6', branched(2, 2, 1), 51840],
    ['E7', branched(3, 1, 2), 2903040],
    ['E8', branched(1, 2, 4), 696729600],
    ['affine E6', branched(2, 2, 2), null],
    ['affine E7', branched(1, 3, 3), null],
    ['affine E8', branched(1, 2, 5), null],
  ])('%s', (_, presentation, order) => {
    expect(alone(coxeter, presentation).order().order).toBe(order);
  });

  test('the classification agrees with Knuth-Bendix', () => {
    const seen = new Set();
    const property = fc.property(diagrams(2, 2, 2, 2, 2, 2, 2, 3, 3, 4, 5), (relators) => {
      const presentation = `<${NAMES} | ${relators}>`;
      const counted = alone(knuthBendix('SHORTLEX'), presentation, 1e6).order();
      fc.pre(counted !== undefined);
      expect(alone(coxeter, presentation).order().order).toBe(counted.order);
      seen.add(counted.order);
    });
    fc.assert(property, { numRuns: 100 });
    expect(seen.size).toBeGreaterThan(15);
    expect(seen).toContain(null);
  });

  test('the reflections solve the word problem', () =>
    checkWordProblem(coxeter, diagrams(0, 2, 2, 3, 4, 5, 6, 8), NAMES, 60));
});

describe('small cancellation', () => {
  const reduced = (length) =>
    fc.array(fc.nat(2), { minLength: length, maxLength: length }).map((turns) => {
      const letters = [0];
      for (const turn of turns) letters.push((letters.at(-1) + turn + 3) % 4);
      return letters.map((letter) => ['a', 'b', 'a^-1', 'b^-1'][letter]).join('*');
    });

  test.each([
    ["C'(1/6)", '<a,b | (a*b)^7, (a*b^-1)^7>'],
    ["C'(1/4)-T(4)", '<a,b | a^5, b^5, (a*b)^3>'],
    ['C(6)', '<a,b | a^6, b^6, (a*b)^3, (a*b^-1)^3>'],
    ['C(4)-T(4)', '<a,b | a^4, b^4, (a*b)^2>'],
    [
      'C(3)-T(6)',
      `<${[0, 1, 2, 3, 4, 5, 6].map((i) => `x${i}`)} | ${[0, 1, 2, 3, 4, 5, 6].map((i) => `x${i}*x${(i + 1) % 7}*x${(i + 3) % 7}`)}>`,
    ],
  ])('%s holds in %s, which is infinite', (condition, presentation) => {
    expect(alone(smallCancellation, presentation).order()).toMatchObject({
      order: null,
      proof: { evidence: { condition } },
    });
  });

  test("Dehn's algorithm solves the word problem", () =>
    checkWordProblem(
      smallCancellation,
      fc.tuple(
        reduced(150),
        reduced(40).map((w) => `(${w})^3`),
      ),
      AB,
      25,
    ));

  test('the root of a relator has just its exponent as order, and another word has none', () => {
    const group = alone(smallCancellation, '<a,b | (a*b)^12, (a*b^-1)^7>');
    expect(['(b*a)^8', '(a*b^-1)^b', 'a', '1'].map((word) => group.elementOrder(word).order)).toEqual([3, 7, null, 1]);
  });
});

describe('one relator', () => {
  test("Magnus's breakdown solves the word problem", () =>
    checkWordProblem(oneRelator, fc.tuple(words(['a', 'b', 'c'], 5, 2)), ['a', 'b', 'c'], 200));

  test.each([
    ['a^(a^(t^2*t^-1))', 'a^2', true],
    ['a^((a^t)^5)', 'a^32', true],
    ['a^((a^t)^(a^(t^2)))', 'a^4', true],
    ['[a,a^t]', '1', false],
  ])("in Baumslag and Gersten's group, %s = %s is %s", (left, right, equal) => {
    expect(alone(oneRelator, '<a,t | a^(a^t) = a^2>').areEqual(left, right)).toBe(equal);
  });
});

describe('amalgams and HNN extensions', () => {
  test.each([
    ["Higman's group", higman(4)],
    ["Higman's group on 7 generators", higman(7)],
    ["Higman's group with cubes", higman(5, 3)],
    ['two cycles over a common part', '<a,b | a^2000000, b^3000000, a^1000000 = b^1500000>'],
    ['two trefoil complements, glued along a curve', '<a,b,c,d | a^2 = b^3, c^2 = d^3, a*b = c*d^2>'],
  ])('%s is infinite', (_, presentation) => {
    expect(alone(splitting, presentation).order()).toMatchObject({ order: null, proof: { method: 'amalgam' } });
  });

  test('their normal forms solve the word problem', () => {
    const [inAB, inC] = [words(AB, 3, 2), fc.integer({ min: 1, max: 4 })];
    const amalgams = fc.tuple(inAB, inC).map(([u, n]) => [`${u}*c^${n}`]);
    const overFinite = fc
      .tuple(inC, inC)
      .map(([m, n]) => ['a^4', `b^${2 * m}`, '(a^2*b)^2', `c^${2 * n}`, `a^2*c^${n}`]);
    const extensions = fc
      .array(fc.tuple(inAB, inAB), { minLength: 1, maxLength: 2 })
      .map((list) => list.map(([u, v]) => `(${u})^c*${v}`));
    checkWordProblem(splitting, fc.oneof(amalgams, overFinite, extensions), ['a', 'b', 'c'], 80);
  });
});

test("in a braid group, reversing agrees with Artin's faithful action on a free group", () => {
  const NAMES = ['r', 's', 't'];
  const group = alone(artin, '<r,s,t | r*s*r = s*r*s, t*s*t = s*t*s, [t,r]>');
  const isTrivial = (braid) => {
    const x = [[1], [2], [3], [4]];
    for (const letter of lettersOf(braid, NAMES)) {
      const i = Math.abs(letter) - 1;
      const [p, q] = [x[i], x[i + 1]];
      [x[i], x[i + 1]] =
        letter > 0 ? [[p, q, FREE.inverse(p)].reduce(FREE.times), p] : [q, [FREE.inverse(q), p, q].reduce(FREE.times)];
    }
    return x.join(' ') === '1 2 3 4';
  };
  const outcomes = new Set();
  const special = fc.oneof(words(NAMES, 2, 2), fc.constantFrom('(r*s*t)^4', '(r*s)^3', 's*r*t*s'));
  const property = fc.property(special, words(NAMES, 2, 2), (u, v) => {
    outcomes.add(isTrivial(`[${u},${v}]`));
    expect(group.areEqual(`[${u},${v}]`, '1')).toBe(isTrivial(`[${u},${v}]`));
  });
  fc.assert(property, { numRuns: 200 });
  expect(outcomes.size).toBe(2);
});

describe('subgroups of finite index', () => {
  test("F(2,9) is infinite, with the ranks of Newman's proof", () => {
    const group = alone(golodShafarevich, fibonacci(9), 3e7);
    group.run(derivedSeries.order(group.study));
    // His second rank is 81, of the 153 that a free group has.
    expect(group.order().proof.evidence).toMatchObject({
      index: '152',
      prime: 5,
      generators: 18,
      quadraticRelators: 153 - 81,
    });
  });

  test("a simple quotient shows that the Weeks manifold's group is infinite, by a subgroup that can be checked", async () => {
    const presentation = '<a,b | a^2*b^2*a^2*b^-1*a*b^-1, a^2*b^2*a^-1*b*a^-1*b^2>';
    const { order, proof } = alone(simpleQuotients, presentation).order();
    expect(order).toBeNull();
    expect((await compute('abelianization', { presentation, subgroup: proof.evidence.subgroup })).rank).toBeGreaterThan(
      0,
    );
  });

  test("Moore's presentation gives S11", () => {
    const presentation = '<a,b | a^2, b^11, (a*b)^10, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [a,b^4]^2, [a,b^5]^2>';
    expect(alone(largeAction, presentation).order().order).toBe(39916800);
  });

  test("Carmichael's presentation gives A18, down a chain of sixteen subgroups", async () => {
    const { order } = await compute('order', { presentation: carmichael(18) }, { checks: 2000 });
    expect(String(order)).toBe('3201186852864000');
  });

  test('the presentation of M24 that is built up a chain of stabilisers is confirmed down it', async () => {
    const permutations = [
      '(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)',
      '(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)',
      '(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)',
    ];
    const presentation = await textOf(await compute('presentationOf', { of: { permutations } }));
    expect(alone(subsetOfRelators, presentation).order().order).toBe(244823040);
  });
});
