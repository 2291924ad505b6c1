import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyOf, Rewriter } from '../../../src/algebra/rewriting/rewriter.ts';
import { budget } from '../../support/compute.ts';

const wordOf = (minLength, maxLength) => fc.array(fc.nat(1), { minLength, maxLength, size: 'max' });

test('rules that come after the index leave no left-hand side in a word, in whatever order they come', () => {
  const steps = fc.array(fc.tuple(wordOf(2, 9), wordOf(0, 40)), { maxLength: 25, size: 'max' });
  fc.assert(
    fc.property(fc.array(wordOf(7, 10)), steps, (lefts, later) => {
      // Each rule takes a word to the parity of its sum, which rewriting must therefore keep.
      const parity = (word) => word.reduce((sum, letter) => sum ^ letter, 0);
      const ruleOf = (left) => ({ left, right: parity(left) ? [1] : [] });
      const rewriter = new Rewriter(2, budget());
      rewriter.index(lefts.map(ruleOf));
      const known = lefts.map((left) => left.join(''));
      const isReducible = (word) => known.some((left) => word.join('').includes(left));
      for (const [left, word] of later) {
        if (!isReducible(left)) {
          rewriter.add(ruleOf(left));
          known.push(left.join(''));
        }
        const length = rewriter.rewriteProduct(word, word.length, [], 0);
        const rewritten = copyOf(rewriter.result, length);
        expect([isReducible(rewritten), parity(rewritten)]).toEqual([false, parity(word)]);
      }
    }),
  );
});
