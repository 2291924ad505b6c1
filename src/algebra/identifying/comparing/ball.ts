import type { Budget } from '../../budget.ts';
import type { Completion } from '../../rewriting/completion.ts';
import type { Steps } from '../../turns/steps.ts';
import type { Letters } from '../../words/letters.ts';

/**
 * The first words in shortlex that the rules so far leave as they are, from the empty one on. They stand for the short
 * elements, though two may still be equal. The rules must be on `pairedLetters`, where a letter is its own rank.
 */
export function* ballOf(completion: Completion, size: number, budget: Budget): Steps<Letters[]> {
  const ball: Letters[] = [[]];
  for (const word of ball) {
    for (const letter of completion.letterOrder) {
      if (ball.length >= size) return ball;
      const longer = [...word, letter];
      budget.spend(20 * longer.length + 50);
      if (completion.search.system.rewrite(longer).join() === longer.join()) ball.push(longer);
    }
    if (budget.isTurnOver) yield;
  }
  return ball;
}
