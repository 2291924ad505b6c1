import { counted, grouped } from '../algebra/errors.ts';
import type { Backend } from './backend.ts';
import type { BatchState } from './batches/batch.ts';
import { ERRAND_MARK, isErrand } from './errand.ts';
import type { Job } from './job.ts';

export interface Waiting {
  readonly message: string;
  readonly workers: number;
  readonly running: number;
  readonly queued: number;
  readonly ownJobs: readonly Job[];
  readonly ownBatches: readonly BatchState[];
}

const MAX_LISTED = 100;

/** What an owner's queued jobs wait for. Of other owners' work it tells only the amount. */
export async function explainWait(owner: string, { jobs, batches, queue }: Backend): Promise<Waiting> {
  const runningOf = (line: string) => jobs.list(line, 'RUNNING', MAX_LISTED, undefined);
  const [{ workers, running }, queued, ownJobs, errands] = await Promise.all([
    queue.load(),
    queue.depth(),
    runningOf(owner),
    runningOf(owner + ERRAND_MARK),
  ]);
  const batchIds = new Set(errands.filter(isErrand).map(({ batchId }) => batchId));
  const ownBatches = (await Promise.all([...batchIds].map((id) => batches.read(id)))).flatMap((batch) => batch ?? []);
  const facts = { workers, running, queued, ownJobs, ownBatches };
  return { message: inWords(facts), ...facts };
}

function inWords({ workers, running, queued, ownJobs, ownBatches }: Omit<Waiting, 'message'>): string {
  if (workers === 0) return 'No worker is connected.';
  const others = queued > 1 ? ` The queue holds ${counted(queued, 'computation')}.` : '';
  if (running < workers) return `A worker is free, and has not taken it yet.${others}`;
  const own = [
    ...(ownJobs.length > 0 ? [`${ownJobs.length} of your jobs`] : []),
    ...(ownBatches.length > 0 ? [`${ownBatches.length} of your batches`] : []),
  ];
  const verb = ownJobs.length + ownBatches.length === 1 ? 'is' : 'are';
  const busy = workers === 1 ? 'The only worker is busy' : `All ${grouped(workers)} workers are busy`;
  return `${busy}${own.length > 0 ? `; ${own.join(' and ')} ${verb} running` : ' with the work of others'}.${others}`;
}
