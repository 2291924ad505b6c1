import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import type { Steps } from '../turns/steps.ts';
import { identityOn, type Permutation } from './permutation.ts';
import { SchreierChain } from './schreierChain.ts';

/** An element outside the chain escapes this many random tries about once in a million times, which costs only a weaker bound. */
const MAX_IDLE = 20;

/**
 * A lower bound on the order of a permutation group, which is nearly always the order: the product of the orbit lengths
 * of a chain of stabilisers that is built from random elements. The degree may be large. It stops on reaching `enough`.
 */
export function* orderAtLeast(generators: readonly Permutation[], budget: Budget, enough?: Integer): Steps<Integer> {
  const degree = generators[0]?.length ?? 0;
  const chain = new SchreierChain(degree, identityOn(degree), budget);
  for (const generator of generators) {
    chain.add(generator);
    if (budget.isTurnOver) yield;
  }
  yield* chain.grow(MAX_IDLE, () => chain.order === enough);
  return chain.order;
}
