import { formatWord } from '../../notation/format.ts';
import { findPolycyclic } from '../../polycyclic/findPolycyclic.ts';
import type { Polycyclic } from '../../polycyclic/makeConsistent.ts';
import { nameCommutators } from '../../polycyclic/nameCommutators.ts';
import type { Steps } from '../../turns/steps.ts';
import { power, syllable, type Word } from '../../words/word.ts';
import type { Proof } from '../answers.ts';
import type { GroupStudy } from '../study.ts';

type Found = Polycyclic & { because(summary: string, evidence?: Proof['evidence']): Proof };

/** Undefined where the relations are not power-conjugate ones. */
export function* polycyclicOf({
  presentation: { generators, relators },
  budget,
}: GroupStudy): Steps<Found | undefined> {
  let words: Word[] = generators.map((_, g) => syllable(g));
  let found = yield* findPolycyclic(words.length, relators, budget);
  if (!found) {
    const named = nameCommutators(words.length, relators, budget);
    if (named.definitions.length === 0) return undefined;
    words = named.words;
    found = yield* findPolycyclic(words.length, named.relators, budget);
  }
  if (!found) return undefined;
  const series = found.series.map(({ generator, exponent }) =>
    formatWord(power(words[generator], exponent), generators),
  );
  const relativeOrders = found.group.orders.map((order) => (order === 0 ? null : String(order)));
  return {
    ...found,
    because: (summary, evidence) => ({
      method: 'polycyclic presentation',
      summary: `The relations say how each generator conjugates the later ones, and collection turns them into a consistent polycyclic presentation. ${summary}`,
      evidence: { series, relativeOrders, ...evidence },
    }),
  };
}
