import { describeAbelianGroup } from '../abelian/abelianGroup.ts';
import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import type { Presentation } from '../presentations/presentation.ts';
import { WHOLE } from '../turns/portion.ts';
import { abelianizationOf } from './facts/abelianizationOf.ts';
import { favouring } from './favouring.ts';
import { PORTFOLIO } from './portfolio.ts';
import { Study } from './study.ts';

/** A study by all the methods. */
export function studyOf<P extends Presentation>(presentation: P, budget: Budget): Study<P> {
  return new Study(presentation, PORTFOLIO, budget);
}

/** A study of what a user asked about: lower bounds on its order count as proven as they are found. */
export function studyOfInput<P extends Presentation>(presentation: P, budget: Budget, portion = WHOLE): Study<P> {
  const onBound = (bound: Integer) => {
    const abelian = study.ifKnown(abelianizationOf);
    budget.proveOfInput({
      ...(abelian && { abelianization: describeAbelianGroup(abelian) }),
      lowerBound: String(bound),
    });
  };
  const study: Study<P> = new Study(presentation, PORTFOLIO, budget, onBound, favouring(portion, presentation));
  return study;
}
