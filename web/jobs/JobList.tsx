import { useCallback, useEffect, useState } from 'react';
import { counted } from '../../src/algebra/errors.ts';
import { BATCH_STATUS } from '../../src/client/batch/followBatch.ts';
import { isUnderWay } from '../../src/client/isUnderWay.ts';
import { isOperation } from '../../src/client/model.ts';
import type { BatchStatus, JobStatus } from '../../src/client/types.ts';
import { inWords } from '../inWords.ts';
import { type Input, textsOf } from '../question.ts';
import { client } from '../service.ts';
import { useAnswer } from '../useAnswer.ts';
import type { Stop } from '../useJourney.ts';
import { CancelButton } from './CancelButton.tsx';
import { batchStatusOf, statusOf } from './statusOf.ts';

type ListedJob = JobStatus & { readonly input: Input | null };
type ListedBatch = BatchStatus & { readonly items: readonly { job: { operation: string } }[] };

const JOB = `{ id operation input state cached computeSeconds submittedAt error { code } progress { message fraction } }`;
const BATCH = BATCH_STATUS.replace(/}\s*$/, 'items(limit: 1) { job { operation } } }');
const JOBS = `{ running: jobs(state: RUNNING) { jobs ${JOB} } queued: jobs(state: QUEUED) { jobs ${JOB} }
  recent: jobs(first: 8) { jobs ${JOB} } batches(first: 5) { batches ${BATCH} } }`;
const BLOCKERS = `query ($id: ID!) { job(id: $id) { waitingFor { ownJobs ${JOB} ownBatches ${BATCH} } } }`;

/** A job or a batch, as a line of a list. */
interface Entry {
  readonly id: string;
  readonly stop: Stop;
  readonly about: string;
  readonly status: string;
  readonly submittedAt: string;
  /** Until it has ended. */
  readonly cancel: (() => Promise<unknown>) | undefined;
}

/** The user's jobs and batches: all that are under way, and then the latest. */
export function JobList({ current, onOpen }: { current: string | undefined; onOpen(stop: Stop): void }) {
  const entries = useEntries(readJobs, current);
  if (entries.length === 0) return null;
  const busy = entries.filter(({ cancel }) => cancel).length;
  return (
    <details open className="jobs">
      <summary>Your jobs{busy > 0 && `, ${busy} under way`}</summary>
      <Entries entries={entries} current={current} onOpen={onOpen} />
    </details>
  );
}

/** The user's own work that has the workers for which a job waits. */
export function Blockers({ id }: { id: string }) {
  const entries = useEntries(readBlockers, id);
  if (entries.length === 0) return null;
  return (
    <div className="blockers">
      <h3>It waits for</h3>
      <Entries entries={entries} />
    </div>
  );
}

function Entries({
  entries,
  current,
  onOpen,
}: {
  entries: Entry[];
  current?: string | undefined;
  onOpen?(stop: Stop): void;
}) {
  return (
    <ul className="entries">
      {entries.map(({ id, stop, about, status, cancel }) => (
        <li key={id} aria-current={id === current}>
          <button type="button" className="quiet" disabled={!onOpen} onClick={() => onOpen?.(stop)}>
            {inWords(stop.operation)} <code>{about}</code>
          </button>
          <small className="faint">{status}</small>
          {cancel && <CancelButton cancel={cancel} />}
        </li>
      ))}
    </ul>
  );
}

/** Read anew when `id` changes, every second while work is under way, and otherwise now and then. */
function useEntries(read: (signal: AbortSignal, id?: string) => Promise<Entry[]>, id: string | undefined): Entry[] {
  const [round, setRound] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each round asks again.
  const answer = useAnswer(useCallback((signal: AbortSignal) => read(signal, id), [read, id, round]));
  useEffect(() => {
    const timer = setTimeout(() => setRound((n) => n + 1), answer.value?.some(({ cancel }) => cancel) ? 1000 : 15_000);
    return () => clearTimeout(timer);
  }, [answer]);
  return answer.value ?? [];
}

async function readJobs(signal: AbortSignal): Promise<Entry[]> {
  type Data = Record<'running' | 'queued' | 'recent', { jobs: ListedJob[] }> & { batches: { batches: ListedBatch[] } };
  const { running, queued, recent, batches } = await client().request<Data>(JOBS, {}, signal);
  const jobs = new Map([...running.jobs, ...queued.jobs, ...recent.jobs].map((job) => [job.id, job]));
  return entriesOf([...jobs.values()], batches.batches)
    .sort((a, b) => Number(!a.cancel) - Number(!b.cancel) || b.submittedAt.localeCompare(a.submittedAt))
    .filter(({ cancel }, i) => cancel || i < 8);
}

async function readBlockers(signal: AbortSignal, id?: string): Promise<Entry[]> {
  type Data = { job: { waitingFor: { ownJobs: ListedJob[]; ownBatches: ListedBatch[] } | null } };
  const { waitingFor } = (await client().request<Data>(BLOCKERS, { id }, signal)).job;
  return waitingFor ? entriesOf(waitingFor.ownJobs, waitingFor.ownBatches) : [];
}

/** Without those of a computation that this page does not know. */
function entriesOf(jobs: readonly ListedJob[], batches: readonly ListedBatch[]): Entry[] {
  const ofJob = (job: ListedJob): Entry[] => {
    const { id, operation, input, submittedAt, progress } = job;
    if (!isOperation(operation)) return [];
    const texts = textsOf(operation, input ?? {});
    const shown = Object.values(texts).filter((text) => text !== 'true' && text !== 'false');
    const status = job.state === 'RUNNING' && progress ? progress.message : statusOf(job);
    const cancel = isUnderWay(job) ? () => client().cancel(id) : undefined;
    const stop = { operation, texts, job: id };
    return [{ id, stop, about: shown.join('; ').slice(0, 200), status, submittedAt, cancel }];
  };
  const ofBatch = (batch: ListedBatch): Entry[] => {
    const { id, total, submittedAt } = batch;
    const operation = batch.items[0]?.job.operation ?? '';
    if (!isOperation(operation)) return [];
    const cancel = batch.isFinished ? undefined : () => client().cancelBatch(id);
    const stop = { operation, texts: {}, batch: id };
    return [{ id, stop, about: counted(total, 'input'), status: batchStatusOf(batch), submittedAt, cancel }];
  };
  return [...jobs.flatMap(ofJob), ...batches.flatMap(ofBatch)];
}
