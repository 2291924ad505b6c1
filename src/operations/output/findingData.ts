import type { Budget } from '../../algebra/budget.ts';
import type { Finding } from '../../algebra/identifying/report.ts';
import { isomorphismText } from '../../algebra/identifying/transformations.ts';
import type { Integer } from '../../algebra/integers/integer.ts';
import type { GroupPresentation } from '../../algebra/presentations/presentation.ts';
import { type ProofData, proofData } from './proofData.ts';

/** A proof of `identify`, with the facts that it claims. */
export function findingData(
  group: GroupPresentation,
  { facts, proof, given, via }: Finding,
  budget: Budget,
): ProofData {
  const { order, standard, ...others } = facts;
  const written = (size: Integer | null) => (size === null ? null : String(size));
  const link = via && isomorphismText(group, via, budget);
  return proofData(link ? { ...proof, evidence: { onPresentation: link, ...proof.evidence } } : proof, {
    kind: 'facts',
    presentation: group,
    ...others,
    ...(order !== undefined && { order: written(order) }),
    ...(standard && { standard: isomorphismText(via?.presentation ?? group, standard, budget) }),
    ...(given && { given: { order: written(given.order), proof: given.proof } }),
    ...(link && { via: link }),
  });
}
