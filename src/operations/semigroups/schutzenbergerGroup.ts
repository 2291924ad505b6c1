import { schutzenbergerGroup as presentGroup } from '../../algebra/semigroups/schutzenbergerGroup.ts';
import { positiveWord } from '../../algebra/words/letters.ts';
import { readElement } from '../input/readElement.ts';
import { defineOperation } from '../operation.ts';
import { subgroupData } from '../output/subgroupData.ts';

export const schutzenbergerGroup = defineOperation('schutzenbergerGroup', {
  version: 4,
  read: readElement,
  run({ presentation, element }, budget) {
    const group = presentGroup(presentation, element, budget);
    return subgroupData(
      { ...group, generatorWords: group.generatorWords.map(positiveWord) },
      presentation.generators,
      budget,
    );
  },
});
