import type { JobStatus } from '../../src/client/types.ts';
import type { Asked } from '../result/answer.ts';
import { client } from '../service.ts';
import { CancelButton } from './CancelButton.tsx';
import { Blockers } from './JobList.tsx';
import { Proven } from './Proven.tsx';

/** A job that has not ended: what it waits for, or how far it is and what it has proven. */
export function UnderWay({ job, asked }: { job: JobStatus; asked: Asked }) {
  const { id, state, waitingFor, progress } = job;
  return (
    <>
      <div className="progress">
        <progress value={progress?.fraction ?? undefined} />
        <span className="faint">{state === 'QUEUED' ? waitingFor?.message : progress?.message}</span>
        <CancelButton cancel={() => client().cancel(id)} />
      </div>
      {state === 'QUEUED' ? <Blockers id={id} /> : <Proven asked={asked} facts={progress?.proven} isOpen />}
    </>
  );
}
