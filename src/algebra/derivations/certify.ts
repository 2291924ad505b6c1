import type { Budget } from '../budget.ts';
import { RelatorError } from '../errors.ts';
import type { Presentation, Relation } from '../presentations/presentation.ts';
import type { Steps } from '../turns/steps.ts';
import { isOutOfRoom, takeTurns } from '../turns/takeTurns.ts';
import { type Certificate, checkCertificate } from './certificate.ts';
import type { Claim } from './claim.ts';
import { STRATEGIES } from './strategies.ts';
import { type Task, taskOf } from './task.ts';
import { toCertificate } from './toCertificate.ts';

/** How many times its share a strategy has where it resembles the method that proved the equality. */
const FAVOUR = 4;

/**
 * A checked certificate that the two words of each pair are equal. They must be known to be, or this may never end; a
 * caller that can do without one bounds it with `runFor` or `runWithin`. It throws INPUT_TOO_LARGE where a word has too
 * many syllables to write out, and LIMIT_REACHED where every strategy gives up.
 */
export function* certify(presentation: Presentation, pairs: readonly Relation[], budget: Budget): Steps<Certificate> {
  const certificate = toCertificate(yield* pursue(taskOf(presentation, pairs, budget), () => true), budget);
  checkCertificate(presentation, certificate, budget);
  return certificate;
}

/** Lets the strategies take turns until every goal is reached and the caller is content. Returns the best claims. */
export function* pursue(task: Task, isContent: () => boolean, method = ''): Steps<Claim[]> {
  const { goals, budget } = task;
  const isReached = () => goals.every(({ best }) => best);
  const isOver = () => isReached() && isContent();
  function* untilOver(steps: Steps<unknown>): Steps<true | undefined> {
    while (!isOver()) {
      const step = steps.next();
      if (step.done) return isOver() || undefined;
      yield step.value;
    }
    return true;
  }
  const contenders = STRATEGIES.map(({ name, weight, follows, run }) => ({
    name,
    weight: () => weight * (follows?.includes(method) && !isReached() ? FAVOUR : 1),
    begin: () => untilOver(run(task)),
  }));
  let failure = new RelatorError('LIMIT_REACHED', 'Every search for a derivation has given up.');
  try {
    yield* takeTurns(contenders, budget);
  } catch (error) {
    if (!isOutOfRoom(error)) throw error;
    failure = error;
  }
  const claims = goals.flatMap(({ best }) => best ?? []);
  if (claims.length < goals.length) throw failure;
  return claims;
}
