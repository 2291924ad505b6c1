/**
 * The composition factors of a permutation group. Orbits, blocks and the derived subgroup take it apart into perfect
 * primitive groups. By the O'Nan-Scott theorem and Schreier's conjecture such a group is simple unless its degree and
 * order allow another type (W. Kantor, "Finding composition factors of permutation groups of degree n ≤ 10⁶"). In that
 * case random elements are tried until one gives a proper normal subgroup. So a factor is named only when it is proven simple.
 */

import type { Budget } from '../budget.ts';
import { primeDivisors, primeFactors } from '../integers/factorize.ts';
import {
  compare,
  divideExactly,
  type Integer,
  mod,
  multiply,
  productOf,
  raise,
  subtract,
} from '../integers/integer.ts';
import { mergeBlocks } from '../permutations/mergeBlocks.ts';
import { orbitsOf } from '../permutations/orbitsOf.ts';
import {
  invertPermutation,
  multiplyOut,
  orderOfPermutation,
  type Permutation,
  raisePermutation,
  sideBySide,
} from '../permutations/permutation.ts';
import { randomElements } from '../permutations/randomElements.ts';
import { SchreierChain } from '../permutations/schreierChain.ts';
import { type CompositionFactor, cyclicFactor, simpleGroupsOfOrder } from './simpleGroupsOfOrder.ts';

/** By increasing order, with repeats. */
export function compositionFactors(group: SchreierChain, budget: Budget): CompositionFactor[] {
  return factorsOf(group, budget).sort((x, y) => compare(x.order, y.order) || (x.name < y.name ? -1 : 1));
}

function factorsOf(group: SchreierChain, budget: Budget): CompositionFactor[] {
  const { order, generators, degree } = group;
  const primes = group.levels.flatMap(({ size }) => primeFactors(size, budget));
  // Such a group is solvable, by Burnside's theorem or by Feit and Thompson's.
  if (new Set(primes).size < 3 || mod(order, 4) !== 0) return primes.map(cyclicFactor);
  const action = primitiveAction(group, budget);
  if (action[0].length === degree) return primitiveFactors(group, budget);

  const size = action[0].length;
  const both = sideBySide([action, generators], generators.length);
  const base = Int32Array.from([...action[0].keys(), ...group.base.map((point) => point + size)]);
  const chain = SchreierChain.ofOrder(both, order, size + degree, budget, base);
  const depth = chain.base.filter((point) => point < size).length;
  const kernel = chain.stabilizer(depth);
  const image = SchreierChain.ofOrder(
    action,
    divideExactly(order, kernel.order),
    size,
    budget,
    chain.base.slice(0, depth),
  );
  const inKernel = kernel.generators.map((x) => x.subarray(size).map((point) => point - size));
  return [
    ...primitiveFactors(image, budget),
    ...factorsOf(SchreierChain.ofOrder(inKernel, kernel.order, degree, budget, group.base), budget),
  ];
}

/** The action on the largest blocks of one orbit. */
function primitiveAction(group: SchreierChain, budget: Budget): Permutation[] {
  const { orbit, places } = group.levels[0];
  const count = group.generators.length;
  // Any group that fixes point 0 has orbits of points that give the same blocks.
  let action: Permutation[] = [...group.generators, ...group.stabilizer(1).generators].map((x) =>
    Int32Array.from(orbit, (point) => places[x[point]]),
  );
  for (let merged: Permutation[] | undefined = action; merged; ) {
    action = merged;
    merged = undefined;
    if (primeFactors(action[0].length, budget).length === 1) break;
    for (const [point] of orbitsOf(action.slice(count), action[0].length, budget).sort((p, q) => p.length - q.length)) {
      merged = point > 0 ? mergeBlocks(action, point, budget, count) : undefined;
      if (merged) break;
    }
  }
  return orbit.length === group.degree && action[0].length === group.degree ? group.generators : action.slice(0, count);
}

