import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/client/decodeText.ts';
import { inputFromText } from '../../src/client/inputFromText.ts';
import { parseJson } from '../../src/client/parseJson.ts';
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
