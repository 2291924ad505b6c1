import type { Budget } from '../budget.ts';
import { lookUpCost } from '../collections/lookUpCost.ts';
import type { Steps } from '../turns/steps.ts';
import type { Equation } from '../words/letters.ts';
import { copyOf } from './rewriter.ts';
import type { Rule, RuleSet } from './ruleSet.ts';

/**
 * Adds to `equations` the overlaps that do not resolve, among rules that have had a round and of which one has this round. An
 * overlap with a third left-hand side strictly inside it follows from shorter ones, and is passed over
 * (Kapur, Musser and Narendran).
 */
export function* criticalPairs(system: RuleSet, round: number, equations: Equation[], budget: Budget): Steps<void> {
  const { indexed, automaton, rewriter } = system;
  const { table, width, depthSlot, suffixSlot, lastStates } = automaton;
  const { leadsTo, firstLetters, nextLetters } = branchesOf(system, round, budget);

  let first = new Int32Array(64);
  const resolve = (u: Rule, v: Rule, shared: number) => {
    const length = rewriter.rewriteProduct(u.right, u.right.length, v.left, shared);
    if (length > first.length) first = new Int32Array(2 * length);
    for (let i = 0, result = rewriter.result; i < length; i++) first[i] = result[i];
    const other = length < 0 ? -1 : rewriter.rewriteProduct(u.left, u.left.length - shared, v.right, 0);
    const second = rewriter.result;
    let same = 0;
    while (same < length && first[same] === second[same]) same++;
    if (other < 0) equations.push([u.right.concat(v.left.slice(shared)), u.left.slice(0, -shared).concat(v.right)]);
    else if (same < length || other !== length) equations.push([copyOf(first, length), copyOf(second, other)]);
  };

  /** Pairs: a prefix of the second rule, and the state after the overlap so far without its first letter. */
  const stack: number[] = [];
  let top = 0;
  const stateCost = 4 + 4 * lookUpCost(automaton.size * width);
  /** Follows the prefixes on the stack to the rules that they begin. Returns false where it pauses first. */
  const follow = (u: Rule, shared: number, wanted: number): boolean => {
    while (top > 0) {
      const whole = stack[--top];
      const prefix = stack[--top];
      for (let x = firstLetters[(prefix / width) | 0] - 1; x >= 0; ) {
        const next = table[prefix + x];
        const branch = next < 0 ? automaton.size + ~next : (next / width) | 0;
        if (leadsTo[branch] >= wanted) {
          if (next < 0) resolve(u, indexed[~next], shared);
          else if (table[whole + x] >= 0) {
            stack[top++] = next;
            stack[top++] = table[whole + x];
          }
        }
        x = nextLetters[branch] - 1;
      }
      budget.spend(stateCost);
      if (budget.isTurnOver) return false;
    }
    return true;
  };
  for (let r = 0; r < indexed.length; r++) {
    const u = indexed[r];
    if (u.round === 0 || lastStates[r] < 0 || u.left.length === 1) continue;
    const wanted = u.round === round ? 1 : 2;
    const inner = table[table[lastStates[r] + suffixSlot] + u.left[u.left.length - 1]];
    for (let suffix = inner; suffix !== 0; suffix = table[suffix + suffixSlot]) {
      budget.spend(4);
      if (leadsTo[(suffix / width) | 0] < wanted) continue;
      stack[top++] = suffix;
      stack[top++] = inner;
      while (!follow(u, table[suffix + depthSlot], wanted)) yield;
    }
    if (budget.isTurnOver) yield;
  }
}

/**
 * The tree of the left-hand sides that have had a round. Its nodes are the automaton's states, and after those the rules.
 * `leadsTo` is 2 for a node that begins a rule of this round, and else 1. The letters that lead on from a state are a list:
 * the first is at the state, and each next one at the node that the last leads to. They are raised by 1, and 0 ends them.
 */
function branchesOf({ indexed, automaton }: RuleSet, round: number, budget: Budget) {
  const { table, width, size, parentSlot, lastStates } = automaton;
  budget.spendAhead(20 * indexed.length + size);
  const leadsTo = new Uint8Array(size + indexed.length);
  const firstLetters = budget.int32Array(size);
  const nextLetters = budget.int32Array(size + indexed.length);
  for (let r = 0; r < indexed.length; r++) {
    const { left, round: own } = indexed[r];
    if (own === 0 || lastStates[r] < 0) continue;
    const mark = own === round ? 2 : 1;
    for (let i = left.length - 1, node = size + r, state = lastStates[r]; i >= 0 && leadsTo[node] < mark; i--) {
      const parent = (state / width) | 0;
      if (leadsTo[node] === 0) {
        nextLetters[node] = firstLetters[parent];
        firstLetters[parent] = left[i] + 1;
      }
      leadsTo[node] = mark;
      node = parent;
      state = table[state + parentSlot];
    }
  }
  return { leadsTo, firstLetters, nextLetters };
}
