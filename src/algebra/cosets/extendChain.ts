import type { Budget } from '../budget.ts';
import { finish } from '../turns/steps.ts';
import { syllablesOf } from '../words/letters.ts';
import type { ReducedWord } from '../words/reduce.ts';
import type { Power } from '../words/root.ts';
import { power, product, syllable, type Word } from '../words/word.ts';
import { ChainGroup } from './chainGroup.ts';
import { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';

/** After this much, a subgroup is taken to be infinite. */
const MAX_STEP_WORK = 150_000;

export interface Chain {
  /** On the first generator, the first two, and so on. */
  readonly groups: readonly ChainGroup[];
  readonly relators: readonly Power[];
}

/**
 * Adds a generator with its relators, unless the index of that step is large or infinite. Where they make an earlier group
 * smaller, that is built again with what they have shown.
 */
export function extendChain(chain: Chain, added: readonly Power[], budget: Budget): Chain | undefined {
  const groups = [...chain.groups];
  const relators = [...chain.relators, ...added];
  while (groups.length <= chain.groups.length) {
    const own = relators.filter(({ root }) => lastGenerator(root) <= groups.length);
    const words = own.map(({ root, exponent }) => power(product(root), exponent));
    if (!hasFewCosets(groups.length, words, budget)) return undefined;
    const group = new ChainGroup(groups.at(-1), words, budget);
    const [defect] = group.defects();
    if (group.lower && defect !== undefined) {
      const root = syllablesOf(group.lower.wordOf(defect));
      relators.push({ root, exponent: 1 });
      groups.length = lastGenerator(root);
    } else groups.push(group);
  }
  return { groups, relators };
}

/** Over the subgroup on all generators but the last. Without labels, a failure costs a tenth as much. */
function hasFewCosets(rank: number, relators: readonly Word[], budget: Budget): boolean {
  const subgroup = Array.from({ length: rank }, (_, g) => [syllable(g)]);
  const enumerate = () =>
    finish(new ToddCoxeter(new ScanPlan(rank + 1, relators, subgroup, budget), 'AUTO', budget).run());
  return budget.attempt(MAX_STEP_WORK, enumerate) !== undefined;
}

const lastGenerator = (word: ReducedWord) => word.reduce((last, { generator }) => Math.max(last, generator), 0);
