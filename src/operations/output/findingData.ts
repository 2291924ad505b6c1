import type { Budget } from '../../algebra/budget.ts';
import { claimOfFinding } from '../../algebra/checking/claimOfFinding.ts';
import type { Finding } from '../../algebra/identifying/report.ts';
import type { GroupPresentation } from '../../algebra/presentations/presentation.ts';
import { type ProofData, proofData } from './proofData.ts';

/** A proof of `identify`, with the facts that it claims. */
export function findingData(group: GroupPresentation, finding: Finding, budget: Budget): ProofData {
  const claim = claimOfFinding(group, finding, budget);
  const { proof } = finding;
  const evidence = { ...(claim.via && { onPresentation: claim.via }), ...proof.evidence };
  return proofData({ ...proof, evidence }, { ...claim, presentation: group });
}
