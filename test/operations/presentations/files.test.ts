import { describe, expect, test } from 'vitest';
import { compute, parsed, plain } from '../../support/compute.ts';

const record = (letters, inverses, equations, more = '') =>
  `# a comment\n_RWS := rec(\n  isRWS := true, ${more}\n  generatorOrder := [${letters}],\n  inverses := [${inverses}],\n  equations := [${equations}]\n);`;

describe('a file means what its program takes it to', () => {
  test.each([
    ["Gr: rt; Rel: r^tRR, r/tr, r^-t, r-t, r^t', [r] 2;", '<r,t | r^t*r^-2, r*t^-1*r, r^-1*t, r^-1*t, r^(t^-1), r^2>'],
    ['gr:ab\nrel: ab # one word\n  ab, (a,b,b);\nend', '<a,b | (a*b)^2, [a,b,b]>'],
    ['Gr: 2; Rel: 1^2 -2, [1,2]^-3;', '<x1,x2 | x1^2*x2^-1, [x1,x2]^-3>'],
    ['Wo: 2M; Text: a run: here; Gr: a,b; Rel: aa; Fel:1; End; Add Rel: bbb; Redo;', '<a,b | a^2, b^3>'],
    ['Gr: a,b; Rel: aa, b, bbb; Del Rel: 2;', '<a,b | a^2, b^3>'],
    ['Gr: a,b; Rel: aa; Beg; Rel: bbb; Beg;', '<a,b | b^3>'],
    ['Enum: C6; Gr: a,b; Rel: aa, bbb, [a,b]; End; Gr: c; Rel: c^6; End;', '<c | c^6>'],
    ['Gr: a; Rel: aa; Bye; Rel: a;', '<a | a^2>'],
    ['Gr: rot, flip; Rel: rot^5, flip^2;', '<rot,flip | rot^5, flip^2>'],
    [record('A,a,s', 'a,A,s', '[A*s, s*a^2]'), '<a,s | s^2, a^-1*s = s*a^2>'],
    [record('x,x^-1,y,z', 'x^-1,x,z,y', '[x^-1*z, IdWord]'), '<x,y | x^-1*y^-1>'],
    [record('g.1,g.2', 'g.1,g.2', '[(g.1*g.2)^3, IdWord]'), '<g_1,g_2 | g_1^2, g_2^2, (g_1*g_2)^3>'],
    [record('a,A', '', '[a*A, a]'), 'Mon<a,A | a*A = a>'],
    [record('H,a,A', ',A,a', '[H*a, H]'), 'Mon<H,a,A | a*A = 1, A*a = 1, H*a = H>'],
    [record('', '', ''), '< | >'],
    [
      'Finitely presented group G on 3 generators\nRelations\n  G.1^2 = Id(G)\n  (G.1, G.2) *\n  G.1 = G.2\n  (G.2)^3 = Id(G)',
      '<x1,x2,x3 | x1^2, [x1,x2]*x1 = x2, x2^3>',
    ],
    ['Finitely presented group on 1 generator\nRelations\n  $.1^4 = Id($)', '<x1 | x1^4>'],
    [
      'Finitely presented group H on 2 generators\nIndex in group G is 2\nGenerators as words in group G\n  y = a\n  x = b\nRelations\n  y^2 = x^3',
      '<x,y | y^2 = x^3>',
    ],
    ['Group\u00a0Generators:\u00a0a;\u00a0Group\u00a0Relators:\u00a0aa;', '<a | a^2>'],
    ['Finitely presented group F on 2 generators (free)', '<x1,x2 | >'],
  ])('%j', (text, expected) => {
    expect(plain(text)).toBe(plain(expected));
  });
});

test.each([
  ['Gr: a,b; Rel: aa; End;\nGr: x; Rel: x^3; End;', /two groups, on "a,b" in line 1 and on "x"/],
  ['Gr: a,b; Rel: aa; Rel: bbb;', /drop the list/],
  ['Gr: a,b\nRel: aa\nbbb', /line break/],
  ['Gr: a,b; Rel: a^b2;', /Expected "\*", "," or ";"/],
  ['Gr: a,b; Relz: aa;', /"Relz" is no command/],
  ['Gr: a,b; Wo: 1M Rel: aa;', /Expected numbers/],
  ['Gr: a,b; ai: more.in;', /"ai" is no command/],
  ['Gr: a,b; Rel: bbb, aa; End; dr: 1;', /which words/],
  ['Rel: aa; Gr: a;', /before the generators/],
  [record('a,A,b', 'A,b,a', ''), /Each inverse/],
  [record('a,A', 'A,a', '[a*b, a]'), /"b" is not in generatorOrder/],
  [record('a,A', 'A,a', '', 'relators := [a],'), /"relators" is no field/],
  [record('a,A', 'A,a', '', 'tidyint := 20'), /"," is missing/],
  [`${record('a', 'a', '')}\n${record('b', 'b', '')}`, /second time/],
  ['Finitely presented group G on 3 generators\nRelations\n  a^2 = b^3', /name 2 generators, and the heading counts 3/],
  ['Finitely presented group H on 2 generators\nGenerators as words in group G\n  H.1 = a', /"Relations"/],
])('%j is refused', (text, message) => {
  expect(() => parsed(text)).toThrow(message);
});

test("ACE's options, and the lists that it has replaced, are listed", async () => {
  const presentation = 'Gr: a,b;\nRel: aa;\nGen: a; Wo: 1M; End; # first\nRel: bb;\nGen: b; Add Gen: aba;\nHard\n';
  expect(await compute('parse', { presentation })).toMatchObject({
    subgroup: ['b', 'a*b*a'],
    skipped: ['Rel: aa;', 'Gen: a;', 'Wo: 1M;', 'End;', 'Hard'],
  });
});
