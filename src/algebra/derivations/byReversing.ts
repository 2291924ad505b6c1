/** Artin groups by Dehornoy's word reversing, in which each step is one use of a relation. */
import { artinRelations } from '../combinatorial/wordReversing.ts';
import { isGroup } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { invertLetters, type Letters, spell, syllablesOf } from '../words/letters.ts';
import { behind, type Move, type SpeltClaim } from './claim.ts';
import { movesOf } from './loggedRules.ts';
import { alternating, smallLemmas } from './smallLemmas.ts';
import { MAX_SPELT_GOAL, sizeOf, type Task } from './task.ts';

export function* byReversing(task: Task): Steps<void> {
  const { presentation, generatorCount, budget } = task;
  if (!isGroup(presentation)) return;
  const artin = yield* unpaused(() => artinRelations(generatorCount, presentation.relators, budget), budget);
  if (!artin) return;
  const lemmaOf = smallLemmas(task);
  const ruleFor = (s: number, t: number) => {
    const m = s === t ? 1 : artin.lengths.get((s >> 1) * generatorCount + (t >> 1));
    return m && lemmaOf([s ^ 1, t], alternating(t, s, m - 1).concat(invertLetters(alternating(s, t, m - 1))));
  };

  /** Moves the generators to the left of the inverses. */
  function* reversed(from: Letters): Steps<{ to: Letters; moves: Move[] } | undefined> {
    const unread = from.toReversed();
    const [to, places]: number[][] = [[], []];
    const rules: SpeltClaim[] = [];
    for (let t = unread.pop(); t !== undefined; t = unread.pop()) {
      const last = to.at(-1) ?? 0;
      if (t & 1 || !(last & 1)) to.push(t);
      else {
        const rule = ruleFor(last ^ 1, t);
        if (!rule) return undefined;
        to.pop();
        unread.push(...rule.right.toReversed());
        rules.push(rule);
        places.push(to.length);
      }
      budget.spend(10);
      if (budget.isTurnOver) yield;
    }
    return { to, moves: yield* unpaused(() => movesOf({ from, rules, places }, budget), budget) };
  }

  for (const goal of task.goals.filter(({ sides }) => sizeOf(sides) <= MAX_SPELT_GOAL)) {
    const first = yield* reversed(
      spell(goal.sides.left, budget).concat(invertLetters(spell(goal.sides.right, budget))),
    );
    if (!first) continue;
    const [positive, negative] = [0, 1].map((sign) => first.to.filter((letter) => (letter & 1) === sign));
    const second = yield* reversed(negative.concat(positive));
    if (second?.to.length === 0) goal.offer(first.moves.concat(behind(syllablesOf(positive), second.moves, budget)));
  }
}
