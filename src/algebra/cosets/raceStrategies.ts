import type { Budget } from '../budget.ts';
import { runWhile, type Steps } from '../turns/steps.ts';
import { firstAnswer } from '../turns/takeTurns.ts';
import type { Strategy, ToddCoxeter } from './toddCoxeter.ts';

/** Deductions scan a cycle of aⁿ n times, and HLT once. It wins by far on Sunday's PSL(2,p) from about p = 60. */
const HIGH_POWER = 40;
/**
 * HLT learns by the cosets that die. It won on 8 of 8 presentations where their share, times the look-ups that deducing costs
 * for a coset, was above this. Below it, it won on 2 of 12.
 */
const PROMISING_DEATHS = 30;
/** Unless it converges, HLT is given up at this size, about a second's work. With a high power, at four times that. */
const MAX_RIVAL_COSETS = 4_000_000;
/** Or already at this one, where nothing speaks for it. */
const MAX_PROBING_COSETS = 100_000;
/** With fewer cosets alive for each scanned row, as in a nilpotent group, HLT wastes little. */
const SMALL_BACKLOG = 3;
/** More than a turn defines. */
const ROWS_AHEAD = 600_000;

/**
 * Completes a table by AUTO or by HLT, whichever is first. HLT makes a coset for a tenth of the work, but on a hard
 * presentation it needs a hundred times as many. So it gets nearly all the time while it is seen to converge, most of
 * it while many of its cosets die or a high power makes deductions costly, and otherwise only a trial.
 */
export function* raceStrategies(
  begin: (strategy: Strategy) => ToddCoxeter,
  budget: Budget,
  mayGoOn = (_rival: ToddCoxeter) => true,
): Steps<{ winner: ToddCoxeter; defined: number }> {
  const trend = new Trend();
  let careful = begin('AUTO');
  let rivalDefined = 0;
  let deadShare = 0;
  const hasHighPower = careful.plan.relators.some(
    ({ start, end, period, isLong }) => !isLong && end - start >= HIGH_POWER * period,
  );
  const isPromising = () => deadShare * careful.workPerCoset >= PROMISING_DEATHS;
  function* complete(enumeration: ToddCoxeter): Steps<ToddCoxeter> {
    yield* enumeration.run();
    return enumeration;
  }
  function byDeductions(): Steps<ToddCoxeter> {
    // One that was broken off is spoilt.
    if (careful.table.defined > 1) careful = begin('AUTO');
    return complete(careful);
  }
  function* byRows(): Steps<ToddCoxeter | undefined> {
    // The rival's table must never be what ends the other.
    const hasRoom = () => budget.allows(2 * careful.table.top + 16 * ROWS_AHEAD * careful.table.width);
    if (!hasRoom()) return undefined;
    const rival = begin('HLT');
    const winner = yield* runWhile(complete(rival), () => {
      const { alive, defined } = rival.table;
      rivalDefined = defined;
      deadShare = 1 - alive / defined;
      trend.record(rival.scannedRows, alive);
      const most = hasHighPower ? 4 * MAX_RIVAL_COSETS : isPromising() ? MAX_RIVAL_COSETS : MAX_PROBING_COSETS;
      return (trend.isConverging || alive < most) && hasRoom() && mayGoOn(rival);
    });
    rivalDefined = rival.table.defined;
    return winner;
  }
  const contenders = [
    { name: 'coset enumeration', weight: 1, begin: byDeductions },
    {
      name: 'coset enumeration by HLT',
      weight: () => (trend.isConverging ? 16 : isPromising() ? 6 : hasHighPower ? 2 : 0.33),
      isReady: () => careful.table.defined >= 1000,
      begin: byRows,
    },
  ];
  const winner = yield* firstAnswer(contenders, budget);
  return { winner, defined: careful.table.defined + rivalDefined };
}

/**
 * HLT ends when it has scanned as many rows as are alive. While the rows grow four times as many, the cosets alive for
 * each fall by a third in S10 or a Weyl group, and by under 5% in a table that must collapse before it closes.
 */
class Trend {
  isConverging = false;
  private readonly samples: { readonly scanned: number; readonly backlog: number }[] = [];

  record(scanned: number, alive: number): void {
    const { samples } = this;
    if (scanned < 100) return;
    const backlog = alive / scanned;
    while (samples.length > 1 && 4 * samples[1].scanned <= scanned) samples.shift();
    samples.push({ scanned, backlog });
    this.isConverging = backlog < SMALL_BACKLOG || backlog < 0.88 * samples[0].backlog;
  }
}
