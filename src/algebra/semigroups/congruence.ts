import type { Budget } from '../budget.ts';
import { enumerateOverSubgroup } from '../cosets/enumerateOverSubgroup.ts';
import { MonoidEnumeration } from '../cosets/monoidEnumeration.ts';
import { ScanPlan } from '../cosets/scanPlan.ts';
import { studyOf } from '../deciding/studyOf.ts';
import { invalidInput } from '../errors.ts';
import {
  type GroupPresentation,
  isGroup,
  type MonoidPresentation,
  type Presentation,
  presented,
  type Relation,
  relationsOf,
} from '../presentations/presentation.ts';
import { finish, type Steps, unpaused } from '../turns/steps.ts';
import { type Contender, firstAnswer } from '../turns/takeTurns.ts';
import { type Equation, spellPositive } from '../words/letters.ts';
import { reduce } from '../words/reduce.ts';
import { inverse, product } from '../words/word.ts';
import { CongruenceClasses, type LetterAction } from './congruenceClasses.ts';
import { actionOfGraph, elementsOf } from './elementsOf.ts';
import { FiniteMonoid, listedGraph } from './finiteMonoid.ts';

export type Side = 'LEFT' | 'RIGHT' | 'BOTH';

/** The classes of the least congruence on that side that has the pairs. One that is proven to have infinitely many is refused. */
export function congruence(
  given: Presentation,
  side: Side,
  pairs: readonly Relation[],
  budget: Budget,
): CongruenceClasses {
  const quotient = studyOf(presented(given.structure, given.generators, [...relationsOf(given), ...pairs]), budget);
  const isTwoSided = side === 'BOTH' || pairs.length === 0;
  /** A one-sided congruence lies within the two-sided one. */
  function* refuseIfInfinite(): Steps<undefined> {
    const { order, proof } = yield* quotient.order();
    if (order !== null) return undefined;
    const cause = `The congruence has infinitely many classes, since the ${given.structure.toLowerCase()} with the pairs as further relations is infinite. ${proof.summary}`;
    throw invalidInput('pairs', cause, { proof });
  }
  if (isTwoSided) {
    finish(refuseIfInfinite());
    budget.prove({ classCount: String(finish(quotient.order()).order) });
    return finish(elementsOf(quotient));
  }
  const isLeft = side === 'LEFT';
  const ways = isGroup(given) ? cosetsOf(given, isLeft, pairs, budget) : classesOf(given, isLeft, pairs, budget);
  const refusal = { name: 'the two-sided congruence', weight: 1, after: 100_000, begin: refuseIfInfinite };
  return new CongruenceClasses(given, finish(firstAnswer([...ways, refusal], budget)), isLeft, budget);
}

/** On the right the classes are the cosets H·w of the group of all u·v⁻¹. On the left they are the w·H for all u⁻¹·v, which go as the H·w⁻¹ do. */
function cosetsOf(
  { generators, relators }: GroupPresentation,
  isLeft: boolean,
  pairs: readonly Relation[],
  budget: Budget,
): Contender<LetterAction>[] {
  function* begin(): Steps<LetterAction> {
    const plan = yield* unpaused(() => {
      const members = pairs.map(([u, v]) => reduce(product(isLeft ? [inverse(u), v] : [u, inverse(v)]), budget));
      return new ScanPlan(
        generators.length,
        relators,
        members.filter(({ length }) => length > 0),
        budget,
      );
    }, budget);
    const { action } = yield* enumerateOverSubgroup(plan, budget);
    const { index, bound, base } = action;
    return { index, bound, base, image: (point, letter) => action.image(point, isLeft ? letter ^ 1 : letter) };
  }
  return [{ name: 'coset enumeration', weight: 4, begin }];
}

/** A left congruence is a right one on the words read backwards. */
function classesOf(
  monoid: MonoidPresentation,
  isLeft: boolean,
  pairs: readonly Relation[],
  budget: Budget,
): Contender<LetterAction>[] {
  const count = monoid.generators.length;
  const spelt = ([u, v]: Relation): Equation => {
    const [left, right] = [u, v].map((word) => spellPositive(word, budget));
    return isLeft ? [left.reverse(), right.reverse()] : [left, right];
  };
  function* byEnumerating(): Steps<LetterAction> {
    const enumeration = yield* unpaused(() => {
      const fresh = new MonoidEnumeration(count, monoid.relations.map(spelt), budget);
      for (const pair of pairs) fresh.equateOnRight(...spelt(pair));
      return fresh;
    }, budget);
    return actionOfGraph(yield* enumeration.run());
  }
  /** A monoid that Todd-Coxeter cannot list may have been listed in some other way. */
  function* byMerging(): Steps<LetterAction | undefined> {
    const found = yield* studyOf(monoid, budget).order();
    if (found.order === null) return undefined;
    const graph = yield* listedGraph(monoid, found, budget);
    return yield* unpaused(() => merge(new FiniteMonoid(graph, false, budget), isLeft, pairs, budget), budget);
  }
  return [
    { name: 'Todd-Coxeter', weight: 4, begin: byEnumerating },
    { name: 'listing the elements', weight: 2, after: 100_000, begin: byMerging },
  ];
}

/** Joins the elements of each pair, and then the multiples on that side of whatever has been joined. */
function merge(monoid: FiniteMonoid, isLeft: boolean, pairs: readonly Relation[], budget: Budget): LetterAction {
  const { size, generatorCount, right } = monoid.graph;
  const products = isLeft ? monoid.left : right;
  const parents = budget.int32Array(size).map((_, element) => element);
  const find = (element: number) => {
    let e = element;
    for (; parents[e] !== e; e = parents[e]) parents[e] = parents[parents[e]];
    return e;
  };
  let index = size;
  const pending = pairs.flat().map((word) => monoid.elementOf(word));
  while (pending.length > 0) {
    const [kept, lost] = pending
      .splice(-2)
      .map(find)
      .sort((x, y) => x - y);
    budget.spend(30);
    if (kept === lost) continue;
    parents[lost] = kept;
    index--;
    for (let g = 0; g < generatorCount; g++)
      pending.push(products[kept * generatorCount + g], products[lost * generatorCount + g]);
  }
  return {
    index,
    bound: size,
    base: 0,
    image: (point, letter) => find(products[point * generatorCount + (letter >> 1)]),
  };
}
