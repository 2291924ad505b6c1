import { RelatorError } from '../../algebra/errors.ts';
import type { Job } from '../../generated/schema.ts';
import type { RelatorClient } from '../client.ts';
import { despiteOutage, isPassing } from '../despiteOutage.ts';
import { isUnderWay } from '../isUnderWay.ts';
import { hasResultOf, OPERATIONS, type OperationName } from '../model.ts';
import { pagedLists, selectionOf, valueAt } from '../selection.ts';
import type { BatchOutcome, BatchStatus, Reading, Waiting } from '../types.ts';
import { failedWith } from './failedWith.ts';

interface Entry {
  readonly label: string | null;
  readonly job: Pick<Job, 'id' | 'operation' | 'state' | 'cached' | 'error' | 'result'>;
}

export const BATCH_STATUS = selectionOf('Batch', { limit: 0, isWanted: ([name]) => name !== 'items' });
const MAX_ENTRIES_PER_PAGE = 2000;
/** A result with a longer list is read again, by itself. */
const LIST_LIMIT = 1000;
const CANCELLED = { code: 'CANCELLED', message: 'This item was cancelled.' } as const;

/** The outcomes of a batch that has been submitted, each as soon as it and those before it have ended. */
export async function* followBatch(
  client: RelatorClient,
  operation: OperationName,
  id: string,
  options: Waiting<BatchStatus> & Reading<string>,
): AsyncGenerator<BatchOutcome, void> {
  const { resultType } = OPERATIONS[operation];
  const { fields, notation, signal, onProgress } = options;
  const lists = pagedLists(resultType);
  const query = `query ($id: ID!, $offset: Int, $limit: Int) { batch(id: $id) {
    items(offset: $offset, limit: $limit) { label job { id operation state cached error { code message details }
      result { ... on ${resultType} ${selectionOf(resultType, { limit: LIST_LIMIT, fields, notation })} } } } } }`;
  const ask = async (text: string, offset: number, limit: number) => {
    type Answer = { batch: { items: Entry[] } | null };
    const { batch } = await despiteOutage(() => client.request<Answer>(text, { id, offset, limit }, signal));
    return batch?.items ?? [];
  };

  async function outcomeOf({ label, job }: Entry): Promise<BatchOutcome> {
    if (!job.result) return failedWith(label, job.error ?? CANCELLED);
    const isCut = lists.some(({ path }) => valueAt(job.result, [...path, 'length']) === LIST_LIMIT);
    try {
      // For another computation's job, `result` throws.
      const isRead = !isCut && hasResultOf(job.operation, operation);
      const result = isRead
        ? job.result
        : await despiteOutage(() => client.result(operation, job.id, options as object));
      return { label, cached: job.cached, result, error: null };
    } catch (error) {
      if (!isOfItem(error)) throw error;
      return failedWith(label, error);
    }
  }

  // Pages grow while they are full of ended items, and shrink behind a slow item or around a result that fails.
  for (let read = 0, size = 50, wait = 0; ; ) {
    const status = await despiteOutage(() => client.batchStatus(id, wait, signal));
    onProgress?.(status);
    if (read === status.total) return;
    const ended = status.succeeded + status.failed + status.cancelled;
    const count = Math.min(size, ended - read);
    wait = 0.5;
    if (count <= 0) continue;
    let entries: Entry[];
    try {
      entries = await ask(query, read, count);
    } catch (error) {
      if (!isOfItem(error)) throw error;
      [size, wait] = [Math.ceil(count / 2), 0];
      if (count === 1) yield failedWith((await ask(LABEL, read++, 1))[0]?.label, error);
      continue;
    }
    const open = entries.findIndex(({ job }) => isUnderWay(job));
    const ready = open < 0 ? entries : entries.slice(0, open);
    for (const entry of ready) yield await outcomeOf(entry);
    read += ready.length;
    size = open < 0 ? Math.min(2 * size, MAX_ENTRIES_PER_PAGE) : Math.max(open, 1);
    if (open < 0 && read < ended) wait = 0;
  }
}

const LABEL =
  'query ($id: ID!, $offset: Int, $limit: Int) { batch(id: $id) { items(offset: $offset, limit: $limit) { label } } }';

/** Whether it may be only some result that cannot be read, such as one that the notation cannot write. */
function isOfItem(error: unknown): error is RelatorError {
  return error instanceof RelatorError && !isPassing(error) && error.code !== 'UNAUTHENTICATED';
}
