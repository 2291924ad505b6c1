import type { Budget } from '../budget.ts';
import type { Finding } from '../identifying/report.ts';
import { isomorphismText } from '../identifying/transformations.ts';
import type { Integer } from '../integers/integer.ts';
import type { Presentation } from '../presentations/presentation.ts';
import type { FactsClaim } from './checkFacts.ts';

export function claimOfFinding(group: Presentation, { facts, given, via }: Finding, budget: Budget): FactsClaim {
  const { order, standard, ...others } = facts;
  const written = (size: Integer | null) => (size === null ? null : String(size));
  return {
    kind: 'facts',
    ...others,
    ...(order !== undefined && { order: written(order) }),
    ...(standard && { standard: isomorphismText(via?.presentation ?? group, standard, budget) }),
    ...(given && { given: { order: written(given.order), proof: given.proof } }),
    ...(via && { via: isomorphismText(group, via, budget) }),
  };
}
