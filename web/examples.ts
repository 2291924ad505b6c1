import type { Texts } from '../src/client/inputFromText.ts';
import type { OperationName } from '../src/client/model.ts';

export interface Example {
  readonly title: string;
  readonly texts: Texts;
}

const example = (title: string, texts: Texts): Example => ({ title, texts });

const A5 = '<a,b | a^2, b^3, (ab)^5>';
const HURWITZ = '<a,b | a^2, b^3, (ab)^7>';
const TREFOIL = '<a,b | aba = bab>';

/** Every computation by area, each with an example. */
export const AREAS: Readonly<Record<string, { readonly [Name in OperationName]?: Example }>> = {
  Identifying: {
    identify: example('What group is this?', { presentation: A5 }),
    isomorphism: example('The trefoil group, twice', { presentation: TREFOIL, other: '<x,y | x^2 = y^3>' }),
  },
  Deciding: {
    order: example('Is the (2,3,7) triangle group finite?', { presentation: HURWITZ }),
    wordProblem: example('The centre of the trefoil group', {
      presentation: TREFOIL,
      left: '(ab)^3 a',
      right: 'a (ab)^3',
      withDerivation: 'true',
    }),
    elementOrder: example('A hyperbolic element of the (2,3,7) triangle group', {
      presentation: HURWITZ,
      word: '[a,b]',
    }),
    membership: example('The full twist is a pure braid', {
      presentation: TREFOIL,
      generators: 'a^2\nb^2\na b^2 a',
      word: '(ab)^3',
    }),
    rewritingSystem: example('Normal forms in S₄', { presentation: '<a,b | a^2, b^3, (ab)^4>', words: '(aB)^3' }),
    automaticStructure: example('The growth of a surface group', {
      presentation: '<a,b,c,d | [a,b][c,d]>',
      words: '[a,b] c',
    }),
    permutationRepresentation: example('PSL(2,7) as permutations', {
      presentation: '<a,b | a^2, b^3, (ab)^7, [a,b]^4>',
    }),
  },
  'Finite groups': {
    finiteGroup: example('The structure of GL(2,3)', {
      presentation: '<a,b | a^8, b^2, (ab)^3, [a^4,b]>',
      withClasses: 'true',
    }),
    elements: example('The multiplication table of Q₈', { presentation: '<i,j | i^2 = j^2, iji = j>' }),
  },
  Subgroups: {
    cosets: example('A₅ on the faces of a dodecahedron', {
      presentation: '\\langle a, b \\mid a^2 = b^3 = (ab)^5 = 1 \\rangle',
      'subgroup.generators': 'ab',
      keepTable: 'true',
    }),
    subgroupPresentation: example('Klein’s quartic', { presentation: HURWITZ, 'subgroup.normalClosureOf': '[a,b]^4' }),
    schreierGenerators: example('Words of even length', {
      presentation: '<a,b | >',
      'subgroup.kernelOf': '(1,2), (1,2)',
    }),
    lowIndexSubgroups: example('Covers of the figure-eight knot', {
      presentation: 'Generators:\n  a,b\nRelators:\n  aaabABBAb',
      maxIndex: '5',
      withAbelianization: 'true',
    }),
    epimorphisms: example('Hurwitz groups', {
      presentation: '<a,b | a^2, b^3, (ab)^7>',
      'onto.simpleGroupsUpTo': '13000',
    }),
  },
  'Abelian and nilpotent': {
    abelianization: example('The Fibonacci group F(2,6)', {
      presentation: '<a,b,c,d,e,f | ab=c, bc=d, cd=e, de=f, ef=a, fa=b>',
    }),
    smithForm: example('A Smith normal form', { matrix: '2 4 4\n-6 6 12\n10 -4 -16', withTransforms: 'true' }),
    abelianGroups: example('Abelian groups of order 720', { order: '720' }),
    nilpotentQuotient: example('Two generators of order 9', { presentation: '<a,b | a^9, b^9>', class: '5' }),
    pQuotient: example('The restricted Burnside group R(2,5)', { presentation: '<a,b | >', prime: '5', exponent: '5' }),
    nilpotentProduct: example('Collecting in a nilpotent product', {
      orders: '3, 9',
      class: '3',
      generators: 'a, b',
      words: '(ab)^3',
    }),
  },
  'Free groups': {
    freeSubgroup: example('A Stallings graph', { alphabet: 'x, y', words: 'x^3, xyX, y^2 x y', test: 'x^4 y X' }),
    freeWord: example('The root of a word', { alphabet: 'x, y', word: 'y xxy xxy Y' }),
    nielsenReduce: example('Nielsen reduction', { alphabet: 'x, y', words: 'xyx, xy, y^2', withMoves: 'true' }),
    reducedSystems: example('Reduced bases', { alphabet: 'x, y', words: 'x^2, xy' }),
    freeSubgroupPair: example('An intersection', { alphabet: 'x, y', first: 'x^2, y', second: 'x^3, y' }),
    freeEndomorphism: example('Inverting an automorphism', { alphabet: 'x, y', words: 'xyx, xy' }),
  },
  Constructions: {
    parse: example('From GAP to LaTeX', {
      presentation: 'F := FreeGroup("a", "b");;\nG := F / [F.1^4, Comm(F.1, F.2)];',
    }),
    simplify: example('F(2,5) is cyclic', { presentation: '<a,b,c,d,e | ab=c, bc=d, cd=e, de=a, ea=b>' }),
    tietze: example('A Tietze move', {
      presentation: TREFOIL,
      moves: '[{ "addGenerator": { "name": "x", "equals": "ab" } }]',
    }),
    presentationOf: example('M₁₁ from permutations', {
      'of.permutations': '(1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6)',
    }),
    homomorphism: example('Onto five points', { presentation: A5, 'images.permutations': '(1,2)(3,4), (1,3,5)' }),
    product: example('The modular group', { kind: 'FREE', factors: '<a | a^2>\n<b | b^3>' }),
    quotient: example('Braids to permutations', { presentation: TREFOIL, relations: 'a^2' }),
    extension: example('The Frobenius group of order 21', {
      kernel: '<a | a^7>',
      quotient: '<t | t^3>',
      action: 'a^2',
    }),
  },
  Semigroups: {
    greensRelations: example('Egg-boxes of a Jones monoid', {
      presentation: 'Mon<a,b,c | aa = a, bb = b, cc = c, ac = ca,\n  aba = a, bab = b, bcb = b, cbc = c>',
    }),
    congruence: example('A right congruence on a free monoid', {
      presentation: 'Mon<a,b | >',
      side: 'RIGHT',
      pairs: 'b = 1\naa = a\naba = a\nabb = 1',
      words: 'ab^5',
    }),
    schutzenbergerGroup: example('A group in an infinite monoid', {
      presentation: 'Mon<a,x | a^3 = 1, ax = xa>',
      element: 'x',
    }),
    monoidSubgroup: example('The kernel of a cyclic semigroup', {
      presentation: 'Sgp<a | a^9 = a^3>',
      generators: 'a^4',
    }),
    subsemigroup: example('The naturals without 1', { presentation: 'Sgp<a | >', complement: 'a' }),
    idempotentGenerated: example('IG(E) of a rectangular band', {
      presentation: 'Sgp<a,b | aa = a, bb = b, aba = a, bab = b>',
      element: 'a',
    }),
  },
};
