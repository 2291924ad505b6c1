import { useContext } from 'react';
import { grouped } from '../../src/algebra/errors.ts';
import type { JobStatus } from '../../src/client/types.ts';
import { Failure } from '../Failure.tsx';
import { Ask } from '../question.ts';
import type { Asked } from '../result/answer.ts';
import { Proven } from './Proven.tsx';

interface Props {
  job: JobStatus;
  asked: Asked;
}

/** The details of LIMIT_REACHED. The rest of them are proven facts. */
interface Reached {
  readonly limit?: 'seconds' | 'memoryMB';
  readonly limits?: { readonly seconds: number; readonly memoryMB: number };
  readonly progress?: unknown;
  readonly tried?: readonly { readonly method: string; readonly reached: string }[];
}

/** A job that ended without a result. */
export function Stopped({ job, asked }: Props) {
  if (!job.error) return <Proven asked={asked} facts={job.progress?.proven} />;
  if (job.error.code !== 'LIMIT_REACHED') return <Failure error={job.error} />;
  const { limit: _, limits: __, progress: ___, tried = [], ...facts } = (job.error.details ?? {}) as Reached;
  const begun = tried.filter(({ reached }) => reached !== 'not begun' && reached !== 'does not apply');
  return (
    <>
      <MoreRoom job={job} asked={asked} />
      <Proven asked={asked} facts={facts} ifNone="Nothing is proven yet." />
      {begun.length > 0 && (
        <details>
          <summary>What was tried</summary>
          <dl className="tried">
            {Array.from(begun.entries(), ([i, { method, reached }]) => (
              <div key={i}>
                <dt>{method}</dt>
                <dd>{reached}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </>
  );
}

/** Says which limit was met, and offers to ask again with a larger one. */
export function MoreRoom({ job: { error, computeSeconds }, asked }: Props) {
  const { repeat } = useContext(Ask);
  const { limit, limits } = (error?.details ?? {}) as Reached;
  const had = limits?.seconds ?? computeSeconds ?? 0;
  const seconds = [10, 60, 600, 3600].find((round) => round > 2 * had) ?? Math.ceil((4 * had) / 3600) * 3600;
  const time = seconds < 60 ? `${seconds} s` : seconds < 3600 ? `${seconds / 60} min` : `${seconds / 3600} h`;
  return (
    <p className="notice">
      {error?.message ?? 'A limit cut the search short. What stands here is proven, and more time may tell more.'}
      {limit === 'memoryMB' && limits ? (
        <button type="button" onClick={() => repeat(asked, { ...limits, memoryMB: 2 * limits.memoryMB })}>
          Try with {grouped(2 * limits.memoryMB)} MB
        </button>
      ) : (
        (limit || !error) && (
          <button type="button" onClick={() => repeat(asked, { ...limits, seconds })}>
            Try for {time}
          </button>
        )
      )}
    </p>
  );
}
