import { CosetTable, permutationsOf } from '../cosets/cosetTable.ts';
import { ScanPlan } from '../cosets/scanPlan.ts';
import { ToddCoxeter } from '../cosets/toddCoxeter.ts';
import type { Integer } from '../integers/integer.ts';
import { orderAtLeast } from '../permutations/orderAtLeast.ts';
import { type Permutation, sideBySide } from '../permutations/permutation.ts';
import { searchSimpleQuotients } from '../quotients/searchSimpleQuotients.ts';
import { simpleGroups } from '../quotients/simpleGroups.ts';
import { simplifiedSource } from '../quotients/source.ts';
import { subgroupsWithRelators } from '../subgroups/subgroupsWithRelators.ts';
import { type Steps, unpaused } from '../turns/steps.ts';
import { type Contender, firstAnswer, takeTurns } from '../turns/takeTurns.ts';
import type { ReducedWord } from '../words/reduce.ts';
import { syllable } from '../words/word.ts';
import { abelianizationOf } from './facts/abelianizationOf.ts';
import { actionsOf } from './facts/actionsOf.ts';
import { cyclesOf } from './facts/cyclicFactorsOf.ts';
import type { GroupStudy } from './study.ts';

/**
 * A faithful action of a group of known order: it collects actions on the cosets of subgroups until together they have
 * that order. Subgroups of the least indices are always tried. Others are found sooner, but may give far more points than
 * need be, and are taken up to `maxIndex`. It may not end.
 */
export function* searchAction(study: GroupStudy, order: Integer, maxIndex: number): Steps<Permutation[]> {
  const { presentation: group, budget } = study;
  const count = group.generators.length;
  const orderOn = (all: Permutation[][]) => orderAtLeast(sideBySide(all, count), budget, order);
  let orbits: Permutation[][] = [];
  let reached: Integer = 1;
  function* examine(action: Permutation[]): Steps<true | undefined> {
    // Another subgroup may be taken during a pause. What has been reached then stays reached.
    const together = yield* orderOn([...orbits, action]);
    if (together > reached) [orbits, reached] = [[...orbits, action], together];
    return reached === order || undefined;
  }
  function* onCosets(subgroup: readonly ReducedWord[]): Steps<true | undefined> {
    const action = yield* new ToddCoxeter(new ScanPlan(count, group.relators, subgroup, budget), 'AUTO', budget).run();
    return action.index > maxIndex ? undefined : yield* examine(permutationsOf(new CosetTable(action, budget)));
  }
  /** A map onto a simple group of the same order is an isomorphism. */
  function* bySimpleGroup(): Steps<true | undefined> {
    const groups = simpleGroups(Number(order)).filter((simple) => simple.order === order);
    if (groups.length === 0 || study.ifKnown(abelianizationOf)?.torsion.length) return undefined;
    const source = yield* unpaused(() => simplifiedSource(count, group.relators, budget), budget);
    return yield* searchSimpleQuotients(source, groups, ({ permutations }) => examine(permutations), budget);
  }
  /** The search by index would never get to a long cycle. */
  function* byLongCycles(): Steps<true | undefined> {
    for (const cycle of yield* cyclesOf(study, (length) => length > 20 && length <= maxIndex))
      if (yield* examine(cycle)) return true;
    return undefined;
  }
  function* byRelators(): Steps<true | undefined> {
    const parts = yield* unpaused(() => subgroupsWithRelators(count, group.relators, budget), budget);
    const each = (words: readonly ReducedWord[]) => ({ name: 'a subgroup', weight: 1, begin: () => onCosets(words) });
    return yield* takeTurns(
      parts.slice(0, 4).map(({ generators }) => each(generators)),
      budget,
    );
  }
  const hasty: Contender<true>[] = [
    { name: 'cyclic quotients', weight: 4, begin: byLongCycles },
    { name: 'subgroups with some of the relators', weight: 2, after: 200_000, begin: byRelators },
    // In a Coxeter group these have the least indices.
    ...group.generators.slice(0, 50).map((name, omitted) => ({
      name: `the subgroup without ${name}`,
      weight: 2 / count,
      begin: () => onCosets(group.generators.flatMap((_, g) => (g === omitted ? [] : [[syllable(g)]]))),
    })),
  ];
  yield* firstAnswer(
    [
      { name: 'a simple group of that order', weight: 4, begin: bySimpleGroup },
      { name: 'subgroups of small index', weight: 2, begin: () => study.keep(actionsOf).find(examine) },
      ...(maxIndex > 0 ? hasty : []),
    ],
    budget,
  );
  for (const orbit of orbits.toSorted((p, q) => q[0].length - p[0].length)) {
    const others = orbits.filter((other) => other !== orbit);
    if (others.length > 0 && (yield* orderOn(others)) === order) orbits = others;
  }
  return sideBySide(orbits, count);
}
