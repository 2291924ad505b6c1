import { exponentOf } from '../../abelian/abelianGroup.ts';
import { abelianizeSubgroup } from '../../cosets/abelianizeSubgroup.ts';
import { CosetTable, permutationsOf } from '../../cosets/cosetTable.ts';
import { ScanPlan } from '../../cosets/scanPlan.ts';
import { ToddCoxeter } from '../../cosets/toddCoxeter.ts';
import { evaluateInPermutations, isIdentity } from '../../permutations/permutation.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import { separateLongRelators } from '../../presentations/reduceByOrders.ts';
import { unpaused } from '../../turns/steps.ts';
import { extractRoot } from '../../words/root.ts';
import type { Method } from '../study.ts';
import { overCyclic } from '../tableProofs.ts';

/** Relators longer than this are only checked in a finished table. */
export const MAX_ENUMERATED_LENGTH = 10_000;

/** For a relator such as a^1000000000000: the index of ⟨a⟩ may follow from the other relators alone. */
export const hugeCycle: Method<GroupPresentation> = {
  name: 'coset enumeration without the longest relators',
  appliesTo: isGroup,

  *order({ presentation: { generators, relators }, budget }) {
    const { short, long } = separateLongRelators(relators, generators.length, MAX_ENUMERATED_LENGTH, budget);
    if (long.length === 0) return undefined;
    const { root } = extractRoot(long[0], budget);
    const action = yield* new ToddCoxeter(new ScanPlan(generators.length, short, [root], budget), 'AUTO', budget).run();
    return yield* unpaused(() => {
      const table = new CosetTable(action, budget);
      const { index } = table;
      const permutations = permutationsOf(table);
      if (!long.every((relator) => isIdentity(evaluateInPermutations(relator, permutations, index, budget))))
        return undefined;
      return overCyclic(root, { index, order: exponentOf(abelianizeSubgroup(table, relators, budget)) }, generators);
    }, budget);
  },
};
