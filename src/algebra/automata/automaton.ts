import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import type { Steps } from '../turns/steps.ts';

/**
 * A finite automaton that starts in state 0 and accepts whatever it can read, so that its language is closed under
 * prefixes. Any other regular language is had by ending its words with a mark.
 *
 * The edges of state s are those from `starts[s]` up to `starts[s + 1]`. In a deterministic automaton their labels
 * increase.
 */
export interface Automaton {
  readonly size: number;
  readonly starts: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
}

/** An automaton that is written down a state at a time. */
export class AutomatonBuilder implements Automaton {
  size = 0;
  starts: Int32Array = new Int32Array(16);
  labels: Int32Array = new Int32Array(16);
  targets: Int32Array = new Int32Array(16);
  private edgeCount = 0;
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  addEdge(label: number, target: number): void {
    if (this.edgeCount === this.labels.length) {
      this.labels = doubled(this.labels, this.budget);
      this.targets = doubled(this.targets, this.budget);
    }
    this.labels[this.edgeCount] = label;
    this.targets[this.edgeCount++] = target;
  }

  /** The edges added since the last call are those of the next state. */
  endState(): void {
    if (this.size + 1 === this.starts.length) this.starts = doubled(this.starts, this.budget);
    this.budget.spend(4 + 2 * (this.edgeCount - this.starts[this.size]));
    this.starts[++this.size] = this.edgeCount;
  }

  /** As `endState`, for edges that were added out of order. */
  endSortedState(): void {
    const { labels, targets, edgeCount } = this;
    const first = this.starts[this.size];
    let moves = 0;
    for (let edge = first + 1; edge < edgeCount; edge++) {
      const label = labels[edge];
      const target = targets[edge];
      let at = edge;
      for (; at > first && labels[at - 1] > label; at--) {
        labels[at] = labels[at - 1];
        targets[at] = targets[at - 1];
      }
      labels[at] = label;
      targets[at] = target;
      moves += edge - at;
    }
    this.budget.spend(moves >> 1);
    this.endState();
  }
}

/** Visits 0, 1, … below a count that may change meanwhile. `visit` spends for itself. */
export function* visitAll(count: () => number, visit: (index: number) => void, budget: Budget): Steps<void> {
  budget.tidy();
  for (
    let next = visitForTurn(0, count, visit, budget);
    next < count();
    next = visitForTurn(next, count, visit, budget)
  )
    yield;
}

function visitForTurn(start: number, count: () => number, visit: (index: number) => void, budget: Budget): number {
  let index = start;
  for (let end = count(); index < end; end = count()) {
    const stop = Math.min(end, index + 8);
    while (index < stop) visit(index++);
    budget.spend(24);
    if (budget.isTurnOver) break;
  }
  return index;
}

/** The first edge of a state of a deterministic automaton whose label is at least this one. */
export function firstEdgeFrom({ starts, labels }: Automaton, state: number, label: number): number {
  let low = starts[state];
  for (let high = starts[state + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (labels[middle] < label) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a deterministic automaton goes on a label; -1 where it cannot read it. */
export function follow(automaton: Automaton, state: number, label: number): number {
  const edge = firstEdgeFrom(automaton, state, label);
  return edge < automaton.starts[state + 1] && automaton.labels[edge] === label ? automaton.targets[edge] : -1;
}

/** `follow` as a table, with a row for each state. */
export function transitionTable({ size, starts, labels, targets }: Automaton, width: number, budget: Budget) {
  const table = budget.int32Array(size * width).fill(-1);
  for (let state = 0; state < size; state++)
    for (let edge = starts[state]; edge < starts[state + 1]; edge++)
      table[state * width + labels[edge]] = targets[edge];
  budget.spend(size * width);
  return table;
}

/** For states that are numbered breadth first: a function that gives a shortest word leading to a state. */
export function shortestPaths({ size, starts, labels, targets }: Automaton, budget: Budget) {
  const parents = budget.int32Array(size).fill(-1);
  const lastLabels = budget.int32Array(size);
  for (let state = 0; state < size; state++) {
    for (let edge = starts[state]; edge < starts[state + 1]; edge++) {
      const target = targets[edge];
      if (target >= size || parents[target] >= 0) continue;
      parents[target] = state;
      lastLabels[target] = labels[edge];
    }
  }
  budget.spend(size + starts[size]);
  return (state: number): number[] => {
    const word: number[] = [];
    for (let at = state; at > 0; at = parents[at]) word.push(lastLabels[at]);
    return word.reverse();
  };
}
