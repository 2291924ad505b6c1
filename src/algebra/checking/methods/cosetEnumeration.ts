import { abelianize } from '../../abelian/abelianize.ts';
import { MAX_ENUMERATED_LENGTH } from '../../deciding/methods/hugeCycle.ts';
import { groupOf, isGroup, totalLengthOf } from '../../presentations/presentation.ts';
import { separateLongRelators } from '../../presentations/reduceByOrders.ts';
import { type Code, gap } from '../gap.ts';
import { invariantsOf } from '../links/invariantsOf.ts';
import { restated } from '../links/sameRelations.ts';
import { readWords } from '../readClaim.ts';
import { type Checker, type Group, NoCheck, type Script, type Size, type Words } from '../script.ts';
import { checkMovesAlone } from './finiteQuotient.ts';

export const cosetEnumeration: Checker = {
  methods: ['coset enumeration'],

  order(script, group, order, { evidence }) {
    if (isGroup(group.value))
      checkOverCyclic(script, group, order, evidence.subgroup as string[], Number(evidence.index));
    else {
      script.needLetters(group);
      const size = gap`ElementTable(${group}).size - Added(${group})`;
      script.must(gap`${order} = ${size}`, 'the table has that many rows');
    }
  },

  equal(script, group, pair, { evidence }) {
    if (!evidence.isComplete) throw new NoCheck('The table was not complete, and no steps were found in its place.');
    script.must(gap`not Differ(${inRegularAction(script, group, pair)})`, 'the words are the same element');
  },

  unequal(script, group, pair) {
    script.must(gap`Differ(${inRegularAction(script, group, pair)})`, 'the words are different elements');
  },

  elementOrder(script, group, word, order) {
    script.must(gap`${order} = Order(${inRegularAction(script, group, word)}[1])`, 'the element has that order');
  },

  outside(script, group, words) {
    const generators = script.words(words.value.slice(1), undefined, 'subgroup');
    script.needLetters(undefined, generators.value);
    const cosets = script.define('cosets', gap`Enumerated(${shortened(script, group)}, ${generators})`);
    checkMovesAlone(script, group, gap`${cosets}.x`, words);
  },

  routines: `
# Todd and Coxeter's enumeration of a monoid's elements. Each relation is traced from each row, and the rows in which
# its sides end are made one. The generators come back as transformations of the rows, which is a faithful action.
ElementTable := function(G)
  local rows, parent, find, step, trace, relations, c, r, pending, pair, g, live;
  rows := [[]];
  parent := [1];
  find := function(c) while parent[c] <> c do parent[c] := parent[parent[c]]; c := parent[c]; od; return c; end;
  step := function(c, g)
    if not IsBound(rows[c][g]) then Add(rows, []); Add(parent, Length(rows)); rows[c][g] := Length(rows); fi;
    return find(rows[c][g]);
  end;
  trace := function(c, word) local g; for g in word do c := step(c, g); od; return c; end;
  relations := InPairs(Spelt(G, G.words));
  SortBy(relations, r -> Sum(r, Length));
  c := 0;
  while c < Length(rows) do
    c := c + 1;
    for r in relations do
      if parent[c] <> c then break; fi;
      pending := [[trace(c, r[1]), trace(c, r[2])]];
      while pending <> [] do
        pair := Set(Remove(pending), find);
        if Length(pair) = 1 then continue; fi;
        parent[pair[2]] := pair[1];
        for g in PositionsBound(rows[pair[2]]) do
          if IsBound(rows[pair[1]][g]) then Add(pending, [rows[pair[1]][g], rows[pair[2]][g]]);
          else rows[pair[1]][g] := rows[pair[2]][g]; fi;
        od;
        rows[pair[2]] := 0;
      od;
    od;
    if parent[c] = c then for g in [1 .. G.rank] do step(c, g); od; fi;
  od;
  live := Set(Filtered([1 .. c], c -> parent[c] = c));
  return rec(size := Length(live), x := List([1 .. G.rank], g -> Transformation(List(live, c -> PositionSet(live,
    step(c, g))))));
end;
`,
};

/** The index of a cyclic subgroup, times its order. */
export function checkOverCyclic(
  script: Script,
  group: Group,
  order: Size,
  texts: readonly string[],
  index: number,
): void {
  const generator = readWords(script, group, texts, 'subgroup');
  script.must(gap`Length(InFree(${group}, ${generator})) <= 1`, 'the subgroup is cyclic');
  const { generators, relators } = groupOf(group.value);
  const { short, long } = separateLongRelators(relators, generators.length, MAX_ENUMERATED_LENGTH, script.budget);
  const all = script.words(relators, gap`${group}.words`, 'relators');
  let cosets: Code;
  if (long.length === 0 || abelianize(generators.length, [...short, ...generator.value], script.budget).rank > 0)
    cosets = script.define('cosets', gap`Enumerated(${shortened(script, group)}, ${generator})`);
  else {
    script.comment('The enumeration does without the longest relators, which are then seen to hold in its table.');
    const cover = script.group({ structure: 'GROUP', generators, relators: short });
    const rest = script.words(long);
    script.needSyllables(group);
    script.must(gap`SameRelations(${group}, Joined([${cover}.words, ${rest}]))`, 'the relators say the same');
    cosets = script.define('cosets', gap`Enumerated(${cover}, ${generator})`);
  }
  script.comment('A cyclic subgroup is its own abelianisation, which Reidemeister-Schreier gives.');
  const invariants = invariantsOf(script, { within: group, action: cosets }, all, index);
  script.must(
    gap`${order} = SizeOfSum(Concatenation([${cosets}.index], ${invariants}))`,
    'the order is the index times that of the subgroup',
  );
}

function inRegularAction(script: Script, group: Group, words: Words): Code {
  if (isGroup(group.value)) return gap`${words}(Enumerated(${shortened(script, group)}, {x, e} -> []).x, ())`;
  script.needLetters(group);
  return gap`${words}(ElementTable(${group}).x, IdentityTransformation)`;
}

/** With its exponents reduced by the orders of the generators, where that saves much. */
function shortened(script: Script, group: Group): Group {
  const { generators, relators } = groupOf(group.value);
  const { short, long } = separateLongRelators(relators, generators.length, MAX_ENUMERATED_LENGTH, script.budget);
  const reduced = { ...groupOf(group.value), relators: [...short, ...long] };
  const result =
    totalLengthOf(reduced) < 0.8 * totalLengthOf(group.value) ? restated(script, group, reduced.relators) : group;
  script.needLetters(result);
  return result;
}
