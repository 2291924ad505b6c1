import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalForms } from '../../../src/algebra/nilpotent/normalForms.ts';
import { trivialPresentation } from '../../../src/algebra/nilpotent/pcPresentation.ts';
import { nextPQuotient, pQuotient, trivialPQuotient } from '../../../src/algebra/nilpotent/pQuotient.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget, wordIn } from '../../support/compute.ts';
import { words } from '../../support/groups.ts';

const AB = ['a', 'b'];
const inAB = (text) => wordIn([...AB, 'x', 'y'], text);

function upTo(maxClass, start, relators, laws = []) {
  let quotient = start;
  while (quotient.pc.class < maxClass) {
    const next = finish(nextPQuotient(quotient, relators.map(inAB), budget(), laws.map(inAB)));
    if (!next) break;
    quotient = next;
  }
  return quotient.pc;
}

/** The definitions, all the relations and the normal form of a word. */
function contents(pc, word) {
  const forms = normalForms(pc, budget());
  const letters = [];
  for (const [i, weight] of pc.weights.entries()) {
    for (let j = i; j === i || weight + pc.weights[j] <= pc.class; j++)
      forms.writeRelation(j, i, { write: (g, exponent) => letters.push(`${j},${i}: ${g}^${exponent}`) });
  }
  return [pc.definitions, letters, forms.ofWord(inAB(word))];
}

test('the kernel finds the same presentation as collection with integers', async () => {
  const relator = (p) =>
    fc
      .tuple(words(AB, 3), words(AB, 2), words(AB, 2), fc.constantFrom(0, p, p * p))
      .map(([u, v, w, n]) => `(${u})^${n}*[${v},${w}]^${p - 1}`);
  const input = fc
    .constantFrom(2, 2, 3, 3, 5, 7, 31, 127)
    .chain((p) =>
      fc.tuple(
        fc.constant(p),
        fc.array(relator(p), { maxLength: 2 }),
        fc.subarray([`x^${p * p}`, `x^${p ** 3}`, '[x,y,y,y]', `[x,a]^${p}`], { maxLength: 1 }),
        words(AB, 6, 100),
      ),
    );
  const property = fc.property(input, ([p, relators, laws, word]) => {
    const packed = upTo(6, trivialPQuotient(2, p), relators, laws);
    const plain = upTo(6, { pc: trivialPresentation(2, p), ranks: [] }, relators, laws);
    expect(['letters' in packed, 'letters' in plain]).toEqual([true, false]);
    expect(contents(packed, word)).toEqual(contents(plain, word));
  });
  fc.assert(property, { numRuns: 25 });
});

test('a class pauses for other methods, and two computations can take turns', () => {
  const impatient = Object.create(budget(), { isTurnOver: { value: true } });
  const runs = [2, 3].map((p) => nextPQuotient({ pc: upTo(5, trivialPQuotient(2, p), []), ranks: [] }, [], impatient));
  const ranks = [];
  let pauses = 0;
  for (; runs.length > 0; pauses++) {
    const run = runs.shift();
    const { done, value } = run.next();
    if (done) ranks.push(...value.ranks);
    else runs.push(run);
  }
  expect(ranks).toEqual([23, 23]);
  expect(pauses).toBeGreaterThan(100);
});

test('at the largest prime of the kernel, long sums of rows do not overflow', () => {
  const relators = ['(a*b^5)^127*[a,b^3,b]^50'];
  const packed = upTo(8, trivialPQuotient(2, 127), relators);
  const plain = upTo(8, { pc: trivialPresentation(2, 127), ranks: [] }, relators);
  expect(contents(packed, 'b*a^-1')).toEqual(contents(plain, 'b*a^-1'));
});

test('the work does not depend on what the kernel has done before, even where that was broken off', () => {
  const burnside = () => {
    const spent = budget();
    // R(2,5) has these ranks (Havas, Wall and Wamsley).
    expect(pQuotient(2, [], 5, 13, spent, [inAB('x^5')]).ranks).toEqual([2, 1, 2, 3, 2, 4, 4, 4, 6, 3, 2, 1]);
    return spent.work;
  };
  const first = burnside();
  for (const checks of [1, 4, 15]) {
    expect(() => pQuotient(2, [], 2, 30, budget({ checks }), [inAB('x^8')])).toThrow('time limit');
    expect(burnside()).toBe(first);
    pQuotient(3, [], 3, 4, budget());
    expect(burnside()).toBe(first);
  }
});
