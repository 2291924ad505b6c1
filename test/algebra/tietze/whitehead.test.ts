import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Basis } from '../../../src/algebra/tietze/basis.ts';
import { whitehead } from '../../../src/algebra/tietze/whitehead.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget } from '../../support/compute.ts';

const moves = fc.array(
  fc.tuple(fc.nat(7), fc.nat(7)).filter(([x, y]) => x >> 1 !== y >> 1),
  { maxLength: 20, size: 'max' },
);

test.each([
  ['a primitive word', [0]],
  ['the relator of a surface', [0, 2, 1, 3, 4, 6, 5, 7]],
  ['a²b³', [0, 0, 2, 2, 2]],
])('any automorphic image of %s comes back to its length, which is the least', (_, word) => {
  fc.assert(
    fc.property(moves, (list) => {
      const basis = new Basis(4, [word], budget());
      for (const [x, y] of list) basis.replace(x, [], [y]);
      finish(whitehead(basis, 4, [1], budget()));
      expect(basis.words[0].length).toBe(word.length);
    }),
  );
});

test('a long power goes in few moves', () => {
  const basis = new Basis(2, [[0, ...new Array(10_000).fill(2)]], budget());
  finish(whitehead(basis, 2, [1], budget({ checks: 100 })));
  expect(basis.words[0].length).toBe(1);
});
