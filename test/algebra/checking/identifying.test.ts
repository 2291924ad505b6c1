import { expect } from 'vitest';
import { compute } from '../../support/compute.ts';
import { checkOf, expectInGap, spoil, testInGap } from '../../support/gap.ts';
import { BRAID_3, coxeterChain, fibonacci } from '../../support/groups.ts';

const flip = (value) => `not ${value}`;
const squared = (words) => `{x, e} -> List((${words})(x, e), w -> w^2)`;
/** The free abelian group on as many generators, or the trivial group. */
const abelian = (group) => `CallFuncList(P -> Presented("group", P.names, {x, e} -> ListX(x, x, Comm)), [${group}])`;
const FIGURE_EIGHT = '<a,b | a^3*b*a^-1*b^-2*a^-1*b>';

/** A method, a group on which it is used, and variables to spoil besides the properties that it claims. */
const FINDINGS = [
  ['abelian group', '<a,b | [a*b, a*b^2], a^6>', { images: squared, name: () => '"Z x C3"' }],
  ['abelian group', '<a,b | a^b = a^2, b^a = b^2>', {}],
  ['usual presentation', '<x,y | x*y*x = y*x*y, (x*y)^3>', { images: squared, name: () => '"C2 * C4"' }],
  ['usual presentation', '<a,b | a^2*b^2>', { G: abelian, name: () => '"BS(1,2)"' }],
  ['usual presentation', '<a,b,c,d | a*b*c*d*a^-1*b^-1*c^-1*d^-1>', { inverseImages: squared }],
  ['usual presentation', '<a,b,c | [a,b]*c^2>', { H: abelian }],
  ['usual presentation', '<a,b | a^7, b^3, (a*b^-1)^2>', {}],
  ['usual presentation', '<a,b | a*b*a*b*a = b*a*b*a*b>', {}],
  ['usual presentation', '<s,d | d^4 = (s*d)^3, [s, d^2*s*d^-2]>', {}],
  ['usual presentation', '<a,b | [a,b,a], [a,b,b]>', {}],
  ['usual presentation', '<a,t | t*a^1000000007*t^-1 = a^5>', {}],
  ['usual presentation', coxeterChain([4, 3, 4]), {}],
  ['usual presentation', coxeterChain([4, 4, 3]), { name: () => '"Coxeter[4,3,4]"' }],
  ['usual presentation', '<a,b,c | a^2, b^2, c^2, (a*b)^3, (b*c)^5>', {}],
  ['usual presentation', '<a,b,c | a^2, b^2, c^2, (a*b)^3, (b*c)^4, (a*c)^5>', {}],
  ['usual presentation', '<a,b,c,d | a^2, b^2, c^2, d^2, (a*b)^3, (a*c)^4, (b*c)^2, (b*d)^2, (c*d)^2>', {}],
  ['free factors', '<a,b,c | [a,b]>', { factor: () => 'Presented("group", ["a", "b"], {x, e} -> [])' }],
  ['direct factors', '<a,b,c | [a,c], [b,c]>', { images: squared, name: () => '"F3 x Z"' }],
  ['direct factors', '<a,b,c,z | [a,b], [a,z], [b,z], [c,z]>', {}],
  ['free factors', '<a,b,c,d | a^6, b^2, [a,b]>', { name: () => '"(C6 x C2) * Z"' }],
  ['abelianization of an infinite group', '<a,b | (a*b)^2, (a*b^-1)^2>', {}],
  ['commutator', '<a,b,c | [a,b] = c^2, [a,c], [b,c]>', { entries: () => '[1, 3]' }],
  ['finite quotient', FIGURE_EIGHT, { action: (action) => `List(${action}, g -> g * (1,2))` }],
  ['polycyclic presentation', '<a,b,t | [a,b], a^t = a^2*b, b^t = a*b>', {}],
  ['lower central series', '<a,b | [a,b,a,a], [a,b,b], [a,b,a,b]>', { commutators: (list) => `${list}{[1]}` }],
  ['subgroup of finite index', fibonacci(6), {}],
];

testInGap('what identify finds of an infinite group is confirmed, and the opposite is not', async () => {
  const [sound, spoilt] = [[], []];
  for (const [method, presentation, changes] of FINDINGS) {
    const { proofs } = await compute('identify', { presentation }, { checks: 20_000 });
    const proof = proofs.findLast((each) => each.method === method);
    expect(proof, `${method} among ${proofs.map((each) => each.method)}`).toBeDefined();
    const check = checkOf(proof);
    const properties = Object.keys(proof.claim).filter((field) => /^is(?!Name)/.test(field));
    sound.push([presentation, check]);
    for (const [variable, change] of [...Object.entries(changes), ...properties.map((property) => [property, flip])])
      spoilt.push([`${variable} of ${presentation}`, spoil(check, variable, change)]);
  }
  expectInGap(sound, spoilt);
});

const COMPARISONS = [
  ['inverse maps', '<x,y | y*x*y^-1*x*y = x*y*x^-1*y*x>', '<a,b,t | a^t = a*b, b^t = b*a*b>'],
  ['abelian groups', '<a,b,c | a^1000003, b^999983, [a,b], [a,c], [b,c]>', '<x,y | x^999985999949, [x,y]>'],
  ['abelianization', BRAID_3, '<a,b | >'],
  ['order', '<a,b | a^2, b^3>', '<a | a^6>'],
  ['subgroups of small index', '<a,b | a^4, a^2 = b^3>', '<a,b | a^4, b^3>'],
  ['lower central series', '<a,b | [a,b]^2>', '<a,b | [a,b]^3>'],
  ['simple quotients', '<a,b,c | a^2*b^-1*c*b^2*c*a^-1*c, a^2*c*a^-1*b*c^-1*b^-2*a*c^-1*a^-2*b^2*c*b^-1*c>', '<a | >'],
  ['Alexander polynomial', BRAID_3, FIGURE_EIGHT],
  ['twisted homology', '<a,t | a^25, a^t = a^6>', '<a,t | a^25, a^t = a^11>'],
  ['classification', '<a,b | a^101, b^103, (a*b)^107>', '<a,b | a^101, b^103, (a*b)^109>'],
];

testInGap('a comparison is confirmed, but not with spoilt maps, nor of a group with itself', async () => {
  const [sound, spoilt] = [[], []];
  for (const [method, presentation, other] of COMPARISONS) {
    const { isomorphic, proof } = await compute('isomorphism', { presentation, other }, { checks: 20_000 });
    expect(proof.method, other).toBe(method);
    const check = checkOf(proof);
    sound.push([method, check]);
    spoilt.push([method, isomorphic ? spoil(check, 'images', squared) : spoil(check, 'H', () => 'G')]);
  }
  expectInGap(sound, spoilt);
});
