import type { Limits } from '../../algebra/budget.ts';
import type { OperationName } from '../../operations/operation.ts';
import { joinPieces } from '../joinPieces.ts';
import type { Pieces } from '../results/encodeResult.ts';
import type { Request } from '../sandbox/protocol.ts';

/** Asks a sandbox for the result of a search, given the JSON of its input and what each part has found. */
export async function joinRequest(
  operation: OperationName,
  input: Uint8Array,
  found: readonly Pieces[],
  limits: Limits,
): Promise<Request> {
  const all = [[input], ...found];
  const lengths = all.map((pieces) => pieces.map(({ length }) => length));
  return { task: 'join', operation, input: await joinPieces(all.flat()), lengths, limits };
}
