import { classifyCoxeter } from '../../combinatorial/classifyCoxeter.ts';
import { coxeterMatrix } from '../../combinatorial/coxeterMatrix.ts';
import { isTrivialInCoxeter } from '../../combinatorial/numbersGame.ts';
import { productOf } from '../../integers/integer.ts';
import { type GroupPresentation, isGroup, relatorOf } from '../../presentations/presentation.ts';
import { reduceExponents } from '../../presentations/reduceByOrders.ts';
import { unpaused } from '../../turns/steps.ts';
import { reduce } from '../../words/reduce.ts';
import type { GroupStudy, Method } from '../study.ts';

/** The order from the classification of diagrams, and the word problem in the faithful action by reflections. */
export const coxeter: Method<GroupPresentation> = {
  name: 'Coxeter groups',
  appliesTo: isGroup,

  *order(study) {
    const matrix = yield* study.know(matrixOf);
    if (!matrix) return undefined;
    const parts = classifyCoxeter(matrix);
    const components = parts.map(({ nodes, finite }) => ({
      generators: nodes.map((s) => study.presentation.generators[s]),
      type: finite?.type ?? null,
    }));
    const infinite = components.find(({ type }) => type === null);
    const summary = infinite
      ? `It is a Coxeter group, and its diagram on ${infinite.generators.join(', ')} is not on Coxeter's list of the finite ones.`
      : `It is the Coxeter group of type ${components.map(({ type }) => type).join(' x ')}.`;
    const order = infinite ? null : productOf(parts.flatMap(({ finite }) => finite?.order ?? []));
    return { order, proof: { method: 'Coxeter group', summary, evidence: { components } } };
  },

  *words(study, questions) {
    const { budget } = study;
    const matrix = yield* study.know(matrixOf);
    if (!matrix) return undefined;
    const orders = matrix.map(() => 2);
    return yield* questions.askInSteps(function* (pair) {
      const word = yield* unpaused(() => reduceExponents(reduce(relatorOf(pair), budget), orders), budget);
      const equal = yield* isTrivialInCoxeter(
        matrix,
        word.map(({ generator }) => generator),
        budget,
      );
      const summary = `It is a Coxeter group, and in its faithful action by reflections the words take a point inside a chamber to ${equal ? 'the same point' : 'different points'}.`;
      return equal === undefined ? undefined : { equal, proof: { method: 'Coxeter group', summary, evidence: {} } };
    });
  },
};

function matrixOf({ presentation: { generators, relators }, budget }: GroupStudy) {
  return unpaused(
    () => (generators.length > 0 ? coxeterMatrix(generators.length, relators, budget) : undefined),
    budget,
  );
}
