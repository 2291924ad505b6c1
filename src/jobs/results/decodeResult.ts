import { inflateRawSync } from 'node:zlib';
import { checkFormat } from '../job.ts';
import { DEFLATED, isReference, type Pieces, type PiecesReference } from './encodeResult.ts';

/** A result whose pieces are all at hand, for a sandbox. Each long list is unpacked as it is gone through. */
export function decodeResult(pieces: Pieces): unknown {
  const textOf = (index: number) => {
    const body = pieces[index].subarray(1);
    return new TextDecoder().decode(pieces[index][0] === DEFLATED ? inflateRawSync(body) : body);
  };
  function* itemsOf({ $pieces, ends }: PiecesReference): Generator<unknown> {
    for (let k = 0; k < ends.length; k++) yield* JSON.parse(textOf($pieces + k));
  }
  const revive = (_: string, value: unknown) => {
    if (!isReference(value)) return value;
    return value.isText ? [...itemsOf(value)].join('') : { [Symbol.iterator]: () => itemsOf(value) };
  };
  return checkFormat<{ format: number; result: unknown }>(JSON.parse(textOf(0), revive)).result;
}
