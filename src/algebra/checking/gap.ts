/** GAP source. Only the text of a template and numbers become code; any other string is quoted. */
import type { Integer } from '../integers/integer.ts';
import type { Permutation } from '../permutations/permutation.ts';
import type { Letters } from '../words/letters.ts';

export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Something of ours, and the GAP expression that stands for it. */
export interface Named<T> {
  readonly value: T;
  readonly code: Code;
}

/** Null is `infinity`, as it is for an order. */
export type GapValue = Code | Named<unknown> | Integer | boolean | null | string | readonly GapValue[];

export function gap(parts: TemplateStringsArray, ...values: GapValue[]): Code {
  return new Code(parts.reduce((text, part, i) => text + written(values[i - 1]) + part));
}

export const literal = <T extends GapValue>(value: T): Named<T> => ({ value, code: gap`${value}` });

/** Permutations in cycles, as evidence has them. */
export function permutations(texts: unknown): Code[] {
  return (texts as string[]).map((text) => {
    if (/[^\d(),]/.test(text)) throw new Error('This is no permutation.');
    return new Code(text);
  });
}

export const gapAction = (action: readonly Permutation[]) =>
  gap`List(${action.map((images) => Array.from(images, (point) => point + 1))}, PermList)`;

/** As GAP numbers them: i for generator i, from 1, and -i for its inverse. */
export const gapLetters = (letters: Letters) => letters.map((letter) => ((letter >> 1) + 1) * (letter & 1 ? -1 : 1));

function written(value: GapValue): string {
  if (value === null) return 'infinity';
  if (typeof value === 'string') return `"${Array.from(value, escaped).join('')}"`;
  if (typeof value !== 'object') return String(value);
  if (value instanceof Code) return value.text;
  if ('code' in value) return value.code.text;
  return `[${value.map(written).join(typeof value[0] === 'number' ? ',' : ', ')}]`;
}

/** Each byte of UTF-8 in octal, for all but letters, digits and a few harmless signs. */
function escaped(character: string): string {
  if (/[\w '^*/().,-]/.test(character)) return character;
  return Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}
