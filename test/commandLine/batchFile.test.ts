import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csvOf, readBatchFile, resultTable } from '../../src/client/index.ts';

/** Each item as its label and its input, or its label and the message of its error. */
const read = (file, operation = 'nilpotentQuotient', options = {}) =>
  readBatchFile(operation, file, options).items.map(({ label, input, error }) => [label, input ?? error.message]);

const ROWS = [
  ['A5', '<a,b | a^2, b^3, (a*b)^5>'],
  ['007', '<a | a^7>'],
  ['(2,3,7;4)', '<a,b ; a^2, b^3, (ab)^7, [a,b]^4>'],
  ['Möbius “band”', '<é,b | é^2 = b^–3>'],
];
const ITEMS = ROWS.map(([label, presentation]) => [label, { presentation }]);
const quoted = (separator) => (row) =>
  row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator);
const WITH_HEADER = [['label', 'presentation'], ...ROWS];
const LAYOUTS = {
  'a list with colons': ROWS.map((row) => row.join(': ')),
  'a list with tabs': ROWS.map((row) => row.join('\t')),
  'a list saved as one column': ROWS.map((row) => `"${row.join(': ')}"`),
  'JSON Lines': ROWS.map(([label, presentation]) => JSON.stringify({ label, presentation })),
  'CSV with commas': WITH_HEADER.map(quoted(',')),
  'CSV with semicolons': WITH_HEADER.map(quoted(';')),
  'CSV with tabs': WITH_HEADER.map(quoted('\t')),
  'CSV without a header': ROWS.map(quoted(',')),
  'CSV with semicolons and no header': ROWS.map(quoted(';')),
  'CSV typed without quotes': WITH_HEADER.map((row) => row.join(', ')),
  'CSV with blanks before its quotes': WITH_HEADER.map((row) => `"${row.join('", "')}"`),
  'CSV with the label last': WITH_HEADER.map((row) => quoted(',')(row.toReversed())),
  'CSV with other titles and columns': [['Name', 'Group'], ...ROWS].map((row) => quoted(';')(['', ...row, 'x', ''])),
};

describe.each(Object.entries(LAYOUTS))('%s gives the same items', (_, lines) => {
  test('in any encoding, and with any line end', () => {
    const encodings = [['utf-8'], ['windows-1252'], ['utf-16le'], ['utf-16be']];
    const marked = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'].map((name) => [name, { addBOM: true }]);
    for (const [name, options] of [...encodings, ...marked])
      for (const end of ['\n', '\r\n', '\r'])
        expect(read(iconv.encode(lines.join(end), name, options)), name).toEqual(ITEMS);
  });

  test.each([
    'Census',
    'Census, 2026',
    'Groups; by class; order < 100; rank 2',
    'Groups with |G| = 2^n',
    '"Groups, so far",,',
    '# Quotients of <a,b | a^2>',
  ])('under the title %j, and with empty rows', (title) => {
    expect(read([title, '', ...lines.flatMap((line, i) => [line, ['', ',,', ' ', ';;'][i % 4]])].join('\n'))).toEqual(
      ITEMS,
    );
  });
});

describe('a line', () => {
  test.each([
    ['<a | a^2>', '<a | a^2>', '<a | a^2>'],
    ['#12: <a | a^2>', '#12', '<a | a^2>'],
    ['C7 : C3: <a | a^2>', 'C7 : C3', '<a | a^2>'],
    ['<2,3,5> <a | a^2>', '<2,3,5>', '<a | a^2>'],
    ['free abelian group <a | >', 'free abelian group', '<a | >'],
    ['m: Mon<a | a^2 = a>', 'm', 'Mon<a | a^2 = a>'],
    ['Monoid M = <a | a^2 = a>', 'Monoid M', 'Monoid M = <a | a^2 = a>'],
    ['G = ⟨a ∣ a²⟩  # see <1>', 'G', '⟨a ∣ a²⟩'],
    ['x: $\\left\\langle a \\mid a \\right\\rangle$', 'x', '$\\left\\langle a \\mid a \\right\\rangle$'],
    ['FreeGroup(1), <a | >', 'FreeGroup(1)', '<a | >'],
    ['|G| = 2: <a | a^2>', '|G| = 2', '<a | a^2>'],
    ['a,b | a^2', 'a,b | a^2', 'a,b | a^2'],
    ['x: a,b | a^2', 'x', 'a,b | a^2'],
    ['x: G<a> := Group<a | a^2>', 'x', 'G<a> := Group<a | a^2>'],
    ['x: F := FreeGroup("a","b","c");;', 'x', 'F := FreeGroup("a","b","c");;'],
    ['x: Gr: a; Rel: aa;', 'x', 'Gr: a; Rel: aa;'],
  ])('%j has the label %j', (line, label, presentation) => {
    expect(read(line)).toEqual([[label, { presentation }]]);
  });

  test.each([
    ['<a | a^2> <b | b^3>', /two presentations/],
    ['x, <a | a^2>, 3', /"3" follows the presentation/],
    ['<a | a^2>, a^3', /"a\^3" follows the presentation/],
    ['Monoid 2: <a | a^2 = a>', /Write Mon/],
    ['x,"<a,b | a^2>",3', /Name the columns/],
    ['x,"<a,b | a^2>"\ny,a | a^2', /unclear whether the line begins with a label/],
    ['label,presentation\nx,a,b | b^2', /3 cells, and the header 2/],
    ['label,presentation\nx,"<a | a^2>', /quote/],
    ['presentation,class\n<a | a^2>,1.000', /"1.000" is not an integer/],
    ['{"presentation": "<a | >", "clas": 2}', /Is "clas" meant as class/],
    ['{"presentation": "<a | >",}', /trailing comma/],
    ['{"label": 12345678901234567890, "presentation": "<a | >"}', /must be a string/],
    ['{"computation": {"order": {"presentation": "<a | >"}}}', /is for order/],
  ])('%j is in doubt, and fails', (file, message) => {
    expect(read(file).at(-1)[1]).toMatch(message);
  });

  test('with a stray quote takes no other with it', () => {
    const items = read('label,presentation\n"x,<a | a>\ny,"<a,b | a>"\n"two\nlines",<a | a^2>');
    expect(items.map(([label, input]) => input.presentation && label)).toEqual([undefined, 'y', 'two\nlines']);
  });
});

