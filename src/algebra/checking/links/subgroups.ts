/** The subgroup of finite index that some evidence names, and the link to its presentation. */

import { kernelAction, stabilizerAction } from '../../cosets/actionOfPermutations.ts';
import { CosetTable, permutationsOf } from '../../cosets/cosetTable.ts';
import { enumerateCosets } from '../../cosets/enumerateCosets.ts';
import { tableOfDerived } from '../../deciding/methods/derivedSeries.ts';
import { rewriteAndSimplify } from '../../deciding/rewriteAndSimplify.ts';
import type { Details } from '../../errors.ts';
import { parsePermutations } from '../../notation/parsePermutations.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { finish } from '../../turns/steps.ts';
import { spell } from '../../words/letters.ts';
import { reduce } from '../../words/reduce.ts';
import { syllable } from '../../words/word.ts';
import { type Code, gap, gapAction, gapLetters, permutations } from '../gap.ts';
import { readWords } from '../readClaim.ts';
import { type Group, NoCheck, type Script } from '../script.ts';
import { needSame, replay } from './byTietzeMoves.ts';

/** The stabiliser of 1 in an action of `within`, which is the whole group or a subgroup of it. */
export interface Subgroup {
  readonly within: Group;
  /** As `Cosets` returns it. */
  readonly action: Code;
  /** In the whole group. */
  readonly index: Code;
  table(): CosetTable;
}

export function subgroupOf(script: Script, group: Group, evidence: Details): Subgroup {
  const { budget } = script;
  const given = evidence.subgroup as string[] | { stabilizerOf?: string[]; kernelOf?: string[] } | undefined;
  const found = (within: Group, cosets: Code, table: () => CosetTable, outer?: Subgroup): Subgroup => {
    const action = script.define('cosets', cosets);
    return { within, action, table, index: outer ? gap`${outer.index} * ${action}.index` : gap`${action}.index` };
  };
  if (Array.isArray(given)) {
    script.needLetters(group);
    const generators = readWords(script, group, given, 'subgroup');
    const subgroup = { by: 'words', generators: generators.value, normalClosureOf: [] } as const;
    const table = () => new CosetTable(enumerateCosets(groupOf(group.value), subgroup, 'AUTO', budget).action, budget);
    return found(group, gap`Enumerated(${group}, ${generators})`, table);
  }
  if (given) {
    const texts = given.kernelOf ?? given.stabilizerOf ?? [];
    const action = script.define('action', permutations(texts));
    const cosetsOf = given.kernelOf ? kernelAction : stabilizerAction;
    const table = () => new CosetTable(cosetsOf(parsePermutations(texts, 'evidence', budget), budget), budget);
    script.comment(`The subgroup is the ${given.kernelOf ? 'kernel of' : 'stabiliser of 1 in'} that action.`);
    return found(group, gap`Cosets(${group}, ${given.kernelOf ? gap`Regular(${action})` : action})`, table);
  }
  let term: Subgroup | undefined;
  for (let index = 1n; !term || index < BigInt(evidence.index as string); ) {
    const within: Group = term ? presentSubgroup(script, term, 0) : group;
    const table = finish(tableOfDerived(groupOf(within.value), budget));
    if (!table) throw new NoCheck('The derived series does not reach the index in the evidence.');
    script.comment('The next term of the derived series, as the stabiliser of 1.');
    const action = script.define('action', gapAction(permutationsOf(table)));
    term = found(within, gap`Cosets(${within}, ${action})`, () => table, term);
    index *= BigInt(table.index);
  }
  return term;
}

/** `text` is what the evidence says that the presentation is. */
export function presentSubgroup(
  script: Script,
  { within, action, table }: Subgroup,
  maxKept: number,
  text?: unknown,
): Group {
  const { budget } = script;
  script.needLetters(within);
  const { system, reduced, simplified, presentation } = rewriteAndSimplify(
    table(),
    groupOf(within.value).relators,
    maxKept,
    true,
    budget,
  );
  if (text !== undefined) needSame(script, presentation, text);
  script.comment(
    "Reidemeister-Schreier presents the subgroup. Most of Schreier's generators are plainly trivial or equal to others, and Tietze moves go on from the rest.",
  );
  const letterOf = (g: number) => gapLetters(spell(reduce(reduced.translate(syllable(g)), budget), budget))[0] ?? 0;
  const letters = script.define(
    'letters',
    Array.from({ length: system.count }, (_, g) => letterOf(g)),
  );
  const other = script.group(presentation);
  replay(
    script,
    gap`Identified(Rewritten(${within}, Relators(${within}), ${action}), ${letters}, ${reduced.kept.length})`,
    reduced.kept.length,
    simplified,
    other,
  );
  return other;
}

