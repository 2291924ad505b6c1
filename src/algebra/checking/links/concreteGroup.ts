/** A finite presented group as one in which GAP can compute. */

import { faithfulActionOf } from '../../deciding/facts/faithfulActionOf.ts';
import { finiteGroupOf } from '../../deciding/facts/finiteGroupOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { SolvableGroup } from '../../finite/solvableGroup.ts';
import { formatPermutation } from '../../notation/format.ts';
import { finish } from '../../turns/steps.ts';
import { checkOrder } from '../checkClaims.ts';
import { type Code, gap, permutations } from '../gap.ts';
import { type Group, NoCheck, type Script, type Size } from '../script.ts';

/** A solvable group of larger order is given by a polycyclic presentation, and any other by permutations. */
const MAX_PERMUTED_ORDER = 10_000;
/** A few seconds. */
const MAX_WORK = 400_000_000;

/**
 * In GAP a record with the `group` and its generators `x`, which satisfy the relations. It has the order that has been
 * checked, and so is the presented group.
 */
export function concreteGroup(script: Script, group: Group, order: Size = checkedOrder(script, group)): Code {
  const study = script.studyOf(group) as GroupStudy;
  const generators = script.budget.attempt(MAX_WORK, () => {
    const solvable = (order.value ?? 0) > MAX_PERMUTED_ORDER && finish(study.know(finiteGroupOf));
    if (!(solvable instanceof SolvableGroup))
      return gap`${permutations(finish(study.know(faithfulActionOf)).map(formatPermutation))}`;
    const { primes, powers, conjugates } = solvable.pc;
    const listed = conjugates.flatMap((row, i) => row.flatMap((image, j) => (image ? [[j + 1, i + 1, image]] : [])));
    return gap`PcpElements(${primes}, ${powers}, ${listed}, ${solvable.generators})`;
  });
  if (!generators) throw new NoCheck('No action on few points was found, in which GAP could compute.');
  return script.define('concrete', gap`Concrete(${group}, ${script.define('x', generators)}, ${order})`);
}

export function checkedOrder(script: Script, group: Group): Size {
  const order = script.named('n', finish(script.studyOf(group).order()).order);
  checkOrder(script, group, order);
  return order;
}

export const CONCRETE_GROUPS = `
Concrete := function(G, x, n)
  local group;
  if x = [] then group := Group(()); else group := Group(x); fi;
  ImagesUnder(G, x, One(group), G.words);
  Must(Size(group) = n, "the images generate a group of the same order");
  return rec(group := group, x := x, e := One(group));
end;

# Elements by their exponents in a polycyclic group. A conjugate is [j, i, generator j conjugated by generator i].
PcpElements := function(orders, powers, conjugates, elements)
  local collector, word, i, c;
  Must(LoadPackage("polycyclic", false), "the package polycyclic is installed");
  collector := ValueGlobal("FromTheLeftCollector")(Length(orders));
  word := v -> Concatenation(List(PositionsProperty(v, k -> k <> 0), i -> [i, v[i]]));
  for i in [1 .. Length(orders)] do
    SetRelativeOrder(collector, i, orders[i]);
    SetPower(collector, i, word(powers[i]));
  od;
  for c in conjugates do SetConjugate(collector, c[1], c[2], word(c[3])); od;
  UpdatePolycyclicCollector(collector);
  Must(IsConfluent(collector), "the polycyclic presentation is consistent");
  return List(elements, v -> ValueGlobal("PcpElementByExponents")(collector, v));
end;
`;
