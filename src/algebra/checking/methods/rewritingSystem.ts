import type { Proof } from '../../deciding/answers.ts';
import { rulesOf } from '../../deciding/facts/rulesOf.ts';
import { counted } from '../../errors.ts';
import { isGroup } from '../../presentations/presentation.ts';
import type { OrderingName } from '../../rewriting/orderings.ts';
import { finish } from '../../turns/steps.ts';
import { invertLetters, type Letters, syllableOf } from '../../words/letters.ts';
import { evaluate, product } from '../../words/word.ts';
import { type Code, gap, gapLetters } from '../gap.ts';
import { byLemmas } from '../links/byLemmas.ts';
import { parseWords, readWords } from '../readClaim.ts';
import { type Checker, type Group, NoCheck, type Script } from '../script.ts';
import { checkOverCyclic } from './cosetEnumeration.ts';

/** The overlaps of more rules would take GAP hours. */
const MAX_RULES = 5000;

/**
 * The normal forms of a confluent system in which the relations hold are the elements of a quotient. Only a finite
 * order needs more: that the rules follow from the relations.
 */
export const rewritingSystem: Checker = {
  methods: ['confluent rewriting system'],

  order(script, group, order, proof) {
    if (order.value === null) {
      const { system } = checkSystem(script, group, proof);
      const [prefix, loop] = [proof.evidence.prefix, proof.evidence.loop].map((text) =>
        gapLetters(lettersOf(script, group, text)),
      );
      script.must(
        gap`${order} = infinity and CanBePumped(${system}, ${prefix}, ${loop})`,
        'every prefix*loop^k is a normal form',
      );
      return;
    }
    const count = () => {
      const { system, sides } = checkSystem(script, group, proof);
      script.must(gap`${order} = NormalFormCount(${system}) - Added(${group})`, 'there are that many normal forms');
      const words = sides.map((side) => product(side.map(syllableOf)));
      byLemmas(script, group, script.words(words, gap`AsWords(Concatenation(${system}.rules))`));
    };
    if (!isGroup(group.value)) count();
    else
      script.either(count, () =>
        checkOverCyclic(script, group, order, group.value.generators.slice(0, 1), Number(order.value)),
      );
  },

  unequal(script, group, pair, proof) {
    const { system } = checkSystem(script, group, proof);
    script.must(gap`Differ(NormalForms(${system}, ${pair}))`, 'the words have different normal forms');
  },

  infiniteOrder(script, group, word, proof) {
    const { system } = checkSystem(script, group, proof);
    const by = readWords(script, group, [proof.evidence.conjugator as string], 'conjugator');
    const loop = gap`NormalForms(${system}, {x, e} -> [(${word}(x, e)[1]^${Number(proof.evidence.power)})^${by}(x, e)[1]])[1]`;
    script.must(
      gap`CanBePumped(${system}, [], ${loop})`,
      'every power of a conjugate of a power of the word is a normal form',
    );
  },

  outside(script, group, words, proof) {
    const { system } = checkSystem(script, group, proof);
    const forms = script.define('forms', gap`NormalForms(${system}, ${words})`);
    script.comment('A finite set that is closed under the generators is the whole subgroup.');
    script.must(
      gap`not ${forms}[1] in ProductsOf(${system}, ${forms}{[2 .. Length(${forms})]})`,
      'the word is none of its elements',
    );
  },

  routines: `
IsShortlexLess := {u, v} -> Length(u) < Length(v) or Length(u) = Length(v) and u < v;

# More of the greatest letter is greater, and then the stretches between those letters decide, from the left.
IsWreathLess := function(u, v)
  local top, parts, i;
  if u = v then return false; fi;
  top := Maximum(Concatenation(u, v));
  parts := List([u, v], function(w)
    local cuts;
    cuts := Concatenation([0], Positions(w, top), [Length(w) + 1]);
    return List([2 .. Length(cuts)], i -> w{[cuts[i - 1] + 1 .. cuts[i] - 1]});
  end);
  if Length(parts[1]) <> Length(parts[2]) then return Length(parts[1]) < Length(parts[2]); fi;
  i := First([1 .. Length(parts[1])], i -> parts[1][i] <> parts[2][i]);
  return IsWreathLess(parts[1][i], parts[2][i]);
end;

# Rewrites u*v, for an irreducible u. The tree of the left sides is read from their ends, and its leaves are rules.
Rewrite := function(R, u, v)
  local read, unread, node, i;
  read := ShallowCopy(u);
  unread := Reversed(v);
  while unread <> [] do
    Add(read, Remove(unread));
    node := R.tree;
    for i in [Length(read), Length(read) - 1 .. 1] do
      if not IsBound(node[R.zero + read[i]]) then break; fi;
      node := node[R.zero + read[i]];
      if IsBound(node[R.zero]) then
        while Length(read) >= i do Remove(read); od;
        Append(unread, Reversed(node[R.zero][2]));
        break;
      fi;
    od;
  od;
  return read;
end;

NormalForms := {R, words} -> ValuesIn(words, List([1 .. R.zero - 1], i -> Rewrite(R, [], [i])), [],
  {u, v} -> Rewrite(R, u, v), u -> Rewrite(R, [], Inverted(u)));

# Rules that lower words in a well-order are confluent if no left side contains another and all overlaps resolve
# (Knuth and Bendix). Where the relations hold too, G maps onto the normal forms.
ConfluentSystem := function(G, rules, letters, isLess)
  local R, rule, node, a, sorted, left, k, tail, i;
  R := rec(rules := rules, letters := letters, zero := G.rank + 1, tree := [],
    longest := MaximumList(List(rules, r -> Length(r[1])), 0));
  Must(Set(letters) = Filtered([-G.rank .. G.rank], a -> a > 0 or a < 0 and G.kind = "group"),
    "the letters are those of G");
  for rule in rules do
    Must(isLess(List(rule[2], a -> Position(letters, a)), List(rule[1], a -> Position(letters, a))),
      "each rule lowers a word");
    node := R.tree;
    for a in Reversed(rule[1]) do
      if not IsBound(node[R.zero + a]) then node[R.zero + a] := []; fi;
      node := node[R.zero + a];
    od;
    Must(not IsBound(node[R.zero]), "no two rules have one left side");
    node[R.zero] := rule;
  od;
  sorted := Set(rules);
  for rule in rules do
    left := rule[1];
    Must(ForAll([left{[2 .. Length(left)]}, left{[1 .. Length(left) - 1]}], w -> Rewrite(R, [], w) = w),
      "no left side contains another");
    for k in [2 .. Length(left)] do
      tail := left{[k .. Length(left)]};
      i := PositionSorted(sorted, [tail]);
      while i <= Length(sorted) and StartsWith(sorted[i][1], tail) do
        Must(Rewrite(R, left{[1 .. k - 1]}, sorted[i][2])
          = Rewrite(R, [], Concatenation(rule[2], sorted[i][1]{[Length(tail) + 1 .. Length(sorted[i][1])]})),
            "each overlap resolves");
        i := i + 1;
      od;
    od;
  od;
  if G.kind = "group" then
    Must(ForAll(letters, a -> Rewrite(R, [], [a, -a]) = []) and ForAll(NormalForms(R, G.words), IsEmpty),
      "the relators hold");
  else
    Must(not ForAny(InPairs(NormalForms(R, G.words)), Differ), "the relations hold");
  fi;
  return R;
end;

# A left side that occurred in some prefix*loop^k would occur in this one.
CanBePumped := function(R, prefix, loop)
  local word;
  if loop = [] or not IsSubset(R.letters, Concatenation(prefix, loop)) then return false; fi;
  word := Concatenation(prefix, Concatenation(ListWithIdenticalEntries(QuoInt(R.longest, Length(loop)) + 2, loop)));
  return Rewrite(R, [], word) = word;
end;

# Counts the irreducible words by length, sorted by their longest end that begins a left side.
NormalFormCount := function(R)
  local states, targets, counts, total, length, next, i, j;
  states := Union([[]], Concatenation(List(R.rules, r -> List([1 .. Length(r[1]) - 1], k -> r[1]{[1 .. k]}))));
  targets := List(states, s -> List(Filtered(List(R.letters, a -> Concatenation(s, [a])), w -> Rewrite(R, [], w) = w),
    function(w) while not w in states do w := w{[2 .. Length(w)]}; od; return PositionSet(states, w); end));
  counts := List(states, s -> Number([s], IsEmpty));
  total := 0;
  for length in [0 .. Length(states)] do
    if IsZero(counts) then return total; fi;
    total := total + Sum(counts);
    next := 0 * counts;
    for i in PositionsProperty(counts, IsPosInt) do for j in targets[i] do next[j] := next[j] + counts[i]; od; od;
    counts := next;
  od;
  Must(false, "the normal forms are finitely many");
end;

ProductsOf := function(R, generators)
  local found, queue, u, v;
  found := [[]];
  queue := [[]];
  for u in queue do
    for v in List(generators, g -> Rewrite(R, u, g)) do
      if not v in found then AddSet(found, v); Add(queue, v); fi;
    od;
  od;
  return found;
end;
`,
};

