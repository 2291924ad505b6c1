import { DehnAlgorithm } from '../../combinatorial/dehnAlgorithm.ts';
import { smallCancellation as findCondition, type SmallCancellation } from '../../combinatorial/smallCancellation.ts';
import { counted } from '../../errors.ts';
import { type GroupPresentation, isGroup, relatorOf } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { spell } from '../../words/letters.ts';
import { reduce } from '../../words/reduce.ts';
import type { Word } from '../../words/word.ts';
import type { Proof } from '../answers.ts';
import { type Aspherical, elementOrderInAspherical, orderOfAspherical } from '../aspherical.ts';
import type { GroupStudy, Method } from '../study.ts';

/**
 * Under each of the conditions there is no reduced spherical diagram, and no generator is trivial. Under the metric ones,
 * Greendlinger's lemma makes Dehn's algorithm complete.
 */
export const smallCancellation: Method<GroupPresentation> = {
  name: 'small cancellation',
  appliesTo: isGroup,

  *order(study) {
    const found = yield* study.know(conditionOf);
    return found && (yield* orderOfAspherical(asAspherical(found), study));
  },

  *words(study, questions) {
    const found = yield* study.know(conditionOf);
    if (!found?.hasDehnAlgorithm) return undefined;
    return yield* questions.askInSteps(function* (pair) {
      const length = yield* reducedLength(study, relatorOf(pair));
      const summary = `Dehn's algorithm reduces the one word times the inverse of the other to ${length === 0 ? '1' : `${counted(length, 'letter')}, and by Greendlinger's lemma it would reduce a trivial word to none`}.`;
      return { equal: length === 0, proof: because(found, summary) };
    });
  },

  *elementOrder(study, word) {
    const found = yield* study.know(conditionOf);
    if (!found) return undefined;
    function* isTrivial(power: Word): Steps<boolean> {
      return found?.hasDehnAlgorithm ? (yield* reducedLength(study, power)) === 0 : yield* study.isTrivial(power);
    }
    return yield* elementOrderInAspherical(asAspherical(found), word, isTrivial, study);
  },
};

function conditionOf({ presentation: { generators, relators }, budget }: GroupStudy) {
  return unpaused(() => findCondition(generators.length, relators, budget), budget);
}

function* algorithmOf(study: GroupStudy): Steps<DehnAlgorithm> {
  const found = yield* study.know(conditionOf);
  return yield* unpaused(() => new DehnAlgorithm(found?.rotations ?? [], study.budget), study.budget);
}

function* reducedLength(study: GroupStudy, word: Word): Steps<number> {
  const { budget } = study;
  const algorithm = yield* study.know(algorithmOf);
  return (yield* algorithm.reduce(yield* unpaused(() => spell(reduce(word, budget), budget), budget))).length;
}

function asAspherical(found: SmallCancellation): Aspherical {
  const { exponents } = found;
  return { exponents, isNontrivial: exponents.length > 0, because: (summary) => because(found, summary) };
}

function because({ condition, longestPiece, exponents }: SmallCancellation, summary: string): Proof {
  return {
    method: 'small cancellation',
    summary: `The relators satisfy ${condition}, with pieces of at most ${counted(longestPiece, 'letter')}. ${summary}`,
    evidence: { condition, longestPiece, exponents },
  };
}
