import { primeDivisors } from '../../../integers/factorize.ts';
import { gcd } from '../../../integers/gcd.ts';
import { divideExactly, type Integer, multiply } from '../../../integers/integer.ts';
import type { GroupPresentation } from '../../../presentations/presentation.ts';
import type { Steps } from '../../../turns/steps.ts';
import type { Ambient, Subgroup } from '../ambient/ambient.ts';
import { derivedSubgroup } from '../ambient/commutatorSubgroups.ts';
import { randomMembers } from '../ambient/elements.ts';
import { type Sample, sampleElements } from '../ambient/sampleElements.ts';
import type { Candidate } from './candidate.ts';
import { candidates } from './candidates.ts';
import { cyclicFactor, type Factor, joinNames, nameOfProduct } from './factor.ts';
import { findComplement } from './findComplement.ts';
import { findGenerators, powerOfOrder } from './findGenerators.ts';
import { promisingNormals } from './promisingNormals.ts';
import { type Outlined, splitCyclic } from './splitCyclic.ts';
import { splitDirect } from './splitDirect.ts';

/** A factor within an ambient group. Where its name is exact, its generators are those of its presentation. */
export interface Located<E> extends Factor {
  readonly generators: readonly E[];
  /** Where the presentation is of our own making: how to find generators for it in another group. */
  readonly candidate?: () => Candidate;
}

export interface Options {
  /** The work to spend on finding a plainer name than the first. Undefined where only exact names are wanted. */
  readonly patience: number | undefined;
  /** Further groups to look for. */
  readonly known?: readonly Candidate[];
}

/** Splits a group into direct factors and names each: exactly where it can, and otherwise as an extension. */
export function* nameFactors<E>(
  ambient: Ambient<E>,
  group: Subgroup<E>,
  options: Options,
  derived = derivedSubgroup(ambient, group),
): Steps<Located<E>[]> {
  for (const candidate of [
    ...(options.known ?? []),
    ...candidates({ order: group.order, derived: derived.order }, ambient.budget),
  ]) {
    const isAlike = candidate.order === group.order && candidate.derived === derived.order;
    const generators = isAlike && (yield* findGenerators(ambient, group, candidate));
    const { name, order, isSimple, presentation } = candidate;
    if (generators) return [{ name, order, isSimple, generators, presentation: () => presentation }];
  }
  const outline = { group, derived, centre: derived.order === 1 ? group : ambient.centre(group) };
  const { cyclic, rest } = splitCyclic(ambient, outline);
  const factors: Located<E>[] = cyclic.map(({ element, prime }) => ({
    ...cyclicFactor(ambient.orderOf(element)),
    prime,
    generators: [element],
  }));
  if (rest.group.order === 1) return factors;
  if (factors.length > 0) return [...factors, ...(yield* nameFactors(ambient, rest.group, options, derived))];

  const simple = derived.order === group.order ? ambient.simpleQuotient(group, outline.centre) : undefined;
  if (simple) return [yield* nameQuasisimple(ambient, outline, simple, options)];
  const samples = sampleElements(ambient, group);
  const halves = yield* splitDirect(ambient, outline, samples);
  for (const half of halves ?? []) factors.push(...(yield* nameFactors(ambient, half.group, options, half.derived)));
  if (halves) return factors;
  const name =
    options.patience === undefined ? undefined : yield* nameExtension(ambient, outline, samples, options.patience);
  return [{ name, order: group.order, generators: group.generators }];
}

function* nameOf<E>(ambient: Ambient<E>, group: Subgroup<E>, patience: number): Steps<string | undefined> {
  return nameOfProduct(yield* nameFactors(ambient, group, { patience }), ambient.budget);
}

/**
 * SL(n,q) is the one perfect extension of PSL(n,q) by a centre of order gcd(n, q - 1), which is the part of the Schur
 * multiplier that is prime to q.
 */
