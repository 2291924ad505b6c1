import type { Branches } from '../algebra/turns/branches.ts';

/** What one part of a divided search has found, in the order of the whole result. */
export interface Findings<Item> {
  readonly items: Iterable<Item>;
  /** For each stretch of items, its place among those of all the parts, and its length. */
  readonly stretches: Iterable<Stretch>;
  /** For each section that the part has worked on, its portion of that and the branches that it has met. */
  readonly cuts: Iterable<Cut>;
}

/** A section is, say, an index or a target. Within it, the items stand in the order of their branches. */
type Stretch = readonly [section: number, branch: number, length: number];

export type Cut = readonly [section: number, index: number, count: number, branches: number];

export function cutOf(section: number, { portion, current }: Branches): Cut {
  return [section, portion.index, portion.count, current + 1];
}

/** Notes where in a search each item is found. */
export class Stretches implements Iterable<Stretch> {
  private readonly sections: [section: number, branch: number, length: number][][] = [];

  add(section: number, branch: number): void {
    this.sections[section] ??= [];
    const last = this.sections[section].at(-1);
    if (last?.[1] === branch) last[2]++;
    else this.sections[section].push([section, branch, 1]);
  }

  [Symbol.iterator](): Iterator<Stretch> {
    return this.sections.flat()[Symbol.iterator]();
  }
}

/** The number of items in each of so many sections. */
export function countsOf(parts: readonly Findings<unknown>[], sections: number): number[] {
  const counts = new Array<number>(sections).fill(0);
  for (const { stretches } of parts) for (const [section, , length] of stretches) counts[section] += length;
  return counts;
}

/** The items of all the parts, each with its section, as an undivided search would list them. */
export function* interleave<Item, T>(
  parts: readonly Findings<Item>[],
  write: (item: Item, section: number) => T,
): Generator<T> {
  checkCuts(parts.flatMap(({ cuts }) => [...cuts]));
  const all = parts.flatMap(({ items, stretches }) => {
    const iterator = items[Symbol.iterator]();
    return Array.from(stretches, ([section, branch, length]) => ({ section, branch, length, iterator }));
  });
  for (const { section, length, iterator } of all.sort((s, t) => s.section - t.section || s.branch - t.branch))
    for (let i = 0; i < length; i++) yield write(iterator.next().value, section);
}

/** Parts that had cut a tree differently would miss some of it without noticing. */
function checkCuts(cuts: readonly Cut[]): void {
  for (const [section, , count, branches] of cuts) {
    const team = cuts.filter((cut) => cut[0] === section);
    const agreeing = new Set(team.filter((cut) => cut[2] === count && cut[3] === branches).map((cut) => cut[1]));
    if (team.length !== count || agreeing.size !== count) throw new Error('The parts of a search do not fit together.');
  }
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, next) => total + next, 0);
}
