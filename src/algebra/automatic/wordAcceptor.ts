import { type Automaton, AutomatonBuilder, visitAll } from '../automata/automaton.ts';
import { determinize, VETO } from '../automata/determinize.ts';
import { minimize } from '../automata/minimize.ts';
import { vetoedWords } from '../automata/vetoedWords.ts';
import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { Harvest } from './harvest.ts';
import { ENDED, GREATER, LESS, LETTER, NEXT, TARGET, USES } from './wordDifferences.ts';

/**
 * The minimal automaton of the words that contain no u with a lesser v, equal to it by a path in the word-difference
 * machine. It accepts the least word of every element.
 *
 * It is built from the narrow machine, of the edges that rules have taken, and built again with more rules for as long
 * as the whole machine reduces a word that it accepts. To determinise the whole machine would take 1.2 million sets of
 * states for the Coxeter group [5,3,3,5], where the narrow one takes a few thousand.
 */
export function* wordAcceptor(harvest: Harvest, budget: Budget): Steps<Automaton> {
  const { differences } = harvest;
  for (;;) {
    harvest.gatherRecent();
    const narrow = yield* rivalsOf(harvest, true, budget);
    const acceptor = yield* minimize(yield* determinize(narrow, differences.pad, budget), budget);
    if (harvest.isConfluent) return acceptor;
    const { changes } = differences;
    const words = yield* vetoedWords(acceptor, yield* rivalsOf(harvest, false, budget), differences.pad, budget);
    yield* visitAll(
      () => words.length,
      (i) => harvest.addRuleIn(words[i]),
      budget,
    );
    if (differences.changes === changes) return acceptor;
  }
}

/**
 * Reads u and guesses v. State 2d + s has the difference d and the standing s, so that a lesser v makes a greater one
 * needless; in state 0 the words have not parted yet. The states after those are for a v that has ended.
 */
function* rivalsOf({ differences, letterStates }: Harvest, isNarrow: boolean, budget: Budget): Steps<Automaton> {
  const { heads, links, width, pad, size } = differences;
  // The left-hand side of a minimal rule is longer than the right by two letters at most, so v ends a letter short.
  const ended = new Map(letterStates.map((state, x) => [state, 2 * size + 2 * x]));
  const rivals = new AutomatonBuilder(budget);
  const addEdges = (d: number, standing: number, x: number) => {
    for (let link = heads[d * width + x]; link > 0; link = links[link + NEXT]) {
      const y = links[link + LETTER];
      const e = links[link + TARGET];
      const next = d !== 0 ? standing : y < x ? LESS : GREATER;
      if (e === 0 && (y === pad || next === LESS)) rivals.addEdge(x, VETO);
      else if (standing === ENDED) continue;
      else if (y === pad) {
        if (ended.has(e)) rivals.addEdge(x, ended.get(e) as number);
      } else if (e === 0 ? d === 0 : !isNarrow || links[link + USES] & (1 << next)) rivals.addEdge(x, 2 * e + next);
    }
  };
  const addState = (state: number) => {
    const hasEnded = state >= 2 * size;
    const d = hasEnded ? letterStates[(state >> 1) - size] : state >> 1;
    for (let x = 0; x < pad; x++) addEdges(d, hasEnded ? ENDED : state & 1, x);
    rivals.endState();
    budget.spend(5 * pad);
  };
  yield* visitAll(() => 2 * (size + pad), addState, budget);
  return rivals;
}
