import type { AbelianGroup } from '../abelian/abelianGroup.ts';
import { abelianize } from '../abelian/abelianize.ts';
import { cokernel } from '../abelian/cokernel.ts';
import { relationsOnPrimaries } from '../abelian/relationsOnPrimaries.ts';
import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { definingOrder } from '../presentations/definingOrder.ts';
import { type PackedRelators, packedLength } from '../presentations/packedRelators.ts';
import type { Word } from '../words/word.ts';
import type { CosetTable } from './cosetTable.ts';
import { reducedPresentation } from './reducedPresentation.ts';
import { SchreierSystem } from './schreierSystem.ts';

/**
 * The work for each letter of the relators after which the primaries are given up. Most subgroups need under 10, and
 * Mennicke's, with entries of 400 bits, 85. Many primaries with few spare relators, as in a surface group, do not fill in.
 */
const PATIENT = 2000;
const IMPATIENT = 30;
const FEW_PRIMARIES = 100;

/** The abelianisation of the subgroup of a coset table, which needs no presentation to be kept. */
export function abelianizeSubgroup(table: CosetTable, groupRelators: readonly Word[], budget: Budget): AbelianGroup {
  const { kept, relators, packed } = reducedPresentation(
    new SchreierSystem(table, budget),
    groupRelators,
    budget,
    true,
  );
  return (packed && throughPrimaries(packed, budget)) ?? abelianize(kept.length, relators, budget);
}

/** Nothing where the generators' expressions in the primaries grow so long that sparse elimination is the better way. */
function throughPrimaries(relators: PackedRelators, budget: Budget): AbelianGroup | undefined {
  const { generatorCount, exponents } = relators;
  const defining = definingOrder(relators, budget);
  const columns = defining.primaries.length;
  const rowCount = exponents.length - generatorCount + columns;
  budget.describe(() => ({
    message: `Smith form of ${counted(rowCount, 'row')} and ${counted(columns, 'column')}`,
    counters: { rows: rowCount, columns },
  }));
  const workPerLetter = columns <= FEW_PRIMARIES || rowCount > 2 * columns ? PATIENT : IMPATIENT;
  const work = workPerLetter * (packedLength(relators) + generatorCount);
  const rows = budget.attempt(work, () => relationsOnPrimaries(relators, defining, budget));
  return rows && cokernel(rows, columns, budget);
}
