import type { Budget } from '../budget.ts';
import type { Presentation } from '../presentations/presentation.ts';
import type { Word } from '../words/word.ts';
import { simplify } from './simplify.ts';
import { simplifyMonoid } from './simplifyMonoid.ts';

/** A presentation of the same kind on some of the old generators, which keep their names. */
export function simplifyPresentation<P extends Presentation>(
  given: P,
  budget: Budget,
): { presentation: P; kept: readonly number[]; translate(words: readonly Word[]): Word[] } {
  const count = given.generators.length;
  const found =
    given.structure === 'GROUP'
      ? simplify(count, given.relators, budget)
      : simplifyMonoid(count, given.relations, budget);
  const { kept, translate } = found;
  const relations = 'relators' in found ? { relators: found.relators } : { relations: found.relations };
  return {
    presentation: { ...given, generators: kept.map((g) => given.generators[g]), ...relations },
    kept,
    translate,
  };
}
