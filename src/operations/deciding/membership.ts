import { studyOf } from '../../algebra/deciding/studyOf.ts';
import { formatWord } from '../../algebra/notation/format.ts';
import { freshNames } from '../../algebra/presentations/presentation.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { compact } from '../../algebra/words/compact.ts';
import { readGroup } from '../input/readPresentation.ts';
import { readWord, readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { proofData } from '../output/proofData.ts';

export const membership = defineOperation('membership', {
  version: 4,
  read(input, budget) {
    const group = readGroup(input.presentation, budget);
    const generators = readWords(input.generators, group, 'generators', budget);
    return { group, generators, word: readWord(input.word, group, 'word', budget) };
  },
  run({ group, generators, word }, budget) {
    const { witness, proof } = finish(studyOf(group, budget).membership({ generators, word }));
    const names = freshNames('w', generators.length, []);
    const shown = witness ? formatWord(compact(witness, budget), names) : null;
    const about = { presentation: group, words: [word, ...generators] };
    return {
      isMember: shown !== null,
      witness: shown,
      proof: proofData(
        proof,
        shown === null ? { kind: 'outside', ...about } : { kind: 'member', witness: shown, ...about },
      ),
    };
  },
});
