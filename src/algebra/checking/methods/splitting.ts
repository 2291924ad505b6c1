import { isFreeBasis } from '../../combinatorial/isFreeBasis.ts';
import { type Reduced, reduceInSplitting } from '../../combinatorial/reduceInSplitting.ts';
import type { Side, Splitting } from '../../combinatorial/splittings.ts';
import type { Proof } from '../../deciding/answers.ts';
import { groupOf, relatorOf } from '../../presentations/presentation.ts';
import { finish, type Steps } from '../../turns/steps.ts';
import { flatten } from '../../words/compact.ts';
import { reduce } from '../../words/reduce.ts';
import { IDENTITY, power, syllable, type Word } from '../../words/word.ts';
import { checkElementOrder, checkEqual, checkMember, checkOutside, checkUnequal } from '../checkClaims.ts';
import { type Code, gap, literal } from '../gap.ts';
import { gapWords } from '../gapWords.ts';
import { checkFreeBasis } from '../links/freeBasis.ts';
import { readGroup, readWords } from '../readClaim.ts';
import type { Checker, Group, Script, Size, Words } from '../script.ts';

export const splitting: Checker = {
  methods: ['amalgam', 'HNN extension'],

  order(script, group, order, proof) {
    const split = new Split(script, group, proof);
    script.must(gap`${order} = infinity`, 'the order is infinite');
    if (split.size.value === null) {
      script.comment('The subgroup embeds, and is infinite.');
      return;
    }
    script.comment('Each side has an element outside the subgroup, so there are reduced words of every length.');
    for (const [i, { value }] of split.sides.entries()) value.generators.some((_, g) => !split.express(i, syllable(g)));
    script.must(gap`ForAll(${split.code}.facts, facts -> ForAny(facts, fact -> fact[2] = fail))`, 'each has');
  },

  equal(script, group, pair, proof) {
    const split = new Split(script, group, proof);
    const { side, word } = split.inSide(
      split.reduce(relatorOf([pair.value[0], pair.value[1]]), gap`Quotients(${pair})`),
    );
    checkEqual(script, side, withOne(script, word));
  },

  unequal(script, group, pair, proof) {
    const split = new Split(script, group, proof);
    const reduced = split.reduce(relatorOf([pair.value[0], pair.value[1]]), gap`Quotients(${pair})`);
    if (reduced.crossings > 0) script.must(gap`${reduced.code}.crossings > 0`, 'the reduced word still crosses');
    else {
      const { side, word } = split.inSide(reduced);
      checkUnequal(script, side, withOne(script, word));
    }
  },

  infiniteOrder(script, group, element, proof) {
    const split = new Split(script, group, proof);
    const reduced = split.reduce(element.value[0], element.code);
    if (reduced.crossings === 0) {
      const { side, word } = split.inSide(reduced);
      checkElementOrder(script, side, word, literal(null));
      return;
    }
    const square = split.reduce(power(element.value[0], 2), gap`Raised(${element}, [2])`);
    script.comment(
      'An element whose square moves a vertex of the tree further than it does has an axis: J.-P. Serre, "Trees", I.6.4.',
    );
    script.must(
      gap`${square.code}.side = ${reduced.code}.side and ${square.code}.crossings > ${reduced.code}.crossings`,
      'its square does',
    );
  },

  routines: `
# The shape of an amalgam of two sides on these parts of the generators, along the words of two subgroups; or, with a
# stable letter t, of an HNN extension of one side. What is shown of members of the subgroups is added to the facts.
SplitAs := function(G, parts, sides, subgroups, t)
  local u, v, joins, both;
  u := Embedded(parts[1], subgroups[1]);
  v := Embedded(parts[2], subgroups[2]);
  both := TransposedMat([InSyllables(G, u), InSyllables(G, v)]);
  Must(G.kind = "group" and ForAll(parts, IsSet) and List(parts, Length) = List(sides, A -> A.rank)
    and Length(InSyllables(G, u)) = Length(InSyllables(G, v)), "the sides fit");
  if t = 0 then
    joins := {x, e} -> ListN(u(x, e), v(x, e), {a, b} -> a / b);
    Must(Union(parts) = [1 .. G.rank] and ForAll(InSyllables(G, {x, e} -> x{Intersection(parts)}), g -> [g, g] in both),
      "the sides have all generators, and share only those of the subgroup");
  else
    joins := {x, e} -> ListN(u(x, e), v(x, e), {a, b} -> a^x[t] / b);
    Must(parts[1] = parts[2] and IsIdenticalObj(sides[1], sides[2]) and t in [1 .. G.rank]
      and parts[1] = Difference([1 .. G.rank], [t]), "the side has all generators but the stable letter");
  fi;
  Must(SameRelations(G, Joined([Embedded(parts[1], sides[1].words), Embedded(parts[2], sides[2].words), joins])),
    "the relators are those of the splitting");
  return rec(group := G, parts := parts, sides := sides, subgroups := subgroups, t := t, facts := [[], []]);
end;

# Records the first of the words of side i with what it is on the other side, or with fail if there is no witness.
AddMember := function(S, i, words, witness)
  local across;
  across := fail;
  if witness <> fail then across := InSyllables(S.sides[3 - i], {x, e} -> witness(S.subgroups[3 - i](x, e), e))[1]; fi;
  Add(S.facts[i], [InSyllables(S.sides[i], words)[1], across]);
end;

# A word is a path between the sides. Wherever it crosses back after a member of the subgroup, both crossings go. If any
# are left it is not trivial, and else it lies in a side, which embeds (Britton's lemma and the normal form theorem:
# R. Lyndon and P. Schupp, "Combinatorial Group Theory", IV.2).
ReducedPath := function(S, word, start)
  local stack, side, letters, h, cross, s, k;
  letters := List(S.sides, A -> InSyllables(A, {x, e} -> x));
  stack := [];
  side := start;
  h := One(S.sides[side].syllables);
  cross := function(exit)
    local fact;
    side := 3 - exit;
    if stack <> [] and stack[Length(stack)][2] = side then
      fact := First(S.facts[exit], fact -> fact[1] = h);
      Must(fact <> fail, "each question in a side has been settled");
      if fact[2] <> fail then h := Remove(stack)[1] * fact[2]; return; fi;
    fi;
    Add(stack, [h, exit]);
    h := One(S.sides[side].syllables);
  end;
  for s in Syllables(InSyllables(S.group, word)[1]) do
    if s[1] = S.t then
      for k in [1 .. AbsInt(s[2])] do cross((3 - SignInt(s[2])) / 2); od;
    else
      if not s[1] in S.parts[side] then cross(side); fi;
      h := h * letters[side][Position(S.parts[side], s[1])]^s[2];
    fi;
  od;
  if S.t = 0 and side <> start then cross(side); fi;
  return rec(crossings := Length(stack), side := start, word := h);
end;
`,
};

