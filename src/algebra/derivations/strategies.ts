import { ORDERINGS, type Ordering } from '../rewriting/orderings.ts';
import type { Steps } from '../turns/steps.ts';
import { byBraidMoves } from './byBraidMoves.ts';
import { byCollection } from './byCollection.ts';
import { byCosets, byCosetsOfGenerators } from './byCosets.ts';
import { byPumping } from './byPumping.ts';
import { byReversing } from './byReversing.ts';
import { byRewriting } from './byRewriting.ts';
import { bySearch } from './bySearch.ts';
import type { Task } from './task.ts';

/** A way to look for derivations. It offers what it finds to the goals, and ends when it can find no more. */
export interface Strategy {
  readonly name: string;
  readonly weight: number;
  /** It has more turns at first where the words were proven equal by one of these methods. */
  readonly follows?: readonly string[];
  run(task: Task): Steps<unknown>;
}

const { SHORTLEX, RECURSIVE } = ORDERINGS;
/** The first generator is the greatest, as in a power-conjugate presentation. */
const falling: Ordering = (u, v) => RECURSIVE(u.map(fromTheTop), v.map(fromTheTop));
const backwards: Ordering = (u, v) => u.length - v.length || SHORTLEX(v, u);
const fromTheTop = (letter: number) => -(letter ^ 1);

const BY_RULES = ['rewriting', 'confluent rewriting system', 'automatic structure'];
const BY_ELIMINATION = ['polycyclic presentation', 'nilpotent group', 'one-relator group', 'HNN extension'];

export const STRATEGIES: readonly Strategy[] = [
  { name: 'collection', weight: 4, run: byCollection },
  { name: 'pumping a power', weight: 4, run: byPumping },
  { name: 'word reversing', weight: 4, follows: ['word reversing'], run: byReversing },
  { name: 'braid moves', weight: 4, follows: ['Coxeter group'], run: byBraidMoves },
  { name: 'search among words', weight: 2, follows: ['listing equal words'], run: bySearch },
  {
    name: 'rewriting to shorter words, by short proofs',
    weight: 3,
    follows: BY_RULES,
    *run(task) {
      for (const thrift of [1, 2, 4, 0.5, 8])
        for (const ordering of [SHORTLEX, backwards])
          yield* byRewriting(task, { ordering, isByLength: true, thrift, eagerness: 4 });
    },
  },
  {
    name: 'rewriting to shorter words',
    weight: 2,
    follows: BY_RULES,
    run: (task) => byRewriting(task, { ordering: SHORTLEX, isByLength: true, thrift: 0.1, eagerness: 16 }),
  },
  {
    name: 'rewriting away the first generators',
    weight: 0.7,
    follows: BY_ELIMINATION,
    run: (task) => byRewriting(task, { ordering: falling, isByLength: false, thrift: 0.2, eagerness: 2 }),
  },
  {
    name: 'rewriting away the last generators',
    weight: 0.7,
    follows: BY_ELIMINATION,
    run: (task) => byRewriting(task, { ordering: RECURSIVE, isByLength: false, thrift: 0.2, eagerness: 2 }),
  },
  {
    name: "Felsch's coset enumeration",
    weight: 2,
    follows: ['coset enumeration'],
    run: (task) => byCosets(task, { isFelsch: true }),
  },
  {
    name: 'coset enumeration',
    weight: 0.5,
    follows: ['coset enumeration'],
    run: (task) => byCosets(task, { isFelsch: false }),
  },
  {
    name: 'coset enumeration over a generator',
    weight: 1.5,
    follows: ['coset enumeration'],
    run: byCosetsOfGenerators,
  },
];
