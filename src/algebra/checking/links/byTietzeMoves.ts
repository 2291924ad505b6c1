/** The link from a presentation to the simplified one that a proof is about. */

import { presentationText } from '../../notation/format.ts';
import { generatorsAsWords, isGroup, type Presentation } from '../../presentations/presentation.ts';
import type { Move } from '../../tietze/move.ts';
import { type Simplified, simplify } from '../../tietze/simplify.ts';
import { simplifyPresentation } from '../../tietze/simplifyPresentation.ts';
import { substitute, syllable, type Word } from '../../words/word.ts';
import { type Code, gap, gapLetters } from '../gap.ts';
import { type Group, NoCheck, type Script, type Words } from '../script.ts';
import { byLemmas } from './byLemmas.ts';

/** An isomorphic group or monoid, with the isomorphism. */
export interface Link {
  readonly group: Group;
  translate(words: Words): Words;
}

/** `text` is what the evidence says the simplified presentation is. */
export function simplified(script: Script, group: Group, text?: unknown): Link {
  const { value } = group;
  const count = value.generators.length;
  script.needSyllables(group);
  const logged = isGroup(value) ? simplify(count, value.relators, script.budget, undefined, true) : undefined;
  const { presentation, kept, translate } = simplifyPresentation(value, script.budget);
  if (text !== undefined) needSame(script, presentation, text);
  script.comment('Tietze moves lead to a presentation on some of the generators, in which the words are rewritten.');
  const other = script.group(presentation);
  const images = logged
    ? replay(script, gap`TidyRelators(${group}, ${group}.words)`, count, logged, other)
    : linkMonoids(script, group, other, kept, translate(generatorsAsWords(value)));
  return {
    group: other,
    translate: (words) => script.words(translate(words.value), gap`{x, e} -> ${words}(${images}(x, e), e)`),
  };
}

/** A proof that another release stored may be about a presentation that this one no longer finds. */
export function needSame({ budget }: Script, found: Presentation, text: unknown): void {
  if (presentationText(found, budget) !== text)
    throw new NoCheck('The Tietze moves behind the presentation in the evidence were not found again.');
}

/**
 * Checks that the moves lead from tidy relators on `count` generators to `other`. Returns the old generators as words
 * in that.
 */
export function replay(script: Script, relators: Code, count: number, { log, kept }: Simplified, other: Group): Code {
  script.needSyllables(other, log.sealed);
  const start = script.define('start', log.spelt.map(gapLetters));
  const moves = script.define('moves', log.moves.map(gapMove));
  const sealed = script.words(log.sealed, undefined, 'sealed');
  const numbers = kept.map((g) => g + 1);
  return script.define(
    'images',
    gap`TietzeImages(${count}, ${relators}, ${start}, ${sealed}, ${moves}, ${numbers}, ${other})`,
  );
}

function gapMove(move: Move) {
  if ('eliminates' in move) return [0, ...move.eliminates.map(([r, position]) => [r + 1, position + 1])];
  const stretches = move.stretches.map(({ start, length, other, isInverse, from }) => [
    start + 1,
    length,
    isInverse ? -other - 1 : other + 1,
    from + 1,
  ]);
  return [move.shortens + 1, ...stretches];
}

/** The maps both ways keep the relations, and are inverse to each other. */
function linkMonoids(script: Script, given: Group, other: Group, kept: readonly number[], found: Word[]): Code {
  const numbers = kept.map((g) => g + 1);
  const images = script.words(found, undefined, 'images');
  const sidesOf = ({ value }: Group) => (isGroup(value) ? [] : value.relations.flat());
  const inGiven = (word: Word) => substitute(word, (g) => syllable(kept[g]));
  script.must(
    gap`InSyllables(${other}, ${images}){${numbers}} = InSyllables(${other}, {x, e} -> x)`,
    'the generators that stay are their own images',
  );
  const there = sidesOf(given).map((word) => substitute(word, (g) => found[g]));
  byLemmas(script, other, script.words(there, gap`{x, e} -> ${given}.words(${images}(x, e), e)`));
  const back = [...sidesOf(other).map(inGiven), ...found.flatMap((word, g) => [syllable(g), inGiven(word)])];
  const returns = gap`{x, e} -> Concatenation(TransposedMat([x, ${images}(x{${numbers}}, e)]))`;
  byLemmas(script, given, script.words(back, gap`Joined([Embedded(${numbers}, ${other}.words), ${returns}])`));
  return images.code;
}

