import type { Budget } from '../budget.ts';
import { layerGroup } from '../polycyclic/layerGroup.ts';
import { type Exponents, primeRelations } from '../polycyclic/primeCollector.ts';
import { conjugate, inverse, power, product, syllable, type Word } from '../words/word.ts';
import { SolvableGroup } from './solvableGroup.ts';

/**
 * Puts a presented group together from a quotient and its kernel. `words` are the kernel's generators in the group's, and
 * `rewrite` writes members of the kernel in those.
 */
export function extendSolvable(
  top: SolvableGroup,
  kernel: SolvableGroup,
  words: readonly Word[],
  rewrite: (members: readonly Word[]) => readonly Word[],
  budget: Budget,
): SolvableGroup {
  const [lifts, lower] = [top, kernel].map((group) =>
    group.pc.primes.map((_, i) => group.tabledWordOf(group.pc.generator(i))),
  );
  const inKernel = (members: readonly Word[]) => rewrite(members).map((word) => kernel.evaluate(word));
  const exponentsOf = (word: Word): Exponents => {
    const head = top.evaluate(word);
    return [...head, ...inKernel([product([inverse(product(lifts.map((lift, i) => power(lift, head[i])))), word])])[0]];
  };
  const actions = lifts.map((lift) => inKernel(words.map((word) => conjugate(word, lift))));
  const below = (x: Exponents | undefined) => x && [...top.identity, ...x];
  const size = lifts.length;
  const relations = primeRelations(
    [...top.pc.primes, ...kernel.pc.primes],
    (i) =>
      i < size ? exponentsOf(power(lifts[i], top.pc.primes[i])) : [...top.identity, ...kernel.pc.powers[i - size]],
    (j, i) => {
      if (j < size) return exponentsOf(conjugate(lifts[j], lifts[i]));
      return below(i < size ? kernel.evaluate(lower[j - size], actions[i]) : kernel.pc.conjugates[i - size][j - size]);
    },
  );
  const images = top.generators.map((_, g) => exponentsOf(syllable(g)));
  return new SolvableGroup(layerGroup(relations, images, budget), budget);
}
