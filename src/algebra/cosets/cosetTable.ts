import type { Budget } from '../budget.ts';
import { type Permutation, withInverses } from '../permutations/permutation.ts';
import { shortlexLetters } from '../words/letters.ts';

/** A transitive action of a free group on points below `bound`, in any numbering. */
export interface Action {
  readonly generatorCount: number;
  /** The number of points. */
  readonly index: number;
  readonly bound: number;
  /** The point whose stabiliser is the subgroup. */
  readonly base: number;
  image(point: number, letter: number): number;
}

/** For permutations that are transitive, with 0 as the base. */
export function actionOf(permutations: readonly Permutation[]): Action {
  const letters = withInverses(permutations);
  const index = permutations[0]?.length ?? 1;
  return {
    generatorCount: permutations.length,
    index,
    bound: index,
    base: 0,
    image: (point, letter) => letters[letter][point],
  };
}

/** For an action on the points 0 to index - 1. */
export function permutationsOf(action: Pick<Action, 'generatorCount' | 'index' | 'image'>): Permutation[] {
  return Array.from({ length: action.generatorCount }, (_, g) =>
    new Int32Array(action.index).map((_, point) => action.image(point, 2 * g)),
  );
}

/**
 * The action of a group on the right cosets of a subgroup, numbered from 0 in the shortlex order of
 * their least words. `entries` holds a row per coset with a column per letter.
 *
 * The least words form a tree: that of a coset c > 0 ends in `lastLetters[c]`, and without that letter
 * it is the least word of an earlier coset.
 */
export class CosetTable {
  readonly index: number;
  readonly generatorCount: number;
  readonly entries: Int32Array;
  readonly lastLetters: Int32Array;
  /** What each coset was called in the action. */
  readonly points: Int32Array;

  constructor(action: Action, budget: Budget) {
    const { index, generatorCount } = action;
    const width = 2 * generatorCount;
    this.index = index;
    this.generatorCount = generatorCount;
    budget.request(4 * (index * (width + 2) + action.bound));
    this.entries = new Int32Array(index * width);
    this.lastLetters = new Int32Array(index);
    this.lastLetters[0] = -1;

    const letters = shortlexLetters(generatorCount);
    const points = new Int32Array(index);
    this.points = points;
    const numberPlusOne = new Int32Array(action.bound);
    points[0] = action.base;
    numberPlusOne[action.base] = 1;
    for (let coset = 0, found = 1; coset < index; coset++) {
      for (const letter of letters) {
        const point = action.image(points[coset], letter);
        if (numberPlusOne[point] === 0) {
          points[found] = point;
          this.lastLetters[found] = letter;
          numberPlusOne[point] = ++found;
        }
        this.entries[coset * width + letter] = numberPlusOne[point] - 1;
      }
      budget.spend(width);
    }
  }

  image(coset: number, letter: number): number {
    return this.entries[2 * this.generatorCount * coset + letter];
  }

  parent(coset: number): number {
    return this.image(coset, this.lastLetters[coset] ^ 1);
  }
}
