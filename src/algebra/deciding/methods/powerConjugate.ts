import { productOf } from '../../integers/integer.ts';
import { toDense } from '../../integers/sparseVector.ts';
import { InducedSequence, type Pair, type ShadowGroup } from '../../polycyclic/inducedSequence.ts';
import { isIdentity } from '../../polycyclic/polycyclicGroup.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import { unpaused } from '../../turns/steps.ts';
import { checkSpeltLength } from '../../words/reduce.ts';
import { inverse, isEmpty, power, product, syllable, type Word } from '../../words/word.ts';
import { polycyclicOf } from '../facts/polycyclicOf.ts';
import type { Method } from '../study.ts';

/** Metacyclic, dicyclic, Heisenberg and other power-conjugate presentations, by collection. */
export const powerConjugate: Method<GroupPresentation> = {
  name: 'power-conjugate relations',
  appliesTo: isGroup,

  *order(study) {
    const found = yield* study.know(polycyclicOf);
    if (!found) return undefined;
    const { orders } = found.group;
    const order = orders.includes(0) ? null : productOf(orders);
    return {
      order,
      proof: found.because(order === null ? 'One of its factors is infinite.' : `Its order is ${order}.`),
    };
  },

  *words(study, questions) {
    const found = yield* study.know(polycyclicOf);
    if (!found) return undefined;
    return yield* questions.ask((pair) => {
      const forms = pair.map(found.normalForm);
      const equal = found.group.areEqual(forms[0], forms[1]);
      const [left, right] = forms.map((form) => toDense(form, found.group.size).map(String));
      const summary = `The words have ${equal ? 'the same normal form' : 'different normal forms'} in it.`;
      return { equal, proof: found.because(summary, { left, right }) };
    });
  },

  *elementOrder(study, word) {
    const found = yield* study.know(polycyclicOf);
    if (!found) return undefined;
    const order = yield* unpaused(() => found.group.orderOf(found.normalForm(word)), study.budget);
    const summary =
      order === 0 ? 'A power of the word begins in an infinite factor.' : `The word has order ${order} in it.`;
    return { order: order === 0 ? null : order, proof: found.because(summary) };
  },

  *membership(study, { generators, word }) {
    const { budget } = study;
    const found = yield* study.know(polycyclicOf);
    if (!found) return undefined;
    const [element, ...members] = yield* unpaused(() => [word, ...generators].map(found.normalForm), budget);
    const pairs = members.map((member, i): Pair<Spelling> => [member, { word: syllable(i), size: 1 }]);
    const subgroup = new InducedSequence(pairs, found.group, SPELLINGS, budget);
    yield* subgroup.close();
    const [rest, spelling] = subgroup.sift([element, SPELLINGS.product([])]);
    if (!isIdentity(rest))
      return {
        witness: undefined,
        proof: found.because("The word does not sift through the subgroup's echelon form."),
      };
    checkSpeltLength(100 * spelling.size);
    return {
      witness: inverse(spelling.word),
      proof: found.because("The word sifts through the subgroup's echelon form."),
    };
  },
};

/** A word that shares its parts, with the number of syllables that it takes to write. */
interface Spelling {
  readonly word: Word;
  readonly size: number;
}

const SPELLINGS: ShadowGroup<Spelling> = {
  product: (factors) => ({
    word: product(factors.map(({ word }) => word).filter((word) => !isEmpty(word))),
    size: factors.reduce((sum, { size }) => sum + size, 0),
  }),
  power: ({ word, size }, exponent) => ({ word: power(word, exponent), size: exponent === 0 ? 0 : size }),
};
