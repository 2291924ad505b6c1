/** Ways to a polycyclic presentation of a solvable group of known order. Each ends in a quotient of that order. */

import { orderOf as abelianOrder } from '../abelian/abelianGroup.ts';
import { actionOf, CosetTable } from '../cosets/cosetTable.ts';
import { extendSolvable } from '../finite/extendSolvable.ts';
import { SolvableGroup } from '../finite/solvableGroup.ts';
import { divideExactly, type Integer, mod, productOf } from '../integers/integer.ts';
import { type SparseVector, unitVector, ZERO_VECTOR } from '../integers/sparseVector.ts';
import { PcGroup } from '../nilpotent/pcGroup.ts';
import { refineToPrimes } from '../polycyclic/refineToPrimes.ts';
import { generatorsAsWords, totalLengthOf } from '../presentations/presentation.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { takeTurns } from '../turns/takeTurns.ts';
import { IDENTITY, product, type Word } from '../words/word.ts';
import { abelianizationOf } from './facts/abelianizationOf.ts';
import { cyclicFactorsOf } from './facts/cyclicFactorsOf.ts';
import { nilpotentQuotientsOf } from './facts/nilpotentQuotientsOf.ts';
import { polycyclicOf } from './facts/polycyclicOf.ts';
import { simplifiedOf } from './facts/simplifiedOf.ts';
import { rewriteAndSimplify } from './rewriteAndSimplify.ts';
import type { GroupStudy } from './study.ts';

/** A step down has at most this index, unless that is a prime, and rewrites at most this many letters. */
const MAX_STEP = 200;
const MAX_REWRITTEN_LETTERS = 5_000_000;

/** Undefined where none of the ways gets there, as for a group that is not solvable. */
export function* asSolvable(study: GroupStudy, order: Integer): Steps<SolvableGroup | undefined> {
  const abelian = abelianOrder(yield* study.know(abelianizationOf));
  if (abelian === order) return yield* abelianQuotient(study);
  if (abelian === 1) return undefined;
  return yield* takeTurns(
    [
      { name: 'power-conjugate relations', weight: 4, begin: () => asPolycyclic(study) },
      { name: 'nilpotent quotients', weight: 2, begin: () => asNilpotent(study, order) },
      { name: 'a normal subgroup', weight: 1, after: 20_000, begin: () => asExtension(study, order) },
    ],
    study.budget,
  );
}

function* abelianQuotient(study: GroupStudy): Steps<SolvableGroup> {
  const { budget } = study;
  const { orders, images } = yield* study.know(cyclicFactorsOf);
  // It is asked only for the powers of one generator.
  const collect = ([{ indices, values }]: readonly SparseVector[]) =>
    mod(values[0], orders[indices[0]]) === 0 ? ZERO_VECTOR : unitVector(indices[0], values[0]);
  const refine = () => refineToPrimes({ orders, commute: () => true, collect }, images, budget);
  return yield* unpaused(() => new SolvableGroup(refine(), budget), budget);
}

function* asPolycyclic(study: GroupStudy): Steps<SolvableGroup | undefined> {
  const own = yield* study.know(polycyclicOf);
  const simplified = own ? null : study.ifKnown(simplifiedOf);
  const found = simplified ? yield* simplified.study.know(polycyclicOf) : own;
  if (!found) return undefined;
  const { group, normalForm } = found;
  const generators = generatorsAsWords(study.presentation);
  const { budget } = study;
  return yield* unpaused(() => {
    const images = (simplified?.translate(generators) ?? generators).map(normalForm);
    const commute = (j: number, i: number) => !group.imageOf(j, i);
    const collect = (factors: readonly SparseVector[]) => group.product(factors);
    return new SolvableGroup(refineToPrimes({ orders: group.orders, commute, collect }, images, budget), budget);
  }, budget);
}

function asNilpotent(study: GroupStudy, order: Integer): Steps<SolvableGroup | undefined> {
  return study.keep(nilpotentQuotientsOf).find(function* ({ pc }) {
    if (productOf(pc.orders) !== order) return undefined;
    const { budget } = study;
    return yield* unpaused(() => {
      const group = new PcGroup(pc, budget);
      const collect = (factors: readonly SparseVector[]) => group.collector.normalForm(group.product(factors));
      const commute = (j: number, i: number) => !pc.commutators[i][j]?.indices.length;
      const images = pc.images.map((image) => collect([image]));
      return new SolvableGroup(refineToPrimes({ orders: pc.orders, commute, collect }, images, budget), budget);
    }, budget);
  });
}

/** Presents the kernel of a small abelian quotient by Reidemeister-Schreier, and goes on with that. */
function* asExtension(study: GroupStudy, order: Integer): Steps<SolvableGroup | undefined> {
  const { presentation, budget } = study;
  const abelian = yield* abelianQuotient(study);
  const { primes } = abelian.pc;
  let size = 1;
  while (size < primes.length && productOf(primes.slice(0, size + 1)) <= MAX_STEP) size++;
  const index = productOf(primes.slice(0, size));
  if (Number(index) * presentation.generators.length > MAX_REWRITTEN_LETTERS) return undefined;
  if (index > MAX_STEP && Number(index) * totalLengthOf(presentation) > MAX_REWRITTEN_LETTERS) return undefined;

  const {
    top,
    system,
    reduced,
    simplified,
    presentation: ofKernel,
  } = yield* unpaused(() => {
    const top = abelian.quotient(size);
    const table = new CosetTable(actionOf(top.generators.map((g) => top.timesOnRight(g))), budget);
    return { top, ...rewriteAndSimplify(table, presentation.relators, 0, false, budget) };
  }, budget);
  const kernel = yield* asSolvable(study.of(ofKernel), divideExactly(order, index));
  if (!kernel) return undefined;
  const rewrite = (words: readonly Word[]) =>
    simplified.translate(words.map((word) => reduced.translate(system.rewrite(word) ?? IDENTITY)));
  return yield* unpaused(() => {
    const words = simplified.kept.map((g) => product(system.wordOf(reduced.kept[g])));
    return extendSolvable(top, kernel, words, rewrite, budget);
  }, budget);
}
