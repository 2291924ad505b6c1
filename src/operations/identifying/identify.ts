import { describeAbelianGroup } from '../../algebra/abelian/abelianGroup.ts';
import { abelianizationOf } from '../../algebra/deciding/facts/abelianizationOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { identifyGroup } from '../../algebra/identifying/identifyGroup.ts';
import { Report } from '../../algebra/identifying/report.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { tietzeData } from '../output/tietzeData.ts';

export const identify = defineOperation('identify', {
  version: 1,
  read: (input, budget) => readGroup(input.presentation, budget),
  run(group, budget, soFar) {
    const study = studyOfInput(group, budget);
    const abelianization = describeAbelianGroup(finish(study.know(abelianizationOf)));
    const briefly = ({ facts: { standard: _, order, ...facts } }: Report) => ({
      ...facts,
      ...(order !== undefined && { finite: order !== null, order: order === null ? null : String(order) }),
      abelianization,
    });
    const resultOf = (report: Report, isComplete: boolean) => ({
      ...briefly(report),
      standard: report.facts.standard ? tietzeData(group, report.facts.standard, budget) : null,
      proofs: report.proofs,
      isComplete,
    });
    const publish = (report: Report) => {
      budget.proveOfInput(briefly(report));
      // Outside the allowance of the method that has the turn, which must not be broken off for this.
      budget.aside(() => soFar(resultOf(report, false)));
    };

    const report = new Report(publish);
    publish(report);
    finish(identifyGroup(study, report));
    return resultOf(report, true);
  },
});
