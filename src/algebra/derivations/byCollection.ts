import type { Budget } from '../budget.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { append, concatenate, invert, type ReducedWord } from '../words/reduce.ts';
import { type Syllable, syllable } from '../words/word.ts';
import { leftOf, rightOf } from './calculus.ts';
import { type Claim, claimOf, type Move, move } from './claim.ts';
import { levelsOf } from './levelsOf.ts';
import { type Level, LoggedCollector, powerOf } from './loggedCollector.ts';
import type { Task } from './task.ts';

/** Exponents cost only their digits here: in free products of cyclic groups, and with power-conjugate relations. */
export function* byCollection(task: Task): Steps<void> {
  const { goals, relations, budget } = task;
  if (!task.isGroup) return;
  const relators = goals.map(({ sides }) => concatenate([sides.left, invert(sides.right)], budget));
  const unrelated = task.presentation.generators.map(
    (_, generator): Level => ({ generator, sign: 1, conjugates: new Map() }),
  );
  const orders = new LoggedCollector(unrelated, budget);
  for (const relation of relations) if (leftOf(relation).length === 1) orders.learn(relation);
  for (const [i, goal] of goals.entries()) {
    const moves = yield* inFreeProduct(relators[i], orders, budget);
    if (moves) goal.offer(moves);
  }

  const levels = yield* unpaused(() => levelsOf(task, orders), budget);
  if (!levels) return;
  const collector = new LoggedCollector(levels, budget);
  const open = new Set(goals.keys());
  let facts: Iterable<Claim> = relations.toSorted(
    (p, q) => collector.depthOf(leftOf(q)) - collector.depthOf(leftOf(p)),
  );
  for (let round = 0; open.size > 0; round++) {
    let isNews = round === 0;
    for (const fact of facts) {
      isNews = collector.learn(fact) || isNews;
      if (budget.isTurnOver) yield;
    }
    if (!isNews) return;
    for (const i of open) {
      const { moves, rest } = yield* unpaused(() => collector.sift(relators[i]), budget);
      if (rest.length === 0 && open.delete(i)) goals[i].offer(moves);
    }
    facts = overlaps(levels, collector, budget);
  }
}

/** The moves from a word to 1, if the orders of the generators are enough. */
function* inFreeProduct(word: ReducedWord, orders: LoggedCollector, budget: Budget): Steps<Move[] | undefined> {
  const read: Syllable[] = [];
  const moves: Move[] = [];
  for (const next of word) {
    append(read, next);
    const reduced = orders.collect(read.splice(-1));
    if (reduced.length > 0) moves.push(move(reduced, concatenate([read], budget)));
    read.push(...rightOf(reduced));
    if (budget.isTurnOver) yield;
  }
  return read.length === 0 ? moves : undefined;
}

/** Words that are 1, and that collection takes to 1 exactly when the relations so far are consistent. */
function* overlaps(levels: readonly Level[], collector: LoggedCollector, budget: Budget): Generator<Claim> {
  const { calculus, powers } = collector;
  const below: Claim[] = [];
  for (const level of levels.toReversed()) {
    const x = powerOf(level, 1);
    for (const rule of below) {
      const relator = calculus.between([], rule, invert(rightOf(rule)));
      const image = collector.conjugate(level, 1, leftOf(relator));
      yield claimOf(rightOf(image), [], [move(image, [], true), move(relator, invert(x))]);
    }
    below.push(...level.conjugates.values());
    const power = powers.get(level.generator);
    if (!power) continue;
    below.push(power);
    // Where xⁿ = w, conjugation by the two is the same.
    const rule = calculus.inverse(power, level.sign);
    const [whole, w] = [leftOf(rule), rightOf(rule)];
    for (const generator of [level.generator, ...level.conjugates.keys()]) {
      const g = [syllable(generator)];
      const word = concatenate([invert(whole), g, whole, invert(w), invert(g), w], budget);
      yield claimOf(word, [], [move(rule, concatenate([invert(whole), g], budget)), move(rule, invert(whole), true)]);
    }
  }
}
