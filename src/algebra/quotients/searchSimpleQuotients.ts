import type { Budget } from '../budget.ts';
import { FiniteField } from '../integers/finiteField.ts';
import { gcd } from '../integers/gcd.ts';
import type { Permutation } from '../permutations/permutation.ts';
import type { Branches } from '../turns/branches.ts';
import type { Steps } from '../turns/steps.ts';
import { ProjectiveLineGroup } from './projectiveLineGroup.ts';
import { searchEpimorphisms } from './searchEpimorphisms.ts';
import { searchTraces } from './searchTraces.ts';
import { buildSimpleGroup, type SimpleGroup } from './simpleGroups.ts';
import type { Source } from './source.ts';
import { type Codomain, type OnEpimorphism, permutationsOfImages } from './target.ts';

export interface SimpleQuotient {
  readonly group: SimpleGroup;
  /** The image of each generator, in a transitive action of the least degree. */
  readonly permutations: Permutation[];
}

/**
 * Offers `examine` one epimorphism for each kernel onto each of some simple groups, until it has an answer.
 * A group is built when its turn comes, and forgotten afterwards.
 */
export function* searchSimpleQuotients<T>(
  source: Source,
  groups: readonly SimpleGroup[],
  examine: (quotient: SimpleQuotient) => Steps<T | undefined>,
  budget: Budget,
): Steps<T | undefined> {
  for (const group of groups) {
    const describe = () =>
      budget.describe(() => ({
        message: `Looking for maps onto ${group.name}`,
        counters: { targetOrder: group.order },
      }));
    describe();
    const found: Permutation[][] = [];
    const onFound: OnEpimorphism = (image) => found.push(permutationsOfImages(image, source, group.degree, budget));
    for (const pause of searchSimpleGroup(source, group, () => onFound, budget)) {
      if (pause !== undefined) yield pause;
      for (const permutations of found.splice(0)) {
        const answer = yield* examine({ group, permutations });
        if (answer !== undefined) return answer;
      }
      if (budget.isTurnOver) yield;
      describe();
    }
  }
  return undefined;
}

/** Finds one epimorphism onto a simple group for each kernel. `receiverFor` is called once the group is built, if it is. */
export function* searchSimpleGroup(
  source: Source,
  simple: SimpleGroup,
  receiverFor: (codomain: Codomain) => OnEpimorphism,
  budget: Budget,
  branches?: Branches,
): Steps<void> {
  // A relator whose exponent is prime to the order makes its root trivial, which may leave a cyclic image.
  const losesGenerator = source.relators.some((r) => r.solvable.length > 0 && gcd(r.exponent, simple.order) === 1);
  if (source.generatorCount - Number(losesGenerator) < 2) return;
  if (simple.fieldSize && source.generatorCount === 2) {
    const group = new ProjectiveLineGroup(new FiniteField(simple.fieldSize));
    budget.spend(10 * simple.fieldSize ** 2);
    return yield* searchTraces(
      source,
      group,
      receiverFor({ generators: group.generators(), base: group.base }),
      budget,
      branches,
    );
  }
  const { generators, chain } = yield* buildSimpleGroup(simple, budget);
  yield* searchEpimorphisms(source, generators, chain, receiverFor, budget, branches);
}
