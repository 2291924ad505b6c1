import type { Budget } from '../budget.ts';
import { RankedSet } from '../collections/rankedSet.ts';
import type { Action } from './cosetTable.ts';
import type { FoldedGroup } from './foldedGroup.ts';

/** Blocks are moved this many at a time, in loops so plain that their waits for memory overlap. */
const BATCH = 256;

/**
 * The action on the cosets of a small subgroup H, given as its points. A coset Hg is a block of |H| points, and is known
 * by the least. The search is breadth first and keeps only its frontier, so no array has a word for each element.
 */
export function actionOnBlocks(group: FoldedGroup, subgroup: readonly number[], budget: Budget): Action {
  const { width, columnOf, generatorCount } = group.plan;
  const size = subgroup.length;
  const index = group.size / size;
  // A row for each coset in the order of the search: its least point, and then those of its images.
  const table = budget.int32Array(index * width);
  const found = new RankedSet(group.bound, budget);
  const queue = [new Int32Array(BATCH * size)];
  const spare: Int32Array<ArrayBuffer>[] = [];
  const images = new Int32Array(BATCH * size);
  const leastPoints = new Int32Array(BATCH);
  const fresh = new Int32Array(BATCH + 1);
  queue[0].set(subgroup);
  table[0] = group.identity;
  found.add(group.identity);

  let count = 1;
  for (let row = 0; row < index; ) {
    const rows = Math.min(count - row, BATCH - (row % BATCH));
    const blocks = queue[0].subarray((row % BATCH) * size, ((row % BATCH) + rows) * size);
    for (let x = 1; x < width; x++) {
      moveBlocks(group, blocks, size, x, images, leastPoints);
      let freshCount = 0;
      for (let i = 0; i < rows; i++) {
        table[(row + i) * width + x] = leastPoints[i];
        fresh[freshCount] = i;
        freshCount += found.add(leastPoints[i]);
      }
      for (let f = 0; f < freshCount; f++, count++) {
        if (count % BATCH === 0) queue.push(spare.pop() ?? new Int32Array(BATCH * size));
        const last = queue[queue.length - 1];
        for (let k = 0; k < size; k++) last[(count % BATCH) * size + k] = images[fresh[f] * size + k];
        table[count * width] = leastPoints[fresh[f]];
      }
    }
    budget.spend(blocks.length * width);
    row += rows;
    if (row % BATCH === 0) spare.push(...queue.splice(0, 1));
  }

  found.seal();
  let rowOfRank: Int32Array | undefined;
  const image = (rank: number, letter: number) => {
    if (!rowOfRank) {
      rowOfRank = budget.int32Array(index);
      for (let row = 0; row < index; row++) rowOfRank[found.rank(table[row * width])] = row;
    }
    return found.rank(table[rowOfRank[rank] * width + columnOf[letter]]);
  };
  return { generatorCount, index, bound: index, base: 0, image };
}

function moveBlocks(
  group: FoldedGroup,
  blocks: Int32Array,
  size: number,
  x: number,
  images: Int32Array,
  leastPoints: Int32Array,
): void {
  for (let i = 0; i < blocks.length; i++) images[i] = group.image(blocks[i], x);
  for (let start = 0, block = 0; start < blocks.length; start += size) {
    let least = images[start];
    for (let i = start + 1; i < start + size; i++) least += (images[i] - least) & ((images[i] - least) >> 31);
    leastPoints[block++] = least;
  }
}
