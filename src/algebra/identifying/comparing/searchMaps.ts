/**
 * The search for an isomorphism of D. Holt and S. Rees, "Testing for isomorphism between finitely presented groups":
 * short images for the generators, pruned in finite quotients, with the relators tested by rewriting.
 */

import type { Budget } from '../../budget.ts';
import { rulesOf } from '../../deciding/facts/rulesOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { counted } from '../../errors.ts';
import { compose, invertPermutation, type Permutation } from '../../permutations/permutation.ts';
import type { Completion } from '../../rewriting/completion.ts';
import { runWithin, type Steps, unpaused } from '../../turns/steps.ts';
import { invertLetters, type Letters, spell, trimCyclically, wordOfLetters } from '../../words/letters.ts';
import { reduce } from '../../words/reduce.ts';
import type { Maps } from '../comparison.ts';
import { relatorTestOf } from './allTrivial.ts';
import { ballOf } from './ball.ts';
import { completeMaps } from './completeMaps.ts';
import { type Shadow, shadowsOf } from './shadow.ts';

const FIRST_WORK = 100_000;
/** Completing a map that is none can take for ever. What each may take grows more slowly than the rounds, so more are tried. */
const allowanceIn = (work: number) => 100_000 * Math.sqrt(work / FIRST_WORK);

interface Element {
  readonly letters: Letters;
  /** In the shadow, with its inverse. */
  readonly images: readonly [Permutation, Permutation];
}

/** Never gives up. Each round has better rules, more elements and more time for each map than the last. */
export function* searchMaps(source: GroupStudy, target: GroupStudy): Steps<Maps> {
  const { budget } = source;
  const relators = yield* unpaused(
    () => source.presentation.relators.map((relator) => trimCyclically(spell(reduce(relator, budget), budget))),
    budget,
  );
  const refuted = new Set<string>();
  for (let work = FIRST_WORK; ; work *= 3) {
    const [from, to] = yield* shadowsOf([source, target], work / 2);
    const completion = yield* rulesOf(target, 'SHORTLEX').after(work / 2);
    const size = 2 * target.presentation.generators.length + 1 + work / (30 * to.points + 2000);
    const ball = yield* ballOf(completion, size, budget);
    budget.describe(() => ({ message: `Looking for an isomorphism among ${counted(ball.length, 'element')}` }));
    const search = new Backtrack(source.presentation.generators.length, relators, from, to, budget);
    function* examine(chosen: readonly Letters[]): Steps<Maps | undefined> {
      const key = chosen.join(' ');
      if (refuted.has(key)) return undefined;
      if (!(yield* unpaused(() => relators.every((relator) => holds(relator, chosen, target, completion)), budget)))
        return undefined;
      const attempt = function* () {
        const maps = yield* completeMaps(source, target, chosen.map(wordOfLetters));
        if (!maps) refuted.add(key);
        return maps;
      };
      return yield* runWithin(attempt(), allowanceIn(work), budget);
    }
    const maps = yield* runWithin(search.run(ball, examine), 3 * work, budget);
    if (maps) return maps;
  }
}

function holds(relator: Letters, chosen: readonly Letters[], target: GroupStudy, completion: Completion): boolean {
  const image = relator.flatMap((letter) => (letter & 1 ? invertLetters(chosen[letter >> 1]) : chosen[letter >> 1]));
  target.budget.spend(30 * image.length);
  const { system } = completion.search;
  const rest = system.rewrite(image);
  if (rest.length === 0) return true;
  // What is left may go once its ends meet.
  const half = rest.length >> 1;
  if (system.rewrite([...rest.slice(half), ...rest.slice(0, half)]).length === 0) return true;
  return target.keep(relatorTestOf)(wordOfLetters(image));
}

/** Goes through the maps that the shadows cannot tell from an isomorphism, those with early images first. */
class Backtrack {
  /** The generators in the order in which they get their images, and the relators that each completes. */
  private readonly order: number[];
  private readonly closing: Letters[][];
  private readonly chosen: Element[] = [];
  private readonly profiles = new Map<string, number>();
  private readonly from: Shadow;
  private readonly to: Shadow;
  private readonly budget: Budget;

  constructor(rank: number, relators: readonly Letters[], from: Shadow, to: Shadow, budget: Budget) {
    const order = new Set<number>();
    for (const relator of relators.toSorted((r, s) => new Set(r).size - new Set(s).size))
      for (const letter of relator) order.add(letter >> 1);
    for (let g = 0; g < rank; g++) order.add(g);
    this.order = [...order];
    this.closing = this.order.map(() => []);
    for (const relator of relators.filter(({ length }) => length > 0))
      this.closing[this.order.findLastIndex((g) => relator.some((letter) => letter >> 1 === g))].push(relator);
    this.from = from;
    this.to = to;
    this.budget = budget;
  }

  *run<T>(ball: readonly Letters[], examine: (chosen: Letters[]) => Steps<T | undefined>): Steps<T | undefined> {
    const { to, budget } = this;
    const byProfile = new Map(this.order.map((g) => [this.profileOf(2 * g), [] as Element[]]));
    for (const letters of ball) {
      const image = to.imageOf(letters);
      byProfile.get(to.profile(image))?.push({ letters, images: [image, invertPermutation(image)] });
      if (budget.isTurnOver) yield;
    }
    const candidates = this.order.map((g) => byProfile.get(this.profileOf(2 * g)) ?? []);
    const most = Math.max(...candidates.map(({ length }) => length), 1);
    for (let done = 0, count = 1; done < most; done = count, count = Math.ceil(1.5 * count)) {
      const found = yield* this.extend(0, candidates, [done, count], false, examine);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** Takes each image from the first `count` candidates, and one at least from beyond the first `done`. */
  private *extend<T>(
    level: number,
    candidates: readonly Element[][],
    range: readonly [done: number, count: number],
    isNew: boolean,
    examine: (chosen: Letters[]) => Steps<T | undefined>,
  ): Steps<T | undefined> {
    const { chosen, order, budget } = this;
    if (level === order.length) {
      if (!this.to.mayGenerate(chosen.map(({ images }) => images[0]))) return undefined;
      return yield* examine(chosen.map(({ letters }) => letters));
    }
    const [done, count] = range;
    const first = level === order.length - 1 && !isNew ? done : 0;
    for (let i = first; i < Math.min(count, candidates[level].length); i++) {
      if (budget.isTurnOver) yield;
      chosen[order[level]] = candidates[level][i];
      if (!this.fits(level)) continue;
      const found = yield* this.extend(level + 1, candidates, range, isNew || i >= done, examine);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private fits(level: number): boolean {
    const { chosen, order, to, budget } = this;
    budget.spend(30);
    for (const relator of this.closing[level]) {
      // The larger actions come last, and refute more.
      for (let start = to.points - 1; start >= 0; start--) {
        let point = start;
        for (const letter of relator) point = chosen[letter >> 1].images[letter & 1][point];
        budget.spend(2 * relator.length);
        if (point !== start) return false;
      }
    }
    const g = order[level];
    return order.slice(0, level).every((h) =>
      [0, 1].every((sign) => {
        const both = compose(chosen[g].images[0], chosen[h].images[sign]);
        return to.profile(both) === this.profileOf(2 * g, 2 * h + sign);
      }),
    );
  }

  private profileOf(...word: number[]): number {
    const key = word.join();
    const profile = this.profiles.get(key) ?? this.from.profile(this.from.imageOf(word));
    this.profiles.set(key, profile);
    return profile;
  }
}
