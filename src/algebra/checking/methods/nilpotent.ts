import type { Proof } from '../../deciding/answers.ts';
import { IDENTITY, leftNormed } from '../../words/word.ts';
import { type Code, gap } from '../gap.ts';
import { byLemmas } from '../links/byLemmas.ts';
import type { Checker, Group, Script } from '../script.ts';

export const nilpotent: Checker = {
  methods: ['nilpotent quotient', 'nilpotent group'],

  order(script, group, order, proof) {
    script.must(gap`${order} = Size(${asNilpotent(script, group, proof)}.group)`, 'it has that order');
  },

  equal(script, group, pair, proof) {
    const quotient = asNilpotent(script, group, proof);
    script.must(gap`not Differ(${quotient}.values(${pair}))`, 'the words are equal in it');
  },

  unequal(script, group, pair, { evidence }) {
    const quotient = quotientOf(script, group, gap`${Number(evidence.class)}`);
    script.must(gap`Differ(${quotient}.values(${pair}))`, 'the words differ in it');
  },

  infiniteOrder(script, group, word, { evidence }) {
    const quotient = quotientOf(script, group, gap`${Number(evidence.class)}`);
    script.must(gap`Order(${quotient}.values(${word})[1]) = infinity`, 'the word has infinite order in it');
  },

  routines: `
# The largest nilpotent quotient of a class, by the package nq.
LargestNilpotent := function(G, class)
  local source, map, x, N;
  Must(LoadPackage("nq", false), "the package nq is installed");
  source := AsFpGroup(G);
  map := ValueGlobal("NqEpimorphismNilpotentQuotient")(source, class);
  N := Range(map);
  x := List(GeneratorsOfGroup(source), g -> Image(map, g));
  return rec(group := N, values := words -> ImagesUnder(G, x, One(N), words));
end;

LeftNormedWords := lists -> {x, e} -> List(lists, entries -> LeftNormedComm(x{entries}));

# Whether each left-normed commutator [x_i, x_j, ...] with i < j, of this weight, begins with one of those listed.
CoversWeight := function(G, lists, weight)
  local left, k;
  left := Difference(Combinations([1 .. G.rank], 2), lists);
  for k in [3 .. weight] do
    left := Difference(ListX(left, [1 .. G.rank], {entries, g} -> Concatenation(entries, [g])), lists);
  od;
  return left = [];
end;
`,
};

function quotientOf(script: Script, group: Group, nilpotencyClass: Code): Code {
  script.needLetters(group);
  return script.define('quotient', gap`LargestNilpotent(${group}, ${nilpotencyClass})`);
}

function asNilpotent(script: Script, group: Group, { evidence }: Proof): Code {
  const names = group.value.generators;
  const entries = (evidence.trivialCommutators as string[][]).map((list) => list.map((name) => names.indexOf(name)));
  const weight = script.define('weight', Number(evidence.weight));
  const lists = script.define(
    'commutators',
    entries.map((list) => list.map((g) => g + 1)),
  );
  script.comment(
    'These commutators of generators are trivial, so the lower central series ends at that weight, and the group is its own largest nilpotent quotient.',
  );
  script.must(gap`${group}.kind = "group" and CoversWeight(${group}, ${lists}, ${weight})`, 'they are enough');
  const sides = entries.flatMap((list) => [leftNormed(list), IDENTITY]);
  byLemmas(script, group, script.words(sides, gap`WithOne(LeftNormedWords(${lists}))`));
  return quotientOf(script, group, gap`${weight} - 1`);
}
