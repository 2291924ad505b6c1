import type { Budget } from '../../budget.ts';
import type { Proof } from '../../deciding/answers.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import type { Integer } from '../../integers/integer.ts';
import type { GroupPresentation } from '../../presentations/presentation.ts';
import { hasRoot } from '../../presentations/reduceByOrders.ts';
import type { Steps } from '../../turns/steps.ts';
import type { ReducedWord } from '../../words/reduce.ts';
import { extractRoot, joinEnds } from '../../words/root.ts';
import type { Word } from '../../words/word.ts';
import type { Facts } from '../report.ts';
import type { Form } from '../transformations.ts';

/** An infinite group with a name. It is neither abelian nor simple. */
export interface NamedGroup {
  readonly name: string;
  /** As its check in GAP knows the family. */
  readonly family: string;
  readonly parameters: readonly Integer[];
  /** The usual one. */
  readonly presentation: GroupPresentation;
  readonly isNilpotent: boolean;
  readonly isSolvable: boolean;
  /** Why it is infinite and has these properties, to follow "That group". */
  readonly reason: string;
  /** A theorem by which the groups of its family differ just where their names do. */
  readonly classification?: string;
}

/** A group that the one under study may be. Nothing rests on a guess until an isomorphism is proven. */
export interface Guess extends NamedGroup {
  /** Its generators, as words in the presentation that suggests it. Left out: they are searched for. */
  readonly generators?: readonly Word[];
  /** Another presentation of it that people use, from which the search may be shorter. */
  readonly alternative?: Form;
  /** The inverse map, where it is at hand. */
  readonly inverse?: readonly Word[];
}

/** The facts that come with a name. */
export interface Naming {
  readonly facts: Facts;
  readonly proof: Proof;
  /** A theorem by which the groups of its family differ just where their names do. */
  readonly classification?: string | undefined;
}

export interface Family {
  readonly name: string;
  /** Reads a member off the shape of a presentation. */
  evident?(presentation: GroupPresentation, budget: Budget): Guess | undefined;
  /** The members that the group's invariants leave possible, as far as about this much work finds them. */
  suggested?(study: GroupStudy, work: number): Steps<readonly Guess[]>;
}

export function groupWith(generators: readonly string[], relators: readonly Word[]): GroupPresentation {
  return { structure: 'GROUP', generators, relators };
}

/** The syllables round the cycle of the only relator, where that is no proper power. */
export function onlyRelator({ relators }: GroupPresentation, budget: Budget): ReducedWord | undefined {
  if (relators.length !== 1 || !hasRoot(relators[0])) return undefined;
  const { root, exponent } = extractRoot(relators[0], budget);
  return exponent === 1 ? joinEnds(root) : undefined;
}
