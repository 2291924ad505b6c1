import { invalidInput } from '../../algebra/errors.ts';
import { formatWord } from '../../algebra/notation/format.ts';
import { freshNames } from '../../algebra/presentations/presentation.ts';
import { listElements } from '../../algebra/semigroups/finiteMonoid.ts';
import { basicRelations, idempotentsOf, maximalSubgroupOfIg } from '../../algebra/semigroups/idempotentGenerated.ts';
import { simplify } from '../../algebra/tietze/simplify.ts';
import { positiveWord } from '../../algebra/words/letters.ts';
import { readElement } from '../input/readElement.ts';
import { defineOperation } from '../operation.ts';
import { presentationData } from '../output/presentationData.ts';

export const idempotentGenerated = defineOperation('idempotentGenerated', {
  version: 4,
  read: readElement,
  run({ presentation, element }, budget) {
    const monoid = listElements(presentation, budget);
    const show = (e: number) => formatWord(positiveWord(monoid.graph.pathTo(e)), presentation.generators);
    const at = monoid.elementOf(element);
    if (!monoid.isIdempotent(at)) {
      throw invalidInput(
        'element',
        `It must be an idempotent, but it is ${show(at)} and its square is ${show(monoid.multiply(at, at))}.`,
      );
    }
    const idempotents = idempotentsOf(monoid);
    const { generatorCount, relators } = maximalSubgroupOfIg(monoid, idempotents, at, budget);
    const group = simplify(generatorCount, relators, budget);
    const generators = freshNames('e', idempotents.length, presentation.generators);
    return {
      semigroup: presentationData(
        { structure: 'SEMIGROUP', generators, relations: basicRelations(monoid, idempotents) },
        budget,
      ),
      idempotentWords: idempotents.map(show),
      maximalSubgroup: presentationData(
        { structure: 'GROUP', generators: freshNames('f', group.kept.length, []), relators: group.relators },
        budget,
      ),
    };
  },
});
