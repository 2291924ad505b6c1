import type { Budget } from '../budget.ts';
import { conjugatingWord } from '../free/conjugatingWord.ts';
import { abs, subtract } from '../integers/integer.ts';
import { invert, type ReducedWord } from '../words/reduce.ts';
import { cycleOf } from '../words/root.ts';
import { product, syllable } from '../words/word.ts';
import { leftOf, rightOf } from './calculus.ts';
import { type Claim, claimOf, move } from './claim.ts';
import type { Level, LoggedCollector } from './loggedCollector.ts';
import type { Task } from './task.ts';

/** x⁻¹·h·x = a word without x, where x is the generator to the power `sign`. */
interface Conjugate {
  readonly generator: number;
  readonly sign: 1 | -1;
  readonly h: number;
  readonly claim: Claim;
}

/** An order of the generators in which the relations say how each conjugates the later ones, if one is seen. */
export function levelsOf({ relations, generatorCount, budget }: Task, orders: LoggedCollector): Level[] | undefined {
  let known = relations.flatMap((relation) => conjugatesIn(relation, orders, budget));
  const levels: Level[] = [];
  const rest = new Set(Array.from({ length: generatorCount }, (_, g) => g));
  const mentions = ({ claim }: Conjugate, g: number) => rightOf(claim).some(({ generator }) => generator === g);
  while (rest.size > 0) {
    budget.spendAhead(20 * rest.size * (known.length + 1));
    const candidates = [...rest].flatMap((generator) =>
      ([1, -1] as const).flatMap((sign) => {
        const own = known.filter((one) => one.generator === generator && one.sign === sign);
        const conjugates = new Map(own.map(({ h, claim }) => [h, claim]));
        if (conjugates.size < rest.size - 1) return [];
        const spoilt = known.filter((one) => one.h !== generator && mentions(one, generator)).length;
        return { generator, sign, conjugates, spoilt };
      }),
    );
    const [top] = candidates.sort((p, q) => p.spoilt - q.spoilt);
    if (!top) return undefined;
    const x = top.generator;
    levels.push(top);
    rest.delete(x);
    known = known.filter((one) => one.generator !== x && one.h !== x && !mentions(one, x));
  }
  return levels;
}

/** The ways to read a relator as x⁻¹·h^±1·x·w, up to the order of x. */
function conjugatesIn(relation: Claim, orders: LoggedCollector, budget: Budget): Conjugate[] {
  const cycle = cycleOf(leftOf(relation));
  const counts = new Map<number, number>();
  for (const { generator } of cycle) counts.set(generator, (counts.get(generator) ?? 0) + 1);
  budget.spend(20 * cycle.length);
  return cycle.flatMap(({ generator }, i) => {
    const [first, middle, last] = [0, 1, 2].map((k) => cycle[(i + k) % cycle.length]);
    if (counts.get(generator) !== 2 || last.generator !== generator || abs(middle.exponent) !== 1) return [];
    const turned = cycle.slice(i).concat(cycle.slice(0, i));
    const by = conjugatingWord(product(leftOf(relation)), product(turned), budget) as ReducedWord;
    return ([1, -1] as const).flatMap((sign): Conjugate[] => {
      const excesses = [subtract(first.exponent, -sign), subtract(last.exponent, sign)];
      const [p, q] = excesses.map((excess) => orders.collect(excess === 0 ? [] : [syllable(generator, excess)]));
      if (rightOf(p).length + rightOf(q).length > 0) return [];
      const moves = [move(p, [], true), move(q, [first, middle], true), move(relation, invert(by))];
      const claim = claimOf(
        [syllable(generator, -sign), middle, syllable(generator, sign)],
        invert(turned.slice(3)),
        moves,
      );
      return [{ generator, sign, h: middle.generator, claim: orders.calculus.inverse(claim, middle.exponent) }];
    });
  });
}
