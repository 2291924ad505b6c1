import type { Classical } from '../../combinatorial/classicalPresentations.ts';
import { matchClassical } from '../../combinatorial/matchClassical.ts';
import { formatWord } from '../../notation/format.ts';
import type { GroupPresentation } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { Proof } from '../answers.ts';
import type { Study } from '../study.ts';

/** The theorem that says which group this presentation defines, if there is one. */
export function classicalOf({
  presentation,
  budget,
}: Study<GroupPresentation>): Steps<(Classical & { proof: Proof }) | undefined> {
  const { generators, relators } = presentation;
  return unpaused(() => {
    const found = matchClassical(generators.length, relators, budget);
    if (!found) return undefined;
    const { name, source } = found;
    const summary = `By a theorem of ${source}, these relations define ${name}.`;
    const evidence = { name, source, relators: found.relators.map((relator) => formatWord(relator, generators)) };
    return { ...found, proof: { method: 'classical presentation', summary, evidence } };
  }, budget);
}
