/** Small cancellation and the curvature test, either of which shows that there is no reduced spherical diagram. */
import { smallCancellation as findCondition } from '../../combinatorial/smallCancellation.ts';
import type { Proof } from '../../deciding/answers.ts';
import type { Integer } from '../../integers/integer.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { type Letters, spell } from '../../words/letters.ts';
import { extractRoot } from '../../words/root.ts';
import { checkUnequal, powerAndOne } from '../checkClaims.ts';
import { type Code, gap, gapLetters } from '../gap.ts';
import { parseWords } from '../readClaim.ts';
import { type Checker, type Group, NoCheck, type Script, type Words } from '../script.ts';

const HUEBSCHMANN =
  'With no reduced spherical diagram, each finite subgroup lies in a conjugate of the cycle of a root, whose order is its exponent: J. Huebschmann, "Cohomology theory of aspherical groups and of small cancellation groups".';

export const aspherical: Checker = {
  methods: ['small cancellation', 'curvature'],

  order(script, group, order, proof) {
    const { powers } = checkHypothesis(script, group, proof);
    script.comment(HUEBSCHMANN);
    script.must(
      gap`${order} = infinity and IsNoSuchCycle(${group}, ${powers})`,
      'the group is neither trivial nor such a cycle',
    );
  },

  infiniteOrder(script, group, word, proof) {
    const { powers, exponents } = checkHypothesis(script, group, proof);
    const distinct = [...new Set([1, ...exponents])];
    script.comment(HUEBSCHMANN);
    script.must(gap`IsSubset(${distinct}, ${powers}.exponents)`, 'a finite order divides one of these');
    for (const exponent of distinct) checkUnequal(script, group, powerAndOne(script, word, exponent));
  },

  equal(script, group, pair, proof) {
    script.must(gap`${byDehn(script, group, pair, proof)} = []`, "Dehn's algorithm leaves nothing");
  },

  unequal(script, group, pair, proof) {
    script.must(gap`${byDehn(script, group, pair, proof)} <> []`, "Dehn's algorithm leaves some letters");
  },

  routines: `
# The relators as powers of cyclically reduced roots. A side is a root or its inverse, with the length of the relator.
AsPowers := function(G, roots, exponents)
  local lengths;
  Must(G.kind = "group" and SameRelations(G, Raised(AsWords(roots), exponents)), "these powers are the relators");
  lengths := ListN(roots, exponents, {root, k} -> Length(root) * k);
  Must(ForAll(roots, root -> CyclicallyReduced(root) = root) and ForAll(lengths, n -> n > 1),
    "they are reduced, and no single letters");
  return rec(roots := roots, exponents := exponents, sides := Concatenation(ListN(roots, lengths,
    {root, n} -> List([root, Inverted(root)], side -> rec(root := side, length := n)))));
end;

# A trivial group's complex would collapse to a point (J. Corson, "On finite groups acting on contractible complexes of
# dimension two"), and its last face have one edge. A cycle of order k has the Euler characteristic 1/k.
IsNoSuchCycle := function(G, P)
  local k;
  k := SizeOfSum(Invariants(G, []));
  if k = 1 then return G.rank > 0; fi;
  return not (k in P.exponents and 1 - G.rank + Sum(P.exponents, n -> 1 / n) = 1 / k);
end;

# The conditions of R. Lyndon and P. Schupp, "Combinatorial Group Theory", chapter V, that the relators satisfy.
CancellationConditions := function(P, longest)
  local rotations, side, i, k, u, isMetric, needs, star, hasCycle, lacks, conditions;
  rotations := [];
  for side in P.sides do
    side.pieces := 0 * side.root;
    for i in [1 .. Length(side.root)] do Add(rotations, [Around(side.root, i, longest + 1), side, i]); od;
  od;
  # The longest piece that a rotation begins with is shared with a neighbour in sorted order.
  SortBy(rotations, r -> r[1]);
  for i in [2 .. Length(rotations)] do
    k := First([0 .. longest], k -> rotations[i - 1][1][k + 1] <> rotations[i][1][k + 1]);
    Must(k <> fail, "no piece is longer than the evidence says");
    for u in rotations{[i - 1, i]} do u[2].pieces[u[3]] := Maximum(u[2].pieces[u[3]], k); od;
  od;
  isMetric := n -> ForAll(P.sides, side -> n * Maximum(side.pieces) < side.length);
  needs := p -> ForAll(P.sides, side -> ForAll([0 .. Length(side.root) - 1], function(start)
    local at, step;
    at := start;
    for step in [1 .. p - 1] do at := at + side.pieces[at mod Length(side.root) + 1]; od;
    return at - start < side.length;
  end));
  # T(q) forbids the cycles of length 3 to q - 1 in the graph that joins the ends of the corners.
  star := Set(Concatenation(List(P.sides, side -> ListN(side.root, Around(side.root, 2, Length(side.root)),
    {a, b} -> [-a, b]))));
  hasCycle := function(path, length)
    local next;
    next := List(Filtered(star, edge -> edge[1] = path[Length(path)]), edge -> edge[2]);
    if Length(path) = length then return path[1] in next; fi;
    return ForAny(Difference(next, path), a -> a > path[1] and hasCycle(Concatenation(path, [a]), length));
  end;
  lacks := lengths -> not ForAny(lengths, length -> ForAny(Set(star, edge -> edge[1]), a -> hasCycle([a], length)));
  conditions := [["C'(1/6)", {} -> isMetric(6)], ["C'(1/4)-T(4)", {} -> isMetric(4) and lacks([3])],
    ["C(6)", {} -> needs(6)],
    ["C(4)-T(4)", {} -> needs(4) and lacks([3])], ["C(3)-T(6)", {} -> needs(3) and longest <= 1 and lacks([3 .. 5])]];
  return name -> First(conditions, c -> c[1] = name)[2]();
end;

# Puts the inverse of the rest for more than half of a relator, for as long as it can. By Greendlinger's lemma a trivial
# word that is not empty contains such a part, under C'(1/6) or C'(1/4)-T(4).
DehnReduced := function(P, word)
  local before, side, i, half, whole, at;
  repeat
    before := word;
    for side in Filtered(P.sides, side -> side.length < 2 * Length(word)) do
      half := QuoInt(side.length, 2) + 1;
      for i in [1 .. Length(side.root)] do
        whole := Around(side.root, i, side.length);
        at := PositionSublist(word, whole{[1 .. half]});
        while at <> fail do
          word := FreelyReduced(Concatenation(word{[1 .. at - 1]}, Inverted(whole{[half + 1 .. side.length]}),
            word{[at + half .. Length(word)]}));
          at := PositionSublist(word, whole{[1 .. half]});
        od;
      od;
    od;
  until word = before;
  return word;
end;

# On a sphere the curvatures 1 - Sum(1/2 - 1/|r|) of the vertices, summed over their corners, add up to 2. That stays
# so if each edge passes an amount from its tail to its head. A vertex of a reduced diagram is a closed walk through
# corners, and it is not positive if the walk costs at least 1. Costs are in units, and the cheapest walks are Floyd's.
HasNoPositiveVertex := function(P, unit, transfers)
  local corners, count, i, side, edges, n, amounts, t, cost, via, row, j;
  corners := [];
  count := 0;
  for i in [1 .. Length(P.roots)] do
    n := Length(P.roots[i]);
    edges := List([1 .. n], k -> [count + k, P.roots[i][k]]);
    count := count + n;
    for side in [edges, Backwards(edges)] do
      Append(corners, ListN(side, Around(side, 2, n),
        {a, b} -> rec(arrival := a, departure := b, cost := Int(unit / 2 - unit / (n * P.exponents[i])))));
    od;
  od;
  amounts := NullMat(count, count);
  for t in transfers do amounts[t[1] + 1][t[2] + 1] := t[3]; amounts[t[2] + 1][t[1] + 1] := t[3]; od;
  cost := List(corners, u -> List(corners, function(v)
    if v.arrival[2] <> -u.departure[2] or v.arrival[1] = u.departure[1] then return unit; fi;
    return u.cost + SignInt(u.departure[2]) * amounts[u.departure[1]][v.arrival[1]];
  end));
  if unit <= 0 or ForAny(cost, row -> Minimum(row) < 0) then return false; fi;
  for via in [1 .. 2 * count] do
    for row in Filtered(cost, row -> row[via] < unit) do
      for j in [1 .. 2 * count] do
        if row[via] + cost[via][j] < row[j] then row[j] := row[via] + cost[via][j]; fi;
      od;
    od;
  od;
  return ForAll([1 .. 2 * count], i -> cost[i][i] >= unit);
end;
`,
};

