/**
 * In a Coxeter group, and in many another finite group with many generators, the first k generators and the relators
 * among them present a subgroup, whose index in the next is small. Where H ≤ K ≤ G, a coset of H in G is a pair of a
 * coset of H in K and one of K in G. So a few small tables give the large one, at about a look-up for each entry.
 */
import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { type Integer, multiply } from '../integers/integer.ts';
import { reduceByOrders } from '../presentations/reduceByOrders.ts';
import { finish } from '../turns/steps.ts';
import { lengthOf, type ReducedWord } from '../words/reduce.ts';
import type { Power } from '../words/root.ts';
import { power, product, syllable, type Word } from '../words/word.ts';
import { ChainGroup } from './chainGroup.ts';
import { CosetTable } from './cosetTable.ts';
import { type Enumerated, enumerateOverSubgroup } from './enumerateOverSubgroup.ts';
import { ScanPlan } from './scanPlan.ts';

/** About 30 ms, in which a step of the chain may have some thousands of cosets. */
const MAX_CHAIN_WORK = 4_000_000;
/** With more, the plans alone would take that long. */
const MAX_GENERATORS = 40;

/** Undefined where no such chain is found in a moment. */
export function enumerateAlongChain(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): Enumerated | undefined {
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
  const top = chain[generatorCount - 1];
  const exactIndex = steps.reduce<Integer>((size, { cosets }) => multiply(size, cosets.index), bottom.action.index);
  const index = Number(exactIndex);
  const defined = bottom.defined + top.defined + index;
  const entriesPeak = (index + index / top.cosets.index) * (top.plan.width - 1);
  budget.prove({ index: String(exactIndex) });
  budget.describe(() => ({
    message: `Coset enumeration: unfolding the table of ${counted(index, 'coset')}`,
    counters: { cosetsAlive: index, cosetsPeak: index, cosetsDefined: defined, entriesPeak },
  }));
  if (index >= 2 ** 31 || !budget.allows(4 * entriesPeak)) throw budget.exhausted('memoryMB');

  const table = new CosetTable(bottom.action, budget);
  let images: Int32Array[] = Array.from({ length: 2 * needed.size }, (_, letter) =>
    budget.int32Array(table.index).map((_, coset) => table.image(coset, letter)),
  );
  for (const step of steps) images = induce(images, step, budget);
  const letters = Array.from({ length: 2 * generatorCount }, (_, x) => images[2 * order.indexOf(x >> 1) + (x & 1)]);
  const image = (point: number, letter: number) => letters[letter][point];
  return { action: { generatorCount, index, bound: index, base: 0, image }, defined };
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

/** From the permutation of each letter on the cosets of H in K, those on the cosets of H in the next group. */
function induce(below: readonly Int32Array[], group: ChainGroup, budget: Budget): Int32Array[] {
  const { cosets, lower, plan } = group;
  const size = below[0]?.length ?? 1;
  const identity = budget.int32Array(size).map((_, point) => point);
  const columns = Array.from({ length: plan.width - 1 }, (_, x) => {
    const letter = plan.columnOf.indexOf(x + 1);
    const column = budget.int32Array(size * cosets.index);
    for (let coset = 0; coset < cosets.index; coset++) {
      const word = lower?.wordOf(group.label(coset, letter)) ?? [];
      const part = column.subarray(coset * size, (coset + 1) * size);
      budget.spend(size * (word.length + 1));
      let points: Int32Array = identity;
      for (const x of word.slice(0, -1)) points = compose(points, below[x], 0, part);
      compose(points, below[word[word.length - 1]] ?? identity, cosets.image(coset, letter) * size, part);
    }
    return column;
  });
  return Array.from(plan.columnOf, (x) => columns[x - 1]);
}

function compose(first: Int32Array, second: Int32Array, offset: number, into: Int32Array): Int32Array {
  for (let point = 0; point < into.length; point++) into[point] = second[first[point]] + offset;
  return into;
}
