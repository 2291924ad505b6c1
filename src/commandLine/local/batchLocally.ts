import { setMaxListeners } from 'node:events';
import { RelatorError } from '../../algebra/errors.ts';
import { failedWith } from '../../client/batch/failedWith.ts';
import type { OperationName } from '../../client/model.ts';
import type { BatchItem, Batching, BatchOutcome } from '../../client/types.ts';
import { GROUP_SECONDS, type Outcome } from '../../jobs/sandbox/protocol.ts';
import { Board } from './board.ts';
import { Lane } from './lane.ts';
import { planLocally } from './planLocally.ts';

/** A message to a sandbox costs as much as several small items, so they travel in groups of up to this many. */
const MAX_GROUP = 512;

/** As the client's `batch`, in a sandbox on each core, with no server, queue or cache. */
export async function* batchLocally(
  operation: OperationName,
  items: readonly BatchItem[],
  options: Batching<string>,
): AsyncGenerator<BatchOutcome, void> {
  const plan = await planLocally(options.limits, items.length);
  if (options.signal) setMaxListeners(0, options.signal);
  const lanes = Array.from({ length: plan.lanes }, () => new Lane(operation, plan.limits, options));
  const board = new Board(operation, items, options);
  for (const lane of lanes) work(lane, board).catch((error: unknown) => board.fail(error));
  try {
    for (let index = 0; index < items.length; index++) yield await board.outcomeOf(index);
  } finally {
    for (const lane of lanes) lane.close();
  }
}

/** Groups grow while their items are quick. A slow item goes alone, and what is behind it goes back for any lane. */
async function work(lane: Lane, board: Board): Promise<void> {
  for (let size = 1, tasks = await board.take(size); tasks.length > 0; tasks = await board.take(size)) {
    const quick = size > 1 ? await lane.runQuickOnes(tasks.map(({ input }) => input)) : [];
    board.giveBack(tasks.slice(Math.max(quick.length, 1)));
    const outcomes: Outcome[] = quick.length > 0 ? quick : [await lane.run(tasks[0].input)];
    for (const [k, outcome] of outcomes.entries()) {
      const { index } = tasks[k];
      try {
        const { result, bytes } = await lane.resultOf(outcome);
        board.end(index, { label: board.labelOf(index), cached: false, result, error: null }, bytes);
      } catch (error) {
        if (!(error instanceof RelatorError)) throw error;
        board.end(index, failedWith(board.labelOf(index), error));
      }
    }
    const isSlow = outcomes.some(({ seconds }) => seconds > GROUP_SECONDS / 2);
    size = isSlow ? 1 : Math.min(2 * outcomes.length, MAX_GROUP);
  }
}
