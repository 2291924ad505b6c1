import type { Budget } from '../budget.ts';
import { invertLetters, syllablesOf } from '../words/letters.ts';
import { type Link, MAX_SYLLABLES } from './chain.ts';
import { further, ownersOf, type Picture, splice } from './picture.ts';

/**
 * Reads a picture with boundary left·right⁻¹ as a chain, by taking off the disc that leaves the shortest boundary.
 * Undefined where its words come to too many syllables.
 */
export function peel(picture: Picture, leftLength: number, budget: Budget): Link[] | undefined {
  const { boundary, discs } = picture;
  const partners = picture.partners.slice();
  const owners = ownersOf(picture, budget);
  const letterAt = new Int32Array(partners.length);
  letterAt.set(boundary);
  const all = Array.from(boundary, (_, end) => end);
  const sides = [all.slice(0, leftLength), all.slice(leftLength)];
  const wordOf = (side: number) => {
    const letters = sides[side].map((end) => letterAt[end]);
    return syllablesOf(side === 0 ? letters : invertLetters(letters));
  };
  const links: Link[][] = [[], []];

  for (let size = 0; size <= MAX_SYLLABLES; ) {
    let [bestGain, side, at] = [Number.NEGATIVE_INFINITY, 0, -1];
    for (const [s, ends] of sides.entries()) {
      for (let i = 0, run = 0; i < ends.length; i++) {
        const across = partners[ends[i]];
        if (owners[across] < 0) continue;
        const disc = discs[owners[across]];
        run = i > 0 && further(disc, across, disc.shape.letters.length - 1) === partners[ends[i - 1]] ? run + 1 : 1;
        const gain = 2 * run - disc.shape.letters.length;
        if (gain > bestGain) [bestGain, side, at] = [gain, s, i];
      }
      budget.spend(20 + 12 * ends.length);
    }
    if (at < 0) return links[0].concat(links[1].reverse());

    // The letter gives way to the rest of its disc, inverted.
    const across = partners[sides[side][at]];
    const disc = discs[owners[across]];
    const { letters, relation } = disc.shape;
    const rest = letters.slice(1).map((_, k) => further(disc, across, letters.length - 1 - k));
    for (const end of rest) letterAt[end] = letters[end - disc.first] ^ Number(!disc.isMirrored);
    owners.fill(-1, disc.first, disc.first + letters.length);
    const reduced = sides[side].slice(0, at);
    for (const end of rest.concat(sides[side].slice(at + 1))) {
      if (reduced.length === 0 || letterAt[reduced[reduced.length - 1]] !== (letterAt[end] ^ 1)) reduced.push(end);
      else splice(partners, end, reduced.pop() as number);
    }
    // Steps from the right-hand word will be read backwards.
    const before = side === 1 && wordOf(side);
    sides[side] = reduced;
    const word = before || wordOf(side);
    links[side].push({ relation, word });
    size += word.length;
  }
  return undefined;
}
