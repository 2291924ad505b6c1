import { invalidInput } from '../algebra/errors.ts';
import { OPERATIONS } from '../client/model.ts';
import type {
  MutationCancelArgs,
  MutationSubmitArgs,
  QueryJobArgs,
  QueryJobsArgs,
  SubscriptionJobArgs,
} from '../generated/schema.ts';
import { type EncodedComputation, encodeComputation } from '../jobs/encodedComputation.ts';
import type { Waiting } from '../jobs/explainWait.ts';
import type { Job } from '../jobs/job.ts';
import { resolveLimits } from '../jobs/limits.ts';
import { type Context, callerOf, type Services } from './context.ts';
import { withExtensions } from './formatErrors.ts';
import { computationOf, lifted } from './large/liftInputs.ts';
import { longPoll } from './longPoll.ts';
import { newestFirst } from './newestFirst.ts';
import { countItems, ITEMS_PER_JOB } from './page.ts';

const MAX_JOBS_PER_PAGE = 1000;
/** An input counts against a response as one item for so many bytes. */
const BYTES_PER_ITEM = 16;
/** A job outlives a restart of Redis, so a subscription to it does too. */
const SUBSCRIPTION_OUTAGE_SECONDS = 15;

/** The fields that start, follow and stop jobs. */
export function jobFields({ jobs, jobLimits }: Services) {
  return {
    Query: {
      job: (_: unknown, { id, waitSeconds }: QueryJobArgs, context: Context) =>
        longPoll(
          () => jobs.find(context.owner, id),
          (job, signal) => jobs.watch(job, signal),
          waitSeconds,
          context,
        ),

      async jobs(_: unknown, { state, ...page }: QueryJobsArgs, { owner }: Context) {
        const [found, next] = await newestFirst(page, MAX_JOBS_PER_PAGE, (count, before) =>
          jobs.list(owner, state ?? undefined, count, before),
        );
        return { jobs: found, next };
      },
    },

    Mutation: {
      async submit(_: unknown, { computation, limits, fresh }: MutationSubmitArgs, context: Context) {
        const encoded = lifted<EncodedComputation>(computation) ?? encodeComputation(computationOf(computation));
        const resolved = resolveLimits(limits, jobLimits, 'job');
        const job = await jobs.submit(callerOf(context), encoded, resolved, fresh ?? false, limits?.workers ?? 1);
        context.log.info({ jobId: job.id, operation: job.operation, cached: job.cached }, 'job accepted');
        return job;
      },
      cancel: (_: unknown, { id }: MutationCancelArgs, { owner }: Context) => jobs.cancel(owner, id),
    },

    Subscription: {
      job: {
        resolve: (job: Job) => job,
        async subscribe(
          _: unknown,
          { id }: SubscriptionJobArgs,
          { owner, log }: Context,
        ): Promise<AsyncIterableIterator<Job>> {
          const refuse = (error: unknown) => Promise.reject(withExtensions(error, log));
          const job = await jobs.find(owner, id).catch(refuse);
          if (!job) return refuse(invalidInput('id', 'There is no such job; it may have expired.'));
          // A generator takes no notice of return() while it waits, so the wait is aborted first.
          const unsubscribed = new AbortController();
          const changes = jobs.watch(job, unsubscribed.signal, SUBSCRIPTION_OUTAGE_SECONDS);
          const iterator: AsyncIterableIterator<Job> = {
            next: () => changes.next().catch(refuse),
            return() {
              unsubscribed.abort();
              return changes.return(undefined);
            },
            [Symbol.asyncIterator]: () => iterator,
          };
          return iterator;
        },
      },
    },

    Waiting: {
      ownJobs({ ownJobs }: Waiting, _: unknown, context: Context) {
        countItems(context, ITEMS_PER_JOB * ownJobs.length);
        return ownJobs;
      },
    },

    Job: {
      async input(job: Job, _: unknown, context: Context) {
        const json = await jobs.inputOf(job);
        countItems(context, Math.floor((json?.length ?? 0) / BYTES_PER_ITEM));
        return json && JSON.parse(new TextDecoder().decode(json));
      },
      waitingFor: (job: Job) => (job.state === 'QUEUED' ? jobs.waitingOf(job.owner) : null),
      async result(job: Job) {
        const result = await jobs.resultOf(job);
        return result && { ...result, __typename: OPERATIONS[job.operation].resultType };
      },
    },
  };
}
