import { counted } from '../../errors.ts';
import { isMonoid, type MonoidPresentation } from '../../presentations/presentation.ts';
import type { Steps } from '../../turns/steps.ts';
import { spellPositive } from '../../words/letters.ts';
import type { Word } from '../../words/word.ts';
import type { Verdict } from '../answers.ts';
import type { Method } from '../study.ts';

/** About the most that the engine's sets can hold. */
const MAX_LISTED = 2 ** 23;

/** Applies the relations both ways. Where they keep the length, as in a braid monoid, each word has finitely many equals. */
export const listingEqualWords: Method<MonoidPresentation> = {
  name: 'listing equal words',
  appliesTo: isMonoid,

  *words({ presentation: { generators, relations }, budget }, questions) {
    if (generators.length >= 2 ** 16) return undefined;
    const toText = (word: Word) => {
      const letters = spellPositive(word, budget);
      budget.spendAhead(10 * letters.length);
      return letters.map((g) => String.fromCharCode(g)).join('');
    };
    const rules = relations
      .map((relation) => relation.map(toText))
      .flatMap(([u, v]) => [
        [u, v],
        [v, u],
      ]);
    const listings = questions.pairs.map((pair) =>
      pair.map(toText).map((start) => {
        const words = new Set([start]);
        return { start, words, unread: words.values() };
      }),
    );
    function* extend(position: number): Steps<Verdict | undefined> {
      for (const [side, { words, unread }] of listings[position].entries()) {
        const { value: word } = unread.next();
        const equal = words.has(listings[position][1 - side].start);
        if (equal || word === undefined) {
          const summary = equal
            ? 'Applying the relations leads from one word to the other.'
            : `The relations lead from one word to just ${counted(words.size, 'word')}, and the other is not among them.`;
          return {
            equal,
            proof: {
              method: 'listing equal words',
              summary,
              evidence: { listed: words.size, from: side === 0 ? 'left' : 'right' },
            },
          };
        }
        for (const [from, to] of rules) {
          budget.spend(10 + word.length);
          for (let at = word.indexOf(from); at >= 0; at = at < word.length ? word.indexOf(from, at + 1) : -1) {
            words.add(word.slice(0, at) + to + word.slice(at + from.length));
            budget.spend(100 + word.length + to.length);
            if (words.size > MAX_LISTED) throw budget.exhausted('memoryMB');
            if (budget.isTurnOver) yield;
          }
        }
      }
      return undefined;
    }
    while (!(yield* questions.askInSteps((_, position) => extend(position)))) if (budget.isTurnOver) yield;
    return true;
  },
};
