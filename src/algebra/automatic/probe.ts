import { type Automaton, follow, shortestPaths, visitAll } from '../automata/automaton.ts';
import { countWords } from '../automata/countWords.ts';
import type { Budget } from '../budget.ts';
import { seededRandom } from '../integers/random.ts';
import { runWithin, type Steps } from '../turns/steps.ts';
import type { Harvest } from './harvest.ts';

/** The work of a round, for each entry of the acceptor's table. */
const WORK_PER_ENTRY = 100;
const MAX_ROUNDS = 8;
/** To multiply this many words for each state costs about as much as to build the multipliers twice. */
const FEW_WORDS = 20;

/**
 * Multiplies some accepted words by letters, for as long as that brings new differences. An acceptor that lacks a rule
 * spends most of its states, and its deepest, on the words near it, so the words that lead to those are drawn most.
 * In a finite group many differences belong to a single product, so there it takes all the words if they are few.
 */
export function* probe(acceptor: Automaton, harvest: Harvest, budget: Budget): Steps<void> {
  const { differences, group } = harvest;
  const multiply = (word: readonly number[], state: number) => {
    for (const [x, inverse] of group.inverses.entries())
      if (inverse !== word.at(-1) && follow(acceptor, state, x) < 0) harvest.addProduct([word, x]);
    budget.spend(20 + 4 * (word.length + differences.pad));
  };
  const count = countWords(acceptor, budget);
  if (typeof count === 'number' && count <= FEW_WORDS * acceptor.size) {
    const { starts, labels, targets } = acceptor;
    const stack: [word: number[], state: number][] = [[[], 0]];
    const multiplyNext = () => {
      const [word, state] = stack.pop() as (typeof stack)[number];
      multiply(word, state);
      for (let edge = starts[state]; edge < starts[state + 1]; edge++)
        stack.push([word.concat(labels[edge]), targets[edge]]);
    };
    return yield* visitAll(() => count, multiplyNext, budget);
  }

  const pathTo = shortestPaths(acceptor, budget);
  const random = seededRandom(differences.size);
  const multiplyOne = () => {
    const state = Math.max(random(acceptor.size), random(acceptor.size));
    multiply(pathTo(state), state);
  };
  for (let round = 0, known = 0; round < MAX_ROUNDS && differences.size > known; round++) {
    known = differences.size;
    const steps = visitAll(() => acceptor.size, multiplyOne, budget);
    yield* runWithin(steps, WORK_PER_ENTRY * acceptor.size * differences.pad, budget);
  }
}