export const SUBGROUPS = `
# The action on the cosets of the stabiliser of 1, where the generators act as x does. They are numbered breadth first,
# by the generators and then their inverses. The edges [coset, generator] by which they are found are a tree.
Cosets := function(G, x)
  local letters, points, numbers, tree, point, i, next;
  ImagesUnder(G, x, (), {x, e} -> []);
  letters := Concatenation(x, List(x, Inverse));
  points := [1];
  numbers := [1];
  tree := [];
  for point in points do
    for i in [1 .. 2 * G.rank] do
      next := point^letters[i];
      if IsBound(numbers[next]) then continue; fi;
      Add(points, next);
      numbers[next] := Length(points);
      if i <= G.rank then Add(tree, [numbers[point], i]); else Add(tree, [numbers[next], i - G.rank]); fi;
    od;
  od;
  return rec(index := Length(points), x := List(x, g -> PermList(numbers{OnTuples(points, g)})), tree := tree);
end;

# The action of permutations on the elements of their group, of which the identity is the first.
Regular := function(x)
  local elements;
  elements := AsSSortedList(Group(x));
  return List(x, g -> PermList(List(elements, h -> PositionSet(elements, h * g))));
end;

# The subgroup's presentation on the edges outside the tree. A power of u is read once for each cycle of u.
Rewritten := function(G, given, cosets)
  local tree, count, edges, c, i, relators, r, period, seen, word, at, a;
  tree := Set(cosets.tree);
  count := 0;
  edges := List([1 .. cosets.index], c -> []);
  for c in [1 .. cosets.index] do
    for i in [1 .. G.rank] do
      if [c, i] in tree then edges[c][i] := 0; else count := count + 1; edges[c][i] := count; fi;
    od;
  od;
  relators := [];
  for r in Filtered(List(Spelt(G, given), CyclicallyReduced), r -> r <> []) do
    period := First(DivisorsInt(Length(r)), d -> r{[1 .. Length(r) - d]} = r{[d + 1 .. Length(r)]});
    seen := BlistList([1 .. cosets.index], []);
    for c in [1 .. cosets.index] do
      if seen[c] then continue; fi;
      word := [];
      at := c;
      for i in [1 .. Length(r)] do
        if (i - 1) mod period = 0 then seen[at] := true; fi;
        a := r[i];
        if a > 0 then Add(word, edges[at][a]); at := at^cosets.x[a];
        else at := at / cosets.x[-a]; Add(word, -edges[at][-a]); fi;
      od;
      Add(relators, Filtered(word, a -> a <> 0));
    od;
  od;
  return rec(rank := count, relators := relators);
end;

# The tidy relators on n new generators, where generator i is renamed letters[i], or 0 for the identity. Relators of
# one or two letters must show that the generators with one name are equal, and those with none trivial.
Identified := function(P, letters, n)
  local zero, parent, find, join, isNew, r, w, a, first, named;
  zero := P.rank + 1;
  parent := List([-P.rank .. P.rank], a -> a);
  find := function(a)
    while parent[zero + a] <> a do parent[zero + a] := parent[zero + parent[zero + a]]; a := parent[zero + a]; od;
    return a;
  end;
  join := function(a, b)
    if find(a) <> find(b) then
      parent[zero + find(a)] := find(b); parent[zero + find(-a)] := find(-b); isNew := true;
    fi;
  end;
  repeat
    isNew := false;
    for r in P.relators do
      w := [];
      for a in r do
        if w <> [] and find(a) = find(-w[Length(w)]) then Remove(w); elif find(a) <> find(0) then Add(w, a); fi;
      od;
      while Length(w) > 2 and find(w[1]) = find(-w[Length(w)]) do w := w{[2 .. Length(w) - 1]}; od;
      if Length(w) = 1 then join(w[1], 0); elif Length(w) = 2 then join(w[1], -w[2]); fi;
    od;
  until not isNew;
  first := [];
  for a in [1 .. P.rank] do
    if letters[a] <> 0 and not IsBound(first[AbsInt(letters[a])]) then
      first[AbsInt(letters[a])] := a * SignInt(letters[a]);
    fi;
  od;
  Must(Length(first) = n and IsDenseList(first), "each name is taken");
  named := Concatenation(-Reversed(first), [0], first);
  Must(ForAll([1 .. P.rank], a -> find(a) = find(named[n + 1 + letters[a]])),
    "the generators are equal to those whose names they take");
  w := List(P.relators, r -> List(Filtered(r, a -> letters[AbsInt(a)] <> 0), a -> SignInt(a) * letters[AbsInt(a)]));
  return Tidied(n, List(w, r -> List(r, a -> [AbsInt(a), SignInt(a)])));
end;
`;
