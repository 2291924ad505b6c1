/** Free products of monoids on one generator, whatever the size of the exponents. */

import type { Budget } from '../budget.ts';
import { extendedGcd, gcd } from '../integers/gcd.ts';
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
  negate,
  subtract,
} from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { append, lengthOf, type ReducedWord } from '../words/reduce.ts';
import { isSameWord } from '../words/root.ts';
import { type Syllable, syllable } from '../words/word.ts';
import { behind, type Claim, claimOf, type Move, move, undone } from './claim.ts';
import type { Goal, Task } from './task.ts';

export function* byPumping({ isGroup, goals, relations, generatorCount, budget }: Task): Steps<void> {
  if (isGroup) return;
  const pumps = Array.from({ length: generatorCount }, (_, generator) => new Pump(generator, budget));
  for (const claim of relations) {
    const { left, right } = claim.sides();
    const { generator } = left[0] ?? right[0];
    if (left.concat(right).every((part) => part.generator === generator)) pumps[generator].add(claim);
  }
  for (const goal of goals) yield* unpaused(() => join(goal, pumps, budget), budget);
}

/** Leads each side to its normal form, but no further than to a power that the other side has in the same place. */
function join(goal: Goal, pumps: readonly Pump[], budget: Budget): void {
  const { left, right } = goal.sides;
  const [there, back] = [left, right].map((word) => {
    const read: Syllable[] = [];
    const moves: Move[][] = [];
    for (const next of word) {
      append(read, next);
      const { generator, exponent } = read.pop() as Syllable;
      const [pump, other] = [pumps[generator], right[read.length]];
      const least = pump.least(exponent);
      const target =
        least !== 0 && other?.generator === generator && pump.least(other.exponent) === least ? other.exponent : least;
      if (target !== exponent) moves.push([...behind(read, pump.moves(exponent, target), budget)]);
      if (target !== 0) read.push(syllable(generator, target));
      budget.spend(20);
    }
    return { read, moves: moves.flat() };
  });
  if (isSameWord(there.read, back.read)) goal.offer(there.moves.concat(undone(back.moves)));
}

/** a^(index + period) = a^index. */
interface Cycle {
  readonly index: Integer;
  readonly period: Integer;
  readonly claim: Claim;
}

/** The relations between the powers of one generator. */
class Pump {
  /** The least index first. */
  private readonly cycles: Cycle[] = [];
  private period: Integer = 0;
  private readonly generator: number;
  private readonly budget: Budget;

  constructor(generator: number, budget: Budget) {
    this.generator = generator;
    this.budget = budget;
  }

  add(relation: Claim): void {
    const [m, n] = [lengthOf(relation.sides().left), lengthOf(relation.sides().right)];
    this.cycles.push(this.cycle(min(m, n), abs(subtract(m, n)), [move(relation, [], m < n)]));
    this.cycles.sort((p, q) => compare(p.index, q.index));
    this.period = gcd(this.period, subtract(m, n), this.budget);
  }

  /** The least exponent of an equal power. */
  least(exponent: Integer): Integer {
    const index = this.cycles[0]?.index;
    return index === undefined || exponent < index ? exponent : add(index, mod(subtract(exponent, index), this.period));
  }

  /** Between two different exponents of equal powers. */
  moves(from: Integer, to: Integer): Move[] {
    const drop = subtract(from, to);
    let first = this.cycles[0];
    for (const second of this.cycles.slice(1)) {
      if (mod(drop, first.period) === 0) break;
      const period = gcd(first.period, second.period, this.budget);
      if (mod(drop, period) === 0) return this.descent(first, second, drop);
      first = this.cycle(first.index, period, this.descent(first, second, period));
    }
    return [this.round(first, divideExactly(drop, first.period))];
  }

  /** Up by the first cycle until the second applies, round that, and down again. */
  private descent(first: Cycle, second: Cycle, drop: Integer): Move[] {
    const { divisor, t } = extendedGcd(first.period, second.period);
    const turns = balancedMod(multiply(t, divideExactly(drop, divisor)), divideExactly(first.period, divisor));
    const fall = multiply(turns, second.period);
    const climb = add(floorQuotient(add(subtract(second.index, first.index), max(fall, 0)), first.period), 1);
    const rest = add(climb, divideExactly(subtract(drop, fall), first.period));
    return [this.round(first, negate(climb)), this.round(second, turns), this.round(first, rest)];
  }

  /** Downwards if the count is positive. */
  private round(cycle: Cycle, count: Integer): Move {
    const both = (p: Cycle, q: Cycle) =>
      this.cycle(cycle.index, add(p.period, q.period), [move(p.claim), move(q.claim)]);
    return move(powerBySquaring(cycle, abs(count), this.cycle(cycle.index, 0, []), both).claim, [], count < 0);
  }

  private cycle(index: Integer, period: Integer, moves: Move[]): Cycle {
    const power = (exponent: Integer): ReducedWord => (exponent === 0 ? [] : [syllable(this.generator, exponent)]);
    this.budget.spend(200);
    return { index, period, claim: claimOf(power(add(index, period)), power(index), moves) };
  }
}
