import type { Budget } from '../budget.ts';
import { MinHeap } from '../collections/minHeap.ts';
import { appendLetter, invertLetters, type Letters, trimCyclically } from '../words/letters.ts';
import type { Move } from './move.ts';

export interface Elimination {
  readonly generator: number;
  /** In the generators that were left at the time. */
  readonly equals: Letters;
}

/** A key is the growth, plus the relator's length over this to break ties. */
const TIES = 2 ** 20;

/**
 * Relators from which generators are eliminated, cheapest first: a generator that occurs once in a
 * relator is replaced everywhere by the rest of that relator. Independent eliminations are made together,
 * so that a long relator is rewritten once for many of them.
 *
 * `relatorsOf[g]` lists every relator in which g occurs, and perhaps others; `occurrences[g]` is exact.
 */
export class Eliminator {
  /** Cyclically reduced, and empty once fallen away. The arrays are replaced, never changed. */
  readonly relators: Letters[] = [];
  readonly eliminations: Elimination[] = [];
  totalLength = 0;
  private readonly occurrences: Int32Array;
  private readonly relatorsOf: number[][];
  private readonly candidates = new MinHeap();
  private readonly keys: number[] = [];
  private areKeysStale = false;
  /** Zero between calls: for counting within one relator. */
  private readonly tally: Int32Array;
  private readonly isKept: (generator: number) => boolean;
  private readonly budget: Budget;

  constructor(
    generatorCount: number,
    relators: readonly Letters[],
    isKept: (generator: number) => boolean,
    budget: Budget,
  ) {
    this.isKept = isKept;
    this.budget = budget;
    this.occurrences = budget.int32Array(generatorCount);
    this.tally = budget.int32Array(generatorCount);
    this.relatorsOf = Array.from({ length: generatorCount }, () => []);
    for (const _ of relators) {
      this.relators.push([]);
      this.keys.push(0);
    }
    this.replaceAll(relators);
  }

  /** Takes equivalent relators, in the same places. */
  replaceAll(relators: readonly Letters[]): void {
    for (let r = 0; r < relators.length; r++) {
      if (relators[r] === this.relators[r]) continue;
      this.store(r, relators[r]);
      this.areKeysStale = true;
    }
  }

  /** The letters that the cheapest elimination would add before cancelling; Infinity where there is none. */
  nextGrowth(): number {
    const { candidates, keys } = this;
    if (this.areKeysStale) {
      candidates.clear();
      for (let r = 0; r < keys.length; r++) if (this.relators[r].length > 0) this.offer(r);
      this.areKeysStale = false;
    }
    while (candidates.size > 0) {
      const key = candidates.leastKey;
      const r = candidates.leastItem;
      if (key === keys[r] && this.keyOf(this.relators[r]) === key) break;
      candidates.pop();
      if (key === keys[r]) this.offer(r);
    }
    return Math.floor(candidates.leastKey);
  }

  /** Makes the cheapest elimination and up to `most` in all, none adding more than `growth` letters. */
  eliminate(most: number, growth: number, log?: Move[]): void {
    const eliminates: [number, number][] = [];
    const images = new Map<number, Letters>();
    const mentioned = new Set<number>();
    const postponed: number[] = [];
    const touched = new Set<number>();
    while (images.size < 2 * most && postponed.length < images.size + 16 && this.nextGrowth() <= growth) {
      const r = this.candidates.pop();
      this.keys[r] = Number.NaN;
      const relator = this.relators[r];
      const position = this.bestPosition(relator);
      const letter = relator[position];
      if (mentioned.has(letter >> 1) || relator.some((other) => images.has(other))) {
        postponed.push(r);
        continue;
      }
      const rest = [...relator.slice(position + 1), ...relator.slice(0, position)];
      const inverse = invertLetters(rest);
      images.set(letter, inverse).set(letter ^ 1, rest);
      for (const other of rest) mentioned.add(other >> 1);
      this.eliminations.push({ generator: letter >> 1, equals: letter & 1 ? rest : inverse });
      eliminates.push([r, position]);
      for (const other of this.relatorsOf[letter >> 1]) touched.add(other);
      this.relatorsOf[letter >> 1] = [];
    }
    log?.push({ eliminates });
    for (const r of touched) this.store(r, substituted(this.relators[r], images));
    for (const r of [...touched, ...postponed]) this.offer(r);
  }

  private store(r: number, relator: Letters): void {
    const { occurrences, relatorsOf, tally } = this;
    const old = this.relators[r];
    this.budget.spendAhead(8 * (old.length + relator.length) + 10);
    this.relators[r] = relator;
    this.totalLength += relator.length - old.length;
    for (const letter of old) {
      occurrences[letter >> 1]--;
      tally[letter >> 1] = 1;
    }
    for (const letter of relator) {
      occurrences[letter >> 1]++;
      if (tally[letter >> 1] === 0) relatorsOf[letter >> 1].push(r);
      tally[letter >> 1] = 1;
    }
    for (const letter of old) tally[letter >> 1] = 0;
    for (const letter of relator) tally[letter >> 1] = 0;
  }

  private offer(r: number): void {
    this.keys[r] = this.keyOf(this.relators[r]);
    if (Number.isFinite(this.keys[r])) this.candidates.push(this.keys[r], r);
  }

  private keyOf(relator: Letters): number {
    const position = this.bestPosition(relator);
    if (position < 0) return Number.POSITIVE_INFINITY;
    const growth = (this.occurrences[relator[position] >> 1] - 1) * (relator.length - 2) - relator.length;
    return Math.min(growth, 2 ** 32) + Math.min(relator.length, TIES - 1) / TIES;
  }

  /** The place of the rarest generator that occurs just once, the latest declared among equals; else -1. */
  private bestPosition(relator: Letters): number {
    const { occurrences, tally } = this;
    this.budget.spendAhead(4 * relator.length + 10);
    for (const letter of relator) tally[letter >> 1]++;
    let best = -1;
    for (let i = 0; i < relator.length; i++) {
      const g = relator[i] >> 1;
      if (tally[g] !== 1 || this.isKept(g)) continue;
      const rival = best < 0 ? -1 : relator[best] >> 1;
      if (best < 0 || (occurrences[g] - occurrences[rival] || rival - g) < 0) best = i;
    }
    for (const letter of relator) tally[letter >> 1] = 0;
    return best;
  }
}

function substituted(relator: Letters, images: ReadonlyMap<number, Letters>): Letters {
  const result: number[] = [];
  for (const letter of relator) {
    const image = images.get(letter);
    if (image) for (const next of image) appendLetter(result, next);
    else appendLetter(result, letter);
  }
  return trimCyclically(result);
}
