import { expect, test } from 'vitest';
import { classicalPresentations } from '../../../src/algebra/combinatorial/classicalPresentations.ts';
import { classicalOf } from '../../../src/algebra/deciding/facts/classicalOf.ts';
import { classical } from '../../../src/algebra/deciding/methods/classical.ts';
import { presentationText } from '../../../src/algebra/notation/format.ts';
import { evaluateInPermutations, isIdentity } from '../../../src/algebra/permutations/permutation.ts';
import { StabilizerChain } from '../../../src/algebra/permutations/stabilizerChain.ts';
import { freshNames } from '../../../src/algebra/presentations/presentation.ts';
import { budget, indexOf } from '../../support/compute.ts';
import { sunday } from '../../support/finiteGroups.ts';
import { alone } from '../../support/methods.ts';

function expectFaithful(relators, action, order) {
  for (const relator of relators)
    expect(isIdentity(evaluateInPermutations(relator, action, action[0].length, budget()))).toBe(true);
  expect(new StabilizerChain(action, budget()).order).toBe(order);
}

test('each presentation has the order that coset enumeration finds, and its action is faithful', async () => {
  const all = [3, 4, 2].flatMap((count) => [...classicalPresentations(count, 10, [5, 6, 7, 11], budget())]);
  expect(all.length).toBe(16);
  for (const { name, relators, order, action } of all) {
    expectFaithful(relators, action(), order());
    const generators = freshNames('x', action().length, []);
    if (order() < 6000)
      expect(await indexOf(presentationText({ structure: 'GROUP', generators, relators }, budget())), name).toBe(
        order(),
      );
  }
});

test('the generators may be exchanged and inverted, and the relators conjugated', () => {
  const { study, run } = alone(classical, '<t,s | (s^-1*t)^3, t^2, s^-13, (t*s^9*t*s^6)^2>');
  const { name, action } = run(study.know(classicalOf));
  expect(name).toBe('PSL(2,13)');
  expectFaithful(study.presentation.relators, action(), 1092);
});

test.each([
  sunday(15),
  sunday(13).replace('^4', '^5'),
  sunday(13).replace('>', ', (s^2*t)^5>'),
  sunday(13).replace('t^2,', 't^4,'),
])('no theorem is claimed for %s', (text) => expect(alone(classical, text).order()).toBeUndefined());
