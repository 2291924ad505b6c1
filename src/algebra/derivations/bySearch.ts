import { runWithin, type Steps } from '../turns/steps.ts';
import { spell } from '../words/letters.ts';
import { Pieces } from './pieces.ts';
import { searchWords } from './searchWords.ts';
import { type Goal, sizeOf, type Task } from './task.ts';

/** From nearly Dehn's algorithm to nearly breadth first. */
const SLOPES = [3, 0.6, 0.2];
/** The most letters in a goal, unless the relations are long too, and the most steps in its best derivation so far. */
const REACH = 5000;
/** By then a search has filled its room. */
const MOST_WORK = 100_000_000;

/** Applies the given relations to the words, in ever longer searches. It finds the shortest derivations. */
export function* bySearch({ goals, speltRelations, isGroup, budget }: Task): Steps<void> {
  const pieces = new Pieces(speltRelations, isGroup, budget);
  const reach = speltRelations.reduce(
    (most, { left, right }) => Math.max(most, 3 * (left.length + right.length)),
    REACH,
  );
  const isWithinReach = ({ sides, best }: Goal) => sizeOf(sides) <= reach && (best?.length ?? 0) <= REACH;
  for (let work = 100_000; work < MOST_WORK; work *= 3) {
    for (const slope of SLOPES) {
      const open = goals.filter(({ best }) => !best);
      for (const goal of (open.length > 0 ? open : goals).filter(isWithinReach)) {
        const [left, right] = [spell(goal.sides.left, budget), spell(goal.sides.right, budget)];
        const quest = { left, right, slope, bound: () => goal.bound, found: goal.offer.bind(goal) };
        yield* runWithin(searchWords(quest, pieces, budget), work, budget);
        yield;
      }
    }
  }
}
