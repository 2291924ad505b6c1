import type { Budget } from '../budget.ts';
import type { GroupStudy } from '../deciding/study.ts';
import { abs } from '../integers/integer.ts';
import { type GroupPresentation, generatorsAsWords, totalLengthOf } from '../presentations/presentation.ts';
import { hasRoot } from '../presentations/reduceByOrders.ts';
import { Basis } from '../tietze/basis.ts';
import { shortenByConsequences } from '../tietze/shortenByConsequences.ts';
import { simplify } from '../tietze/simplify.ts';
import { whitehead } from '../tietze/whitehead.ts';
import { SharedList } from '../turns/sharedList.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { flatten } from '../words/compact.ts';
import { spell, totalLength, wordOfLetters } from '../words/letters.ts';
import { lengthOf, reduce } from '../words/reduce.ts';
import { extractRoot } from '../words/root.ts';
import { power, syllable, writtenLength } from '../words/word.ts';
import { type Form, followedBy, unchanged } from './transformations.ts';

/** Beyond these, Whitehead's moves and Knuth-Bendix take longer than a name is worth. */
const MAX_RANK = 60;
const MAX_ROOT_LENGTH = 200_000;
const MAX_REWRITTEN_LENGTH = 10_000;
const REWRITING_WORK = 600_000;

/**
 * The given presentation, and then what Whitehead's and Tietze's moves make of it. Each stage is kept, since a family
 * may show in one and be hidden again in the next: the shortest form of the braid relation is a² = b³.
 */
export function formsOf({ presentation, budget }: GroupStudy): SharedList<Form> {
  return new SharedList(function* (offer) {
    const given = unchanged(presentation);
    offer(given);
    yield;
    // Either kind of move can spoil what the other would have found.
    for (const moves of [
      [eliminated, onBetterBasis, byConsequences],
      [onBetterBasis, eliminated, byConsequences],
      [onBetterBasis, withoutRepeats, byConsequences],
    ]) {
      for (let form: Form = given, last: Form | undefined; form !== last; ) {
        last = form;
        for (const move of moves) {
          if (move === byConsequences && form !== last) continue;
          const next = yield* move(form.presentation, budget);
          if (!next) continue;
          const found = followedBy(form, next);
          const [oldInNew, newInOld] = yield* unpaused(
            () => [found.oldInNew, found.newInOld].map((words) => words.map((word) => flatten(word, budget))),
            budget,
          );
          offer({ ...found, oldInNew, newInOld });
          yield;
          if (isSimpler(found, form) || form === given) form = { ...found, oldInNew, newInOld };
        }
      }
    }
  }, budget);
}

/** With a study of its own, unless it is the given one. One more generator is worth it if it saves two letters. */
export function* shortestFormOf(study: GroupStudy): Steps<{ form: Form; study: GroupStudy }> {
  const forms = study.keep(formsOf);
  yield* forms.searchWhile(() => true);
  const sizeOf = ({ presentation }: Form) => totalLengthOf(presentation) + 2 * presentation.generators.length;
  const form = forms.found.reduce((best, next) =>
    sizeOf(next) < sizeOf(best) || (sizeOf(next) === sizeOf(best) && isSimpler(next, best)) ? next : best,
  );
  return { form, study: form.presentation === study.presentation ? study : study.ofPart(form.presentation) };
}

function isSimpler({ presentation: one }: Form, { presentation: other }: Form): boolean {
  return (one.generators.length - other.generators.length || totalLengthOf(one) - totalLengthOf(other)) < 0;
}

function eliminated(
  given: GroupPresentation,
  budget: Budget,
  mustStay?: (generator: number) => boolean,
): Steps<Form | undefined> {
  return unpaused(() => {
    const { kept, relators, translate } = simplify(given.generators.length, given.relators, budget, mustStay);
    const presentation = { ...given, generators: kept.map((g) => given.generators[g]), relators };
    const form = {
      presentation,
      oldInNew: translate(generatorsAsWords(given)),
      newInOld: kept.map((g) => syllable(g)),
    };
    return isSimpler(form, unchanged(given)) ? form : undefined;
  }, budget);
}

/** Eliminates only generators that are trivial or equal to another, since a group's natural ones are often more than it needs. */
function* withoutRepeats(given: GroupPresentation, budget: Budget): Steps<Form | undefined> {
  const repeats = new Set<number>();
  for (const relator of given.relators.filter((word) => writtenLength(word) <= 2))
    for (const { generator, exponent } of reduce(relator, budget)) if (abs(exponent) === 1) repeats.add(generator);
  return repeats.size === 0 ? undefined : yield* eliminated(given, budget, (g) => !repeats.has(g));
}

/** Only the roots of the relators are made short, so exponents cost nothing. Involutions make the best generators. */
function* onBetterBasis(given: GroupPresentation, budget: Budget): Steps<Form | undefined> {
  const { generators, relators } = given;
  if (generators.length > MAX_RANK || !relators.every(hasRoot)) return undefined;
  const powers = yield* unpaused(() => relators.map((relator) => extractRoot(relator, budget)), budget);
  if (powers.reduce((sum, { root }) => sum + Number(lengthOf(root)), 0) > MAX_ROOT_LENGTH) return undefined;
  const roots = yield* unpaused(() => powers.map(({ root }) => spell(root, budget)), budget);
  const basis = new Basis(generators.length, roots, budget);
  const weights = powers.map(({ exponent }) => (exponent === 2 ? 3 : 2));
  yield* whitehead(basis, generators.length, weights, budget);
  if (basis.words === roots) return undefined;
  const shorter = basis.words.map((root, i) => power(wordOfLetters(root), powers[i].exponent));
  return { presentation: { ...given, relators: shorter }, oldInNew: basis.oldInNew, newInOld: basis.newInOld };
}

function byConsequences(given: GroupPresentation, budget: Budget): Steps<Form | undefined> {
  return unpaused(() => {
    const { generators, relators } = given;
    if (relators.length < 2 || generators.length > MAX_RANK || totalLengthOf(given) > MAX_REWRITTEN_LENGTH)
      return undefined;
    const spelt = relators.map((relator) => spell(reduce(relator, budget), budget));
    const work = Math.min(REWRITING_WORK, 5000 * totalLength(spelt));
    const shorter = shortenByConsequences(generators.length, spelt, work, budget);
    if (shorter === spelt) return undefined;
    return unchanged({ ...given, relators: shorter.map((letters) => wordOfLetters(letters)) });
  }, budget);
}
