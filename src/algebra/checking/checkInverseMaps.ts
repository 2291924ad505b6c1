import { relationsOf } from '../presentations/presentation.ts';
import { IDENTITY, substitute, syllable, type Word } from '../words/word.ts';
import { checkEqual } from './checkClaims.ts';
import { gap } from './gap.ts';
import type { Group, Isomorphism, Script, Words } from './script.ts';

/** That each of two maps respects the relations, and undoes the other. */
export function checkInverseMaps(script: Script, group: Group, { other, images, inverseImages }: Isomorphism): void {
  checkInto(script, group, other, images, inverseImages);
  checkInto(script, other, group, inverseImages, images);
}

function checkInto(script: Script, source: Group, target: Group, images: Words, back: Words): void {
  const image = (word: Word) => substitute(word, (g) => images.value[g]);
  script.must(
    gap`Length(InSyllables(${target}, ${images})) = ${source}.rank and Length(InSyllables(${source}, ${source}.words)) = ${relationsOf(source.value).length} and ${target}.rank = ${back.value.length}`,
    'each generator has an image',
  );
  const proof = { method: 'rewriting', summary: '', evidence: {} };
  for (const [i, [relator]] of relationsOf(source.value).entries()) {
    const code = gap`{x, e} -> [${source}.words(${images}(x, e), e)[${i + 1}], e]`;
    checkEqual(script, target, script.words([image(relator), IDENTITY], code), proof);
  }
  for (const [g, word] of back.value.entries()) {
    const code = gap`{x, e} -> [${back}(${images}(x, e), e)[${g + 1}], x[${g + 1}]]`;
    checkEqual(script, target, script.words([image(word), syllable(g)], code), proof);
  }
}
