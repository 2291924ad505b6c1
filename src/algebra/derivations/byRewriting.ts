import type { Steps } from '../turns/steps.ts';
import { invertLetters, type Letters, spell, syllablesOf } from '../words/letters.ts';
import { behind, type Move, undone } from './claim.ts';
import { LoggedCompletion, type Manner } from './loggedCompletion.ts';
import { type LoggedRules, movesOf, type Rewriting } from './loggedRules.ts';
import type { Goal, Task } from './task.ts';

/** Completes the presentation, and now and then tries the rules on the goals. */
export function* byRewriting(task: Task, manner: Manner): Steps<void> {
  const { budget, goals } = task;
  const completion = new LoggedCompletion(task, manner);
  const words = goals.map(({ sides }) => [spell(sides.left, budget), spell(sides.right, budget)]);
  let [patience, nextTry] = [10_000, 0];
  for (let isComplete = false; ; ) {
    isComplete ||= !(yield* completion.takeRound());
    if (budget.isTurnOver) yield;
    if (!isComplete && budget.work < nextTry) continue;
    const before = budget.work;
    for (const [i, goal] of goals.entries()) tryRules(goal, words[i], completion.system, patience, task);
    const work = budget.work - before;
    nextTry = budget.work + 8 * work;
    if (work > 4 * patience) patience *= 2;
    else if (isComplete) return;
    yield;
  }
}

function tryRules(goal: Goal, [left, right]: Letters[], system: LoggedRules, patience: number, task: Task): void {
  const { budget } = task;
  const [u, v] = [system.rewrite(left, patience), system.rewrite(right, patience)];
  const isJoined = u.to.length === v.to.length && u.to.every((letter, i) => letter === v.to[i]);
  if (isJoined && (!goal.best || u.length + v.length < goal.bound))
    goal.offer(movesOf(u, budget).concat(undone(movesOf(v, budget))));
  if (!task.isGroup) return;

  // Rules that do not yet join the words may shorten left·right⁻¹ to nothing, if it is turned round now and then.
  const stages: { rewriting: Rewriting; cut: number }[] = [];
  let word: Letters = left.concat(invertLetters(right));
  for (let idle = 0; word.length > 0 && idle < 3; ) {
    const rewriting = system.rewrite(word, patience);
    const cut = ((rewriting.to.length + 2) / 3) | 0;
    idle += rewriting.to.length < word.length ? 0 : 1;
    stages.push({ rewriting, cut });
    word = rewriting.to.slice(cut).concat(rewriting.to.slice(0, cut));
  }
  const length = stages.reduce((sum, { rewriting }) => sum + rewriting.length, 0);
  if (word.length > 0 || (goal.best && length >= goal.bound)) return;
  goal.offer(
    stages.reduceRight<Move[]>(
      (later, { rewriting, cut }) =>
        movesOf(rewriting, budget).concat(behind(syllablesOf(rewriting.to.slice(0, cut)), later, budget)),
      [],
    ),
  );
}