function primitiveFactors(group: SchreierChain, budget: Budget): CompositionFactor[] {
  const derived = derivedSubgroup(group, budget);
  if (derived) {
    const index = divideExactly(group.order, derived.order);
    return [...primeFactors(index, budget).map(cyclicFactor), ...factorsOf(derived, budget)];
  }
  if (!mayBeCompound(group, budget)) return [nameSimpleGroup(group, budget)];
  for (const x of ofPrimeOrder(group, budget)) {
    const normal = properClosure([x], group, budget);
    if (!normal) continue;
    // It is transitive, so the quotient is that of the stabilisers of a point.
    const quotient = factorsOf(group.stabilizer(1), budget);
    for (const { name } of factorsOf(normal.rebased([group.levels[0].root]).stabilizer(1), budget))
      quotient.splice(
        quotient.findIndex((factor) => factor.name === name),
        1,
      );
    return [...quotient, ...factorsOf(normal, budget)];
  }
  throw new Error('The random elements have come to an end.');
}

/** Whether a perfect primitive group could be of affine, diagonal, product or twisted type, for all that its size says. */
function mayBeCompound(group: SchreierChain, budget: Budget): boolean {
  const { degree, order } = group;
  const primes = primeFactors(degree, budget);
  if (new Set(primes).size === 1) {
    const linear = productOf(primes.map((p, i) => subtract(degree, raise(p, i))));
    const stabilizer = group.stabilizer(1);
    if (mod(linear, stabilizer.order) === 0 && !derivedSubgroup(stabilizer, budget)) return true;
  }
  if (order === multiply(degree, degree) && simpleGroupsOfOrder(degree, budget).length > 0) return true;
  // A perfect group that permutes the factors of the socle needs five of them.
  for (let k = 4; 5 ** k <= degree; k++) {
    const m = Math.round(degree ** (1 / k));
    if (m ** k === degree && (k > 4 || m >= 60) && order > raise(60, k)) return true;
  }
  return false;
}

/** For a group that is known to be simple and not abelian. */
function nameSimpleGroup(group: SchreierChain, budget: Budget): CompositionFactor {
  const { order } = group;
  const candidates = simpleGroupsOfOrder(order, budget);
  if (candidates.length === 1) return { name: candidates[0].name, order };
  const most = Math.max(...candidates.map(({ tellingClass }) => tellingClass ?? 0));
  for (const x of candidates.length > 0 ? ofPrimeOrder(group, budget) : []) {
    const size = classSize(x, group, most, budget);
    const found = candidates.find(({ tellingClass }) => tellingClass === size);
    if (found) return { name: found.name, order };
  }
  throw new Error(`No simple group has order ${order}.`);
}

/** Some number above `most` where the class is larger. */
function classSize(x: Permutation, { generators, base, degree }: SchreierChain, most: number, budget: Budget): number {
  const inverses = generators.map(invertPermutation);
  const members = new Map([[base.map((point) => x[point]).join(), x]]);
  for (const y of members.values()) {
    if (members.size > most) break;
    for (const [i, g] of generators.entries()) {
      const key = base.map((point) => g[y[inverses[i][point]]]).join();
      if (!members.has(key)) members.set(key, multiplyOut([inverses[i], y, g], degree, budget));
      budget.spend(20 * base.length);
    }
  }
  return members.size;
}

/** Without end. */
function* ofPrimeOrder(group: SchreierChain, budget: Budget): Generator<Permutation> {
  for (const draw = randomElements(group.generators, budget); ; ) {
    const x = draw();
    const order: Integer = orderOfPermutation(x);
    for (const prime of primeDivisors(order, budget)) yield raisePermutation(x, divideExactly(order, prime));
  }
}

/** Undefined for a perfect group. */
function derivedSubgroup(group: SchreierChain, budget: Budget): SchreierChain | undefined {
  const { generators, degree } = group;
  const inverses = generators.map(invertPermutation);
  function* commutators() {
    for (const [i, x] of generators.entries())
      for (let j = 0; j < i; j++) yield multiplyOut([inverses[i], inverses[j], x, generators[j]], degree, budget);
  }
  return properClosure(commutators(), group, budget);
}

function properClosure(
  members: Iterable<Permutation>,
  group: SchreierChain,
  budget: Budget,
): SchreierChain | undefined {
  const chain = new SchreierChain(group.degree, group.base, budget);
  return chain.close(members, group.generators, group.order) === 'proper' ? chain : undefined;
}
