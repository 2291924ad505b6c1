import { faithfulActionOf } from '../../algebra/deciding/facts/faithfulActionOf.ts';
import { finiteOrderOf } from '../../algebra/deciding/finiteOrderOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { formatPermutation } from '../../algebra/notation/format.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';

export const permutationRepresentation = defineOperation('permutationRepresentation', {
  version: 4,
  read: (input, budget) => readGroup(input.presentation, budget),
  run(group, budget) {
    const study = studyOfInput(group, budget);
    const order = finish(finiteOrderOf(study));
    const permutations = finish(study.know(faithfulActionOf));
    return { degree: permutations[0]?.length ?? 1, permutations: permutations.map(formatPermutation), order };
  },
});
