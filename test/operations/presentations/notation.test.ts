import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { WRITERS } from '../../../src/algebra/notation/writeNotation.ts';
import { parsed, plain } from '../../support/compute.ts';
import { words } from '../../support/groups.ts';

const tex = String.raw;
const A5 = '<a,b | a^2, b^3, (a*b)^5>';

describe('each notation means what its plain spelling does', () => {
  test.each([
    '<a b ; aa, bbb, (ab)5,>',
    '⟨𝑎, 𝑏 ∣ 𝑎² = 𝑏³ = (𝑎·𝑏)⁵ = e⟩.',
    tex`\[ A_5 \cong \left\langle\, a, b \;\middle|\; a^{2},\ b^3,\quad \bigl(a b\bigr)^5 \right\rangle \]`,
    '\ufeff% icosahedral\r\n<a,b : a2, /* rotation */ b**3, // and\r\n (a/B)^5 = Id>\r\n',
    'G<a,b> := Group< x, y | x^2 = y^3 = (x*y)^5 = Id(G) >;',
    'F<a,b> := FreeGroup(2);\nG := quo< F | a^2, b^3, (a*b)^5 >;',
    'gap> F := FreeGroup("a","b");\n<free group on the generators [ a, b ]>\ngap> G := F / [F.1^2, F.b^3,\n> (F.1*F.2)^5];',
    'f := FreeGroup(["a","b"]);; b := f.1;; gens := GeneratorsOfGroup(f);; a := gens[2];; c := b*a;; r := [b^2, a^3, c^5];; g := f/r;',
    'F := FreeGroup("a","b"); AssignGeneratorVariables(F); G := F/[a^2, b^3, (a*b)^5];',
    'sage: F.<a,b> = FreeGroup()\nsage: G = F / (a^2, F.1^3, F([1,2])^5)',
    "F = FreeGroup('a, b')\nx, y = F.gens()\nF.quotient([x^2, y^3, (x*y)^5])",
    'from sympy.combinatorics.free_groups import free_group\n>>> F, x, y = free_group("a b")\n>>> G = FpGroup(F, [x**2, y**3, (x*y)**5])',
    'a, b | a^2, b^3, (ab)^5.',
    '(a, b | a^2, b^3, (ab)^5)',
    'The non-abelian group A_5 = PSL(2,5) = <a,b | a^2, b^3, (ab)^5>',
    '`<a,b | a^2, b^3, (ab)^5>`',
    'It is this one:\n\n```text\n<a,b | a^2, b^3, (ab)^5>\n```\nThanks for any help!',
    '\x1b[1m<a,b\x1b[0m | a^2, b^\x1b[31m3, (a\u200bb)^5>',
    tex`\left\langle a,~b \,\middle|\, \begin{array}[t]{ll} a^2 = 1 & b^3 = 1 \\[2pt] (ab)^5 = 1 \end{array} \right\rangle`,
    tex`$\langle a, b \mid a^2$, $b^3 = 1 \text{ and } (a\,b \quad ab)^2 a \\ \cdot b = 1 \rangle$`,
    'Finitely presented group < a, b | a^2, b^3, (a*b)^5 >',
    'Enum: A_5;\nGroup Generators: ab;\nGroup Relators: a2,\n b3, (ab)5;\nSubgroup Generators: ;\nEnd;',
    'Generators:\n   a,b\nRelators:\n   aa\n   bbb\n   ababababab',
  ])('%s', (text) => {
    expect(plain(text)).toBe(A5);
  });

  test.each([
    [tex`\langle \sigma_1, \sigma_{2} \mid \sigma_1\sigma^{-1}_2\sigma_1^2 \rangle`, '<σ_1,σ_2 | σ_1*σ_2^-1*σ_1^2>'],
    ['⟨x₁, x₂ | x₁x₂⁻¹x₁⟩', '<x_1,x_2 | x_1*x_2^-1*x_1>'],
    ["<a,b | ab'a, (ab)', a-2b>", '<a,b | a*b^-1*a, b^-1*a^-1, a^-2*b>'],
    [tex`<a,b | (a,b), Comm(a,b), a^{-ab}, aᵇ>`, '<a,b | [a,b], [a,b], (a^-1)^(a*b), a^b>'],
    [tex`<a,b,x_1 | a\bar b\bar{a}^2, \overline{ab}, \bar{x}_1\bar{x_1}>`, '<a,b,x_1 | a/b/a^2, (a*b)^-1, x_1^-2>'],
    [tex`<x_1, x_2, \ldots, x_4, a, …, c | x_3 b>`, '<x_1,x_2,x_3,x_4,a,b,c | x_3*b>'],
    ['Semigroup S = <a | a^3 = a^2>', 'Sgp<a | a^3 = a^2>'],
    ['The bicyclic monoid: <b,c | bc = 1>', 'Mon<b,c | b*c = 1>'],
    ['<a,b | a^B, a^{b2}>', '<a,b | b*a/b, a^(b^2)>'],
    ['<x,y | xy^2>', '<x,y | x*y^2>'],
    ['Gr: 2; Rel: 1 2 -1, (1 2)^3;', '<x1,x2 | x1*x2*x1^-1, (x1*x2)^3>'],
    ['F := FreeMonoid(2);; M := F / [[F.1*F.2, One(F)]];', 'Mon<m1,m2 | m1*m2 = 1>'],
  ])('%s', (text, expected) => {
    expect(plain(text)).toBe(plain(expected));
  });

  test.each([
    ['<a,A | aA>', 'a*A'],
    ["<a,a' | a'a>", "a'*a"],
    ['<d,e | de = e>', 'd'],
    ['<a,b,ab | ab^2>', 'ab^2'],
    [tex`<b,\bar{b} | \bar b b>`, 'b̄*b'],
    ['<x,x2 | x2x>', 'x2*x'],
  ])('declared names win in %s', (text, relator) => {
    expect(plain(text)).toMatch(` | ${relator}>`);
  });
});

