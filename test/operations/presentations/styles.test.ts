import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plain } from '../../support/compute.ts';

const tex = String.raw;
const NAMES = ['a', 'b', 'c'];
const one = (...choices) => fc.constantFrom(...choices);

/** A word is a list of [generator, exponent], and a relation has one side or two. */
const presentations = one('GROUP', 'GROUP', 'MONOID', 'SEMIGROUP').chain((structure) => {
  const exponent = structure === 'GROUP' ? one(1, 1, 2, 12, -1, -3) : one(1, 1, 2, 12);
  const word = fc.array(fc.tuple(fc.nat(2), exponent), { minLength: 1, maxLength: 3 });
  const relation = fc.array(word, { minLength: structure === 'GROUP' ? 1 : 2, maxLength: 2 });
  return fc.record({
    structure: fc.constant(structure),
    relations: fc.array(relation, { minLength: 1, maxLength: 4 }),
  });
});

const POWERS = {
  plain: (x, n) => `${x}^${n}`,
  latex: (x, n) => (n === -1 ? tex`\bar{${x}}` : `${x}^{${n}}`),
  python: (x, n) => `${x}**${n}`,
  capitals: (x, n) => `${n < 0 ? x.toUpperCase() : x}${Math.abs(n) > 1 ? Math.abs(n) : ''}`,
  unicode: (x, n) => x + String(n).replace(/./g, (digit) => ({ '-': '⁻', 1: '¹', 2: '²', 3: '³' })[digit]),
};
const write = (word, power = POWERS.plain, times = '*') =>
  word.map(([g, n]) => (n === 1 ? NAMES[g] : power(NAMES[g], n))).join(times);
const PREFIXES = { GROUP: '', MONOID: 'Mon', SEMIGROUP: 'Sgp' };
const TITLES = {
  GROUP: ['', 'G = ', 'Group G = ', tex`\pi_1(M) \cong `, 'Gp', 'The group: '],
  MONOID: ['Mon', 'Monoid M = ', tex`M = \mathrm{Mon}`, 'the monoid M := ', 'Monoid: '],
  SEMIGROUP: ['Sgp', 'Semigroup S = ', 'S = Semigroup', 'A semi-group S ≅ '],
};
const expected = ({ structure, relations }) =>
  plain(`${PREFIXES[structure]}<${NAMES} | ${relations.map((sides) => sides.map((word) => write(word)).join('='))}>`);

const COMMAS = [', ', '; ', ',\n', tex`,\quad `, tex`, \\ `, ', & ', ', % and\n', '$, $'];
const GAPS = [
  tex` \\ `,
  ' \\\\\n',
  tex` \\[1ex] & `,
  ' & ',
  tex` \quad `,
  tex`\qquad `,
  tex` \;\; `,
  '\n',
  '\t',
  '$ $',
  tex`\hspace{1em}`,
  tex` \text{ and } `,
  ' # next\n',
];

test('in any style of print, a presentation is read as it was meant; without commas it may be refused', () => {
  const styles = fc.record({
    brackets: one(
      ['<', '|', '>'],
      ['⟨', ':', '⟩'],
      [tex`\langle `, tex`\mid `, tex`\rangle`],
      [tex`\left\langle `, tex`\middle| \begin{array}{cc}`, tex`\end{array}\right\rangle`],
    ),
    title: fc.nat(),
    power: one(...Object.values(POWERS)),
    times: one('*', ' ', '', tex`\,`, tex` \cdot `, tex` \\ \cdot `),
    equals: one('=', ' &= ', ' & = & ', tex` \\ &= `),
    separators: fc.array(one(...COMMAS, ...GAPS), { minLength: 3, maxLength: 3 }),
    wrap: one(
      (text) => text,
      (text) => `$$${text}$$`,
      (text) => `\`\`\`latex\n${text}\n\`\`\``,
      (text) => `\x1b[32m${text}\x1b[0m.`,
    ),
  });
  let readWithoutCommas = 0;
  const property = fc.property(
    presentations,
    styles,
    (given, { brackets, title, power, times, equals, separators, wrap }) => {
      const used = ['', ...separators].slice(0, given.relations.length);
      const relations = given.relations.map(
        (sides, i) => used[i] + sides.map((word) => write(word, power, times)).join(equals),
      );
      const titles = TITLES[given.structure];
      const text = wrap(
        `${titles[title % titles.length]}${brackets[0]}${NAMES} ${brackets[1]} ${relations.join('')} ${brackets[2]}`,
      );
      const hasGaps = used.some((separator) => GAPS.includes(separator));
      let read;
      try {
        read = plain(text);
      } catch (error) {
        if (hasGaps && /ambiguous|two sides/.test(error.message)) return;
        throw error;
      }
      expect(read, text).toBe(expected(given));
      if (hasGaps) readWithoutCommas++;
    },
  );
  fc.assert(property, { numRuns: 2000 });
  expect(readWithoutCommas).toBeGreaterThan(50);
});

const relators = (relations, power) =>
  relations.map(([u, v]) => (v ? `${write(u, power)}*(${write(v, power)})${power('', -1)}` : write(u, power)));
const equations = (relations, ...style) =>
  relations.map((sides) => sides.map((word) => write(word, ...style)).join(' = '));

/** Statements, the prompt, a question, and its answer. */
const PROGRAMS = [
  (r) => [
    [
      'F := FreeGroup("a","b","c");;',
      'AssignGeneratorVariables(F);',
      'r := [];',
      ...relators(r, POWERS.plain).map((w) => `Add(r, ${w});`),
      'G := F/r;',
    ],
    'gap> ',
    'Print("r := ", a);',
    '[ 2, 3 ]',
  ],
  (r) => [['F<a,b,c> := FreeGroup(3);', `G := quo<F | ${equations(r)}>;`], '> ', '#F;', 'Infinity'],
  (r) => [
    ['F.<a,b,c> = FreeGroup()', `r = [${relators(r, POWERS.plain)}]`, 'G = F / r'],
    'sage: ',
    'print(a, len(F.gens()))',
    'a 3',
  ],
  (r) => [
    ['F, a, b, c = free_group("a b c")', `G = FpGroup(F, [${relators(r, POWERS.python)}])`],
    '>>> ',
    'assert a != b',
    '',
  ],
  (r) => [
    ['F = free_group(:a, :b, :c)', 'a, b, c = gens(F)', `G, _ = quo(F, [${relators(r, POWERS.plain)}])`],
    'julia> ',
    'is_finite(F)',
    'false',
  ],
  (r) => [['Gr: abc;', `Rel: ${equations(r, POWERS.capitals, '').join(',\n')};`], '', 'Mess: 100; End;', ''],
];

test('a group is read from a session of any program, whatever is asked on the way', () => {
  const groups = presentations.filter(({ structure }) => structure === 'GROUP');
  const property = fc.property(
    groups,
    one(...PROGRAMS),
    fc.boolean(),
    fc.nat(255),
    one('\n', '\r\n', '\n\n'),
    (given, program, hasPrompts, asked, newline) => {
      const [statements, prompt, question, answer] = program(given.relations);
      const typed = (line) => (hasPrompts ? prompt : '') + line;
      const lines = statements.flatMap((line, i) =>
        (asked >> i) & 1 ? [typed(line), typed(question), hasPrompts ? answer : ''] : [typed(line)],
      );
      expect(plain(lines.join(newline))).toBe(expected(given));
    },
  );
  fc.assert(property, { numRuns: 600 });
});
