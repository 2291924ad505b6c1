import { generatorsAsWords } from '../../algebra/presentations/presentation.ts';
import { simplifyPresentation } from '../../algebra/tietze/simplifyPresentation.ts';
import { syllable } from '../../algebra/words/word.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { tietzeData } from '../output/tietzeData.ts';

export const simplify = defineOperation('simplify', {
  version: 3,
  read: (input, budget) => readPresentation(input.presentation, budget),
  run(given, budget) {
    const { presentation, kept, translate } = simplifyPresentation(given, budget);
    const oldInNew = translate(generatorsAsWords(given));
    return tietzeData(given, { presentation, oldInNew, newInOld: kept.map((g) => syllable(g)) }, budget);
  },
});
