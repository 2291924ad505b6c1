import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enumerationOf } from '../../../src/algebra/cosets/monoidEnumeration.ts';
import { Completion, pairedLetters } from '../../../src/algebra/rewriting/completion.ts';
import { confluentSystem } from '../../../src/algebra/rewriting/confluentSystem.ts';
import { ORDERINGS } from '../../../src/algebra/rewriting/orderings.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget, compute, computeQuickly, parsed } from '../../support/compute.ts';
import { fibonacci, permutationsOn, positiveWords, presentations, words } from '../../support/groups.ts';

test.each([
  [
    'Z^2',
    { presentation: '<a,b | [a,b]>', letterOrder: ['a', 'a^-1', 'b', 'b^-1'], words: ['b*a*b*a^-3'] },
    { ruleCount: 8, size: null, normalForms: ['a^-2*b^2'] },
  ],
  ['3.A6', { presentation: '<a,b | a^3, b^3, (a*b)^4, (a*b^-1)^5>' }, { ruleCount: 183, size: 1080 }],
  [
    'F(2,7)',
    { presentation: fibonacci(7), letterOrder: [1, 2, 3, 4, 5, 6, 7].flatMap((i) => [`x${i}`, `x${i}^-1`]) },
    { ruleCount: 194, size: 29 },
  ],
  [
    "Heisenberg's group",
    {
      presentation: '<a,b,c | [b,a] = c, [c,a], [c,b]>',
      ordering: 'RECURSIVE',
      letterOrder: ['c', 'c^-1', 'b', 'b^-1', 'a', 'a^-1'],
      words: ['b^3*a^4'],
    },
    { ruleCount: 18, normalForms: ['a^4*b^3*c^12'] },
  ],
])('%s has the system that KBMAG finds', async (_, input, expected) => {
  expect(await compute('rewritingSystem', input)).toMatchObject(expected);
});

test('the rules that cancel inverses are shown as they are', async () => {
  const { rules } = await compute('rewritingSystem', { presentation: '<a | >' });
  expect(rules).toEqual([
    { left: 'a*a^-1', right: '1' },
    { left: 'a^-1*a', right: '1' },
  ]);
});

test('the recursive ordering is the wreath product of its definition', () => {
  const compare = (u, v, top) => {
    const split = (word) =>
      word
        .join('')
        .split(String(top))
        .map((part) => [...part].map(Number));
    if (top < 0) return 0;
    const [us, vs] = [split(u), split(v)];
    return us.length - vs.length || (us.map((part, i) => compare(part, vs[i], top - 1)).find(Boolean) ?? 0);
  };
  const word = fc.array(fc.nat(2), { maxLength: 6 });
  fc.assert(
    fc.property(word, word, (u, v) => Math.sign(ORDERINGS.RECURSIVE(u, v)) === Math.sign(compare(u, v, 2))),
    { numRuns: 3000 },
  );
});

test('the shortlex normal forms of a finite group are its Schreier transversal, and both orderings count it', async () => {
  const property = fc.asyncProperty(presentations, words(['a', 'b']), async (presentation, word) => {
    const regular = await computeQuickly('cosets', { presentation, keepTable: true }, 4);
    fc.pre(regular?.index <= 300);
    const { size, normalForms } = await compute('rewritingSystem', {
      presentation,
      words: [word, ...regular.transversal],
    });
    expect([size, normalForms.slice(1)]).toEqual([regular.index, regular.transversal]);
    expect(regular.transversal).toContain(normalForms[0]);
    expect((await compute('rewritingSystem', { presentation, ordering: 'RECURSIVE' })).size).toBe(regular.index);
  });
  await fc.assert(property);
});

test('the system that is read off a coset table is the one that Knuth-Bendix finds', () => {
  const groups = fc
    .constantFrom(fibonacci(7), '<a,b | a^2, b^3, (a*b)^7, [a,b]^7>', '<a,b | a^4, b^4, (a*b)^2, (a*b^-1)^12>')
    .map(parsed);
  const withLetters = groups.chain((group) =>
    fc.tuple(fc.constant(group), permutationsOn(2 * group.generators.length)),
  );
  const rulesOf = ({ rules }) => rules.map(({ left, right }) => `${left} ${right}`).sort();
  const property = fc.property(withLetters, ([group, letters]) => {
    const plain = finish(new Completion(group, 'SHORTLEX', letters, budget()).search.run());
    expect(rulesOf(confluentSystem(group, 'SHORTLEX', letters, budget()).search.system)).toEqual(rulesOf(plain));
  });
  fc.assert(property, { numRuns: 12 });
});

test.each([
  ["Campbell and Robertson's SL(2,11)", '<a,b | a^2 = (a*b)^3, (a*b^4*a*b^6)^2*b^11*a^6>', 1320, 426],
  ["Mennicke's M(2,4,4)", '<a,b,c | a^b = a^2, b^c = b^4, c^a = c^4>', 1323, 724],
])('%s has the system that KBMAG finds, though rules are forgotten as it collapses', (_, text, size, ruleCount) => {
  const group = parsed(text);
  const system = finish(new Completion(group, 'SHORTLEX', pairedLetters(group), budget(), true).search.run());
  expect([system.automaton.countWords(budget()), system.rules.length]).toEqual([size, ruleCount]);
});

test('Knuth-Bendix and Todd-Coxeter find one size for a monoid', async () => {
  const word = positiveWords(['a', 'b']);
  const property = fc.asyncProperty(
    fc.array(fc.tuple(word, word), { minLength: 2, maxLength: 3 }),
    async (relations) => {
      const presentation = `Mon<a,b | a^4 = a, b^3 = b^2, ${relations.map((sides) => sides.join(' = '))}>`;
      const system = await computeQuickly('rewritingSystem', { presentation }, 10);
      fc.pre(system?.size > 0);
      expect(finish(enumerationOf(parsed(presentation), budget()).run()).size).toBe(system.size);
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

test.each([
  [['a'], /a\^-1 is missing/],
  [['a', 'a'], /letterOrder\[1\].*twice/],
  [['a^2'], /letterOrder\[0\]/],
])('the letter order %j is refused', async (letterOrder, message) => {
  await expect(compute('rewritingSystem', { presentation: '<a | >', letterOrder })).rejects.toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringMatching(message),
  });
});
