import { PORTFOLIO } from '../../../src/algebra/deciding/portfolio.ts';
import { checkedExample } from '../../support/checkedExamples.ts';
import { expectInGap, testInGap } from '../../support/gap.ts';
import { A5, BRAID_3, HIGMAN, PSL27 } from '../../support/groups.ts';

const named = (name) => PORTFOLIO.find(([method]) => method.name === name)[0];
const simplified = (name) => named(`${name}, on the simplified presentation`);
const replacing = (pattern, text) => (value) => value.replace(pattern, text);

const GENUS2 = '<a,b,c,d | [a,b]*[c,d]>';
const HEINEKEN = '<x,y,z | [x,[x,y]] = z, [y,[y,z]] = x, [z,[z,x]] = y>';
const METACYCLIC = '<a,b | a^1000003, b^1000002, a^b = a^2>';
const HEISENBERG = '<a,b | [a,b,a], [a,b,b]>';
const F25 = '<a,b,c,d,e | a*b = c, b*c = d, c*d = e, d*e = a, e*a = b>';
const F26 = '<a,b,c,d,e,f | a*b = c, b*c = d, c*d = e, d*e = f, e*f = a, f*a = b>';
const BICYCLIC = 'Mon<b,c | b*c = 1>';
const coxeter = (p, q, r = 2) => `<a,b,c | a^2, b^2, c^2, (a*b)^${p}, (b*c)^${q}, (a*c)^${r}>`;

/** The Coxeter group of a tree, in which node i + 1 hangs on `parents[i]`. */
function onTree(parents, labels = []) {
  const nodes = [0, ...parents].map((_, i) => `s${i}`);
  const labelOf = (i, j) => (parents[j - 1] === i ? (labels[j - 1] ?? 3) : 2);
  const products = nodes.flatMap((s, j) => nodes.slice(0, j).map((t, i) => `(${s}*${t})^${labelOf(i, j)}`));
  return `<${nodes} | ${[...nodes.map((s) => `${s}^2`), ...products]}>`;
}

