import type { GroupStudy } from '../../deciding/study.ts';
import { fold } from '../../free/folding.ts';
import { generatorsAsWords, relatorOf } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { reduce } from '../../words/reduce.ts';
import { product, type Word } from '../../words/word.ts';
import type { Maps } from '../comparison.ts';
import { conditionsOnMap, mapped } from '../transformations.ts';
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
  return (yield* isRetraction(target, source, inverseImages, images)) ? { images, inverseImages } : undefined;
}

/** The maps, once they are proven to be inverse isomorphisms. It may not end. */
export function* verifyMaps(source: GroupStudy, target: GroupStudy, maps: Maps): Steps<Maps | undefined> {
  const { images, inverseImages } = maps;
  const areInverse =
    (yield* isRetraction(source, target, images, inverseImages)) &&
    (yield* isRetraction(target, source, inverseImages, images));
  return areInverse ? maps : undefined;
}

/** Whether `there` is a homomorphism that undoes `back` on the generators. */
function isRetraction(
  from: GroupStudy,
  into: GroupStudy,
  there: readonly Word[],
  back: readonly Word[],
): Steps<boolean> {
  return allTrivial(into, conditionsOnMap(from.presentation.relators, there, back).map(relatorOf));
}
