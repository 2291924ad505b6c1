import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import { RelatorError } from '../../algebra/errors.ts';
import { firstAtLeast } from '../../algebra/integers/sparseVector.ts';
import type { Deferred } from '../../operations/views/view.ts';
import { checkFormat } from '../job.ts';
import { DEFLATED, isReference, type Pieces, type PiecesReference } from './encodeResult.ts';

export type PieceReader = (index: number) => Promise<Uint8Array | undefined>;

/** The result as its operation returned it, with a `StoredList` for each long list or text. */
export async function openResult(readPiece: PieceReader): Promise<Record<string, unknown>> {
  const revive = (_: string, value: unknown) => (isReference(value) ? new StoredList(value, readPiece) : value);
  const json = await unpack(readPiece, 0);
  const root: { format: number; result: Record<string, unknown> } = JSON.parse(
    json,
    json.includes('$pieces') ? revive : undefined,
  );
  return checkFormat(root).result;
}

/** The same for a result whose pieces are all at hand. */
export const openPieces = (pieces: Pieces) => openResult(async (index) => pieces[index]);

export type List<T> = readonly T[] | StoredList<T>;

/** What is stored of a list that a view writes. */
export type StoredView = Omit<Deferred, 'items'> & { readonly items?: List<unknown> };

/** A list that is read a piece at a time. */
export class StoredList<T = unknown> {
  readonly length: number;
  private readonly reference: PiecesReference;
  private readonly readPiece: PieceReader;

  constructor(reference: PiecesReference, readPiece: PieceReader) {
    this.length = reference.ends[reference.ends.length - 1];
    this.reference = reference;
    this.readPiece = readPiece;
  }

  async slice(start: number, end: number): Promise<T[]> {
    const { $pieces, ends } = this.reference;
    const parts: T[][] = [];
    for (let k = firstAtLeast(ends, start + 1); k < ends.length && (ends[k - 1] ?? 0) < end; k++) {
      const offset = ends[k - 1] ?? 0;
      const items: T[] = JSON.parse(await unpack(this.readPiece, $pieces + k));
      parts.push(items.slice(Math.max(start - offset, 0), end - offset));
    }
    return ([] as T[]).concat(...parts);
  }

  async whole(): Promise<T[] | string> {
    const items = await this.slice(0, this.length);
    return this.reference.isText ? items.join('') : items;
  }
}

/** A value with all its stored lists and texts read in. */
export async function readWhole(value: unknown): Promise<unknown> {
  if (value instanceof StoredList) return value.whole();
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const fields = Object.entries(value).map(async ([name, field]) => [name, await readWhole(field)]);
  return Object.fromEntries(await Promise.all(fields));
}

async function unpack(readPiece: PieceReader, index: number): Promise<string> {
  const piece = await readPiece(index);
  if (!piece) throw new RelatorError('UNAVAILABLE', 'This result is no longer stored; submit the computation again.');
  const body = piece.subarray(1);
  return new TextDecoder().decode(piece[0] === DEFLATED ? await promisify(inflateRaw)(body) : body);
}