/** A long system is not kept in the evidence, and is completed again. */
function checkSystem(script: Script, group: Group, { evidence }: Proof): { system: Code; sides: Letters[] } {
  if (Number(evidence.ruleCount) > MAX_RULES)
    throw new NoCheck(`GAP would take too long over the overlaps of more than ${counted(MAX_RULES, 'rule')}.`);
  const ordering = evidence.ordering as OrderingName;
  const completed = () => {
    const completion = finish(rulesOf(script.studyOf(group), ordering).confluent());
    return completion.search.system.rules.map(({ left, right }) =>
      [left, right].map((side) => completion.toLetters(side)),
    );
  };
  const read = (texts: readonly string[]) => texts.map((text) => lettersOf(script, group, text));
  const rules = (evidence.rules as string[] | undefined)?.map((rule) => read(rule.split(' -> '))) ?? completed();
  const list = script.define(
    'rules',
    rules.map((sides) => sides.map(gapLetters)),
  );
  const letters = gapLetters(read(evidence.letterOrder as string[]).flat());
  const isLess = ordering === 'SHORTLEX' ? gap`IsShortlexLess` : gap`IsWreathLess`;
  return {
    system: script.define('system', gap`ConfluentSystem(${group}, ${list}, ${letters}, ${isLess})`),
    sides: rules.flat(),
  };
}

/** With nothing cancelled, as a*a^-1 is a left side. */
function lettersOf(script: Script, group: Group, text: unknown): Letters {
  const repeated = (letters: Letters, exponent: number | bigint) =>
    new Array<Letters>(Math.abs(Number(exponent))).fill(exponent < 0 ? invertLetters(letters) : letters).flat();
  return evaluate<Letters>(parseWords(script, group, [text as string])[0], {
    syllable: (generator, exponent) => repeated([2 * generator], exponent),
    product: (factors) => factors.flat(),
    power: repeated,
  });
}
