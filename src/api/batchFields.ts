import type {
  MutationCancelBatchArgs,
  MutationSubmitBatchArgs,
  QueryBatchArgs,
  QueryBatchesArgs,
} from '../generated/schema.ts';
import type { BatchState } from '../jobs/batches/batch.ts';
import type { EncodedBatch } from '../jobs/batches/encodeBatch.ts';
import { resolveLimits } from '../jobs/limits.ts';
import type { Context, Services } from './context.ts';
import { batchOf, lifted } from './large/liftInputs.ts';
import { longPoll } from './longPoll.ts';
import { newestFirst } from './newestFirst.ts';
import { countItems, ITEMS_PER_JOB, type PageArguments, pageBounds } from './page.ts';

const MAX_BATCHES_PER_PAGE = 100;

/** The fields that start, follow and stop batches. */
export function batchFields({ jobs: { batches }, jobLimits }: Services) {
  return {
    Query: {
      batch: (_: unknown, { id, waitSeconds }: QueryBatchArgs, context: Context) =>
        longPoll(
          () => batches.find(context.owner, id),
          (batch, signal) => batches.watch(batch, signal),
          waitSeconds,
          context,
        ),

      async batches(_: unknown, page: QueryBatchesArgs, { owner }: Context) {
        const [found, next] = await newestFirst(page, MAX_BATCHES_PER_PAGE, (count, before) =>
          batches.list(owner, count, before),
        );
        return { batches: found, next };
      },
    },

    Mutation: {
      async submitBatch(_: unknown, { items, limits, fresh }: MutationSubmitBatchArgs, { owner, log }: Context) {
        const encoded = lifted<EncodedBatch>(items) ?? batchOf(items);
        const batch = await batches.submit(owner, encoded, resolveLimits(limits, jobLimits, 'job'), fresh ?? false);
        log.info({ batchId: batch.id, total: batch.total }, 'batch accepted');
        return batch;
      },
      cancelBatch: (_: unknown, { id }: MutationCancelBatchArgs, { owner }: Context) => batches.cancel(owner, id),
    },

    Batch: {
      isFinished: ({ finishedAt }: BatchState) => finishedAt !== undefined,
      items(batch: BatchState, page: PageArguments, context: Context) {
        const [start, end] = pageBounds(page);
        countItems(context, ITEMS_PER_JOB * batch.total, [ITEMS_PER_JOB * start, ITEMS_PER_JOB * end]);
        return batches.entries(batch, start, end);
      },
    },
  };
}
