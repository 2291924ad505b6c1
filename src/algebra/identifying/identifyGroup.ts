import { orderOf } from '../abelian/abelianGroup.ts';
import type { Order } from '../deciding/answers.ts';
import { abelianizationOf } from '../deciding/facts/abelianizationOf.ts';
import { simplifiedOf } from '../deciding/facts/simplifiedOf.ts';
import type { GroupStudy } from '../deciding/study.ts';
import type { Integer } from '../integers/integer.ts';
import { totalLengthOf } from '../presentations/presentation.ts';
import { runWhile, runWithin, type Steps } from '../turns/steps.ts';
import { type Contender, takeTurns } from '../turns/takeTurns.ts';
import { identifyFinite } from './finite/identifyFinite.ts';
import { shortestFormOf } from './formsOf.ts';
import { nameInfinite } from './infinite/nameInfinite.ts';
import { learnFromInfinite, learnNotSimple, PROVERS } from './infinite/properties.ts';
import { nameAbelian } from './nameAbelian.ts';
import type { Report } from './report.ts';

/** One presentation of the group, and where the findings on it go. */
interface View {
  readonly study: GroupStudy;
  readonly report: Report;
}

interface Finite extends View {
  readonly order: Integer;
}

/** Most finite groups have their order by then, and need none of the methods for infinite ones. */
const HEAD_START = 300_000;

/** Adds facts to the report as they are proven, until more time would tell no more. */
export function* identifyGroup(study: GroupStudy, report: Report): Steps<void> {
  const given = { study, report };
  const early = yield* runWithin(study.order(), HEAD_START, study.budget);
  const finite = (early && learnOrder(given, early)) ?? (yield* takeTurns(contendersFor(given), study.budget));
  if (finite) yield* describeFinite(finite);
}

/** Each ends once it has nothing more to tell. The only answer is that the group is finite, which stops them all. */
function contendersFor(given: View): Contender<Finite>[] {
  const { study, report } = given;
  const isInfinite = () => report.facts.order === null;
  let shorter: View | undefined;
  function* shortest(): Steps<View> {
    const found = yield* study.know(shortestFormOf);
    shorter ??= found.study === study ? given : { study: found.study, report: report.through(found.form) };
    return shorter;
  }

  function* order(view: View): Steps<Finite | undefined> {
    const found = yield* runWhile(view.study.order(), () => !isInfinite());
    return found && learnOrder(view, found);
  }
  function* orderOfShortest(): Steps<Finite | undefined> {
    const view = yield* shortest();
    const { presentation } = (yield* study.know(simplifiedOf))?.study ?? study;
    return totalLengthOf(view.study.presentation) < 0.8 * totalLengthOf(presentation) ? yield* order(view) : undefined;
  }
  function* name(): Steps<undefined> {
    const found = yield* runWhile(nameInfinite(study, identifyGroup), () => !report.facts.name);
    if (found) report.learn(found.facts, found.proof);
    return undefined;
  }
  function* asInfinite(): Steps<undefined> {
    if (!isInfinite()) return undefined;
    learnFromInfinite(yield* study.know(abelianizationOf), report);
    const view = yield* shortest();
    yield* runWhile(learnNotSimple(view.study, view.report), () => report.facts.isSimple === undefined);
    return undefined;
  }

  return [
    { name: 'the order', weight: 6, begin: () => order(given) },
    { name: 'the order, on the shortest presentation', weight: 6, begin: orderOfShortest },
    { name: 'a name', weight: 3, begin: name },
    { name: 'an infinite group', weight: 1, after: 50_000, isReady: isInfinite, begin: asInfinite },
    ...PROVERS.map(({ name, weight, settles, needsGiven, run }) => ({
      name,
      weight: weight / 4,
      after: 50_000,
      *begin(): Steps<undefined> {
        const isOpen = () => settles.some((property) => report.facts[property] === undefined);
        const view = needsGiven || !isOpen() ? given : yield* shortest();
        if (isOpen()) yield* runWhile(run(view.study, view.report, isInfinite), isOpen);
        return undefined;
      },
    })),
  ];
}

function learnOrder(view: View, { order, proof }: Order): Finite | undefined {
  view.report.learn({ order }, proof);
  return order === null ? undefined : { ...view, order };
}

function* describeFinite({ study, report, order }: Finite): Steps<void> {
  const abelian = orderOf(yield* study.know(abelianizationOf));
  if (order === abelian) {
    const summary =
      'The group has the order of its abelianisation, so the Smith form of the relation matrix says which it is.';
    report.learn(yield* nameAbelian(study), { method: 'abelian group', summary, evidence: { isByOrder: true } });
  } else {
    const summary = `The group has order ${order}, and its abelianisation has order ${abelian}.`;
    report.learn({ isAbelian: false }, { method: 'order of the abelianization', summary, evidence: {} });
  }
  yield* identifyFinite(study, order, report);
}
