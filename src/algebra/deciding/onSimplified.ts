/** Ways to put a method to work on the simplified presentation. */

import type { Presentation, Relation } from '../presentations/presentation.ts';
import { generatorsAsWords } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import type { Word } from '../words/word.ts';
import type { Proof } from './answers.ts';
import { type Simplified, simplifiedOf } from './facts/simplifiedOf.ts';
import type { Method, Study } from './study.ts';

/** The method once more, where there is a simplified presentation. */
export function onSimplified<P extends Presentation>(method: Method<P>): Method<P> {
  return { ...redirect(method, false), name: `${method.name}, on the simplified presentation` };
}

/** The method on the simplified presentation where there is one, and else on the given. */
export function onSimplest<P extends Presentation>(method: Method<P>): Method<P> {
  return redirect(method, true);
}

function redirect<P extends Presentation>(method: Method<P>, fallsBack: boolean): Method<P> {
  const { name, appliesTo, isReady, promise, order, words, elementOrder, membership } = method;
  /** Asks the one study or the other, with these words written in its generators. */
  function* ask<T>(
    study: Study<P>,
    given: readonly Word[],
    way: (study: Study<P>, words: readonly Word[], simplified?: Simplified<P>) => Steps<T | undefined>,
  ): Steps<T | undefined> {
    const simplified = yield* study.know(simplifiedOf);
    if (!simplified) return fallsBack ? yield* way(study, given) : undefined;
    return yield* way(simplified.study, yield* unpaused(() => simplified.translate(given), study.budget), simplified);
  }
  function* amended<T extends { proof: Proof }>(
    steps: Steps<T | undefined>,
    simplified?: Simplified<P>,
  ): Steps<T | undefined> {
    const found = yield* steps;
    return found && simplified ? { ...found, proof: simplified.amend(found.proof) } : found;
  }

  return {
    name,
    appliesTo,
    ...(promise && { promise: (study) => promise(fallsBack ? (study.ifKnown(simplifiedOf)?.study ?? study) : study) }),
    isReady(study) {
      const simplified = study.ifKnown(simplifiedOf);
      return (
        simplified !== undefined && (!isReady || (!simplified && !fallsBack) || isReady(simplified?.study ?? study))
      );
    },
    ...(order && {
      order: (given) =>
        ask(given, [], function* (study, _, simplified) {
          const found = yield* amended(order(study), simplified);
          if (!found?.listing || !simplified) return found;
          const { translate } = simplified;
          const generators = generatorsAsWords(given.presentation);
          return { ...found, listing: { ...found.listing, images: () => translate(generators) } };
        }),
    }),
    ...(words && {
      words: (given, questions) =>
        ask(given, questions.pairs.flat(), (study, sides, simplified) => {
          const pairs = questions.pairs.map((_, i): Relation => [sides[2 * i], sides[2 * i + 1]]);
          return words(study, simplified ? questions.restated(pairs, simplified.amend) : questions);
        }),
    }),
    ...(elementOrder && {
      elementOrder: (given, element) =>
        ask(given, [element], (study, [word], simplified) => amended(elementOrder(study, word), simplified)),
    }),
    ...(membership && {
      membership: (given, question) =>
        ask(given, [question.word, ...question.generators], (study, [word, ...generators], simplified) =>
          amended(membership(study, { word, generators }), simplified),
        ),
    }),
  };
}
