import { divideExactly, type Integer, mod } from '../../../integers/integer.ts';
import type { Steps } from '../../../turns/steps.ts';
import { evaluateIn } from '../../../words/evaluateIn.ts';
import { forEachGenerator, type Word, writtenLength } from '../../../words/word.ts';
import type { Ambient, Subgroup } from '../ambient/ambient.ts';
import { conjugateOf, divide, randomMembers } from '../ambient/elements.ts';
import type { Candidate, Sizes } from './candidate.ts';

/** How many conjugates must pass for an element to be taken for a transposition or a 3-cycle. */
const CONJUGATES = 20;

/**
 * Generators of a group that satisfy the relators of a candidate of the same order, which proves the two isomorphic.
 * They are found one after another, and first among the group's own generators, which give the shortest words.
 * Failing proves nothing.
 */
export function* findGenerators<E>(
  ambient: Ambient<E>,
  group: Subgroup<E>,
  { presentation, orders, tries, rounds, productOrders }: Omit<Candidate, 'name' | keyof Sizes>,
): Steps<E[] | undefined> {
  const { budget } = ambient;
  const draw = randomMembers(ambient, group);
  const closingAt: Word[][] = orders.map(() => []);
  for (const relator of presentation.relators.toSorted((u, v) => Number(writtenLength(u)) - Number(writtenLength(v)))) {
    let last = 0;
    forEachGenerator(relator, (g) => {
      last = Math.max(last, g);
    });
    closingAt[last].push(relator);
  }
  const own = group.generators;
  const near = own.slice(0, 4);
  const short = [
    ...own,
    ...near.flatMap((x, i) => near.slice(i + 1).flatMap((y) => [ambient.multiply(x, y), divide(ambient, x, y)])),
  ];

  const isPlausible = (x: E) => {
    const orderWithConjugate = () => ambient.orderOf(ambient.multiply(x, conjugateOf(ambient, x, draw())));
    for (let count = 0; productOrders && count < CONJUGATES; count++)
      if (!productOrders.includes(orderWithConjugate())) return false;
    return true;
  };

  function* extend(chosen: readonly E[], span: Subgroup<E>, preferred: readonly E[]): Steps<E | undefined> {
    const i = chosen.length;
    const images = [...chosen];
    const fits = (x: E) => {
      images[i] = x;
      const holds = closingAt[i].every((relator) => ambient.isIdentity(evaluateIn(ambient, relator, images)));
      return holds && (i === 0 ? isPlausible(x) : !(productOrders && span.contains(x)));
    };
    const found = preferred.find((x) => ambient.orderOf(x) === orders[i] && fits(x));
    if (found !== undefined) return found;
    const isConjugate = i > 0 && productOrders;
    let last = isConjugate ? chosen[0] : undefined;
    for (let count = 0; count < tries; count++) {
      const fresh = isConjugate ? undefined : powerOfOrder(ambient, draw(), orders[i]);
      // Elements of the right order may be rare, so the last one serves again.
      last = fresh ?? (last === undefined || i === 0 ? undefined : conjugateOf(ambient, last, draw()));
      if (last !== undefined && fits(last)) return last;
      if (budget.isTurnOver) yield;
    }
    return undefined;
  }

  for (let round = 0; round < rounds; round++) {
    const chosen: E[] = [];
    let span = ambient.trivial;
    while (chosen.length < orders.length) {
      const next = yield* extend(chosen, span, round === 0 ? short : []);
      if (next === undefined) break;
      chosen.push(next);
      span = span.with([next]);
    }
    if (chosen.length === orders.length && span.order === group.order) return chosen;
    if (chosen.length === 0 && round > 0) break;
  }
  return undefined;
}

/** The power of x that has this order, if there is one. */
export function powerOfOrder<E>(ambient: Ambient<E>, x: E, order: Integer): E | undefined {
  const own = ambient.orderOf(x);
  return mod(own, order) === 0 ? ambient.power(x, divideExactly(own, order)) : undefined;
}
