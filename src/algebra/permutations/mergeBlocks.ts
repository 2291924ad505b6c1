import type { Budget } from '../budget.ts';
import type { Permutation } from './permutation.ts';

/**
 * The action on the finest blocks that join point 0 to another (Atkinson); undefined where that is a single block. The
 * first `count` permutations generate the group, which is transitive.
 */
export function mergeBlocks(
  action: readonly Permutation[],
  other: number,
  budget: Budget,
  count = action.length,
): Permutation[] | undefined {
  const degree = action[0].length;
  const parents = new Int32Array(degree).fill(-1);
  const find = (point: number) => {
    let p = point;
    for (; parents[p] >= 0; p = parents[p]) if (parents[parents[p]] >= 0) parents[p] = parents[parents[p]];
    return p;
  };
  const queue = new Int32Array(degree);
  [queue[0], parents[other]] = [other, 0];
  let end = 1;
  for (let next = 0; next < end; next++) {
    for (let g = 0; g < count; g++) {
      const a = find(action[g][queue[next]]);
      const b = find(action[g][find(queue[next])]);
      if (a === b) continue;
      parents[Math.max(a, b)] = Math.min(a, b);
      queue[end++] = Math.max(a, b);
    }
  }
  budget.spend(2 * degree * action.length + 100);
  if (end === degree - 1) return undefined;

  const roots = new Int32Array(degree - end);
  const numbers = queue;
  for (let point = 0, count = 0; point < degree; point++) {
    if (parents[point] >= 0) continue;
    roots[count] = point;
    numbers[point] = count++;
  }
  return action.map((permutation) => roots.map((root) => numbers[find(permutation[root])]));
}
