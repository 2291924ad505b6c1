import type { Budget } from '../budget.ts';
import { kernelAction, stabilizerAction } from '../cosets/actionOfPermutations.ts';
import { CosetTable } from '../cosets/cosetTable.ts';
import { CyclicEnumeration } from '../cosets/cyclicEnumeration.ts';
import { presentCayleyGraph } from '../cosets/presentCayleyGraph.ts';
import { transversal } from '../cosets/transversal.ts';
import { multiply } from '../integers/integer.ts';
import { formatWord } from '../notation/format.ts';
import {
  compose,
  evaluateInPermutations,
  identityOn,
  invertPermutation,
  orderOfPermutation,
  type Permutation,
  withInverses,
} from '../permutations/permutation.ts';
import { type Element, shortStabilizerChain } from '../permutations/shortStabilizerChain.ts';
import { simplify } from '../tietze/simplify.ts';
import { runFor } from '../turns/steps.ts';
import { compact } from '../words/compact.ts';
import { concatenate, type ReducedWord } from '../words/reduce.ts';
import { isEmpty, product, substitute, syllable, type Word } from '../words/word.ts';

/** Up to this order the relators are read from the Cayley graph, which gives the shortest. */
const MAX_LISTED_ORDER = 100_000;
/** Where a larger group's chain of stabilisers ends. */
const MAX_BOTTOM_ORDER = 25_000;

/** The order of a generator is scanned letter by letter, so a higher one is left to follow from the other relators. */
const MAX_STATED_ORDER = 1000;

/**
 * Defining relators of a permutation group on the given generators. A large group is presented up a chain of
 * stabilisers, each over the next, whose generators are then replaced by their words. Each level begins with the orders
 * of its generators and no Tietze move mixes the levels, so the chain can be found again to confirm the order.
 */
export function presentPermutationGroup(generators: readonly Permutation[], budget: Budget): readonly Word[] {
  const regular = kernelAction(generators, budget, MAX_LISTED_ORDER);
  if (regular) return presentRegularAction(new CosetTable(regular, budget), budget);

  const levels = shortStabilizerChain(generators, MAX_BOTTOM_ORDER, budget);
  const degree = generators[0].length;
  let strong: Element[] = [];
  let relators: Word[] = [];
  let express: (member: Permutation) => ReducedWord = () => [];
  for (const { point, generators: own } of levels.reverse()) {
    // This level's generators are numbered first, and the lower ones move up.
    const shifted = (word: ReducedWord) =>
      word.map(({ generator, exponent }) => syllable(generator + own.length, exponent));
    strong = [...own, ...strong];
    const permutations = strong.map(({ permutation }) => permutation);
    const valueIn = (word: ReducedWord) => evaluateInPermutations(product(word), permutations, degree, budget);
    const table = new CosetTable(
      point === undefined ? kernelAction(permutations, budget) : stabilizerAction(permutations, budget, point),
      budget,
    );
    const below = express;
    relators = presentCayleyGraph(table, budget, {
      firstGenerator: own.length,
      relators: [
        ...relators.map((relator) => substitute(relator, (g) => syllable(g + own.length))),
        ...own
          .map(({ permutation }, g) => syllable(g, orderOfPermutation(permutation)))
          .filter(({ exponent }) => exponent <= MAX_STATED_ORDER),
      ],
      express: (member) => shifted(below(valueIn(member))),
    });

    const wordOf = transversal(table, budget);
    const keyOf = (element: Permutation) => (point === undefined ? element.join() : element[point]);
    const cosets = new Map(
      representatives(table, permutations, degree, budget).map((element, coset) => [
        keyOf(element),
        { element, coset },
      ]),
    );
    express = (member) => {
      const found = cosets.get(keyOf(member));
      if (!found) throw new Error('An element lies outside its stabiliser.');
      return concatenate(
        [shifted(below(compose(member, invertPermutation(found.element)))), wordOf(found.coset)],
        budget,
      );
    };
  }
  const inGiven = relators.map((relator) =>
    compact(
      substitute(relator, (g) => product(strong[g].word)),
      budget,
    ),
  );
  const names = generators.map((_, g) => `x${g}`);
  return [...new Map(inGiven.map((relator) => [formatWord(relator, names), relator])).values()].filter(
    (relator) => !isEmpty(relator),
  );
}

/** Few and short defining relators of a group, from its action on itself. */
export function presentRegularAction(table: CosetTable, budget: Budget): readonly Word[] {
  const { relators } = simplify(table.generatorCount, presentCayleyGraph(table, budget), budget, () => true);
  return withoutRedundant(table.generatorCount, relators, table.index, budget);
}

function representatives(
  table: CosetTable,
  generators: readonly Permutation[],
  degree: number,
  budget: Budget,
): Permutation[] {
  const letters = withInverses(generators);
  const elements = [identityOn(degree)];
  for (let coset = 1; coset < table.index; coset++) {
    elements.push(compose(elements[table.parent(coset)], letters[table.lastLetters[coset]]));
    budget.spend(10 * degree);
  }
  return elements;
}

/** Drops each relator without which a brief coset enumeration still finds the order. */
function withoutRedundant(
  generatorCount: number,
  given: readonly Word[],
  order: number,
  budget: Budget,
): readonly Word[] {
  let relators = given;
  const end = budget.work + 1e8;
  for (const candidate of given.toReversed()) {
    const others = relators.filter((relator) => relator !== candidate);
    if (others.length < generatorCount || budget.work > end) break;
    const found = runFor(new CyclicEnumeration(generatorCount, others, budget).run(), 20_000 + 200 * order, budget);
    if (found && multiply(found.index, found.order) === order) relators = others;
  }
  return relators;
}
