/** What isomorphic groups have in common. Equal invariants never prove an isomorphism. */

import { formatAbelianGroup } from '../../abelian/abelianGroup.ts';
import { cokernel } from '../../abelian/cokernel.ts';
import { abelianizeSubgroup } from '../../cosets/abelianizeSubgroup.ts';
import { actionOf, CosetTable } from '../../cosets/cosetTable.ts';
import type { Proof } from '../../deciding/answers.ts';
import { actionsOf } from '../../deciding/facts/actionsOf.ts';
import { nilpotentQuotientsOf } from '../../deciding/facts/nilpotentQuotientsOf.ts';
import { simpleQuotientsOf } from '../../deciding/facts/simpleQuotientsOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { counted } from '../../errors.ts';
import { extendedGcd } from '../../integers/gcd.ts';
import { addProduct, mod } from '../../integers/integer.ts';
import { toSparse } from '../../integers/sparseVector.ts';
import { formatPermutation } from '../../notation/format.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { MAX_SIMPLE_ORDER, simpleGroups } from '../../quotients/simpleGroups.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { alexanderPolynomialOf, formatPolynomial } from '../alexanderPolynomial.ts';
import { type FoxMatrix, foxMatrixOf, type Polynomial } from '../foxMatrixOf.ts';

type Pair = readonly [GroupStudy, GroupStudy];

export interface Invariant {
  readonly name: string;
  readonly weight: number;
  /** A proof that the groups differ; undefined where it has nothing more to compare. */
  differ(pair: Pair): Steps<Proof | undefined>;
}

export const INVARIANTS: readonly Invariant[] = [
  { name: 'subgroups of small index', weight: 3, differ: bySubgroups },
  { name: 'the Alexander polynomial', weight: 1, differ: byAlexanderPolynomial },
  { name: 'twisted homology', weight: 0.5, differ: byTwistedHomology },
  { name: 'nilpotent quotients', weight: 0.5, differ: byLowerCentralSeries },
  { name: 'maps onto simple groups', weight: 1, differ: bySimpleQuotients },
];

function* onBoth<T>([one, other]: Pair, find: (study: GroupStudy) => Steps<T>): Steps<[T, T]> {
  return [yield* find(one), yield* find(other)];
}

function* bySubgroups(pair: Pair): Steps<Proof> {
  for (let index = 2; ; index++) {
    const lists = yield* onBoth(pair, function* (study) {
      return (yield* study.keep(actionsOf).upTo(index)).filter(([{ length }]) => length === index);
    });
    const counts = lists.map(({ length }) => length);
    if (counts[0] !== counts[1]) {
      const summary = `The one has ${counts[0]} conjugacy ${counts[0] === 1 ? 'class' : 'classes'} of subgroups of index ${index}, and the other has ${counts[1]}.`;
      return { method: 'subgroups of small index', summary, evidence: { index, counts } };
    }
    const uneven = unevenOf([yield* homologies(pair[0], lists[0]), yield* homologies(pair[1], lists[1])]);
    if (!uneven) continue;
    const {
      value: abelianization,
      counts: [first, second],
    } = uneven;
    const summary = `Of the conjugacy classes of subgroups of index ${index}, ${first} in the one and ${second} in the other have the abelianisation ${abelianization}.`;
    return { method: 'subgroups of small index', summary, evidence: { index, abelianization, counts: uneven.counts } };
  }
}

function* byAlexanderPolynomial(pair: Pair): Steps<Proof | undefined> {
  const [one, other] = yield* onBoth(pair, (study) => study.know(alexanderPolynomialOf));
  if (!one || !other || one.join() === other.join()) return undefined;
  const polynomials = [one, other].map(formatPolynomial);
  const summary = `Their Alexander polynomials over the rationals are ${polynomials.join(' and ')}.`;
  return { method: 'Alexander polynomial', summary, evidence: { polynomials } };
}

/**
 * Fox's matrix modulo n, with a unit for t. An isomorphism either keeps the map onto Z or inverts it, and a unit is
 * needed against each. This tells apart some groups that have the same finite quotients.
 */
