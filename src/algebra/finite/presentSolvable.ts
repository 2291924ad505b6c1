import type { Exponents } from '../polycyclic/primeCollector.ts';
import { commutator, inverse, product, syllable, type Word } from '../words/word.ts';
import type { SolvableGroup } from './solvableGroup.ts';

/** The power and commutator relators of a solvable group's polycyclic generators, and the two sets of generators in each other. */
export function presentSolvable(group: SolvableGroup): { relators: Word[]; oldInNew: Word[]; newInOld: Word[] } {
  const { pc, budget } = group;
  const normalWord = (x: Exponents) =>
    product(x.flatMap((exponent, i) => (exponent === 0 ? [] : [syllable(i, exponent)])));
  const equating = (left: Word, right: Exponents) => product([left, inverse(normalWord(right))]);
  const generators = pc.primes.map((_, i) => pc.generator(i));
  budget.request(100 * pc.size ** 2);
  const commutators = generators.flatMap((g, i) =>
    generators.slice(i + 1).map((h, k) => {
      const left = commutator(syllable(i + 1 + k), syllable(i));
      return pc.conjugates[i][i + 1 + k] ? equating(left, pc.commutator(h, g)) : left;
    }),
  );
  return {
    relators: [...pc.powers.map((power, i) => equating(syllable(i, pc.primes[i]), power)), ...commutators],
    oldInNew: group.generators.map(normalWord),
    newInOld: generators.map((g) => group.wordOf(g)),
  };
}
