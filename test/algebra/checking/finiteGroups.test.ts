import { expect } from 'vitest';
import { formatWord } from '../../../src/algebra/notation/format.ts';
import { compute, parsed } from '../../support/compute.ts';
import { asFinite, dihedral } from '../../support/finiteGroups.ts';
import { checkOf, expectInGap, spoil, testInGap } from '../../support/gap.ts';
import { A5 } from '../../support/groups.ts';

const flipped = (value) => String(value !== 'true');
const trivial = (value) => `{x, e} -> List((${value})(x, e), w -> e)`;

const S4 = '<a,b | a^2, b^3, (a*b)^4>';

/** A method, its input, and the variables to spoil. */
const EXAMPLES = [
  ['finite group and its abelianization', [A5], { isSolvable: flipped }],
  ['series of a finite group', [S4], { isNilpotent: flipped, x: () => '[(), ()]' }],
  ['series of a finite group', [dihedral(10007)], { isSolvable: flipped }],
  ['finite standard presentation', [A5], { isSimple: flipped, images: trivial, inverseImages: trivial }],
  ['finite standard presentation', [dihedral(1000003)], { images: trivial }],
  ['maps between finite groups', [S4, '<x,y | x^4, y^3, (x*y)^2>'], { images: trivial }],
  ['solutions of an equation', ['<a,b | a^8, b^4, a^b = a^3>', '<a,b | a^8, b^4, a^b*a>'], { equation: trivial }],
  ['solutions of an equation', [dihedral(4), '<a,b | a^4, a^2 = b^2, a^b*a>'], { concrete2: () => 'concrete' }],
  [
    'series of a finite group',
    ['<a,b | a^211, b^210, a^b = a^2>', '<a,b | a^211, b^210, a^b = a^4>'],
    { concrete2: () => 'concrete' },
  ],
];

/** The proof as it is stored, with its claim. */
function comparison(presentation, other) {
  const { maps, proof } = asFinite(presentation, other);
  if (!maps) return { ...proof, claim: { kind: 'notIsomorphic', presentation, other } };
  const written = (words, text) => words.map((word) => formatWord(word, parsed(text).generators));
  const isomorphism = {
    other,
    images: written(maps.images, other),
    inverseImages: written(maps.inverseImages, presentation),
  };
  return { ...proof, claim: { kind: 'isomorphic', presentation, isomorphism } };
}

testInGap('the checks of what is said of finite groups print true, and false once spoilt', async () => {
  const [sound, spoilt] = [[], []];
  for (const [method, [presentation, other], changes] of EXAMPLES) {
    const all = other ? [comparison(presentation, other)] : (await compute('identify', { presentation })).proofs;
    const proofs = all.filter((proof) => proof.method === method);
    expect(proofs.length, `${method}: ${presentation}`).toBeGreaterThan(0);
    const checks = proofs.map(checkOf);
    const name = `${method}: ${presentation}`;
    sound.push(...checks.map((check) => [name, check]));
    for (const [variable, change] of Object.entries(changes))
      spoilt.push([`${name}, ${variable}`, spoil(checks[0], variable, change)]);
  }
  expectInGap(sound, spoilt);
});
