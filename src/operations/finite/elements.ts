import { finiteOrderOf } from '../../algebra/deciding/finiteOrderOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { elementsOf } from '../../algebra/semigroups/elementsOf.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readPresentation } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { lazyList } from '../output/lazyList.ts';
import { leastWords } from '../output/leastWords.ts';

const MAX_TABULATED = 2000;

export const elements = defineOperation('elements', {
  version: 2,
  read: (input, budget) => readPresentation(input.presentation, budget),
  run(presentation, budget) {
    const study = studyOfInput(presentation, budget);
    finish(finiteOrderOf(study));
    const listed = finish(elementsOf(study));
    const { size, first } = listed;
    const count = size - first;
    const row = (i: number) =>
      Array.from(listed.productsOf(first + i).subarray(first), (product) => product + 1 - first);
    return {
      count,
      words: leastWords(listed, presentation.generators),
      table: count > MAX_TABULATED ? null : lazyList(count, row),
    };
  },
});
