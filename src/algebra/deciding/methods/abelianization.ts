import { type AbelianGroup, describeAbelianGroup, orderOf } from '../../abelian/abelianGroup.ts';
import { abelianize } from '../../abelian/abelianize.ts';
import { divideExactly, productOf } from '../../integers/integer.ts';
import { isEvidentlyAbelian } from '../../presentations/isEvidentlyAbelian.ts';
import {
  type GroupPresentation,
  groupOf,
  isAny,
  isGroup,
  type Relation,
  relatorOf,
} from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { Word } from '../../words/word.ts';
import type { Verdict } from '../answers.ts';
import { abelianizationOf } from '../facts/abelianizationOf.ts';
import { simplifiedOf } from '../facts/simplifiedOf.ts';
import type { Method, Study } from '../study.ts';

/** What differs in the abelianisation differs. Where the generators plainly commute, it is the whole group. */
export const abelianization: Method = {
  name: 'abelianisation',
  appliesTo: isAny,

  *order(study) {
    const abelian = yield* study.know(abelianizationOf);
    const order = orderOf(abelian);
    const evidence = { abelianization: describeAbelianGroup(abelian) };
    const { text } = evidence.abelianization;
    const because = (summary: string) => ({ order, proof: { method: 'abelianization', summary, evidence } });
    const image = isGroup(study.presentation) ? 'Its abelianisation is' : 'Its image generates';
    if (order === null) return because(`${image} the infinite abelian group ${text}.`);
    if (study.presentation.generators.length > 0) study.raiseBound(order);
    const isAbelian = yield* study.know(isPlainlyAbelian);
    return isAbelian ? because(`The presentation shows that the group is abelian, so it is ${text}.`) : undefined;
  },

  *words(study, questions) {
    const abelianization = describeAbelianGroup(yield* study.know(abelianizationOf));
    const verdicts = new Map<Relation, Verdict>();
    const isSettled = yield* questions.askInSteps(function* (pair) {
      // A finitely generated abelian group is isomorphic to none of its proper quotients.
      const withRelation = describeAbelianGroup(yield* abelianQuotient(study, [relatorOf(pair)]));
      const equal = withRelation.text === abelianization.text;
      const summary = equal
        ? `The presentation shows that the group is abelian, and equating the words leaves it ${abelianization.text}.`
        : `Equating the words would change the abelianisation from ${abelianization.text} to ${withRelation.text}.`;
      verdicts.set(pair, {
        equal,
        proof: { method: 'abelianization', summary, evidence: { abelianization, withRelation } },
      });
      return equal ? undefined : verdicts.get(pair);
    });
    if (isSettled || !(yield* study.know(isPlainlyAbelian))) return isSettled;
    return yield* questions.ask((pair) => verdicts.get(pair));
  },

  *elementOrder(study, word) {
    const abelian = yield* study.know(abelianizationOf);
    const without = yield* abelianQuotient(study, [word]);
    const evidence = { abelianization: describeAbelianGroup(abelian), withRelation: describeAbelianGroup(without) };
    const change = `Killing the word would change the abelianisation from ${evidence.abelianization.text} to ${evidence.withRelation.text}`;
    const because = (summary: string) => ({ method: 'abelianization', summary, evidence });
    if (without.rank < abelian.rank) return { order: null, proof: because(`${change}, of lower rank.`) };
    if (!(yield* study.know(isPlainlyAbelian))) return undefined;
    const order = divideExactly(productOf(abelian.torsion), productOf(without.torsion));
    return { order, proof: because(`${change}, and the presentation shows that the group is abelian.`) };
  },

  *membership(study, { generators, word }) {
    const quotient = describeAbelianGroup(yield* abelianQuotient(study, generators));
    const withRelation = describeAbelianGroup(yield* abelianQuotient(study, [...generators, word]));
    const summary = `The abelianisation modulo the subgroup is ${quotient.text}, and killing the word too would make it ${withRelation.text}.`;
    const proof = { method: 'abelianization', summary, evidence: { quotient, withRelation } };
    return quotient.text === withRelation.text ? undefined : { witness: undefined, proof };
  },
};

function abelianQuotient({ presentation, budget }: Study, killed: readonly Word[]): Steps<AbelianGroup> {
  const { generators, relators } = groupOf(presentation);
  return unpaused(() => abelianize(generators.length, [...relators, ...killed], budget), budget);
}

/** Whether the given or the simplified presentation says that each pair of generators commutes. */
function* isPlainlyAbelian(study: Study): Steps<boolean> {
  const { presentation, budget } = study;
  if (!isGroup(presentation)) return false;
  const saysSo = ({ generators, relators }: GroupPresentation) =>
    unpaused(() => isEvidentlyAbelian(generators.length, relators, budget), budget);
  if (yield* saysSo(presentation)) return true;
  const simplified = yield* study.know(simplifiedOf);
  return simplified !== null && (yield* saysSo(groupOf(simplified.study.presentation)));
}
