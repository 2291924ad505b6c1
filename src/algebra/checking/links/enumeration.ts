/** Coset enumeration in GAP. */
export const ENUMERATION = `
# The cosets of the subgroup that some words generate. GAP's own enumeration comes first, within about a gigabyte.
Enumerated := function(G, generators)
  local nontrivial, table;
  if G.rank = 0 then return Cosets(G, []); fi;
  nontrivial := words -> Filtered(InFree(G, words), w -> not IsOne(w));
  table := CosetTableFromGensAndRels(GeneratorsOfGroup(G.free), nontrivial(G.words), nontrivial(generators)
    : max := QuoInt(2 * 10^7, G.rank + 1), silent);
  if table = fail then return Cosets(G, MixedEnumeration(G, generators)); fi;
  return Cosets(G, List(table{[1, 3 .. 2 * G.rank - 1]}, PermList));
end;

# Felsch's enumeration, in which one definition in fifty goes to closing the relators at a row, as Haselgrove, Leech and
# Trotter do. That can save all but a hundredth of the cosets. The table T has a column for each letter, and 0 for unknown.
MixedEnumeration := function(G, generators)
  local top, inColumns, relators, rotations, T, parent, deductions, gaps, gapCount, find, join, define, coincide, scan,
    deduce, filled, scanned, byRows, oldest, gap, w, k, before, live;
  top := 2 * G.rank + 1;
  inColumns := w -> List(w, function(a) if a > 0 then return a; fi; return top + a; end);
  relators := List(Spelt(G, G.words), CyclicallyReduced);
  rotations := Union(List(Concatenation(relators, List(relators, Inverted)),
    r -> List([1 .. Length(r)], i -> inColumns(Around(r, i, Length(r))))));
  rotations := List([1 .. top - 1], k -> Filtered(rotations, w -> w[1] = k));
  relators := List(relators, inColumns);
  T := List(rotations, column -> [0]);
  parent := [1];
  deductions := [];
  gaps := [];
  gapCount := 0;
  find := function(c) while parent[c] <> c do parent[c] := parent[parent[c]]; c := parent[c]; od; return c; end;
  join := function(c, k, d) T[k][c] := d; T[top - k][d] := c; Add(deductions, [c, k]); end;
  define := function(c, k)
    local column;
    Add(parent, Length(parent) + 1);
    for column in T do Add(column, 0); od;
    join(c, k, Length(parent));
  end;
  coincide := function(one, other)
    local dead, merge, lost, k, c, d;
    dead := [];
    merge := function(c, d)
      c := find(c);
      d := find(d);
      if c < d then parent[d] := c; Add(dead, d); elif d < c then parent[c] := d; Add(dead, c); fi;
    end;
    merge(one, other);
    for lost in dead do
      for k in [1 .. top - 1] do
        if T[k][lost] = 0 then continue; fi;
        T[top - k][T[k][lost]] := 0;
        c := find(lost);
        d := find(T[k][lost]);
        if T[k][c] > 0 then merge(d, T[k][c]); elif T[top - k][d] > 0 then merge(c, T[top - k][d]); else join(c, k, d); fi;
      od;
    od;
  end;
  # Follows a word that must close at c from both ends. Where two letters are left, the gap is noted as worth filling.
  scan := function(c, w, closes)
    local front, back, i, j;
    front := c; back := c; i := 1; j := Length(w);
    while true do
      while i <= j and T[w[i]][front] > 0 do front := T[w[i]][front]; i := i + 1; od;
      while i <= j and T[top - w[j]][back] > 0 do back := T[top - w[j]][back]; j := j - 1; od;
      if j <= i or not closes then break; fi;
      define(front, w[i]);
    od;
    if j = i then join(front, w[i], back);
    elif j < i and front <> back then coincide(front, back);
    elif j = i + 1 then gapCount := gapCount + 1; gaps[gapCount mod 256 + 1] := [front, w[i]]; fi;
  end;
  deduce := function()
    local next, w;
    while deductions <> [] do
      next := Remove(deductions);
      for w in rotations[next[2]] do if parent[next[1]] = next[1] then scan(next[1], w, false); fi; od;
    od;
  end;
  for w in Spelt(G, generators) do scan(1, inColumns(w), true); deduce(); od;
  filled := 1; scanned := 1; byRows := 0; oldest := 1;
  while filled <= Length(parent) do
    k := 1;
    while k < top and T[k][filled] > 0 do k := k + 1; od;
    if k = top or parent[filled] <> filled then filled := filled + 1;
    elif 50 * byRows < Length(parent) and scanned <= filled then
      before := Length(parent);
      for w in relators do if parent[scanned] = scanned then scan(scanned, w, true); deduce(); fi; od;
      if parent[scanned] = scanned then byRows := byRows + Length(parent) - before + 1; fi;
      scanned := scanned + 1;
    else
      gap := [filled, k];
      # Gaps alone could lead away for ever, so the full rows must stay a fixed part of all.
      oldest := Maximum(oldest, gapCount - 255);
      while oldest <= gapCount and 5 * (top + 1) * filled >= 4 * Length(parent) do
        w := gaps[oldest mod 256 + 1];
        oldest := oldest + 1;
        if parent[w[1]] = w[1] and T[w[2]][w[1]] = 0 then gap := w; break; fi;
      od;
      define(gap[1], gap[2]);
      deduce();
    fi;
  od;
  live := Set(Filtered([1 .. Length(parent)], c -> parent[c] = c));
  return List([1 .. G.rank], k -> PermList(List(live, c -> PositionSet(live, T[k][c]))));
end;
`;
