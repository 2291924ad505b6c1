import type { OperationName } from '../../operations/operation.ts';
import { isOutage } from '../outage.ts';
import type { RunInHand } from '../runInHand.ts';
import { GROUP_SECONDS, type Outcome } from '../sandbox/protocol.ts';
import type { Workshop } from '../workshop.ts';
import type { Batch } from './batch.ts';

export interface Item {
  readonly index: number;
  readonly operation: OperationName;
  readonly input: Uint8Array;
}

export interface Setting {
  readonly batch: Batch;
  readonly run: RunInHand;
  readonly workshop: Workshop;
}

type Task = 'read' | 'run';

/** How often a slow item is checked for having been cancelled. */
const CHECK_MILLISECONDS = 400;

/** The outcomes of the first few items: as many as a sandbox does in a moment, which may be none. */
export async function performTogether(each: Task, items: readonly Item[], setting: Setting): Promise<Outcome[]> {
  const { batch, run, workshop } = setting;
  const input = items.map(({ operation, input }) => ({ operation, input }));
  const limits = { seconds: 4 * GROUP_SECONDS, memoryMB: batch.limits.memoryMB };
  const request = { task: 'group', each, input, secondsEach: batch.limits.seconds, limits } as const;
  const outcome = await workshop.pool.perform(request, { signal: run.signal });
  if (outcome.ending === 'group') return outcome.outcomes;
  // The sandbox has died, so the items are tried one at a time until the cause is met.
  const outcomes: Outcome[] = [];
  for (const item of items.length > 1 ? items : []) {
    const [own] = await performTogether(each, [item], setting);
    if (!own) break;
    outcomes.push(own);
  }
  return outcomes;
}

/** The outcome of an item that has its whole limits, and shows its progress. Nothing where it is cancelled meanwhile. */
export async function performAlone(
  task: Task,
  { index, operation, input }: Item,
  { batch: { id, limits }, run, workshop: { backend, pool, log } }: Setting,
): Promise<Outcome[] | undefined> {
  run.signal.throwIfAborted();
  if (task === 'run') log.info({ jobIds: [`${id}.${index}`], operation, limits }, 'job started');
  const cancelled = new AbortController();
  const check = async () => {
    const { batches } = backend;
    const [state, [ending]] = await Promise.all([batches.read(id), batches.readEndings(id, [index, index + 1])]);
    if (!state || state.finishedAt || ending) cancelled.abort();
  };
  const warn = (error: unknown) => isOutage(error) || log.error({ err: error }, 'a batch could not be read');
  const timer = setInterval(() => check().catch(warn), CHECK_MILLISECONDS);
  const stop = () => cancelled.abort(run.signal.reason);
  run.signal.addEventListener('abort', stop);
  try {
    const watching = { signal: cancelled.signal, onStatus: run.onStatus };
    return [await pool.perform({ task, operation, input, limits }, watching)];
  } catch (error) {
    if (run.signal.aborted || !cancelled.signal.aborted) throw error;
    return undefined;
  } finally {
    clearInterval(timer);
    run.signal.removeEventListener('abort', stop);
  }
}
