import type { Budget } from '../budget.ts';
import { concatenate } from '../words/reduce.ts';
import type { Certificate, Use } from './certificate.ts';

/** The most steps in all the lemmas that are kept. */
const MOST_STEPS_KEPT = 500_000;

/**
 * The same proof of one lemma, which is now the last, with the lemmas that it seldom comes to written out in it. Lemmas
 * are spelt out one by one, which pays only for those that are used again and again.
 */
export function inlineRareLemmas({ lemmas }: Certificate, index: number, budget: Budget): Certificate {
  const counts = new Array<number>(index + 1).fill(0);
  counts[index] = 1;
  for (let i = index; i >= 0; i--)
    for (const use of lemmas[i].uses) if (use.of === 'lemma') counts[use.index] += counts[i];
  let rare = 0;
  const stepsKept = () => counts.reduce((sum, count, i) => sum + (count > rare && i < index ? lemmas[i].length : 0), 0);
  while (stepsKept() > MOST_STEPS_KEPT) rare = 2 * rare + 1;

  const uses: Use[] = [];
  const stack = lemmas[index].uses.toReversed();
  for (let outer = stack.pop(); outer; outer = stack.pop()) {
    if (outer.of === 'relation' || counts[outer.index] > rare) {
      uses.push(outer);
      continue;
    }
    const inner = lemmas[outer.index].uses;
    for (const use of outer.isBackwards ? inner : inner.toReversed()) {
      const prefix = concatenate([outer.prefix, use.prefix], budget);
      stack.push({ ...use, prefix, isBackwards: use.isBackwards !== outer.isBackwards });
    }
  }
  return { lemmas: [...lemmas.slice(0, index), { ...lemmas[index], uses }], conclusions: [index] };
}
