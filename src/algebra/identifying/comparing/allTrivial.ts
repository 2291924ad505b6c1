import type { Budget } from '../../budget.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { mod } from '../../integers/integer.ts';
import { hasRoot } from '../../presentations/reduceByOrders.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { invert, type ReducedWord } from '../../words/reduce.ts';
import { extractRoot, joinEnds, keyOfCycle } from '../../words/root.ts';
import { IDENTITY, type Word } from '../../words/word.ts';

/** Whether all these words are trivial in the group. It may not end. */
export function* allTrivial(study: GroupStudy, words: readonly Word[]): Steps<boolean> {
  const open = yield* unpaused(() => words.filter((word) => !study.keep(relatorTestOf)(word)), study.budget);
  return (yield* study.findUnequal(open.map((word) => [word, IDENTITY]))) === undefined;
}

/** Tells whether a word is freely trivial, or conjugate to a power of a relator. Exponents cost nothing. */
export function relatorTestOf({ presentation, budget }: GroupStudy): (word: Word) => boolean {
  const exponents = new Map(
    presentation.relators
      .filter(hasRoot)
      .map((relator) => extractRoot(relator, budget))
      .map(({ root, exponent }) => [keyOf(root, budget), exponent]),
  );
  return (word) => {
    if (!hasRoot(word)) return false;
    const { root, exponent } = extractRoot(word, budget);
    const order = exponents.get(keyOf(root, budget));
    return root.length === 0 || (order !== undefined && mod(exponent, order) === 0);
  };
}

/** The same for two cyclically reduced words just where they are conjugate, up to inversion. */
function keyOf(root: ReducedWord, budget: Budget): string {
  budget.spend(100 * root.length);
  return [root, invert(root)].map((word) => keyOfCycle(joinEnds(word))).sort()[0];
}
