import { cosetTableOf } from '../../algebra/cosets/enumerateCosets.ts';
import { SchreierSystem } from '../../algebra/cosets/schreierSystem.ts';
import { invalidInput } from '../../algebra/errors.ts';
import { formatWord } from '../../algebra/notation/format.ts';
import { freshNames } from '../../algebra/presentations/presentation.ts';
import { presentOnGenerators } from '../../algebra/subgroups/presentOnGenerators.ts';
import { presentSubgroup } from '../../algebra/subgroups/presentSubgroup.ts';
import { flatten } from '../../algebra/words/compact.ts';
import { readGroupAndSubgroup } from '../input/readGroupAndSubgroup.ts';
import { readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { lazyList } from '../output/lazyList.ts';
import { presentationData } from '../output/presentationData.ts';

export const subgroupPresentation = defineOperation('subgroupPresentation', {
  version: 5,
  read(input, budget) {
    const { group, subgroup } = readGroupAndSubgroup(input, budget);
    const form = input.onGivenGenerators ? 'given' : (input.simplify ?? true) ? 'simplified' : 'raw';
    if (form === 'given' && (subgroup.by !== 'words' || subgroup.normalClosureOf.length > 0)) {
      throw invalidInput('onGivenGenerators', 'The subgroup must be given by subgroup.generators alone.');
    }
    return { group, subgroup, form, words: readWords(input.rewrite, group, 'rewrite', budget) };
  },
  run({ group, subgroup, form, words }, budget) {
    const system = new SchreierSystem(cosetTableOf(group, subgroup, budget), budget);
    const { generatorCount, generatorWord, relators, translate } =
      form === 'given' && subgroup.by === 'words'
        ? presentOnGenerators(system, group, subgroup.generators, budget)
        : presentSubgroup(system, group.relators, form === 'raw' ? form : 'shortened', budget);
    const generators = freshNames('h', generatorCount, group.generators);
    return {
      index: system.table.index,
      presentation: presentationData({ structure: 'GROUP', generators, relators }, budget),
      generatorWords: lazyList(generatorCount, (g) => formatWord(flatten(generatorWord(g), budget), group.generators)),
      rewritten: words.map((word) => {
        const rewritten = system.rewrite(word);
        return rewritten && formatWord(translate([rewritten])[0], generators);
      }),
    };
  },
});
