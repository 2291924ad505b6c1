import type { Budget } from '../budget.ts';
import type { AutomorphismGroup } from '../permutations/automorphismGroup.ts';
import { type ConjugacyClasses, conjugacyClasses } from '../permutations/conjugacyClasses.ts';
import { ElementOrbits } from '../permutations/elementOrbits.ts';
import { findAutomorphisms } from '../permutations/findAutomorphisms.ts';
import { NumberedGroup } from '../permutations/numberedGroup.ts';
import type { Permutation } from '../permutations/permutation.ts';
import type { StabilizerChain } from '../permutations/stabilizerChain.ts';
import type { Steps } from '../turns/steps.ts';
import type { Source } from './source.ts';

/** A finite group with all that a search for epimorphisms onto it needs. It serves one search at a time. */
export interface Target {
  readonly group: NumberedGroup;
  readonly classes: ConjugacyClasses;
  readonly automorphisms: AutomorphismGroup;
  /** Empty between its uses. */
  readonly scratch: ElementOrbits;
}

/** The permutation group in which a search reports its images, and points whose images tell its elements apart. */
export interface Codomain {
  readonly generators: readonly Permutation[];
  readonly base: readonly number[];
}

/** Where the image of one of the source's wanted words takes a point. */
export type Images = (word: number, point: number) => number;

/** Takes an epimorphism, which is valid only during the call. The search soon pauses, even if its turn is not over. */
export type OnEpimorphism = (images: Images) => void;

/** `chain` is that of the generators. */
export function* targetOf(generators: readonly Permutation[], chain: StabilizerChain, budget: Budget): Steps<Target> {
  const group = yield* NumberedGroup.of(generators, generators[0]?.length ?? 1, chain, budget);
  const classes = yield* conjugacyClasses(group, budget);
  const scratch = new ElementOrbits(group, budget);
  return { group, classes, scratch, automorphisms: yield* findAutomorphisms(group, classes, scratch, budget) };
}

export function permutationsOfImages(
  images: Images,
  { wanted }: Source,
  degree: number,
  budget: Budget,
): Permutation[] {
  budget.spend(4 * degree * wanted.length);
  return wanted.map((_, word) => new Int32Array(degree).map((_, point) => images(word, point)));
}
