/**
 * In a Coxeter group, and in many another finite group with many generators, the first k generators and the relators
 * among them present a subgroup, whose index in the next is small.
 */
import type { Budget } from '../budget.ts';
import { type Integer, multiply } from '../integers/integer.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import { finish } from '../turns/steps.ts';
import { lengthOf, type ReducedWord } from '../words/reduce.ts';
import type { Power } from '../words/root.ts';
import { power, product, syllable, type Word } from '../words/word.ts';
import { ChainGroup } from './chainGroup.ts';
import { type Enumerated, enumerateOverSubgroup } from './enumerateOverSubgroup.ts';
import { ScanPlan } from './scanPlan.ts';

/** About 30 ms, in which a step of the chain may have some thousands of cosets. */
const MAX_CHAIN_WORK = 4_000_000;
/** With more, the plans alone would take that long. */
const MAX_GENERATORS = 40;

/** A chain whose first group holds a subgroup H. */
export interface ChainOver {
  /** The generators, in the order of the chain. */
  readonly order: readonly number[];
  /** The cosets of H in the first group. */
  readonly bottom: Enumerated;
  readonly steps: readonly ChainGroup[];
  /** Of H in the whole group. */
  readonly index: Integer;
  readonly defined: number;
}

/** Undefined where none is found in a moment. */
export function chainOver(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): ChainOver | undefined {
  const needed = new Set(subgroup.flatMap((word) => word.map(({ generator }) => generator)));
  if (generatorCount < 3 || generatorCount > MAX_GENERATORS || needed.size === generatorCount) return undefined;
  const { powers } = reduceByOrders(relators, generatorCount, budget);
  const order = orderGenerators(generatorCount, powers, needed);
  if (!order) return undefined;
  const rename = (word: ReducedWord) => word.map((s) => syllable(order.indexOf(s.generator), s.exponent));
  const relatorsOn = (rank: number) =>
    powers
      .filter(({ root }) => root.every(({ generator }) => order.indexOf(generator) < rank))
      .map(({ root, exponent }) => power(product(rename(root)), exponent));
  const chain = budget.attempt(MAX_CHAIN_WORK, () => findChain(generatorCount, relatorsOn, budget));
  if (!chain) return undefined;

  const plan = new ScanPlan(needed.size, relatorsOn(needed.size), subgroup.map(rename), budget);
  const bottom = finish(enumerateOverSubgroup(plan, budget));
  const steps = chain.slice(needed.size);
  const index = steps.reduce<Integer>((size, step) => multiply(size, step.index), bottom.action.index);
  return { order, bottom, steps, index, defined: bottom.defined + chain[generatorCount - 1].defined };
}

/**
 * The needed generators come first, and last the one that is least tied to the others, as an end of a Coxeter diagram is.
 * Undefined where some step of the chain would be a free product, and so infinite.
 */
function orderGenerators(count: number, powers: readonly Power[], needed: ReadonlySet<number>): number[] | undefined {
  const left = new Set(Array.from({ length: count }, (_, g) => count - 1 - g));
  const order: number[] = [];
  let ties = powers.map(({ root, exponent }) => ({
    among: new Set(root.map(({ generator }) => generator)),
    length: Number(multiply(lengthOf(root), exponent)),
  }));
  while (left.size > 0) {
    const weigh = (g: number) => ties.reduce((sum, { among, length }) => sum + (among.has(g) ? length : 0), 0);
    const candidates = [...left].filter((g) => left.size <= needed.size || !needed.has(g));
    const last = candidates.reduce((best, g) => (weigh(g) < weigh(best) ? g : best));
    if (!ties.some(({ among }) => among.has(last) && (among.size > 1 || left.size === 1))) return undefined;
    ties = ties.filter(({ among }) => !among.has(last));
    left.delete(last);
    order.unshift(last);
  }
  return order;
}

function findChain(length: number, relatorsOn: (rank: number) => Word[], budget: Budget): ChainGroup[] | undefined {
  const chain: ChainGroup[] = [];
  while (chain.length < length) {
    const group = new ChainGroup(chain.at(-1), relatorsOn(chain.length + 1), budget);
    if (!group.defects().next().done) return undefined;
    chain.push(group);
  }
  return chain;
}
