import { presentExtension } from '../../algebra/constructions/extension.ts';
import { IDENTITY } from '../../algebra/words/word.ts';
import { checkCount } from '../input/checkCount.ts';
import { readGroup } from '../input/readPresentation.ts';
import { readWords } from '../input/readWords.ts';
import { defineOperation } from '../operation.ts';
import { presentationData } from '../output/presentationData.ts';

export const extension = defineOperation('extension', {
  version: 2,
  read(input, budget) {
    const [kernel, quotient] = (['kernel', 'quotient'] as const).map((place) => readGroup(input[place], budget, place));
    checkCount(input.action, 'list', quotient.generators.length, 'quotient generator', 'action');
    const action = input.action.map((images, x) => {
      checkCount(images, 'word', kernel.generators.length, 'kernel generator', `action[${x}]`);
      return readWords(images, kernel, `action[${x}]`, budget);
    });
    if (input.lifts) checkCount(input.lifts, 'word', quotient.relators.length, 'quotient relator', 'lifts');
    return {
      kernel,
      quotient,
      action,
      lifts: input.lifts ? readWords(input.lifts, kernel, 'lifts', budget) : quotient.relators.map(() => IDENTITY),
    };
  },
  run: (data, budget) => presentationData(presentExtension(data, budget), budget),
});
