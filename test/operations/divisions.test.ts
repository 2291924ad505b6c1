import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { favouring } from '../../src/algebra/deciding/favouring.ts';
import { PORTFOLIO } from '../../src/algebra/deciding/portfolio.ts';
import { joinRequest } from '../../src/jobs/parts/joinRequest.ts';
import { decodeResult } from '../../src/jobs/results/decodeResult.ts';
import { perform } from '../../src/jobs/sandbox/perform.ts';
import { DIVISIONS } from '../../src/operations/divisions.ts';
import { operations } from '../../src/operations/index.ts';
import { budget, parsed } from '../support/compute.ts';
import { A5, HURWITZ } from '../support/groups.ts';

const FREE = '<a,b | >';
const S4 = { permutations: ['(1,2)', '(1,2,3,4)'] };
const portionsOf = (count) => Array.from({ length: count }, (_, index) => ({ index, count }));

function run(request) {
  const own = budget();
  const outcome = perform({ task: 'run', ...request }, own);
  expect(outcome.fault ?? outcome.error).toBeUndefined();
  return { pieces: outcome.pieces, work: own.work };
}

const join = (operation, input, parts) =>
  joinRequest(
    operation,
    Buffer.from(JSON.stringify(input)),
    parts.map(({ pieces }) => pieces),
  );

/** Checks that the parts give the very bytes of the whole. Returns its count, and its work over the largest part's. */
async function divided(operation, input, count) {
  const whole = run({ operation, input });
  const parts = portionsOf(count).map((portion) => run({ operation, input, portion }));
  expect(Buffer.concat(run(await join(operation, input, parts)).pieces).equals(Buffer.concat(whole.pieces))).toBe(true);
  return { count: decodeResult(whole.pieces).count, gain: whole.work / Math.max(...parts.map(({ work }) => work)) };
}

describe('a divided search gives the same result in the same order', () => {
  test('the free group of rank 2 has 1, 3, 7, 26, 97, 624, 4163 and 34470 classes of subgroups of index 1 to 8', async () => {
    const { count, gain } = await divided('lowIndexSubgroups', { presentation: FREE, maxIndex: 8 }, 4);
    expect(count).toBe(39_391);
    expect(gain).toBeGreaterThan(3);
  });

  test('the free group has 19 kernels onto A5 in rank 2 and 1,668 in rank 3 (Hall)', async () => {
    const onto = { permutations: ['(1,2,3)', '(1,2,3,4,5)'] };
    expect(await divided('epimorphisms', { presentation: FREE, onto }, 3)).toMatchObject({ count: 19 });
    const { count, gain } = await divided('epimorphisms', { presentation: '<a,b,c | >', onto }, 4);
    expect(count).toBe(1668);
    expect(gain).toBeGreaterThan(2);
  });

  test.each([
    ['traces and whole targets', HURWITZ, { simpleGroupsUpTo: 10_000 }],
    ['teams for the targets', '<a,b,c | a^2, b^2, c^3, (a*b)^5>', { simpleGroupsUpTo: 700 }],
    ['actions', '<a,b | a^2>', { permutations: ['(1,2)', '(1,2,3,4,5,6,7)'] }],
    ['many generators', '<a,b,c,d,e | [a,b]*[c,d], e^2>', S4],
    ['one generator', '<a | >', { permutations: ['(1,2,3,4,5,6)'] }],
    ['no generator', '<a,b,c | a, b, c>', { permutations: ['()'] }],
  ])('of epimorphisms, with %s', async (_, presentation, onto) => {
    expect((await divided('epimorphisms', { presentation, onto }, 5)).count).toBeGreaterThan(0);
  });

  test('for random presentations, however many the parts', async () => {
    const word = fc.array(fc.constantFrom('a', 'b', 'c', 'a^-1', 'b^-1'), { minLength: 1, maxLength: 5 });
    const relator = fc.tuple(word, fc.integer({ min: 1, max: 4 })).map(([letters, n]) => `(${letters.join('*')})^${n}`);
    const group = fc.array(relator, { minLength: 2, maxLength: 4 }).map((relators) => `<a,b,c | ${relators}>`);
    const check = async (presentation, count, normalOnly, withAbelianization) => {
      const maxIndex = normalOnly ? 10 : 4;
      await divided('lowIndexSubgroups', { presentation, maxIndex, normalOnly, withAbelianization }, count);
      await divided('epimorphisms', { presentation, onto: S4 }, count);
    };
    await fc.assert(fc.asyncProperty(group, fc.integer({ min: 2, max: 7 }), fc.boolean(), fc.boolean(), check), {
      numRuns: 8,
    });
  });

  test('and parts that do not fit together give none', async () => {
    const [operation, input] = ['lowIndexSubgroups', { presentation: FREE, maxIndex: 4 }];
    const parts = [portionsOf(2)[0], portionsOf(3)[1]].map((portion) => run({ operation, input, portion }));
    expect(perform(await join(operation, input, parts), budget()).fault).toMatch(/do not fit together/);
  });
});

test('the computations that are listed as searches are those that can join parts', () => {
  const listed = Object.keys(DIVISIONS).filter((name) => DIVISIONS[name].kind === 'search');
  expect(Object.keys(operations).filter((name) => operations[name].search)).toEqual(listed.sort());
});

test('in a race every method has its full weight in some part, and each part can answer alone', () => {
  const portfolios = portionsOf(3).map((portion) => favouring(portion, parsed(A5)));
  for (const [i, [, weight]] of PORTFOLIO.entries())
    expect([1, 3]).toContain(portfolios.filter((portfolio) => portfolio[i][1] === weight).length);
  for (const portfolio of portfolios) expect(portfolio).not.toEqual(PORTFOLIO);
  const input = { presentation: '<a,b | a^2, b^3, (ab)^7, [a,b]^4>' };
  for (const portion of portionsOf(3))
    expect(String(decodeResult(run({ operation: 'order', input, portion }).pieces).order)).toBe('168');
});

test('what the parts of a search for simple quotients have proven holds up to where the last has got', () => {
  const a5 = (count) => ({ name: 'A5', order: '60', count });
  const ahead = {
    countAtLeast: 9,
    completeUpToOrder: 359,
    quotients: [a5(2), { name: 'PSL(2,7)', order: '168', count: 7 }],
  };
  const behind = { countAtLeast: 4, completeUpToOrder: 167, quotients: [a5(3)] };
  const { proven } = DIVISIONS.epimorphisms;
  expect(proven([ahead, behind])).toEqual({ countAtLeast: 13, completeUpToOrder: 167, quotients: [a5(5)] });
  expect(proven([ahead, {}])).toEqual({ countAtLeast: 9 });
});
