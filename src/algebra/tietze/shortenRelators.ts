/**
 * Substring shortening. Where more than half of a relator or its inverse, read round the circle, occurs
 * in another relator, the inverse of the rest may stand in its place.
 */
import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { appendLetter, type Letters, trimCyclically } from '../words/letters.ts';
import { AnchorIndex, type Match } from './anchorIndex.ts';
import type { Move } from './move.ts';

/** Letters can go round a relator for ever. Stopping after 5 or 16 idle steps gave results no shorter. */
const WANDERING_STEPS = 8;

/** One pass of a `Shortener`. */
export function shortenRelators(relators: readonly Letters[], budget: Budget): Letters[] {
  return new Shortener(budget).shorten(relators);
}

/** For pass after pass over one list of relators. Two that have not changed since they were compared are not compared again. */
export class Shortener {
  /** The relators as the last pass found them. */
  private before: readonly Letters[] = [];
  private readonly index: AnchorIndex;
  /** The places in the word in hand that a chosen match covers hold `stamp`. */
  private taken: Int32Array = new Int32Array(16);
  private stamp = 0;
  private readonly log: Move[] | undefined;
  private readonly budget: Budget;

  /** The moves are added to `log`. */
  constructor(budget: Budget, log?: Move[]) {
    this.index = new AnchorIndex(budget);
    this.log = log;
    this.budget = budget;
  }

  /**
   * Shortens each cyclically reduced relator by the shorter ones, as far as they go. A relator that does
   * not change is returned as the same array, one that falls away as an empty one.
   *
   * With a `seed`, it also wanders: an exact half is exchanged for the other half, which saves nothing but often
   * brings a longer match about. The seed orders the letters, and the half that begins with the lesser one is preferred.
   * So a letter travels on past those that it commutes with, where at random it would go back and forth.
   */
  shorten(relators: readonly Letters[], seed?: number): Letters[] {
    const { index, before } = this;
    const result = relators.slice();
    const order = byLength(relators, this.budget);
    index.reset(order.length, seed === undefined ? 1 : 0);
    for (const i of order) {
      const isOld = seed === undefined && i < before.length && before[i] === relators[i];
      let found = index.matches(result[i], !isOld);
      for (let idle = 0; found.length > 0 && idle < WANDERING_STEPS; idle++) {
        const saving = found.filter((match) => match.saving > 0);
        const chosen =
          saving.length > 0 || seed === undefined ? saving : found.filter((match) => leadsDown(match, result, seed));
        if (chosen.length === 0) break;
        const { length } = result[i];
        const stretches = this.disjoint(chosen, length);
        this.log?.push({ shortens: i, stretches });
        result[i] = replace(result[i], stretches, result);
        if (result[i].length < length) idle = -1;
        found = index.matches(result[i], true);
      }
      if (result[i].length > 0) index.add(result[i], i, !isOld || result[i] !== relators[i]);
    }
    this.before = relators.slice();
    return result;
  }

  /** The matches in a word of n letters that save most, as far as they do not overlap, in order. */
  private disjoint(matches: Match[], n: number): Match[] {
    if (matches.length === 1) return matches;
    while (this.taken.length < n) this.taken = doubled(this.taken, this.budget);
    const { taken } = this;
    const stamp = ++this.stamp;
    const chosen: Match[] = [];
    for (const match of matches.sort((a, b) => b.saving - a.saving)) {
      const end = match.start + match.length;
      let at = match.start;
      while (at < end && taken[at < n ? at : at - n] !== stamp) at++;
      if (at < end) continue;
      for (at = match.start; at < end; at++) taken[at < n ? at : at - n] = stamp;
      chosen.push(match);
    }
    return chosen.length === 1 ? chosen : chosen.sort((a, b) => a.start - b.start);
  }
}

/** The numbers of the relators that are not empty, the shortest first. */
function byLength(relators: readonly Letters[], budget: Budget): number[] {
  const longest = relators.reduce((most, { length }) => Math.max(most, length), 0);
  budget.spendAhead(4 * relators.length + longest);
  const firsts = new Array<number>(longest + 2).fill(0);
  for (const { length } of relators) if (length > 0) firsts[length + 1]++;
  for (let length = 1; length <= longest; length++) firsts[length + 1] += firsts[length];
  const order = new Array<number>(firsts[longest + 1]).fill(0);
  for (let r = 0; r < relators.length; r++) if (relators[r].length > 0) order[firsts[relators[r].length]++] = r;
  return order;
}

/** Whether the rest of the other relator would begin with a lesser letter than the stretch does. */
function leadsDown({ other, isInverse, from }: Match, relators: readonly Letters[], seed: number): boolean {
  const relator = relators[other];
  const behind = (from || relator.length) - 1;
  return rankOf(letterOf(relator, isInverse, behind) ^ 1, seed) < rankOf(letterOf(relator, isInverse, from), seed);
}

function rankOf(letter: number, seed: number): number {
  const mixed = Math.imul(letter + seed, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >> 1;
}

function letterOf(relator: Letters, isInverse: boolean, position: number): number {
  return isInverse ? relator[relator.length - 1 - position] ^ 1 : relator[position];
}

function replace(word: Letters, chosen: readonly Match[], relators: readonly Letters[]): Letters {
  const n = word.length;
  const result: number[] = [];
  for (let i = 0; i < chosen.length; i++) {
    const { start, length, other, isInverse, from } = chosen[i];
    const relator = relators[other];
    const m = relator.length;
    for (let k = from + m - 1; k >= from + length; k--)
      appendLetter(result, letterOf(relator, isInverse, k < m ? k : k - m) ^ 1);
    const next = i + 1 < chosen.length ? chosen[i + 1].start : chosen[0].start + n;
    for (let k = start + length; k < next; k++) appendLetter(result, word[k < n ? k : k - n]);
  }
  return trimCyclically(result);
}
