import type { Budget } from '../budget.ts';
import { isGroup, type Presentation, type Relation, relationsOf } from '../presentations/presentation.ts';
import { isExpandable } from '../words/compact.ts';
import { spell } from '../words/letters.ts';
import { lengthOf, reduce } from '../words/reduce.ts';
import { isSameWord } from '../words/root.ts';
import { relationSides, type Sides } from './certificate.ts';
import { type Claim, claimOf, type Move, type SpeltClaim } from './claim.ts';

/** A longer relation is left to the strategies that keep exponents. */
const LONGEST_SPELT_RELATION = 100_000;
/** And so is a goal with more letters than this. */
export const MAX_SPELT_GOAL = 1_000_000;

/** Two words to be joined, and the best way so far. */
export class Goal {
  readonly sides: Sides;
  best: Claim | undefined;

  constructor(sides: Sides) {
    this.sides = sides;
    if (isSameWord(sides.left, sides.right)) this.offer([]);
  }

  /** The length to beat. */
  get bound(): number {
    return this.best?.length ?? Number.POSITIVE_INFINITY;
  }

  offer(moves: readonly Move[]): void {
    const claim = claimOf(this.sides.left, this.sides.right, moves);
    if (!this.best || claim.length < this.bound) this.best = claim;
  }
}

/** What a strategy is given. */
export interface Task {
  readonly presentation: Presentation;
  readonly isGroup: boolean;
  readonly generatorCount: number;
  readonly relations: readonly Claim[];
  /** Those that are short enough. */
  readonly speltRelations: readonly SpeltClaim[];
  readonly goals: readonly Goal[];
  readonly budget: Budget;
}

export function taskOf(presentation: Presentation, pairs: readonly Relation[], budget: Budget): Task {
  const sidesAt = relationSides(presentation, budget);
  const relations = relationsOf(presentation).flatMap((words, relation): Claim[] => {
    if (!words.every(isExpandable) || isSameWord(sidesAt(relation).left, sidesAt(relation).right)) return [];
    return [{ length: 1, relation, sides: () => sidesAt(relation), moves: () => [] }];
  });
  return {
    presentation,
    isGroup: isGroup(presentation),
    generatorCount: presentation.generators.length,
    relations,
    speltRelations: relations.flatMap((claim) => {
      const { left, right } = claim.sides();
      return sizeOf({ left, right }) > LONGEST_SPELT_RELATION
        ? []
        : { ...claim, left: spell(left, budget), right: spell(right, budget) };
    }),
    goals: pairs.map(([left, right]) => new Goal({ left: reduce(left, budget), right: reduce(right, budget) })),
    budget,
  };
}

/** The number of letters. */
export function sizeOf({ left, right }: Sides): number {
  return Number(lengthOf(left)) + Number(lengthOf(right));
}
