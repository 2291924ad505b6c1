import { isEvidentlyAbelian } from '../../presentations/isEvidentlyAbelian.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { gap } from '../gap.ts';
import { simplified } from '../links/byTietzeMoves.ts';
import type { Checker, Group, Script, Words } from '../script.ts';

export const abelianization: Checker = {
  methods: ['abelianization'],

  order(script, group, order) {
    if (order.value !== null) checkPlainlyAbelian(script, group);
    script.must(gap`${order} = SizeOfSum(Invariants(${group}, []))`, 'that is the order of the abelianisation');
    if (order.value === null) script.must(gap`${order} = infinity`, 'it is infinite');
  },

  equal(script, group, pair) {
    checkPlainlyAbelian(script, group);
    script.must(gap`${orderOf(group, quotientOf(pair))} = 1`, 'the words are equal in the abelianisation');
  },

  unequal(script, group, pair) {
    script.must(gap`${orderOf(group, quotientOf(pair))} <> 1`, 'the words differ in the abelianisation');
  },

  elementOrder(script, group, word, order) {
    if (order.value !== null) checkPlainlyAbelian(script, group);
    script.must(gap`${order} = ${orderOf(group, word.code)}`, 'that is the order in the abelianisation');
    if (order.value === null) script.must(gap`${order} = infinity`, 'it is infinite');
  },

  outside(script, group, words) {
    const sums = script.define('sums', gap`ExponentSums(${group}, ${words})`);
    script.must(
      gap`Invariants(${group}, ${sums}) <> Invariants(${group}, ${sums}{[2 .. Length(${sums})]})`,
      'killing the word changes the abelianisation modulo the subgroup',
    );
  },

  routines: `
# A row for each word.
ExponentSums := {G, words} ->
  ValuesIn(words, IdentityMat(G.rank), ListWithIdenticalEntries(G.rank, 0), {u, v} -> u + v, u -> -u);

# The orders of the cyclic factors, 0 for infinite, of Z^n modulo some rows.
Cokernel := function(n, rows)
  local form, diagonal;
  diagonal := [];
  if n > 0 and rows <> [] then
    form := SmithNormalFormIntegerMat(Set(rows));
    diagonal := List([1 .. Minimum(n, Length(form))], i -> form[i][i]);
  fi;
  return Filtered(Concatenation(diagonal, ListWithIdenticalEntries(n - Length(diagonal), 0)), d -> d <> 1);
end;

# Those of the abelianisation, modulo some more rows.
Invariants := {G, rows} -> Cokernel(G.rank, Concatenation(ExponentSums(G, Relators(G)), rows));

SizeOfSum := function(orders)
  if 0 in orders then return infinity; fi;
  return Product(orders);
end;

RankOfSum := orders -> Number(orders, d -> d = 0);

# Killing an element lowers the rank if it has infinite order, and else divides the torsion by its order.
AbelianOrder := function(G, word)
  local both;
  both := [Invariants(G, []), Invariants(G, ExponentSums(G, word))];
  if RankOfSum(both[1]) <> RankOfSum(both[2]) then return infinity; fi;
  both := List(both, orders -> Product(Filtered(orders, d -> d <> 0)));
  return both[1] / both[2];
end;

# Whether the commutator of each two generators is a relator. A relator of many syllables is not written out.
HasAllCommutators := function(G)
  local times, invert, short;
  times := function(u, v)
    if u = fail or v = fail or Length(u) + Length(v) > 1000 then return fail; fi;
    return Merged(Concatenation(u, v), NoOrder);
  end;
  invert := function(u) if u = fail then return fail; fi; return Backwards(u); end;
  short := Filtered(ValuesIn(G.words, List([1 .. G.rank], i -> [[i, 1]]), [], times, invert), r -> r <> fail);
  return G.kind = "group" and Tidied(G.rank, short) = Tidied(G.rank, Concatenation(short,
    List(Combinations([1 .. G.rank], 2), c -> [[c[1], -1], [c[2], -1], [c[1], 1], [c[2], 1]])));
end;
`,
};

const quotientOf = (pair: Words) => gap`Quotients(${pair})`;

const orderOf = (group: Group, word: Words['code']) => gap`AbelianOrder(${group}, ${word})`;

/** As the method has it: the given or the simplified presentation has all the commutators among its relators. */
function checkPlainlyAbelian(script: Script, group: Group): void {
  const { generators, relators } = groupOf(group.value);
  const plain = isEvidentlyAbelian(generators.length, relators, script.budget)
    ? group
    : simplified(script, group).group;
  script.must(gap`HasAllCommutators(${plain})`, 'the generators commute');
}
