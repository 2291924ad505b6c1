import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { proofData } from '../output/proofData.ts';

export const order = defineOperation('order', {
  version: 5,
  read: (input, budget) => readPresentation(input.presentation, budget),
  run(presentation, budget, _, portion) {
    const { order: size, proof } = finish(studyOfInput(presentation, budget, portion).order());
    const claim = { kind: 'order', presentation, order: size?.toString() ?? null } as const;
    return { finite: size !== null, order: size, proof: proofData(proof, claim) };
  },
});
