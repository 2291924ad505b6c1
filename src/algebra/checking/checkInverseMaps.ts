import { relatorTestOf } from '../identifying/comparing/allTrivial.ts';
import { conditionsOnMap } from '../identifying/transformations.ts';
import { groupOf, relatorOf } from '../presentations/presentation.ts';
import { checkEqual } from './checkClaims.ts';
import { gap } from './gap.ts';
import { byLemmas } from './links/byLemmas.ts';
import { type Group, type Isomorphism, NoCheck, type Script, type Words } from './script.ts';

/** Lemmas for all the equalities at once make the shortest check. Past this work, each is left to its own method. */
const MAX_LEMMA_WORK = 100_000_000;

/** That each of two maps respects the relations, and undoes the other. */
export function checkInverseMaps(script: Script, group: Group, isomorphism: Isomorphism): void {
  script.comment('Each map takes the relators to 1, and undoes the other on the generators.');
  for (const [target, sides] of conditionsOf(script, group, isomorphism)) checkAllEqual(script, target, sides);
}

/** For each of the two groups, the words that must be equal in it, two by two. */
export function conditionsOf(
  script: Script,
  group: Group,
  { other, images, inverseImages }: Isomorphism,
): [Group, Words][] {
  const into = (source: Group, target: Group, there: Words, back: Words): [Group, Words] => {
    const sides = conditionsOnMap(groupOf(source.value).relators, there.value, back.value).flat();
    return [target, script.words(sides, gap`MapConditions(${source}, ${target}, ${there}, ${back})`, 'sides')];
  };
  return [into(group, other, images, inverseImages), into(other, group, inverseImages, images)];
}

/** That the words are equal, two by two. */
export function checkAllEqual(script: Script, group: Group, sides: Words): void {
  const { budget } = script;
  const isRelator = script.studyOf(group).of(groupOf(group.value)).keep(relatorTestOf);
  if (sides.value.every((word, i, all) => i % 2 === 1 || isRelator(relatorOf([word, all[i + 1]])))) {
    script.needSyllables(group, sides.value);
    script.must(
      gap`SameRelations(${group}, Joined([${group}.words, Quotients(${sides})]))`,
      'each equation is a relation, up to conjugation',
    );
    return;
  }
  const together = () => {
    const isDone = budget.attempt(MAX_LEMMA_WORK, () => {
      byLemmas(script, group, sides);
      return true;
    });
    if (!isDone) throw new NoCheck('The steps that GAP would replay were not found within the limit on work.');
  };
  script.either(together, () => {
    script.must(gap`WordCount(${group}, ${sides}) = ${sides.value.length}`, 'these are all the words');
    for (let i = 0; i < sides.value.length; i += 2) {
      const code = gap`{x, e} -> ${sides}(x, e){[${i + 1}, ${i + 2}]}`;
      checkEqual(script, group, script.words(sides.value.slice(i, i + 2), code));
    }
  });
}

export const MAPS = `
WordCount := {G, words} -> Length(words(ListWithIdenticalEntries(G.rank, ()), ()));

# The image of each relator of G, with 1, and each generator of H after it has gone back and there again, with itself.
MapConditions := function(G, H, there, back)
  Must(G.kind = "group" and WordCount(H, there) = G.rank and WordCount(G, back) = H.rank, "each generator has an image");
  return {x, e} -> Concatenation(WithOne(G.words)(there(x, e), e), Concatenation(ListN(back(there(x, e), e), x, {u, v} -> [u, v])));
end;
`;
