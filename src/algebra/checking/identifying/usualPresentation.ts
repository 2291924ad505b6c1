import type { Proof } from '../../deciding/answers.ts';
import { fromBigInt } from '../../integers/integer.ts';
import { checkInverseMaps } from '../checkInverseMaps.ts';
import { type Code, gap } from '../gap.ts';
import { type IsomorphismText, readIsomorphism } from '../readClaim.ts';
import { type Checker, type Group, type Isomorphism, NoCheck, type Script } from '../script.ts';

/** GAP builds the family's presentation from the parameters, and holds those to what the family's theory needs. */
export const usualPresentation: Checker = {
  methods: ['usual presentation', 'classification'],

  facts(script, group, facts, proof) {
    if (!facts.standard || !facts.order) throw new NoCheck('The claim lacks the usual presentation.');
    const named = checkFamily(script, group, facts.standard, facts.name ?? '', proof);
    script.must(gap`${facts.order} = infinity`, 'it is infinite');
    facts.confirm({
      isAbelian: false,
      isNilpotent: gap`${named}.family = "Heisenberg"`,
      isSolvable: gap`${named}.isSolvable`,
      isSimple: false,
    });
  },

  notIsomorphic(script, group, other, { evidence, summary }) {
    const { names, standards, proofs } = evidence as { names: string[]; standards: IsomorphismText[]; proofs: Proof[] };
    const [first, second] = [group, other].map((each, i) =>
      checkFamily(script, each, readIsomorphism(script, each, standards[i]), names[i], proofs[i]),
    );
    script.comment(summary);
    script.must(
      gap`${first}.family = ${second}.family and ${first}.family <> "Coxeter" and ${first}.name <> ${second}.name`,
      'they are different members of one family',
    );
  },

  routines: `
# The group of an infinite family that the presentation H is. None is abelian or simple.
Member := function(H, family, p)
  local is, pairs, name;
  is := function(holds, rank, words, isSolvable)
    Must(holds and H.rank = rank and SameRelations(H, words), "that is the family's presentation");
    return rec(family := family, name := name, isSolvable := isSolvable);
  end;
  name := Concatenation(family, "(", JoinStringsWithSeparator(p, ","), ")");
  if family = "BS" then
    return is(0 < p[1] and p[1] <= AbsInt(p[2]) and p[2] <> 1, 2, {x, e} -> [(x[1]^p[1])^x[2] / x[1]^p[2]], p[1] = 1);
  elif family = "TorusKnot" then
    return is(1 < p[1] and p[1] < p[2] and Gcd(p) = 1, 2, {x, e} -> [x[1]^p[1] / x[2]^p[2]], false);
  elif family = "Triangle" then
    return is(IsSortedList(p) and p[1] > 1 and Sum(p, Inverse) <= 1, 2,
      {x, e} -> [x[1]^p[1], x[2]^p[2], (x[1] * x[2])^p[3]], Sum(p, Inverse) = 1);
  elif family = "Surface" then
    return is(p[1] > 1, 2 * p[1], {x, e} -> [Product(InPairs(x), LeftNormedComm)], false);
  elif family = "NonorientableSurface" then
    return is(p[1] > 2, p[1], {x, e} -> [Product(x, g -> g^2)], false);
  elif family = "Braid" then
    pairs := Combinations([1 .. p[1] - 1], 2);
    return is(p[1] > 2, p[1] - 1, {x, e} -> List(pairs, function(c)
      if c[2] > c[1] + 1 then return LeftNormedComm(x{c}); fi;
      return x[c[1]] * x[c[2]] * x[c[1]] / (x[c[2]] * x[c[1]] * x[c[2]]);
    end), false);
  elif family = "Heisenberg" then
    name := family;
    return is(true, 3, {x, e} -> [Comm(x[1], x[2]) / x[3], Comm(x[3], x[1]), Comm(x[3], x[2])], true);
  fi;
  name := List(Filtered(p, n -> n > 0), n -> Concatenation("C", String(n)));
  if RankOfSum(p) = 1 then Add(name, "Z"); elif RankOfSum(p) > 1 then Add(name, Concatenation("F", String(RankOfSum(p)))); fi;
  name := JoinStringsWithSeparator(name, " * ");
  return is(family = "free product" and Length(p) > 1 and ForAll(p, n -> n = 0 or n > 1) and IsSortedList(Filtered(p, IsPosInt)),
    Length(p), {x, e} -> ListN(x, p, {g, n} -> g^n), p = [2, 2]);
end;

# The labels along a path or a cycle that takes the nodes in their order, and else the edges.
CoxeterName := function(m)
  local n, shown, edges, path, labels;
  n := Length(m);
  shown := function(edge)
    if m[edge[1]][edge[2]] = 0 then return "inf"; fi;
    return String(m[edge[1]][edge[2]]);
  end;
  edges := Filtered(Combinations([1 .. n], 2), edge -> shown(edge) <> "2");
  path := List([2 .. n], s -> [s - 1, s]);
  labels := JoinStringsWithSeparator(List(path, shown), ",");
  if edges = path then return Concatenation("Coxeter[", labels, "]"); fi;
  if edges = Union(path, [[1, n]]) then return Concatenation("Coxeter[(", labels, ",", shown([1, n]), ")]"); fi;
  labels := List(edges, function(edge)
    if shown(edge) = "3" then return JoinStringsWithSeparator(edge, "-"); fi;
    return Concatenation(JoinStringsWithSeparator(edge, "-"), ":", shown(edge));
  end);
  return Concatenation("Coxeter(", String(n), "; ", JoinStringsWithSeparator(labels, ", "), ")");
end;

# A Coxeter group is solvable just where each part of its diagram is finite or affine (P. de la Harpe, "Groupes de
# Coxeter infinis non affines"), with no subgroup A5. A part is affine if its form is singular and its proper parts finite.
CoxeterMember := function(H)
  local m, near, parts, part, s, isSolvable;
  m := CoxeterLabels(H);
  Must(CoxeterOrder(m) = infinity, "the group is infinite");
  near := List(m, row -> PositionsProperty(row, label -> label = 0 or label > 2));
  parts := Set([1 .. H.rank], function(start)
    part := [start];
    for s in part do Append(part, Difference(near[s], part)); od;
    return Set(part);
  end);
  isSolvable := function(nodes)
    local cosine, orders;
    if Length(nodes) <= 2 then return true; fi;
    if Length(nodes) > 5 or not ForAll(Flat(m{nodes}{nodes}), label -> label in [1, 2, 3, 4, 6]) then return false; fi;
    orders := List(Combinations(nodes, Length(nodes) - 1), rest -> CoxeterOrder(m{rest}{rest}));
    Add(orders, CoxeterOrder(m{nodes}{nodes}));
    cosine := label -> -(E(2 * label) + E(2 * label)^-1);
    if infinity in orders{[1 .. Length(nodes)]} or ForAny(orders, n -> n < infinity and n mod 5 = 0) then return false; fi;
    return not infinity in orders or DeterminantMat(List(m{nodes}{nodes}, row -> List(row, cosine))) = 0;
  end;
  return rec(family := "Coxeter", name := CoxeterName(m), isSolvable := ForAll(parts, isSolvable));
end;
`,
};

function checkFamily(script: Script, group: Group, standard: Isomorphism, name: string, proof: Proof): Code {
  const { family, parameters } = proof.evidence as { family: string; parameters: string[] };
  script.needSyllables(standard.other);
  checkInverseMaps(script, group, standard);
  script.comment(proof.summary);
  const claimed = script.define('name', name);
  const named = script.define(
    'named',
    family === 'Coxeter'
      ? gap`CoxeterMember(${standard.other})`
      : gap`Member(${standard.other}, ${family}, ${parameters.map((n) => fromBigInt(BigInt(n)))})`,
  );
  script.must(gap`${named}.name = ${claimed}`, 'that is its name');
  return named;
}