function* nameQuasisimple<E>(
  ambient: Ambient<E>,
  { group, centre }: Outlined<E>,
  simple: string,
  options: Options,
): Steps<Located<E>> {
  const { order } = group;
  const [, n, q] = /^PSL\((\d+),(\d+)\)$/.exec(simple === 'A6' ? 'PSL(2,9)' : simple) ?? [];
  const isSimple = centre.order === 1;
  if (!isSimple && (!n || gcd(Number(n), Number(q) - 1) !== centre.order)) {
    const name = joinNames([yield* nameOf(ambient, centre, options.patience ?? 0), simple], '.');
    return { name, order, generators: group.generators };
  }
  const name = isSimple ? simple : `SL(${n},${q})`;
  const generators = yield* generatingPair(ambient, group);
  let known: GroupPresentation | undefined;
  const presentation = () => {
    known ??= { structure: 'GROUP', generators: ['a', 'b'], relators: ambient.relators(generators) };
    return known;
  };
  const orders = generators.map((x) => ambient.orderOf(x));
  const candidate = () => ({
    name,
    order,
    derived: order,
    isSimple,
    presentation: presentation(),
    orders,
    tries: 2000,
    rounds: 200,
  });
  return { name, order, isSimple, generators, presentation, candidate };
}

/** Two generators of small orders. Every quasisimple group has a pair, and most pairs are one (Liebeck and Shalev). */
function* generatingPair<E>(ambient: Ambient<E>, group: Subgroup<E>): Steps<E[]> {
  const draw = randomMembers(ambient, group);
  const SMALL_ORDERS = [
    [2, 3],
    [2, 4],
    [2, 5],
    [4, 3],
    [4, 5],
    [2, 7],
  ];
  for (let count = 0; ; count++) {
    const orders = SMALL_ORDERS[count >> 7];
    const pair = [0, 1].flatMap((i) => (orders ? (powerOfOrder(ambient, draw(), orders[i]) ?? []) : [draw()]));
    if (pair.length === 2 && ambient.trivial.with(pair).order === group.order) return pair;
    if (ambient.budget.isTurnOver) yield;
  }
}

/** N : H where a complement is found, and otherwise N . Q. */
function* nameExtension<E>(
  ambient: Ambient<E>,
  outline: Outlined<E>,
  samples: readonly Sample<E>[],
  patience: number,
): Steps<string | undefined> {
  const { group, centre, derived } = outline;
  const { budget } = ambient;
  const normals = yield* promisingNormals(ambient, outline, samples);
  const end = budget.work + patience;

  let best: string | undefined;
  for (const { subgroup, complement: given } of normals) {
    if (best && (budget.work > end || costOf(best) <= costOf('N : H'))) break;
    const complement = given ?? (yield* findComplement(ambient, group, subgroup));
    if (!complement) continue;
    const name = joinNames(
      [yield* nameOf(ambient, subgroup, patience / 4), yield* nameOf(ambient, complement, patience / 4)],
      ':',
    );
    if (costOf(name) < costOf(best)) best = name;
  }
  if (best) return best;

  const isProper = ({ order }: Subgroup<E>) => order !== 1 && order !== group.order;
  const normal = [centre, derived, ...normals.map(({ subgroup }) => subgroup)].find(isProper);
  if (normal && ambient.quotient) {
    const top = yield* ambient.quotient(group, normal);
    const quotient = yield* nameOf(top.ambient, top.whole, patience / 2);
    return joinNames([yield* nameOf(ambient, normal, patience / 2), quotient], '.');
  }
  if (!isProper(derived)) return undefined;
  // A coprime extension splits (Schur and Zassenhaus).
  const operator = gcd(derived.order, divideExactly(group.order, derived.order)) === 1 ? ':' : '.';
  return joinNames([yield* nameOf(ambient, derived, patience), nameAbelianization(ambient, outline)], operator);
}

/** A name is the plainer the fewer operators it has, and the more they tell. */
function costOf(name: string | undefined): number {
  const count = (operator: string) => name?.split(` ${operator} `).length ?? Number.POSITIVE_INFINITY;
  return count('x') + 2 * count(':') + 5 * count('.');
}

/** In an abelian group A, the number of cyclic factors whose order pᵏ divides is the rank of A^(pᵏ⁻¹) / A^(pᵏ). */
function nameAbelianization<E>(ambient: Ambient<E>, { group, derived }: Outlined<E>): string {
  const orders: Integer[] = [];
  for (const p of primeDivisors(divideExactly(group.order, derived.order), ambient.budget)) {
    let [powers, above] = [group.generators, group.order];
    for (let index: Integer = p; index !== 1; ) {
      powers = powers.map((x) => ambient.power(x, p));
      const below = derived.with(powers).order;
      [index, above] = [divideExactly(above, below), below];
      for (let [i, rest] = [0, index]; rest !== 1; [i, rest] = [i + 1, divideExactly(rest, p)])
        orders[i] = multiply(orders[i] ?? 1, p);
    }
  }
  return orders.map((order) => `C${order}`).join(' x ');
}
