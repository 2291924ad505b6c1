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
import { type Enumerated, enumerateOverSubgroup } from './enumerateOverSubgroup.ts';
import { ScanPlan } from './scanPlan.ts';
import { type Strategy, ToddCoxeter } from './toddCoxeter.ts';

/** An enumeration that ends within this much work, a few milliseconds, needs no other subgroup's table. */
const SMALL_WORK = 300_000;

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
  // The cosets of H·N in G are those of the image of H in G/N.
  const relators = [...group.relators, ...subgroup.normalClosureOf];
  const generatorCount = group.generators.length;
  const generators = subgroup.generators.map((word) => reduce(word, budget)).filter((word) => word.length > 0);
  if (strategy === 'AUTO') return enumerateByBestMethod(generatorCount, relators, generators, budget);
  const plan = new ScanPlan(generatorCount, relators, generators, budget);
  const enumeration = new ToddCoxeter(plan, strategy, budget);
  return { action: finish(enumeration.run()), defined: enumeration.table.defined };
}

export function cosetTableOf(group: GroupPresentation, subgroup: Subgroup, budget: Budget): CosetTable {
  const { action } = enumerateCosets(group, subgroup, 'AUTO', budget);
  budget.prove({ index: String(action.index) });
  return new CosetTable(action, budget);
}

function enumerateByBestMethod(
  generatorCount: number,
  relators: readonly Word[],
  subgroup: readonly ReducedWord[],
  budget: Budget,
): Enumerated {
  const problem = [generatorCount, relators, subgroup, budget] as const;
  const unfolded = subgroup.length === 0 && enumerateByUnfolding(...problem);
  if (unfolded) return unfolded;
  const direct = enumerateOverSubgroup(new ScanPlan(...problem), budget);
  return (
    runFor(direct, SMALL_WORK, budget) ??
    enumerateAlongChain(...problem) ??
    enumerateByUnfolding(...problem) ??
    finish(direct)
  );
}
