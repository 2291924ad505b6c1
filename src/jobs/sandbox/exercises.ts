import type { InputOf, OperationName } from '../../operations/operation.ts';
import type { Computation } from '../job.ts';

const exercise = <Name extends OperationName>(operation: Name, input: InputOf<Name>): Computation => ({
  operation,
  input,
});

const PSL_2_13 = '<a,b | a^2, b^3, (a*b)^7, [a,b]^6>';
const PSL_2_17 = '<a,b | a^17, b^2, (a*b)^3, (a^4*b*a^9*b)^2>';
const PSL_2_41 = '<a,b | a^3, b^4, (a*b)^7, [a,b]^2>';
const WEYL_B6 = `<a,b,c,d,e,f | a^2, b^2, c^2, d^2, e^2, f^2, (a*b)^4, (b*c)^3, (c*d)^3, (d*e)^3, (e*f)^3,
  [a,c], [a,d], [a,e], [a,f], [b,d], [b,e], [b,f], [c,e], [c,f], [d,f]>`;
const S7_BY_3 = '<a,b | a^2, b^7, (a*b)^18, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [(a*b)^6,a]>';
const TETRAHEDRAL = '<a,b,c | a^3, b^3, c^4, (a*b)^2, (b*c)^2, (a*b*c)^2>';
const MATRIX = Array.from({ length: 30 }, (_, i) =>
  Array.from({ length: 30 }, (_, j) => (((i + 2) ** 3 * (j + 5) ** 2 + i * j ** 3) % 101) - 50),
);

/**
 * Small computations that between them run the inner loops, so that the engine compiles those. A request may have to
 * wait for the one in hand, so each takes only a few milliseconds once it is compiled.
 */
export const EXERCISES: readonly Computation[] = [
  exercise('order', { presentation: PSL_2_17 }),
  exercise('order', { presentation: '<a,b | a^3, b^4, (a*b)^3*(a*b^-1)^2>' }),
  exercise('order', { presentation: '<a,b | a^2, b^3, (a*b)^8, [a,b]^7>' }),
  exercise('order', { presentation: 'Mon<a,b | a^4 = a, b^3 = b, (a*b)^2 = b*a^2>' }),
  exercise('wordProblem', { presentation: PSL_2_13, left: '(a*b*a*b*a*b^-1)^6', right: '[a,b]' }),
  exercise('cosets', { presentation: PSL_2_17, keepTable: true }),
  exercise('cosets', { presentation: PSL_2_17, subgroup: { generators: ['b'] } }),
  exercise('cosets', { presentation: PSL_2_41, strategy: 'HLT' }),
  exercise('cosets', { presentation: PSL_2_41, subgroup: { generators: ['b'] } }),
  exercise('cosets', { presentation: '<a,b,c | a^b = a^3, b^c = b^3, c^a = c^3>', subgroup: { generators: ['a'] } }),
  exercise('cosets', { presentation: WEYL_B6, subgroup: { generators: ['a*b*c'] } }),
  exercise('cosets', { presentation: S7_BY_3, subgroup: { generators: ['a'] } }),
  exercise('cosets', { presentation: '<a,b | a^2, b^5, (a*b)^9, [a,b]^2>', subgroup: { generators: ['a'] } }),
  exercise('subgroupPresentation', {
    presentation: '<a,b | a^8, b^7, (a*b)^2, (a^-1*b)^3>',
    subgroup: { generators: ['a^4', '(a^4)^b'] },
  }),
  exercise('subgroupPresentation', {
    presentation: '<a,b,c | a*b*a = b*a*b, b*c*b = c*b*c, [a,c]>',
    subgroup: { normalClosureOf: ['a^2'] },
  }),
  exercise('abelianization', { presentation: PSL_2_17, subgroup: { generators: ['a*b'] } }),
  exercise('lowIndexSubgroups', { presentation: TETRAHEDRAL, maxIndex: 12 }),
  exercise('epimorphisms', { presentation: TETRAHEDRAL, onto: { simpleGroupsUpTo: 400 } }),
  exercise('rewritingSystem', { presentation: PSL_2_13 }),
  exercise('rewritingSystem', { presentation: 'Mon<a,b | a^2 = 1, b^3 = 1, (a*b)^7 = 1, (a*b*a*b^2)^6 = 1>' }),
  exercise('automaticStructure', { presentation: '<a,b | a^2, b^4, (a*b)^5>', words: ['[a,b]^9'] }),
  exercise('automaticStructure', { presentation: '<a,b | a^2 = b^3>' }),
  exercise('automaticStructure', { presentation: '<a,b | a^5, b^5, [a,b]^2>' }),
  exercise('nilpotentQuotient', { presentation: '<a,b | [a^1000003,b^-999983,b]*[b,a,a]^7>', class: 6 }),
  exercise('nilpotentQuotient', { presentation: '<a,b | a^6, [a,b,b]^2>', class: 8 }),
  exercise('nilpotentQuotient', { presentation: '<a,b | [a,b^-1,b,a,b^2]>', class: 9 }),
  exercise('nilpotentQuotient', { presentation: '<a,b; x,y | [x,y,y,y,y]>', class: 6 }),
  exercise('nilpotentQuotient', { presentation: '<a,b,c | [a,b,b], [a,c]^3*[b,c,c]>', class: 6 }),
  exercise('pQuotient', { presentation: '<a,b | a^9, b^3>', prime: 3, class: 10 }),
  exercise('pQuotient', { presentation: '<a,b,c | a^2, [a,b^-1]*c^4>', prime: 2, exponent: 8, class: 6 }),
  exercise('pQuotient', { presentation: '<a,b | b^a = b^6>', prime: 5, class: 14 }),
  exercise('pQuotient', { presentation: '<a,b,c | [a,b,b]>', prime: 5, exponent: 5, class: 6 }),
  exercise('finiteGroup', {
    presentation: '<a,b | a^2, b^3, (a*b)^6, [a,b]^4>',
    withClasses: true,
    withAutomorphisms: true,
  }),
  exercise('finiteGroup', { presentation: '<a,b | a^2, b^4, (a*b)^5, [a,b]^3>', withClasses: true }),
  exercise('identify', { presentation: '<a,b | a^6, b^4, a^b = a^-1, (a^3*b)^4>' }),
  exercise('identify', { presentation: '<a,b | a^3, b^3, (a*b)^4, (a*b^-1)^4>' }),
  exercise('identify', { presentation: '<a,b | a^3, b^4, (a*b)^2, [a,b^2]^3>' }),
  exercise('identify', { presentation: '<a,b | a*b*a^2*b = b^2*a*b>' }),
  exercise('smithForm', { matrix: MATRIX }),
];
