import { studyOf } from '../../algebra/deciding/studyOf.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { readWord } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { derivationData } from '../output/derivationData.ts';
import { proofData } from '../output/proofData.ts';

export const wordProblem = defineOperation('wordProblem', {
  version: 5,
  read(input, budget) {
    const presentation = readPresentation(input.presentation, budget);
    return {
      presentation,
      left: readWord(input.left, presentation, 'left', budget),
      right: readWord(input.right ?? '1', presentation, 'right', budget),
      withDerivation: input.withDerivation ?? false,
    };
  },
  run({ presentation, left, right, withDerivation }, budget) {
    const [{ equal, proof }] = finish(studyOf(presentation, budget).equalities([[left, right]]));
    return {
      equal,
      proof: proofData(proof, { kind: equal ? 'equal' : 'unequal', presentation, words: [left, right] }),
      ...(equal && withDerivation && derivationData(presentation, [left, right], proof.method, budget)),
    };
  },
});
