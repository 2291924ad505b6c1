/** The GAP routines that the checks of all methods share. */
export const BASICS = `
Must := function(holds, what)
  if holds <> true then ErrorNoReturn("not confirmed: ", what); fi;
end;

# Words are functions of the generators x and the identity e, so that they can be read in any group. The words of
# a group are its relators; those of a monoid or semigroup are the sides of its relations, two by two.
Presented := {kind, names, words} ->
  rec(kind := kind, names := names, rank := Length(names), words := words, free := FreeGroup(Length(names)));

InPairs := list -> List([1 .. Length(list) / 2], i -> list{[2 * i - 1, 2 * i]});

# Each u/v, for words that come in pairs u, v.
Quotients := pairs -> {x, e} -> List(InPairs(pairs(x, e)), pair -> pair[1] / pair[2]);

# The relators of the group with the same relations, to which a monoid or semigroup maps.
Relators := function(G)
  if G.kind = "group" then return G.words; fi;
  return Quotients(G.words);
end;

InFree := {G, words} -> words(GeneratorsOfGroup(G.free), One(G.free));

# Freely reduced lists of letters, in which -i is the inverse of generator i.
Spelt := {G, words} -> List(InFree(G, words), LetterRepAssocWord);

# The words in a free group that keeps exponents of any size.
InSyllables := function(G, words)
  local F;
  if not IsBound(G.syllables) then G.syllables := FreeGroup(IsSyllableWordsFamily, G.rank); fi;
  F := G.syllables;
  return words(GeneratorsOfGroup(F), One(F));
end;

AsFpGroup := G -> G.free / InFree(G, Relators(G));

# The values of the words where the generators go to x, once that is seen to be a homomorphism.
ImagesUnder := function(G, x, e, words)
  Must(Length(x) = G.rank and ForAll(Relators(G)(x, e), r -> r = e), "the images satisfy the relations");
  return words(x, e);
end;

Differ := pair -> pair[1] <> pair[2];
`;
