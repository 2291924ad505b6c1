import katex from 'katex';
import { expect, test } from 'vitest';
import { groupNameInLatex, polynomialInLatex } from '../../web/typesetting/latex.ts';
import { proseInLatex } from '../../web/typesetting/prose.ts';

test.each([
  ['C2^2 x PSL(2,7)', 'C_{2}^{2} \\times \\mathrm{PSL}(2,7)'],
  ['C7 : C3', 'C_{7} \\rtimes C_{3}'],
  ['Z^10 * BS(1,-2)', '\\mathbb{Z}^{10} * \\mathrm{BS}(1,-2)'],
])('the name %s is typeset', (name, latex) => {
  expect(groupNameInLatex(name)).toBe(latex);
  katex.renderToString(latex);
});

test('a polynomial has no zero terms and no coefficients 1', () => {
  expect(polynomialInLatex(['-1', '1', '0', '-12', '-1'])).toBe('- 1 + t - 12t^{3} - t^{4}');
});

test.each([
  [
    'It maps onto Z^2 x Z/3, so a*b^-1 is not 1.',
    'It maps onto $\\mathbb{Z}^{2} \\times \\mathbb{Z}/3$, so $a b^{-1}$ is not 1.',
  ],
  [
    'A triangle group with 1/2 + 1/3 + 1/7 <= 1, and so infinite.',
    'A triangle group with $1/2 + 1/3 + 1/7 \\le 1$, and so infinite.',
  ],
  ['The one is A5 and the other C7 : C3.', 'The one is $A_{5}$ and the other $C_{7} \\rtimes C_{3}$.'],
  ['No relator joins x and y_1 & 50%.', 'No relator joins x and y\\_1 \\& 50\\%.'],
])('"%s" has its formulas in mathematics mode', (sentence, latex) => {
  expect(proseInLatex(sentence)).toBe(latex);
});
