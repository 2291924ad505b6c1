import { type AbelianGroup, describeAbelianGroup, orderOf } from '../../abelian/abelianGroup.ts';
import type { Budget } from '../../budget.ts';
import { actionOf, CosetTable } from '../../cosets/cosetTable.ts';
import { type Integer, multiply } from '../../integers/integer.ts';
import { abelianAction } from '../../nilpotent/abelianAction.ts';
import { nextNilpotentQuotient, trivialQuotient } from '../../nilpotent/nilpotentQuotient.ts';
import { type GroupPresentation, isGroup, totalLengthOf } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { abelianizationOf } from '../facts/abelianizationOf.ts';
import { type FoundSubgroup, homologyOf } from '../facts/homologyOf.ts';
import { orderThrough, presentationOfSubgroup } from '../orderThrough.ts';
import type { Method } from '../study.ts';

/** The most letters that rewriting a presentation for one term may read. */
const MAX_REWRITTEN_LETTERS = 5_000_000;

/** Goes down the derived series until a term has an infinite abelianisation. Where it can go no further, it studies the last. */
export const derivedSeries: Method<GroupPresentation> = {
  name: 'the derived series',
  appliesTo: isGroup,
  // The way down is short, and the study of the last term may never end.
  promise: (study) => (study.keep(progressOf).isAtLastTerm ? 0.25 : 1),

  *order(study) {
    const { budget } = study;
    let factors: readonly AbelianGroup[] = [yield* study.know(abelianizationOf)];
    let index: Integer = 1;
    let term = study.presentation;
    let subgroup: FoundSubgroup | undefined;
    for (;;) {
      const order = orderOf(factors[factors.length - 1]);
      const letters = Number(order) * totalLengthOf(term);
      if (order === null || order === 1 || letters > MAX_REWRITTEN_LETTERS) break;
      index = multiply(index, order);
      const reached = `The derived series reaches index ${index}`;
      budget.describe(() => ({ message: reached }));

      const table = yield* tableOfDerived(term, budget);
      if (!table) break;
      const evidence = { derivedFactors: factors.map(describeAbelianGroup), index: String(index) };
      const description = `Term ${factors.length} of the derived series`;
      subgroup = { table, relators: term.relators, index, description, evidence: () => evidence };
      const { abelian, answer } = yield* study.keep(homologyOf).examine(subgroup);
      factors = [...factors, abelian];
      if (answer) {
        const derivedFactors = factors.map(describeAbelianGroup);
        return { order: null, proof: { ...answer.proof, evidence: { ...answer.proof.evidence, derivedFactors } } };
      }
      term = yield* presentationOfSubgroup(subgroup, budget);
    }
    study.keep(progressOf).isAtLastTerm = true;
    return subgroup && (yield* orderThrough(study, subgroup, term));
  },
};

/** The cosets of the derived subgroup, which must have finite index. Undefined for a perfect group. */
export function* tableOfDerived(
  { generators, relators }: GroupPresentation,
  budget: Budget,
): Steps<CosetTable | undefined> {
  const quotient = yield* nextNilpotentQuotient(trivialQuotient(generators.length), relators, budget);
  return (
    quotient && (yield* unpaused(() => new CosetTable(actionOf(abelianAction(quotient.pc, budget)), budget), budget))
  );
}

const progressOf = () => ({ isAtLastTerm: false });
