import { runFor } from '../turns/steps.ts';
import type { Letters } from '../words/letters.ts';
import { lengthOfMoves, type SpeltClaim, speltClaim } from './claim.ts';
import { Pieces } from './pieces.ts';
import { searchWords } from './searchWords.ts';
import type { Task } from './task.ts';

const MOST_WORK = 500_000;

/** Proves equations that follow from the relations in a few plain steps, each once. Undefined where it cannot. */
export function smallLemmas(task: Task): (left: Letters, right: Letters) => SpeltClaim | undefined {
  const { speltRelations, isGroup, budget } = task;
  const pieces = new Pieces(speltRelations, isGroup, budget);
  const known = new Map<string, SpeltClaim | undefined>();
  return (left, right) => {
    const key = `${left}=${right}`;
    budget.spend(20 + 5 * key.length);
    if (known.has(key)) return known.get(key);
    let claim: SpeltClaim | undefined;
    const search = searchWords(
      {
        left,
        right,
        slope: 3,
        bound: () => (claim ? 0 : Number.POSITIVE_INFINITY),
        found(moves) {
          claim = speltClaim(left, right, lengthOfMoves(moves), () => moves);
        },
      },
      pieces,
      budget,
    );
    runFor(search, MOST_WORK, budget);
    known.set(key, claim);
    return claim;
  };
}

/** s·t·s… */
export function alternating(s: number, t: number, length: number): number[] {
  return Array.from({ length }, (_, i) => (i % 2 ? t : s));
}
