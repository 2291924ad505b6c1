import { alphabetOf } from '../../algebra/notation/alphabet.ts';
import { parseRelations } from '../../algebra/notation/parseRelations.ts';
import { congruence as classesOf } from '../../algebra/semigroups/congruence.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { leastWords } from '../output/leastWords.ts';

export const congruence = defineOperation('congruence', {
  version: 1,
  read(input, budget) {
    const presentation = readPresentation(input.presentation, budget);
    const alphabet = alphabetOf(presentation.structure, presentation.generators);
    return {
      presentation,
      side: input.side,
      pairs: input.pairs.flatMap((text, i) => parseRelations(text, alphabet, `pairs[${i}]`, budget)),
      words: readWords(input.words, presentation, 'words', budget),
    };
  },
  run({ presentation, side, pairs, words }, budget) {
    const classes = classesOf(presentation, side, pairs, budget);
    return {
      classCount: classes.size - classes.first,
      representatives: leastWords(classes, presentation.generators),
      classOf: words.map((word) => classes.classOf(word) + 1 - classes.first),
    };
  },
});
