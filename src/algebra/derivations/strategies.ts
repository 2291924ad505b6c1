import { ORDERINGS, type Ordering } from '../rewriting/orderings.ts';
import type { Steps } from '../turns/steps.ts';
import { byRewriting } from './byRewriting.ts';
import type { Task } from './task.ts';

/** A way to look for derivations. It offers what it finds to the goals, and ends when it can find no more. */
export interface Strategy {
  readonly name: string;
  readonly weight: number;
  /** The work for each unit of weight that the others have before it joins. */
  readonly after?: number;
  run(task: Task): Steps<void>;
}

/** The first generator is the greatest, as in a power-conjugate presentation. */
const falling: Ordering = (u, v) => ORDERINGS.RECURSIVE(u.map(fromTheTop), v.map(fromTheTop));
const fromTheTop = (letter: number) => -(letter ^ 1);

export const STRATEGIES: readonly Strategy[] = [
  {
    name: 'rewriting to shorter words, by short proofs',
    weight: 2,
    run: (task) => byRewriting(task, { ordering: ORDERINGS.SHORTLEX, isByLength: true, thrift: 2, eagerness: 2 }),
  },
  {
    name: 'rewriting to shorter words',
    weight: 4,
    run: (task) => byRewriting(task, { ordering: ORDERINGS.SHORTLEX, isByLength: true, thrift: 0.1, eagerness: 16 }),
  },
  {
    name: 'rewriting away the first generators',
    weight: 1,
    run: (task) => byRewriting(task, { ordering: falling, isByLength: false, thrift: 0.2, eagerness: 2 }),
  },
  {
    name: 'rewriting away the last generators',
    weight: 1,
    run: (task) => byRewriting(task, { ordering: ORDERINGS.RECURSIVE, isByLength: false, thrift: 0.2, eagerness: 2 }),
  },
];
