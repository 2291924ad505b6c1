/**
 * Polycyclic groups in GAP, with exponents that cost their logarithm. The package polycyclic takes only consistent
 * presentations, and these checks must also show that what was made consistent follows from the user's relations.
 */
export const COLLECTION = `
# G with more generators, each defined by a word in earlier ones, and relators that are G's once those are put in.
WithDefinitions := function(G, names, definitions, relators)
  local new, extended, H;
  new := [G.rank + 1 .. Length(names)];
  extended := function(x, e)
    local i;
    x := Concatenation(x, List(new, i -> e));
    for i in new do x[i] := definitions(x, e)[i - G.rank]; od;
    return x;
  end;
  H := Presented("group", names, Joined([{x, e} -> ListN(definitions(x, e), x{new}, {u, v} -> u / v), relators]));
  Must(ForAll(new, i -> ForAll(Syllables(InSyllables(H, definitions)[i - G.rank]), s -> s[1] < i))
    and SameRelations(G, {x, e} -> relators(extended(x, e), e)), "the new generators change nothing");
  return H;
end;

# An element is its vector of exponents. Generator i has the relative order orders[i], 0 for infinite, and that power
# of it is powers[i]. Its 1st, 2nd, 4th, ... powers take the later generators to forward[i], their inverses to
# backward[i].
PcTimesGenerator := function(P, u, i, k)
  local n, rest, result, tail;
  n := P.orders[i];
  if n = 0 then rest := k; else rest := k mod n; fi;
  result := ShallowCopy(P.one);
  result{[1 .. i]} := u{[1 .. i]};
  tail := PcConjugate(P, u - result, i, rest);
  result[i] := result[i] + rest;
  if n > 0 and result[i] >= n then result[i] := result[i] - n; tail := PcTimes(P, P.powers[i], tail); fi;
  if rest <> k then tail := PcTimes(P, tail, PcPower(P, P.powers[i], (k - rest) / n)); fi;
  return result + tail;
end;

# An element after generator i, conjugated by the k-th power of that.
PcConjugate := function(P, u, i, k)
  local squares, b;
  if k = 0 or ForAll(P.moved[i], j -> u[j] = 0) then return u; fi;
  if k > 0 then squares := P.forward[i]; else squares := P.backward[i]; fi;
  b := 1;
  while k <> 0 do
    if b > Length(squares) then squares[b] := List(squares[b - 1], v -> PcApply(P, squares[b - 1], v)); fi;
    if IsOddInt(k) then u := PcApply(P, squares[b], u); fi;
    k := QuoInt(k, 2);
    b := b + 1;
  od;
  return u;
end;

PcSupport := u -> PositionsProperty(u, k -> k <> 0);

PcTimes := function(P, u, v)
  local i;
  for i in PcSupport(v) do u := PcTimesGenerator(P, u, i, v[i]); od;
  return u;
end;

PcPower := function(P, u, k)
  local support, result, i;
  support := PcSupport(u);
  if k = 1 then return u; fi;
  if k = 0 or ForAll(support, i -> not ForAny(support, j -> j in P.moved[i])) then return PcTimes(P, P.one, k * u); fi;
  if k < 0 then
    result := P.one;
    for i in Reversed(support) do result := PcTimesGenerator(P, result, i, -u[i]); od;
    return PcPower(P, result, -k);
  fi;
  result := PcPower(P, PcTimes(P, u, u), QuoInt(k, 2));
  if IsOddInt(k) then return PcTimes(P, result, u); fi;
  return result;
end;

# The product of some [element, exponent].
PcProduct := function(P, factors)
  local result, f;
  result := P.one;
  for f in factors do result := PcTimes(P, result, PcPower(P, f[1], f[2])); od;
  return result;
end;

PcApply := {P, images, u} -> PcProduct(P, List(PcSupport(u), j -> [images[j], u[j]]));

PcOfSyllables := function(P, syllables)
  local result, s;
  result := P.one;
  for s in syllables do result := PcTimesGenerator(P, result, s[1], s[2]); od;
  return result;
end;

PcValues := {P, words} -> ValuesIn(words, List(P.generators, s -> PcOfSyllables(P, [s])), P.one,
  {u, v} -> PcTimes(P, u, v), u -> PcPower(P, u, -1));

PcOrder := function(P, u)
  local i, k, rest;
  if u = P.one then return 1; fi;
  i := PositionNonZero(u);
  if P.orders[i] = 0 then return infinity; fi;
  k := P.orders[i] / GcdInt(P.orders[i], u[i]);
  rest := PcOrder(P, PcPower(P, u, k));
  if rest = infinity then return infinity; fi;
  return k * rest;
end;

# A pair is an element and its shadow, which goes through the same products.
PcCombine := {P, factors} -> List([1, 2], side -> PcProduct(P, List(factors, f -> [f[1][side], f[2]])));

PcSift := function(P, rows, pair)
  local i;
  i := PositionNonZero(pair[1]);
  while IsBound(rows[i]) and pair[1][i] mod rows[i][1][i] = 0 do
    pair := PcCombine(P, [[rows[i], -pair[1][i] / rows[i][1][i]], [pair, 1]]);
    i := PositionNonZero(pair[1]);
  od;
  return pair;
end;

# The echelon form of a subgroup, closed under powers and conjugates. It stops at a shadow of the identity that is not
# the identity. If there is none, taking elements to their shadows is a homomorphism.
PcEchelon := function(P, pairs)
  local rows, pending, next, pair, i, old, lead, gcd, j;
  rows := [];
  pending := List(pairs, pair -> [[pair, 1]]);
  for next in pending do
    pair := PcSift(P, rows, PcCombine(P, next));
    if pair[1] = P.one then
      if pair[2] <> P.one then return rec(trivial := pair[2]); fi;
      continue;
    fi;
    i := PositionNonZero(pair[1]);
    if IsBound(rows[i]) then old := rows[i]; lead := old[1][i]; else old := [P.one, P.one]; lead := P.orders[i]; fi;
    gcd := Gcdex(pair[1][i], lead);
    rows[i] := PcCombine(P, [[pair, gcd.coeff1], [old, gcd.coeff2]]);
    Append(pending, [[[pair, 1]], [[old, 1]], [[rows[i], P.orders[i] / gcd.gcd]]]);
    for j in Difference(PositionsBound(rows), [i]) do
      Add(pending, [[rows[Minimum(i, j)], -1], [rows[Maximum(i, j)], 1], [rows[Minimum(i, j)], 1]]);
    od;
  od;
  return rec(rows := rows);
end;

# The endomorphism of the group after generator i that takes the first of each pair to the second, or else an element
# that is trivial in the presented group.
PcSolve := function(P, i, pairs)
  local found;
  found := PcEchelon(P, pairs);
  if IsBound(found.trivial) then return found; fi;
  return rec(images := List([1 .. Length(P.one)], function(j)
    local rest;
    if j <= i then return P.one; fi;
    rest := PcSift(P, found.rows, [PcOfSyllables(P, [[j, 1]]), P.one]);
    Must(rest[1] = P.one, "the relations say how each generator conjugates all that follows it");
    return PcPower(P, rest[2], -1);
  end));
end;

# What the relators that begin at generator x = i say: [n, u] for x^n = u, and [u, v] for x^-1*u*x = v. A syllable
# x^(k*n + 1) is read as x*u^k, and likewise for -1.
PcRead := function(P, i, relators)
  local parts, powers, pairs, excess, r, ends;
  parts := List(relators, function(r)
    local places;
    places := PositionsProperty(r, s -> s[1] = i);
    if Length(places) > 2 then return []; fi;
    return ListN(places, Around(places, 2, Length(places)),
      {p, q} -> [r[p][2], PcOfSyllables(P, Around(r, p + 1, (q - p - 1) mod Length(r)))]);
  end);
  powers := List(Filtered(parts, r -> Length(r) = 1), r -> [AbsInt(r[1][1]), PcPower(P, r[1][2], -SignInt(r[1][1]))]);
  excess := function(k)
    local p;
    if k = 0 then return P.one; fi;
    p := First(powers, p -> k mod p[1] = 0);
    if p = fail then return fail; fi;
    return PcPower(P, p[2], k / p[1]);
  end;
  pairs := [];
  for r in Concatenation(List(Filtered(parts, r -> Length(r) = 2), r -> [r, Reversed(r)])) do
    ends := [excess(r[1][1] + 1), excess(r[2][1] - 1)];
    if not fail in ends then
      Add(pairs, [PcTimes(P, ends[1], r[1][2]), PcPower(P, PcTimes(P, ends[2], r[2][2]), -1)]);
    fi;
  od;
  return rec(powers := powers, pairs := pairs);
end;

# The consistent group after generator x = i extends by x, with x^n = u, just if conjugation by x is an endomorphism
# that fixes u and whose n-th power is conjugation by u; with no such relation, if it is an automorphism (C. Sims,
# "Computation with Finitely Presented Groups", 9.8). Returns an element that is trivial in the presented group.
PcExtend := function(P, i, relators)
  local read, found, later, powers, n, u, tests;
  read := PcRead(P, i, relators);
  found := PcSolve(P, i, read.pairs);
  if IsBound(found.trivial) then return found.trivial; fi;
  later := List([i + 1 .. Length(P.one)], j -> PcOfSyllables(P, [[j, 1]]));
  P.forward[i] := [found.images];
  P.moved[i] := Filtered([i + 1 .. Length(P.one)], j -> found.images[j] <> later[j - i]);
  powers := Concatenation(read.powers, List(P.derived[i], p -> [p[1], PcTimes(P, P.one, p[2])]));
  if powers = [] then
    found := PcSolve(P, i, List(read.pairs, Reversed));
    if IsBound(found.trivial) then return found.trivial; fi;
    P.backward[i] := [found.images];
  else
    n := Minimum(powers)[1];
    u := Minimum(powers)[2];
    tests := List(later, g -> PcProduct(P, [[PcConjugate(P, g, i, n), -1], [u, -1], [g, 1], [u, 1]]));
    Add(tests, PcProduct(P, [[PcApply(P, found.images, u), -1], [u, 1]]));
    if not IsZero(tests) then return First(tests, v -> v <> P.one); fi;
    P.orders[i] := n;
    P.powers[i] := u;
  fi;
  tests := Filtered(List(relators, r -> PcOfSyllables(P, r)), v -> v <> P.one);
  if tests = [] then return P.one; fi;
  return tests[1];
end;

# Builds the group from the last letter of the series up. An element that turns out trivial lowers a relative order, so
# each entry of the table follows from the relators. In the end it is consistent and they hold in it, so it is G.
PcTable := function(G, series)
  local P, levels, r, i, trivial, gcd, rest;
  Must(G.kind = "group" and SortedList(List(series, AbsInt)) = [1 .. G.rank], "the series has each generator once");
  P := rec(one := 0 * series, orders := 0 * series, powers := [], forward := [], backward := [], moved := [],
    derived := List(series, a -> []), generators := []);
  for i in [1 .. G.rank] do P.generators[AbsInt(series[i])] := [i, SignInt(series[i])]; od;
  levels := List(series, a -> []);
  for r in InSyllables(G, G.words) do
    r := CyclicCore(List(Syllables(r), s -> [P.generators[s[1]][1], P.generators[s[1]][2] * s[2]]), NoOrder);
    if r <> [] then Add(levels[Minimum(r)[1]], r); fi;
  od;
  i := G.rank;
  while i > 0 do
    trivial := PcExtend(P, i, levels[i]);
    if trivial = P.one then i := i - 1; continue; fi;
    i := PositionNonZero(trivial);
    gcd := Gcdex(trivial[i], P.orders[i]);
    rest := ShallowCopy(PcPower(P, trivial, gcd.coeff1));
    rest[i] := 0;
    P.derived[i] := [[gcd.gcd, PcPower(P, rest, -1)]];
  od;
  return P;
end;
`;
