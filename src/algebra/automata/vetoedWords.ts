import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import type { Steps } from '../turns/steps.ts';
import { type Automaton, transitionTable, visitAll } from './automaton.ts';
import { VETO } from './determinize.ts';

/** From 500 to 20,000 the search for an automatic structure takes about the same work. */
const ENOUGH = 1000;

/** The slots of an entry in the queue. */
const STATE = 0;
const GUESS = 1;
const LETTER = 2;
const PARENT = 3;
const ENTRY = 4;

/**
 * The shortest of the words that a deterministic automaton accepts, and whose last letter a nondeterministic one vetoes
 * on a path that does not come back to its start. None only if there are none. It runs through pairs of states, and so
 * needs none of the sets that determinising would.
 */
export function* vetoedWords(
  acceptor: Automaton,
  guesser: Automaton,
  letterCount: number,
  budget: Budget,
): Steps<number[][]> {
  const { starts, labels, targets } = guesser;
  const table = transitionTable(acceptor, letterCount, budget);
  const width = (guesser.size + 31) >> 5;
  const seen = budget.int32Array(acceptor.size * width);
  let queue = budget.int32Array(64 * ENTRY);
  let count = 1;
  const words: number[][] = [];
  const wordOf = (entry: number, last: number) => {
    const word = [last];
    for (let at = entry; at > 0; at = queue[at + PARENT]) word.push(queue[at + LETTER]);
    budget.spend(5 * word.length);
    return word.reverse();
  };
  const expand = (index: number) => {
    const entry = index * ENTRY;
    const row = queue[entry + STATE] * letterCount;
    const first = starts[queue[entry + GUESS]];
    const end = starts[queue[entry + GUESS] + 1];
    for (let edge = first; edge < end; edge++) {
      const state = table[row + labels[edge]];
      const guess = targets[edge];
      if (state < 0 || guess === 0) continue;
      if (guess === VETO) words.push(wordOf(entry, labels[edge]));
      else if ((seen[state * width + (guess >> 5)] & (1 << guess)) === 0) {
        seen[state * width + (guess >> 5)] |= 1 << guess;
        const top = ENTRY * count++;
        if (top === queue.length) queue = doubled(queue, budget);
        queue[top + STATE] = state;
        queue[top + GUESS] = guess;
        queue[top + LETTER] = labels[edge];
        queue[top + PARENT] = entry;
      }
    }
    budget.spend(6 + 2 * (end - first));
  };
  yield* visitAll(() => (words.length < ENOUGH ? count : 0), expand, budget);
  return words;
}
