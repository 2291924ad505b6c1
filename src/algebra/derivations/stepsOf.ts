import type { Budget } from '../budget.ts';
import { conjugatingWord } from '../free/conjugatingWord.ts';
import { abs } from '../integers/integer.ts';
import { isGroup, type Presentation } from '../presentations/presentation.ts';
import { concatenate, invert, type ReducedWord, reduceCyclically } from '../words/reduce.ts';
import { isSameSyllable, isSameWord } from '../words/root.ts';
import { product } from '../words/word.ts';
import { directed, isPositive, relationSides, type Sides, suffixAfter } from './certificate.ts';
import type { Link } from './chain.ts';

/** From prefix·old·suffix to `word`, which is prefix·new·suffix. */
export interface DerivationStep {
  readonly prefix: ReducedWord;
  readonly old: ReducedWord;
  readonly new: ReducedWord;
  readonly suffix: ReducedWord;
  /** From 0. */
  readonly relation: number;
  readonly word: ReducedWord;
}

/** The steps of a chain from `left` to `right`, each replayed before it is given. One that fails is a fault of ours. */
export function* stepsOf(
  presentation: Presentation,
  { left, right }: Sides,
  links: readonly Link[],
  budget: Budget,
): Generator<DerivationStep> {
  const relationAt = relationSides(presentation, budget);
  let before = left;
  for (const { relation, word, place } of links) {
    const sides = relationAt(relation);
    const [prefix, old, replacement] =
      place && !isGroup(presentation)
        ? [place.prefix, ...directed(sides, place.isBackwards)]
        : changeBetween(before, word, budget);
    const suffix = suffixAfter(before, prefix, old, budget);
    const isUse = isGroup(presentation)
      ? isConjugate(concatenate([old, invert(replacement)], budget), sides.left, budget)
      : isPositive(prefix) && isPositive(suffix);
    if (!isUse || !isSameWord(concatenate([prefix, replacement, suffix], budget), word))
      throw new Error('A step of a derivation does not follow.');
    yield { prefix, old, new: replacement, suffix, relation, word };
    before = word;
  }
  if (!isSameWord(before, right)) throw new Error('A derivation does not end where it should.');
}

/** A prefix, old and new such that old·new⁻¹ is cyclically reduced, with as much of it in old as stands in the word. */
function changeBetween(before: ReducedWord, after: ReducedWord, budget: Budget): ReducedWord[] {
  const { core, conjugator } = reduceCyclically(concatenate([before, invert(after)], budget));
  const old = commonPrefix(core, concatenate([conjugator, before], budget));
  return [invert(conjugator), old, concatenate([invert(core), old], budget)];
}

function commonPrefix(u: ReducedWord, v: ReducedWord): ReducedWord {
  let same = 0;
  while (same < u.length && same < v.length && isSameSyllable(u[same], v[same])) same++;
  const [x, y] = [u[same], v[same]];
  if (!x || !y || x.generator !== y.generator || x.exponent < 0 !== y.exponent < 0) return u.slice(0, same);
  return [...u.slice(0, same), abs(x.exponent) < abs(y.exponent) ? x : y];
}

/** Up to inversion. */
function isConjugate(word: ReducedWord, relator: ReducedWord, budget: Budget): boolean {
  return [word, invert(word)].some((turned) => conjugatingWord(product(turned), product(relator), budget) !== null);
}
