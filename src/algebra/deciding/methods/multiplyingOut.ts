import type { Budget } from '../../budget.ts';
import { counted } from '../../errors.ts';
import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import type { Completion } from '../../rewriting/completion.ts';
import { unpaused } from '../../turns/steps.ts';
import { invertLetters, type Letters, wordOfLetters } from '../../words/letters.ts';
import { conjugate, inverse, product, type Word } from '../../words/word.ts';
import type { Membership, MembershipQuestion, Proof } from '../answers.ts';
import { rulesOf } from '../facts/rulesOf.ts';
import { orderDividing } from '../orderDividing.ts';
import type { Method, Study } from '../study.ts';
import { describeSystem } from './knuthBendix.ts';

/** Multiplies elements out with the Knuth-Bendix rules so far: the powers of a word, or the members of a subgroup. */
export const multiplyingOut: Method<GroupPresentation> = {
  name: 'multiplying out',
  appliesTo: isGroup,

  *elementOrder(study, word) {
    const { presentation, budget } = study;
    const found = yield* rulesOf(study, 'SHORTLEX').watch((completion, bounded, isConfluent) =>
      unpaused(
        () => bounded(() => followPowers(word, completion, isConfluent, presentation.generators, budget)),
        budget,
      ),
    );
    if (typeof found !== 'number') return found && { order: null, proof: found };
    const order = yield* orderDividing(found, word, (power) => study.isTrivial(power), budget);
    const summary = `Rules that follow from the relations rewrite the word to the power ${found} to 1, and of the divisors of that, ${order} is the least power that is trivial.`;
    return { order, proof: { method: 'trivial power', summary, evidence: { multiple: String(found) } } };
  },

  membership: (study, question) =>
    rulesOf(study, 'SHORTLEX').watch((completion, bounded, isConfluent) =>
      unpaused(() => bounded(() => searchSubgroup(question, completion, isConfluent, study)), study.budget),
    ),
};

/** A trivial power or, for confluent rules, a conjugate of a power whose own powers are all irreducible. It may not end. */
function followPowers(
  word: Word,
  completion: Completion,
  isConfluent: boolean,
  names: readonly string[],
  budget: Budget,
): number | Proof {
  const { system } = completion.search;
  const element = completion.rewrite(word);
  const longest = system.rules.reduce((most, { left }) => Math.max(most, left.length), 0);
  let power = element;
  for (let n = 1; ; n++) {
    if (power.length === 0) return n;
    // Far from its ends, the normal form of a high power repeats a conjugate of a low one.
    for (const half of isConfluent ? [[], power.slice(0, power.length >> 1)] : []) {
      const loop = completion.rewrite(conjugate(product(completion.toWord(power)), product(completion.toWord(half))));
      const repeated = new Array<Letters>(2 + Math.ceil(longest / loop.length)).fill(loop).flat();
      if (system.rewrite(repeated).join() !== repeated.join()) continue;
      const [conjugator, shown] = [half, loop].map((ranks) => completion.format(ranks, names));
      const summary = `The word to the power ${n} is conjugate to ${shown}, of which a confluent rewriting system leaves every power irreducible.`;
      return {
        method: 'confluent rewriting system',
        summary,
        evidence: { ...describeSystem(completion, names), power: n, conjugator, loop: shown },
      };
    }
    budget.spend(20 * power.length + 100);
    power = system.rewrite(power.concat(element));
  }
}

/** Goes out from 1 and from the word by the subgroup's generators, until the two meet. It may not end. */
function searchSubgroup(
  { generators, word }: MembershipQuestion,
  completion: Completion,
  isConfluent: boolean,
  { presentation, budget }: Study,
): Membership | undefined {
  const { system } = completion.search;
  const steps = generators.flatMap((generator) => [generator, inverse(generator)].map((w) => completion.rewrite(w)));
  const balls = [[], completion.rewrite(word)].map((ranks) => {
    const reached = new Map([[ranks.join(), { ranks, path: [] as Letters }]]);
    return { reached, unread: reached.entries() };
  });
  for (let side = 0; ; side = 1 - side) {
    const { value } = balls[side].unread.next();
    if (!value) {
      const summary = `A confluent rewriting system lists the subgroup's ${counted(balls[side].reached.size, 'element')}, and the word is none of them.`;
      const evidence = describeSystem(completion, presentation.generators);
      return isConfluent
        ? { witness: undefined, proof: { method: 'confluent rewriting system', summary, evidence } }
        : undefined;
    }
    const [key, { ranks, path }] = value;
    const [from, to] = balls.map(({ reached }) => reached.get(key)?.path);
    if (from && to) {
      const summary = 'Rules that follow from the relations rewrite the word and the witness to the same.';
      return {
        witness: wordOfLetters([...from, ...invertLetters(to)]),
        proof: { method: 'rewriting', summary, evidence: {} },
      };
    }
    for (const [letter, step] of steps.entries()) {
      const next = system.rewrite(ranks.concat(step));
      budget.spend(200 + 20 * (next.length + path.length));
      if (!balls[side].reached.has(next.join()))
        balls[side].reached.set(next.join(), { ranks: next, path: [...path, letter] });
    }
  }
}
