import { grouped } from '../algebra/errors.ts';
import type { NewResult } from './backend.ts';
import { type Ending, failed } from './job.ts';
import { isFull, patiently } from './outage.ts';
import { sizeOf } from './results/encodeResult.ts';
import type { RunInHand } from './runInHand.ts';
import type { Outcome } from './sandbox/protocol.ts';
import type { Workshop } from './workshop.ts';

/** Stores the results of some computations, and says how each ends. It waits out an outage, but for room only for a time. */
export async function storeResults(
  computed: readonly { readonly key: string | undefined; readonly outcome: Outcome }[],
  holdSeconds: number,
  run: RunInHand,
  { backend, options: { fullSeconds }, log }: Workshop,
): Promise<Ending[]> {
  const results = computed.map(({ key, outcome }) => resultOf(key, outcome));
  const wanted = results.filter((result) => 'pieces' in result);
  let deadline: number | undefined;
  const mayWait = (error: unknown) => {
    if (!isFull(error)) return true;
    if (deadline === undefined) {
      const bytes = sizeOf(wanted.flatMap(({ pieces }) => pieces));
      log.warn({ jobIds: run.jobs.map(({ id }) => id), bytes }, 'Redis has no room for a result');
      run.status = { progress: { message: 'Waiting for room in Redis to store the result' } };
      deadline = performance.now() + 1000 * fullSeconds;
    }
    return performance.now() < deadline;
  };
  const ids = await patiently(() => backend.results.put(wanted, holdSeconds), run.signal, mayWait).catch(
    (error: unknown) => (isFull(error) ? undefined : Promise.reject(error)),
  );
  let next = 0;
  return results.map((result) => {
    if (!('pieces' in result)) return result;
    if (ids) return { state: 'SUCCEEDED', resultId: ids[next++] };
    const bytes = sizeOf(result.pieces);
    const message = `The result takes ${grouped(bytes)} bytes, and Redis had no room for it within ${fullSeconds} s. Ask for less, or give Redis more memory.`;
    return failed('UNAVAILABLE', message, { full: true, bytes });
  });
}

function resultOf(key: string | undefined, outcome: Outcome): NewResult | Ending {
  if (outcome.ending === 'computed') return { key, pieces: outcome.pieces };
  if (outcome.ending !== 'failed') throw new Error('The sandbox computed no result.');
  // A result so far is not cached, since more time might tell more.
  return outcome.partial ? { key: undefined, pieces: outcome.partial } : { state: 'FAILED', error: outcome.error };
}
