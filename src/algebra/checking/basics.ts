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

# Words in some of the generators, or in all of a smaller presentation, as words of the whole.
Embedded := {generators, words} -> {x, e} -> words(x{generators}, e);

Joined := lists -> {x, e} -> Concatenation(List(lists, words -> words(x, e)));

# Each word, followed by the identity.
WithOne := words -> {x, e} -> Concatenation(List(words(x, e), w -> [w, e]));

Raised := {words, exponents} -> {x, e} -> ListN(words(x, e), exponents, {w, k} -> w^k);

Inverted := letters -> -Reversed(letters);

# The letters from a position on, read around the circle.
Around := {letters, start, length} -> letters{List([start - 1 .. start + length - 2], i -> i mod Length(letters) + 1)};

FreelyReduced := function(letters)
  local result, letter;
  result := [];
  for letter in letters do
    if result <> [] and result[Length(result)] = -letter then Remove(result); else Add(result, letter); fi;
  od;
  return result;
end;

# Makes an element of a group that is given by its arithmetic, so that GAP's operators apply and take powers by
# squaring.
AsElement := CallFuncList(function()
  local is, type, wrap;
  is := NewCategory("IsValue", IsMultiplicativeElementWithInverse and IsAssociativeElement);
  type := NewType(NewFamily("values"), is and IsPositionalObjectRep);
  wrap := {value, arithmetic} -> Objectify(type, [value, arithmetic]);
  InstallMethod(\\*, [is, is], {u, v} -> wrap(u![2].times(u![1], v![1]), u![2]));
  InstallMethod(InverseOp, [is], u -> wrap(u![2].invert(u![1]), u![2]));
  InstallMethod(OneOp, [is], u -> wrap(u![2].one, u![2]));
  return wrap;
end, []);

ValuesIn := function(words, x, one, times, invert)
  local wrap;
  wrap := value -> AsElement(value, rec(one := one, times := times, invert := invert));
  return List(words(List(x, wrap), wrap(one)), u -> u![1]);
end;

# A semigroup's elements are counted with an identity added.
Added := function(G)
  if G.kind = "semigroup" then return 1; fi;
  return 0;
end;
`;
