import type { Budget } from '../budget.ts';
import { invertLetters, spell } from '../words/letters.ts';
import { lengthOf } from '../words/reduce.ts';
import type { Certificate, Lemma, Sides } from './certificate.ts';
import { bottomUp, type Chain, MAX_STEPS } from './chain.ts';
import { peel } from './peel.ts';
import { glue, type Picture, pictureOfRelator } from './picture.ts';
import { reducePicture } from './reducePicture.ts';
import { sizeOf } from './task.ts';

/** The most ends in one picture, and in those of all lemmas together. */
const MOST_ENDS = 16_000_000;
const MOST_ENDS_IN_ALL = 50_000_000;
/** Peeling reads the whole boundary at each step. */
const MOST_LETTERS_PEELED = 300_000_000;

/** A lemma of a group in single steps, read off its reduced picture. */
export function chainByPictures(
  certificate: Certificate,
  index: number,
  relationAt: (index: number) => Sides,
  budget: Budget,
): Chain {
  const relators: Picture[] = [];
  const ofRelation = (relation: number) => {
    if (sizeOf(relationAt(relation)) > MOST_ENDS / 100) return undefined;
    relators[relation] ??= pictureOfRelator(relation, spell(relationAt(relation).left, budget));
    return relators[relation];
  };
  let room = MOST_ENDS_IN_ALL;
  const combine = (lemma: Lemma, pictures: Picture[]) => {
    const { left, right, uses } = lemma;
    const size = uses.reduce(
      (sum, { prefix }, i) => sum + 2 * Number(lengthOf(prefix)) + pictures[i].partners.length,
      2 * sizeOf(lemma),
    );
    if (size > Math.min(room, MOST_ENDS)) return undefined;
    room -= size;
    const parts = uses.map((use, i) => ({ ...use, prefix: spell(use.prefix, budget), picture: pictures[i] }));
    const boundary = spell(left, budget).concat(invertLetters(spell(right, budget)));
    const { picture, seams } = glue(boundary, parts, budget);
    const value = reducePicture(picture, seams, budget);
    return { value, length: value.discs.length };
  };
  const { value, length } = bottomUp(certificate, index, ofRelation, combine);
  const isPeeled = value && length <= MAX_STEPS && length * value.boundary.length <= MOST_LETTERS_PEELED;
  const leftLength = Number(lengthOf(certificate.lemmas[index].left));
  return { length, links: isPeeled ? peel(value, leftLength, budget) : undefined };
}
