import type { Budget } from '../../budget.ts';
import { counted, type Details } from '../../errors.ts';
import { subtract } from '../../integers/integer.ts';
import { isAny, type Presentation, type Relation, relatorOf } from '../../presentations/presentation.ts';
import { cayleyGraphOf } from '../../rewriting/cayleyGraphOf.ts';
import type { Completion } from '../../rewriting/completion.ts';
import type { OrderingName } from '../../rewriting/orderings.ts';
import { unpaused } from '../../turns/steps.ts';
import { isSameLetters } from '../../words/letters.ts';
import type { Order, Verdict } from '../answers.ts';
import { rulesOf } from '../facts/rulesOf.ts';
import type { Method } from '../study.ts';

/** A longer system is found again by `rewritingSystem`, from the ordering and the letters. */
const MAX_RULES_SHOWN = 500;

/** Any rules prove words equal. Confluent ones decide every pair, and count the elements. */
export const knuthBendix = (ordering: OrderingName): Method => ({
  name: ordering === 'SHORTLEX' ? 'Knuth-Bendix' : 'Knuth-Bendix, recursive ordering',
  appliesTo: isAny,

  *order(study) {
    const { presentation, budget } = study;
    const completion = yield* rulesOf(study, ordering).confluent();
    return yield* unpaused(() => countNormalForms(completion, presentation, budget), budget);
  },

  words: (study, questions) =>
    rulesOf(study, ordering).watch((completion, bounded, isConfluent) =>
      questions.ask((pair) => bounded(() => compare(pair, completion, isConfluent, study.presentation))),
    ),
});

function countNormalForms(completion: Completion, { structure, generators }: Presentation, budget: Budget): Order {
  const { system } = completion.search;
  const count = system.automaton.countWords(budget);
  const evidence = describeSystem(completion, generators);
  const because = (summary: string, more = {}) => ({
    method: 'confluent rewriting system',
    summary: `A confluent rewriting system of ${counted(evidence.ruleCount, 'rule')} ${summary}.`,
    evidence: { ...evidence, ...more },
  });
  if (typeof count === 'object') {
    const [prefix, loop] = [count.prefix, count.loop].map((ranks) => completion.format(ranks, generators));
    const summary = `leaves ${prefix === '1' ? '' : `${prefix}*`}(${loop})^n irreducible for every n`;
    return { order: null, proof: because(summary, { prefix, loop }) };
  }

  const order = structure === 'SEMIGROUP' ? subtract(count, 1) : count;
  const monoid = () => cayleyGraphOf(system, budget);
  const group = () => {
    const graph = monoid();
    return {
      generatorCount: generators.length,
      index: graph.size,
      bound: graph.size,
      base: 0,
      image: graph.image.bind(graph),
    };
  };
  return {
    order,
    proof: because(`has ${counted(order, 'normal form')}`),
    listing: structure === 'GROUP' ? { group } : { monoid },
  };
}

function compare(
  pair: Relation,
  completion: Completion,
  isConfluent: boolean,
  { structure, generators }: Presentation,
): Verdict | undefined {
  const [u, v] = pair.map((word) => completion.rewrite(word));
  const areSame = isSameLetters(u, v);
  // In a group, rules that do not yet join the two words may already cancel their quotient.
  const equal = areSame || (!isConfluent && structure === 'GROUP' && completion.rewrite(relatorOf(pair)).length === 0);
  if (!equal && !isConfluent) return undefined;
  const [left, right] = [u, v].map((ranks) => completion.format(ranks, generators));
  const evidence = { ...describeSystem(completion, generators), isConfluent, left, right };
  const rules = counted(evidence.ruleCount, 'rule');
  const summary = equal
    ? `${rules} that follow from the relations rewrite ${areSame ? 'both words to the same' : 'the one times the inverse of the other to 1'}.`
    : `A confluent system of ${rules} gives them different normal forms.`;
  return { equal, proof: { method: equal ? 'rewriting' : 'confluent rewriting system', summary, evidence } };
}

export function describeSystem(
  completion: Completion,
  names: readonly string[],
): Details & { readonly ruleCount: number } {
  const { rules } = completion.search.system;
  const show = (ranks: readonly number[]) => completion.format(ranks, names);
  return {
    ordering: completion.ordering,
    letterOrder: completion.letterOrder.map((_, rank) => show([rank])),
    ruleCount: rules.length,
    ...(rules.length <= MAX_RULES_SHOWN && {
      rules: rules.map(({ left, right }) => `${show(left)} -> ${show(right)}`),
    }),
  };
}
