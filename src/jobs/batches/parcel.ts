import { RelatorError } from '../../algebra/errors.ts';
import { firstAtLeast } from '../../algebra/integers/sparseVector.ts';
import type { BatchStore } from '../backend.ts';
import { joinPieces } from '../joinPieces.ts';
import type { Batch } from './batch.ts';
import type { Heading } from './encodeBatch.ts';

const NEW_LINE = 10;

/** The items of a batch that are stored together with a given one. */
export class Parcel {
  readonly start: number;
  readonly end: number;
  /** Whether it is one item with an input of over a megabyte. */
  readonly isLarge: boolean;
  private readonly pieceCount: number;
  private readonly readPiece: (offset: number) => Promise<Uint8Array>;

  constructor({ id, parcels: { starts, firstPieces } }: Batch, index: number, store: BatchStore) {
    const k = firstAtLeast(starts, index + 1) - 1;
    [this.start, this.end] = [starts[k], starts[k + 1]];
    this.pieceCount = firstPieces[k + 1] - firstPieces[k];
    this.isLarge = this.pieceCount > 2;
    this.readPiece = async (offset) => {
      const piece = await store.readPiece(id, firstPieces[k] + offset);
      if (piece) return piece;
      throw new RelatorError('INTERNAL', 'The items of this batch are no longer stored; submit it again.');
    };
  }

  async headings(): Promise<Heading[]> {
    return JSON.parse(new TextDecoder().decode(await this.readPiece(0)));
  }

  /** The JSON of each. */
  async inputs(): Promise<Uint8Array[]> {
    const pieces: Uint8Array[] = [];
    for (let offset = 1; offset < this.pieceCount; offset++) pieces.push(await this.readPiece(offset));
    const bytes = await joinPieces(pieces);
    const lines: Uint8Array[] = [];
    let from = 0;
    while (lines.length < this.end - this.start - 1) {
      const to = bytes.indexOf(NEW_LINE, from);
      lines.push(bytes.subarray(from, to));
      from = to + 1;
    }
    return [...lines, bytes.subarray(from)];
  }
}
