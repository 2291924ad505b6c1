import { gap } from '../gap.ts';
import { type Checker, NoCheck } from '../script.ts';

export const abelianization: Checker = {
  methods: ['abelianization'],

  order(script, group, order) {
    if (order.value !== null) throw new NoCheck('There is no check that the group is abelian.');
    script.comment(
      'The images of the generators generate an infinite abelian group, so they have infinitely many products.',
    );
    script.must(gap`${order} = infinity and 0 in Invariants(${group}, [])`, 'the abelianisation is infinite');
  },

  unequal(script, group, pair) {
    script.must(
      gap`Invariants(${group}, []) <> Invariants(${group}, ExponentSums(${group}, Quotients(${pair})))`,
      'equating the words changes the abelianisation',
    );
  },

  outside(script, group, words) {
    const sums = script.define('sums', gap`ExponentSums(${group}, ${words})`);
    script.must(
      gap`Invariants(${group}, ${sums}) <> Invariants(${group}, ${sums}{[2 .. Length(${sums})]})`,
      'killing the word changes the abelianisation modulo the subgroup',
    );
  },

  routines: `
# A row for each word. The exponent sum of a generator is read off where it alone goes to a shear.
ExponentSums := function(G, words)
  local e, column;
  e := [[1, 0], [0, 1]];
  column := i -> List(words(List([1 .. G.rank], j -> [[1, Number([j], k -> k = i)], [0, 1]]), e), m -> m[1][2]);
  return TransposedMat(List([1 .. G.rank], column));
end;

# The orders of the cyclic factors, 0 for infinite, of Z^n modulo some rows.
Cokernel := function(n, rows)
  local form, diagonal;
  diagonal := [];
  if n > 0 and rows <> [] then
    form := SmithNormalFormIntegerMat(rows);
    diagonal := List([1 .. Minimum(n, Length(rows))], i -> form[i][i]);
  fi;
  return Filtered(Concatenation(diagonal, ListWithIdenticalEntries(n - Length(diagonal), 0)), d -> d <> 1);
end;

# Those of the abelianisation, modulo some more rows.
Invariants := {G, rows} -> Cokernel(G.rank, Concatenation(ExponentSums(G, Relators(G)), rows));
`,
};
