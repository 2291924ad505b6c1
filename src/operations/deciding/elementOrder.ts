import { studyOf } from '../../algebra/deciding/studyOf.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readGroup } from '../input/readPresentation.ts';
import { readWord } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { proofData } from '../output/proofData.ts';

export const elementOrder = defineOperation('elementOrder', {
  version: 4,
  read(input, budget) {
    const group = readGroup(input.presentation, budget);
    return { group, word: readWord(input.word, group, 'word', budget) };
  },
  run({ group, word }, budget) {
    const { order, proof } = finish(studyOf(group, budget).elementOrder(word));
    const claim = {
      kind: 'elementOrder',
      presentation: group,
      words: [word],
      order: order?.toString() ?? null,
    } as const;
    return { finite: order !== null, order, proof: proofData(proof, claim) };
  },
});
