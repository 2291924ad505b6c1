/** What the searches log. They prove millions of equations and need few, so the reasons are written out on demand. */
import type { Budget } from '../budget.ts';
import { type Letters, syllablesOf } from '../words/letters.ts';
import { concatenate, type ReducedWord } from '../words/reduce.ts';
import type { Sides } from './certificate.ts';

/** A proven equation. */
export interface Claim {
  /** At least the sum of the lengths of the claims that it uses, and 1 for a given relation. */
  length: number;
  /** Which given relation it is, if it is one. */
  readonly relation?: number;
  sides(): Sides;
  moves(): readonly Move[];
}

/** As a `Use` in a certificate. */
export interface Move {
  readonly prefix: ReducedWord;
  readonly claim: Claim;
  readonly isBackwards: boolean;
}

/** A claim with its sides spelt out. They need not be freely reduced. */
export interface SpeltClaim extends Claim {
  readonly left: Letters;
  readonly right: Letters;
}

export function claimOf(left: ReducedWord, right: ReducedWord, moves: readonly Move[]): Claim {
  return { length: lengthOfMoves(moves), sides: () => ({ left, right }), moves: () => moves };
}

export function speltClaim(left: Letters, right: Letters, length: number, moves: () => readonly Move[]): SpeltClaim {
  return { left, right, length, sides: sidesInSyllables, moves };
}

function sidesInSyllables(this: SpeltClaim): Sides {
  return { left: syllablesOf(this.left), right: syllablesOf(this.right) };
}

export function move(claim: Claim, prefix: ReducedWord = [], isBackwards = false): Move {
  return { prefix, claim, isBackwards };
}

export function lengthOfMoves(moves: readonly Move[]): number {
  return moves.reduce((sum, { claim }) => sum + claim.length, 0);
}

/** The way back. */
export function undone(moves: readonly Move[]): Move[] {
  return moves.map(({ prefix, claim, isBackwards }) => move(claim, prefix, !isBackwards)).reverse();
}

/** The same moves, made to the right of a word. */
export function behind(word: ReducedWord, moves: readonly Move[], budget: Budget): readonly Move[] {
  if (word.length === 0) return moves;
  return moves.map(({ prefix, claim, isBackwards }) => move(claim, concatenate([word, prefix], budget), isBackwards));
}
