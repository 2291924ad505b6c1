import { invalidInput } from '../algebra/errors.ts';
import type { Context } from './context.ts';

const MAX_WAIT_SECONDS = 300;

/** The state of a job or batch when it ends or the wait is over, whichever is first. */
export async function longPoll<T>(
  find: () => Promise<T | undefined>,
  watch: (first: T, signal: AbortSignal) => AsyncIterable<T>,
  waitSeconds: number | null | undefined,
  { gone, closing }: Context,
): Promise<T | undefined> {
  const seconds = Math.min(waitSeconds ?? 0, MAX_WAIT_SECONDS);
  if (seconds < 0) throw invalidInput('waitSeconds', `It cannot be negative, and is ${seconds}.`);
  let state = await find();
  if (!state || seconds === 0) return state;

  const waiting = new AbortController();
  const stop = () => waiting.abort();
  const timer = setTimeout(stop, closing.aborted ? 0 : 1000 * seconds);
  for (const signal of [gone, closing]) signal.addEventListener('abort', stop, { signal: waiting.signal });
  try {
    for await (const latest of watch(state, waiting.signal)) state = latest;
    return state;
  } finally {
    clearTimeout(timer);
    stop();
  }
}