test.each([
  ['<a,ab,b,ba | aba>', /ambiguous: write "a\*ba" or "ab\*a"/],
  ['<x,x1 | x12>', /ambiguous: write "x\^12" or "x1\^2"/],
  ['<a,b | a^ba>', /"x\^\(b\*a\)" or "x\^b\*a"/],
  ['<a,b | a/ba>', /ambiguous/],
  ['<a,b | a^2\n b^3>', /line break/],
  ['<rot,flip | filp^2>', /Did you mean "flip"/],
  ['<x_1,x_2 | x2>', /Did you mean "x_2"/],
  ['<a,b | abcab>', /"cab" in "abcab"/],
  ['Mon<a | aA = 1>', /inverses/],
  ['<a,b; x | [a,x,x]>', /is a law/],
  ['F := FreeGroup(1);; r := [F.1^2];', /No quotient/],
  ['F := FreeGroup(2);; G := F/[F.3];', /from 1 to 2/],
  ['<a,b | a^b2>', /"x\^\(b2\)" or "\(x\^b\)2"/],
  ["<a,b | a^b'>", /ambiguous/],
  ["<a,b | a^(b)'>", /ambiguous/],
  ['<a | a^e>', /Unknown generator "e"/],
  ['<a,b | ~a*b>', /found "~"/],
  [tex`<a | a^4 \quad a^6>`, /gap before this is ambiguous/],
  [tex`<a,b | a^2 = ab \\ ba>`, /gap/],
  [tex`<a,b | a^2 \\ b^3 = 1>`, /gap/],
  [tex`<a,b | a^2 &= ab \\ &ba \\ &= 1>`, /gap/],
  [tex`<a,b | a^2 &= ab \\ &\quad ba = 1>`, /gap/],
  [tex`<a | a^4 = a \; a^6 = 1>`, /gap/],
  [tex`<a | a^4 = a \, a^6 = 1>`, /gap/],
  [tex`<a,b | \{ a^2 \\ b^3 \}>`, /gap/],
  ['a^2 = 1, G = <a,b | b>', /no title/],
  ['<a | a^4 = a  a^6 = 1>', /gap/],
  ['<a,b | $a^2$ $b^3$>', /gap/],
  ['<a,b | a^2\tb^3>', /gap/],
  ['<a,b | a^2\u2028b^3>', /line break/],
  [tex`<a,b \quad abab>`, /"," or "\|"/],
  [tex`\langle \begin{array}{l|l} a,b & ab \end{array} \rangle`, /\\begin/],
  ['Monoid M = Sgp<a | a^2 = a>', /both a monoid and a semigroup/],
  ['Abelian group A = <a,b | a^2, b^2>', /"Abelian" in the title/],
  ['Inverse monoid M = <a | a^2 = a>', /"Inverse" in the title/],
  ['Let a, b | a^2', /Expected a presentation/],
  ['<x_1, x_3, ..., x_7 | >', /dots are unclear/],
  ['<x_1, ..., x_n | >', /dots are unclear/],
  ['<x_1, ..., x_3 | x_1^2, ..., x_3^2>', /Dots are read only between generators/],
  [tex`<a,\bar{a} | \overline{a a}>`, /bar is ambiguous/],
  [tex`Mon<a | a\bar{a} = 1>`, /inverses/],
  ['<a | a\0^2>', /NUL byte/],
  ['```\n<a,b | a^2>\n```\nand also b^3 = 1', /end of the text/],
  ['<a | a^2> x <b | b^3>', /end of the text/],
])('%j is refused', (text, message) => {
  expect(() => parsed(text)).toThrow(message);
});

