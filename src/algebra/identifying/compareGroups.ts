import { formatAbelianGroup } from '../abelian/abelianGroup.ts';
import { abelianizationOf } from '../deciding/facts/abelianizationOf.ts';
import type { Steps } from '../turns/steps.ts';
import type { Comparison, GroupStudy } from './comparison.ts';
import { compareFinite } from './finite/compareFinite.ts';

/** Undefined where no method can tell. */
export function* compareGroups(one: GroupStudy, other: GroupStudy): Steps<Comparison | undefined> {
  const differ = (method: string, values: unknown[]) => ({
    maps: undefined,
    proof: { method, summary: `The one has the ${method} ${values[0]}, and the other ${values[1]}.`, evidence: {} },
  });
  const abelian = [yield* one.know(abelianizationOf), yield* other.know(abelianizationOf)].map(formatAbelianGroup);
  if (abelian[0] !== abelian[1]) return differ('abelianization', abelian);
  const orders = [(yield* one.order()).order, (yield* other.order()).order];
  if (orders[0] !== orders[1])
    return differ(
      'order',
      orders.map((order) => order ?? 'infinity'),
    );
  return orders[0] === null ? undefined : yield* compareFinite(one, other, orders[0]);
}
