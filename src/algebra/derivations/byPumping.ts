import { extendedGcd } from '../integers/gcd.ts';
import {
  abs,
  add,
  balancedMod,
  compare,
  divideExactly,
  floorQuotient,
  type Integer,
  max,
  min,
  mod,
  multiply,
  subtract,
} from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { lengthOf, type ReducedWord } from '../words/reduce.ts';
import { syllable } from '../words/word.ts';
import { type Claim, claimOf, type Move, move } from './claim.ts';
import type { Goal, Task } from './task.ts';

/** a^(index + period) = a^index. */
interface Cycle {
  readonly index: Integer;
  readonly period: Integer;
  readonly claim: Claim;
}

/** Joins two powers of a monoid's generator by the relations between its powers, whatever the size of the exponents. */
export function* byPumping(task: Task): Steps<void> {
  for (const goal of task.isGroup ? [] : task.goals) yield* unpaused(() => pump(goal, task), task.budget);
}

function pump(goal: Goal, { relations, budget }: Task): void {
  const generator = (goal.sides.left[0] ?? goal.sides.right[0])?.generator;
  const isPower = (word: ReducedWord) => word.every((part) => part.generator === generator);
  if (goal.best || !isPower(goal.sides.left) || !isPower(goal.sides.right)) return;
  const power = (exponent: Integer) => (exponent === 0 ? [] : [syllable(generator, exponent)]);
  const cycleOf = (index: Integer, period: Integer, moves: Move[]): Cycle => {
    budget.spend(200);
    return { index, period, claim: claimOf(power(add(index, period)), power(index), moves) };
  };
  /** Goes round so many times, downwards if that is positive. */
  const round = (cycle: Cycle, count: Integer): Move => {
    const twice = (p: Cycle, q: Cycle) => cycleOf(cycle.index, add(p.period, q.period), [move(p.claim), move(q.claim)]);
    return move(powerBySquaring(cycle, abs(count), cycleOf(cycle.index, 0, []), twice).claim, [], count < 0);
  };

  const cycles = relations
    .flatMap((claim) => {
      const { left, right } = claim.sides();
      if (!isPower(left) || !isPower(right)) return [];
      const [m, n] = [lengthOf(left), lengthOf(right)];
      return cycleOf(min(m, n), abs(subtract(m, n)), [move(claim, [], m < n)]);
    })
    .sort((p, q) => compare(p.index, q.index));
  const [from, to] = [lengthOf(goal.sides.left), lengthOf(goal.sides.right)];
  let least = cycles.shift();
  /** Down by `drop`, with both cycles: up by the first until the second applies, round that, and down again. */
  const descent = (first: Cycle, second: Cycle, drop: Integer): Move[] => {
    const { divisor, t } = extendedGcd(first.period, second.period);
    const turns = balancedMod(multiply(t, divideExactly(drop, divisor)), divideExactly(first.period, divisor));
    const fall = multiply(turns, second.period);
    const height = add(subtract(second.index, first.index), max(fall, 0));
    const climb = add(floorQuotient(height, first.period), 1);
    const rest = add(climb, divideExactly(subtract(drop, fall), first.period));
    return [round(first, subtract(0, climb)), round(second, turns), round(first, rest)];
  };
  const drop = subtract(from, to);
  if (!least || from < least.index || to < least.index) return;
  for (const next of cycles) {
    if (mod(drop, least.period) === 0) break;
    const { divisor } = extendedGcd(least.period, next.period);
    if (mod(drop, divisor) === 0) {
      goal.offer(descent(least, next, drop));
      return;
    }
    least = cycleOf(least.index, divisor, descent(least, next, divisor));
  }
  if (mod(drop, least.period) === 0) goal.offer([round(least, divideExactly(drop, least.period))]);
}
