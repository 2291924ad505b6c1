import type { Budget } from '../budget.ts';
import { finish } from '../turns/steps.ts';
import { invertLetters, type Letters, spell } from '../words/letters.ts';
import { lengthOf, type ReducedWord } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';
import { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';

/** A few milliseconds. */
const MAX_WORK = 300_000;

/**
 * Whether a moment's work proves that a subgroup has at most `most` elements. Its products are traced in a table of
 * the whole group that holds nothing else, until they are closed under its generators.
 */
export function hasOrderAtMost(
  most: number,
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): boolean {
  const close = () => {
    const enumeration = new ToddCoxeter(new ScanPlan(generatorCount, relators, [], budget), 'FELSCH', budget);
    const generators = subgroup.map((word) => spell(word, budget));
    const elements: Letters[] = [[]];
    for (const element of elements) {
      for (const generator of generators) {
        const next = element.concat(generator);
        finish(enumeration.isKnownMember(next));
        const isKnown = (other: Letters) => finish(enumeration.isKnownMember(next.concat(invertLetters(other))));
        if (!elements.some(isKnown) && elements.push(next) > most) return false;
      }
    }
    return true;
  };
  return subgroup.every((word) => lengthOf(word) < MAX_WORK) && budget.attempt(MAX_WORK, close) === true;
}
