import type { Budget } from '../../algebra/budget.ts';
import { CosetTable, permutationsOf } from '../../algebra/cosets/cosetTable.ts';
import { countCosets, enumerateCosets } from '../../algebra/cosets/enumerateCosets.ts';
import { transversal } from '../../algebra/cosets/transversal.ts';
import { grouped, RelatorError } from '../../algebra/errors.ts';
import type { Integer } from '../../algebra/integers/integer.ts';
import { formatPermutation, formatReduced } from '../../algebra/notation/format.ts';
import { readGroupAndSubgroup } from '../input/readGroupAndSubgroup.ts';
import { defineOperation } from '../operation.ts';
import { type Edge, graphData, MAX_GRAPH_EDGES } from '../output/graphData.ts';
import { lazyList } from '../output/lazyList.ts';

/** Of a table, and of GraphQL's Int. */
const MAX_INDEX = 2 ** 31 - 1;

export const cosets = defineOperation('cosets', {
  version: 3,
  read(input, budget) {
    const { group, subgroup } = readGroupAndSubgroup(input, budget);
    return { group, subgroup, strategy: input.strategy ?? 'AUTO', keepTable: input.keepTable ?? false };
  },
  run({ group, subgroup, strategy, keepTable }, budget) {
    if (!keepTable) {
      const { index, defined } = countCosets(group, subgroup, strategy, budget);
      if (index > MAX_INDEX) throw tooLarge(index, budget);
      return { index: Number(index), cosetsDefined: defined };
    }

    const { action, defined } = enumerateCosets(group, subgroup, strategy, budget);
    const { index } = action;
    budget.prove({ index: String(index) });
    const names = group.generators;
    const table = new CosetTable(action, budget);
    const representative = transversal(table, budget);
    const image = (coset: number, generator: number) => table.image(coset, 2 * generator);
    const edges = lazyList(
      index * names.length,
      (i): Edge => [i % index, Math.floor(i / index), image(i % index, Math.floor(i / index))],
    );
    return {
      index,
      cosetsDefined: defined,
      table: lazyList(index, (coset) => names.map((_, generator) => image(coset, generator) + 1)),
      transversal: lazyList(index, (coset) => formatReduced(representative(coset), names)),
      permutations: permutationsOf(table).map(formatPermutation),
      graph: index * names.length <= MAX_GRAPH_EDGES ? graphData(index, names, edges) : null,
    };
  },
});

/** Its details are those of a table that does not fit. */
function tooLarge(index: Integer, budget: Budget): RelatorError {
  const message = `The index is ${grouped(index)}. No limit is large enough for so many cosets.`;
  return new RelatorError('LIMIT_REACHED', message, { index: String(index), limit: 'memoryMB', limits: budget.limits });
}
