import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import type { Portion } from '../turns/portion.ts';
import type { Steps } from '../turns/steps.ts';
import { planSearch } from './planSearch.ts';
import type { SimpleGroup } from './simpleGroups.ts';
import type { Relator, Source } from './source.ts';

/** Listing a group with its classes and automorphisms costs about as much, for each element, as trying so many images. */
const SETTING_UP = 10;
/** A simple group below a million has about so many classes. */
const CLASSES = 15;

/**
 * For each target, what portion of its search falls to one part, if any. Every part that works on a target has to
 * build it, so a target goes to only as many as its search is expected to be worth.
 */
export function* dealTargets(
  source: Source,
  targets: readonly SimpleGroup[],
  { index, count }: Portion,
  budget: Budget,
): Steps<(Portion | undefined)[]> {
  const portions: (Portion | undefined)[] = targets.map(() => ({ index, count }));
  const loads = new Array<number>(count).fill(0);
  for (let t = targets.length - 1; t >= 0 && count > 1; t--) {
    const { order, fieldSize } = targets[t];
    // A search by traces builds nothing.
    if (fieldSize && source.generatorCount === 2) continue;
    // An element is a k-th root of 1 with a chance of about the k-th root of 1/order (Liebeck and Shalev, "Fuchsian groups, finite simple groups and representation varieties").
    const rootCount = ({ exponent }: Relator) => Math.round(order ** (1 - 1 / Number(gcd(exponent, order))));
    const { tried } = yield* planSearch(source, { order, classSize: order / CLASSES, rootCount }, budget);
    // Automorphisms save a factor of the order.
    const [building, searching] = [SETTING_UP * order, Math.min(tried / order, Number.MAX_SAFE_INTEGER)];
    const size = Math.min(Math.max(Math.ceil(searching / building), 1), count);
    const team = [...loads.keys()].sort((p, q) => loads[p] - loads[q]).slice(0, size);
    if (size < count) for (const part of team) loads[part] += building + searching / size;
    portions[t] = team.includes(index) ? { index: team.indexOf(index), count: size } : undefined;
  }
  return portions;
}
