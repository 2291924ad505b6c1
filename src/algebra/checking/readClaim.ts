/** The parts of a stored claim, each read and given a variable in GAP. */

import { fromBigInt } from '../integers/integer.ts';
import { alphabetOf } from '../notation/alphabet.ts';
import { parsePresentation } from '../notation/parsePresentation.ts';
import { parseWord } from '../notation/parseWord.ts';
import type { Word } from '../words/word.ts';
import type { Group, Isomorphism, Script, Size, Words } from './script.ts';

export interface IsomorphismText {
  readonly other: string;
  readonly images: readonly string[];
  readonly inverseImages: readonly string[];
}

export function readGroup(script: Script, text: string, stem: string): Group {
  return script.group(parsePresentation(text, 'presentation', script.budget), stem);
}

export function readWords(script: Script, group: Group, texts: readonly string[], stem = 'w'): Words {
  return script.words(parseWords(script, group, texts), undefined, stem);
}

export function parseWords(script: Script, { value }: Group, texts: readonly string[]): Word[] {
  const alphabet = alphabetOf(value.structure === 'GROUP' ? 'GROUP' : 'MONOID', value.generators);
  return texts.map((text) => parseWord(text, alphabet, 'word', script.budget));
}

export function readSize(script: Script, text: string | null): Size {
  return script.named('n', text === null ? null : fromBigInt(BigInt(text)));
}

export function readIsomorphism(script: Script, group: Group, text: IsomorphismText): Isomorphism {
  const other = readGroup(script, text.other, 'H');
  const images = readWords(script, other, text.images, 'images');
  return { other, images, inverseImages: readWords(script, group, text.inverseImages, 'inverseImages') };
}
