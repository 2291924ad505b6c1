import type { Budget } from '../../budget.ts';
import { actionsOf } from '../../deciding/facts/actionsOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { compose, identityOn, type Permutation, sideBySide, withInverses } from '../../permutations/permutation.ts';
import { runWithin, type Steps } from '../../turns/steps.ts';
import type { Letters } from '../../words/letters.ts';

/** More points tell more elements apart, but make each test slower. */
const MAX_POINTS = 400;
const MAX_DEGREE = 24;

/**
 * All the transitive actions of a group up to some degree, side by side. An isomorphism permutes them, so an element and
 * its image have the same `profile`, which is a hash of their cycle types.
 */
export class Shadow {
  readonly points: number;
  private readonly degrees: readonly number[];
  private readonly letters: readonly Permutation[];
  private readonly budget: Budget;

  constructor(actions: readonly Permutation[][], rank: number, budget: Budget) {
    this.degrees = actions.map(([{ length }]) => length);
    this.points = this.degrees.reduce((sum, degree) => sum + degree, 0);
    this.letters = withInverses(sideBySide(actions, rank));
    this.budget = budget;
  }

  imageOf(word: Letters): Permutation {
    this.budget.spend((word.length + 1) * (this.points + 20));
    return word.reduce((image, letter) => compose(image, this.letters[letter]), identityOn(this.points));
  }

  profile(element: Permutation): number {
    this.budget.spend(4 * this.points + 20);
    const seen = new Uint8Array(this.points);
    let [hash, point] = [0, 0];
    for (const degree of this.degrees) {
      let type = 0;
      for (const end = point + degree; point < end; point++) {
        let length = 0;
        for (let next = point; !seen[next]; next = element[next], length++) seen[next] = 1;
        if (length > 0) type = (type + mixed(length)) | 0;
      }
      hash = (hash + mixed(type)) | 0;
    }
    return hash;
  }

  /** Whether they are transitive in each action, as generators of the group must be. */
  mayGenerate(elements: readonly Permutation[]): boolean {
    let start = 0;
    return this.degrees.every((degree) => {
      this.budget.spend(20 * degree * elements.length);
      const orbit = new Set([start]);
      for (const point of orbit) for (const element of elements) orbit.add(element[point]);
      start += degree;
      return orbit.size === degree;
    });
  }
}

/** The shadows of some groups, up to the same degree: the greatest that takes no more than about this much work. */
export function* shadowsOf(studies: readonly GroupStudy[], work: number): Steps<Shadow[]> {
  const [{ budget }] = studies;
  let lists: Permutation[][][] = studies.map(() => []);
  function* deepen(): Steps<void> {
    for (let degree = 2; degree <= MAX_DEGREE; degree++) {
      const deeper: Permutation[][][] = [];
      for (const study of studies) deeper.push(yield* study.keep(actionsOf).upTo(degree));
      if (deeper.some((list) => list.reduce((sum, [{ length }]) => sum + length, 0) > MAX_POINTS)) return;
      lists = deeper;
    }
  }
  yield* runWithin(deepen(), work, budget);
  return studies.map(({ presentation }, i) => new Shadow(lists[i], presentation.generators.length, budget));
}

function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(once ^ (once >>> 13), 0x297a2d39);
}
