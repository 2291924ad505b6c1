/**
 * A stored result is a list of pieces, each of them JSON, deflated where it is large. Piece 0 is
 * `{ format, result }`. In it, a long list or text is replaced by a reference to later pieces, so that a
 * page can be read without the rest. Integers beyond 2⁵³ are decimal strings.
 */
import { deflateRawSync } from 'node:zlib';
import type { Budget } from '../../algebra/budget.ts';
import { counted } from '../../algebra/errors.ts';
import { FORMAT_VERSION } from '../job.ts';

export type Pieces = readonly Uint8Array[];

/** Piece `$pieces + k` is an array that ends at item `ends[k]` of the list. A text is the list of its parts. */
export interface PiecesReference {
  readonly $pieces: number;
  readonly ends: readonly number[];
  readonly isText?: true;
}

/** The first byte of a piece. */
export const PLAIN = 0;
export const DEFLATED = 1;

const MAX_INLINE_CHARACTERS = 16_384;
/** Small enough to parse in a millisecond or two. */
const PIECE_CHARACTERS = 262_144;

export function encodeResult(result: unknown, budget: Budget): Pieces {
  const pieces: Uint8Array[] = [];
  const encodeList = (items: Iterable<unknown>, extra: object): string => {
    const first = pieces.length + 1;
    const ends: number[] = [];
    let parts: string[] = [];
    let size = 0;
    const flush = () => {
      ends.push((ends.at(-1) ?? 0) + parts.length);
      pieces.push(pack(`[${parts.join()}]`));
      parts = [];
      size = 0;
    };
    for (const item of items) {
      const json = toJson(item);
      parts.push(json);
      size += json.length + 1;
      budget.spend(json.length + 10);
      if (size >= PIECE_CHARACTERS) flush();
    }
    if (ends.length === 0 && size <= MAX_INLINE_CHARACTERS) return `[${parts.join()}]`;
    if (parts.length > 0) flush();
    return JSON.stringify({ $pieces: first, ends, ...extra });
  };
  const encode = (value: unknown): string => {
    if (typeof value === 'string' && value.length > MAX_INLINE_CHARACTERS)
      return encodeList(partsOf(value), { isText: true });
    if (typeof value !== 'object' || value === null) return toJson(value);
    if (isIterable(value)) return encodeList(value, {});
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${encode(field)}`).join()}}`;
  };

  budget.describe(() => ({ message: `Storing the result: ${counted(pieces.length, 'piece')} so far` }));
  const root = pack(encode({ format: FORMAT_VERSION, result }));
  return [root, ...pieces];
}

export function sizeOf(pieces: Pieces): number {
  return pieces.reduce((size, piece) => size + piece.length, 0);
}

export function isReference(value: unknown): value is PiecesReference {
  return typeof value === 'object' && value !== null && '$pieces' in value;
}

function pack(json: string): Uint8Array {
  const isLarge = json.length > 2 * MAX_INLINE_CHARACTERS;
  return Buffer.concat([
    Uint8Array.of(isLarge ? DEFLATED : PLAIN),
    isLarge ? deflateRawSync(json, { level: 1 }) : Buffer.from(json),
  ]);
}

function toJson(value: unknown): string {
  if (typeof value === 'bigint') return `"${value}"`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value) && value.every((item) => typeof item === 'number')) return JSON.stringify(value);
  if (isIterable(value)) return `[${Array.from(value, toJson).join()}]`;
  return `{${Object.entries(value)
    .map(([name, field]) => `${JSON.stringify(name)}:${toJson(field)}`)
    .join()}}`;
}

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}

function* partsOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += PIECE_CHARACTERS) yield text.slice(start, start + PIECE_CHARACTERS);
}