const withOne = (script: Script, word: Words) => script.words([word.value[0], IDENTITY], gap`WithOne(${word})`);

/**
 * A splitting whose hypotheses have been checked. It has each question about a side checked before GAP needs its
 * answer.
 */
class Split {
  readonly code: Code;
  readonly sides: readonly Group[];
  /** Of the subgroups. */
  readonly size: Size;
  private readonly subgroups: readonly Words[];
  private readonly splitting: Splitting;
  private readonly settled = new Map<string, Word | undefined>();
  private readonly script: Script;

  constructor(script: Script, group: Group, { method, evidence }: Proof) {
    script.needSyllables(group);
    const names = group.value.generators;
    const texts = evidence.sides as { presentation: string; subgroup: string[] }[];
    const first = readGroup(script, texts[0].presentation, 'G');
    const sides = [first, method === 'amalgam' ? readGroup(script, texts[1].presentation, 'G') : first];
    const subgroups = sides.map((side, i) => readWords(script, side, texts[i].subgroup, 'subgroup'));
    const parts = sides.map(({ value }) => value.generators.map((name) => names.indexOf(name)));
    const stable = method === 'amalgam' ? -1 : names.findIndex((_, g) => !parts[0].includes(g));
    const sideAt = (i: number): Side => ({
      group: groupOf(sides[i].value),
      numbers: new Map(parts[i].map((g, number) => [g, number])),
      subgroup: subgroups[i].value,
    });
    [this.script, this.sides, this.subgroups] = [script, sides, subgroups];
    this.splitting = { sides: [sideAt(0), sideAt(1)], ...(stable >= 0 && { stableLetter: stable }) };
    const numbers = parts.map((part) => part.map((g) => g + 1));
    this.code = script.define('splitting', gap`SplitAs(${group}, ${numbers}, ${sides}, ${subgroups}, ${stable + 1})`);
    this.size = this.checkIsomorphic();
  }

