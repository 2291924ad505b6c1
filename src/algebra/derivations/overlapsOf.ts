import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { SpeltClaim } from './claim.ts';
import type { LoggedRules } from './loggedRules.ts';

/**
 * Visits the overlaps between rules `among` those given of which one is in the `batch`, but for those that have a third
 * left-hand side strictly inside. The second begins `at` this many letters into the first.
 */
export function* overlapsOf(
  { rules, automaton }: LoggedRules,
  batch: ReadonlySet<SpeltClaim>,
  among: ReadonlySet<SpeltClaim>,
  visit: (first: SpeltClaim, second: SpeltClaim, at: number) => void,
  budget: Budget,
): Steps<void> {
  const { table, width, letterCount, depthSlot, suffixSlot, parentSlot, lastStates } = automaton;
  const ranks = rules.map((rule, r) => (lastStates[r] < 0 ? 0 : Number(among.has(rule)) + Number(batch.has(rule))));
  const bestRankBelow = new Uint8Array(automaton.size);
  for (const [r, rank] of ranks.entries())
    for (let state = lastStates[r]; rank > 0 && bestRankBelow[state / width] < rank; state = table[state + parentSlot])
      bestRankBelow[state / width] = rank;
  budget.spend(40 * rules.length + automaton.size);

  for (const [r, first] of rules.entries()) {
    const { left } = first;
    if (ranks[r] === 0 || left.length === 1) continue;
    const needed = 3 - ranks[r];
    const inner = table[table[lastStates[r] + suffixSlot] + left[left.length - 1]];
    for (let suffix = inner; suffix > 0; suffix = table[suffix + suffixSlot]) {
      // Pairs of states: a prefix of the second rule, and the whole overlap so far without its first letter.
      const stack = [suffix, inner];
      while (stack.length > 0) {
        const whole = stack.pop() as number;
        const prefix = stack.pop() as number;
        budget.spend(4);
        if (bestRankBelow[prefix / width] < needed) continue;
        const depth = table[prefix + depthSlot];
        for (let x = 0; x < letterCount; x++) {
          const next = table[prefix + x];
          if (next >= 0 && table[next + depthSlot] > depth && table[whole + x] >= 0) stack.push(next, table[whole + x]);
          if (next < 0 && ranks[~next] >= needed && rules[~next].left.length > depth)
            visit(first, rules[~next], left.length - table[suffix + depthSlot]);
        }
        budget.spend(2 * letterCount);
        if (budget.isTurnOver) yield;
      }
    }
  }
}
