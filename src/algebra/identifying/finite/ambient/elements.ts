/** Arithmetic on the elements of any ambient group. */
import { divideExactly, type Integer, mod } from '../../../integers/integer.ts';
import { seededRandom } from '../../../integers/random.ts';
import type { Ambient, Subgroup } from './ambient.ts';

/** x·y⁻¹ */
export function divide<E>(ambient: Ambient<E>, x: E, y: E): E {
  return ambient.multiply(x, ambient.power(y, -1));
}

/** by·x·by⁻¹ */
export function conjugateOf<E>(ambient: Ambient<E>, x: E, by: E): E {
  return divide(ambient, ambient.multiply(by, x), by);
}

/** x·y·x⁻¹·y⁻¹ */
export function commutatorOf<E>(ambient: Ambient<E>, x: E, y: E): E {
  return divide(ambient, ambient.multiply(x, y), ambient.multiply(y, x));
}

export function commute<E>(ambient: Ambient<E>, some: readonly E[], others: readonly E[]): boolean {
  return some.every((x) => others.every((y) => ambient.isIdentity(commutatorOf(ambient, x, y))));
}

/** A generator of the Sylow p-subgroup of the cyclic group on x. */
export function primaryPart<E>(ambient: Ambient<E>, x: E, p: Integer): E {
  return ambient.power(x, coprimePart(ambient.orderOf(x), p));
}

export function coprimePart(n: Integer, p: Integer): Integer {
  let rest = n;
  while (mod(rest, p) === 0) rest = divideExactly(rest, p);
  return rest;
}

/** Draws members of a group by product replacement. Chance decides only what a search costs, or whether it fails. */
export function randomMembers<E>(ambient: Ambient<E>, { generators }: Subgroup<E>): () => E {
  const random = seededRandom(generators.length);
  const state = [...generators, ...new Array<E>(4).fill(ambient.identity)];
  let member = ambient.identity;
  const draw = () => {
    const i = random(state.length);
    state[i] = ambient.multiply(state[i], state[(i + 1 + random(state.length - 1)) % state.length]);
    member = ambient.multiply(member, state[i]);
    return member;
  };
  for (let step = 0; step < 6 * state.length; step++) draw();
  return draw;
}
