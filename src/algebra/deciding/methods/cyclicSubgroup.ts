import { CayleyGraph } from '../../cosets/cayleyGraph.ts';
import { permutationsOf } from '../../cosets/cosetTable.ts';
import { CyclicEnumeration, type CyclicSubgroup } from '../../cosets/cyclicEnumeration.ts';
import { counted } from '../../errors.ts';
import { evaluateInPermutations, orderOfPermutation, type Permutation } from '../../permutations/permutation.ts';
import { type GroupPresentation, isGroup, relatorOf } from '../../presentations/presentation.ts';
import { finish, type Steps, unpaused } from '../../turns/steps.ts';
import { takeTurns } from '../../turns/takeTurns.ts';
import { wordOfLetters } from '../../words/letters.ts';
import type { Power } from '../../words/root.ts';
import { inverse, syllable, type Word } from '../../words/word.ts';
import type { Order } from '../answers.ts';
import { imagesOf } from '../facts/imagesOf.ts';
import type { GroupStudy, Method, Study } from '../study.ts';
import { byTable, overCyclic } from '../tableProofs.ts';

/** A larger group has too many cosets to list, unless its cyclic subgroup is huge. */
const MAX_ORDER = 10_000_000_000;

const withinReach = ({ lowerBound }: Study) => (lowerBound < MAX_ORDER ? 1 : 0.25);

interface Enumerated extends CyclicSubgroup {
  readonly cyclic: CyclicEnumeration;
}

/** The index of a cyclic subgroup that is likely to be large, times its order. */
export const cyclicSubgroup: Method<GroupPresentation> = {
  name: 'coset enumeration',
  appliesTo: isGroup,
  promise: (study) => ((study.keep(imagesOf).likelyOrder ?? MAX_ORDER) < MAX_ORDER ? 6 : withinReach(study)),

  *order(study) {
    return orderFrom(yield* study.know(enumerate), study.presentation);
  },

  *words(study, questions) {
    const regular = yield* study.know(onElements);
    return (
      regular &&
      (yield* questions.ask((pair) => byTable(regular.imageOf(relatorOf(pair))[0] === 0, true, regular.size)))
    );
  },

  *elementOrder(study, word) {
    const regular = yield* study.know(onElements);
    if (!regular) return undefined;
    const order = orderOfPermutation(yield* unpaused(() => regular.imageOf(word), study.budget));
    const summary = `The word has order ${order} in the complete table of ${counted(regular.size, 'row')} for the trivial subgroup.`;
    return {
      order,
      proof: { method: 'coset enumeration', summary, evidence: { rows: regular.size, isComplete: true } },
    };
  },

  *membership(study, { generators, word }) {
    const { budget } = study;
    const regular = yield* study.know(onElements);
    if (!regular) return undefined;
    return yield* unpaused(() => {
      // The orbit of the identity under the subgroup is the subgroup, and its tree gives the shortest witness.
      const letters = generators.flatMap((generator) => [generator, inverse(generator)].map(regular.imageOf));
      const orbit = CayleyGraph.of(letters.length, 0, regular.size, (point, letter) => letters[letter][point], budget);
      const points = budget.int32Array(orbit.size);
      for (let p = 1; p < orbit.size; p++) points[p] = letters[orbit.lastGenerators[p]][points[orbit.parents[p]]];
      const place = points.indexOf(regular.imageOf(word)[0]);
      const summary = `Among the group's ${counted(regular.size, 'element')} the subgroup has ${orbit.size}, and the word is ${place < 0 ? 'none' : 'one'} of them.`;
      const proof = {
        method: 'coset enumeration',
        summary,
        evidence: { rows: regular.size, subgroupOrder: orbit.size },
      };
      return { witness: place < 0 ? undefined : wordOfLetters(orbit.pathTo(place)), proof };
    }, budget);
  },
};

/** Undefined for an infinite group. Point 0 is the identity. */
function* onElements(study: GroupStudy): Steps<{ size: number; imageOf(word: Word): Permutation } | undefined> {
  const { budget } = study;
  const { cyclic, order } = yield* study.know(enumerate);
  if (order === 0) return undefined;
  const regular = yield* cyclic.unfold(order);
  const permutations = yield* unpaused(() => {
    budget.request(64 * regular.index * regular.generatorCount);
    return permutationsOf(regular);
  }, budget);
  return { size: regular.index, imageOf: (word) => evaluateInPermutations(word, permutations, regular.index, budget) };
}

/** The cost of an enumeration can differ a hundredfold between one generator and another. */
export const otherCyclicSubgroups: Method<GroupPresentation> = {
  name: 'coset enumeration over other cyclic subgroups',
  appliesTo: isGroup,
  promise: withinReach,

  *order(study) {
    const { generators } = study.presentation;
    const contenders = generators.slice(-3).map((name, i, last) => {
      const h = { root: [syllable(generators.length - last.length + i)], exponent: 0 };
      return { name: `the subgroup of ${name}`, weight: 1, begin: () => enumerate(study, h) };
    });
    const found = yield* takeTurns(contenders.reverse(), study.budget);
    return found && orderFrom(found, study.presentation);
  },
};

function* enumerate({ presentation, budget }: GroupStudy, h?: Power): Steps<Enumerated> {
  const { generators, relators } = presentation;
  const cyclic = yield* unpaused(() => new CyclicEnumeration(generators.length, relators, budget, h), budget);
  return { cyclic, ...(yield* cyclic.run()) };
}

function orderFrom({ cyclic, index, order }: Enumerated, { generators }: GroupPresentation): Order {
  return {
    ...overCyclic(cyclic.generator, { index, order }, generators),
    listing: { group: () => finish(cyclic.unfold(order)) },
  };
}
