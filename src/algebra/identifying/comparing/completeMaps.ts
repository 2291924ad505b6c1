import type { Steps } from '../../turns/steps.ts';
import { inverse, product, syllable, type Word } from '../../words/word.ts';
import type { GroupStudy, Maps } from '../comparison.ts';
import { lettersOf, mapped } from '../transformations.ts';
import { allTrivial } from './allTrivial.ts';

/** Finds the inverse of a map on the generators, or undefined where that is no isomorphism. It may not end. */
export function* completeMaps(
  source: GroupStudy,
  target: GroupStudy,
  images: readonly Word[],
): Steps<Maps | undefined> {
  if (!(yield* allTrivial(target, mapped(source.presentation.relators, images)))) return undefined;
  const inverseImages: Word[] = [];
  for (const [g, word] of lettersOf(target.presentation).entries()) {
    const witness = asOneOf(images, g) ?? (yield* target.membership({ generators: images, word })).witness;
    if (!witness) return undefined;
    inverseImages.push(witness);
  }
  // The witnesses show the other composite to be the identity.
  const roundTrips = mapped(images, inverseImages).map((word, g) => product([word, inverse(syllable(g))]));
  const isInverse = yield* allTrivial(source, [...mapped(target.presentation.relators, inverseImages), ...roundTrips]);
  return isInverse ? { images, inverseImages } : undefined;
}

function asOneOf(images: readonly Word[], generator: number): Word | undefined {
  for (const [i, word] of images.entries())
    if (word.kind === 'syllable' && word.generator === generator && (word.exponent === 1 || word.exponent === -1))
      return syllable(i, word.exponent);
  return undefined;
}
