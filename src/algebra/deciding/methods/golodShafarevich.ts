import type { AbelianGroup } from '../../abelian/abelianGroup.ts';
import type { Budget } from '../../budget.ts';
import type { Details } from '../../errors.ts';
import { primeDivisors } from '../../integers/factorize.ts';
import { mod } from '../../integers/integer.ts';
import { golodShafarevich as checkInequality, MAX_PRIME } from '../../nilpotent/golodShafarevich.ts';
import { presentationText } from '../../notation/format.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import type { Steps } from '../../turns/steps.ts';
import type { Word } from '../../words/word.ts';
import type { Order } from '../answers.ts';
import { abelianizationOf } from '../facts/abelianizationOf.ts';
import { type FoundSubgroup, homologyOf, LEAST_LARGE_RANK } from '../facts/homologyOf.ts';
import { presentationOfSubgroup } from '../orderThrough.ts';
import type { Method } from '../study.ts';

/** How long it lets the other methods work, where they have found no new subgroup for it. */
const PATIENCE = 200_000;

/** Newman's test, on the group and on each subgroup that the other methods find to have a large abelian quotient. */
export const golodShafarevich: Method<GroupPresentation> = {
  name: "Newman's form of Golod-Shafarevich",
  appliesTo: isGroup,

  *order(study) {
    const { presentation, budget } = study;
    const primes = primesOfLargeRank(yield* study.know(abelianizationOf), 0, budget);
    const own = yield* test(presentation, primes, 'It', () => ({}), budget);
    if (own) return own;

    const { ofLargeRank } = study.keep(homologyOf);
    for (;;) {
      budget.describe(() => ({ message: 'No subgroup so far satisfies the inequality' }));
      while (ofLargeRank.length === 0) {
        // Once all the others have dropped out, only this makes the turn end and the clock be read.
        budget.spend(100);
        yield PATIENCE;
      }
      const place = ofLargeRank.length - 1;
      const answer = yield* testSubgroup(ofLargeRank[place].subgroup, ofLargeRank[place].abelian, budget);
      if (answer) return answer;
      ofLargeRank.splice(place, 1);
      if (budget.isTurnOver) yield;
    }
  },
};

function* testSubgroup(subgroup: FoundSubgroup, abelian: AbelianGroup, budget: Budget): Steps<Order | undefined> {
  const { table, relators, description, index } = subgroup;
  const exponentOf = (word: Word) =>
    word.kind === 'power' || word.kind === 'syllable' ? Math.abs(Number(word.exponent)) : 1;
  const share = relators.reduce((sum, word) => sum + 1 / exponentOf(word), 1);
  const primes = primesOfLargeRank(abelian, table.index * (share - table.generatorCount), budget);
  const presentation = primes.length > 0 && (yield* presentationOfSubgroup(subgroup, budget));
  if (!presentation) return undefined;
  const evidence = () => ({
    index,
    ...subgroup.evidence(),
    subgroupPresentation: presentationText(presentation, budget),
  });
  return yield* test(presentation, primes, `${description}, of index ${index},`, evidence, budget);
}

function* test(
  { generators, relators }: GroupPresentation,
  primes: readonly number[],
  description: string,
  evidence: () => Details,
  budget: Budget,
): Steps<Order | undefined> {
  for (const prime of primes) {
    const found = yield* checkInequality(generators.length, relators, prime, budget);
    if (!found) continue;
    const summary = `${description} has a largest pro-${prime} quotient on ${found.generators} generators with at most ${found.relators} relators, of which ${found.quadraticRelators} are quadratic. That is infinite, by Newman's form of the Golod-Shafarevich inequality.`;
    return {
      order: null,
      proof: { method: 'Golod-Shafarevich', summary, evidence: { ...evidence(), prime, ...found } },
    };
  }
  return undefined;
}

/**
 * With no quadratic relator at all, the inequality allows d generators 4d³/27 relators. A subgroup's presentation has about
 * `excess` more relators than generators, of which Tietze moves may remove half.
 */
function primesOfLargeRank({ torsion }: AbelianGroup, excess: number, budget: Budget): number[] {
  budget.spend(200);
  const common = torsion.at(-LEAST_LARGE_RANK);
  if (common === undefined || common > MAX_PRIME ** 2) return [];
  return primeDivisors(common, budget)
    .map(Number)
    .filter((prime) => {
      const d = torsion.filter((order) => mod(order, prime) === 0).length;
      return prime <= MAX_PRIME && excess / 2 + d <= (4 * d ** 3) / 27;
    });
}
