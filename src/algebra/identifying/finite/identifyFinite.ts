import type { Integer } from '../../integers/integer.ts';
import type { Steps } from '../../turns/steps.ts';
import type { GroupStudy } from '../comparison.ts';
import type { Report } from '../report.ts';

/**
 * Adds to the report on a finite group. That has the order and `isAbelian` already, and for an abelian group all but
 * its Small Groups number.
 */
export function* identifyFinite(study: GroupStudy, order: Integer, report: Report): Steps<void> {
  if (study.budget.isTurnOver) yield;
  if (order !== 1) return;
  const summary = 'There is one group of order 1.';
  report.learn({ smallGroup: [1, 1] }, { method: 'order', summary, evidence: {} });
}
