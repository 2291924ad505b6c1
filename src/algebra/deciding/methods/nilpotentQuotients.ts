import { describeAbelianGroup, orderOf } from '../../abelian/abelianGroup.ts';
import { type Integer, productOf } from '../../integers/integer.ts';
import { toDense } from '../../integers/sparseVector.ts';
import type { NilpotentQuotient } from '../../nilpotent/nilpotentQuotient.ts';
import { PcGroup } from '../../nilpotent/pcGroup.ts';
import { type GroupPresentation, isAny, isGroup } from '../../presentations/presentation.ts';
import type { Completion } from '../../rewriting/completion.ts';
import { runWhile, runWithin, type Steps, unpaused } from '../../turns/steps.ts';
import { leftNormed, power, type Word, writtenLength } from '../../words/word.ts';
import { nilpotentQuotientsOf } from '../facts/nilpotentQuotientsOf.ts';
import { rulesOf } from '../facts/rulesOf.ts';
import type { Method, Study } from '../study.ts';

/** Longer relators are left out of the proof that a group is nilpotent: they are powers, which rarely bear on it. */
const MAX_RELATOR_LENGTH = 200;
/** Rules show a group to be nilpotent soon or never. */
const MAX_REWRITING_WORK = 20_000_000;
/** The most commutators of one weight that are rewritten. */
const MAX_COMMUTATORS = 200;

/** A nilpotent quotient may tell two words apart. The largest is the group itself, where that is shown to be nilpotent. */
export const nilpotentQuotients: Method = {
  name: 'nilpotent quotients',
  appliesTo: isAny,

  *order(study) {
    const found = yield* study.know(asNilpotent);
    if (!found) return undefined;
    const { quotient, reason, evidence } = found;
    const order = sizeOf(quotient);
    const summary = `${reason}, which has class ${quotient.pc.class} and ${order === null ? 'is infinite' : `order ${order}`}.`;
    return { order, proof: { method: 'nilpotent group', summary, evidence } };
  },

  *words(study, questions) {
    const formsIn = ({ pc }: NilpotentQuotient, pair: readonly Word[]) => {
      const group = new PcGroup(pc, study.budget);
      return pair.map((word) =>
        toDense(group.collector.normalForm(group.evaluate(word)), pc.weights.length).map(String),
      );
    };
    const isSettled = yield* study.keep(nilpotentQuotientsOf).find((quotient) =>
      questions.ask((pair) => {
        const [left, right] = formsIn(quotient, pair);
        if (left.join() === right.join()) return undefined;
        const summary = `The words have different normal forms in the largest nilpotent quotient of class ${quotient.pc.class}.`;
        return {
          equal: false,
          proof: { method: 'nilpotent quotient', summary, evidence: { class: quotient.pc.class, left, right } },
        };
      }),
    );
    const found = isSettled ? undefined : yield* study.know(asNilpotent);
    if (!found) return isSettled;
    const summary = `${found.reason}, in which the words have the same normal form.`;
    return yield* questions.ask(() => ({
      equal: true,
      proof: { method: 'nilpotent group', summary, evidence: found.evidence },
    }));
  },

  /** The order of a torsion element divides the product of the finite relative orders. */
  elementOrder: (study, word) =>
    study.keep(nilpotentQuotientsOf).find(({ pc }) =>
      unpaused(() => {
        const group = new PcGroup(pc, study.budget);
        const exponent = productOf(pc.orders.filter((order) => order !== 0));
        if (
          !pc.orders.includes(0) ||
          group.collector.normalForm(group.evaluate(power(word, exponent))).indices.length === 0
        )
          return undefined;
        const summary = `The word has infinite order in the largest nilpotent quotient of class ${pc.class}.`;
        return { order: null, proof: { method: 'nilpotent quotient', summary, evidence: { class: pc.class } } };
      }, study.budget),
    ),
};

function sizeOf({ factors }: NilpotentQuotient): Integer | null {
  const orders = factors.flatMap((factor) => orderOf(factor) ?? []);
  return orders.length < factors.length ? null : productOf(orders);
}

function* asNilpotent(study: Study) {
  const { presentation } = study;
  if (!isGroup(presentation)) return undefined;
  let quotient: NilpotentQuotient | undefined;
  yield* study.keep(nilpotentQuotientsOf).find(function* (next) {
    quotient = next;
    study.raiseBound(sizeOf(next) ?? 0);
    yield;
  });
  if (!quotient) return undefined;
  const size = sizeOf(quotient) ?? Number.POSITIVE_INFINITY;
  const search = runWhile(
    vanishingCommutators(study, presentation, quotient.pc.class + 2),
    () => study.lowerBound <= size,
  );
  const trivial = yield* runWithin(search, MAX_REWRITING_WORK, study.budget);
  if (!trivial) return undefined;
  const weight = trivial.at(-1)?.length ?? 2;
  const trivialCommutators = trivial.map((entries) => entries.map((g) => presentation.generators[g]));
  return {
    quotient,
    reason: `Rules that follow from the relations rewrite every commutator of ${weight} generators to 1, so it is its own largest nilpotent quotient`,
    evidence: {
      weight,
      trivialCommutators,
      class: quotient.pc.class,
      factors: quotient.factors.map(describeAbelianGroup),
    },
  };
}

/**
 * The entries of trivial left-normed commutators of the generators, such that each of the last one's weight begins with one of
 * them. The normal closure of all those is that term of the series.
 */
function vanishingCommutators(
  study: Study,
  group: GroupPresentation,
  maxWeight: number,
): Steps<number[][] | undefined> {
  const { budget } = study;
  const relators = group.relators.filter((relator) => writtenLength(relator) <= MAX_RELATOR_LENGTH);
  const cover = relators.length === group.relators.length ? study : study.of({ ...group, relators });
  const generators = [...group.generators.keys()];
  const search = (completion: Completion) => {
    const trivial: number[][] = [];
    let words = generators.map((g) => [g]);
    for (let weight = 2; weight <= maxWeight && words.length <= MAX_COMMUTATORS; weight++) {
      // [y,x] is the inverse of [x,y], and lies in the same terms of the upper central series.
      const longer = words.flatMap((word, i) => generators.slice(weight === 2 ? i + 1 : 0).map((x) => [...word, x]));
      words = [];
      for (const word of longer) (completion.rewrite(leftNormed(word)).length > 0 ? words : trivial).push(word);
      if (words.length === 0) return trivial;
    }
    return undefined;
  };
  return rulesOf(cover, 'SHORTLEX').watch((completion, bounded) =>
    unpaused(() => bounded(() => search(completion)), budget),
  );
}
