import type { Budget } from '../budget.ts';
import { add, costOf, type Integer } from '../integers/integer.ts';
import type { Automaton } from './automaton.ts';

/** Words that are all accepted: the prefix, followed by the loop any number of times. */
export interface Lasso {
  readonly prefix: number[];
  readonly loop: number[];
}

/** The number of words that a deterministic automaton accepts or, where they are infinitely many, a lasso. */
export function countWords({ size, starts, labels, targets }: Automaton, budget: Budget): Integer | Lasso {
  const counts = new Array<Integer>(size).fill(0);
  const depths = budget.int32Array(size).fill(-1);
  const path = [0];
  const edges = [starts[0]];
  depths[0] = 0;
  while (path.length > 0) {
    const last = path.length - 1;
    const [state, edge] = [path[last], edges[last]];
    budget.spend(10);
    if (edge === starts[state + 1]) {
      let sum: Integer = 1;
      for (let k = starts[state]; k < edge; k++) sum = add(sum, counts[targets[k]]);
      counts[state] = sum;
      depths[state] = -1;
      path.pop();
      edges.pop();
    } else if (depths[targets[edge]] >= 0) {
      const word = edges.map((taken) => labels[taken]);
      return { prefix: word.slice(0, depths[targets[edge]]), loop: word.slice(depths[targets[edge]]) };
    } else if (counts[targets[edge]] !== 0) edges[last]++;
    else {
      depths[targets[edge]] = path.push(targets[edge]) - 1;
      edges.push(starts[targets[edge]]);
    }
  }
  return counts[0];
}

/** How many paths of each length 0, 1, … below `count` leave the start. */
export function countByLength({ size, starts, targets }: Automaton, count: number, budget: Budget): Integer[] {
  const counts: Integer[] = [];
  let [paths, longer] = [new Array<Integer>(size).fill(1), new Array<Integer>(size).fill(0)];
  while (counts.push(paths[0]) < count) {
    for (let state = 0; state < size; state++) {
      let sum: Integer = 0;
      for (let edge = starts[state]; edge < starts[state + 1]; edge++) sum = add(sum, paths[targets[edge]]);
      longer[state] = sum;
    }
    budget.spend((size + starts[size]) * (2 + costOf(paths[0])));
    [paths, longer] = [longer, paths];
  }
  return counts;
}
