/** Presentations on the same generators whose relations plainly say the same. */
import type { GroupPresentation } from '../../presentations/presentation.ts';
import type { Word } from '../../words/word.ts';
import { gap } from '../gap.ts';
import type { Group, Script } from '../script.ts';

/**
 * The group with relators that differ from its own as those of `reduceByOrders` do, or by conjugation and inversion.
 */
export function restated(script: Script, group: Group, relators: readonly Word[]): Group {
  const value: GroupPresentation = { structure: 'GROUP', generators: group.value.generators, relators };
  script.needSyllables(group, relators);
  const other = script.group(value);
  script.must(gap`SameRelations(${group}, ${other}.words)`, 'the relators say the same');
  return other;
}

export const SAME_RELATIONS = `
Syllables := word -> InPairs(ExtRepOfObj(word));

NoOrder := g -> 0;

# Free reduction of a list of [generator, exponent], modulo the order of each generator where that is not 0.
Merged := function(syllables, orderOf)
  local result, s, k;
  result := [];
  for s in syllables do
    k := s[2];
    if result <> [] and result[Length(result)][1] = s[1] then k := k + Remove(result)[2]; fi;
    if orderOf(s[1]) <> 0 then k := k mod orderOf(s[1]); fi;
    if k <> 0 then Add(result, [s[1], k]); fi;
  od;
  return result;
end;

# A conjugate whose two ends are on different generators.
CyclicCore := function(syllables, orderOf)
  local w, first, last;
  w := Merged(syllables, orderOf);
  first := 1;
  while first < Length(w) and w[first][1] = w[Length(w)][1] do
    last := Merged([Remove(w), w[first]], orderOf);
    if last = [] then first := first + 1; else w[first] := last[1]; fi;
  od;
  return w{[first .. Length(w)]};
end;

Backwards := syllables -> List(Reversed(syllables), s -> [s[1], -s[2]]);

# [root, exponent] for the k-th power of a cyclic core, with the least root that a rotation of it or of its inverse has.
LeastRoot := function(w, k, orderOf)
  local n, period, root, side, least, i;
  n := Length(w);
  if n = 1 then return [[[w[1][1], 1]], k * AbsInt(w[1][2])]; fi;
  period := First(DivisorsInt(n), d -> w{[1 .. n - d]} = w{[d + 1 .. n]});
  root := w{[1 .. period]};
  for side in [root, Merged(Backwards(root), orderOf)] do
    least := Minimum(side);
    for i in Positions(side, least) do
      root := Minimum(root, Concatenation(side{[i .. period]}, side{[1 .. i - 1]}));
    od;
  od;
  return [root, k * n / period];
end;

# A set of [root, exponent] with the same normal closure as the relators. Powers of one root are merged into one by
# their greatest common divisor, and exponents are reduced by the orders that the relators give to generators.
Tidied := function(rank, relators)
  local orders, orderOf, powers, before, cores, p;
  orders := ListWithIdenticalEntries(rank, 0);
  orderOf := g -> orders[g];
  powers := List(relators, r -> [r, 1]);
  repeat
    before := [ShallowCopy(orders), powers];
    powers := [];
    cores := Filtered(List(before[2], q -> [CyclicCore(q[1], orderOf), q[2]]), q -> q[1] <> []);
    for p in Set(cores, q -> LeastRoot(q[1], q[2], orderOf)) do
      if Length(p[1]) = 1 then orders[p[1][1][1]] := GcdInt(orders[p[1][1][1]], p[2]);
      elif powers <> [] and powers[Length(powers)][1] = p[1] then Add(powers, [p[1], GcdInt(Remove(powers)[2], p[2])]);
      else Add(powers, p); fi;
    od;
  until before = [orders, powers];
  return Concatenation(List(Filtered([1 .. rank], g -> orders[g] <> 0), g -> [[[g, 1]], orders[g]]), powers);
end;

TidyRelators := {G, words} -> Tidied(G.rank, List(InSyllables(G, words), Syllables));

SameRelations := function(G, words)
  local equations;
  if G.kind = "group" then return TidyRelators(G, G.words) = TidyRelators(G, words); fi;
  equations := sides -> Set(Filtered(InPairs(InSyllables(G, sides)), Differ), Set);
  return equations(G.words) = equations(words);
end;
`;
