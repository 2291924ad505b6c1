import type { Budget } from '../budget.ts';
import { seededRandom } from '../integers/random.ts';
import { invertPermutation, isIdentity, multiplyOut, type Permutation, raisePermutation } from './permutation.ts';

/**
 * The orbit of `root`, with a short way from it to each point. Where the generators would make the tree deep, random
 * elements join them as letters.
 *
 * `orbit` lists the points breadth first. A point's place is its position there, or -1.
 */
export class SchreierTree {
  readonly root: number;
  readonly generators: Permutation[] = [];
  readonly orbit: number[];
  readonly places: Int32Array;
  /** Each is followed by its inverse. */
  private readonly letters: Permutation[] = [];
  /** By place: the letter that leads there. */
  private readonly arrivals: number[] = [-1];
  private readonly budget: Budget;

  constructor(root: number, degree: number, budget: Budget) {
    this.root = root;
    this.orbit = [root];
    this.places = budget.int32Array(degree).fill(-1);
    this.places[root] = 0;
    this.budget = budget;
  }

  get size(): number {
    return this.orbit.length;
  }

  has(point: number): boolean {
    return this.places[point] >= 0;
  }

  /** A letter that takes a point of the orbit nearer to the root. */
  stepBack(point: number): Permutation {
    return this.letters[this.arrivals[this.places[point]] ^ 1];
  }

  /** Letters that take the root to the point at this place. */
  pathTo(place: number): Permutation[] {
    const path: Permutation[] = [];
    for (let point = this.orbit[place]; point !== this.root; point = this.stepBack(point)[point])
      path.push(this.letters[this.arrivals[this.places[point]]]);
    return path.reverse();
  }

  add([generator, inverse]: readonly [Permutation, Permutation]): void {
    const { letters, places, budget } = this;
    this.generators.push(generator);
    letters.push(generator, inverse);
    budget.spend(this.size + 10);
    if (this.orbit.every((point) => places[generator[point]] >= 0)) return;
    for (const random = seededRandom(letters.length); !this.search(); ) {
      const chosen = letters.filter((_, i) => i % 2 === 0 && random(3) > 0);
      budget.request(32 * places.length);
      const shortcut = raisePermutation(multiplyOut(chosen, places.length, budget), 1 + random(places.length));
      if (!isIdentity(shortcut)) letters.push(shortcut, invertPermutation(shortcut));
    }
  }

  /** Returns false where the tree gets too deep. */
  private search(): boolean {
    const { orbit, arrivals, places, letters } = this;
    for (let i = 1; i < orbit.length; i++) places[orbit[i]] = -1;
    orbit.length = arrivals.length = 1;
    for (let start = 0, depth = 0; start < orbit.length; depth++) {
      if (depth > 3 + Math.log2(places.length)) return false;
      const end = orbit.length;
      for (let letter = 0; letter < letters.length; letter++) {
        const images = letters[letter];
        for (let i = start; i < end; i++) {
          const next = images[orbit[i]];
          if (places[next] >= 0) continue;
          places[next] = orbit.push(next) - 1;
          arrivals.push(letter);
        }
      }
      this.budget.spend((end - start + 2) * letters.length);
      start = end;
    }
    return true;
  }
}
