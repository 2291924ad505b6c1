import { studyOf } from '../../algebra/deciding/studyOf.ts';
import { RelatorError } from '../../algebra/errors.ts';
import { compareGroups } from '../../algebra/identifying/compareGroups.ts';
import { formatWord } from '../../algebra/notation/format.ts';
import type { GroupPresentation } from '../../algebra/presentations/presentation.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { flatten } from '../../algebra/words/compact.ts';
import type { Word } from '../../algebra/words/word.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';

export const isomorphism = defineOperation('isomorphism', {
  version: 1,
  read: (input, budget) => ({
    one: readGroup(input.presentation, budget),
    other: readGroup(input.other, budget, 'other'),
  }),
  run({ one, other }, budget) {
    const found = finish(compareGroups(studyOf(one, budget), studyOf(other, budget)));
    if (!found) throw new RelatorError('LIMIT_REACHED', 'Every method has given up.');
    const { maps, proof } = found;
    const written = (words: readonly Word[] | undefined, { generators }: GroupPresentation) =>
      words?.map((word) => formatWord(flatten(word, budget), generators)) ?? null;
    return {
      isomorphic: maps !== undefined,
      images: written(maps?.images, other),
      inverseImages: written(maps?.inverseImages, one),
      proof,
    };
  },
});
