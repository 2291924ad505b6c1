import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { ElementMap } from './elementMap.ts';
import type { NumberedGroup } from './numberedGroup.ts';

/** For each element of an orbit but its root, 1 plus the number of the map by which it was reached. */
export interface OrbitTree {
  readonly maps: readonly ElementMap[];
  readonly marks: Uint8Array;
}

const ROOT = 255;
const ELEMENTS_BETWEEN_PAUSES = 4096;

/**
 * Orbits of automorphisms on the elements of a numbered group. `members` lists the orbits found so far, one after
 * another. An element's mark is 0 outside them, and inside that of a Schreier tree.
 */
export class ElementOrbits {
  readonly marks: Uint8Array;
  readonly members: Int32Array;
  size = 0;
  private readonly cost: number;
  private readonly budget: Budget;

  constructor(group: NumberedGroup, budget: Budget) {
    budget.request(5 * group.order);
    this.marks = new Uint8Array(group.order);
    this.members = new Int32Array(group.order);
    this.cost = group.cost;
    this.budget = budget;
  }

  /** Adds the orbit of an element that is in none so far, and returns its length. */
  *add(x: number, maps: readonly ElementMap[]): Steps<number> {
    if (maps.length >= ROOT) throw new Error('A Schreier tree has too many kinds of edge.');
    const start = this.size;
    this.marks[x] = ROOT;
    this.members[this.size++] = x;
    for (let next = this.grow(start, maps); next < this.size; next = this.grow(next, maps))
      if (this.budget.isTurnOver) yield;
    return this.size - start;
  }

  clear(): void {
    const { marks, members, size } = this;
    if (size > marks.length >> 5) marks.fill(0);
    else for (let i = 0; i < size; i++) marks[members[i]] = 0;
    this.size = 0;
  }

  private grow(from: number, maps: readonly ElementMap[]): number {
    const { marks, members } = this;
    let { size } = this;
    let next = from;
    for (; next < size && next < from + ELEMENTS_BETWEEN_PAUSES; next++) {
      for (let m = 0; m < maps.length; m++) {
        const image = maps[m].apply(members[next]);
        if (marks[image] > 0) continue;
        marks[image] = m + 1;
        members[size++] = image;
      }
    }
    this.size = size;
    this.budget.spend(5 + (next - from) * maps.length * this.cost);
    return next;
  }
}
