import { type Details, invalidInput, RelatorError } from '../algebra/errors.ts';
import type { Job, QueryJobsArgs } from '../generated/schema.ts';
import { BATCH_STATUS, followBatch } from './batch/followBatch.ts';
import { runBatch } from './batch/runBatch.ts';
import { checkFields } from './checkFields.ts';
import { despiteOutage } from './despiteOutage.ts';
import { isUnderWay } from './isUnderWay.ts';
import { fieldAt, hasResultOf, OPERATIONS, type OperationName } from './model.ts';
import { type Connection, request } from './request.ts';
import { pagedLists, type Selecting, selectionAt, selectionOf, valueAt } from './selection.ts';
import type {
  Aborting,
  BatchItem,
  Batching,
  BatchOutcome,
  BatchStatus,
  FieldOf,
  InputOf,
  ItemOf,
  JobList,
  JobStatus,
  ListOf,
  Paging,
  Reading,
  ResultOf,
  Selected,
  Submitting,
  Waiting,
} from './types.ts';

export type { JobStatus, ResultOf };

const statusWithout = (...names: string[]) =>
  selectionOf('Job', { limit: 0, isWanted: (_, { name }) => !['result', 'input', ...names].includes(name) });
const STATUS = statusWithout('waitingFor');
/** Why a job waits takes a look at the whole queue, so it is asked of one job only. */
const STATUS_WITH_WAIT = statusWithout('ownJobs', 'ownBatches');
const PAGE_SIZE = 20_000;
const JOBS_PER_PAGE = 1000;

/**
 * A client of a Relator service, for Node or a browser. Failures are thrown as `RelatorError`. An abort is none: it
 * throws the signal's reason, as `fetch` does.
 */
export class RelatorClient {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** Submits a job, waits for it and reads its result, every page included. Aborting cancels the job. */
  async compute<Name extends OperationName, Field extends FieldOf<Name> = keyof ResultOf<Name> & string>(
    operation: Name,
    input: InputOf<Name>,
    options: Submitting & Waiting & Reading<Field> = {},
  ): Promise<Selected<ResultOf<Name>, Field>> {
    options.signal?.throwIfAborted();
    checkFields(operation, options.fields);
    const submitted = await this.submit(operation, input, options);
    const job = await this.wait(submitted, options).catch(async (error: unknown) => {
      if (options.signal?.aborted) await this.cancel(submitted.id).catch(() => {});
      throw error;
    });
    if (job.error) throw new RelatorError(job.error.code, job.error.message, job.error.details as Details);
    if (job.state === 'CANCELLED') throw new DOMException(`Job ${job.id} was cancelled.`, 'AbortError');
    return this.result(operation, job.id, options);
  }

  async submit<Name extends OperationName>(
    operation: Name,
    input: InputOf<Name>,
    { limits, fresh }: Submitting = {},
  ): Promise<JobStatus> {
    const mutation = `mutation ($computation: Computation!, $limits: Limits, $fresh: Boolean) {
      submit(computation: $computation, limits: $limits, fresh: $fresh) ${STATUS} }`;
    const variables = { computation: { [operation]: input }, limits, fresh };
    return (await this.request<{ submit: JobStatus }>(mutation, variables)).submit;
  }

  /** The job, at once or when it has ended within `waitSeconds`. */
  job(id: string, waitSeconds = 0, signal?: AbortSignal): Promise<JobStatus> {
    return this.selectInJob(id, STATUS_WITH_WAIT, signal, waitSeconds);
  }

  /** A page of jobs, newest first. Its `next` is the `after` of the following page, and null on the last. */
  async jobs({ state, first, after, signal }: QueryJobsArgs & Aborting = {}): Promise<JobList> {
    const query = `query ($state: JobState, $first: Int, $after: String) {
      jobs(state: $state, first: $first, after: $after) { jobs ${STATUS} next } }`;
    return (await this.request<{ jobs: JobList }>(query, { state, first, after }, signal)).jobs;
  }

