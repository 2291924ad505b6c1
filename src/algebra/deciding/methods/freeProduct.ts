import { counted } from '../../errors.ts';
import { blockCount, FreeProductWords } from '../../free/freeProductWords.ts';
import { freeFactors } from '../../presentations/freeFactors.ts';
import { monogenic } from '../../presentations/monogenic.ts';
import { isAny } from '../../presentations/presentation.ts';
import { runWhile, type Steps, unpaused } from '../../turns/steps.ts';
import { takeTurns } from '../../turns/takeTurns.ts';
import { isEmpty, power, syllable, type Word } from '../../words/word.ts';
import type { Order, Proof } from '../answers.ts';
import type { Method, Study } from '../study.ts';

/** No more factors than this are named in a proof. */
const MAX_FACTORS_SHOWN = 100;

/** Where no relation joins two sets of generators, each factor is studied alone and the normal form theorem does the rest. */
export const freeProduct: Method = {
  name: 'free factors',
  appliesTo: isAny,

  *order(study) {
    const product = yield* study.know(freeProductOf);
    if (!product) return undefined;
    const { count, factor, because } = product;
    const infinite = (reason: string, evidence = {}) => ({
      order: null,
      proof: because(`${reason}, so it is infinite.`, evidence),
    });
    if (study.presentation.structure === 'SEMIGROUP') return infinite('None is empty');

    const nontrivial = new Set<number>();
    function* examine(i: number): Steps<Order | undefined> {
      const found = yield* runWhile(factor(i).order(), () => factor(i).lowerBound <= 1);
      if (found?.order === null)
        return infinite(`That on ${product?.nameOf(i)} is infinite`, { infiniteFactor: i, factorProof: found.proof });
      if (found?.order === 1 || nontrivial.add(i).size < 2) return undefined;
      const names = [...nontrivial].map((j) => product?.nameOf(j));
      return infinite(`Those on ${names[0]} and on ${names[1]} are not trivial`, {
        nontrivialFactors: [...nontrivial],
      });
    }
    study.budget.spendAhead(100 * count);
    const contenders = Array.from({ length: count }, (_, i) => ({
      name: 'a factor',
      weight: 1,
      begin: () => examine(i),
    }));
    const answer = yield* takeTurns(contenders, study.budget);
    if (answer) return answer;
    const [only = 0] = nontrivial;
    const { order, proof } = yield* factor(only).order();
    return {
      order,
      proof: because(`All are trivial but that on ${product.nameOf(only)}. ${proof.summary}`, {
        onlyFactor: only,
        factorProof: proof,
      }),
    };
  },

  *words(study, questions) {
    const product = yield* study.know(freeProductOf);
    if (!product) return undefined;
    const { words, because } = product;
    return yield* questions.askInSteps(function* ([u, v]) {
      const [left, right] = [yield* words.normalForm(u), yield* words.normalForm(v)];
      const equal = yield* words.areEqual(left, right);
      const lengths = [left, right].map(blockCount);
      const sizes = lengths[0] === lengths[1] ? counted(lengths[0], 'part') : `${lengths[0]} and ${lengths[1]} parts`;
      const summary = `Written as alternating products of ${sizes} from the factors, the words ${equal ? 'agree part for part' : 'differ'}.`;
      return { equal, proof: because(summary, { lengths: lengths.map(String) }) };
    });
  },

  *elementOrder(study, word) {
    const product = yield* study.know(freeProductOf);
    if (!product) return undefined;
    const core = yield* product.words.core(yield* product.words.normalForm(word));
    if (core.length === 0) return { order: 1, proof: product.because('The word cancels to 1.', {}) };
    if (!core.word)
      return { order: null, proof: product.because('The word is conjugate into no factor, so its powers grow.', {}) };
    const { order, proof } = yield* product.factor(core.factor).elementOrder(product.within(core.word));
    const summary = `The word is conjugate into that on ${product.nameOf(core.factor)}. ${proof.summary}`;
    return { order, proof: product.because(summary, { factorProof: proof }) };
  },
};

interface FreeProduct {
  readonly count: number;
  readonly words: FreeProductWords;
  factor(i: number): Study;
  nameOf(i: number): string;
  within(word: Word): Word;
  because(summary: string, evidence: Proof['evidence']): Proof;
}

function* freeProductOf(study: Study): Steps<FreeProduct | undefined> {
  const { presentation, budget } = study;
  const { count, factorOf, presentationOf, within } = yield* unpaused(() => freeFactors(presentation, budget), budget);
  if (count < 2) return undefined;
  const factor = memoized((i) => study.ofPart(presentationOf(i)));
  const cycle = memoized((i) => {
    const { presentation: own } = factor(i);
    return own.generators.length === 1 ? monogenic(own, budget) : undefined;
  });
  const firstGenerators: number[] = [];
  for (const [g, i] of factorOf.entries()) firstGenerators[i] ??= g;

  function* areEqual(i: number, u: Word, v: Word): Steps<boolean> {
    const powers = cycle(i);
    if (powers) return powers.exponentOf(u) === powers.exponentOf(v);
    if (presentation.structure === 'SEMIGROUP' && isEmpty(v)) return false;
    return (yield* factor(i).equalities([[within(u), within(v)]]))[0].equal;
  }
  const shorten = (i: number, word: Word) => {
    const powers = cycle(i);
    return powers ? power(syllable(firstGenerators[i]), powers.exponentOf(word)) : word;
  };
  return {
    count,
    words: new FreeProductWords({ factorOf, areEqual, shorten }, budget),
    factor,
    within,
    nameOf: (i) => factor(i).presentation.generators.join(', '),
    because(summary, evidence) {
      const factors = Array.from(
        { length: Math.min(count, MAX_FACTORS_SHOWN) },
        (_, i) => factor(i).presentation.generators,
      );
      return {
        method: 'free product',
        summary: `It is the free product of ${counted(count, 'factor')}. ${summary}`,
        evidence: { factorCount: count, ...(count <= MAX_FACTORS_SHOWN && { factors }), ...evidence },
      };
    },
  };
}

function memoized<T>(make: (i: number) => T): (i: number) => T {
  const made = new Map<number, { value: T }>();
  return (i) => {
    const entry = made.get(i) ?? { value: make(i) };
    made.set(i, entry);
    return entry.value;
  };
}
