/** Whether a group is abelian, nilpotent, solvable or simple, where no name says so. The group may be finite. */

import { type AbelianGroup, formatAbelianGroup, orderOf } from '../../abelian/abelianGroup.ts';
import type { Budget } from '../../budget.ts';
import { actionOf, CosetTable } from '../../cosets/cosetTable.ts';
import type { Proof } from '../../deciding/answers.ts';
import { abelianizationOf } from '../../deciding/facts/abelianizationOf.ts';
import { actionsOf } from '../../deciding/facts/actionsOf.ts';
import { nilpotentQuotientsOf } from '../../deciding/facts/nilpotentQuotientsOf.ts';
import { polycyclicOf } from '../../deciding/facts/polycyclicOf.ts';
import { simpleQuotientsOf } from '../../deciding/facts/simpleQuotientsOf.ts';
import { rewriteAndSimplify } from '../../deciding/rewriteAndSimplify.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { counted } from '../../errors.ts';
import { formatPermutation } from '../../notation/format.ts';
import { type Permutation, sideBySide } from '../../permutations/permutation.ts';
import { seriesLength } from '../../permutations/seriesLength.ts';
import { isEvidentlyAbelian } from '../../presentations/isEvidentlyAbelian.ts';
import { runWithin, type Steps, unpaused } from '../../turns/steps.ts';
import { IDENTITY, leftNormed } from '../../words/word.ts';
import { allTrivial } from '../comparing/allTrivial.ts';
import { nameAbelian } from '../nameAbelian.ts';
import type { Facts, Property, Report } from '../report.ts';
import { commutatorEntries, generatorCommutators } from '../transformations.ts';

export interface Prover {
  readonly name: string;
  readonly weight: number;
  /** It runs for as long as one of these is open. */
  readonly settles: readonly Property[];
  /** Left out: it works on the shortest presentation. */
  readonly needsGiven?: boolean;
  /** `isInfinite` tells whether that has been proven by now. */
  run(study: GroupStudy, report: Report, isInfinite: () => boolean): Steps<unknown>;
}

export const PROVERS: readonly Prover[] = [
  { name: 'commutators', weight: 4, settles: ['isAbelian'], run: byCommutators },
  { name: 'finite quotients', weight: 2, settles: ['isAbelian', 'isNilpotent', 'isSolvable'], run: byActions },
  { name: 'simple quotients', weight: 1, settles: ['isSolvable', 'isSimple'], run: bySimpleQuotients },
  { name: 'power-conjugate relations', weight: 1, settles: ['isSolvable'], run: byPolycyclic, needsGiven: true },
  { name: 'power-conjugate relations, once shortened', weight: 1, settles: ['isSolvable'], run: byPolycyclic },
  { name: 'the lower central series', weight: 0.5, settles: ['isNilpotent'], run: byLowerCentralSeries },
  { name: 'subgroups of small index', weight: 1, settles: ['isSolvable'], run: bySubgroups },
];

const MAX_COMMUTATORS = 3000;
/** For the proof that one subgroup is abelian. */
const SUBGROUP_WORK = 100_000;

/** A nilpotent group with a cyclic abelianisation is cyclic. */
function ifNotAbelian({ rank, torsion }: AbelianGroup): Facts {
  const count = rank + torsion.length;
  return {
    isAbelian: false,
    ...(count > 0 ? { isSimple: false } : { isSolvable: false }),
    ...(count <= 1 && { isNilpotent: false }),
  };
}

/** A finitely generated nilpotent group with a finite abelianisation is finite. */
export function learnFromInfinite(abelian: AbelianGroup, report: Report): void {
  const facts = abelian.rank > 0 ? { isSimple: false } : { ...ifNotAbelian(abelian), isNilpotent: false };
  const more = orderOf(abelian) === 1 ? 'solvable' : abelian.rank > 0 ? 'simple' : 'nilpotent or simple';
  const summary = `An infinite group with the abelianisation ${formatAbelianGroup(abelian)} is not ${more}.`;
  report.learn(facts, { method: 'abelianization of an infinite group', summary, evidence: {} });
}

function* byCommutators(study: GroupStudy, report: Report): Steps<void> {
  const { presentation, budget } = study;
  const { generators, relators } = presentation;
  const isEvident = yield* unpaused(() => isEvidentlyAbelian(generators.length, relators, budget), budget);
  const unequal = isEvident ? undefined : yield* findCommutator(study, 2);
  if (!unequal) {
    const summary = 'The generators commute, so the Smith form of the relation matrix says which group it is.';
    report.learn(yield* nameAbelian(study), { method: 'abelian group', summary, evidence: {} });
    return;
  }
  const abelian = yield* study.know(abelianizationOf);
  const summary = `[${unequal.commutator}] is not 1, and the abelianisation is ${formatAbelianGroup(abelian)}. ${unequal.proof.summary}`;
  report.learn(ifNotAbelian(abelian), { method: 'commutator', summary, evidence: unequal });
}

/** The names in a left-normed commutator of this many generators that is not 1. Undefined where all are. */
function* findCommutator(study: GroupStudy, weight: number): Steps<{ commutator: string[]; proof: Proof } | undefined> {
  const { generators } = study.presentation;
  const lists = yield* unpaused(() => commutatorEntries(generators.length, weight, study.budget), study.budget);
  const unequal = yield* study.findUnequal(lists.map((entries) => [leftNormed(entries), IDENTITY]));
  return unequal && { commutator: lists[unequal.position].map((g) => generators[g]), proof: unequal.proof };
}

