import type { Budget } from '../budget.ts';
import { RankedSet } from '../collections/rankedSet.ts';
import type { Action } from './cosetTable.ts';
import type { ScanPlan } from './scanPlan.ts';

/**
 * The regular action of a finite group, folded along a cyclic subgroup ⟨h⟩ of this order. The element hᵏ·t(c) is the
 * point c·order + k, and t(c)·x = hˢ·t(d) for the d and s at c·width + x of `targets` and `shifts`. Rows count from 1.
 */
export interface FoldedGroup {
  readonly plan: ScanPlan;
  readonly rows: number;
  readonly order: number;
  readonly targets: Int32Array;
  readonly shifts: Int32Array;
}

/**
 * The action on the cosets of a small subgroup H, given as its points. A coset Hg is a block of |H| points, and is known
 * by the least. One block walks depth first through them all, so that no array has a word for each element of the group.
 */
export function actionOnBlocks(group: FoldedGroup, subgroup: readonly number[], budget: Budget): Action {
  const { plan, rows, order } = group;
  const { width, inverseOf, columnOf, generatorCount } = plan;
  const index = (rows * order) / subgroup.length;
  const columns = width - 1;
  // A row for each coset in the order of the walk, with the least points of its images. The way back from a coset that
  // the walk has not yet left holds ~row of its parent instead.
  const table = budget.int32Array(index * columns);
  const leastPoints = budget.int32Array(index);
  const found = new RankedSet((rows + 1) * order, budget);
  const block = new Block(group, subgroup);
  leastPoints[0] = Math.min(...subgroup);
  found.add(leastPoints[0]);

  let [current, count] = [0, 1];
  const step = (): boolean => {
    const before = current * columns - 1;
    let back = 0;
    for (let x = 1; x < width; x++) {
      if (table[before + x] < 0) back = x;
      if (table[before + x] !== 0) continue;
      const least = block.look(x);
      table[before + x] = least;
      if (!found.add(least)) continue;
      block.move();
      table[count * columns + inverseOf[x] - 1] = ~current;
      leastPoints[count] = least;
      current = count++;
      return true;
    }
    if (back === 0) return false;
    current = ~table[before + back];
    table[before + back] = block.look(back);
    block.move();
    return true;
  };
  while (step()) budget.spend(2 * subgroup.length);

  found.seal();
  let rowOfRank: Int32Array | undefined;
  const image = (rank: number, letter: number) => {
    if (!rowOfRank) {
      rowOfRank = budget.int32Array(index);
      for (let row = 0; row < index; row++) rowOfRank[found.rank(leastPoints[row])] = row;
    }
    return found.rank(table[rowOfRank[rank] * columns + columnOf[letter] - 1]);
  };
  return { generatorCount, index, bound: index, base: 0, image };
}

/** Points that move together, each as its row and its exponent. */
class Block {
  private here: Int32Array;
  private there: Int32Array;
  private readonly group: FoldedGroup;

  constructor(group: FoldedGroup, points: readonly number[]) {
    this.group = group;
    this.here = Int32Array.from(points.flatMap((point) => [Math.floor(point / group.order), point % group.order]));
    this.there = this.here.slice();
  }

  /** The least point of its image under column x. */
  look(x: number): number {
    const { here, there } = this;
    const { targets, shifts, order, plan } = this.group;
    let least = 0x7fffffff;
    for (let i = 0; i < here.length; i += 2) {
      const entry = here[i] * plan.width + x;
      // Without branches, since none of these could be predicted.
      const excess = here[i + 1] + shifts[entry] - order;
      const exponent = excess + (order & (excess >> 31));
      there[i] = targets[entry];
      there[i + 1] = exponent;
      const gain = targets[entry] * order + exponent - least;
      least += gain & (gain >> 31);
    }
    return least;
  }

  /** Goes where it last looked. */
  move(): void {
    const { here } = this;
    this.here = this.there;
    this.there = here;
  }
}
