/**
 * The dual of a van Kampen diagram (Bogley and Pride, "Calculating generators of π₂"): a disc for each use of a relator,
 * and arcs that pair off the letters round the discs and on the boundary without crossing. It forgets the order of the
 * steps, so two that undo each other can be found however far apart they were.
 */
import type { Budget } from '../budget.ts';
import { invertLetters, type Letters, trimCyclically } from '../words/letters.ts';
import { cyclicPeriod } from '../words/root.ts';

/** A cyclically reduced relator. */
export interface Shape {
  readonly relation: number;
  readonly letters: Letters;
  readonly period: number;
}

export interface Disc {
  readonly shape: Shape;
  /** Then it is read the other way round, and its letters are inverted. */
  readonly isMirrored: boolean;
  /** The end at the first letter of its shape. The others follow. */
  readonly first: number;
}

/** The ends of the arcs are numbered: first those along the boundary, then those round each disc. */
export interface Picture {
  readonly boundary: Letters;
  readonly discs: readonly Disc[];
  /** For each end, the other end of its arc. */
  readonly partners: Int32Array;
}

export function pictureOfRelator(relation: number, relator: Letters): Picture {
  const letters = trimCyclically(relator);
  const stem = (relator.length - letters.length) / 2;
  const partners = new Int32Array(relator.length + letters.length);
  for (let i = 0; i < stem; i++) join(partners, i, relator.length - 1 - i);
  for (let i = 0; i < letters.length; i++) join(partners, stem + i, relator.length + i);
  const shape = { relation, letters, period: cyclicPeriod(letters.length, (i, j) => letters[i] === letters[j]) };
  return { boundary: relator, discs: [{ shape, isMirrored: false, first: relator.length }], partners };
}

export interface Part {
  readonly prefix: Letters;
  readonly picture: Picture;
  readonly isBackwards: boolean;
}

/**
 * The boundary must be freely equal to the product of the parts' boundaries, each conjugated by its prefix. Each region
 * that is new has one of the ends in `seams`.
 */
export function glue(boundary: Letters, parts: readonly Part[], budget: Budget): { picture: Picture; seams: number[] } {
  const size = parts.reduce((sum, part) => sum + part.picture.partners.length + 2 * part.prefix.length, 0);
  const partners = budget.int32Array(2 * boundary.length + size);
  budget.spend(2 * partners.length);
  const discs: Disc[] = [];
  const [letters, ends, seams]: number[][] = [[], [], []];
  const read = (letter: number, end: number) => {
    if (letters.length > 0 && letters[letters.length - 1] === (letter ^ 1)) {
      letters.pop();
      splice(partners, end, ends.pop() as number);
    } else {
      letters.push(letter);
      ends.push(end);
    }
  };
  let top = 2 * boundary.length;
  for (const { prefix, picture, isBackwards } of parts) {
    const base = top + 2 * prefix.length;
    for (let i = 0; i < prefix.length; i++) join(partners, top + i, base - 1 - i);
    for (let end = 0; end < picture.partners.length; end++) partners[base + end] = base + picture.partners[end];
    for (const { shape, isMirrored, first } of picture.discs)
      discs.push({ shape, isMirrored: isMirrored !== isBackwards, first: base + first });
    const inner = picture.boundary;
    for (let i = 0; i < inner.length; i++) seams.push(partners[base + i]);
    for (let i = 0; i < prefix.length; i++) read(prefix[i], top + i);
    if (isBackwards) for (let i = inner.length - 1; i >= 0; i--) read(inner[i] ^ 1, base + i);
    else for (let i = 0; i < inner.length; i++) read(inner[i], base + i);
    for (let i = prefix.length - 1; i >= 0; i--) read(prefix[i] ^ 1, base - 1 - i);
    top = base + picture.partners.length;
  }
  for (const [i, letter] of invertLetters(boundary).entries()) {
    join(partners, boundary.length - 1 - i, boundary.length + i);
    read(letter, boundary.length + i);
  }
  return { picture: { boundary, discs, partners }, seams };
}

/** For each end, the number of its disc, or -1. */
export function ownersOf({ discs, partners }: Picture, budget: Budget): Int32Array {
  const owners = budget.int32Array(partners.length).fill(-1);
  for (let d = 0; d < discs.length; d++) {
    const { first, shape } = discs[d];
    for (let k = 0; k < shape.letters.length; k++) owners[first + k] = d;
  }
  return owners;
}

/** The end that is this many letters further round the disc, as it is read. */
export function further({ shape, isMirrored, first }: Disc, end: number, count: number): number {
  const { length } = shape.letters;
  return first + ((end - first + (isMirrored ? length - count : count)) % length);
}

/** Makes one arc of the two that have these ends. */
export function splice(partners: Int32Array, x: number, y: number): void {
  join(partners, partners[x], partners[y]);
}

function join(partners: Int32Array, x: number, y: number): void {
  partners[x] = y;
  partners[y] = x;
}
