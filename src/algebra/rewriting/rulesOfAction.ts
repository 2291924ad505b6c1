import type { Budget } from '../budget.ts';
import type { Action } from '../cosets/cosetTable.ts';
import type { Letters } from '../words/letters.ts';
import type { Rule } from './ruleSet.ts';

/**
 * The reduced confluent system of a finite group under shortlex, in order, from its regular action. A least word and a
 * letter are a left-hand side if they are no least word, but are one without their first letter.
 */
export function rulesOfAction(regular: Action, letters: Letters, budget: Budget): Rule[] {
  const { index, bound, base } = regular;
  // Elements are numbered in the order of their least words, so those that are read together lie together.
  const points = budget.int32Array(index);
  const numbers = budget.int32Array(bound).fill(-1);
  /** By element: the rest of its least word without the last letter, that letter's rank, and the rest without the first. */
  const [parents, lastRanks, suffixes] = [0, 1, 2].map(() => budget.int32Array(index));
  const wordOf = (element: number, length: number, room: number) => {
    const ranks = new Array<number>(length + room);
    for (let at = element, i = length - 1; i >= 0; at = parents[at]) ranks[i--] = lastRanks[at];
    budget.spend(4 * length + 20);
    return ranks;
  };

  const rules: Rule[] = [];
  /** The first element of each length. */
  const firsts = [0, 1];
  /** The least words that are one letter longer than an element's are those from this to the next element's. */
  const firstChildren = budget.int32Array(index + 1);
  points[0] = base;
  numbers[base] = 0;
  for (let element = 0, length = 0, count = 1; element < count; element++) {
    if (element === firsts[length + 1]) firsts[++length + 1] = count;
    firstChildren[element] = count;
    const from = element === 0 ? 0 : firstChildren[suffixes[element]];
    const to = element === 0 ? letters.length : firstChildren[suffixes[element] + 1];
    for (let child = from; child < to; child++) {
      const rank = element === 0 ? child : lastRanks[child];
      const point = regular.image(points[element], letters[rank]);
      const known = numbers[point];
      if (known < 0) {
        points[count] = point;
        parents[count] = element;
        lastRanks[count] = rank;
        suffixes[count] = element === 0 ? 0 : child;
        numbers[point] = count++;
        continue;
      }
      let knownLength = length + 1;
      while (known < firsts[knownLength]) knownLength--;
      const left = wordOf(element, length, 1);
      left[length] = rank;
      rules.push({ left, right: wordOf(known, knownLength, 0), round: 0 });
    }
    budget.spend(10 + 10 * (to - from));
  }
  return rules;
}
