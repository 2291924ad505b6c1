import { RelatorError } from '../../algebra/errors.ts';
import { checkFields } from '../checkFields.ts';
import type { RelatorClient } from '../client.ts';
import type { OperationName } from '../model.ts';
import type { BatchItem, Batching, BatchOutcome, BatchStatus } from '../types.ts';
import { checkItem } from './checkItem.ts';
import { failedWith } from './failedWith.ts';
import { followBatch } from './followBatch.ts';

/** Of one `submitBatch`. A character takes up to three bytes of the 64 MB that a request may have. */
const MAX_ITEMS = 100_000;
const MAX_CHARACTERS = 16_000_000;
const MAX_LABEL_CHARACTERS = 10_000;

/** The outcome of each item, in their order. More items than one batch can hold go in several, one after another. */
export async function* runBatch(
  client: RelatorClient,
  operation: OperationName,
  items: readonly BatchItem[],
  options: Batching<string>,
): AsyncGenerator<BatchOutcome, void> {
  checkFields(operation, options.fields);
  let earlier = 0;
  // One item that does not fit the schema would have the whole request refused.
  for (const part of partsOf(items.map((item) => checkItem(operation, item)))) {
    const report = (ended: number) => options.onProgress?.({ total: items.length, ended: earlier + ended });
    yield* runPart(client, operation, part, options, report);
    earlier += part.length;
    report(0);
  }
}

async function* runPart(
  client: RelatorClient,
  operation: OperationName,
  part: readonly BatchItem[],
  options: Batching<string>,
  report: (ended: number) => void,
): AsyncGenerator<BatchOutcome, void> {
  options.signal?.throwIfAborted();
  const sent = part.flatMap((item) =>
    'input' in item ? [{ label: item.label?.slice(0, MAX_LABEL_CHARACTERS), input: item.input as never }] : [],
  );
  let status: BatchStatus | undefined;
  try {
    if (sent.length > 0) status = await client.submitBatch(operation, sent, options);
  } catch (error) {
    if (part.length > 1 || !(error instanceof RelatorError) || error.code !== 'INPUT_TOO_LARGE') throw error;
    yield failedWith(part[0].label, error);
    return;
  }
  const onProgress = (latest: BatchStatus) => {
    status = latest;
    report(part.length - sent.length + latest.succeeded + latest.failed + latest.cancelled);
  };
  const outcomes = status && followBatch(client, operation, status.id, { ...options, onProgress });
  try {
    for (const item of part) {
      options.signal?.throwIfAborted();
      if ('error' in item) yield failedWith(item.label, item.error);
      else yield { ...((await outcomes?.next())?.value as BatchOutcome), label: item.label ?? null };
    }
  } finally {
    if (status && !status.isFinished) await client.cancelBatch(status.id).catch(() => {});
  }
}

function* partsOf(items: readonly BatchItem[]): Generator<BatchItem[]> {
  let part: BatchItem[] = [];
  let characters = 0;
  for (const item of items) {
    // The rest is for the name of the computation and the brackets around it.
    const size = JSON.stringify(item).length + 50;
    if (part.length === MAX_ITEMS || (part.length > 0 && characters + size > MAX_CHARACTERS)) {
      yield part;
      [part, characters] = [[], 0];
    }
    part.push(item);
    characters += size;
  }
  if (part.length > 0) yield part;
}