const NAMES = [
  'a',
  'A',
  'b',
  'ab',
  'e',
  'x1',
  'x_1',
  'x',
  'α',
  'σ_2',
  "a'",
  'F',
  'G',
  'Id',
  'Comm',
  'lambda',
  'end',
  '_',
  'é',
  'my_gen',
  'One',
  'gr',
  'Mon',
];

test('every notation that is written reads back to the same presentation', () => {
  const manyNames = Array.from({ length: 30 }, (_, i) => `g${i}`);
  const presentations = fc
    .oneof(fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 5 }), fc.constant(manyNames))
    .chain((names) => {
      const positive = fc.array(fc.constantFrom(...names), { minLength: 1 }).map((letters) => letters.join('*'));
      const huge = fc.tuple(positive, positive).map(([u, v]) => `[(${u})^9999999999999999999,${v}]^(${u})`);
      return fc.oneof(
        fc.array(fc.oneof(words(names), huge, fc.constant('1'))).map((relators) => `<${names} | ${relators}>`),
        fc.tuple(positive, positive).map(([u, v]) => `Sgp<${names} | ${u} = ${v}>`),
        positive.map((u) => `Mon<${names} | ${u} = 1>`),
      );
    });
  const property = fc.property(presentations, (given) => {
    const text = plain(plain(given));
    for (const [notation, write] of Object.entries(WRITERS)) {
      const isForGroups = notation === 'SAGE' || notation === 'ACE';
      if (isForGroups && !text.startsWith('<')) expect(() => write(parsed(text))).toThrow(/has no presented/);
      // These two spell commutators or conjugates out, which shows in a word too long to reduce.
      else if (isForGroups && text.includes('999'))
        expect(parsed(write(parsed(text))).generators).toEqual(parsed(text).generators);
      else expect(plain(write(parsed(text)))).toBe(plain(text));
    }
  });
  fc.assert(property, { numRuns: 500, examples: [['< | >']] });
});

test('any text is read, or refused at a place in it', () => {
  const pieces =
    tex`< > | , ; : := = ( ) [ ] { } ^ * / - ' " . _ a b A e F 1 2 0 ² ⁻ ₁ \alpha \langle \ $ # Comm Mon Gr: Rel: Gen: FreeGroup( quo< for in do od ~ ! -> .. ... \bar \\ & rec( gap> sage: julia>`.split(
      ' ',
    );
  const noise = fc.array(fc.constantFrom(...pieces, ' ', '\n')).map((parts) => parts.join(''));
  const samples = [A5, ...Object.values(WRITERS).map((write) => write(parsed(A5)))];
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.nat(70), fc.nat(4), noise)
    .map(([text, at, cut, inserted]) => text.slice(0, at) + inserted.slice(0, 12) + text.slice(at + cut));
  const property = fc.property(fc.oneof(noise, damaged, fc.string({ unit: 'binary' })), (text) => {
    let read;
    try {
      read = plain(text);
    } catch (error) {
      expect(error).toMatchObject({ code: 'SYNTAX_ERROR', details: { line: expect.any(Number) } });
      return;
    }
    expect(plain(read)).toBe(read);
  });
  fc.assert(property, { numRuns: 5000 });
});
