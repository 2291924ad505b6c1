import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EvidentOrders } from '../../../src/algebra/cosets/evidentOrders.ts';
import { indexThroughCyclic, indexThroughVisible } from '../../../src/algebra/cosets/indexThrough.ts';
import { ScanPlan } from '../../../src/algebra/cosets/scanPlan.ts';
import { ToddCoxeter } from '../../../src/algebra/cosets/toddCoxeter.ts';
import { visibleSubgroup } from '../../../src/algebra/cosets/visibleSubgroup.ts';
import { withConsequences } from '../../../src/algebra/cosets/withConsequences.ts';
import { reduceByOrders } from '../../../src/algebra/presentations/reduceByOrders.ts';
import { finish, runFor } from '../../../src/algebra/turns/steps.ts';
import { spell } from '../../../src/algebra/words/letters.ts';
import { reduce } from '../../../src/algebra/words/reduce.ts';
import { budget, compute, indexOf, parsed, wordIn } from '../../support/compute.ts';
import { carmichael, sunday } from '../../support/finiteGroups.ts';
import { coxeterChain, presentations, words } from '../../support/groups.ts';

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

/** The symmetric group of degree n, on a transposition and a long cycle. */
function moore(n) {
  const commuting = Array.from({ length: (n >> 1) - 1 }, (_, i) => `[a,b^${i + 2}]^2`);
  return `<a,b | a^2, b^${n}, (a*b)^${n - 1}, [a,b]^3, ${commuting}>`;
}

const WREATH = '<a,b | a^4, b^4, [a,a^b], [a,a^(b^2)]>';
/** The braid group on four strings, with a of order 3. */
const G25 = '<a,b | a^3, a*a^b*a = a^b*a*a^b, [a,a^(b^2)], b^4 = (a*b)^3>';

function problemOf(presentation, texts = []) {
  const { generators, relators } = parsed(presentation);
  const subgroup = texts.map((text) => reduce(wordIn(generators, text), budget())).filter((word) => word.length > 0);
  return { generatorCount: generators.length, relators, subgroup, budget: budget() };
}

/** Undefined where it takes more than a moment. */
function byHlt({ generatorCount, relators, subgroup, budget }, work = 400_000) {
  const plan = new ScanPlan(generatorCount, relators, subgroup, budget);
  return runFor(new ToddCoxeter(plan, 'HLT', budget).run(), work, budget);
}

function visibleIn({ generatorCount, relators, budget }) {
  return visibleSubgroup(new EvidentOrders(reduceByOrders(relators, generatorCount, budget), budget), budget);
}

const withRelator = (presentation, relator) => presentation.replace('>', `, ${relator}>`);
const powersOn = (names) => fc.tuple(words(names, 5), fc.integer({ min: 1, max: 6 })).map(([w, e]) => `(${w})^${e}`);

/** Many have a relator that makes a visible subgroup smaller than it looks. */
const groups = fc.oneof(
  presentations,
  fc
    .tuple(
      fc.constantFrom(moore(5), moore(6), '<a,b | a^3, b^5, (a*b)^7, (a*a^b)^2, (a*a^(b^2))^2>', WREATH, G25),
      powersOn(['a', 'b']),
    )
    .map((pair) => withRelator(...pair)),
  fc
    .tuple(
      fc.constantFrom(
        '<a,b,c,d | a^2, b^2, c^2, d^2, (a*b)^4, (b*c)^3, (c*d)^3, [a,c], [a,d], [b,d]>',
        '<a,b,c,d | a^2, b^2, c^2, d^2, (a*b)^12, (c*d)^6, [a,c], [a,d], [b,c], [b,d]>',
        '<a,b,c,d | a^3, b^3, c^3, a*b*a = b*a*b, b*c*b = c*b*c, [a,c], d^4, [a,d], [b,d], [c,d]>',
        '<a,b,c,d | a^13, b^12, a^b = a^2, c^8, d^2, c^d = c^3, [a,c], [a,d], [b,c], [b,d]>',
      ),
      powersOn(['a', 'b', 'c', 'd']),
    )
    .map((pair) => withRelator(...pair)),
);

const problems = groups.chain((presentation) =>
  fc.tuple(fc.constant(presentation), fc.array(words(parsed(presentation).generators), { maxLength: 3 })),
);

test("the tables of a cyclic and of a visible subgroup give the index that a subgroup's own table has", () => {
  let compared = 0;
  let smallerThanSeen = 0;
  const property = fc.property(problems, ([presentation, texts]) => {
    const problem = problemOf(presentation, texts);
    const order = byHlt({ ...problem, subgroup: [] })?.index;
    if (!order) return;
    const { index } = byHlt(problem, 1e9);
    const visible = visibleIn(problem);
    expect(finish(indexThroughCyclic(problem)).index).toBe(index);
    expect(finish(indexThroughVisible(problem, visible)).index).toBe(index);
    if (index > 1) compared++;
    if (order / byHlt({ ...problem, subgroup: visible.generators }, 1e9).index < visible.group.order) smallerThanSeen++;
  });
  fc.assert(property, { numRuns: 150 });
  expect(compared).toBeGreaterThan(20);
  expect(smallerThanSeen).toBeGreaterThan(20);
});

