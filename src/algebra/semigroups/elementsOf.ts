import type { CayleyGraph } from '../cosets/cayleyGraph.ts';
import { actionOf } from '../cosets/cosetTable.ts';
import { finiteGroupOf } from '../deciding/facts/finiteGroupOf.ts';
import { regularActionOf } from '../deciding/facts/regularActionOf.ts';
import type { GroupStudy, Study } from '../deciding/study.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { firstAnswer } from '../turns/takeTurns.ts';
import { CongruenceClasses, type LetterAction } from './congruenceClasses.ts';
import { listedGraph } from './finiteMonoid.ts';

/** The elements of a group, monoid or semigroup that is finite. */
export function* elementsOf(study: Study): Steps<CongruenceClasses> {
  const { presentation, budget } = study;
  const found = yield* study.order();
  yield* unpaused(() => budget.request(24 * Number(found.order)), budget);
  const action =
    presentation.structure === 'GROUP'
      ? yield* actionOfGroup(study as GroupStudy)
      : actionOfGraph(yield* listedGraph(presentation, found, budget));
  return yield* unpaused(() => new CongruenceClasses(presentation, action, false, budget), budget);
}

export function actionOfGraph(graph: CayleyGraph): LetterAction {
  return { index: graph.size, bound: graph.size, base: 0, image: (point, letter) => graph.image(point, letter >> 1) };
}

/** Coset enumeration cannot list every group whose order is known: its relators may have huge exponents. */
function actionOfGroup(study: GroupStudy): Steps<LetterAction> {
  const { budget } = study;
  function* byCosets(): Steps<LetterAction> {
    const table = yield* study.know(regularActionOf);
    return { index: table.index, bound: table.index, base: 0, image: (point, letter) => table.image(point, letter) };
  }
  function* byMultiplying(): Steps<LetterAction | undefined> {
    const group = yield* study.know(finiteGroupOf);
    if (!group || group.generators.length === 0) return undefined;
    return yield* unpaused(() => actionOf(group.generators.map((g) => group.timesOnRight(g))), budget);
  }
  return firstAnswer(
    [
      { name: 'coset enumeration', weight: 2, begin: byCosets },
      { name: 'multiplying out', weight: 1, after: 1_000_000, begin: byMultiplying },
    ],
    budget,
  );
}
