import { Budget, type Meter } from '../../algebra/budget.ts';
import { sizeOf } from '../results/encodeResult.ts';
import { perform } from './perform.ts';
import { GROUP_SECONDS, type GroupRequest, type Outcome } from './protocol.ts';

/** Of the results in one message. */
const MAX_BYTES = 2 ** 21;

/**
 * Carries out the first few of many small requests, inside the sandbox. It stops before any whose outcome might be
 * another in a sandbox of its own: one that is broken off for being slow, or that fails for want of memory.
 */
export function performGroup({ each, input, secondsEach, limits }: GroupRequest, meter: Meter): Outcome {
  const outcomes: Outcome[] = [];
  const limitsEach = { seconds: secondsEach, memoryMB: limits.memoryMB };
  let bytes = 0;
  for (const { operation, input: json } of input) {
    const start = meter.seconds();
    if (start > GROUP_SECONDS || bytes > MAX_BYTES) break;
    let isBrokenOff = false;
    const seconds = () => {
      const spent = meter.seconds() - start;
      isBrokenOff ||= spent > GROUP_SECONDS;
      return isBrokenOff ? Number.POSITIVE_INFINITY : spent;
    };
    const budget = new Budget(limitsEach, { ...meter, seconds, report() {} });
    const request = { task: each, operation, input: JSON.parse(new TextDecoder().decode(json)), limits: limitsEach };
    const outcome = perform(request, budget);
    if (isBrokenOff || (outcome.ending === 'failed' && (outcome.fault || outcome.error.details.limit === 'memoryMB')))
      break;
    if (outcome.ending === 'computed') bytes += sizeOf(outcome.pieces);
    outcomes.push({ ...outcome, status: {} });
  }
  return { ending: 'group', outcomes, seconds: meter.seconds(), status: {} };
}
