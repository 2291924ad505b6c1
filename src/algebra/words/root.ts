import type { Budget } from '../budget.ts';
import { abs, add, type Integer, multiply } from '../integers/integer.ts';
import { cyclicKey } from './leastRotation.ts';
import { invert, type ReducedWord, reduce, reduceCyclically } from './reduce.ts';
import { type Syllable, syllable, type Word } from './word.ts';

/** root^exponent, where the root is cyclically reduced and no proper power; the identity has the empty root. */
export interface Power {
  readonly root: ReducedWord;
  readonly exponent: Integer;
}

/** word = conjugator⁻¹·root^exponent·conjugator. A power around the whole word is never written out. */
export function extractRoot(word: Word, budget: Budget): Power & { readonly conjugator: ReducedWord } {
  const [base, outer] = word.kind === 'power' ? [word.base, word.exponent] : [word, 1];
  const { core, conjugator } = reduceCyclically(reduce(base, budget));
  const { root, exponent } = rootOfCore(outer < 0 ? invert(core) : core);
  return { root, exponent: multiply(exponent, abs(outer)), conjugator };
}

function rootOfCore(core: ReducedWord): Power {
  if (core.length === 0) return { root: core, exponent: 1 };
  const first = core[0];
  if (core.length === 1) {
    return { root: [syllable(first.generator, first.exponent < 0 ? -1 : 1)], exponent: abs(first.exponent) };
  }
  // In (a·b·a)² = a·b·a²·b·a the period shows only once the two ends are joined.
  const cycle = joinEnds(core);
  const period = cyclicPeriod(cycle.length, (i, j) => isSameSyllable(cycle[i], cycle[j]));
  const root = core.slice(0, period);
  return { root: root.concat(core.slice(cycle.length)), exponent: cycle.length / period };
}

/** A cyclically reduced word with its last syllable moved into its first, where they are on one generator. */
export function joinEnds(core: ReducedWord): ReducedWord {
  const [first, last] = [core[0], core[core.length - 1]];
  if (core.length < 2 || first.generator !== last.generator) return core;
  return [syllable(first.generator, add(first.exponent, last.exponent))].concat(core.slice(1, -1));
}

export function isSameSyllable(a: Syllable, b: Syllable): boolean {
  return a.generator === b.generator && a.exponent === b.exponent;
}

/** The least p such that a nonempty sequence is a repetition of its first p items. */
export function cyclicPeriod(length: number, same: (i: number, j: number) => boolean): number {
  const period = length - borders(length, same)[length - 1];
  return length % period === 0 ? period : length;
}

/** For each prefix of a sequence, the length of its longest proper suffix that is a prefix too (Knuth, Morris and Pratt). */
export function borders(length: number, same: (i: number, j: number) => boolean): number[] {
  const border = [0];
  for (let i = 1, k = 0; i < length; i++) {
    while (k > 0 && !same(i, k)) k = border[k - 1];
    if (same(i, k)) k++;
    border.push(k);
  }
  return border;
}

export function isSameWord(u: ReducedWord, v: ReducedWord): boolean {
  return u.length === v.length && u.every((part, i) => isSameSyllable(part, v[i]));
}

/** The syllables of a word around its cycle, of which no two neighbours are on one generator. */
export function cycleOf(word: ReducedWord): ReducedWord {
  return joinEnds(reduceCyclically(word).core);
}

/** The same for two cycles of syllables exactly when one is a rotation of the other. */
export function keyOfCycle(cycle: ReducedWord): string {
  return cyclicKey(cycle.map(({ generator, exponent }) => `${generator}^${exponent}`));
}
