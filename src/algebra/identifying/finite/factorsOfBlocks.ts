import type { Steps } from '../../turns/steps.ts';
import type { Block } from './blocksOf.ts';
import { nameFactors, type Options } from './naming/nameFactors.ts';
import type { FactorOfBlock } from './standardOf.ts';

export function* factorsOfBlocks(blocks: readonly Block[], options: Options): Steps<FactorOfBlock[]> {
  const factors: FactorOfBlock[] = [];
  for (const block of blocks)
    for (const factor of yield* nameFactors(block.ambient, block.whole, options)) factors.push({ ...factor, block });
  return factors;
}

export const areExact = (factors: readonly FactorOfBlock[]) => factors.every(({ presentation }) => presentation);