test.each([
  [['b^3'], 0],
  [['a^5', 'b^2'], 5 * 2],
  [['a^4*b', 'a^6'], 2],
])('an infinite cyclic subgroup gives the index of %j in Z x Z/4', (texts, index) => {
  const problem = problemOf('<a,b | [a,b], b^4>', texts);
  expect(finish(indexThroughCyclic(problem)).index).toBe(index);
});

test.each([
  ["Moore's S12, by conjugates of a transposition", moore(12), factorial(12)],
  ["Carmichael's A9, on all generators but one", carmichael(9), factorial(8) / 2],
  ['the base of a wreath product', WREATH, 4 ** 4],
  ['the dihedral group that a commutator shows', '<a,b | a^2, b^3, (a*b)^7, [a,b]^13>', 26],
  ['the largest finite parabolic subgroup of an affine group', coxeterChain([4, 3, 3, 4]), 384],
  ['SL(2,3), whose braid relator shows no second conjugate', '<a,b,c | a^3, b^3, c^3, a*b*a = b*a*b>', 24],
])('the search finds %s', (_, presentation, order) => {
  expect(visibleIn(problemOf(presentation)).group.order).toBe(order);
});

test.each([
  ['a long cycle in S13', moore(13), ['b'], factorial(12)],
  ['S3 x S2 in S12', moore(12), ['a', 'a^b', 'a^(b^5)'], factorial(12) / 12],
  [
    'a Coxeter element of B9',
    coxeterChain([4, 3, 3, 3, 3, 3, 3, 3]),
    ['s0*s1*s2*s3*s4*s5*s6*s7*s8'],
    (2 ** 9 * factorial(9)) / 18,
  ],
  ['D9 in B9', coxeterChain([4, 3, 3, 3, 3, 3, 3, 3]), ['s1^s0', 's1', 's2', 's3', 's4', 's5', 's6', 's7', 's8'], 2],
  ['an element of order 3 in PSL(2,61)', sunday(61), ['s*t'], (61 ** 3 - 61) / 6],
  ['a subgroup whose generator is too long to spell', '<a,b | [a,b]>', ['a^100000000', 'b^3'], 3e8],
  ['a lattice in Z^3', '<a,b,c | [a,b], [a,c], [b,c]>', ['a^1000*b', 'b^1000*c', 'c^1000'], 10 ** 9],
  [
    'a lattice in an affine group, whose finite subgroups have infinite index',
    coxeterChain([4, 3, 4]),
    ['1', 's1', 's1*s2'].map((by) => `((s0*s1*s2*s3*s2*s1)^9)^(${by})`),
    48 * 9 ** 3,
  ],
])('the index of %s', async (_, presentation, generators, index) => {
  expect(await indexOf(presentation, generators)).toBe(index);
});

test('a parabolic subgroup that is larger than any in sight needs no enumeration of all its cosets', async () => {
  const generators = Array.from({ length: 25 }, (_, i) => `s${i}`);
  const input = { presentation: coxeterChain(new Array(28).fill(3)), subgroup: { generators } };
  expect((await compute('cosets', input, { checks: 5000 })).index).toBe(30 * 29 * 28 * 27);
});

test("an index beyond GraphQL's integers is told in the error", async () => {
  await expect(compute('cosets', { presentation: moore(16), subgroup: { generators: ['a*b'] } })).rejects.toMatchObject(
    {
      code: 'LIMIT_REACHED',
      message: expect.stringMatching(/index is 1,394,852,659,200/),
      details: { index: String(factorial(16) / 15) },
    },
  );
});

test('the consequences that are added to relators are trivial in the group', () => {
  let added = 0;
  const relators = fc.array(words(['a', 'b'], 5, 2), { minLength: 1, maxLength: 2 });
  const property = fc.property(fc.integer({ min: 4, max: 9 }), relators, (n, texts) => {
    const problem = problemOf(`<a,b | a^${n}, ${texts}>`);
    const regular = byHlt(problem);
    if (!regular) return;
    for (const word of withConsequences(2, problem.relators, budget()).slice(problem.relators.length)) {
      const letters = spell(reduce(word, budget()), budget());
      expect(letters.reduce(regular.image, regular.base)).toBe(regular.base);
      if (regular.index > 2) added++;
    }
  });
  fc.assert(property, { numRuns: 100 });
  expect(added).toBeGreaterThan(1);
});
