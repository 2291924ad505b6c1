import type { Integer } from '../../integers/integer.ts';
import type { Steps } from '../../turns/steps.ts';
import { IDENTITY } from '../../words/word.ts';
import type { Comparison, GroupStudy } from '../comparison.ts';

/** Compares two groups of one finite order, whose abelianisations are the same. Undefined where it cannot. */
export function* compareFinite(one: GroupStudy, other: GroupStudy, order: Integer): Steps<Comparison | undefined> {
  if (one.budget.isTurnOver) yield;
  if (order !== 1) return undefined;
  const [images, inverseImages] = [one, other].map(({ presentation }) => presentation.generators.map(() => IDENTITY));
  return { maps: { images, inverseImages }, proof: { method: 'order', summary: 'Both are trivial.', evidence: {} } };
}
