import { avoiding } from '../../combinatorial/magnusBreakdown.ts';
import { abs } from '../../integers/integer.ts';
import { type GroupPresentation, isGroup, relatorOf } from '../../presentations/presentation.ts';
import { unpaused } from '../../turns/steps.ts';
import { type ReducedWord, raiseWord, reduce } from '../../words/reduce.ts';
import { extractRoot } from '../../words/root.ts';
import { power, product, syllable } from '../../words/word.ts';
import type { Proof } from '../answers.ts';
import { orderAmong } from '../orderDividing.ts';
import type { GroupStudy, Method } from '../study.ts';

/** Magnus's solution of the word problem, and of membership in the subgroup of some of the generators. */
export const oneRelator: Method<GroupPresentation> = {
  name: 'one relator',
  appliesTo: isGroup,

  *words(study, questions) {
    const { presentation, budget } = study;
    const found = yield* study.know(relatorOfGroup);
    if (!found) return undefined;
    const relator = yield* unpaused(() => raiseWord(found.root, found.exponent, budget), budget);
    return yield* questions.ask((pair) => {
      const word = reduce(relatorOf(pair), budget);
      const missing = omittedBy(word, relator);
      const x = missing ?? relator[0].generator;
      const equal = avoiding(relator, x, word, budget)?.length === 0;
      const summary =
        missing === undefined
          ? `Magnus's breakdown into HNN extensions shows the one word times the inverse of the other ${equal ? '' : 'not '}to be trivial.`
          : `The words do without ${presentation.generators[x]}, which the relator needs, so by the Freiheitssatz they are equal only if they are freely so.`;
      return { equal, proof: because(summary, { omitted: presentation.generators[x] }) };
    });
  },

  /** A. Karrass, W. Magnus and D. Solitar, "Elements of finite order in groups with a single defining relation". */
  *elementOrder(study, word) {
    const found = yield* study.know(relatorOfGroup);
    if (!found) return undefined;
    const order = yield* orderAmong([found.exponent], word, (power) => study.isTrivial(power), study.budget);
    const rule =
      found.exponent === 1
        ? 'It is no proper power, so there is no torsion'
        : `A finite order divides its exponent, ${found.exponent}`;
    const outcome =
      order === null ? 'that power of the word is not trivial' : `the least trivial power of the word is ${order}`;
    const summary = `${rule} (Karrass, Magnus and Solitar), and ${found.exponent === 1 && order === null ? 'the word is not trivial' : outcome}.`;
    return { order, proof: because(summary, { exponent: String(found.exponent) }) };
  },

  *membership(study, { generators, word }) {
    const { presentation, budget } = study;
    const found = yield* study.know(relatorOfGroup);
    const letters = generators.flatMap((w) => (w.kind === 'syllable' && abs(w.exponent) === 1 ? [w] : []));
    const x = found && letters.length === generators.length ? omittedBy(letters, found.root) : undefined;
    if (!found || x === undefined) return undefined;
    const form = yield* unpaused(
      () => avoiding(raiseWord(found.root, found.exponent, budget), x, reduce(word, budget), budget),
      budget,
    );
    const places = form?.map(({ generator }) => letters.findIndex((letter) => letter.generator === generator));
    const witness =
      form && places && !places.includes(-1)
        ? product(form.map(({ exponent }, k) => power(syllable(places[k], letters[places[k]].exponent), exponent)))
        : undefined;
    const summary = `The generators but ${presentation.generators[x]} are free, and Magnus's breakdown into HNN extensions ${witness ? 'writes the word' : 'shows that the word cannot be written'} in those of the subgroup.`;
    return { witness, proof: because(summary, { omitted: presentation.generators[x] }) };
  },
};

function relatorOfGroup({ presentation: { relators }, budget }: GroupStudy) {
  return unpaused(() => {
    const found = relators.length === 1 ? extractRoot(relators[0], budget) : undefined;
    return found?.root.length ? found : undefined;
  }, budget);
}

/** A generator of the relator that the word lacks. */
function omittedBy(word: ReducedWord, relator: ReducedWord): number | undefined {
  const used = new Set(word.map(({ generator }) => generator));
  return relator.find(({ generator }) => !used.has(generator))?.generator;
}

function because(summary: string, evidence: Proof['evidence']): Proof {
  return { method: 'one-relator group', summary: `The group has one relator. ${summary}`, evidence };
}
