import type { Budget } from '../budget.ts';
import type { CosetTable } from '../cosets/cosetTable.ts';
import { reducedPresentation } from '../cosets/reducedPresentation.ts';
import { SchreierSystem } from '../cosets/schreierSystem.ts';
import { freshNames, type GroupPresentation } from '../presentations/presentation.ts';
import { simplify } from '../tietze/simplify.ts';
import type { Word } from '../words/word.ts';

/**
 * A subgroup's presentation by Reidemeister-Schreier and Tietze moves, with the stages that a check replays. The moves
 * eliminate no further generator where the plainly redundant ones leave at most `maxKept`.
 */
export function rewriteAndSimplify(
  table: CosetTable,
  relators: readonly Word[],
  maxKept: number,
  isLogged: boolean,
  budget: Budget,
) {
  const system = new SchreierSystem(table, budget);
  const reduced = reducedPresentation(system, relators, budget);
  const count = reduced.kept.length;
  const simplified = simplify(count, [...reduced.relators], budget, () => count <= maxKept, isLogged);
  const generators = freshNames('h', simplified.kept.length, []);
  const presentation: GroupPresentation = { structure: 'GROUP', generators, relators: simplified.relators };
  return { system, reduced, simplified, presentation };
}
