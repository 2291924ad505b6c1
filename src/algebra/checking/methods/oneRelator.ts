import { fromBigInt } from '../../integers/integer.ts';
import { checkUnequal, powerAndOne } from '../checkClaims.ts';
import { gap } from '../gap.ts';
import type { Checker, Group, Script, Words } from '../script.ts';

export const oneRelator: Checker = {
  methods: ['one-relator group'],

  equal(script, group, pair) {
    script.must(isTrivial(script, group, pair), 'the breakdown leaves nothing');
  },

  unequal(script, group, pair) {
    script.must(gap`not ${isTrivial(script, group, pair)}`, 'the breakdown leaves something');
  },

  infiniteOrder(script, group, word, { evidence }) {
    script.needSyllables(group);
    const exponent = script.define('exponent', gap`LeastRoot(OnlyRelator(${group}), 1, NoOrder)[2]`);
    script.comment(
      'A finite order divides the exponent of the relator: A. Karrass, W. Magnus and D. Solitar, "Elements of finite order in groups with a single defining relation".',
    );
    checkUnequal(script, group, powerAndOne(script, word, fromBigInt(BigInt(evidence.exponent as string)), exponent));
  },

  outside(script, group, words) {
    script.needSyllables(group, words.value);
    script.must(
      gap`not IsInMagnusSubgroup(OnlyRelator(${group}), List(InSyllables(${group}, ${words}), Syllables))`,
      'the word cannot be written in those generators',
    );
  },

  routines: `
OnlyRelator := function(G)
  local relators;
  relators := List(InSyllables(G, G.words), r -> CyclicCore(Syllables(r), NoOrder));
  Must(G.kind = "group" and Length(relators) = 1 and relators[1] <> [], "the group has one relator");
  return relators[1];
end;

Occurs := {g, w} -> ForAny(w, s -> s[1] = g);

SumOf := {g, w} -> Sum(Filtered(w, s -> s[1] = g), s -> s[2]);

Times := words -> Merged(Concatenation(words), NoOrder);

PowerOf := function(w, k)
  local middle;
  middle := (Length(w) + 1) / 2;
  if IsInt(middle) and w{[1 .. middle - 1]} = Backwards(w{[middle + 1 .. Length(w)]}) then
    return Times([w{[1 .. middle - 1]}, [[w[middle][1], k * w[middle][2]]], w{[middle + 1 .. Length(w)]}]);
  fi;
  if k < 0 then w := Backwards(w); fi;
  return Times(ListWithIdenticalEntries(AbsInt(k), w));
end;

Replaced := {w, generators, images} -> Times(List(w, function(s)
  if s[1] in generators then return PowerOf(images[Position(generators, s[1])], s[2]); fi;
  return [s];
end));

# The generators other than an x that occurs in the relator are free (W. Magnus's Freiheitssatz). This returns the word
# in them that equals a given one, or fail, as in J. McCool and P. Schupp, "On one relator groups and HNN extensions".
Avoiding := function(relator, x, word)
  local at, rest, t, v, sums, images;
  if not Occurs(x, word) then return word; fi;
  relator := CyclicCore(relator, NoOrder);
  at := PositionProperty(relator, s -> s[1] = x);
  rest := Around(relator, at + 1, Length(relator) - 1);
  if rest = [] then
    word := Merged(word, g -> Number([g], h -> h = x) * AbsInt(relator[1][2]));
    if Occurs(x, word) then return fail; fi;
    return word;
  fi;
  if AbsInt(relator[at][2]) = 1 and not Occurs(x, rest) then
    return Replaced(word, [x], [PowerOf(rest, -relator[at][2])]);
  fi;
  t := First(relator, s -> SumOf(s[1], relator) = 0);
  if t <> fail then return AvoidingByBritton(relator, t[1], x, word); fi;
  # A root of v, which takes its name, is adjoined and given the exponent sum 0.
  v := rest[1][1];
  sums := [SumOf(x, relator), SumOf(v, relator)];
  images := [[[x, 1], [v, -sums[2]]], [[v, sums[1]]]];
  relator := CyclicCore(Replaced(relator, [x, v], images), NoOrder);
  word := Replaced(word, [x, v], images);
  if Occurs(v, relator) then word := AvoidingByBritton(relator, v, x, word);
  else word := Avoiding(relator, x, word); fi;
  if word = fail then return fail; fi;
  return List(word, function(s) if s[1] = v then return [v, s[2] / sums[1]]; fi; return s; end);
end;

# Where t has the exponent sum 0, the group is an HNN extension of one on the [g, i] = t^i*g*t^-i with a shorter
# relator. One generator d has only the subscripts from 0 to top. The stack holds words, each followed by a power of
# t.
AvoidingByBritton := function(relator, t, x, word)
  local d, shifted, base, level, levels, top, stack, h, cross, s, sum, isAllowed;
  if x <> t then d := x; else d := First(relator, s -> s[1] <> t)[1]; fi;
  shifted := {w, by} -> List(w, s -> [[s[1][1], s[1][2] + by], s[2]]);
  base := [];
  level := 0;
  for s in relator do if s[1] = t then level := level + s[2]; else Add(base, [[s[1], level], s[2]]); fi; od;
  levels := List(Filtered(base, s -> s[1][1] = d), s -> s[1][2]);
  base := shifted(base, -Minimum(levels));
  top := Maximum(levels) - Minimum(levels);
  stack := [];
  h := [];
  cross := function(k)
    local last, member, by;
    while stack <> [] and k * stack[Length(stack)][2] < 0 do
      last := stack[Length(stack)];
      if k < 0 then member := Avoiding(base, [d, top], h); else member := Avoiding(base, [d, 0], h); fi;
      if member = fail then break; fi;
      by := -SignInt(k);
      if not ForAny(member, s -> s[1][1] = d) then by := by * Minimum(AbsInt(k), AbsInt(last[2])); fi;
      h := shifted(member, by);
      k := k + by;
      last[2] := last[2] - by;
      if last[2] = 0 then h := Times([Remove(stack)[1], h]); fi;
    od;
    if k <> 0 then Add(stack, [h, k]); h := []; fi;
  end;
  for s in word do if s[1] = t then cross(s[2]); else h := Times([h, [[[s[1], 0], s[2]]]]); fi; od;
  if x = t then sum := 0; isAllowed := s -> s[1][2] = 0; else sum := SumOf(t, word); isAllowed := s -> s[1][1] <> d; fi;
  cross(-sum);
  if stack <> [] then return fail; fi;
  h := Avoiding(base, First(base, s -> not isAllowed(s))[1], h);
  if h = fail or not ForAll(h, isAllowed) then return fail; fi;
  return Times(Concatenation(List(h, s -> [[t, s[1][2]], [s[1][1], s[2]], [t, -s[1][2]]]), [[[t, sum]]]));
end;

# Whether the first word lies in the subgroup of the others, which are generators and omit one of the relator's.
IsInMagnusSubgroup := function(relator, words)
  local others, omitted, form;
  others := words{[2 .. Length(words)]};
  Must(ForAll(others, w -> Length(w) = 1 and AbsInt(w[1][2]) = 1), "the subgroup is on some of the generators");
  others := Concatenation(others);
  omitted := Filtered(relator, s -> not Occurs(s[1], others));
  Must(omitted <> [], "the relator needs another");
  form := Avoiding(relator, Concatenation(Filtered(omitted, s -> not Occurs(s[1], words[1])), omitted)[1][1], words[1]);
  return form <> fail and ForAll(form, s -> Occurs(s[1], others));
end;
`,
};

function isTrivial(script: Script, group: Group, pair: Words) {
  script.needSyllables(group, pair.value);
  return gap`IsInMagnusSubgroup(OnlyRelator(${group}), List(InSyllables(${group}, Quotients(${pair})), Syllables))`;
}