export const TIETZE_MOVES = `
CyclicallyReduced := function(letters)
  local w, cut;
  w := FreelyReduced(letters);
  cut := 0;
  while 2 * cut + 1 < Length(w) and w[cut + 1] = -w[Length(w) - cut] do cut := cut + 1; od;
  return w{[cut + 1 .. Length(w) - cut]};
end;

# Changes relator i by the others. [start, length, j, from] says that so many of its letters from start on are those
# of relator j from a place on, or of its inverse for -j. The inverse of the rest of that takes their place.
Shorten := function(relators, i, stretches)
  local w, parts, at, s, other;
  w := relators[i];
  parts := [];
  at := stretches[1][1];
  for s in stretches do
    other := relators[AbsInt(s[3])];
    if s[3] < 0 then other := Inverted(other); fi;
    other := Around(other, s[4], Length(other));
    Must(AbsInt(s[3]) <> i and s[1] >= at and Around(w, s[1], s[2]) = other{[1 .. s[2]]},
      "a stretch is that of another relator");
    Append(parts, [Around(w, at, s[1] - at), Inverted(other{[s[2] + 1 .. Length(other)]})]);
    at := s[1] + s[2];
  od;
  Must(at <= stretches[1][1] + Length(w), "the stretches do not overlap");
  Add(parts, Around(w, at, stretches[1][1] + Length(w) - at));
  relators[i] := CyclicallyReduced(Concatenation(parts));
end;

# Solves each [relator, position] for that letter, and substitutes in all n letters. Returns the [generator, word].
Eliminate := function(relators, n, places)
  local solved, gone, images, s, i, w;
  solved := List(places, function(p)
    w := Around(relators[p[1]], p[2], Length(relators[p[1]]));
    if w[1] < 0 then return [-w[1], w{[2 .. Length(w)]}]; fi;
    return [w[1], Inverted(w{[2 .. Length(w)]})];
  end);
  gone := Set(solved, s -> s[1]);
  Must(Length(gone) = Length(solved) and not ForAny(solved, s -> ForAny(s[2], a -> AbsInt(a) in gone)),
    "the generators that go are words in those that stay");
  images := List([-n .. n], a -> [a]);
  for s in solved do images{n + 1 + [s[1], -s[1]]} := [s[2], Inverted(s[2])]; od;
  for i in [1 .. Length(relators)] do
    if relators[i] = [] then continue; fi;
    w := Concatenation(images{relators[i] + (n + 1)});
    if w <> relators[i] then relators[i] := CyclicallyReduced(w); fi;
  od;
  return solved;
end;

AsWords := lists -> {x, e} -> List(lists, w -> Product(w, a -> x[AbsInt(a)]^SignInt(a), e));

# Replays Tietze moves from the tidy relators on n generators to the presentation S on those that are kept, and returns
# the old generators as words in S. The moves begin at start, where each sealed word is a letter after the generators.
TietzeImages := function(n, tidy, start, sealed, moves, kept, S)
  local old, unsealed, relators, solved, move, images;
  old := rec(rank := n);
  unsealed := lists -> {x, e} -> AsWords(lists)(Concatenation(x, sealed(x, e)), e);
  Must(TidyRelators(old, unsealed(start)) = tidy, "the moves begin at the relators");
  relators := ShallowCopy(start);
  solved := [];
  for move in moves do
    if move[1] > 0 then Shorten(relators, move[1], move{[2 .. Length(move)]});
    else Append(solved, Eliminate(relators, n + Length(InSyllables(old, sealed)), move{[2 .. Length(move)]})); fi;
  od;
  Must(SortedList(Concatenation(kept, List(solved, s -> s[1]))) = [1 .. n] and S.rank = Length(kept)
    and ForAll(InSyllables(old, sealed), w -> ForAll(Syllables(w), s -> s[1] in kept)),
      "the other generators have gone");
  images := function(x, e, solutions)
    local y, s;
    y := ListWithIdenticalEntries(n, e);
    y{kept} := x;
    Append(y, sealed(y, e));
    for s in Reversed(solutions) do y[s[1]] := AsWords([s[2]])(y, e)[1]; od;
    return y{[1 .. n]};
  end;
  Must(SameRelations(S, {x, e} -> unsealed(relators)(images(x, e, []), e)), "the moves end at the new relators");
  return {x, e} -> images(x, e, solved);
end;
`;
