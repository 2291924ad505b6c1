import { CayleyGraph } from '../../cosets/cayleyGraph.ts';
import { counted } from '../../errors.ts';
import { add, subtract } from '../../integers/integer.ts';
import { formatSyllable } from '../../notation/format.ts';
import { type Monogenic, monogenic } from '../../presentations/monogenic.ts';
import { isMonoid, type MonoidPresentation } from '../../presentations/presentation.ts';
import { unpaused } from '../../turns/steps.ts';
import { syllable } from '../../words/word.ts';
import type { Proof } from '../answers.ts';
import type { Method } from '../study.ts';

/** A monoid or semigroup on one generator is given by its index and period. */
export const oneGenerator: Method<MonoidPresentation> = {
  name: 'one generator',
  appliesTo: isMonoid,

  *order({ presentation, budget }) {
    if (presentation.generators.length !== 1) return undefined;
    const powers = yield* unpaused(() => monogenic(presentation, budget), budget);
    const { index, period } = powers;
    if (period === 0) return { order: null, proof: proofOf(powers, presentation, 'so all powers differ') };
    const size = add(index, period);
    const order = presentation.structure === 'SEMIGROUP' ? subtract(size, 1) : size;
    const monoid = () => new CayleyGraph(1, (power) => (power + 1 < size ? power + 1 : Number(index)), budget);
    return {
      order,
      proof: proofOf(powers, presentation, `which leaves ${counted(order, 'element')}`),
      listing: { monoid },
    };
  },

  *words({ presentation, budget }, questions) {
    if (presentation.generators.length !== 1) return undefined;
    const powers = yield* unpaused(() => monogenic(presentation, budget), budget);
    return yield* questions.ask((pair) => {
      const [left, right] = pair.map(powers.exponentOf);
      const conclusion = `so the words are the powers ${left} and ${right}`;
      return { equal: left === right, proof: proofOf(powers, presentation, conclusion) };
    });
  },
};

function proofOf({ index, period }: Monogenic, { generators }: MonoidPresentation, conclusion: string): Proof {
  const show = (exponent: Monogenic['index']) =>
    exponent === 0 ? '1' : formatSyllable(syllable(0, exponent), generators);
  const relations = period === 0 ? 'say nothing' : `together say that ${show(add(index, period))} = ${show(index)}`;
  return {
    method: 'one generator',
    summary: `The relations ${relations}, ${conclusion}.`,
    evidence: { index: String(index), period: String(period) },
  };
}
