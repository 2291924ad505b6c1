import type { Steps } from '../turns/steps.ts';
import { invertLetters, isSameLetters, type Letters, spell, syllablesOf } from '../words/letters.ts';
import { lengthOf } from '../words/reduce.ts';
import { isSameWord } from '../words/root.ts';
import { syllable } from '../words/word.ts';
import { Calculus, rightOf } from './calculus.ts';
import { behind, claimOf, type Move, move, undone } from './claim.ts';
import { LoggedCompletion, type Manner } from './loggedCompletion.ts';
import { type LoggedRules, movesOf, type Rewriting } from './loggedRules.ts';
import { type Goal, MAX_SPELT_GOAL, sizeOf, type Task } from './task.ts';

/** Completes the presentation, and now and then tries the rules on the goals, until they have reached each. */
export function* byRewriting(task: Task, manner: Manner): Steps<void> {
  const { budget, goals } = task;
  const completion = new LoggedCompletion(task, manner);
  let [patience, nextTry] = [10_000, 0];
  for (let isComplete = false, open = goals; open.length > 0; ) {
    isComplete ||= !(yield* completion.takeRound());
    if (budget.isTurnOver) yield;
    if (!isComplete && budget.work < nextTry) continue;
    const before = budget.work;
    open = open.filter((goal) => {
      const attempt = sizeOf(goal.sides) <= MAX_SPELT_GOAL ? tryRules : trySquaring;
      return !attempt(goal, completion.system, patience, task);
    });
    const work = budget.work - before;
    nextTry = budget.work + 8 * work;
    if (work > 4 * patience) patience *= 2;
    else if (isComplete) return;
    yield;
  }
}

function tryRules(goal: Goal, system: LoggedRules, patience: number, task: Task): boolean {
  const { budget } = task;
  const [left, right] = [spell(goal.sides.left, budget), spell(goal.sides.right, budget)];
  const [u, v] = [system.rewrite(left, patience), system.rewrite(right, patience)];
  const isJoined = isSameLetters(u.to, v.to);
  if (isJoined && (!goal.best || u.length + v.length < goal.bound))
    goal.offer(movesOf(u, budget).concat(undone(movesOf(v, budget))));
  if (!task.isGroup) return isJoined;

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
  if (word.length > 0) return isJoined;
  if (goal.best && length >= goal.bound) return true;
  goal.offer(
    stages.reduceRight<Move[]>(
      (later, { rewriting, cut }) =>
        movesOf(rewriting, budget).concat(behind(syllablesOf(rewriting.to.slice(0, cut)), later, budget)),
      [],
    ),
  );
  return true;
}

/** Powers are taken by squaring, which is of use where the rules keep them short. */
function trySquaring(goal: Goal, system: LoggedRules, patience: number, { budget }: Task): boolean {
  const calculus = new Calculus((word) => {
    if (lengthOf(word) > patience / 10) return claimOf(word, word, []);
    const rewriting = system.rewrite(spell(word, budget), patience);
    return claimOf(word, syllablesOf(rewriting.to), movesOf(rewriting, budget));
  }, budget);
  const [u, v] = [goal.sides.left, goal.sides.right].map((word) =>
    budget.attempt(1000 * patience, () => calculus.evaluate(word, (generator) => calculus.same([syllable(generator)]))),
  );
  if (!u || !v || !isSameWord(rightOf(u), rightOf(v))) return false;
  goal.offer([move(u), move(v, [], true)]);
  return true;
}
