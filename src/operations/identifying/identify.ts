import { describeAbelianGroup } from '../../algebra/abelian/abelianGroup.ts';
import { abelianizationOf } from '../../algebra/deciding/facts/abelianizationOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { RelatorError } from '../../algebra/errors.ts';
import { identifyGroup } from '../../algebra/identifying/identifyGroup.ts';
import { type Facts, type Finding, Report } from '../../algebra/identifying/report.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { isOutOfRoom } from '../../algebra/turns/takeTurns.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { findingData } from '../output/findingData.ts';
import type { ProofData } from '../output/proofData.ts';
import { tietzeData } from '../output/tietzeData.ts';

export const identify = defineOperation('identify', {
  version: 3,
  read: (input, budget) => readGroup(input.presentation, budget),
  run(group, budget, soFar, portion) {
    const study = studyOfInput(group, budget, portion);
    const abelianization = describeAbelianGroup(finish(study.know(abelianizationOf)));
    const stored = new Map<Finding, ProofData>();
    const briefly = ({ standard: _, order, ...facts }: Facts) => ({
      ...facts,
      ...(order !== undefined && { finite: order !== null, order: order === null ? null : String(order) }),
      abelianization,
    });
    const resultOf = ({ facts, needed }: Report, isComplete: boolean) => ({
      ...briefly(facts),
      standard: facts.standard ? tietzeData(group, facts.standard, budget) : null,
      proofs: needed.flatMap((finding) => stored.get(finding) ?? []),
      isComplete,
    });
    const publish = () => {
      budget.proveOfInput(briefly(report.facts));
      soFar(resultOf(report, false));
    };
    // The method that has the turn must not be broken off for this.
    const report: Report = new Report((finding) =>
      budget.aside(() => {
        stored.set(finding, findingData(group, finding, budget));
        publish();
      }),
    );

    publish();
    try {
      finish(identifyGroup(study, report));
    } catch (error) {
      // A word that is too long to spell cuts the search short, as any limit does.
      throw isOutOfRoom(error) ? new RelatorError('LIMIT_REACHED', error.message, error.details) : error;
    }
    return resultOf(report, true);
  },
});
