import { describeAbelianGroup } from '../../algebra/abelian/abelianGroup.ts';
import type { Budget } from '../../algebra/budget.ts';
import { doubled } from '../../algebra/collections/doubled.ts';
import { abelianizeSubgroup } from '../../algebra/cosets/abelianizeSubgroup.ts';
import { kernelAction } from '../../algebra/cosets/actionOfPermutations.ts';
import { type Action, actionOf, CosetTable, permutationsOf } from '../../algebra/cosets/cosetTable.ts';
import { SchreierSystem } from '../../algebra/cosets/schreierSystem.ts';
import { counted, invalidInput, RelatorError } from '../../algebra/errors.ts';
import { formatPermutation, formatWord, presentationText } from '../../algebra/notation/format.ts';
import { LowIndexSearch } from '../../algebra/subgroups/lowIndexSearch.ts';
import { presentSubgroup } from '../../algebra/subgroups/presentSubgroup.ts';
import { Branches } from '../../algebra/turns/branches.ts';
import { finish } from '../../algebra/turns/steps.ts';
import type { AbelianGroup } from '../../generated/schema.ts';
import { countsOf, cutOf, type Findings, interleave, Stretches, sum } from '../findings.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineSearch } from '../operation.ts';
import { lazyList } from '../output/lazyList.ts';
import type { Page, View } from '../views/view.ts';

/** A subgroup is stored as its action, generator by generator, with the character of code ZERO + p for the point p. */
type Stored = string | readonly [action: string, abelianization: AbelianGroup];
const ZERO = 40;
const MAX_INDEX = 50_000;

export const lowIndexSubgroups = defineSearch('lowIndexSubgroups', {
  version: 4,
  read({ presentation, maxIndex, normalOnly, withAbelianization }, budget) {
    if (maxIndex < 1) throw invalidInput('maxIndex', `An index is positive, and this is ${maxIndex}.`);
    if (maxIndex > MAX_INDEX)
      throw new RelatorError('INPUT_TOO_LARGE', `maxIndex is limited to ${MAX_INDEX}.`, {
        limit: 'maxIndex',
        maximum: MAX_INDEX,
      });
    return {
      group: readGroup(presentation, budget),
      maxIndex,
      normalOnly: normalOnly ?? false,
      withAbelianization: withAbelianization ?? false,
    };
  },
  find({ group, maxIndex, normalOnly, withAbelianization }, portion, budget): Findings<Stored> {
    const [branches, stretches] = [new Branches(portion), new Stretches()];
    const generatorCount = group.generators.length;
    const countsByIndex = new Array<number>(maxIndex).fill(0);
    const codes = countsByIndex.map((): Int32Array => new Int32Array(0));
    const count = () => sum(countsByIndex);
    const onFound = ({ index, image }: Action) => {
      stretches.add(index - 1, branches.current);
      let at = countsByIndex[index - 1]++ * index * generatorCount;
      while (at + index * generatorCount > codes[index - 1].length)
        codes[index - 1] = doubled(codes[index - 1], budget);
      const list = codes[index - 1];
      for (let g = 0; g < generatorCount; g++)
        for (let point = 0; point < index; point++) list[at++] = ZERO + image(point, 2 * g);
    };
    budget.prove({ foundByIndex: countsByIndex });
    budget.describe(() => ({
      message: `Low-index search: ${counted(count(), 'subgroup')} so far`,
      counters: { subgroups: count() },
    }));
    finish(new LowIndexSearch(generatorCount, group.relators, { maxIndex, normalOnly, onFound }, budget).run(branches));

    function* items(): Generator<Stored> {
      for (const [i, list] of codes.entries()) {
        const size = (i + 1) * generatorCount;
        const text = Buffer.from(Uint16Array.from(list.subarray(0, size * countsByIndex[i])).buffer).toString(
          'utf16le',
        );
        for (let k = 0; k < countsByIndex[i]; k++) {
          const action = text.slice(k * size, (k + 1) * size);
          const table = withAbelianization && tableOf(action, generatorCount, budget);
          yield table ? [action, describeAbelianGroup(abelianizeSubgroup(table, group.relators, budget))] : action;
        }
      }
    }
    return { items: items(), stretches, cuts: [cutOf(0, branches)] };
  },
  join({ group, maxIndex }, parts, budget) {
    const countsByIndex = countsOf(parts, maxIndex);
    const data = { presentation: presentationText(group, budget) };
    return {
      count: sum(countsByIndex),
      countsByIndex,
      subgroups: { $view: 'lowIndexPage', data, items: interleave(parts, (item) => item) },
    };
  },
});

export const lowIndexPage: View<{ presentation: string }, Page & { items: Stored[] }> = (
  { presentation },
  { items },
  budget,
) => {
  const { generators, relators } = readGroup(presentation, budget);
  return lazyList(items.length, (i) => {
    const [action, abelianization = null] = typeof items[i] === 'string' ? [items[i]] : items[i];
    const system = new SchreierSystem(tableOf(action, generators.length, budget), budget);
    const { index } = system.table;
    const permutations = permutationsOf(system.table);
    const { generatorCount, generatorWord } = presentSubgroup(system, relators, 'simplified', budget);
    return {
      index,
      isNormal: kernelAction(permutations, budget, index) !== undefined,
      generators: lazyList(generatorCount, (g) => formatWord(generatorWord(g), generators)),
      permutations: permutations.map(formatPermutation),
      abelianization,
    };
  });
};

function tableOf(action: string, generatorCount: number, budget: Budget): CosetTable {
  const index = action.length / generatorCount;
  const permutations = Array.from({ length: generatorCount }, (_, g) =>
    new Int32Array(index).map((_, point) => action.charCodeAt(g * index + point) - ZERO),
  );
  return new CosetTable(actionOf(permutations), budget);
}