  /** Every job, newest first. */
  async *allJobs(options: Pick<QueryJobsArgs, 'state'> & Aborting = {}): AsyncGenerator<JobStatus, void> {
    let after: string | null = null;
    do {
      const page: JobList = await this.jobs({ ...options, first: JOBS_PER_PAGE, after });
      yield* page.jobs;
      after = page.next;
    } while (after);
  }

  /** The job once it has ended, in whichever way. Aborting leaves it running. */
  async wait(job: JobStatus, { signal, onProgress }: Waiting = {}): Promise<JobStatus> {
    for (let latest = job; ; latest = await despiteOutage(() => this.job(job.id, onProgress ? 0.5 : 25, signal))) {
      onProgress?.(latest);
      if (!isUnderWay(latest)) return latest;
    }
  }

  async cancel(id: string): Promise<JobStatus | null> {
    return (
      await this.request<{ cancel: JobStatus | null }>(`mutation ($id: ID!) { cancel(id: $id) ${STATUS} }`, { id })
    ).cancel;
  }

  /** The result of a job that has succeeded, with each paged list read to its end. */
  async result<Name extends OperationName, Field extends FieldOf<Name> = keyof ResultOf<Name> & string>(
    operation: Name,
    id: string,
    { fields, notation, signal }: Reading<Field> = {},
  ): Promise<Selected<ResultOf<Name>, Field>> {
    checkFields(operation, fields);
    const { resultType } = OPERATIONS[operation];
    const selecting = { limit: PAGE_SIZE, notation, fields };
    const result = await this.select(operation, id, selectionOf(resultType, selecting), signal);
    for (const { path } of pagedLists(resultType)) {
      const list = valueAt(result, path);
      for (let offset = PAGE_SIZE; Array.isArray(list) && list.length === offset; offset += PAGE_SIZE)
        list.push(...(await this.readPage(operation, id, path, { offset, limit: PAGE_SIZE, signal }, selecting)));
    }
    return result as Selected<ResultOf<Name>, Field>;
  }

  /** Some items of a list in a job's result: by default its first 1,000. */
  async page<Name extends OperationName, List extends ListOf<Name>>(
    operation: Name,
    id: string,
    list: List,
    paging: Paging = {},
  ): Promise<ItemOf<ResultOf<Name>, List>[]> {
    checkFields(operation, [list], 'list');
    return (await this.readPage(operation, id, list.split('.'), paging)) as ItemOf<ResultOf<Name>, List>[];
  }

  /** The items of a list in a job's result, read a page at a time as they are wanted. By default all of them. */
  async *items<Name extends OperationName, List extends ListOf<Name>>(
    operation: Name,
    id: string,
    list: List,
    { offset = 0, limit = Number.POSITIVE_INFINITY, signal }: Paging = {},
  ): AsyncGenerator<ItemOf<ResultOf<Name>, List>, void> {
    for (let read = 0; read < limit; read += PAGE_SIZE) {
      const paging = { offset: offset + read, limit: Math.min(limit - read, PAGE_SIZE), signal };
      const page = await this.page(operation, id, list, paging);
      yield* page;
      if (page.length < PAGE_SIZE) return;
    }
  }

  /**
   * Computes many inputs as a batch, and yields the outcome of each in their order. A bad or slow item has an `error`,
   * and the others go on. Aborting, or leaving the loop, cancels those that have not ended.
   */
  batch<Name extends OperationName, Field extends FieldOf<Name> = keyof ResultOf<Name> & string>(
    operation: Name,
    items: Iterable<BatchItem<InputOf<Name>>>,
    options: Batching<Field> = {},
  ): AsyncGenerator<BatchOutcome<Selected<ResultOf<Name>, Field>>, void> {
    return runBatch(this, operation, [...items], options) as AsyncGenerator<never, void>;
  }

  async submitBatch<Name extends OperationName>(
    operation: Name,
    inputs: readonly { readonly label?: string | null | undefined; readonly input: InputOf<Name> }[],
    { limits, fresh }: Submitting = {},
  ): Promise<BatchStatus> {
    const mutation = `mutation ($items: [BatchItem!]!, $limits: Limits, $fresh: Boolean) {
      submitBatch(items: $items, limits: $limits, fresh: $fresh) ${BATCH_STATUS} }`;
    const items = inputs.map(({ label, input }) => ({ label, computation: { [operation]: input } }));
    return (await this.request<{ submitBatch: BatchStatus }>(mutation, { items, limits, fresh })).submitBatch;
  }

