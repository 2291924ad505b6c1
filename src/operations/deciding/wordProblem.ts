import { studyOf } from '../../algebra/deciding/studyOf.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { readWord } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { proofData } from '../output/proofData.ts';

export const wordProblem = defineOperation('wordProblem', {
  version: 3,
  read(input, budget) {
    const presentation = readPresentation(input.presentation, budget);
    return {
      presentation,
      left: readWord(input.left, presentation, 'left', budget),
      right: readWord(input.right ?? '1', presentation, 'right', budget),
    };
  },
  run({ presentation, left, right }, budget) {
    const [{ equal, proof }] = finish(studyOf(presentation, budget).equalities([[left, right]]));
    return {
      equal,
      proof: proofData(proof, { kind: equal ? 'equal' : 'unequal', presentation, words: [left, right] }),
    };
  },
});
