import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBigInt } from '../../../src/algebra/integers/integer.ts';
import { END, letterOf } from '../../../src/algebra/nilpotent/packedPresentation.ts';
import { decodeWord, WordEncoder } from '../../../src/algebra/nilpotent/wordCode.ts';

test('stored words keep their meaning', () => {
  expect(decodeWord('32^1_3')).toEqual({ indices: [3, 36], values: [1, 49] });
  expect(decodeWord('01')).toEqual({ indices: [0], values: [-1] });
});

test('words come back from their code, whatever the size of their exponents', () => {
  const exponent = fc
    .tuple(fc.integer({ min: 0, max: 90 }), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
    .map(([bits, offset, sign]) => fromBigInt(sign * 2n ** BigInt(bits) + offset || 1n));
  const word = fc.array(fc.tuple(fc.integer({ min: 1, max: 40_000 }), exponent)).map((letters) => ({
    indices: letters.map((_, k) => letters.slice(0, k + 1).reduce((sum, [gap]) => sum + gap, -1)),
    values: letters.map(([, value]) => value),
  }));
  const property = fc.property(fc.array(word), (list) => {
    const encoder = new WordEncoder();
    for (const { indices, values } of list) {
      for (const [k, g] of indices.entries()) encoder.write(g, values[k]);
      encoder.endWord();
    }
    expect(encoder.take().split(',').slice(0, -1).map(decodeWord)).toEqual(list);
    const total = list.flatMap(({ values }) => values).reduce((sum, e) => sum + BigInt(e < 0 ? -e : e), 0n);
    expect(encoder.totalLength).toBe(fromBigInt(total));
  });
  fc.assert(property);
});

test('a packed word has the code of its letters', () => {
  const exponent = fc.integer({ min: -127, max: 127 }).filter((e) => e !== 0);
  const word = fc.uniqueArray(fc.tuple(fc.nat(7_000_000), exponent), { selector: ([g]) => g, size: 'medium' });
  const property = fc.property(word, (unsorted) => {
    const letters = unsorted.toSorted(([g], [h]) => g - h);
    const [whole, singly] = [new WordEncoder(), new WordEncoder()];
    whole.writePacked(Int32Array.of(END, ...letters.map(([g, e]) => letterOf(g, e)), END), 1);
    for (const [g, e] of letters) singly.write(g, e);
    expect([whole.take(), whole.totalLength]).toEqual([singly.take(), singly.totalLength]);
  });
  fc.assert(property);
});