function* byActions(study: GroupStudy, report: Report): Steps<void> {
  const abelian = yield* study.know(abelianizationOf);
  yield* study.keep(actionsOf).find(function* (action) {
    const lacks = yield* unpaused(() => lackOf(action, study.budget), study.budget);
    if (!lacks) return undefined;
    const facts = { ...ifNotAbelian(abelian), [lacks.property]: false };
    const summary = `It acts on ${action[0].length} points as a group that is not ${lacks.adjective}, and its abelianisation is ${formatAbelianGroup(abelian)}.`;
    report.learn(facts, quotientProof(summary, action));
    return undefined;
  });
}

function* bySimpleQuotients(study: GroupStudy, report: Report, isInfinite: () => boolean): Steps<void> {
  const abelian = yield* study.know(abelianizationOf);
  const quotients = study.keep(simpleQuotientsOf);
  yield* quotients.searchWhile(() => quotients.found.length === 0);
  const [first] = quotients.found;
  if (!first) return;
  const facts = { ...ifNotAbelian(abelian), isSolvable: false };
  report.learn(facts, quotientProof(`It maps onto ${first.group.name}.`, first.permutations));
  yield* quotients.searchWhile(() => quotients.found.length === 1 && !isInfinite());
  const second = quotients.found[1];
  if (second) {
    const both = sideBySide([first.permutations, second.permutations], first.permutations.length);
    report.learn({ isSimple: false }, quotientProof(`It maps onto ${first.group.name} x ${second.group.name}.`, both));
  }
}

/** For a perfect group that is known to be infinite, of which any finite quotient is a proper one. */
export function* learnNotSimple(study: GroupStudy, report: Report): Steps<void> {
  const quotients = study.keep(simpleQuotientsOf);
  yield* quotients.find(function* ({ group, permutations }) {
    report.learn(
      { isSimple: false },
      quotientProof(`It is infinite, and maps onto ${group.name}.`, permutations, { isInfinite: true }),
    );
    yield;
    return true;
  });
}

function* byPolycyclic(study: GroupStudy, report: Report): Steps<void> {
  const found = yield* study.know(polycyclicOf);
  if (found) report.learn({ isSolvable: true }, found.because('So it is solvable.'));
}

/** Where the series stops at class c, the group is nilpotent just if the commutators of c + 1 generators are trivial. */
function* byLowerCentralSeries(study: GroupStudy, report: Report): Steps<void> {
  const quotients = study.keep(nilpotentQuotientsOf);
  yield* quotients.searchWhile(() => true);
  const weight = quotients.found.length + 1;
  if (weight < 3 || study.presentation.generators.length ** weight > 2 * MAX_COMMUTATORS) return;
  const unequal = yield* findCommutator(study, weight);
  const summary = unequal
    ? `The lower central series stops at class ${weight - 1}, but [${unequal.commutator}] is not 1. ${unequal.proof.summary}`
    : `Every commutator of ${weight} generators is trivial.`;
  report.learn(
    { isNilpotent: !unequal },
    { method: 'lower central series', summary, evidence: { weight, ...unequal } },
  );
}

/** A subgroup of finite index that is abelian, perfect, or has far more generators than relators. */
function bySubgroups(study: GroupStudy, report: Report, isInfinite: () => boolean): Steps<unknown> {
  const { presentation, budget } = study;
  return study.keep(actionsOf).find(function* (action) {
    const { presentation: subgroup } = yield* unpaused(
      () => rewriteAndSimplify(new CosetTable(actionOf(action), budget), presentation.relators, 0, false, budget),
      budget,
    );
    const { generators, relators } = subgroup;
    const learn = (is: 'large' | 'perfect' | 'abelian', what: string) => {
      const summary = `The stabiliser of 1 in an action on ${action[0].length} points ${what}.`;
      const evidence = { subgroup: { stabilizerOf: action.map(formatPermutation) }, is };
      report.learn({ isSolvable: is === 'abelian' }, { method: 'subgroup of finite index', summary, evidence });
    };
    const part = study.of(subgroup);
    if (generators.length - relators.length >= 2) {
      const counts = `${generators.length} generators and ${counted(relators.length, 'relator')}`;
      learn(
        'large',
        `has a presentation with ${counts}, so it has a free subgroup of rank 2 by the theorem of Baumslag and Pride`,
      );
    } else if (isInfinite() && orderOf(yield* part.know(abelianizationOf)) === 1) {
      learn('perfect', 'is perfect, and infinite as the group is');
    } else if ((yield* unpaused(() => seriesLength(action, 'derived', budget), budget)) !== undefined) {
      const commutators = yield* unpaused(() => generatorCommutators(subgroup, budget), budget);
      if (yield* runWithin(allTrivial(part, commutators), SUBGROUP_WORK, budget))
        learn('abelian', 'is abelian, and the action is solvable');
    }
    return undefined;
  });
}

/** The weakest of the three properties that a group of permutations lacks. */
function lackOf(action: readonly Permutation[], budget: Budget): { property: Property; adjective: string } | undefined {
  if (seriesLength(action, 'derived', budget) === undefined) return { property: 'isSolvable', adjective: 'solvable' };
  const length = seriesLength(action, 'lower central', budget);
  if (length === undefined) return { property: 'isNilpotent', adjective: 'nilpotent' };
  if (length <= 1) return undefined;
  return { property: 'isAbelian', adjective: 'abelian' };
}

function quotientProof(summary: string, action: readonly Permutation[], more = {}): Proof {
  return { method: 'finite quotient', summary, evidence: { permutations: action.map(formatPermutation), ...more } };
}
