/** A Tietze move on a list of cyclically reduced relators, each of which keeps its place in the list. */
export type Move =
  /** Stretches of a relator, in order, give way to the rest of other relators. The result begins with the first. */
  | { readonly shortens: number; readonly stretches: readonly Stretch[] }
  /** The letter at each position is replaced everywhere by what its relator says it is. */
  | { readonly eliminates: readonly (readonly [relator: number, position: number])[] };

/** `length` letters from `start` are those from `from` on of the relator `other`, or of its inverse, read cyclically. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
  readonly other: number;
  readonly isInverse: boolean;
  readonly from: number;
}
