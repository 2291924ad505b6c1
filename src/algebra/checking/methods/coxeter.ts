import { gap } from '../gap.ts';
import type { Checker, Group, Script, Words } from '../script.ts';

export const coxeter: Checker = {
  methods: ['Coxeter group'],

  order(script, group, order) {
    script.needSyllables(group);
    script.must(gap`${order} = CoxeterOrder(CoxeterLabels(${group}))`, 'that is the order that its diagram gives');
  },

  equal(script, group, pair) {
    script.must(gap`not Differ(${asReflections(script, group, pair)})`, 'the words act alike');
  },

  unequal(script, group, pair) {
    script.must(gap`Differ(${asReflections(script, group, pair)})`, 'the words act differently');
  },

  routines: `
# The order of the product of each two generators, 0 for infinite.
CoxeterLabels := function(G)
  local tidy, m, p, s, t;
  tidy := TidyRelators(G, G.words);
  Must(G.kind = "group" and ForAll([1 .. G.rank], s -> [[[s, 1]], 2] in tidy), "the generators are involutions");
  m := IdentityMat(G.rank);
  for p in Filtered(tidy, p -> Length(p[1]) > 1) do
    Must(Length(p[1]) = 2 and p[2] > 1, "each other relator is a proper power of a product of two");
    s := p[1][1][1];
    t := p[1][2][1];
    m[s][t] := p[2];
    m[t][s] := p[2];
  od;
  return m;
end;

# By the list in H. Coxeter, "The complete enumeration of finite groups of the form R_i^2 = (R_i R_j)^k_ij = 1".
CoxeterOrder := function(m)
  local near, arm, ofComponent, left, orders, nodes, s;
  near := List(m, row -> PositionsProperty(row, label -> label = 0 or label > 2));
  # The labels along the path that leaves s by t, until it ends or branches.
  arm := function(s, t)
    if Length(near[t]) <> 2 then return [m[s][t]]; fi;
    return Concatenation([m[s][t]], arm(t, Difference(near[t], [s])[1]));
  end;
  ofComponent := function(nodes)
    local n, forks, tip, labels, arms, known;
    n := Length(nodes);
    forks := Filtered(nodes, s -> Length(near[s]) > 2);
    if n = 1 then return 2; fi;
    if Sum(near{nodes}, Length) <> 2 * (n - 1) or Length(forks) > 1 then return 0; fi;
    if forks = [] then
      tip := First(nodes, s -> Length(near[s]) = 1);
      labels := arm(tip, near[tip][1]);
      labels := Maximum(labels, Reversed(labels));
      if n = 2 then return 2 * labels[1]; fi;
      if Set(labels) = [3] then return Factorial(n + 1); fi;
      if labels[1] = 4 and Set(labels{[2 .. n - 1]}) = [3] then return 2^n * Factorial(n); fi;
      known := Position([[3, 4, 3], [5, 3], [5, 3, 3], labels], labels);
      return [1152, 120, 14400, 0][known];
    fi;
    arms := List(near[forks[1]], t -> arm(forks[1], t));
    if Union(arms) <> [3] then return 0; fi;
    arms := SortedList(List(arms, Length));
    known := Position([[1, 1, n - 3], [1, 2, 2], [1, 2, 3], [1, 2, 4], arms], arms);
    return [2^(n - 1) * Factorial(n), 51840, 2903040, 696729600, 0][known];
  end;
  left := [1 .. Length(m)];
  orders := [];
  while left <> [] do
    nodes := [left[1]];
    for s in nodes do Append(nodes, Difference(near[s], nodes)); od;
    Add(orders, ofComponent(nodes));
    left := Difference(left, nodes);
  od;
  return SizeOfSum(orders);
end;

# The geometric representation, which is faithful (J. Tits; N. Bourbaki, "Groupes et algebres de Lie", V.4.4).
Reflections := m -> List([1 .. Length(m)], function(s)
  local matrix, t;
  matrix := IdentityMat(Length(m));
  for t in [1 .. Length(m)] do
    if m[s][t] = 0 then matrix[t][s] := 2; else matrix[t][s] := matrix[t][s] + E(2 * m[s][t]) + E(2 * m[s][t])^-1; fi;
  od;
  return matrix;
end);
`,
};

function asReflections(script: Script, group: Group, pair: Words) {
  script.needSyllables(group);
  return gap`ImagesUnder(${group}, Reflections(CoxeterLabels(${group})), IdentityMat(${group}.rank), ${pair})`;
}
