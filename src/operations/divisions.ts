/** Which computations can be divided, and how. An API reads this too, so it imports none of them. */

import { counted, type Details } from '../algebra/errors.ts';
import { sum } from './findings.ts';
import type { OperationName } from './operation.ts';

export interface Division {
  /**
   * In a race each part has its own methods, and the first result is that of the whole. In a search each has its own
   * branches, and the operation's `search` joins what all have found.
   */
  readonly kind: 'race' | 'search';
  /** What the parts have proven together. A part that has said nothing yet has proven `{}`. */
  proven(parts: readonly Details[]): Details;
  /** Their counters in words, where those say more than the message of the part that is furthest. */
  news(counters: Readonly<Record<string, number>>): string | undefined;
}

const race: Division = { kind: 'race', proven: (parts) => parts[mostProven(parts)], news: () => undefined };

export const DIVISIONS: { readonly [Name in OperationName]?: Division } = {
  order: race,
  identify: race,
  lowIndexSubgroups: {
    kind: 'search',
    news: ({ subgroups = 0 }) => `${counted(subgroups, 'subgroup')} so far`,
    proven(parts) {
      const lists = valuesOf<number[]>(parts, 'foundByIndex');
      return lists.length > 0 ? { foundByIndex: lists[0].map((_, i) => sum(lists.map((list) => list[i]))) } : {};
    },
  },
  epimorphisms: {
    kind: 'search',
    news: ({ epimorphisms = 0 }) => `${counted(epimorphisms, 'epimorphism')} so far`,
    proven(parts) {
      const [targetOrder] = valuesOf(parts, 'targetOrder');
      const found = { countAtLeast: sum(valuesOf(parts, 'countAtLeast')), ...(targetOrder ? { targetOrder } : {}) };
      const bounds = valuesOf<number>(parts, 'completeUpToOrder');
      if (bounds.length < parts.length) return found;
      const completeUpToOrder = Math.min(...bounds);
      const all = valuesOf<{ name: string; order: string; count: number }[]>(parts, 'quotients').flat();
      const quotients = [...new Map(all.map((one) => [one.name, one])).values()]
        .filter(({ order }) => Number(order) <= completeUpToOrder)
        .sort((a, b) => Number(a.order) - Number(b.order) || (a.name < b.name ? -1 : 1))
        .map((one) => ({ ...one, count: sum(all.map(({ name, count }) => (name === one.name ? count : 0))) }));
      return { ...found, completeUpToOrder, quotients };
    },
  },
};

/** The place of the part with the most facts, and of those the one with the greatest bound on the order. */
export function mostProven(parts: readonly Details[]): number {
  const lead = (a: Details, b: Details) =>
    Object.keys(a).length - Object.keys(b).length || Number(a.lowerBound ?? 0) - Number(b.lowerBound ?? 0);
  return parts.reduce<number>((best, part, i) => (lead(part, parts[best]) > 0 ? i : best), 0);
}

function valuesOf<T>(parts: readonly Details[], fact: string): T[] {
  return parts.map((part) => part[fact] as T | undefined).filter((value) => value !== undefined);
}
