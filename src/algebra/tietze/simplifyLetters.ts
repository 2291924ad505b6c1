import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { seededRandom } from '../integers/random.ts';
import { type Letters, totalLength } from '../words/letters.ts';
import { type Elimination, Eliminator } from './eliminator.ts';
import type { Move } from './move.ts';
import { Shortener } from './shortenRelators.ts';

export interface SimplifiedLetters {
  readonly relators: readonly Letters[];
  readonly eliminations: readonly Elimination[];
  /** Where they were asked for. */
  readonly moves: readonly Move[];
}

/** Between eliminations, wandering on longer relators costs more than it gains. */
const MAX_WANDERED_LENGTH = 6000;
const MAX_WANDERING_WORK = 500_000;
/**
 * At the end it may take this much in all, or as much as the other moves took. That brings the pure Artin group of type
 * B5 from 14,796 letters to 4,904. Half of it, with half the idle rounds, left 28 subgroups 3% longer.
 */
const FINAL_WANDERING_WORK = 4_000_000;
const FINAL_IDLE_ROUNDS = 8;
/** Wandering changes which generators go, now and then for the worse. Up to this much work, both ways are tried. */
const MAX_REPEATED_WORK = 1_000_000;

/**
 * Eliminates generators and shortens relators in turn. Relators often swell before they collapse, so
 * elimination may overshoot the length that is acceptable; if nothing comes of it, it is undone.
 */
export function simplifyLetters(
  generatorCount: number,
  relators: readonly Letters[],
  isKept: (generator: number) => boolean,
  budget: Budget,
  isLogged = false,
  spareLength = 0,
): SimplifiedLetters {
  const start = budget.work;
  const first = simplifyOnce(generatorCount, relators, isKept, spareLength, 1, isLogged ? [] : undefined, budget);
  if (first.eliminations.length === 0 || budget.work - start > MAX_REPEATED_WORK) return first;
  const second = simplifyOnce(generatorCount, relators, isKept, spareLength, 0, isLogged ? [] : undefined, budget);
  const gain =
    second.eliminations.length - first.eliminations.length ||
    totalLength(first.relators) - totalLength(second.relators);
  return gain > 0 ? second : first;
}

function simplifyOnce(
  generatorCount: number,
  relators: readonly Letters[],
  isKept: (generator: number) => boolean,
  spareLength: number,
  wanderingRounds: number,
  log: Move[] | undefined,
  budget: Budget,
): SimplifiedLetters {
  const begun = budget.work;
  const state = new Eliminator(generatorCount, relators, isKept, budget);
  const shortener = new Shortener(budget, log);
  const remaining = () => generatorCount - state.eliminations.length;
  budget.describe(() => ({
    message: `Simplifying: ${counted(remaining(), 'generator')}, relators of total length ${state.totalLength}`,
    counters: { generators: remaining(), totalLength: state.totalLength },
  }));
  const shorten = (worthwhile: number) => {
    for (let before = Number.POSITIVE_INFINITY; state.totalLength < (1 - worthwhile) * before; ) {
      before = state.totalLength;
      state.replaceAll(shortener.shorten(state.relators));
    }
  };

  const random = seededRandom(1);
  let wanderingWork = 0;
  /** Goes on for as long as a few rounds together gain a hundredth, and the work lasts. */
  const wander = (rounds: number, work: number) => {
    const start = budget.work;
    for (let idle = 0, mark = state.totalLength; idle < rounds && budget.work - start < work; idle++) {
      state.replaceAll(shortener.shorten(state.relators, random(2 ** 30)));
      if (state.totalLength < 0.99 * mark) [idle, mark] = [-1, state.totalLength];
    }
    wanderingWork += budget.work - start;
  };

  const acceptable = Math.max(1.5 * (state.totalLength + spareLength), 200);
  const ceiling = 4 * acceptable + 20_000;
  let fallback = { relators, eliminationCount: 0, moveCount: 0 };
  const present = () => ({
    relators: [...state.relators],
    eliminationCount: state.eliminations.length,
    moveCount: log?.length ?? 0,
  });
  for (;;) {
    while (state.nextGrowth() <= 0) state.eliminate(remaining() / 2, 0, log);
    shorten(0.05);
    if (state.totalLength <= MAX_WANDERED_LENGTH) wander(wanderingRounds, MAX_WANDERING_WORK - wanderingWork);
    if (state.totalLength <= acceptable) fallback = present();
    if (state.totalLength + state.nextGrowth() > ceiling) {
      shorten(0);
      wander(FINAL_IDLE_ROUNDS, Math.max(FINAL_WANDERING_WORK, budget.work - begun - wanderingWork) - wanderingWork);
    }
    if (state.totalLength + state.nextGrowth() > ceiling) break;

    // Shortening reads every relator, so it waits until a fair part of them has changed.
    const untilRemaining = 0.9 * remaining();
    const untilLength = Math.min(1.2 * state.totalLength, ceiling);
    do {
      const growth = Math.max(state.nextGrowth(), 1);
      state.eliminate(Math.max(1, Math.min(remaining() / 20, (untilLength - state.totalLength) / growth)), growth, log);
    } while (remaining() > untilRemaining && state.totalLength + state.nextGrowth() <= untilLength);
  }

  const result = state.totalLength <= acceptable ? present() : fallback;
  return {
    relators: result.relators.filter((relator) => relator.length > 0).sort((a, b) => a.length - b.length),
    eliminations: state.eliminations.slice(0, result.eliminationCount),
    moves: log?.slice(0, result.moveCount) ?? [],
  };
}
