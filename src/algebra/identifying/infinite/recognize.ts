import type { GroupStudy } from '../../deciding/study.ts';
import { Shared } from '../../turns/shared.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { type Contender, takeTurns } from '../../turns/takeTurns.ts';
import { completeMaps, verifyMaps } from '../comparing/completeMaps.ts';
import { searchBothWays } from '../comparing/searchBothWays.ts';
import type { Comparison, Maps } from '../comparison.ts';
import { formsOf, shortestFormOf } from '../formsOf.ts';
import { type Form, followedBy, mapped } from '../transformations.ts';
import { baumslagSolitar } from './families/baumslagSolitar.ts';
import { braid } from './families/braid.ts';
import { coxeter } from './families/coxeter.ts';
import { cyclicFactors } from './families/cyclicFactors.ts';
import { heisenberg } from './families/heisenberg.ts';
import { surface } from './families/surface.ts';
import { torusKnot } from './families/torusKnot.ts';
import { triangle } from './families/triangle.ts';
import type { Family, Guess, NamedGroup, Naming } from './family.ts';

/** A named group, with a proven isomorphism from the given presentation to its usual one. */
export interface Recognized {
  readonly group: NamedGroup;
  readonly standard: Form;
}

const FAMILIES: readonly Family[] = [
  cyclicFactors,
  surface,
  baumslagSolitar,
  braid,
  torusKnot,
  triangle,
  coxeter,
  heisenberg,
];
/** The work for two looks at the invariants: one that costs little, and one for a presentation that hides more. */
const LOOKS = [200_000, 8_000_000];

/** The first family that shows in any form of the presentation. */
export function recognizeEvident(study: GroupStudy): Steps<Recognized | undefined> {
  const { budget } = study;
  return study.keep(formsOf).find(function* (form) {
    for (const { evident } of FAMILIES) {
      const guess = yield* unpaused(() => evident?.(form.presentation, budget), budget);
      const found = guess && (yield* confirm(guess, form, study.of(form.presentation)));
      if (found) return found;
    }
    return undefined;
  });
}

/** Compares the group with each that its invariants suggest. It ends, with undefined, once all those are refuted. */
export function* recognizeSuggested(given: GroupStudy): Steps<Recognized | undefined> {
  const { budget } = given;
  const { form, study } = yield* given.know(shortestFormOf);
  const trials = new Map<string, Shared<Recognized | undefined>>();
  const trialOf = (guess: Guess): Contender<Recognized> => {
    const key = `${guess.name} ${JSON.stringify(guess.generators)}`;
    const trial = trials.get(key) ?? new Shared(() => confirm(guess, form, study), budget);
    trials.set(key, trial);
    return { name: `an isomorphism with ${guess.name}`, weight: 1, begin: () => trial.get() };
  };
  const contenders = LOOKS.flatMap((work, i) =>
    FAMILIES.map(({ name, suggested }) => ({
      name,
      weight: 1,
      after: i === 0 ? 0 : 10 * LOOKS[i - 1],
      *begin(): Steps<Recognized | undefined> {
        return suggested && (yield* takeTurns((yield* suggested(study, work)).map(trialOf), budget));
      },
    })),
  );
  return yield* takeTurns(contenders, budget);
}

export function namingOf({ group, standard }: Recognized): Naming {
  const { name, family, parameters, isNilpotent, isSolvable, reason, classification } = group;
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
    proof: { method: 'usual presentation', summary, evidence: { family, parameters: parameters.map(String) } },
    classification,
  };
}

function* confirm(guess: Guess, form: Form, study: GroupStudy): Steps<Recognized | undefined> {
  const { presentation, generators, inverse: back } = guess;
  const usual = study.of(presentation);
  const maps = !generators
    ? yield* search(guess, usual, study)
    : back
      ? yield* verifyMaps(usual, study, { images: generators, inverseImages: back })
      : yield* completeMaps(usual, study, generators);
  if (!maps) return undefined;
  const standard = followedBy(form, { presentation, oldInNew: maps.inverseImages, newInOld: maps.images });
  return { group: guess, standard };
}

function* search({ alternative }: Guess, usual: GroupStudy, study: GroupStudy): Steps<Maps | undefined> {
  function* through({ presentation, oldInNew, newInOld }: Form): Steps<Comparison | undefined> {
    const other = study.of(presentation);
    const found = yield* takeTurns(searchBothWays(other, study, []), study.budget);
    if (!found?.maps || !(yield* verifyMaps(usual, other, { images: oldInNew, inverseImages: newInOld })))
      return undefined;
    const { images, inverseImages } = found.maps;
    return { ...found, maps: { images: mapped(oldInNew, images), inverseImages: mapped(inverseImages, newInOld) } };
  }
  const contenders = searchBothWays(usual, study);
  if (alternative) contenders.push({ name: 'another presentation', weight: 8, begin: () => through(alternative) });
  return (yield* takeTurns(contenders, study.budget))?.maps;
}
