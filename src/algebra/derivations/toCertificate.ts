import type { Budget } from '../budget.ts';
import type { Certificate, Lemma, Use } from './certificate.ts';
import { behind, type Claim, type Move, undone } from './claim.ts';

/** A claim that is used once is written into the lemma that uses it, unless it has more uses of its own than this. */
const MOST_INLINED = 8;

/** The lemmas that the claims rest on, in an order in which they can be read. */
export function toCertificate(conclusions: readonly Claim[], budget: Budget): Certificate {
  const { movesOf, useCounts } = explore(conclusions, budget);
  const lemmas: Lemma[] = [];
  const numbers = new Map<Claim, number>();
  const inlined = new Map<Claim, readonly Move[]>();
  const kept = new Set(conclusions);
  for (const [claim, given] of movesOf) {
    const moves = given.flatMap((outer) => {
      const inner = inlined.get(outer.claim);
      return inner ? behind(outer.prefix, outer.isBackwards ? undone(inner) : inner, budget) : outer;
    });
    if (!kept.has(claim) && moves.length <= (useCounts.get(claim) === 1 ? MOST_INLINED : 1)) {
      inlined.set(claim, moves);
      continue;
    }
    const uses = moves.map(({ prefix, claim: used, isBackwards }): Use => {
      const index = used.relation ?? numbers.get(used);
      if (index === undefined) throw new Error('A claim rests on itself.');
      return { prefix, of: used.relation === undefined ? 'lemma' : 'relation', index, isBackwards };
    });
    const length = uses.reduce((sum, { of, index }) => sum + (of === 'lemma' ? lemmas[index].length : 1), 0);
    numbers.set(claim, lemmas.push({ ...claim.sides(), uses, length }) - 1);
  }
  return { lemmas, conclusions: conclusions.map((claim) => numbers.get(claim) ?? -1) };
}

/** The claims that are needed, but for the given relations. Each comes after those that it uses. */
export function explore(conclusions: readonly Claim[], budget: Budget) {
  const opened = new Map<Claim, readonly Move[]>();
  const movesOf = new Map<Claim, readonly Move[]>();
  const useCounts = new Map<Claim, number>();
  const stack = [...conclusions];
  for (let claim = stack.pop(); claim; claim = stack.pop()) {
    const known = opened.get(claim);
    if (known) movesOf.set(claim, known);
    if (known || claim.relation !== undefined) continue;
    const moves = claim.moves();
    opened.set(claim, moves);
    stack.push(claim);
    for (const { claim: used, prefix } of moves) {
      budget.spend(50 + 4 * prefix.length);
      useCounts.set(used, (useCounts.get(used) ?? 0) + 1);
      if (!opened.has(used)) stack.push(used);
    }
  }
  return { movesOf, useCounts };
}
