import type { Budget } from '../../algebra/budget.ts';
import { derive } from '../../algebra/derivations/derive.ts';
import type { DerivationStep } from '../../algebra/derivations/stepsOf.ts';
import { formatReduced } from '../../algebra/notation/format.ts';
import type { Presentation, Relation } from '../../algebra/presentations/presentation.ts';

/** Of GraphQL's Int. */
const MAX_INT = 2 ** 31 - 1;

/** The steps between two words that have been proven equal by this method. */
export function derivationData(presentation: Presentation, pair: Relation, method: string, budget: Budget) {
  budget.prove({ equal: true });
  const { length, steps } = derive(presentation, pair, method, budget);
  return {
    derivation: steps ? written(steps, presentation.generators) : null,
    derivationLength: length <= MAX_INT ? length : null,
  };
}

function* written(steps: Iterable<DerivationStep>, names: readonly string[]) {
  for (const step of steps) {
    yield {
      prefix: formatReduced(step.prefix, names),
      old: formatReduced(step.old, names),
      new: formatReduced(step.new, names),
      suffix: formatReduced(step.suffix, names),
      relation: step.relation + 1,
      word: formatReduced(step.word, names),
    };
  }
}
