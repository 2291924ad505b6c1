import type { Budget } from '../budget.ts';
import { abs, addProduct } from '../integers/integer.ts';
import { raisePermutation } from '../permutations/permutation.ts';
import { hasRoot, reduceByOrders, reduceExponents } from '../presentations/reduceByOrders.ts';
import { invert, type ReducedWord } from '../words/reduce.ts';
import { joinEnds } from '../words/root.ts';
import { substitute, syllable, type Word } from '../words/word.ts';
import { type Classical, classicalPresentations } from './classicalPresentations.ts';

/** No classical relator has a root with more syllables. */
const MAX_ROOT = 10;
const MAX_EXPONENTS = 12;
const SIGNED_PAIRS = [0, 1].flatMap((g) =>
  [1, -1].flatMap((e) => [1, -1].map((f) => [syllable(g, e), syllable(1 - g, f)])),
);

/**
 * The classical presentation with these relators, up to their conjugates and inverses and the orders of the generators.
 * Two generators may also be exchanged or inverted, and the result is then on the given ones.
 */
export function matchClassical(
  generatorCount: number,
  relators: readonly Word[],
  budget: Budget,
): Classical | undefined {
  if (!relators.every(hasRoot)) return undefined;
  const { powers } = reduceByOrders(relators, generatorCount, budget);
  if (powers.some(({ root }) => root.length > MAX_ROOT)) return undefined;
  // The order of a generator; or where that is not stated, the p of an exponent (p + 1)/2.
  const exponents = powers.flatMap(({ root, exponent }) =>
    root.length === 1 ? [exponent] : root.map((s) => addProduct(-1, 2, abs(s.exponent))),
  );
  const largest = [...new Set(exponents)]
    .filter((n) => typeof n === 'number')
    .sort((m, n) => n - m)
    .slice(0, MAX_EXPONENTS);
  const letters = Array.from({ length: generatorCount }, (_, g) => syllable(g));
  const choices = generatorCount > 2 ? [letters] : SIGNED_PAIRS;
  let given: string | undefined;
  for (const classical of classicalPresentations(generatorCount, powers.length, largest, budget)) {
    given ??= keyOf(generatorCount, relators, budget);
    for (const images of choices) {
      const renamed = classical.relators.map((relator) => substitute(relator, (g) => images[g]));
      if (keyOf(generatorCount, renamed, budget) !== given) continue;
      const action = () => {
        const permutations = classical.action();
        const sourceOf = (g: number) => images.findIndex(({ generator }) => generator === g);
        return letters.map((_, g) => raisePermutation(permutations[sourceOf(g)], images[sourceOf(g)].exponent));
      };
      return { ...classical, relators: renamed, action };
    }
  }
  return undefined;
}

function keyOf(generatorCount: number, relators: readonly Word[], budget: Budget): string {
  const { powers, orders } = reduceByOrders(relators, generatorCount, budget);
  const rotations = (root: ReducedWord) => {
    const parts = reduceExponents(joinEnds(root), orders).map(({ generator, exponent }) => `${generator}^${exponent}`);
    return parts.map((_, i) => [...parts.slice(i), ...parts.slice(0, i)].join(' '));
  };
  budget.spend(1000 * powers.length);
  const keys = powers.map(({ root, exponent }) => `(${[root, invert(root)].flatMap(rotations).sort()[0]})^${exponent}`);
  return [...new Set(keys)].sort().join();
}
