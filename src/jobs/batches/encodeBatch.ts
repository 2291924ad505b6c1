/**
 * A stored batch is a list of pieces. Its items are grouped in parcels, so that a few can be read without the rest.
 * A parcel's first piece is the JSON of each item's operation and label. Its other pieces are the inputs, a line of
 * JSON each.
 */
import { grouped, RelatorError } from '../../algebra/errors.ts';
import type { OperationName } from '../../operations/operation.ts';
import type { Computation } from '../job.ts';
import { cutIntoPieces } from '../joinPieces.ts';
import type { Pieces } from '../results/encodeResult.ts';

export interface EncodedBatch {
  readonly total: number;
  readonly parcels: Parcels;
  readonly pieces: Pieces;
}

export interface Parcels {
  /** Parcel `k` has the items from `starts[k]` up to `starts[k + 1]`. */
  readonly starts: readonly number[];
  /** The same for its pieces. */
  readonly firstPieces: readonly number[];
}

export type Heading = readonly [operation: OperationName, label: string | null];

export const PARCEL_ITEMS = 1000;
/** Only a parcel of one item is larger. */
const PARCEL_CHARACTERS = 2 ** 18;
const MAX_ITEMS = 100_000;
const MAX_LABEL_LENGTH = 10_000;

/** Takes time in proportion to the input, so the API calls it on its event loop only for small requests. */
export function encodeBatch(items: readonly (Computation & { readonly label: string | null })[]): EncodedBatch {
  if (items.length > MAX_ITEMS)
    throw tooLarge('batchItems', MAX_ITEMS, `A batch is limited to # items, and this has ${grouped(items.length)}.`);
  const [starts, firstPieces] = [[0], [0]];
  const pieces: Uint8Array[] = [];
  const headings: Heading[] = [];
  const lines: string[] = [];
  let size = 0;
  const flush = (end: number) => {
    const [first, rest] = [JSON.stringify(headings.splice(0)), lines.splice(0).join('\n')];
    pieces.push(new TextEncoder().encode(first), ...cutIntoPieces(new TextEncoder().encode(rest)));
    starts.push(end);
    firstPieces.push(pieces.length);
    size = 0;
  };
  for (const [index, { operation, input, label }] of items.entries()) {
    if (label && label.length > MAX_LABEL_LENGTH)
      throw tooLarge('labelLength', MAX_LABEL_LENGTH, `In items[${index}].label: A label is limited to # characters.`);
    const line = JSON.stringify(input);
    const more = line.length + (label?.length ?? 0);
    if (lines.length === PARCEL_ITEMS || (size > 0 && size + more > PARCEL_CHARACTERS)) flush(index);
    headings.push([operation, label]);
    lines.push(line);
    size += more;
  }
  if (lines.length > 0) flush(items.length);
  return { total: items.length, parcels: { starts, firstPieces }, pieces };
}

function tooLarge(limit: string, maximum: number, message: string): RelatorError {
  return new RelatorError('INPUT_TOO_LARGE', message.replace('#', grouped(maximum)), { limit, maximum });
}
