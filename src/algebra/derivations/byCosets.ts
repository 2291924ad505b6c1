import { counted } from '../errors.ts';
import { runWithin, type Steps } from '../turns/steps.ts';
import { spell } from '../words/letters.ts';
import { MAX_STEPS } from './chain.ts';
import { backwards } from './factLog.ts';
import { LoggedEnumeration, type Plan } from './loggedEnumeration.ts';
import { MAX_SPELT_GOAL, sizeOf, type Task } from './task.ts';

/** Rows are made along a goal's words at the start, if they are no longer than this. */
const LONGEST_LAID_OUT = 200;

/** Enumerates until the two words of each goal lead to the same place, and tells whether they have. */
export function* byCosets(task: Task, plan: Plan): Steps<boolean> {
  const { goals, budget } = task;
  if ((plan.isFelsch && !task.isGroup) || goals.some(({ sides }) => sizeOf(sides) > MAX_SPELT_GOAL)) return false;
  const table = new LoggedEnumeration(task, plan);
  const words = goals.map(({ sides }) => [spell(sides.left, budget), spell(sides.right, budget)]);
  for (const word of words.flat()) if (word.length <= LONGEST_LAID_OUT) table.trace(1, word, [], true);
  yield* table.settle();
  const open = new Set(goals.keys());
  for (let row = 1, nextTry = 0; open.size > 0 && row <= table.rowCount; row++) {
    budget.describe(() => ({ message: `Looking for a derivation: ${counted(table.rowCount, 'coset')} defined` }));
    yield* table.complete(row);
    if (budget.work < nextTry && row < table.rowCount) continue;
    const before = budget.work;
    for (const i of open) {
      const [there, back]: number[][] = [[], []];
      const [u, v] = [table.trace(1, words[i][0], there, false), table.trace(1, words[i][1], back, false)];
      if (u === 0 || u !== v) continue;
      const reasons = there.concat(backwards(back));
      if (table.log.isUnlabelled(reasons) && open.delete(i)) goals[i].offer(table.log.movesOf(reasons));
    }
    nextTry = budget.work + 8 * (budget.work - before);
  }
  return open.size === 0;
}

/** Over the subgroup of each generator in turn, for ever longer. The tables are smaller, and the proofs longer. */
export function* byCosetsOfGenerators(task: Task): Steps<void> {
  for (let work = 1_000_000, isUnfinished = task.isGroup; isUnfinished; work *= 4) {
    isUnfinished = false;
    for (let h = 0; h < task.generatorCount; h++) {
      for (const isFelsch of [true, false]) {
        const isReached = yield* runWithin(byCosets(task, { isFelsch, h }), work, task.budget);
        if (isReached && task.goals.every(({ bound }) => bound <= MAX_STEPS)) return;
        isUnfinished ||= isReached === undefined;
      }
    }
  }
}
