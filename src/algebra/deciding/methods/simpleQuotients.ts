import { stabilizerAction } from '../../cosets/actionOfPermutations.ts';
import { CosetTable, permutationsOf } from '../../cosets/cosetTable.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { takeTurns } from '../../turns/takeTurns.ts';
import type { Order } from '../answers.ts';
import { type FoundSubgroup, homologyOf, subgroupOfAction } from '../facts/homologyOf.ts';
import { imagesOf } from '../facts/imagesOf.ts';
import { simpleQuotientsOf } from '../facts/simpleQuotientsOf.ts';
import { infiniteInSubgroup, separateFromSubgroup, separateWords } from '../inQuotient.ts';
import type { GroupStudy, Method } from '../study.ts';

/**
 * Maps onto simple groups give subgroups of indices that no low-index search reaches (N. Dunfield and W. Thurston, "The
 * virtual Haken conjecture: experiments and examples"). The stabiliser of a point is cheap. That of two points is not, but
 * its homology sees nearly all the representations of the simple group.
 */
export const simpleQuotients: Method<GroupPresentation> = {
  name: 'maps onto simple groups',
  appliesTo: isGroup,

  order: (study) =>
    findAmongStabilizers(study, function* (subgroup) {
      return (yield* study.keep(homologyOf).examine(subgroup)).answer;
    }),

  elementOrder: (study, word) =>
    findAmongStabilizers(study, (subgroup, action) =>
      unpaused(() => infiniteInSubgroup(word, subgroup, action, study.budget), study.budget),
    ),

  words: (study, questions) =>
    study
      .keep(simpleQuotientsOf)
      .find(({ permutations }) => questions.ask((pair) => separateWords(pair, permutations, study.budget))),

  membership: (study, question) =>
    study
      .keep(simpleQuotientsOf)
      .find(({ permutations }) =>
        unpaused(() => separateFromSubgroup(question, permutations, study.budget), study.budget),
      ),
};

function findAmongStabilizers(
  study: GroupStudy,
  examine: (subgroup: FoundSubgroup, action: readonly Permutation[]) => Steps<Order | undefined>,
): Steps<Order | undefined> {
  const { presentation, budget } = study;
  const ofPoints = (...points: number[]) =>
    study.keep(simpleQuotientsOf).find(function* ({ group, permutations }) {
      study.keep(imagesOf).add(group.order);
      const table = yield* unpaused(
        () => new CosetTable(stabilizerAction(permutations, budget, ...points), budget),
        budget,
      );
      const name = `an action as ${group.name}`;
      return yield* examine(
        subgroupOfAction(table, presentation.relators, 'stabilizerOf', permutationsOf(table), name),
        permutations,
      );
    });
  const contenders = [
    { name: 'stabilisers of a point', weight: 1, begin: () => ofPoints(0) },
    { name: 'stabilisers of two points', weight: 1, begin: () => ofPoints(0, 1) },
  ];
  return takeTurns(contenders, budget);
}
