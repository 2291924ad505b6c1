import type { Budget } from '../../algebra/budget.ts';
import { FAMILIES, presentFamily } from '../../algebra/constructions/families.ts';
import { invalidInput } from '../../algebra/errors.ts';
import { presentPermutationGroup } from '../../algebra/finite/presentPermutationGroup.ts';
import { parsePermutations } from '../../algebra/notation/parsePermutations.ts';
import { quote } from '../../algebra/notation/scanner.ts';
import { freshNames, type Presentation } from '../../algebra/presentations/presentation.ts';
import { presentTransformations } from '../../algebra/semigroups/froidurePin.ts';
import { nonAssociativeTriple, presentTable, type Table } from '../../algebra/semigroups/multiplicationTable.ts';
import type { Concrete, Family } from '../../generated/schema.ts';
import { checkCount } from '../input/checkCount.ts';
import { readAlphabet } from '../input/readAlphabet.ts';
import { defineOperation } from '../operation.ts';
import { presentationData } from '../output/presentationData.ts';

export const presentationOf = defineOperation('presentationOf', {
  version: 4,
  read(input, budget) {
    const { names, ...concrete } = readConcrete(input.of, budget);
    if (input.generators) checkCount(input.generators, 'name', names.length, 'generator', 'generators');
    return { concrete, generators: input.generators ? readAlphabet(input.generators, 'generators').generators : names };
  },
  run({ concrete: { family, permutations, transformations, table }, generators }, budget) {
    const present = (): Presentation => {
      if (family) return { ...presentFamily(FAMILIES[family.name], family.parameters, budget), generators };
      if (permutations)
        return { structure: 'GROUP', generators, relators: presentPermutationGroup(permutations, budget) };
      return {
        structure: 'SEMIGROUP',
        generators,
        relations: transformations ? presentTransformations(transformations, budget) : presentTable(table),
      };
    };
    return presentationData(present(), budget);
  },
});

/** With the names that the generators have unless others are given. */
function readConcrete({ family, permutations, transformations, table }: Concrete, budget: Budget) {
  if (family) {
    const checked = readFamily(family);
    return { family: checked, names: FAMILIES[checked.name].generators(...checked.parameters) };
  }
  if (permutations)
    return {
      permutations: parsePermutations(permutations, 'of.permutations', budget),
      names: lettered(permutations.length),
    };
  if (transformations) {
    return {
      transformations: readMaps(transformations, transformations[0]?.length ?? 0, 'of.transformations'),
      names: lettered(transformations.length),
    };
  }
  return { table: readTable(table, budget), names: freshNames('e', table.length, []) };
}

function readFamily({ name, parameters }: Family) {
  if (!Object.hasOwn(FAMILIES, name)) {
    throw invalidInput(
      'of.family.name',
      `There is no family ${quote(name)}. The families are ${Object.keys(FAMILIES).join(', ')}.`,
    );
  }
  const values = parameters ?? [];
  const bounds = Object.entries(FAMILIES[name].parameters);
  const signature = `${name}(${bounds.map(([parameter]) => parameter)})`;
  if (values.length !== bounds.length)
    throw invalidInput('of.family.parameters', `The family is ${signature}, but ${values.length} were given.`);
  for (const [i, [parameter, least]] of bounds.entries()) {
    if (values[i] < least)
      throw invalidInput(
        `of.family.parameters[${i}]`,
        `In ${signature}, ${parameter} is at least ${least}, and this is ${values[i]}.`,
      );
  }
  return { name, parameters: values };
}

function readTable(rows: Table, budget: Budget): Table {
  const table = readMaps(rows, rows.length, 'of.table');
  const triple = nonAssociativeTriple(table, budget);
  if (!triple) return table;
  const [a, b, c] = triple;
  const products = `(${a + 1}*${b + 1})*${c + 1} = ${table[table[a][b]][c] + 1} but ${a + 1}*(${b + 1}*${c + 1}) = ${table[a][table[b][c]] + 1}`;
  throw invalidInput('of.table', `It is not associative: ${products}.`, {
    triple: triple.map((element) => element + 1),
  });
}

/** Lists of `degree` numbers from 1 to `degree`, which are returned counting from 0. */
function readMaps(rows: Table, degree: number, place: string): Table {
  return rows.map((row, i) => {
    if (row.length !== degree)
      throw invalidInput(`${place}[${i}]`, `Each row must have ${degree} entries, and row ${i + 1} has ${row.length}.`);
    const outside = row.findIndex((entry) => entry < 1 || entry > degree);
    if (outside >= 0)
      throw invalidInput(`${place}[${i}][${outside}]`, `An entry is from 1 to ${degree}, and this is ${row[outside]}.`);
    return row.map((entry) => entry - 1);
  });
}

function lettered(count: number): string[] {
  return count <= 26 ? [...'abcdefghijklmnopqrstuvwxyz'].slice(0, count) : freshNames('x', count, []);
}
