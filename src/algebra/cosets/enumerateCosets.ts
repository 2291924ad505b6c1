import type { Budget } from '../budget.ts';
import type { Permutation } from '../permutations/permutation.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { finish, runFor } from '../turns/steps.ts';
import { type ReducedWord, reduce } from '../words/reduce.ts';
import type { Word } from '../words/word.ts';
import { kernelAction, stabilizerAction } from './actionOfPermutations.ts';
import { CosetTable } from './cosetTable.ts';
import { enumerateAlongChain } from './enumerateAlongChain.ts';
import { enumerateByUnfolding } from './enumerateByUnfolding.ts';
import { type Enumerated, enumerateOverSubgroup, infiniteIndex, SMALL_WORK } from './enumerateOverSubgroup.ts';
import { findIndex } from './findIndex.ts';
import type { Counted } from './indexThrough.ts';
import { ScanPlan } from './scanPlan.ts';
import { type Strategy, ToddCoxeter } from './toddCoxeter.ts';
import { withConsequences } from './withConsequences.ts';

export type Subgroup =
  | { readonly by: 'words'; readonly generators: readonly Word[]; readonly normalClosureOf: readonly Word[] }
  /** The permutations must satisfy the group's relators. */
  | { readonly by: 'stabilizer' | 'kernel'; readonly permutations: readonly Permutation[] };

/** The complete action of a group on the cosets of a subgroup. */
export function enumerateCosets(
  group: GroupPresentation,
  subgroup: Subgroup,
  strategy: Strategy,
  budget: Budget,
): Enumerated {
  if (subgroup.by !== 'words') {
    const action =
      subgroup.by === 'kernel'
        ? kernelAction(subgroup.permutations, budget)
        : stabilizerAction(subgroup.permutations, budget);
    return { action, defined: action.index };
  }
  const problem = inQuotient(group, subgroup, budget);
  if (strategy === 'AUTO') return enumerateByBestMethod(...problem);
  const enumeration = new ToddCoxeter(new ScanPlan(...problem), strategy, budget);
  return { action: finish(enumeration.run()), defined: enumeration.table.defined };
}

/** The finite index of a subgroup, where its table is not wanted. */
export function countCosets(group: GroupPresentation, subgroup: Subgroup, strategy: Strategy, budget: Budget): Counted {
  if (subgroup.by !== 'words' || strategy !== 'AUTO') {
    const { action, defined } = enumerateCosets(group, subgroup, strategy, budget);
    return { index: action.index, defined };
  }
  const counted = findIndex(...inQuotient(group, subgroup, budget));
  if (counted.index === 0) throw infiniteIndex();
  return counted;
}

export function cosetTableOf(group: GroupPresentation, subgroup: Subgroup, budget: Budget): CosetTable {
  const { action } = enumerateCosets(group, subgroup, 'AUTO', budget);
  budget.prove({ index: String(action.index) });
  return new CosetTable(action, budget);
}

/** The cosets of H·N in G are those of the image of H in G/N. */
function inQuotient(group: GroupPresentation, subgroup: Extract<Subgroup, { by: 'words' }>, budget: Budget) {
  const generators = subgroup.generators.map((word) => reduce(word, budget)).filter((word) => word.length > 0);
  return [group.generators.length, [...group.relators, ...subgroup.normalClosureOf], generators, budget] as const;
}

function enumerateByBestMethod(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): Enumerated {
  const problem = [generatorCount, relators, subgroup, budget] as const;
  const unfolded = subgroup.length === 0 && enumerateByUnfolding(...problem);
  const found =
    unfolded ||
    (runFor(enumerateOverSubgroup(new ScanPlan(...problem), budget), SMALL_WORK, budget) ??
      enumerateAlongChain(...problem));
  if (found) return found;
  const eased = [generatorCount, withConsequences(generatorCount, relators, budget), subgroup, budget] as const;
  return enumerateByUnfolding(...eased) ?? finish(enumerateOverSubgroup(new ScanPlan(...eased), budget));
}
