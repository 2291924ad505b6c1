import { finiteGroupOf } from '../../deciding/facts/finiteGroupOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { directFactors } from '../../presentations/directFactors.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { evaluateIn } from '../../words/evaluateIn.ts';
import type { Word } from '../../words/word.ts';
import type { Maps } from '../comparison.ts';
import type { Concrete } from './ambient/ambient.ts';
import { divide } from './ambient/elements.ts';
import { listedAmbient, MAX_NAMED_BY_LISTING } from './ambient/listedAmbient.ts';
import { structuredAmbient } from './ambient/structuredAmbient.ts';
import { listedGroupOf } from './listedGroupOf.ts';

/** A direct factor that some of the presentation's generators generate, as a group in which to compute. */
export interface Block extends Concrete {
  /** The numbers of those generators. */
  readonly places: readonly number[];
}

/** A finite group as one block; or as several, where it is large and its presentation is that of a direct product. */
export function* blocksOf(study: GroupStudy): Steps<Block[]> {
  const { presentation, budget } = study;
  const isSmall = ((yield* study.order()).order ?? 0) <= MAX_NAMED_BY_LISTING;
  const factors = isSmall ? [] : yield* unpaused(() => directFactors(presentation, budget), budget);
  if (factors.length < 2) return [{ ...(yield* concreteOf(study)), places: [...presentation.generators.keys()] }];
  const blocks: Block[] = [];
  for (const { places, presentation: factor } of factors)
    blocks.push({ ...(yield* concreteOf(study.of(factor))), places });
  return blocks;
}

function* concreteOf(study: GroupStudy): Steps<Concrete> {
  const isSmall = ((yield* study.order()).order ?? 0) <= MAX_NAMED_BY_LISTING;
  const group = isSmall ? null : yield* study.know(finiteGroupOf);
  return group ? structuredAmbient(group) : listedAmbient(yield* study.know(listedGroupOf), study.budget);
}

/**
 * Throws unless the images satisfy the relators, and the inverse images lead back to the generators of the blocks. Then
 * the group with those relators maps onto theirs, and if it has the same order the maps are inverse isomorphisms.
 */
export function confirmMaps(
  relators: readonly Word[],
  { images, inverseImages }: Maps,
  blocks: readonly Block[],
): void {
  for (const { ambient, generators, places } of blocks) {
    const projections = inverseImages.map((_, g) => generators[places.indexOf(g)] ?? ambient.identity);
    const values = images.map((word) => evaluateIn(ambient, word, projections));
    const isValue = (word: Word, x: unknown) =>
      ambient.isIdentity(divide(ambient, evaluateIn(ambient, word, values), x));
    const holds =
      relators.every((word) => isValue(word, ambient.identity)) &&
      inverseImages.every((word, g) => isValue(word, projections[g]));
    if (!holds) throw new Error('An isomorphism between finite groups has failed its check.');
  }
}
