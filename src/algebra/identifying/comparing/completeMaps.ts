import { fold } from '../../free/folding.ts';
import { generatorsAsWords } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { reduce } from '../../words/reduce.ts';
import { inverse, product, syllable, type Word } from '../../words/word.ts';
import type { GroupStudy, Maps } from '../comparison.ts';
import { mapped } from '../transformations.ts';
import { allTrivial } from './allTrivial.ts';

/** Finds the inverse of a map on the generators, or undefined where that is no isomorphism. It may not end. */
export function* completeMaps(
  source: GroupStudy,
  target: GroupStudy,
  images: readonly Word[],
): Steps<Maps | undefined> {
  if (!(yield* allTrivial(target, mapped(source.presentation.relators, images)))) return undefined;
  const inverseImages: Word[] = [];
  const { budget } = target;
  // Most often the images are a basis of the free group.
  const folded = yield* unpaused(
    () =>
      fold(
        images.map((word) => reduce(word, budget)),
        budget,
      ),
    budget,
  );
  for (const word of generatorsAsWords(target.presentation)) {
    const freely = yield* unpaused(() => folded.express(reduce(word, budget)), budget);
    const witness = freely ? product(freely) : (yield* target.membership({ generators: images, word })).witness;
    if (!witness) return undefined;
    inverseImages.push(witness);
  }
  // The witnesses show the other composite to be the identity.
  const roundTrips = mapped(images, inverseImages).map((word, g) => product([word, inverse(syllable(g))]));
  const isInverse = yield* allTrivial(source, [...mapped(target.presentation.relators, inverseImages), ...roundTrips]);
  return isInverse ? { images, inverseImages } : undefined;
}
