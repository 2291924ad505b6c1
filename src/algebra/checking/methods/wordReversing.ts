import { gap } from '../gap.ts';
import type { Checker, Group, Script, Words } from '../script.ts';

export const wordReversing: Checker = {
  methods: ['word reversing'],

  equal(script, group, pair) {
    script.must(isTrivial(script, group, pair), 'reversing leaves nothing');
  },

  unequal(script, group, pair) {
    script.must(gap`not ${isTrivial(script, group, pair)}`, 'reversing leaves some letters');
  },

  routines: `
Alternate := {s, t, length} -> List([1 .. length], k -> [t, s][k mod 2 + 1]);

# For each two generators, the length of the sides of their relation s*t*s... = t*s*t..., or 0.
ArtinLengths := function(G)
  local m, relators, r, pair, half;
  m := IdentityMat(G.rank);
  relators := [];
  for r in List(Spelt(G, G.words), CyclicallyReduced) do
    pair := Set(r, AbsInt);
    half := Length(r) / 2;
    Must(Length(pair) = 2 and IsInt(half) and half > 1 and m[pair[1]][pair[2]] in [0, half],
      "each two generators have one relation");
    m[pair[1]][pair[2]] := half;
    m[pair[2]][pair[1]] := half;
    Add(relators, Concatenation(Alternate(pair[1], pair[2], half), Inverted(Alternate(pair[2], pair[1], half))));
  od;
  Must(G.kind = "group" and SameRelations(G, AsWords(relators)), "it is an Artin group");
  return m;
end;

# Replaces s^-1*t by (t*s...)*(s*t...)^-1 until no inverse stands before a generator.
WordReversed := function(m, word)
  local read, unread, s, t;
  read := [];
  unread := Reversed(word);
  while unread <> [] do
    t := Remove(unread);
    if t < 0 or read = [] or read[Length(read)] > 0 then Add(read, t); continue; fi;
    s := -Remove(read);
    Must(m[s][t] > 0, "reversing meets only generators with a relation");
    Append(unread, Reversed(Concatenation(Alternate(t, s, m[s][t] - 1), Inverted(Alternate(s, t, m[s][t] - 1)))));
  od;
  return read;
end;

# Reversing gives a fraction u*v^-1, and then leaves nothing of v^-1*u just if u = v in the Artin monoid (P. Dehornoy,
# "Groups with a complemented presentation"). That embeds in the group (L. Paris, "Artin monoids inject in their
# groups").
IsTrivialInArtin := function(m, word)
  word := WordReversed(m, word);
  return WordReversed(m, Concatenation(Filtered(word, a -> a < 0), Filtered(word, a -> a > 0))) = [];
end;
`,
};

function isTrivial(script: Script, group: Group, pair: Words) {
  script.needLetters(group, pair.value);
  return gap`IsTrivialInArtin(ArtinLengths(${group}), Spelt(${group}, Quotients(${pair}))[1])`;
}
