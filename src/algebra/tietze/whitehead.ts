import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import { type Letters, trimCyclically } from '../words/letters.ts';
import type { Basis } from './basis.ts';

/**
 * Changes the basis until no automorphism makes the weighted sum of the lengths less, by Whitehead's theorem. The best
 * move that multiplies by a letter is a least cut between it and its inverse in the graph with an edge x — y⁻¹ for each
 * subword x·y (Roig, Ventura and Weil, "On the complexity of the Whitehead minimization problem").
 */
export function* whitehead(basis: Basis, rank: number, weights: readonly number[], budget: Budget): Steps<void> {
  const size = 2 * rank;
  for (;;) {
    const graph = budget.int32Array(size * size);
    for (const [k, word] of basis.words.entries()) {
      budget.spend(5 * word.length);
      for (const [i, x] of word.entries()) {
        const y = word[(i + 1) % word.length] ^ 1;
        graph[x * size + y] += weights[k];
        graph[y * size + x] += weights[k];
      }
    }
    let best: Move = { saving: 0, by: 0, side: [] };
    for (let by = 0; by < size; by += 2) {
      const cut = leastCut(graph.slice(), size, by, budget);
      if (cut.saving > best.saving) best = { ...cut, by };
      if (budget.isTurnOver) yield;
    }
    if (best.saving === 0) return;
    const after = longestRun(basis, best, weights);
    for (const x of best.side) basis.replace(x, [], after);
  }
}

/** Each letter of `side` is multiplied by the letter `by`. */
interface Move {
  readonly saving: number;
  readonly by: number;
  readonly side: readonly number[];
}

/** The move's letter, doubled for as long as each copy saves as much as the first. So a·bⁿ takes log n moves and not n. */
function longestRun(basis: Basis, { saving, by, side }: Move, weights: readonly number[]): Letters {
  const savingOf = (after: Letters) =>
    basis.words.reduce((sum, word, k) => {
      const moved = side.reduce((letters, x) => basis.replacedIn(letters, x, [], after), word);
      return sum + weights[k] * (word.length - trimCyclically(moved).length);
    }, 0);
  let run = [by];
  while (savingOf(run.concat(run)) >= 2 * run.length * saving) run = run.concat(run);
  return run;
}

/** By augmenting paths. The saving is over the cut around the source alone, and the side is without the source. */
function leastCut(spare: Int32Array, size: number, source: number, budget: Budget): { saving: number; side: number[] } {
  const sink = source ^ 1;
  let saving = spare.subarray(source * size, (source + 1) * size).reduce((sum, capacity) => sum + capacity, 0);
  for (;;) {
    const parents = new Map([[source, source]]);
    for (const x of parents.keys()) {
      if (parents.has(sink)) break;
      budget.spend(size + 10);
      for (let y = 0; y < size; y++) if (spare[x * size + y] > 0 && !parents.has(y)) parents.set(y, x);
    }
    if (!parents.has(sink)) return { saving, side: [...parents.keys()].slice(1) };
    const path: [number, number][] = [];
    for (let y = sink; y !== source; y = path[path.length - 1][0]) path.push([parents.get(y) ?? source, y]);
    const flow = Math.min(...path.map(([x, y]) => spare[x * size + y]));
    for (const [x, y] of path) {
      spare[x * size + y] -= flow;
      spare[y * size + x] += flow;
    }
    saving -= flow;
  }
}
