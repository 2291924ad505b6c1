import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import type { ReducedWord } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';
import type { ChainGroup } from './chainGroup.ts';
import { chainOver } from './chainOver.ts';
import { CosetTable } from './cosetTable.ts';
import type { Enumerated } from './enumerateOverSubgroup.ts';

/**
 * Where H ≤ K ≤ G, a coset of H in G is a pair of a coset of H in K and one of K in G. So the small tables of a chain give
 * the large one, at about a look-up for each entry. Undefined where no chain is found.
 */
export function enumerateAlongChain(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): Enumerated | undefined {
  const chain = chainOver(generatorCount, relators, subgroup, budget);
  if (!chain) return undefined;
  const { order, bottom, steps, index: exactIndex } = chain;
  const top = steps[steps.length - 1];
  const index = Number(exactIndex);
  const defined = chain.defined + index;
  const entriesPeak = (index + index / top.cosets.index) * (top.plan.width - 1);
  budget.prove({ index: String(exactIndex) });
  budget.describe(() => ({
    message: `Coset enumeration: unfolding the table of ${counted(index, 'coset')}`,
    counters: { cosetsAlive: index, cosetsPeak: index, cosetsDefined: defined, entriesPeak },
  }));
  if (index >= 2 ** 31 || !budget.allows(4 * entriesPeak)) throw budget.exhausted('memoryMB');

  const table = new CosetTable(bottom.action, budget);
  let images: Int32Array[] = Array.from({ length: 2 * table.generatorCount }, (_, letter) =>
    budget.int32Array(table.index).map((_, coset) => table.image(coset, letter)),
  );
  for (const step of steps) images = induce(images, step, budget);
  const letters = Array.from({ length: 2 * generatorCount }, (_, x) => images[2 * order.indexOf(x >> 1) + (x & 1)]);
  const image = (point: number, letter: number) => letters[letter][point];
  return { action: { generatorCount, index, bound: index, base: 0, image }, defined };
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
