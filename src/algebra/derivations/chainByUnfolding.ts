import type { Budget } from '../budget.ts';
import { concatenate } from '../words/reduce.ts';
import { type Certificate, directed, type Lemma, type Sides, suffixAfter } from './certificate.ts';
import { bottomUp, type Chain, type Link, MAX_STEPS, MAX_SYLLABLES, withoutLoops } from './chain.ts';

/** A lemma in single steps, each lemma that it uses being written out in its place. Exponents stay as they are. */
export function chainByUnfolding(
  certificate: Certificate,
  index: number,
  relationAt: (index: number) => Sides,
  budget: Budget,
): Chain {
  type Placed = Required<Link>;
  const ofRelation = (relation: number): Placed[] => [
    { relation, word: relationAt(relation).right, place: { prefix: [], isBackwards: false } },
  ];
  let room = 2 * MAX_SYLLABLES;
  const combine = ({ left, uses }: Lemma, parts: Placed[][]) => {
    if (parts.reduce((sum, { length }) => sum + length, 0) > 4 * MAX_STEPS) return undefined;
    const links: Placed[] = [];
    let word = left;
    for (const [i, use] of uses.entries()) {
      for (const { relation, place } of use.isBackwards ? parts[i].toReversed() : parts[i]) {
        const prefix = concatenate([use.prefix, place.prefix], budget);
        const isBackwards = place.isBackwards !== use.isBackwards;
        const [old, replacement] = directed(relationAt(relation), isBackwards);
        word = concatenate([prefix, replacement, suffixAfter(word, prefix, old, budget)], budget);
        links.push({ relation, word, place: { prefix, isBackwards } });
        room -= word.length + 10;
        if (room < 0) return undefined;
      }
    }
    const value = withoutLoops(left, links, budget);
    return { value, length: value.length };
  };
  const { value, length } = bottomUp(certificate, index, ofRelation, combine);
  const syllables = value?.reduce((sum, { word }) => sum + word.length, 0) ?? 0;
  return { length, links: length <= MAX_STEPS && syllables <= MAX_SYLLABLES ? value : undefined };
}
