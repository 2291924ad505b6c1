import { useCallback, useEffect, useState } from 'react';
import { despiteOutage } from '../../src/client/despiteOutage.ts';
import { isUnderWay } from '../../src/client/isUnderWay.ts';
import type { OperationName } from '../../src/client/model.ts';
import type { JobStatus } from '../../src/client/types.ts';
import { CopyButton } from '../exporting/CopyButton.tsx';
import { Failure } from '../Failure.tsx';
import { inWords } from '../inWords.ts';
import { asksFor, type Input, inputOf, type Question, textsOf } from '../question.ts';
import { readPresentation } from '../readPresentation.ts';
import type { Asked } from '../result/answer.ts';
import { Result } from '../result/Result.tsx';
import { client } from '../service.ts';
import { useAnswer } from '../useAnswer.ts';
import type { Stop } from '../useJourney.ts';
import { Given } from './Given.tsx';
import { MoreRoom, Stopped } from './Stopped.tsx';
import { statusOf } from './statusOf.ts';
import { UnderWay } from './UnderWay.tsx';

interface Props {
  id: string;
  stop: Stop;
  form: Question;
  /** Whether to go on to the presentation in the result. */
  isStudied: boolean;
  onRestore(question: Question): void;
}

/** Follows one job, and shows what it was given and how it ended. */
export function JobCard({ id, stop, form, isStudied, onRestore }: Props) {
  const [job, setJob] = useState<JobStatus>();
  const follow = useCallback(
    async (signal: AbortSignal) => {
      // A job that has ended no longer reports what it had proven.
      const onProgress = (next: JobStatus) =>
        setJob((last) => ({ ...next, progress: next.progress ?? last?.progress ?? null }));
      return client().wait(await despiteOutage(() => client().job(id, 0, signal)), { signal, onProgress });
    },
    [id],
  );
  const followed = useAnswer(follow);
  const { value: asked, error: unread } = useAnswer(
    useCallback((signal: AbortSignal) => readAsked(id, stop, signal), [id, stop]),
  );
  const error = followed.error ?? unread;

  const isBare = Object.keys(stop.texts).length === 0;
  useEffect(() => (isBare && asked ? onRestore(asked) : undefined), [isBare, asked, onRestore]);

  if (!job || !asked) return <article aria-busy={!error}>{error ? <Failure error={error} /> : '…'}</article>;
  const isStale = !asksFor(form, asked.operation, asked.input) && Object.keys(asked.input).length > 0;
  return (
    <article className={isStale ? 'stale' : ''}>
      <header>
        <h2>{inWords(job.operation)}</h2>
        <span className="faint" role="status">
          {statusOf(job)}
        </span>
        <CopyButton text={() => location.href}>Copy link</CopyButton>
      </header>
      {isStale && (
        <p className="notice outdated">
          The form has changed. This answer is for the input below.
          <button type="button" className="quiet" onClick={() => onRestore(asked)}>
            Put it back in the form
          </button>
        </p>
      )}
      <Given asked={asked} />
      <div className="outcome">
        <Failure error={error} />
        {isUnderWay(job) && <UnderWay job={job} asked={asked} />}
        {(job.state === 'FAILED' || job.state === 'CANCELLED') && <Stopped job={job} asked={asked} />}
        {job.state === 'SUCCEEDED' && (
          <Result asked={asked} isStudied={isStudied} ifCutShort={<MoreRoom job={job} asked={asked} />} />
        )}
      </div>
    </article>
  );
}

/** The job's own input, and where the service has not kept that, what the page sent. */
async function readAsked(id: string, stop: Stop, signal: AbortSignal): Promise<Asked> {
  type Data = { job: { operation: OperationName; input: Input | null } };
  const query = 'query ($id: ID!) { job(id: $id) { operation input } }';
  const { job } = await despiteOutage(() => client().request<Data>(query, { id }, signal));
  const { operation } = job;
  const isSent = stop.operation === operation && Object.keys(stop.texts).length > 0;
  const input = job.input ?? (isSent ? inputOf(stop) : undefined) ?? {};
  const texts = textsOf(operation, input);
  const [given, other] = await Promise.all(
    [texts.presentation, texts.other].map((text) =>
      text ? readPresentation(text, operation, signal).catch(() => undefined) : undefined,
    ),
  );
  const generators = given?.generators ?? (input.alphabet as string[] | undefined) ?? [];
  return { id, operation, input, texts, given, other, names: { structure: given?.structure ?? 'GROUP', generators } };
}
