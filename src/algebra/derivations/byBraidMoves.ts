/**
 * Coxeter groups by Tits's solution of their word problem. A reduced word w is longer than w·s exactly when braid moves
 * can make it end in s, and if it can end in t too, then it can end in the longest word in s and t.
 */
import { coxeterMatrix } from '../combinatorial/coxeterMatrix.ts';
import { isGroup } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { invertLetters, spell, syllablesOf } from '../words/letters.ts';
import { type Move, move, type SpeltClaim } from './claim.ts';
import { alternating, smallLemmas } from './smallLemmas.ts';
import { MAX_SPELT_GOAL, sizeOf, type Task } from './task.ts';

/** The recursion is as deep as the reduced word is long. */
const LONGEST_REDUCED = 3000;

export function* byBraidMoves(task: Task): Steps<void> {
  const { presentation, generatorCount, budget } = task;
  if (!isGroup(presentation)) return;
  const matrix = yield* unpaused(() => coxeterMatrix(generatorCount, presentation.relators, budget), budget);
  if (!matrix) return;
  const lemmaOf = smallLemmas(task);
  let word: number[] = [];
  const made: { rule: SpeltClaim; at: number }[] = [];

  /** Tries to make the first letters of the word end in s. */
  const bring = (s: number, end: number): boolean => {
    const t = word[end - 1];
    budget.spend(20);
    if (t === s || end === 0) return t === s;
    const m = Number(matrix[s >> 1].get(t >> 1) ?? 2);
    if (m === 0 || m > end) return false;
    for (let k = 1; k < m; k++) if (!bring(k % 2 ? s : t, end - k)) return false;
    const rule = lemmaOf(word.slice(end - m, end), alternating(s, t, m).reverse());
    if (!rule) return false;
    word.splice(end - m, m, ...rule.right);
    made.push({ rule, at: end - m });
    return true;
  };

  for (const goal of task.goals.filter(({ sides }) => sizeOf(sides) <= MAX_SPELT_GOAL)) {
    const moves: Move[] = [];
    const use = (rule: SpeltClaim | undefined, at: number) => {
      budget.spend(20 + 4 * at);
      return rule && moves.push(move(rule, syllablesOf(word.slice(0, at))));
    };
    word = [];
    for (const letter of spell(goal.sides.left, budget).concat(invertLetters(spell(goal.sides.right, budget)))) {
      const s = letter & ~1;
      const before = word.slice();
      made.length = 0;
      const isShorter = bring(s, word.length);
      word = before;
      for (const { rule, at } of isShorter ? made : []) {
        use(rule, at);
        word.splice(at, rule.left.length, ...rule.right);
      }
      // A generator cancels an inverse freely, and stands as itself.
      if (isShorter === (letter === s) && !use(lemmaOf([letter], [letter ^ 1]), word.length)) return;
      if (isShorter) word.pop();
      else if (word.push(s) > LONGEST_REDUCED) return;
      budget.spend(word.length);
      if (budget.isTurnOver) yield;
    }
    if (word.length === 0) goal.offer(moves);
  }
}
