import type { Budget } from '../budget.ts';
import type { CosetTable } from '../cosets/cosetTable.ts';
import { reducedPresentation } from '../cosets/reducedPresentation.ts';
import { SchreierSystem } from '../cosets/schreierSystem.ts';
import { multiply } from '../integers/integer.ts';
import { presentationText } from '../notation/format.ts';
import { freshNames, type GroupPresentation } from '../presentations/presentation.ts';
import { simplify } from '../tietze/simplify.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import type { Word } from '../words/word.ts';
import type { Order } from './answers.ts';
import type { FoundSubgroup } from './facts/homologyOf.ts';
import type { Study } from './study.ts';

/** Schreier generators have short relators, like Coxeter's for a symmetric group. The subgroup's study tries fewer ones too. */
export const MAX_KEPT_GENERATORS = 50;

/** The index of a subgroup times its order, which all the methods find from its presentation. */
export function* orderThrough(study: Study, subgroup: FoundSubgroup, known?: GroupPresentation): Steps<Order> {
  const { index, description } = subgroup;
  const presentation = known ?? (yield* presentationOfSubgroup(subgroup, study.budget, MAX_KEPT_GENERATORS));
  const { order, proof } = yield* study.ofPart(presentation, index).order();
  const size = order === null ? 'is infinite' : `has order ${order}`;
  return {
    order: order === null ? null : multiply(index, order),
    proof: {
      method: 'chain of subgroups',
      summary: `${description} has index ${index}, and as presented by Reidemeister-Schreier it ${size}. ${proof.summary}`,
      evidence: {
        index,
        ...subgroup.evidence(),
        subgroupPresentation: yield* unpaused(() => presentationText(presentation, study.budget), study.budget),
        subgroupOrder: order === null ? null : String(order),
        subgroupProof: proof,
      },
    },
  };
}

/** After Tietze moves, which eliminate no further generator where the plainly redundant ones leave at most `maxKept`. */
export function presentationOfSubgroup(
  { table, relators }: FoundSubgroup,
  budget: Budget,
  maxKept = 0,
): Steps<GroupPresentation> {
  return unpaused(() => rewriteAndSimplify(table, relators, maxKept, false, budget).presentation, budget);
}

/** The same with its stages, which a check replays. */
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
