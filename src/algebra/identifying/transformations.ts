/** Isomorphisms from a given presentation to another, as values. */

import type { Budget } from '../budget.ts';
import type { Transformed } from '../constructions/tietzeMoves.ts';
import { formatWord, presentationText } from '../notation/format.ts';
import type { Presentation } from '../presentations/presentation.ts';
import { type GroupPresentation, generatorsAsWords, type Relation } from '../presentations/presentation.ts';
import { flatten } from '../words/compact.ts';
import { commutator, IDENTITY, substitute, syllable, type Word } from '../words/word.ts';

/** One for each pair of generators. */
export function generatorCommutators({ generators }: Presentation, budget: Budget): Word[] {
  return commutatorEntries(generators.length, 2, budget).map(([g, h]) => commutator(syllable(g), syllable(h)));
}

/** The generators in each left-normed commutator of this weight whose first two increase. */
export function commutatorEntries(rank: number, weight: number, budget: Budget): number[][] {
  budget.request(50 * rank ** weight);
  const all = [...Array(rank).keys()];
  let lists = all.flatMap((g) => all.slice(g + 1).map((h) => [g, h]));
  for (let done = 2; done < weight; done++) lists = lists.flatMap((list) => all.map((g) => [...list, g]));
  return lists;
}

export const mapped = (words: readonly Word[], images: readonly Word[]): Word[] =>
  words.map((word) => substitute(word, (g) => images[g]));

/**
 * The equations in the target which say that a map respects the relators of its source, and undoes the map back. Two
 * maps are inverse isomorphisms just where these hold both ways.
 */
export function conditionsOnMap(relators: readonly Word[], there: readonly Word[], back: readonly Word[]): Relation[] {
  return [
    ...mapped(relators, there).map((word): Relation => [word, IDENTITY]),
    ...mapped(back, there).map((word, g): Relation => [word, syllable(g)]),
  ];
}

export function unchanged<P extends Presentation>(presentation: P): Transformed & { presentation: P } {
  return { presentation, oldInNew: generatorsAsWords(presentation), newInOld: generatorsAsWords(presentation) };
}

export function followedBy<T extends Transformed>(first: Transformed, second: T): T {
  return {
    ...second,
    oldInNew: mapped(first.oldInNew, second.oldInNew),
    newInOld: mapped(second.newInOld, first.newInOld),
  };
}

/** The way back to the given presentation. */
export function reversed(given: Presentation, { oldInNew, newInOld }: Transformed): Transformed {
  return { presentation: given, oldInNew: newInOld, newInOld: oldInNew };
}

/** As plain data, for a result, a claim or the evidence of a proof. */
export function isomorphismText(
  given: Presentation,
  { presentation, oldInNew, newInOld }: Transformed,
  budget: Budget,
) {
  const written = (words: readonly Word[], { generators }: Presentation) =>
    words.map((word) => formatWord(flatten(word, budget), generators));
  return {
    other: presentationText(presentation, budget),
    images: written(oldInNew, presentation),
    inverseImages: written(newInOld, given),
  };
}

/** Another presentation of a group, with the isomorphism from the given one. */
export interface Form extends Transformed {
  readonly presentation: GroupPresentation;
}
