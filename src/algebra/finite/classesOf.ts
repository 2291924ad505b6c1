import { counted } from '../errors.ts';
import { compare, divideExactly, type Integer } from '../integers/integer.ts';
import { sampleClasses } from '../permutations/sampleClasses.ts';
import { forEachPcClass } from '../polycyclic/pcClasses.ts';
import { ElementList } from './elementList.ts';
import type { FiniteGroup } from './finiteGroup.ts';
import { PermutationGroup } from './permutationGroup.ts';
import { SolvableGroup } from './solvableGroup.ts';

export interface ClassOfElements {
  /** That of a member, for `FiniteGroup.elementAt`. */
  readonly number: Integer;
  readonly size: Integer;
  readonly elementOrder: Integer;
}

/** Up to this order the elements are listed where sampling takes more than this much work for each. */
const MAX_LISTED_ORDER = 20_000_000;
const SAMPLING_WORK = 60;
const BYTES_PER_CLASS = 100;

/** The conjugacy classes, by element order and then size. */
export function classesOf(group: FiniteGroup): ClassOfElements[] {
  const { budget } = group;
  // There are as many as characters, of which this many are linear.
  budget.request(BYTES_PER_CLASS * Number(divideExactly(group.order, group.derivedSubgroup().order)));
  const classes = group instanceof SolvableGroup ? byLifting(group) : (bySampling(group) ?? byListing(group));
  budget.spend(50 * classes.length);
  return classes.sort((x, y) => compare(x.elementOrder, y.elementOrder) || compare(x.size, y.size));
}

function byLifting(group: SolvableGroup): ClassOfElements[] {
  const classes: ClassOfElements[] = [];
  group.budget.describe(() => ({ message: `Conjugacy classes: ${counted(classes.length, 'representative')} so far` }));
  forEachPcClass(
    group,
    (x, size, elementOrder) => classes.push({ number: group.numberOf(x), size, elementOrder }),
    group.budget,
  );
  return classes;
}

function bySampling(group: FiniteGroup): ClassOfElements[] | undefined {
  if (!(group instanceof PermutationGroup)) return undefined;
  const { budget, order, chain } = group;
  const work = order > MAX_LISTED_ORDER ? Number.POSITIVE_INFINITY : SAMPLING_WORK * Number(order);
  return budget
    .attempt(work, () => sampleClasses(chain, budget))
    ?.map(({ representative: x, size }) => ({ number: group.numberOf(x), size, elementOrder: group.orderOf(x) }));
}

function byListing(group: FiniteGroup): ClassOfElements[] {
  group.budget.describe(() => ({ message: `Conjugacy classes: listing ${counted(group.order, 'element')}` }));
  const listed = new ElementList(group);
  return listed.classes().map((members) => {
    const x = listed.elementAt(members[0]);
    return { number: group.numberOf(x), size: members.length, elementOrder: group.orderOf(x) };
  });
}
