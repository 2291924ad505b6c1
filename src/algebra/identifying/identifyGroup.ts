import { orderOf } from '../abelian/abelianGroup.ts';
import { abelianizationOf } from '../deciding/facts/abelianizationOf.ts';
import type { Steps } from '../turns/steps.ts';
import type { GroupStudy } from './comparison.ts';
import { identifyFinite } from './finite/identifyFinite.ts';
import { nameAbelian } from './nameAbelian.ts';
import type { Report } from './report.ts';

/** Adds facts to the report as they are proven, until more time would tell no more. */
export function* identifyGroup(study: GroupStudy, report: Report): Steps<void> {
  const abelian = yield* study.know(abelianizationOf);
  const { order, proof } = yield* study.order();
  report.learn({ order }, proof);
  if (order === null) return;
  if (order === orderOf(abelian)) {
    const summary = 'The group has the order of its abelianisation, and so is that group.';
    report.learn(yield* nameAbelian(study), { method: 'abelian group', summary, evidence: {} });
  } else {
    const summary = `The group has order ${order}, and its abelianisation ${orderOf(abelian)}.`;
    report.learn({ isAbelian: false }, { method: 'abelianization', summary, evidence: {} });
  }
  yield* identifyFinite(study, order, report);
}
