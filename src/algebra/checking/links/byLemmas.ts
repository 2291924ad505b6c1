import type { Budget } from '../../budget.ts';
import type { Certificate, Use } from '../../derivations/certificate.ts';
import { certify } from '../../derivations/certify.ts';
import { RelatorError } from '../../errors.ts';
import { type Presentation, type Relation, relationsOf } from '../../presentations/presentation.ts';
import { finish } from '../../turns/steps.ts';
import type { ReducedWord } from '../../words/reduce.ts';
import { gap } from '../gap.ts';
import { type Group, NoCheck, type Script, type Words } from '../script.ts';

/** A third of what a whole check may take, which leaves room for another way. */
const MAX_WORK = 500_000_000;

/** Checks that words are equal, two by two, by lemmas that GAP replays with free reduction alone. */
export function byLemmas(script: Script, group: Group, sides: Words): void {
  const { value: words } = sides;
  script.needSyllables(group, words);
  const pairs = Array.from({ length: words.length / 2 }, (_, i): Relation => [words[2 * i], words[2 * i + 1]]);
  const { lemmas, conclusions } = findLemmas(group.value, pairs, script.budget);
  const given = relationsOf(group.value).length;
  const flat = (word: ReducedWord) => word.flatMap(({ generator, exponent }) => [generator + 1, exponent]);
  const step = ({ prefix, of, index, isBackwards }: Use) => [
    (isBackwards ? -1 : 1) * (index + 1 + (of === 'lemma' ? given : 0)),
    ...flat(prefix),
  ];
  const list = script.define(
    'lemmas',
    lemmas.map(({ left, uses }) => [flat(left), ...uses.map(step)]),
  );
  script.must(
    gap`InPairs(InSyllables(${group}, ${sides})) = Equations(${group}, ${list}){${conclusions.map((i) => given + i + 1)}}`,
    'the lemmas end in these equations',
  );
}

function findLemmas(presentation: Presentation, pairs: readonly Relation[], budget: Budget): Certificate {
  try {
    const found = budget.attempt(MAX_WORK, () => finish(certify(presentation, pairs, budget)));
    if (found) return found;
  } catch (error) {
    if (!(error instanceof RelatorError)) throw error;
  }
  throw new NoCheck('The steps from one word to an equal one were not found within the limit on work.');
}

export const LEMMAS = `
# The given relations, followed by an equation for each lemma. A lemma is a word and then its steps. A step is the
# number of an earlier equation old = new, negative to read it backwards, and then the prefix after which it replaces
# old by new. A word is written as generator, exponent, generator, exponent, ...
Equations := function(G, lemmas)
  local known, family, read, lemma, word, step, sides, prefix, suffix;
  if G.kind = "group" then known := WithOne(G.words); else known := G.words; fi;
  known := InPairs(InSyllables(G, known));
  family := FamilyObj(One(G.syllables));
  read := list -> ObjByExtRep(family, list);
  for lemma in lemmas do
    word := read(lemma[1]);
    for step in lemma{[2 .. Length(lemma)]} do
      sides := known[AbsInt(step[1])];
      if step[1] < 0 then sides := Reversed(sides); fi;
      prefix := read(step{[2 .. Length(step)]});
      suffix := (prefix * sides[1])^-1 * word;
      Must(G.kind = "group" or ForAll([prefix, suffix], w -> ForAll(ExtRepOfObj(w), IsPosInt)), "each step applies");
      word := prefix * sides[2] * suffix;
    od;
    Add(known, [read(lemma[1]), word]);
  od;
  return known;
end;
`;
