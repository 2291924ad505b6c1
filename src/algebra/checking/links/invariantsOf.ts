import { typedSyllables, writtenLength } from '../../words/word.ts';
import { type Code, gap } from '../gap.ts';
import type { Script, Words } from '../script.ts';
import type { Subgroup } from './subgroups.ts';

/** Relators that their exponents make this much longer are read by squaring, if the cosets have few enough edges. */
const MAX_SPELT = 10_000;
const MAX_EDGES = 1000;

/** The abelian invariants of the subgroup, where the group has these relators. `index` is that within it. */
export function invariantsOf(
  script: Script,
  { within, action }: Pick<Subgroup, 'within' | 'action'>,
  relators: Words,
  index: number,
): Code {
  const letters = relators.value.reduce((sum, word) => sum + Number(writtenLength(word)), 0);
  const syllables = relators.value.reduce((sum, word) => sum + typedSyllables(word), 0);
  if (letters > MAX_SPELT + 100 * syllables && index * within.value.generators.length <= MAX_EDGES)
    return gap`InvariantsByEdges(${within}, ${relators}, ${action})`;
  script.needLetters(undefined, relators.value);
  return gap`SubgroupInvariants(${within}, ${relators}, ${action})`;
}

export const SUBGROUP_INVARIANTS = `
# The abelian invariants of the subgroup, 0 for infinite, in the group with these relators.
SubgroupInvariants := function(G, relators, cosets)
  local table, found;
  Must(ForAll(relators(cosets.x, ()), IsOne), "the relators act trivially");
  if G.rank = 0 then return []; fi;
  table := Concatenation(List(cosets.x, g -> List([g, g^-1], h -> List([1 .. cosets.index], c -> c^h))));
  StandardizeTable(table, "semilenlex");
  found := AbelianInvariantsSubgroupFpGroupRrs(G.free / InFree(G, relators), table : cheap);
  if found <> fail then return found; fi;
  return InvariantsByDeduction(Rewritten(G, relators, cosets));
end;

# For where GAP's own way gives up, as its exponents pass a machine word. A relator with one unknown letter gives that a
# value. Where there is none, a letter becomes a new unit vector. The other relators span the lattice of relations.
InvariantsByDeduction := function(P)
  local values, size, lattice, places, unknown, ready, i, a, sumOf, learn, next, v;
  values := [];
  size := 0;
  lattice := [];
  places := List([1 .. P.rank], g -> []);
  for i in [1 .. Length(P.relators)] do for a in P.relators[i] do Add(places[AbsInt(a)], i); od; od;
  unknown := List(P.relators, Length);
  ready := PositionsProperty(unknown, n -> n = 1);
  sumOf := function(r)
    local sum, a, row;
    sum := ListWithIdenticalEntries(size, 0);
    for a in r do if IsBound(values[AbsInt(a)]) then sum := sum + SignInt(a) * values[AbsInt(a)]; fi; od;
    for row in lattice do a := PositionNonZero(row); sum := sum - QuoInt(sum[a], row[a]) * row; od;
    return sum;
  end;
  learn := function(g, value)
    local i;
    values[g] := value;
    for i in places[g] do unknown[i] := unknown[i] - 1; if unknown[i] = 1 then Add(ready, i); fi; od;
  end;
  i := 0;
  for next in [1 .. P.rank + 1] do
    while i < Length(ready) do
      i := i + 1;
      v := sumOf(P.relators[ready[i]]);
      a := First(P.relators[ready[i]], a -> not IsBound(values[AbsInt(a)]));
      if a <> fail then learn(AbsInt(a), -SignInt(a) * v);
      elif ForAny(v, k -> k <> 0) then
        lattice := Filtered(HermiteNormalFormIntegerMat(Concatenation(lattice, [v])), row -> not IsZero(row));
      fi;
    od;
    if next > P.rank or IsBound(values[next]) then continue; fi;
    size := size + 1;
    lattice := List(lattice, row -> Concatenation(row, [0]));
    learn(next, Concatenation(ListWithIdenticalEntries(size - 1, 0), [1]));
  od;
  return Cokernel(size, lattice);
end;

# The same with no word written out. An element is its permutation and, for each coset, the edges that it passes from
# there.
InvariantsByEdges := function(G, relators, cosets)
  local n, unit, times, invert, x, values;
  n := cosets.index;
  unit := IdentityMat(n * G.rank);
  times := {u, v} -> [u[1] * v[1], u[2] + v[2]{OnTuples([1 .. n], u[1])}];
  invert := u -> [u[1]^-1, -u[2]{OnTuples([1 .. n], u[1]^-1)}];
  x := List([1 .. G.rank], i -> [cosets.x[i], unit{(i - 1) * n + [1 .. n]}]);
  values := ValuesIn(relators, x, [(), NullMat(n, n * G.rank)], times, invert);
  Must(ForAll(values, u -> IsOne(u[1])), "the relators act trivially");
  return Cokernel(n * G.rank, Concatenation(Concatenation(List(values, u -> u[2])),
    List(cosets.tree, t -> x[t[2]][2][t[1]])));
end;
`;
