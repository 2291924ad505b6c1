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
  const { table, width, letterCount, depthSlot, suffixSlot, parentSlot, lastStates } = automaton;
  /** For each state, 2 if it begins a rule of this round, else 1 if it begins one of any. */
  const leadsTo = new Uint8Array(automaton.size);
  for (let r = 0; r < indexed.length; r++) {
    const mark = lastStates[r] < 0 || indexed[r].round === 0 ? 0 : indexed[r].round === round ? 2 : 1;
    for (let state = lastStates[r]; mark > 0 && leadsTo[(state / width) | 0] < mark; state = table[state + parentSlot])
      leadsTo[(state / width) | 0] = mark;
  }

  budget.spend(20 * indexed.length + automaton.size);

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
  const stateCost = letterCount + 4 * lookUpCost(automaton.size * width);
  /** Follows the prefixes on the stack to the rules that they begin. Returns false where it pauses first. */
  const follow = (u: Rule, shared: number, wanted: number): boolean => {
    while (top > 0) {
      const whole = stack[--top];
      const prefix = stack[--top];
      const depth = table[prefix + depthSlot];
      for (let x = 0; x < letterCount; x++) {
        const next = table[prefix + x];
        if (next < 0) {
          const v = indexed[~next];
          if (v.left.length === depth + 1 && (v.round === round || (wanted === 1 && v.round > 0)))
            resolve(u, v, shared);
        } else if (table[next + depthSlot] > depth && table[whole + x] >= 0 && leadsTo[(next / width) | 0] >= wanted) {
          stack[top++] = next;
          stack[top++] = table[whole + x];
        }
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
