import { runFor } from '../turns/steps.ts';
import { invertLetters, spell } from '../words/letters.ts';
import { type Claim, lengthOfMoves, type Move, type SpeltClaim, speltClaim } from './claim.ts';
import { Pieces } from './pieces.ts';
import { searchWords } from './searchWords.ts';
import { sizeOf, type Task } from './task.ts';
import { explore } from './toCertificate.ts';

const LONGEST_REVISED = 300;
/** A lemma is tried only where it lengthens the word by no more than this. */
const MOST_GROWTH = 2;
const SLOPES = [1, 3, 0.3];

/**
 * Looks for cheaper proofs of the lemmas behind a claim, from the relations and each other, and spends most on those
 * that account for most of its length. A lemma is only ever proven from shorter ones, so no circle can arise.
 */
export function reviseLemmas(conclusion: Claim, work: number, task: Task): Claim {
  const { budget, isGroup } = task;
  const proofs = new Map<Claim, readonly Move[]>();
  const copies = new Map<Claim, Claim>();
  const spelt = new Map<Claim, SpeltClaim>();
  for (const [claim, moves] of explore([conclusion], budget).movesOf) {
    const sides = claim.sides();
    const movesNow = (): readonly Move[] => proofs.get(copy) ?? [];
    const copy: Claim =
      sizeOf(sides) > LONGEST_REVISED
        ? { length: 0, sides: () => sides, moves: movesNow }
        : speltClaim(spell(sides.left, budget), spell(sides.right, budget), 0, movesNow);
    if ('left' in copy) spelt.set(copy, copy as SpeltClaim);
    copies.set(claim, copy);
    const copied = moves.map((use) => ({ ...use, claim: copies.get(use.claim) ?? use.claim }));
    proofs.set(copy, copied);
    copy.length = lengthOfMoves(copied);
  }
  const root = copies.get(conclusion) as Claim;
  if (!Number.isFinite(root.length)) return conclusion;

  const pieces = new Pieces(task.speltRelations, isGroup, budget);
  const known = new Set<string>();
  for (const claim of [...spelt.values()].sort((p, q) => p.length - q.length).slice(0, 1500)) {
    const key = isGroup ? keyOf(claim) : `${claim.left}=${claim.right}`;
    if (claim.length > 1 && !known.has(key)) pieces.add(claim, MOST_GROWTH);
    known.add(key);
  }
  function keyOf({ left, right }: SpeltClaim): string {
    const relator = left.concat(invertLetters(right));
    return [relator, invertLetters(relator)].map((word) => pieces.settle(word).word.join()).sort()[0];
  }

  const end = budget.work + work;
  for (let round = 0; budget.work < end; round++) {
    const order = [...explore([root], budget).movesOf];
    const counts = new Map([[root, 1]]);
    for (const [claim, moves] of order.toReversed())
      for (const use of moves) counts.set(use.claim, (counts.get(use.claim) ?? 0) + (counts.get(claim) ?? 0));
    const shareOf = (claim: Claim) => (spelt.has(claim) ? Math.sqrt((counts.get(claim) ?? 0) * claim.length) : 0);
    const total = order.reduce((sum, [claim]) => sum + shareOf(claim), 0);
    if (total === 0) break;
    for (const [claim, moves] of order) {
      claim.length = lengthOfMoves(moves);
      const lemma = spelt.get(claim);
      if (!lemma || claim.length <= 1 || budget.work > end) continue;
      const { left, right } = lemma;
      const found = (better: Move[]) => {
        proofs.set(claim, better);
        claim.length = lengthOfMoves(better);
      };
      const slope = (SLOPES[round % SLOPES.length] * claim.length) / (left.length + right.length);
      const search = searchWords({ left, right, slope, bound: () => claim.length, found }, pieces, budget);
      runFor(search, ((work / 6) * shareOf(claim)) / total, budget);
    }
  }
  return root;
}
