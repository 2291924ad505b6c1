/**
 * Reads a presentation as a power-conjugate one: in some order of the generators, the relators say how each conjugates
 * the later ones. They may be written in any way, there may be others besides, and they need not be consistent.
 */

import type { Budget } from '../budget.ts';
import { abs, divideExactly, type Integer, mod, subtract } from '../integers/integer.ts';
import { separateLongRelators } from '../presentations/reduceByOrders.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { isExpandable } from '../words/compact.ts';
import { type ReducedWord, reduce } from '../words/reduce.ts';
import { cycleOf } from '../words/root.ts';
import { forEachGenerator, IDENTITY, inverse, power, product, type Word } from '../words/word.ts';
import { type Level, makeConsistent, type Polycyclic } from './makeConsistent.ts';

/** Orders of the generators that are begun in vain before the search is given up. */
const MAX_DEAD_ENDS = 40;

interface Relator {
  readonly word: Word;
  /** As a cyclic word; empty for a high power of several syllables, which can be no power-conjugate relation. */
  readonly syllables: ReducedWord;
  /** For each generator that occurs, its places among the syllables. */
  readonly places: ReadonlyMap<number, readonly number[]>;
}

export function* findPolycyclic(
  generatorCount: number,
  given: readonly Word[],
  budget: Budget,
): Steps<Polycyclic | undefined> {
  // With fewer relators it is abelian, or there are pairs of generators of which nothing is said.
  if (given.length < generatorCount - 1) return undefined;
  let deadEnds = 0;
  function* search(
    above: readonly Level[],
    rest: readonly number[],
    live: readonly Relator[],
  ): Steps<Polycyclic | undefined> {
    if (rest.length === 0) return yield* makeConsistent(above, budget);
    for (const x of yield* unpaused(() => candidatesForTop(rest, live, budget), budget)) {
      const level = readLevel(
        x,
        live.filter(({ places }) => places.has(x)),
        budget,
      );
      const later = live.filter(({ places }) => !places.has(x));
      const found = yield* search(
        [...above, level],
        rest.filter((g) => g !== x),
        later,
      );
      if (found || ++deadEnds > MAX_DEAD_ENDS) return found;
    }
    return undefined;
  }
  const relators = yield* unpaused(() => {
    const { short, long } = separateLongRelators(given, generatorCount, Number.POSITIVE_INFINITY, budget);
    return short.concat(long).map((word) => analyze(word, budget));
  }, budget);
  return yield* search(
    [],
    Array.from({ length: generatorCount }, (_, g) => g),
    relators,
  );
}

function analyze(word: Word, budget: Budget): Relator {
  const isSpelt = (word.kind !== 'power' || abs(word.exponent) <= 2) && isExpandable(word);
  const syllables = isSpelt ? cycleOf(reduce(word, budget)) : [];
  budget.spendAhead(30 * syllables.length + 100);
  const places = new Map<number, number[]>();
  forEachGenerator(word, (g) => places.set(g, []));
  for (const [i, { generator }] of syllables.entries()) places.get(generator)?.push(i);
  return { word, syllables, places };
}

/**
 * The generators that seem to conjugate all the others, each of which is either named on one side of such a relation or
 * is a word in the rest. Those come first that leave the fewest relators unexplained.
 */
function candidatesForTop(generators: readonly number[], live: readonly Relator[], budget: Budget): number[] {
  const relatorsOf = new Map(generators.map((g): [number, Relator[]] => [g, []]));
  const definitionsOf = new Map(generators.map((g): [number, Relator[]] => [g, []]));
  for (const relator of live) {
    for (const [g, places] of relator.places) {
      relatorsOf.get(g)?.push(relator);
      if (places.length === 1 && abs(relator.syllables[places[0]].exponent) === 1) definitionsOf.get(g)?.push(relator);
    }
    budget.spend(20 * relator.places.size);
  }
  const scored = generators.flatMap((x) => {
    const own = relatorsOf.get(x) ?? [];
    const orders = own.flatMap((relator) => powerIn(relator, x)?.exponent ?? []);
    const named = [new Set([x]), new Set([x])];
    let unexplained = 0;
    for (const relator of own) {
      const reading = conjugateIn(relator, x, orders);
      budget.spend(reading ? 10 * relator.syllables.length : 10);
      if (!reading) unexplained += abs(powerIn(relator, x)?.exponent ?? 1) === 1 ? 1 : 0;
      else
        for (const [side, word] of reading.sides.entries())
          for (const { generator } of word) named[side].add(generator);
    }
    const isDefined = (g: number) => definitionsOf.get(g)?.some(({ places }) => !places.has(x));
    budget.spend(10 * generators.length);
    return named.some((side) => generators.every((g) => side.has(g) || isDefined(g))) ? [{ x, unexplained }] : [];
  });
  return scored.sort((p, q) => p.unexplained - q.unexplained).map(({ x }) => x);
}

function readLevel(x: number, own: readonly Relator[], budget: Budget): Level {
  const powers = own.flatMap((relator): [Integer, Word][] => {
    const found = powerIn(relator, x);
    return found ? [[found.exponent, inverse(product(between(relator, found.at, found.at)))]] : [];
  });
  const orders = powers.map(([n]) => n);
  const conjugates = own.flatMap((relator): [Word, Word][] => {
    budget.spend(10 * relator.syllables.length + 50);
    const reading = conjugateIn(relator, x, orders);
    if (!reading) return [];
    // Where xⁿ = u, a syllable x^(kn ± 1) is x^±1·uᵏ.
    const [u, w] = reading.sides.map((side, i) => {
      const excess = reading.excesses[i];
      const relation = powers.find(([n]) => excess !== 0 && mod(excess, abs(n)) === 0);
      return product([relation ? power(relation[1], divideExactly(excess, relation[0])) : IDENTITY, ...side]);
    });
    return [[u, inverse(w)]];
  });
  return { generator: x, conjugates, powers, relators: own.map(({ word }) => word) };
}

/** Where x makes up one syllable. */
function powerIn({ syllables, places }: Relator, x: number): { at: number; exponent: Integer } | undefined {
  const found = places.get(x);
  return found?.length === 1 ? { at: found[0], exponent: syllables[found[0]].exponent } : undefined;
}

/** Where the relator is x⁻¹·u·x·w, up to `excesses` in the two exponents that are multiples of one of `orders`. */
function conjugateIn(
  relator: Relator,
  x: number,
  orders: readonly Integer[],
): { sides: ReducedWord[]; excesses: Integer[] } | undefined {
  const found = relator.places.get(x);
  if (found?.length !== 2) return undefined;
  const readings = [found, found.toReversed()].map(([i, j]) => ({
    places: [i, j],
    excesses: [subtract(relator.syllables[i].exponent, -1), subtract(relator.syllables[j].exponent, 1)],
  }));
  const reading =
    readings.find(({ excesses }) => excesses.every((excess) => excess === 0)) ??
    readings.find(({ excesses }) => excesses.every((e) => e === 0 || orders.some((n) => mod(e, abs(n)) === 0)));
  if (!reading) return undefined;
  const [i, j] = reading.places;
  return { sides: [between(relator, i, j), between(relator, j, i)], excesses: reading.excesses };
}

/** The syllables after place i and before place j, around the cycle. */
function between({ syllables }: Relator, i: number, j: number): ReducedWord {
  return i < j ? syllables.slice(i + 1, j) : syllables.slice(i + 1).concat(syllables.slice(0, j));
}
