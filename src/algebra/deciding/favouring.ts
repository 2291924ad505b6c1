import type { Presentation } from '../presentations/presentation.ts';
import type { Portion } from '../turns/portion.ts';
import { PORTFOLIO, SEARCHES } from './portfolio.ts';
import type { Entry } from './study.ts';

/** A part's own searches get about so many times the work of all the others together. */
const PREFERENCE = 9;

/**
 * The portfolio as one of several parts uses it. The searches for an order are dealt out, heaviest first, to whichever
 * part has least. Those of other parts keep a small share: methods build on what others find, and a part must be able
 * to answer alone while the rest wait for a worker.
 */
export function favouring({ index, count }: Portion, presentation: Presentation): readonly Entry[] {
  if (count === 1) return PORTFOLIO;
  const searches = PORTFOLIO.filter(
    ([method, , after = 0]) => after >= SEARCHES && method.order && method.appliesTo(presentation),
  );
  const loads = new Array<number>(count).fill(0);
  const others = new Set<Entry>();
  for (const entry of searches.sort((a, b) => b[1] - a[1])) {
    const part = loads.indexOf(Math.min(...loads));
    loads[part] += entry[1];
    if (part !== index) others.add(entry);
  }
  const damping = PREFERENCE * (count - 1);
  return PORTFOLIO.map((entry) => (others.has(entry) ? [entry[0], entry[1] / damping, entry[2] ?? 0] : entry));
}
