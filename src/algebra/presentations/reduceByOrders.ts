/** What can be read off the relators that are powers, before any word is spelt out. */
import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { balancedMod, type Integer, multiply } from '../integers/integer.ts';
import { isExpandable } from '../words/compact.ts';
import { append, type ReducedWord } from '../words/reduce.ts';
import { extractRoot, type Power } from '../words/root.ts';
import { power, product, type Syllable, syllable, type Word, writtenLength } from '../words/word.ts';

/** Each round is a pass over all relators, and real presentations settle in two. */
const MAX_ROUNDS = 8;

export interface ReducedRelators {
  /** They have the same normal closure as the given relators. */
  readonly powers: readonly Power[];
  /** For each generator g, the n of a relator gⁿ among them, else 0. */
  readonly orders: readonly Integer[];
}

/** Whether a relator's root can be written out, as `reduceByOrders` needs. */
export const hasRoot = (word: Word) => isExpandable(word.kind === 'power' ? word.base : word);

/** Replaces uᵐ and uⁿ by u^gcd(m,n), and reduces the exponents of g modulo n wherever gⁿ is a relator. */
export function reduceByOrders(relators: readonly Word[], generatorCount: number, budget: Budget): ReducedRelators {
  let powers = mergePowers(
    relators.map((relator) => extractRoot(relator, budget)),
    budget,
  );
  for (let round = 0; ; round++) {
    const orders = new Array<Integer>(generatorCount).fill(0);
    for (const { root, exponent } of powers) if (root.length === 1) orders[root[0].generator] = exponent;
    const isReduced = ({ root }: Power) =>
      root.length === 1 ||
      root.every(({ generator, exponent }) => balancedMod(exponent, orders[generator]) === exponent);
    if (round === MAX_ROUNDS || powers.every(isReduced)) return { powers, orders };
    powers = mergePowers(
      powers.map((relator) => {
        if (isReduced(relator)) return relator;
        const { root, exponent } = extractRoot(product(reduceExponents(relator.root, orders)), budget);
        return { root, exponent: multiply(exponent, relator.exponent) };
      }),
      budget,
    );
  }
}

/** Relators with the same normal closure, reduced as far as they can be written out, and parted by length. */
export function separateLongRelators(
  given: readonly Word[],
  generatorCount: number,
  maxLength: number,
  budget: Budget,
): { short: Word[]; long: Word[] } {
  const { powers } = reduceByOrders(given.filter(hasRoot), generatorCount, budget);
  const relators = powers
    .map(({ root, exponent }) => power(product(root), exponent))
    .concat(given.filter((word) => !hasRoot(word)));
  const isLong = (word: Word) => writtenLength(word) > maxLength;
  return { short: relators.filter((word) => !isLong(word)), long: relators.filter(isLong) };
}

/** An equal word in which each exponent is the residue of least size modulo its generator's order. */
export function reduceExponents(word: ReducedWord, orders: readonly Integer[]): ReducedWord {
  const result: Syllable[] = [];
  for (const next of word) {
    append(result, next);
    const last = result.pop();
    if (!last) continue;
    const exponent = balancedMod(last.exponent, orders[last.generator]);
    if (exponent !== 0) result.push(exponent === last.exponent ? last : syllable(last.generator, exponent));
  }
  return result;
}

function mergePowers(powers: readonly Power[], budget: Budget): Power[] {
  const byRoot = new Map<string | number, Power>();
  for (const { root, exponent } of powers) {
    if (root.length === 0) continue;
    const key = root.length === 1 ? root[0].generator : root.map((s) => `${s.generator}^${s.exponent}`).join();
    byRoot.set(key, {
      root: root.length === 1 ? [syllable(root[0].generator)] : root,
      exponent: gcd(exponent, byRoot.get(key)?.exponent ?? 0, budget),
    });
  }
  return [...byRoot.values()];
}