  reduce(word: Word, code: Code): Reduced & { readonly code: Code } {
    const { script } = this;
    script.needSyllables(undefined, [word]);
    const express = (side: number, member: Word) => answered(this.express(side, member));
    const found = finish(reduceInSplitting(this.splitting, reduce(word, script.budget), express, script.budget));
    return { ...found, code: script.define('path', gap`ReducedPath(${this.code}, ${code}, ${found.side + 1})`) };
  }

  inSide({ side, word, code }: Reduced & { readonly code: Code }): { side: Group; word: Words } {
    const element = this.script.words([flatten(word, this.script.budget)]);
    const isIt = gap`${code}.crossings = 0 and [${code}.word] = InSyllables(${this.sides[side]}, ${element})`;
    this.script.must(isIt, 'the word is that element of a side');
    return { side: this.sides[side], word: element };
  }

  /** A word of a side in the generators of its subgroup, if it is a member. */
  express(i: number, given: Word): Word | undefined {
    const { script } = this;
    const word = flatten(given, script.budget);
    const key = gap`${i}${gapWords([word])}`.text;
    if (this.settled.has(key)) return this.settled.get(key);
    const [side, subgroup] = [this.sides[i], this.subgroups[i]];
    const { witness, proof } = finish(script.studyOf(side).membership({ generators: subgroup.value, word }));
    const words = script.words([word, ...subgroup.value], gap`Joined([${gapWords([word])}, ${subgroup}])`);
    const named = witness && script.words([witness], undefined, 'witness');
    if (named) checkMember(script, side, words, named);
    else checkOutside(script, side, words, proof);
    script.run(gap`AddMember(${this.code}, ${i + 1}, ${words}, ${named ?? gap`fail`})`);
    this.settled.set(key, witness);
    return witness;
  }

  /** That the words of the one subgroup go to those of the other by an isomorphism. */
  private checkIsomorphic(): Size {
    const { script, sides, subgroups } = this;
    const bases = this.splitting.sides.map(({ group, subgroup }) => isFreeBasis(group, subgroup, script.budget));
    const count = gap`Length(InSyllables(${sides[0]}, ${subgroups[0]}))`;
    if (bases[0] && bases[1]) {
      script.comment('The words of both subgroups are free bases.');
      script.must(gap`${count} > 0`, 'they are not empty');
      for (const [i, freeness] of [bases[0], bases[1]].entries())
        checkFreeBasis(script, sides[i], subgroups[i], freeness);
      return literal(null);
    }
    script.comment('Both subgroups are cyclic, of one order.');
    script.must(gap`${count} = 1`, 'they are cyclic');
    const size = script.named('n', finish(script.studyOf(sides[0]).elementOrder(subgroups[0].value[0])).order);
    for (const [i, side] of sides.entries()) checkElementOrder(script, side, subgroups[i], size);
    return size;
  }
}

function* answered<T>(value: T): Steps<T> {
  yield;
  return value;
}
