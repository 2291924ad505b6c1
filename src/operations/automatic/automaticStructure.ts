import type { Automaton } from '../../algebra/automata/automaton.ts';
import { countByLength } from '../../algebra/automata/countWords.ts';
import { growthSeries } from '../../algebra/automata/growthSeries.ts';
import { findAutomaticStructure } from '../../algebra/automatic/findAutomaticStructure.ts';
import { formatReduced, formatSyllable } from '../../algebra/notation/format.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { syllableOf, syllablesOf } from '../../algebra/words/letters.ts';
import { readLetterOrder } from '../input/readLetterOrder.ts';
import { readGroup } from '../input/readPresentation.ts';
import { readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { type Edge, graphData, MAX_GRAPH_EDGES } from '../output/graphData.ts';

const SPHERE_COUNT = 20;

export const automaticStructure = defineOperation('automaticStructure', {
  version: 4,
  read(input, budget) {
    const presentation = readGroup(input.presentation, budget);
    return {
      presentation,
      letters: input.letterOrder ? readLetterOrder(input.letterOrder, presentation, budget) : null,
      words: readWords(input.words, presentation, 'words', budget),
    };
  },
  run({ presentation, letters, words }, budget) {
    const structure = finish(findAutomaticStructure(presentation, letters ?? 'letterOrder', budget));
    const { acceptor, generatingSet, group } = structure;
    const names = presentation.generators;
    const nameOf = (letter: number) => formatSyllable(syllableOf(letter), names);
    const size = structure.size();
    budget.describe(() => ({ message: 'The automatic structure is verified; finding normal forms and the growth' }));
    return {
      letterOrder: generatingSet.letterOrder.map(nameOf),
      stateCount: acceptor.size,
      wordDifferenceCount: finish(structure.wordDifferenceCount()),
      size: typeof size === 'object' ? null : size,
      sphereSizes: countByLength(acceptor, SPHERE_COUNT, budget),
      growth: growthSeries(acceptor, budget) ?? null,
      normalForms: words.map((word) => formatReduced(syllablesOf(finish(structure.normalForm(word))), names)),
      graph:
        acceptor.starts[acceptor.size] <= MAX_GRAPH_EDGES
          ? graphData(acceptor.size, group.letters.map(nameOf), edgesOf(acceptor))
          : null,
    };
  },
});

function* edgesOf({ size, starts, labels, targets }: Automaton): Iterable<Edge> {
  for (let state = 0; state < size; state++)
    for (let edge = starts[state]; edge < starts[state + 1]; edge++) yield [state, labels[edge], targets[edge]];
}
