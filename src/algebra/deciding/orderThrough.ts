import type { Budget } from '../budget.ts';
import { multiply } from '../integers/integer.ts';
import { presentationText } from '../notation/format.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import type { Order } from './answers.ts';
import type { FoundSubgroup } from './facts/homologyOf.ts';
import { rewriteAndSimplify } from './rewriteAndSimplify.ts';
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

/** `maxKept` is as for `rewriteAndSimplify`. */
export function presentationOfSubgroup(
  { table, relators }: FoundSubgroup,
  budget: Budget,
  maxKept = 0,
): Steps<GroupPresentation> {
  return unpaused(() => rewriteAndSimplify(table, relators, maxKept, false, budget).presentation, budget);
}
