import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallRegularAction } from '../../../src/algebra/cosets/regularAction.ts';
import { definingOrder } from '../../../src/algebra/presentations/definingOrder.ts';
import { distinctRelators } from '../../../src/algebra/presentations/distinctRelators.ts';
import { presentSmallGroup } from '../../../src/algebra/subgroups/presentSmallGroup.ts';
import { invertLetters } from '../../../src/algebra/words/letters.ts';
import { budget } from '../../support/compute.ts';

/** From pairs of a root and its exponent. */
function pack(generatorCount, powers) {
  const starts = [0];
  for (const [root] of powers) starts.push(starts.at(-1) + root.length);
  const letters = Int32Array.from(powers.flatMap(([root]) => root));
  return { generatorCount, letters, starts, exponents: powers.map(([, exponent]) => exponent) };
}

test('one relator is kept of each class under rotation and inversion', () => {
  const classOf = (root) =>
    [root, invertLetters(root)].flatMap((w) => w.map((_, k) => String([...w.slice(k), ...w.slice(0, k)]))).sort()[0];
  const roots = fc.array(fc.array(fc.nat(3), { minLength: 1, maxLength: 7 }), { maxLength: 200, size: 'max' });
  const property = fc.property(roots, (given) => {
    const powers = given.map((root) => [root, 1]);
    const { letters, starts, exponents } = distinctRelators(pack(2, powers), budget());
    const kept = exponents.map((_, r) => classOf([...letters.subarray(starts[r], starts[r + 1])]));
    expect(new Set(kept)).toEqual(new Set(given.map(classOf)));
    const short = kept.filter((name) => name.split(',').length <= 3);
    expect(short).toHaveLength(new Set(short).size);
  });
  fc.assert(property, { numRuns: 50 });
});

test('(ab)^60 and (ab)^90 leave a dihedral group of order 60, though the first alone gives a finite one', () => {
  const conjugates = Array.from({ length: 600 }, (_, g) => [[2 * g + 3, 2 * g, 2 * g + 2, 2 * g + 5], 1]);
  const relators = pack(602, [[[0], 2], [[2], 2], [[0, 2], 60], [[0, 2], 90], ...conjugates]);
  const found = presentSmallGroup(relators, definingOrder(relators, budget()), budget());
  expect(smallRegularAction(found.generators.length, found.relators, 1e6, 1000, budget()).index).toBe(60);
});
