import { orderOf } from '../abelian/abelianGroup.ts';
import { abelianize } from '../abelian/abelianize.ts';
import type { Budget } from '../budget.ts';
import { isEvidentlyAbelian } from '../presentations/isEvidentlyAbelian.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import { finish, runFor, runWhile, type Steps } from '../turns/steps.ts';
import { firstAnswer } from '../turns/takeTurns.ts';
import type { ReducedWord } from '../words/reduce.ts';
import { isSameWord } from '../words/root.ts';
import { product, type Word } from '../words/word.ts';
import { LIKELY_ORDER, likelyLargeCycle } from './cyclicEnumeration.ts';
import { SMALL_WORK } from './enumerateOverSubgroup.ts';
import { EvidentOrders } from './evidentOrders.ts';
import { hasOrderAtMost } from './hasOrderAtMost.ts';
import {
  type Counted,
  type IndexProblem,
  indexAlongChain,
  indexDirectly,
  indexThroughCyclic,
  indexThroughVisible,
} from './indexThrough.ts';
import { visibleSubgroup } from './visibleSubgroup.ts';
import { withConsequences } from './withConsequences.ts';

/** A row with labels costs about this many without. */
const COST_OF_LABELS = 1.5;
/** What to expect of an H whose order is not evident: on one generator, and on more. */
const LIKELY_ORDERS = [12, 32];
/** Proving a larger bound for H takes more than a moment. */
const MAX_PROVEN_ORDER = 24;
/** The table of a subgroup of this order is usually done in less time than a search for further relators takes. */
const LARGE_ORDER = 1000;
/** About 0.1 s. After it, an H on several generators may well be infinite, and K's table endless. */
const HEAD_START = 20_000_000;

/** The index of a subgroup H, through the table of whichever subgroup K promises to be largest. It ends if H's index is finite. */
export function findIndex(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): Counted {
  if (isEvidentlyAbelian(generatorCount, relators, budget)) {
    const quotient = abelianize(generatorCount, [...relators, ...subgroup.map(product)], budget);
    return { index: orderOf(quotient) ?? 0, defined: 0 };
  }
  const given = { generatorCount, relators, subgroup, budget };
  const small = runFor(plainly(given), SMALL_WORK, budget);
  if (small) return small;

  const evident = new EvidentOrders(reduceByOrders(relators, generatorCount, budget), budget);
  const found = visibleSubgroup(evident, budget);
  const h = likelyLargeCycle(generatorCount, relators, budget);
  const cyclicOrder = Number(h.exponent) || LIKELY_ORDER;
  const visible = found && found.group.order > COST_OF_LABELS * cyclicOrder ? found : undefined;
  const order = Number(visible?.group.order ?? cyclicOrder);
  const problem =
    order < LARGE_ORDER ? { ...given, relators: withConsequences(generatorCount, relators, budget) } : given;

  const size = compareSubgroup(problem, order / COST_OF_LABELS, evident);
  const throughCyclic = () => indexThroughCyclic(problem);
  if (size === 'larger') {
    // Where no relator tells either order, one cyclic subgroup can cost a hundredth of another.
    const isOpen =
      h.exponent === 0 && subgroup.length === 1 && evident.of(subgroup[0]) === 0 && !isSameWord(h.root, subgroup[0]);
    return finish(isOpen ? race(throughCyclic, problem, size) : plainly(problem));
  }
  if (visible) return finish(race(() => indexThroughVisible(problem, visible), problem, size));
  return finish(size === 'smaller' ? throughCyclic() : race(throughCyclic, problem, size));
}

function plainly(problem: IndexProblem): Steps<Counted> {
  return problem.subgroup.length === 0 ? indexThroughCyclic(problem) : indexDirectly(problem);
}

/** Of these only "smaller" is proven. */
type Size = 'smaller' | 'likely smaller' | 'larger';

/** Of K's enumeration against H's. */
const WEIGHTS: Record<Size, number> = { smaller: 32, 'likely smaller': 12, larger: 1 };

function compareSubgroup(
  { generatorCount, relators, subgroup, budget }: IndexProblem,
  order: number,
  evident: EvidentOrders,
): Size {
  const multiple = subgroup.length > 1 ? 0 : evident.of(subgroup[0] ?? []);
  if (multiple !== 0) return multiple <= order ? 'smaller' : 'larger';
  if (hasOrderAtMost(Math.min(order, MAX_PROVEN_ORDER), generatorCount, relators, subgroup, budget)) return 'smaller';
  return LIKELY_ORDERS[subgroup.length > 1 ? 1 : 0] <= order ? 'likely smaller' : 'larger';
}

/** K may have infinite index where H has not, so the plain way keeps a share of the work. */
function race(throughLarger: () => Steps<Counted>, problem: IndexProblem, size: Size): Steps<Counted> {
  const { budget, subgroup } = problem;
  // K's table must never be what ends the other.
  const hasRoom = () => budget.allows((budget.limits.memoryMB * 2 ** 20) / 2);
  const start = budget.work;
  const isDoubtful = () => subgroup.length > 1 && budget.work - start > HEAD_START;
  const contenders = [
    {
      name: 'coset enumeration over a larger subgroup',
      weight: () => (size !== 'smaller' && isDoubtful() ? 0.33 : WEIGHTS[size]),
      begin: () => runWhile(throughLarger(), hasRoom),
    },
    { name: 'coset enumeration', weight: 1, after: SMALL_WORK, begin: () => plainly(problem) },
    // H may be far larger than the K that a moment's search has found, as S26 is in S30.
    {
      name: 'coset enumeration along a chain of subgroups',
      weight: 4,
      isReady: () => subgroup.length > 1,
      begin: () => indexAlongChain(problem),
    },
  ];
  return firstAnswer(contenders, budget);
}
