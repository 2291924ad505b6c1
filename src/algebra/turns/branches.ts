import type { Budget } from '../budget.ts';
import type { Portion } from './portion.ts';
import { runWhile, runWithin, type Steps } from './steps.ts';

/** For finding where to cut a tree that has few branches and dear nodes. */
const MAX_PROBING_WORK = 20_000_000;
const SLICE = 5000;

/**
 * Deals the branches of a search tree out to parts. Every part walks the top of the tree in the same way, numbers the
 * branches below a cut as it meets them, and enters only its own. So what the parts find, put in the order of its
 * branches, is what one search finds, in its order.
 */
export class Branches {
  /** The number of the branch that was met last. */
  current = -1;
  readonly portion: Portion;

  constructor(portion: Portion) {
    this.portion = portion;
  }

  /** Meets the next branch, and says whether it is this part's. */
  takesNext(): boolean {
    const { index, count } = this.portion;
    const round = Math.floor(++this.current / count);
    // Each round begins at another part, so that no period of the tree favours one.
    return (this.current + (Math.imul(round, 0x9e3779b1) >>> 16)) % count === index;
  }
}

/**
 * The number of branches at levels 1, 2 and so on, up to the first with `enough`, or as far as they can be counted in
 * a moment. `walk` meets the branches at a level. It is abandoned once they are far more than enough.
 */
export function* countBranches(
  deepest: number,
  enough: number,
  walk: (level: number, counter: Branches) => Steps<unknown>,
  budget: Budget,
): Steps<number[]> {
  const end = budget.work + MAX_PROBING_WORK;
  const counts: number[] = [];
  while (counts.length < deepest) {
    const counter = new Branches({ index: -1, count: 1 });
    const counting = runWhile(sliced(walk(counts.length + 1, counter), budget), () => counter.current < 8 * enough);
    const isWalked = yield* runWithin(counting, end - budget.work, budget);
    const count = counter.current + 1;
    if (isWalked || count >= enough) counts.push(count);
    if (!isWalked || count >= enough || count === 0) break;
  }
  return counts;
}

/** Pauses often, even where nothing else waits for a turn. */
function* sliced(steps: Steps<unknown>, budget: Budget): Steps<true> {
  while (!budget.turn(SLICE, Number.POSITIVE_INFINITY, () => steps.next()).done) yield;
  return true;
}