  /** The batch, at once or when it has ended within `waitSeconds`. */
  async batchStatus(id: string, waitSeconds = 0, signal?: AbortSignal): Promise<BatchStatus> {
    const query = `query ($id: ID!, $waitSeconds: Float) { batch(id: $id, waitSeconds: $waitSeconds) ${BATCH_STATUS} }`;
    const { batch } = await this.request<{ batch: BatchStatus | null }>(query, { id, waitSeconds }, signal);
    if (batch) return batch;
    throw new RelatorError('INVALID_INPUT', `There is no batch ${id}. It may have expired, or belong to another key.`);
  }

  /** The outcomes of a submitted batch, in their order and as they end. Aborting leaves it running. */
  outcomes<Name extends OperationName, Field extends FieldOf<Name> = keyof ResultOf<Name> & string>(
    operation: Name,
    id: string,
    options: Waiting<BatchStatus> & Reading<Field> = {},
  ): AsyncGenerator<BatchOutcome<Selected<ResultOf<Name>, Field>>, void> {
    checkFields(operation, options.fields);
    return followBatch(this, operation, id, options) as AsyncGenerator<never, void>;
  }

  async cancelBatch(id: string): Promise<BatchStatus | null> {
    const mutation = `mutation ($id: ID!) { cancelBatch(id: $id) ${BATCH_STATUS} }`;
    return (await this.request<{ cancelBatch: BatchStatus | null }>(mutation, { id })).cancelBatch;
  }

  /** Any selection in a job's result, such as "{ presentation { text(notation: GAP) } }". */
  async select(operation: OperationName, id: string, selection: string, signal?: AbortSignal): Promise<unknown> {
    const { resultType } = OPERATIONS[operation];
    const inJob = `{ state operation result { ... on ${resultType} ${selection} } }`;
    const job = await this.selectInJob<Job>(id, inJob, signal);
    if (!hasResultOf(job.operation, operation))
      throw new RelatorError('INVALID_INPUT', `Job ${id} computes ${job.operation}, and not ${operation}.`);
    if (job.result) return job.result;
    throw new RelatorError('INVALID_INPUT', `Job ${id} is ${job.state}, and has no result.`);
  }

  /** Any GraphQL request. */
  request<Data>(query: string, variables?: object, signal?: AbortSignal): Promise<Data> {
    return request(this.connection, query, variables, signal);
  }

  private async readPage(
    operation: OperationName,
    id: string,
    path: readonly string[],
    { offset = 0, limit = 1000, signal }: Paging,
    selecting: Selecting = { limit: PAGE_SIZE },
  ): Promise<unknown[]> {
    const field = fieldAt(OPERATIONS[operation].resultType, path);
    if (!field?.depth) throw invalidInput('list', `${path.join('.')} is no list.`);
    const bounds = field.isPaged ? `(offset: ${offset}, limit: ${limit})` : '';
    const selection = selectionAt(path.slice(0, -1), field.name + bounds + selectionOf(field.type, selecting, path));
    const items = valueAt(await this.select(operation, id, selection, signal), path);
    if (Array.isArray(items)) return field.isPaged ? items : items.slice(offset, offset + limit);
    throw invalidInput('list', `The result of job ${id} has no ${path.join('.')}. ${field.description}`);
  }

  private async selectInJob<T>(id: string, selection: string, signal?: AbortSignal, wait = 0): Promise<T> {
    const query = `query ($id: ID!, $wait: Float) { job(id: $id, waitSeconds: $wait) ${selection} }`;
    const { job } = await this.request<{ job: T | null }>(query, { id, wait }, signal);
    if (job) return job;
    throw new RelatorError('INVALID_INPUT', `There is no job ${id}. It may have expired, or belong to another key.`);
  }
}
