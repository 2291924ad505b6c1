import { invalidInput } from '../../algebra/errors.ts';
import { monoidSubgroup as presentSubgroup } from '../../algebra/semigroups/monoidSubgroup.ts';
import { readMonoid } from '../input/readPresentation.ts';
import { readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { subgroupData } from '../output/subgroupData.ts';

export const monoidSubgroup = defineOperation('monoidSubgroup', {
  version: 4,
  read(input, budget) {
    const presentation = readMonoid(input.presentation, budget);
    if (input.generators.length === 0)
      throw invalidInput('generators', 'Give at least one word; for a trivial group, its idempotent.');
    return { presentation, words: readWords(input.generators, presentation, 'generators', budget) };
  },
  run: ({ presentation, words }, budget) =>
    subgroupData(presentSubgroup(presentation, words, budget), presentation.generators, budget),
});
