import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { checkInput } from '../../src/client/checkInput.ts';
import { decodeText } from '../../src/client/decodeText.ts';
import { inputFromText } from '../../src/client/inputFromText.ts';
import { parseJson } from '../../src/client/parseJson.ts';
import { presentationInResult } from '../../src/client/presentationInResult.ts';
import { printResult, readPrinted } from '../../src/commandLine/printResult.ts';
import { parsed } from '../support/compute.ts';

test.each(['utf-16le', 'utf-16be'])('%s is known without a mark', (encoding) => {
  for (const text of ['<a|a>', '⟨α, β ∣ α² = β³⟩']) expect(decodeText(iconv.encode(text, encoding)).text).toBe(text);
});

test.each(['<a|a^2>\0', '<a | a\0^2>', '<a | a^2>\0\0\0\0\0\0\0\0\0'])('the NUL in %j is named', (text) => {
  expect(() => parsed(decodeText(Buffer.from(text)).text)).toThrow(/NUL byte/);
});

test.each([
  ['{\n"a": "//,]", // note\n"b": 1}', /Line 2 has a comment/],
  ['/* note */ {}', /Line 1 has a comment/],
  ['{"a": [1,\n2,\n]}', /Line 2 has a trailing comma/],
  ['{"a": 1}\0', /NUL byte/],
])('the slip in %j is named', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test('a subgroup that is not typed is left out, and integers may stand among fractions', () => {
  expect(inputFromText('subgroupPresentation', { presentation: '<a | >' })).toEqual({ presentation: '<a | >' });
  const texts = { presentation: '<a | >', 'images.rationalMatrices': '[[[2, "1/2"], [0, 1]]]' };
  expect(inputFromText('homomorphism', texts).images.rationalMatrices.flat(2)).toEqual(['2', '1/2', '0', '1']);
});

test.each([
  ['order', {}, /In presentation: This computation needs it/],
  ['cosets', { presentation: '', subgroup: { generator: [] } }, /In subgroup: .*Did you mean generators/],
  ['cosets', { presentation: '', strategy: 'fast' }, /one of AUTO, HLT, FELSCH/],
  ['nilpotentQuotient', { presentation: '', class: 2 ** 31 }, /In class: It must be an integer/],
  ['smithForm', { matrix: [[1, 2 ** 53]] }, /In matrix\[0\]\[1\]/],
  ['epimorphisms', { presentation: '', onto: { presentation: '', simpleGroupsUpTo: 60 } }, /exactly one of/],
])('an input of %s that GraphQL would refuse is refused: %j', (operation, input, message) => {
  expect(() => checkInput(operation, input)).toThrow(message);
});

test.each([
  ['TietzeResult', { presentation: { text: 'A' }, oldInNew: ['a'], newInOld: [] }, 'A'],
  ['Presentation', { generatorCount: 1, text: 'A' }, 'A'],
  [
    'Identification',
    { name: 'C7 : C3', standard: { presentation: { text: 'F := A;;\nG := B;' } } },
    'F := A;;\nG := B;',
  ],
  ['IdempotentGeneratedResult', { semigroup: { text: 'A' }, maximalSubgroup: { text: 'B' } }, 'B'],
])('the presentation in a %s is found again, printed or as JSON', (type, result, text) => {
  expect(presentationInResult(result).text).toBe(text);
  expect(presentationInResult(readPrinted(printResult(type, result))).text).toBe(text);
});

test('a result without a presentation, or an error, is not taken for one', () => {
  expect(() => presentationInResult({ rank: 0, torsion: [], text: '1' })).toThrow(/no text of a presentation/);
  expect(() => presentationInResult({ error: { code: 'LIMIT_REACHED', message: '' } })).toThrow(
    /failed with LIMIT_REACHED/,
  );
});
