import type { Budget, Status } from '../../algebra/budget.ts';
import { RelatorError } from '../../algebra/errors.ts';
import { cacheKey } from '../../operations/cacheKey.ts';
import { operations } from '../../operations/index.ts';
import type { Operation, OperationName } from '../../operations/operation.ts';
import { views } from '../../operations/views/index.ts';
import { failureOf } from '../job.ts';
import { decodeResult } from '../results/decodeResult.ts';
import { encodeResult, type Pieces } from '../results/encodeResult.ts';
import type { Outcome, Request } from './protocol.ts';

/** Carries out a request, inside the sandbox. Never throws. `onPartial` is told each result so far, in case of a kill. */
export function perform(request: Request, budget: Budget, onPartial?: (pieces: Pieces) => void): Outcome {
  const start = performance.now();
  let status: Status | undefined;
  let partial: Pieces | undefined;
  const timed = () => ({ seconds: (performance.now() - start) / 1000, status: status ?? budget.status() });
  try {
    if (request.task === 'view') {
      const view = views[request.view];
      if (!view)
        throw new RelatorError('UNAVAILABLE', 'A later release stored this result; upgrade Relator to read it.');
      const value = view(request.data as never, request.asked as never, budget);
      return { ending: 'computed', pieces: encodeResult({ value }, budget), ...timed() };
    }
    const { task, operation: name } = request;
    const [input, ...found] = request.task === 'join' ? unpackParts(request.input, request.lengths) : [request.input];
    const operation: Operation<OperationName, unknown> | undefined = operations[name];
    if (!operation) throw new RelatorError('UNAVAILABLE', `This worker does not know ${name}; upgrade it.`);
    // The API has checked the input against the schema.
    const parsed = operation.read(input as Parameters<typeof operation.read>[0], budget);
    if (task === 'read') return { ending: 'read', key: cacheKey(name, operation.version, parsed, budget), ...timed() };
    const soFar = (result: unknown) => {
      partial = encodeResult(result, budget);
      onPartial?.(partial);
    };
    const { search } = operation;
    const portion = request.task === 'run' ? request.portion : undefined;
    const result =
      search && task === 'join'
        ? search.join(parsed, found, budget)
        : search && portion
          ? search.find(parsed, portion, budget)
          : operation.run(parsed, budget, soFar, portion);
    status = budget.status();
    return { ending: 'computed', pieces: encodeResult(result, budget), ...timed() };
  } catch (error) {
    if (error instanceof RelatorError)
      return {
        ending: 'failed',
        error: failureOf(error),
        ...(error.code === 'LIMIT_REACHED' && { partial }),
        ...timed(),
      };
    if (error instanceof RangeError && OUTGROWN.test(error.message)) {
      const message = `The computation outgrew what the JavaScript engine can hold (${error.message}).`;
      return {
        ending: 'failed',
        error: { code: 'LIMIT_REACHED', message, details: { ...budget.status().proven } },
        partial,
        ...timed(),
      };
    }
    const failure = {
      code: 'INTERNAL',
      message: 'The computation failed through a fault in Relator.',
      details: {},
    } as const;
    return {
      ending: 'failed',
      error: failure,
      fault: error instanceof Error ? String(error.stack) : String(error),
      ...timed(),
    };
  }
}

/** The input, and what each part has found. */
function unpackParts(bytes: Uint8Array, lengths: readonly (readonly number[])[]): unknown[] {
  let at = 0;
  const take = (length: number) => {
    at += length;
    return bytes.subarray(at - length, at);
  };
  const [[json], ...parts] = lengths.map((own) => own.map(take));
  return [JSON.parse(new TextDecoder().decode(json)), ...parts.map(decodeResult)];
}

const OUTGROWN = /maximum|too big|allocation failed|invalid (typed )?(array|string) length/i;