describe('a table', () => {
  test('gives other fields in its columns, and a flag fills their gaps', () => {
    const file = 'Presentation;Keep Table;subgroup.generators;source\n<a,b | a>;TRUE;a, [a,b];x\n<a | a>;;;y';
    expect(read(file, 'cosets', { texts: { 'subgroup.generators': 'a^2' } })).toEqual([
      ['x', { presentation: '<a,b | a>', keepTable: true, subgroup: { generators: ['a', '[a,b]'] } }],
      ['y', { presentation: '<a | a>', subgroup: { generators: ['a^2'] } }],
    ]);
  });

  test('need have no presentations', () => {
    expect(read('name,matrix\nm,2 4; 6 8', 'smithForm')).toEqual([
      [
        'm',
        {
          matrix: [
            ['2', '4'],
            ['6', '8'],
          ],
        },
      ],
    ]);
    expect(read('12\nbig: 1024', 'abelianGroups')).toEqual([
      ['12', { order: '12' }],
      ['big', { order: '1024' }],
    ]);
  });

  test('tells what was passed over or assumed', () => {
    const file = iconv.encode('Census\nlabel,presentation,volume\nЖ,<a | a>,2', 'windows-1251');
    expect(readBatchFile('order', file).notes.join('\n')).toMatch(
      /Windows-1252.*Line 3.*\nLine 1 .* title: Census\n.*: volume/,
    );
    expect(read(file, 'order', { encoding: 'windows-1251' })[0][0]).toBe('Ж');
  });

  test.each([
    ['label,presentation,clas\nx,<a | a>,2', /Is "clas" meant as class/],
    ['class,presentation,Class\n1,<a | a>,2', /two columns for class/],
    ['label,one,two\nx,<a | a>,<b | b>', /"one" and "two" have presentations/],
    ['label,presentation\n', /holds no input/],
    [Buffer.from('PK\x03\x04'), /workbook/],
  ])('%j is refused', (file, message) => {
    expect(() => read(file)).toThrow(message);
  });
});

describe('the table that is written', () => {
  test.each([
    '=1+1',
    '+a',
    '-a',
    '@x',
    '007',
    '123456789012345678',
    '1E5',
    '3-1',
    '1/2',
    'MARCH1',
    '2.50',
    '(1,2)',
    'TRUE',
  ])('keeps %j text in a spreadsheet', (text) => {
    expect(csvOf([[text]]).replaceAll('"', '')).toBe(`'${text}\n`);
    expect(csvOf([[text]], { isRaw: true }).replaceAll('"', '')).toBe(`${text}\n`);
  });

  test('marks nothing else', () => {
    expect(csvOf([['A5', '60', '-3', 'Z/2', 'm004', '5_2', '[2]', true]])).toBe('A5,60,-3,Z/2,m004,5_2,[2],true\n');
  });

  test('has a column for each field, and for the error', () => {
    const { header, rowOf } = resultTable('nilpotentQuotient', ['order', 'factors', 'factors.torsion']);
    const result = {
      order: null,
      factors: [
        { text: 'Z x Z/2', torsion: ['2'] },
        { text: 'Z', torsion: [] },
      ],
    };
    expect([
      header,
      rowOf({ label: 'x', result }),
      rowOf({ error: { code: 'SYNTAX_ERROR', message: 'No.\n ^' } }),
    ]).toEqual([
      ['label', 'order', 'factors', 'factors.torsion', 'error', 'message'],
      ['x', 'infinite', '["Z x Z/2", "Z"]', '[[2], []]', '', ''],
      ['', '', '', '', 'SYNTAX_ERROR', 'No.'],
    ]);
  });

  test('is read back with the same labels, whatever they look like', () => {
    const label = fc
      .array(fc.constantFrom(...`"',;\t\n#=<>|(){}: 01-aé`), { minLength: 1, maxLength: 8 })
      .map((signs) => signs.join('').trim())
      .filter((text) => text && !/^="[^"]*"$/.test(text));
    const presentation = '<a,b | a^2, b^3>';
    const property = fc.property(
      fc.array(label, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(',', ';', '\t'),
      (labels, separator) => {
        const file = csvOf([['label', 'presentation'], ...labels.map((text) => [text, presentation])], { separator });
        expect(read(file)).toEqual(labels.map((text) => [text, { presentation }]));
      },
    );
    fc.assert(property, { numRuns: 500 });
  });
});