function checkHypothesis(script: Script, group: Group, { method, evidence }: Proof) {
  const { budget } = script;
  const { generators, relators } = groupOf(group.value);
  script.needSyllables(group);
  const define = (roots: readonly Letters[], exponents: readonly Integer[]) => ({
    powers: script.define('powers', gap`AsPowers(${group}, ${roots.map(gapLetters)}, ${exponents})`),
    exponents,
  });
  if (method === 'curvature') {
    const powers = parseWords(script, group, evidence.relators as string[]).map((word) => extractRoot(word, budget));
    const found = define(
      powers.map(({ root }) => spell(root, budget)),
      powers.map(({ exponent }) => exponent),
    );
    const transfers = script.define('transfers', evidence.transfers as number[][]);
    script.must(
      gap`HasNoPositiveVertex(${found.powers}, ${Number(evidence.unit)}, ${transfers})`,
      'no vertex is positive',
    );
    return found;
  }
  const condition = findCondition(generators.length, relators, budget);
  if (!condition) throw new NoCheck('The relators satisfy no condition of small cancellation.');
  const found = define(condition.roots, condition.exponents);
  script.must(
    gap`CancellationConditions(${found.powers}, ${Number(evidence.longestPiece)})(${String(evidence.condition)})`,
    'the condition holds',
  );
  return found;
}

function byDehn(script: Script, group: Group, pair: Words, proof: Proof): Code {
  script.needLetters(undefined, pair.value);
  const { powers } = checkHypothesis(script, group, proof);
  script.must(gap`StartsWith(${String(proof.evidence.condition)}, "C'")`, 'the condition is a metric one');
  return gap`DehnReduced(${powers}, Spelt(${group}, Quotients(${pair}))[1])`;
}