function* byTwistedHomology(pair: Pair): Steps<Proof | undefined> {
  const [{ budget }] = pair;
  const [one, other] = yield* onBoth(pair, (study) => study.know(foxMatrixOf));
  if (!one || !other) return undefined;
  const moduleAt = ({ degrees, rows }: FoxMatrix, unit: number, modulus: number) => {
    const valueAt = (polynomial: Polynomial) => {
      budget.spend(5 * polynomial.length + 50);
      return polynomial.reduceRight((value, c) => mod(addProduct(c, value, unit), modulus), 0);
    };
    const values = rows.map((row) => toSparse(row.map(valueAt)));
    return formatAbelianGroup(cokernel(values, degrees.length, budget, modulus));
  };
  const witnesses: { modulus: number; unit: number }[] = [];
  for (let modulus = 2; modulus <= MAX_MODULUS; modulus++)
    for (let unit = 1; unit < modulus; unit++) {
      const { divisor, s } = extendedGcd(unit, modulus);
      if (divisor !== 1) continue;
      const [own, ...images] = yield* unpaused(
        () => [
          moduleAt(one, unit, modulus),
          ...[unit, mod(s, modulus)].map((u) => moduleAt(other, Number(u), modulus)),
        ],
        budget,
      );
      for (const [sign, image] of images.entries()) if (image !== own) witnesses[sign] ??= { modulus, unit };
      if (!witnesses[0] || !witnesses[1]) continue;
      const [kept, inverted] = witnesses.map((at) => `t = ${at.unit} modulo ${at.modulus}`);
      const summary = `Each maps onto Z in one way, up to sign, and the homology of the kernel is a module over Z[t, 1/t]. The two modules differ at ${kept}, and with the other sign at ${inverted}.`;
      return { method: 'twisted homology', summary, evidence: { degrees: [one.degrees, other.degrees], witnesses } };
    }
  return undefined;
}

const MAX_MODULUS = 1024;

function* byLowerCentralSeries(pair: Pair): Steps<Proof | undefined> {
  for (let weight = 2; ; weight++) {
    const factors = yield* onBoth(pair, function* (study) {
      const quotients = study.keep(nilpotentQuotientsOf);
      yield* quotients.searchWhile(() => quotients.found.length < weight);
      return formatAbelianGroup(quotients.found[weight - 1]?.factors.at(-1) ?? { rank: 0, torsion: [] });
    });
    if (factors[0] !== factors[1]) {
      const summary = `Factor ${weight} of the lower central series is ${factors[0]} in the one, and ${factors[1]} in the other.`;
      return { method: 'lower central series', summary, evidence: { class: weight, factors } };
    }
    if (factors[0] === '1') return undefined;
  }
}

/** In PSL(2,q) the stabiliser of a point of the projective line is the same up to automorphisms, so its homology counts too. */
function* bySimpleQuotients(pair: Pair): Steps<Proof | undefined> {
  for (const { name, fieldSize } of simpleGroups(MAX_SIMPLE_ORDER)) {
    const lists = yield* onBoth(pair, (study) => study.keep(simpleQuotientsOf).onto(name));
    const counts = lists.map(({ length }) => length);
    const target = () => ({ name, permutations: lists.flat()[0].map(formatPermutation) });
    if (counts[0] !== counts[1]) {
      const summary = `The one has ${counted(counts[0], 'normal subgroup')} with the quotient ${name}, and the other has ${counts[1]}.`;
      return { method: 'simple quotients', summary, evidence: { ...target(), counts } };
    }
    const uneven = fieldSize && unevenOf([yield* homologies(pair[0], lists[0]), yield* homologies(pair[1], lists[1])]);
    if (!uneven) continue;
    const {
      value: abelianization,
      counts: [first, second],
    } = uneven;
    const summary = `Up to automorphisms, ${first} of the maps of the one onto ${name}, and ${second} of those of the other, give the stabiliser of a point of the projective line the abelianisation ${abelianization}.`;
    return { method: 'simple quotients', summary, evidence: { ...target(), abelianization, counts: uneven.counts } };
  }
  return undefined;
}

function* homologies({ presentation, budget }: GroupStudy, actions: readonly Permutation[][]): Steps<string[]> {
  const found: string[] = [];
  for (const action of actions) {
    const homology = () => abelianizeSubgroup(new CosetTable(actionOf(action), budget), presentation.relators, budget);
    found.push(formatAbelianGroup(yield* unpaused(homology, budget)));
  }
  return found;
}

/** A value that two lists hold a different number of times. */
function unevenOf(lists: readonly string[][]): { value: string; counts: number[] } | undefined {
  const tally = new Map<string, number[]>();
  for (const [side, list] of lists.entries())
    for (const value of list) {
      const counts = tally.get(value) ?? [0, 0];
      counts[side]++;
      tally.set(value, counts);
    }
  for (const [value, counts] of tally) if (counts[0] !== counts[1]) return { value, counts };
  return undefined;
}
