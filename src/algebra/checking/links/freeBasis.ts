import type { Freeness } from '../../combinatorial/isFreeBasis.ts';
import { type Code, gap } from '../gap.ts';
import type { Group, Script, Words } from '../script.ts';

/** The generators that the words use are free, and the words are independent in them. */
export function checkFreeBasis(script: Script, group: Group, words: Words, freeness: Freeness): void {
  script.needLetters(undefined, words.value);
  const spelt = script.define('basis', gap`Spelt(${group}, ${words})`);
  script.must(gap`FoldedRank(${spelt}) = Length(${spelt})`, 'the words are independent in the free group');
  checkFree(script, group, script.define('chosen', gap`Set(Concatenation(${spelt}), AbsInt)`), freeness);
}

function checkFree(script: Script, group: Group, chosen: Code, freeness: Freeness): void {
  if (freeness.by === 'no relator')
    script.must(
      gap`${chosen} = [] or TidyRelators(${group}, ${group}.words) = []`,
      'no relator binds those generators',
    );
  else if (freeness.by === 'Freiheitssatz')
    script.must(gap`ForAny(OnlyRelator(${group}), s -> not s[1] in ${chosen})`, 'they are free by the Freiheitssatz');
  else if (freeness.by === 'amalgam') checkFreeInAmalgam(script, group, chosen, freeness);
  else
    script.must(gap`Length(${chosen}) = 1 and RankLost(${group}, ${chosen}) = 1`, 'that generator has infinite order');
}

function checkFreeInAmalgam(script: Script, group: Group, chosen: Code, freeness: Freeness & { by: 'amalgam' }): void {
  script.comment('This group is an amalgam over shared generators, which are free in both sides.');
  const parts = script.define(
    'parts',
    freeness.sides.map(({ numbers }) => Array.from(numbers.keys(), (g) => g + 1)),
  );
  const sides = freeness.sides.map((side) => script.group(side.group));
  const within = (i: number, generators: Code) =>
    script.define('chosen', gap`PlacesIn(${parts}[${i + 1}], ${generators})`);
  const shared = sides.map((_, i) => within(i, gap`Intersection(${parts})`));
  script.run(gap`SplitAs(${group}, ${parts}, ${sides}, ${shared.map((list) => gap`{x, e} -> x{${list}}`)}, 0)`);
  for (const [i, side] of sides.entries()) checkFree(script, side, shared[i], freeness.shared[i]);
  if ('side' in freeness) {
    script.must(
      gap`IsSubset(${parts}[${freeness.side + 1}], ${chosen})`,
      'the generators lie in one side, which embeds',
    );
    checkFree(script, sides[freeness.side], within(freeness.side, chosen), freeness.within);
    return;
  }
  script.comment(
    'In each side the chosen generators are free, and their subgroup meets the shared one in no more than the generators that they have in common. So they generate their own amalgam, which is free.',
  );
  for (const [i, { isAlone, free }] of freeness.parts.entries()) {
    const own = within(i, chosen);
    checkFree(script, sides[i], isAlone ? own : gap`Union(${own}, ${shared[i]})`, free);
    if (isAlone) script.must(gap`AreCyclesApart(${sides[i]}, ${own}, ${shared[i]})`, 'the two cycles meet trivially');
  }
}

export const FREE_BASES = `
PlacesIn := {part, generators} -> PositionsProperty(part, g -> g in generators);

# The rank of the image of some generators in the abelianisation.
RankLost := {G, generators} -> RankOfSum(Invariants(G, [])) - RankOfSum(Invariants(G, IdentityMat(G.rank){generators}));

AreCyclesApart := {G, one, other} -> Length(one) = 1 and Length(other) = 1 and one <> other
  and RankLost(G, Union(one, other)) = Maximum(1, RankLost(G, one) + RankLost(G, other));

# The rank of the subgroup that some words generate in a free group (J. Stallings, "Topology of finite graphs").
FoldedRank := function(words)
  local edges, count, w, vertices, i, merged;
  edges := [];
  count := 1;
  for w in Filtered(words, w -> w <> []) do
    vertices := Concatenation([1], [count + 1 .. count + Length(w) - 1], [1]);
    count := count + Length(w) - 1;
    for i in [1 .. Length(w)] do
      Append(edges, [[vertices[i], w[i], vertices[i + 1]], [vertices[i + 1], -w[i], vertices[i]]]);
    od;
  od;
  repeat
    edges := Set(edges);
    i := First([2 .. Length(edges)], i -> edges[i]{[1, 2]} = edges[i - 1]{[1, 2]});
    if i <> fail then
      merged := List([1 .. Maximum(edges)[1]], v -> v);
      merged[edges[i][3]] := edges[i - 1][3];
      edges := List(edges, edge -> [merged[edge[1]], edge[2], merged[edge[3]]]);
      count := count - 1;
    fi;
  until i = fail;
  return Length(edges) / 2 - count + 1;
end;
`;
