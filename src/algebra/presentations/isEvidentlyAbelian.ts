import type { Budget } from '../budget.ts';
import { abs, negate } from '../integers/integer.ts';
import { isExpandable } from '../words/compact.ts';
import { reduce, reduceCyclically } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';

/** Whether each pair of generators has a commutator among the relators. */
export function isEvidentlyAbelian(generatorCount: number, relators: readonly Word[], budget: Budget): boolean {
  const pairs = new Set<number>();
  for (const relator of relators) {
    const pair = commutingPair(relator, budget);
    if (pair) pairs.add(pair[0] * generatorCount + pair[1]);
  }
  return 2 * pairs.size >= generatorCount * (generatorCount - 1);
}

/** The two generators, increasing, of which a relator is the commutator in some spelling. */
function commutingPair(relator: Word, budget: Budget): [number, number] | undefined {
  if (!isExpandable(relator)) return undefined;
  const { core } = reduceCyclically(reduce(relator, budget));
  const isOpposite = (i: number) =>
    abs(core[i].exponent) === 1 &&
    core[i].generator === core[i + 2].generator &&
    core[i].exponent === negate(core[i + 2].exponent);
  if (core.length !== 4 || !isOpposite(0) || !isOpposite(1)) return undefined;
  const [x, y] = [core[0].generator, core[1].generator];
  return [Math.min(x, y), Math.max(x, y)];
}
