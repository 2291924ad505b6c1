import type { AutomaticStructure } from '../../automatic/automaticStructure.ts';
import { findAutomaticStructure } from '../../automatic/findAutomaticStructure.ts';
import { counted } from '../../errors.ts';
import { formatWord } from '../../notation/format.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { flatten } from '../../words/compact.ts';
import type { Letters } from '../../words/letters.ts';
import { isSameLetters } from '../../words/letters.ts';
import type { Proof } from '../answers.ts';
import type { GroupStudy, Method } from '../study.ts';

/** The longer all else fails, the likelier it is a hyperbolic group, so its share grows with each this much work, to about half. */
const RAMP = 100_000_000;
const MAX_PROMISE = 12;
/** A group that is known to be larger has finite quotients for other methods to work with. */
const MAX_BOUND = 100_000;

/** A verified shortlex automatic structure counts the elements, and gives each its normal form. */
export const automatic: Method<GroupPresentation> = {
  name: 'an automatic structure',
  appliesTo: isGroup,
  promise: ({ lowerBound, budget }) => (lowerBound > MAX_BOUND ? 1 : Math.min(1 + budget.work / RAMP, MAX_PROMISE)),

  *order(study) {
    const { structure, show, because } = yield* study.know(structureOf);
    const size = yield* unpaused(() => structure.size(), study.budget);
    if (typeof size !== 'object') return { order: size, proof: because(`accepts ${counted(size, 'word')}`) };
    const [prefix, loop] = [size.prefix, size.loop].map(show);
    return {
      order: null,
      proof: because(`accepts ${prefix === '1' ? '' : `${prefix}*`}(${loop})^n for every n`, { prefix, loop }),
    };
  },

  *words(study, questions) {
    const { structure, show, because } = yield* study.know(structureOf);
    return yield* questions.askInSteps(function* ([u, v]) {
      const forms = [yield* structure.normalForm(u), yield* structure.normalForm(v)];
      const equal = isSameLetters(forms[0], forms[1]);
      const [left, right] = yield* unpaused(() => forms.map(show), study.budget);
      return {
        equal,
        proof: because(`gives the words ${equal ? 'the same normal form' : 'different normal forms'}`, { left, right }),
      };
    });
  },

  *elementOrder(study, word) {
    const { structure, show, because } = yield* study.know(structureOf);
    const found = yield* structure.orderOf(word);
    if (typeof found === 'number')
      return { order: found, proof: because(`first gives the word to the power ${found} the normal form 1`) };
    const [conjugator, loop] = [found.conjugator, found.loop].map(show);
    const summary = `accepts every power of ${loop}, which is conjugate to the word to the power ${found.power}`;
    return { order: null, proof: because(summary, { power: found.power, conjugator, loop }) };
  },
};

interface Found {
  readonly structure: AutomaticStructure;
  /** A word of the structure, in the given generators. */
  show(letters: Letters): string;
  because(summary: string, evidence?: Proof['evidence']): Proof;
}

function* structureOf({ presentation, budget }: GroupStudy): Steps<Found> {
  const structure = yield* findAutomaticStructure(presentation, 'generators', budget);
  const show = (letters: Letters) => formatWord(flatten(structure.toGiven(letters), budget), presentation.generators);
  const letterOrder = structure.generatingSet.letterOrder.map((letter) => show([letter]));
  const stateCount = structure.acceptor.size;
  const because = (summary: string, evidence = {}) => ({
    method: 'automatic structure',
    summary: `A shortlex automatic structure whose axioms were verified, with ${counted(stateCount, 'state')} in its word acceptor, ${summary}.`,
    evidence: { letterOrder, stateCount, ...evidence },
  });
  return { structure, show, because };
}
