import type { Computation } from '../job.ts';
import { EXERCISES } from './exercises.ts';

/** The engine compiles a loop once it has run for a while, and again when it has seen all that comes through it. */
const ROUNDS = 4;
/** Requests tend to come in bursts, and one that follows another should not find an exercise in its way. */
const QUIET_MILLISECONDS = 50;

/**
 * Runs the exercises while nothing else is asked. The event loop has a turn after each, so a
 * request waits for one at most. Returns what to call after a request.
 */
export function warmUp(practise: (exercise: Computation, isLast: boolean) => void): () => void {
  const left = Array.from({ length: ROUNDS }, () => EXERCISES).flat();
  let timer = setTimeout(next, QUIET_MILLISECONDS);
  function next(): void {
    practise(left.shift() as Computation, left.length === 0);
    if (left.length > 0) timer = setTimeout(next);
  }
  return () => {
    clearTimeout(timer);
    if (left.length > 0) timer = setTimeout(next, QUIET_MILLISECONDS);
  };
}
