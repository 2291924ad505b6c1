/** What the user has typed, as it is understood. */
import { Budget } from '../src/algebra/budget.ts';
import { RelatorError } from '../src/algebra/errors.ts';
import { formatWord } from '../src/algebra/notation/format.ts';
import { fieldAt, OPERATIONS, type OperationName } from '../src/client/model.ts';
import { readGroupWithLaws } from '../src/operations/input/readGroupWithLaws.ts';
import { readWord } from '../src/operations/input/readWords.ts';
import { client } from './service.ts';
import type { Shown } from './typesetting/Typeset.tsx';

export interface Understood extends Shown {
  readonly skipped?: readonly string[];
  /** The generators of a subgroup that the text defines too. */
  readonly subgroup?: readonly string[] | null;
}

const PARSE = `query ($presentation: String!) {
  parse(input: { presentation: $presentation }) { structure generators relationCount relations skipped subgroup } }`;

/** With its first 1,000 relations. It may have laws if the computation takes them. */
export async function readPresentation(
  presentation: string,
  operation: OperationName,
  signal?: AbortSignal,
): Promise<Understood> {
  try {
    return (await client().request<{ parse: Understood }>(PARSE, { presentation }, signal)).parse;
  } catch (error) {
    const takesLaws = /\blaws\b/.test(fieldAt(OPERATIONS[operation].inputType, ['presentation'])?.description ?? '');
    if (!takesLaws || !(error instanceof RelatorError) || error.code !== 'INVALID_INPUT') throw error;
    // `parse` has no place for laws in its result.
    const { group, variables, laws } = readGroupWithLaws(presentation, briefBudget());
    const relations = [...group.relators, ...laws].map((word) => formatWord(word, [...group.generators, ...variables]));
    return { structure: 'GROUP', generators: group.generators, variables, relations, relationCount: relations.length };
  }
}

/** A word or an equation in the plain notation, such as "a*b^-1" for "aB". As it is, if it is none in these names. */
export function plainWord(text: string, names: Pick<Shown, 'structure' | 'generators'>): string {
  const plain = (side: string) => formatWord(readWord(side, names, 'word', briefBudget()), names.generators);
  try {
    return text.split('=').map(plain).join(' = ');
  } catch {
    return text;
  }
}

/** The page stands still while it reads. */
function briefBudget(): Budget {
  const start = performance.now();
  const meter = { seconds: () => (performance.now() - start) / 1000, bytes: () => 0, reclaim() {}, report() {} };
  return new Budget({ seconds: 2, memoryMB: 256 }, meter);
}
