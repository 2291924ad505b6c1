import type { Proof } from '../../deciding/answers.ts';
import type { Steps } from '../../turns/steps.ts';
import { takeTurns } from '../../turns/takeTurns.ts';
import type { GroupStudy } from '../comparison.ts';
import type { Facts } from '../report.ts';
import { KUROSH } from './families/cyclicFactors.ts';
import { type Identify, nameDirectProduct, nameFreeProduct } from './nameProduct.ts';
import { type Recognized, recognizeEvident, recognizeSuggested } from './recognize.ts';

export interface Naming {
  readonly facts: Facts;
  readonly proof: Proof;
  /** A theorem by which the groups of its family differ just where their names do. */
  readonly classification?: string | undefined;
}

/**
 * Recognises an infinite group that is not abelian; undefined where it is of no family that is known here. What shows in
 * a presentation comes first, so that a group with two names gets the one that its owner had in mind.
 */
export function* nameInfinite(study: GroupStudy, identify: Identify): Steps<Naming | undefined> {
  const evident = yield* recognizeEvident(study);
  if (evident) return namingOf(evident);
  function* free(): Steps<Naming | undefined> {
    const found = yield* nameFreeProduct(study, identify);
    const isOfCyclic = found?.facts.name?.split(' * ').every((name) => /^([CF]\d+|Z)$/.test(name));
    return found && { ...found, classification: isOfCyclic ? KUROSH : undefined };
  }
  function* suggested(): Steps<Naming | undefined> {
    const found = yield* recognizeSuggested(study);
    return found && namingOf(found);
  }
  const contenders = [
    { name: 'free factors', weight: 4, begin: free },
    { name: 'direct factors', weight: 4, begin: () => nameDirectProduct(study, identify) },
    { name: 'named families', weight: 1, after: 100_000, begin: suggested },
  ];
  return yield* takeTurns<Naming>(contenders, study.budget);
}

function namingOf({ group, standard }: Recognized): Naming {
  const { name, isNilpotent, isSolvable, reason, classification } = group;
  const summary = `Maps to and from the usual presentation of ${name} are proven to be inverse isomorphisms. That group ${reason}.`;
  return {
    facts: {
      name,
      isNameExact: true,
      standard,
      order: null,
      isAbelian: false,
      isNilpotent,
      isSolvable,
      isSimple: false,
    },
    proof: { method: 'usual presentation', summary, evidence: {} },
    classification,
  };
}
