import type { GroupStudy } from '../../deciding/study.ts';
import type { Steps } from '../../turns/steps.ts';
import { takeTurns } from '../../turns/takeTurns.ts';
import type { Naming } from './family.ts';
import { type Identify, nameDirectProduct, nameFreeProduct } from './nameProduct.ts';
import { namingOf, recognizeEvident, recognizeSuggested } from './recognize.ts';

/**
 * Recognises an infinite group that is not abelian; undefined where it is of no family that is known here. What shows in
 * a presentation comes first, so that a group with two names gets the one that its owner had in mind.
 */
export function* nameInfinite(study: GroupStudy, identify: Identify): Steps<Naming | undefined> {
  const evident = yield* recognizeEvident(study);
  if (evident) return namingOf(evident);
  function* suggested(): Steps<Naming | undefined> {
    const found = yield* recognizeSuggested(study);
    return found && namingOf(found);
  }
  const contenders = [
    { name: 'free factors', weight: 4, begin: () => nameFreeProduct(study, identify) },
    { name: 'direct factors', weight: 4, begin: () => nameDirectProduct(study, identify) },
    { name: 'named families', weight: 1, after: 100_000, begin: suggested },
  ];
  return yield* takeTurns<Naming>(contenders, study.budget);
}