/** By method: a presentation, a true claim about it, and changes that make the claim false or the evidence useless. */
const EXAMPLES = {
  'free reduction': [['<a,b | a^2>', { equal: ['a*b/b', 'a'] }, { w: ['a*b', 'a'] }]],
  abelianisation: [
    [BRAID_3, { order: null }, { n: 6, G: '<a,b | a*b*a = b*a*b, a^2>' }],
    [
      '<a,b | a^1000000000000, (a*b)^7000000000000, [a,b]>',
      { order: 7n * 10n ** 24n },
      { n: 7, G: '<a,b | a^1000000000000, (a*b)^7000000000000, [a,b]^2>' },
    ],
    ['<a,b,c | c = a*b, [a,c], a^4, b^6>', { order: 24 }, { n: 12, G: '<a,b,c | c = a*b, [a,c]^2, a^4, b^6>' }],
    ['<a | a^6>', { equal: ['a^7', 'a'] }, { w: ['a^4', 'a'] }],
    [BRAID_3, { unequal: ['a', 'b^2'] }, { w: ['a*b*a', 'b*a*b'] }],
    ['Sgp<a,b | b*a*b = b*a>', { order: null }, { G: 'Sgp<a,b | b*b = b, a*a = a, a*b = b*a>' }],
    ['<a,b | a^4, b^6, [a,b]>', { word: 'a*b', order: 12 }, { n: 24 }],
    [BRAID_3, { word: 'a', order: null }, { w: ['a*b*a/(b*a*b)'] }],
    [BRAID_3, { outside: ['a', 'a^2', 'b^2'] }, { w: ['a^2*b^2', 'a^2', 'b^2'] }],
  ],
  'coset enumeration': [
    [PSL27, { order: 168 }, { n: 336, G: A5, subgroup: () => '{x, e} -> x' }],
    ['<a,b | a^2, b^2>', { order: null }, { n: 4 }],
    [A5, { equal: ['(a*b)^-1', '(a*b)^4'] }, { w: ['a*b', 'b*a'] }],
    [A5, { unequal: ['a*b', 'b*a'] }, { w: ['b^2', 'b^-1'] }],
    [A5, { word: '[a,b]', order: 5 }, { n: 3 }],
    [A5, { outside: ['a', 'b'] }, { w: ['b^2', 'b'] }],
    [A5, { member: ['a', 'b', 'a*b'] }, { witness: () => '{x, e} -> [x[1]]' }],
  ],
  'coset enumeration without the longest relators': [
    ['<a,b | a^1000000000000, b^2, (a*b)^2>', { order: 2e12 }, { n: 1e12, G: '<a,b | a^1000000000002, b^2, (a*b)^2>' }],
  ],
  'coset enumeration along the words': [[A5, { equal: ['(b*a)^5', '1'] }, { w: ['(b*a)^6', '1'] }]],
  'coset enumeration over the subgroup': [[BRAID_3, { outside: ['a', 'a^2', 'b'] }, { w: ['b^3', 'a^2', 'b'] }]],
  'Todd-Coxeter': [
    ['Mon<a,b | a^2 = a, b^2 = b, a*b*a = b*a*b>', { order: 6 }, { n: 5 }],
    ['Sgp<a,b | a^2 = a, b^2 = b, a*b*a = b*a*b>', { order: 5 }, { n: 6 }],
    ['Mon<a,b | a^2 = a, b^2 = b, a*b*a = b*a*b>', { unequal: ['a*b', 'b*a'] }, { w: ['a*b*a*b', 'a*b*a'] }],
  ],
  'Knuth-Bendix': [
    [
      A5,
      { order: 60 },
      { n: 120, G: '<a,b | a^2, b^3, (a*b)^10>', rules: replacing(/,\s+\[\[[-\d,\s]*\],\s+\[[-\d,\s]*\]\]\]$/, ']') },
    ],
    ['Sgp<a,b | a^2 = a, b^2 = b, a*b*a = b*a*b>', { order: 5 }, { G: 'Sgp<a,b | a^3 = a, b^2 = b, a*b*a = b*a*b>' }],
    [BICYCLIC, { order: null }, { G: 'Mon<b,c | b*c = 1, c^2 = c>' }],
    [BICYCLIC, { unequal: ['c*b', '1'] }, { w: ['b*c', '1'] }],
    [BICYCLIC, { equal: ['b^3*c^2', 'b'] }, { w: ['c^2*b^3', 'b'], lemmas: replacing(/\[1,/, '[2,') }],
    ['<a,b | a*b*a/b, b*a*b/a>', { equal: ['a^4', '1'] }, { w: ['a^2', '1'], G: '<a,b | a*b*a/b, b^2>' }],
  ],
  'Knuth-Bendix, recursive ordering': [['<a,t | a^t = a^2>', { unequal: ['a*t', 't*a'] }, { G: '<a,t | a^t = a>' }]],
  'multiplying out': [
    ['<a,b | a^2, b^3>', { word: 'a*b', order: null }, { w: ['b^a'] }],
    [A5, { word: 'b*a', order: 5 }, { n: 25, w: ['b'] }],
    ['<a,b | a^2, b^3>', { outside: ['a', 'b'] }, { w: ['b^2', 'b'] }],
  ],
  'the orders of the group and of its relators': [[PSL27, { word: '[a,b]', order: 4 }, { n: 8 }, { n: 2 }]],
  'subgroups of small index': [
    [coxeter(3, 3, 3), { order: null }, { G: coxeter(3, 3) }],
    [BRAID_3, { unequal: ['a*b', 'b*a'] }, { w: ['a*b*a', 'b*a*b'], action: () => '[(1,2), (1,2,3)]' }],
    [BRAID_3, { outside: ['a', 'b'] }, { w: ['b^2', 'b'] }],
    [coxeter(3, 3, 3), { word: 'a*b*c', order: null }, { w: ['a*b'] }],
  ],
  'maps onto simple groups': [
    ['<a,b | a^2, b^5, (a*b)^5>', { order: null }, { G: '<a,b | a^2, b^5, (a*b)^5, (a*b^2)^3>' }],
  ],
  'the derived series': [
    [F26, { order: null }, { G: F25 }],
    ['<a,b | a^2, b^3, (a*b)^6>', { order: null }, { G: '<a,b | a^2, b^3, (a*b)^6, [a,b]>' }],
    [
      '<a,b | a^2, b^3, (a*b)^4>',
      { order: 24 },
      { n: 48, G: '<a,b | a^2, b^3, (a*b)^8>', letters: replacing(/\d/, '0') },
    ],
  ],
  'the stabiliser in a large action': [
    ['<a,b | a^2, b^9, (a*b)^8, [a,b]^3, [a,b^2]^2, [a,b^3]^2, [a,b^4]^2>', { order: 362880 }, { n: 40320 }],
  ],
  'a subgroup with some of the relators': [[coxeter(3, 5), { order: 120 }, { n: 60, G: coxeter(3, 4) }]],
  "Newman's form of Golod-Shafarevich": [
    [
      '<a,b,c,d | a^3, b^3, c^3, d^3, [a,b]>',
      { order: null },
      { G: '<a,b,c,d | a^3, b^3, c^3, d^3, [a,b], [a,c], [a,d], [b,c], [b,d], [c,d]>', t: () => '1/100' },
    ],
  ],
  'nilpotent quotients': [
    [
      '<a,b | a^4, b^2, (a*b)^2>',
      { order: 8 },
      { n: 4, G: '<a,b | a^12, b^2, (a*b)^2>', commutators: () => '[[1,2,1]]' },
    ],
    ['<a,b | a^4, b^2, (a*b)^2>', { equal: ['[a,b]', 'a^2'] }, { w: ['[a,b]', '1'] }],
    [GENUS2, { unequal: ['[a,b,a]', '1'] }, { w: ['[a,b]', '[d,c]'] }],
    [HEISENBERG, { word: '[a,b]', order: null }, { w: ['[a,b,b]'] }],
  ],
  'listing equal words': [
    ['Mon<a,b | a*b*a = b*a*b>', { unequal: ['a*b*a*a', 'a*b*b*a'] }, { w: ['a*b*a*a', 'b*a*b*a'] }],
  ],
  'one generator': [
    ['Sgp<a | a^1000000000000 = a^5, a^20 = a^10>', { order: 9 }, { n: 10 }],
    ['Mon<a | a^7 = a^3>', { equal: ['a^1000000000003', 'a^3'] }, { w: ['a^6', 'a^2'] }],
    ['Mon<a | a^7 = a^3>', { unequal: ['a^6', 'a^2'] }, { w: ['a^7', 'a^3'] }],
  ],
  'power-conjugate relations': [
    [METACYCLIC, { order: 1000005000006 }, { n: 1000002, G: '<a,b | a^1000003, b^1000001, a^b = a^2>' }],
    ['<a,b | a^100, b^4, a^b = a^2>', { order: 20 }, { n: 400, series: () => '[1,2]' }],
    ['<a,b | a^1000, b^1000, [a,b,a], [a,b,b]>', { order: 1e9 }, { G: '<a,b | a^1000, b^1000, [a,b,a]>' }],
    [METACYCLIC, { equal: ['a^(b^500000)', 'a^500001'] }, { w: ['a^(b^500000)', 'a^500002'] }],
    [HEISENBERG, { unequal: ['(a*b)^1000000000', 'a^1000000000*b^1000000000'] }, { w: ['[a^3,b]', '[a,b^3]'] }],
    ['<a,b | a^40000, b^2 = a^20000, a^b = a^-1>', { word: 'a*b', order: 4 }, { n: 2 }],
    [HEISENBERG, { outside: ['[a,b]^2', 'a^2', 'b^2'] }, { w: ['[a,b]^4', 'a^2', 'b^2'] }],
    [HEISENBERG, { member: ['[a,b]^4', 'a^2', 'b^2'] }, { w: ['[a,b]^2', 'a^2', 'b^2'] }],
  ],
  'free factors': [
    [
      '<a,b | a^10007, b^10009>',
      { order: null },
      { G: '<a,b | a^10007, b^10009, [a,b]>', G2: replacing('^10007', '') },
    ],
    ['<a,b,c | a^2, a^3, b^2, c^3, (b*c)^3>', { order: 12 }, { n: 24, G: '<a,b,c | a^2, b^2, c^3, (b*c)^3>' }],
    ['Sgp<a,b | a^2 = a, b^2 = b>', { order: null }, { G: 'Sgp<a,b | a^2 = a, b^2 = b, a*b = b*a>' }],
    ['<a,b | a^5, b^7>', { equal: ['a*b^7*a^4*b', 'b^8'] }, { w: ['a*b^7*a^3*b', 'b^8'] }],
    ['Mon<a,b | a^3 = a, b^2 = 1>', { unequal: ['a*b*b*a*b', 'a*b'] }, { w: ['a*b*b*a^2*b', 'a*b'] }],
    ['<a,b | a^2, b^3>', { word: 'a*b', order: null }, { w: ['b^a'] }],
    ['<a,b | a^2>', { word: 'b^a', order: null }, { w: ['a^b'] }],
  ],
  folding: [['<a,b | a^2, b^3>', { outside: ['a*b', '[a,b]', 'b^a'] }, { w: ['[a,b]^2', '[a,b]', 'b^a'] }]],
  'Coxeter groups': [
    // D5, E6, E7, B4, F4 and H4, and the affine diagrams of E6, D4, B3 and F4.
    [onTree([0, 0, 0, 3]), { order: 1920 }],
    [onTree([0, 0, 0, 2, 3]), { order: 51_840 }, { G: onTree([0, 0, 0, 3, 4]) }],
    [onTree([0, 0, 0, 2, 3, 5]), { order: 2_903_040 }],
    [onTree([0, 1, 2], [3, 3, 4]), { order: 384 }],
    [onTree([0, 1, 2], [3, 4]), { order: 1152 }],
    [onTree([0, 1, 2], [5]), { order: 14_400 }, { G: onTree([0, 1, 2], [3, 5]) }],
    [onTree([0, 0, 0, 1, 2, 3]), { order: null }],
    [onTree([0, 0, 0, 0]), { order: null }],
    [onTree([0, 0, 0], [4]), { order: null }],
    [onTree([0, 1, 2, 3], [3, 4]), { order: null }],
    [coxeter(3, 5), { order: 120 }, { G: coxeter(3, 4) }, { G: coxeter(3, 6) }],
    [coxeter(3, 7), { order: null }, { G: coxeter(3, 5) }, { G: coxeter(2, 7) }],
    [coxeter(3, 7), { equal: ['a*b*a', 'b*a*b'] }, { w: ['b*c*b', 'c*b*c'] }],
    [coxeter(3, 7), { unequal: ['(a*b*c)^42', '1'] }, { w: ['(b*c)^42', '1'] }],
  ],
  'word reversing': [
    [BRAID_3, { equal: ['[(a*b)^3,a]', '1'] }, { w: ['[(a*b)^2,a]', '1'] }],
    [BRAID_3, { unequal: ['a*b', 'b*a'] }, { w: ['a*b/a', 'b^-1*a*b'], G: '<a,b | a*b*a = b*a*b, [a,b]>' }],
  ],
  'one relator': [
    ['<a,t | a^(a^t) = a^2>', { unequal: ['[a,t]', '1'] }, { w: ['a^((a^t)^3)', 'a^8'] }],
    ['<a,b | a^2 = b^3>', { equal: ['[a^2,b]', '1'] }, { w: ['[a,b]', '1'] }],
    ['<a,b | (a^2*b^3)^3>', { word: 'a*b', order: null }, { w: ['b^3*a^2'] }],
    [GENUS2, { outside: ['[a,c]', 'a', 'b'] }, { w: ['[d,c]', 'a', 'b'] }],
  ],
  'amalgams and HNN extensions': [
    [HIGMAN, { order: null }, { G: '<a,b,c,d | a^b = a^2, b^c = b^2, c^d = c^2, d^a = d^2, a>' }],
    ['<a,b,c,d | a^2 = c^3, [a,b] = d^2*c>', { unequal: ['[a^2,c*d]', '1'] }, { w: ['[a^2,c]', '1'] }],
    [HIGMAN, { unequal: ['a', '1'] }, { w: ['a^b', 'a^2'] }],
    ['<a,b | a^4, b^6, a^2 = b^3>', { order: null }, { G: '<a,b | a^4, b^6, a = b^3>', n2: () => '4' }],
    ['<a,b | a^4, b^6, a^2 = b^3>', { equal: ['a^2*b', 'b*a^2'] }, { w: ['a*b', 'b*a'] }],
    ['<a,b | a^4, b^6, a^2 = b^3>', { word: 'a*b', order: null }, { w: ['b^a'] }],
    ['<a,t | (a^2)^t = a^3>', { unequal: ['[a^t,a]', '1'] }, { w: ['[(a^2)^t,a]', '1'] }],
  ],
  'small cancellation': [
    ['<a,b | a^4, b^4, (a*b)^4>', { order: null }, { G: '<a,b | a^4, b^4, (a*b)^4, [a,b]>' }],
    [GENUS2, { equal: ['[a,b]^c', '[d,c]^c'] }, { w: ['[a,b]^c', '[d,c]'] }],
    [GENUS2, { unequal: ['[a,b,a,b]', '1'] }, { w: ['[a,b]', '[d,c]'] }],
    ['<a,b | a^7, b^7, (a*b)^7>', { word: 'a/b', order: null }, { w: ['b*a'] }],
  ],
  'the curvature test': [
    [HEINEKEN, { order: null }, { transfers: () => '[]', G: '<x,y,z | [x,y] = z, [y,z] = x, [z,x] = y>' }],
  ],
  'the triangle group theorem': [
    ['<a,b | a^3, b^3, (a*b*a*b^2)^3>', { order: null }, { G: '<a,b | a^3, b^3, (a*b)^2>' }],
  ],
};

