import { orderOf } from '../../abelian/abelianGroup.ts';
import type { Proof } from '../../deciding/answers.ts';
import { abelianizationOf } from '../../deciding/facts/abelianizationOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import type { Integer } from '../../integers/integer.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { Report } from '../report.ts';
import { derivedSeries, lowerCentralSeries } from './ambient/commutatorSubgroups.ts';
import { type Block, blocksOf } from './blocksOf.ts';
import { areExact, factorsOfBlocks } from './factorsOfBlocks.ts';
import { MAX_SMALL_ORDER, smallGroupNumber } from './listed/smallGroupNumber.ts';
import { listedGroupOf } from './listedGroupOf.ts';
import { nameOfProduct } from './naming/factor.ts';
import { seriesOrders } from './seriesOrders.ts';
import { standardOf } from './standardOf.ts';

/** The work that may go into finding a plainer name than the first: a few milliseconds. */
const PATIENCE = 400_000;

/**
 * Adds to the report on a finite group, the cheapest facts first. That has the order and `isAbelian` already, and for
 * an abelian group all but its Small Groups number.
 */
export function* identifyFinite(study: GroupStudy, order: Integer, report: Report): Steps<void> {
  const { budget } = study;
  const abelianOrder = orderOf(yield* study.know(abelianizationOf));
  if (order !== abelianOrder) {
    const because = (summary: string): Proof => ({
      method: 'finite group and its abelianization',
      summary,
      evidence: {},
    });
    if (abelianOrder === 1) report.learn({ isSolvable: false }, because('The group is perfect and not trivial.'));
    else report.learn({ isSimple: false }, because('The derived subgroup is neither trivial nor the whole group.'));
  }
  if (order <= MAX_SMALL_ORDER) {
    const { number, entry } = yield* smallGroupNumber(yield* study.know(listedGroupOf), budget);
    const summary = `The groups of order ${order} in the Small Groups library all have different fingerprints, and this group has that of number ${number}.`;
    const proof = { method: 'Small Groups library', summary, evidence: { fingerprint: entry } };
    report.learn({ smallGroup: [Number(order), number] }, proof);
  }
  if (order === abelianOrder) return;

  budget.describe(() => ({ message: `Naming a group of order ${order}` }));
  const blocks = yield* study.know(blocksOf);
  if (abelianOrder !== 1) yield* unpaused(() => learnFromSeries(blocks, report), budget);
  budget.describe(() => ({ message: `Naming a group of order ${order}` }));
  yield* learnName(study, blocks, report);
}

function learnFromSeries(blocks: readonly Block[], report: Report): void {
  const derived = seriesOrders(blocks, derivedSeries);
  const isSolvable = derived.at(-1) === 1;
  const lowerCentral = isSolvable ? seriesOrders(blocks, lowerCentralSeries) : undefined;
  const summary = `The terms of the derived series have the orders ${derived.join(', ')}${lowerCentral ? `, and those of the lower central series ${lowerCentral.join(', ')}` : ''}.`;
  const evidence = { derived: derived.map(String), ...(lowerCentral && { lowerCentral: lowerCentral.map(String) }) };
  report.learn(
    { isSolvable, isNilpotent: lowerCentral?.at(-1) === 1 },
    { method: 'series of a finite group', summary, evidence },
  );
}

function* learnName({ budget }: GroupStudy, blocks: readonly Block[], report: Report): Steps<void> {
  const factors = yield* factorsOfBlocks(blocks, { patience: PATIENCE });
  const name = nameOfProduct(factors, budget);
  const isSimple = factors.length === 1 && factors[0].isSimple === true;
  const evidence = { factors: factors.map((factor) => ({ name: factor.name ?? null, order: String(factor.order) })) };
  if (name === undefined || !areExact(factors)) {
    const summary = name
      ? `The group has subgroups and quotients as in ${name}, where x is a direct product, a colon a split extension and a dot any extension.`
      : 'The group has a proper normal subgroup.';
    const naming = name !== undefined && { name, isNameExact: false };
    report.learn({ ...naming, isSimple }, { method: 'normal subgroups', summary, evidence });
    return;
  }
  // Presenting a simple group anew may take longer than all the rest, so its name does not wait for that.
  if (factors.some(({ candidate }) => candidate)) {
    const summary = `By the classification of the finite simple groups, its factors make it ${name}.`;
    report.learn({ name, isNameExact: true, isSimple }, { method: 'simple groups', summary, evidence });
  }
  const standard = yield* unpaused(() => standardOf(blocks, factors, budget), budget);
  const summary = `The group has generators that satisfy the relations of ${name}, and it has the same order.`;
  report.learn(
    { name, isNameExact: true, standard, isSimple },
    { method: 'finite standard presentation', summary, evidence },
  );
}
