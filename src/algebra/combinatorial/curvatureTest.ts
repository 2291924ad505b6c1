/**
 * A test that a presentation has no reduced spherical diagram, which reaches far shorter relators than small cancellation.
 *
 * Let each face of a diagram share 1 equally among its corners, and each edge take 1/2 from each end. A vertex then has the
 * curvature 1 - Σ(1/2 - 1/|r|) over its corners, and on a sphere these add up to 2. Let each edge also pass curvature from
 * one end to the other, by an amount that depends on the two places in the relators that are glued along it. That leaves
 * the sum as it is. So if there are amounts with which no possible vertex is positive, there is no such sphere.
 *
 * The possible vertices are the closed walks through corners, so this is a linear program whose violated constraints are
 * shortest paths. It extends S. Gersten's weight test ("Reducible diagrams and equations over groups"), whose weights
 * depend on one corner alone. The search uses floating point; its last round is an exact check on integers.
 */
import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { Letters } from '../words/letters.ts';

export interface Relator {
  /** Cyclically reduced, and no proper power. */
  readonly root: Letters;
  readonly exponent: number;
}

/** Two places, counted from 0 through the roots one after another, and what their edge passes from its tail to its head. */
export type Transfer = readonly [place: number, other: number, amount: number];

/** The amounts are multiples of one over this. */
export const UNIT = 2 ** 16;
/** The search aims this far beyond what is needed, and overshoots by this factor, which makes it end sooner. */
const MARGIN = UNIT / 400;
const OVERSHOOT = 1.7;
/** Of 150 random presentations, 79 pass with 100 sweeps and 84 with 1,000. */
const MAX_SWEEPS = 1000;
const MAX_ROUNDS = 30;

/** A corner of a face, read in one direction: the edge by which it arrives and that by which it leaves. */
interface Corner {
  readonly arrival: { readonly place: number; readonly letter: number };
  readonly departure: { readonly place: number; readonly letter: number };
  /** 1/2 - 1/|r|, rounded down. */
  readonly cost: number;
}

/** From one corner to the next around a vertex, across the edge with this transfer, at its tail for the sign 1. */
interface Crossing {
  readonly from: number;
  readonly to: number;
  readonly transfer: number;
  readonly sign: number;
}

/** The transfers that are not zero, or undefined where none were found that will do. */
export function* curvatureTest(relators: readonly Relator[], budget: Budget): Steps<Transfer[] | undefined> {
  const corners = cornersOf(relators);
  const placeCount = corners.length / 2;
  budget.request(100 * corners.length ** 2);
  const crossings = corners.flatMap(({ departure }, from) =>
    corners.flatMap(({ arrival }, to): Crossing[] => {
      // A face that met its own mirror image would not be reduced.
      if (arrival.letter !== (departure.letter ^ 1) || arrival.place === departure.place) return [];
      const transfer = Math.min(arrival.place, departure.place) * placeCount + Math.max(arrival.place, departure.place);
      return [{ from, to, transfer, sign: departure.letter & 1 ? -1 : 1 }];
    }),
  );
  // No crossing may cost less than nothing, so that long walks are never cheaper than their parts.
  const amounts = new Float64Array(placeCount ** 2);
  const limits = new Float64Array(placeCount ** 2).fill(UNIT);
  for (const { from, transfer } of crossings) limits[transfer] = Math.min(limits[transfer], corners[from].cost);
  if (corners.some(({ cost }) => cost < 0)) return undefined;
  const costOf = ({ from, transfer, sign }: Crossing) => corners[from].cost + sign * amounts[transfer];

  /** Motzkin's relaxation: a vertex that is still positive spreads its excess over its edges. Returns whether it had none. */
  const relax = (walk: readonly Crossing[]) => {
    let excess = UNIT + MARGIN;
    for (let i = 0; i < walk.length; i++) excess -= costOf(walk[i]);
    if (excess <= MARGIN / 2) return true;
    for (const { transfer, sign } of walk) {
      const amount = amounts[transfer] + (sign * OVERSHOOT * excess) / walk.length;
      amounts[transfer] = Math.max(-limits[transfer], Math.min(amount, limits[transfer]));
    }
    return false;
  };

  const walks = new Map<string, readonly Crossing[]>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    for (const [k, amount] of amounts.entries()) amounts[k] = Math.round(amount);
    const positive = yield* cheapWalks(corners.length, crossings, costOf, budget);
    if (positive.length === 0)
      return [...amounts.entries()].flatMap(([k, amount]): Transfer[] =>
        amount === 0 ? [] : [[Math.floor(k / placeCount), k % placeCount, amount]],
      );
    for (const walk of positive)
      walks.set(
        walk
          .map(({ transfer, sign }) => sign * (transfer + 1))
          .sort()
          .join(),
        walk,
      );
    budget.spend(200 * positive.length);

    const known = [...walks.values()];
    const relaxAll = () => known.reduce((isSettled, walk) => relax(walk) && isSettled, true);
    for (let sweep = 0; !relaxAll(); sweep++) {
      if (sweep === MAX_SWEEPS) return undefined;
      budget.spend(12 * known.length);
      if (budget.isTurnOver) yield;
    }
  }
  return undefined;
}

function cornersOf(relators: readonly Relator[]): Corner[] {
  let first = 0;
  return relators.flatMap(({ root, exponent }) => {
    // In floating point, the share of a face with a huge exponent would vanish beside 1/2.
    const cost = UNIT / 2 - Math.max(1, Math.ceil(UNIT / (root.length * exponent)));
    const edges = root.map((letter, i) => ({ place: first + i, letter }));
    first += root.length;
    const backwards = edges.map(({ place, letter }) => ({ place, letter: letter ^ 1 })).reverse();
    return [edges, backwards].flatMap((side) =>
      side.map((departure, i) => ({ arrival: side[(i || side.length) - 1], departure, cost })),
    );
  });
}

/** For each crossing, the cheapest closed walk through it if that costs less than 1 (Floyd and Warshall). */
function* cheapWalks(
  size: number,
  crossings: readonly Crossing[],
  costOf: (crossing: Crossing) => number,
  budget: Budget,
): Steps<Crossing[][]> {
  const distances = budget.int32Array(size * size).fill(UNIT);
  const firstSteps = budget.int32Array(size * size);
  for (const [k, crossing] of crossings.entries()) {
    distances[crossing.from * size + crossing.to] = costOf(crossing);
    firstSteps[crossing.from * size + crossing.to] = k;
  }
  for (let i = 0; i < size; i++) distances[i * size + i] = 0;
  const passThrough = (via: number) => {
    for (let from = 0; from < size; from++) {
      const there = distances[from * size + via];
      if (there >= UNIT) continue;
      for (let to = 0; to < size; to++) {
        if (there + distances[via * size + to] >= distances[from * size + to]) continue;
        distances[from * size + to] = there + distances[via * size + to];
        firstSteps[from * size + to] = firstSteps[from * size + via];
      }
    }
  };
  for (let via = 0; via < size; via++) {
    passThrough(via);
    budget.spend((size * size) / 4);
    if (budget.isTurnOver) yield;
  }
  budget.spend(20 * crossings.length);
  return crossings
    .filter((crossing) => costOf(crossing) + distances[crossing.to * size + crossing.from] < UNIT)
    .map((crossing) => {
      const walk = [crossing];
      for (let at = crossing.to; at !== crossing.from && walk.length <= size; at = walk[walk.length - 1].to)
        walk.push(crossings[firstSteps[at * size + crossing.from]]);
      return walk;
    });
}
