import { isFreeBasis } from '../../combinatorial/isFreeBasis.ts';
import { type Reduced, reduceInSplitting } from '../../combinatorial/reduceInSplitting.ts';
import { type Splitting, splittings } from '../../combinatorial/splittings.ts';
import { counted } from '../../errors.ts';
import type { Integer } from '../../integers/integer.ts';
import { formatWord, presentationText } from '../../notation/format.ts';
import { type GroupPresentation, isGroup, relatorOf } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { takeTurns } from '../../turns/takeTurns.ts';
import { reduce } from '../../words/reduce.ts';
import { IDENTITY, power, syllable, type Word } from '../../words/word.ts';
import type { Proof } from '../answers.ts';
import type { GroupStudy, Method } from '../study.ts';

/** How many splittings have their hypotheses checked, side by side. */
const MAX_CANDIDATES = 8;

/** A splitting whose two subgroups are proven isomorphic by their generators, so that each side embeds. */
interface Checked {
  readonly splitting: Splitting;
  readonly studies: readonly GroupStudy[];
  /** Of the subgroups, which are free or cyclic; null for infinite. */
  readonly order: Integer | null;
  because(summary: string, evidence?: Proof['evidence']): Proof;
}

/** Amalgams and HNN extensions over free or cyclic subgroups. Questions about the sides go to all the methods. */
export const splitting: Method<GroupPresentation> = {
  name: 'amalgams and HNN extensions',
  appliesTo: isGroup,

  *order(study) {
    const found = yield* study.know(splittingOf);
    if (!found) return undefined;
    if (found.order === null) return { order: null, proof: found.because('That subgroup embeds, and is infinite.') };
    for (const [i, { group, subgroup }] of found.splitting.sides.entries()) {
      let isProper = false;
      for (let g = 0; g < group.generators.length && !isProper; g++)
        isProper = !(yield* found.studies[i].membership({ generators: subgroup, word: syllable(g) })).witness;
      if (!isProper) return undefined;
    }
    return {
      order: null,
      proof: found.because('Each side is larger than that subgroup, so there are reduced words of every length.'),
    };
  },

  *words(study, questions) {
    const found = yield* study.know(splittingOf);
    if (!found) return undefined;
    return yield* questions.askInSteps(function* (pair) {
      const { crossings, side, word } = yield* reduceWord(found, relatorOf(pair));
      const subject = 'Once reduced, the one word times the inverse of the other';
      if (crossings > 0) {
        const summary = `${subject} still crosses that subgroup ${counted(crossings, 'time')}, so by the normal form theorem it is not trivial.`;
        return { equal: false, proof: found.because(summary, { crossings }) };
      }
      const [{ equal, proof }] = yield* found.studies[side].equalities([[word, IDENTITY]]);
      const names = found.studies[side].presentation.generators.join(', ');
      const summary = `${subject} lies in the group on ${names}, which embeds, and there it is ${equal ? '' : 'not '}trivial.`;
      return { equal, proof: found.because(summary, { sideProof: proof }) };
    });
  },

  *elementOrder(study, element) {
    const found = yield* study.know(splittingOf);
    if (!found) return undefined;
    const { crossings, side, word } = yield* reduceWord(found, element);
    if (crossings === 0) {
      const { order, proof } = yield* found.studies[side].elementOrder(word);
      return {
        order,
        proof: found.because(`The word lies in a side, which embeds. ${proof.summary}`, { sideProof: proof }),
      };
    }
    // On the tree of the splitting, an element whose square moves a vertex further than it does fixes no point.
    const square = yield* reduceWord(found, power(element, 2));
    const summary =
      "Once reduced, the word's square crosses that subgroup more often than the word, and then so does each higher power.";
    return square.crossings > crossings ? { order: null, proof: found.because(summary) } : undefined;
  },
};

function* reduceWord({ splitting, studies }: Checked, word: Word): Steps<Reduced> {
  const { budget } = studies[0];
  function* express(side: number, member: Word): Steps<Word | undefined> {
    return (yield* studies[side].membership({ generators: splitting.sides[side].subgroup, word: member })).witness;
  }
  return yield* reduceInSplitting(splitting, yield* unpaused(() => reduce(word, budget), budget), express, budget);
}

function* splittingOf(study: GroupStudy): Steps<Checked | undefined> {
  const { presentation, budget } = study;
  const candidates = yield* unpaused(() => {
    const found: Splitting[] = [];
    for (const next of splittings(presentation, budget)) if (found.push(next) === MAX_CANDIDATES) break;
    return found;
  }, budget);
  return yield* takeTurns(
    candidates.map((next) => ({ name: 'a splitting', weight: 1, begin: () => check(next, study) })),
    budget,
  );
}

function* check(splitting: Splitting, study: GroupStudy): Steps<Checked | undefined> {
  const { presentation, budget } = study;
  const { sides, stableLetter } = splitting;
  const first = study.of(sides[0].group);
  const studies = [first, stableLetter === undefined ? study.of(sides[1].group) : first];
  const rank = sides[0].subgroup.length;
  let order: Integer | null = null;
  if (!(yield* unpaused(() => sides.every(({ group, subgroup }) => isFreeBasis(group, subgroup, budget)), budget))) {
    if (rank > 1) return undefined;
    order = (yield* studies[0].elementOrder(sides[0].subgroup[0])).order;
    if (order !== (yield* studies[1].elementOrder(sides[1].subgroup[0])).order) return undefined;
  }

  const [one, other] = sides.map(({ group }) => `the group on ${group.generators.join(', ')}`);
  const shape =
    stableLetter === undefined
      ? `an amalgam of ${one} and ${other}`
      : `an HNN extension of ${one} by ${presentation.generators[stableLetter]}`;
  const over = order === null ? `a free subgroup of rank ${rank}` : `a cyclic subgroup of order ${order}`;
  const because = (summary: string, more = {}) => ({
    method: stableLetter === undefined ? 'amalgam' : 'HNN extension',
    summary: `It is ${shape}, over ${over}. ${summary}`,
    evidence: {
      sides: sides.map(({ group, subgroup }) => ({
        presentation: presentationText(group, budget),
        subgroup: subgroup.map((word) => formatWord(word, group.generators)),
      })),
      ...more,
    },
  });
  return { splitting, studies, order, because };
}
