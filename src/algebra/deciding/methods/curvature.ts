import { curvatureTest, UNIT } from '../../combinatorial/curvatureTest.ts';
import { formatWord } from '../../notation/format.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import { hasRoot, reduceByOrders } from '../../presentations/reduceByOrders.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { spell } from '../../words/letters.ts';
import { lengthOf } from '../../words/reduce.ts';
import { power, product } from '../../words/word.ts';
import { type Aspherical, elementOrderInAspherical, orderOfAspherical } from '../aspherical.ts';
import type { GroupStudy, Method } from '../study.ts';

/** The work grows with the cube of the letters in the relators' roots. */
const MAX_LETTERS = 250;

/** Shows by curvature that there is no reduced spherical diagram, which settles most random presentations of moderate length. */
export const curvature: Method<GroupPresentation> = {
  name: 'the curvature test',
  appliesTo: isGroup,

  *order(study) {
    const found = yield* study.know(byCurvature);
    return found && (yield* orderOfAspherical(found, study));
  },

  *elementOrder(study, word) {
    const found = yield* study.know(byCurvature);
    return found && (yield* elementOrderInAspherical(found, word, (next) => study.isTrivial(next), study));
  },
};

function* byCurvature({ presentation: { generators, relators }, budget }: GroupStudy): Steps<Aspherical | undefined> {
  const powers = yield* unpaused(
    () => relators.every(hasRoot) && reduceByOrders(relators, generators.length, budget).powers,
    budget,
  );
  if (!powers || powers.reduce((sum, { root }) => sum + Number(lengthOf(root)), 0) > MAX_LETTERS) return undefined;
  const spelt = powers.map(({ root, exponent }) => ({ root: spell(root, budget), exponent: Number(exponent) }));
  const transfers = yield* curvatureTest(spelt, budget);
  if (!transfers) return undefined;

  // A trivial group's complex would collapse (J. Corson, "On finite groups acting on contractible complexes of dimension
  // two"), and that begins at a generator which occurs just once.
  const letters = spelt.flatMap(({ root }) => root.map((letter) => letter >> 1));
  const cannotCollapse = letters.length > 0 && letters.every((g) => letters.indexOf(g) !== letters.lastIndexOf(g));
  const shown = powers.map(({ root, exponent }) => formatWord(power(product(root), exponent), generators));
  return {
    exponents: powers.map(({ exponent }) => exponent),
    isNontrivial: cannotCollapse || powers.some(({ exponent }) => exponent > 1),
    because: (summary) => ({
      method: 'curvature',
      summary: `Curvature can be passed along the edges of any reduced diagram so that no inner vertex is positive, so none is a sphere. ${summary}`,
      evidence: { relators: shown, unit: UNIT, transfers },
    }),
  };
}
