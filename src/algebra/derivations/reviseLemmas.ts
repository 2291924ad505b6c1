import { ORDERINGS } from '../rewriting/orderings.ts';
import { runFor } from '../turns/steps.ts';
import { invertLetters, spell } from '../words/letters.ts';
import { type Claim, lengthOfMoves, type Move, type SpeltClaim, speltClaim } from './claim.ts';
import { LoggedCompletion } from './loggedCompletion.ts';
import { Pieces } from './pieces.ts';
import { searchWords } from './searchWords.ts';
import { sizeOf, type Task } from './task.ts';
import { explore } from './toCertificate.ts';

/** The most letters in a lemma that is proven anew, and in one that is used for that. */
const LONGEST_REVISED = 300;
const LONGEST_USED = 60;
/** A lemma is tried only where it lengthens the word by no more than this. */
const MOST_GROWTH = 2;
const SLOPES = [1, 3, 0.3];

/**
 * Looks for shorter proofs of the lemmas behind a claim, from the relations, their plainest consequences and each other.
 * It spends most on those that account for most of its length. A lemma is only ever proven from shorter ones, so no
 * circle can arise.
 */
export function reviseLemmas(conclusion: Claim, work: number, task: Task): Claim {
  const { budget } = task;
  const proofs = new Map<Claim, readonly Move[]>();
  const copies = new Map<Claim, Claim>();
  const spelt = new Map<Claim, SpeltClaim>();
  for (const [claim, moves] of explore([conclusion], budget).movesOf) {
    const sides = claim.sides();
    const copied = moves.map((use) => ({ ...use, claim: copies.get(use.claim) ?? use.claim }));
    const movesNow = (): readonly Move[] => proofs.get(copy) ?? copied;
    const length = lengthOfMoves(copied);
    const lemma =
      sizeOf(sides) <= LONGEST_REVISED &&
      speltClaim(spell(sides.left, budget), spell(sides.right, budget), length, movesNow);
    const copy: Claim = lemma || { length, sides: () => sides, moves: movesNow };
    if (lemma) spelt.set(lemma, lemma);
    copies.set(claim, copy);
  }
  const root = copies.get(conclusion) as Claim;
  if (spelt.size === 0) return root;
  const pieces = piecesOf([...spelt.values(), ...plainConsequences(work / 4, task)], work / 2, task);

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

/** The rules with the shortest proofs. */
function plainConsequences(work: number, task: Task): readonly SpeltClaim[] {
  const completion = new LoggedCompletion(task, {
    ordering: ORDERINGS.SHORTLEX,
    isByLength: true,
    thrift: 2,
    eagerness: 4,
  });
  const end = task.budget.work + work;
  while (runFor(completion.takeRound(), end - task.budget.work, task.budget) && task.budget.work < end);
  return completion.system.rules;
}

/** The relations, and as many different claims as the work allows, the shortest proofs first. */
function piecesOf(claims: readonly SpeltClaim[], work: number, { speltRelations, isGroup, budget }: Task): Pieces {
  const pieces = new Pieces(speltRelations, isGroup, budget);
  const known = new Set<string>();
  const end = budget.work + work;
  for (const claim of claims.toSorted((p, q) => p.length - q.length)) {
    const { left, right } = claim;
    if (claim.length <= 1 || left.length + right.length > LONGEST_USED || budget.work > end) continue;
    const relator = left.concat(invertLetters(right));
    const forms = isGroup ? [relator, invertLetters(relator)].map((word) => pieces.settle(word).word) : [left, right];
    const key = forms.map(String).sort().join('=');
    budget.spend(50 * relator.length);
    if (!known.has(key)) pieces.add(claim, MOST_GROWTH);
    known.add(key);
  }
  return pieces;
}