const ON_SIMPLIFIED = {
  'coset enumeration': [
    ['<a,b,c | a^2, b^3, c^5, a*b*c>', { order: 60 }, { G: '<a,b,c | a^2, b^3, c^4, a*b*c>', moves: () => '[]' }],
    ['<a,b | a*b, a^2*b>', { order: 1 }, { n: 2 }],
    ['<a,b,c | a^2, b^3, c^5, a*b*c>', { unequal: ['c', 'a*b'] }, { w: ['c^4', 'a*b'] }],
  ],
  'power-conjugate relations': [
    ['<a,b,c | a^1000003, b^1000002, a^b = a^2, c = a*b*a*b^2*a>', { word: 'c', order: 333334 }, { n: 1000002 }],
  ],
  'one generator': [['Mon<a,b | b = a^2, b^3 = a>', { order: 6 }, { G: 'Mon<a,b | b = a^2, b^4 = a>' }]],
};

testInGap("each method's check prints true, and false once its claim or its evidence is spoilt", () => {
  const listed = (table, methodOf) =>
    Object.entries(table).flatMap(([name, list]) => list.map((example) => checkedExample(methodOf(name), ...example)));
  const examples = [...listed(EXAMPLES, named), ...listed(ON_SIMPLIFIED, simplified)];
  expectInGap(
    examples.map(({ sound }) => sound),
    examples.flatMap(({ spoilt }) => spoilt),
  );
});
