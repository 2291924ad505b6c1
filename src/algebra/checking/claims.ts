/** What a proof proves. It is stored with the proof as plain data, with presentations and words as text. */

import type { Proof } from '../deciding/answers.ts';
import { alphabetOf } from '../notation/alphabet.ts';
import { parseWord } from '../notation/parseWord.ts';
import { freshNames } from '../presentations/presentation.ts';
import {
  checkElementOrder,
  checkEqual,
  checkMember,
  checkNotIsomorphic,
  checkOrder,
  checkOutside,
  checkUnequal,
} from './checkClaims.ts';
import { checkFacts, type FactsClaim } from './checkFacts.ts';
import { checkInverseMaps } from './checkInverseMaps.ts';
import { type IsomorphismText, readGroup, readIsomorphism, readSize, readWords } from './readClaim.ts';
import type { Script } from './script.ts';

/** Stored results keep these forms. An order is in decimal, or null for infinite. */
export type Claim = { readonly presentation: string } & (
  | { readonly kind: 'order'; readonly order: string | null }
  | { readonly kind: 'equal' | 'unequal'; readonly words: readonly string[] }
  | { readonly kind: 'elementOrder'; readonly words: readonly string[]; readonly order: string | null }
  /** The first word, and the subgroup that the others generate. */
  | { readonly kind: 'outside'; readonly words: readonly string[] }
  | { readonly kind: 'member'; readonly words: readonly string[]; readonly witness: string }
  | { readonly kind: 'isomorphic'; readonly isomorphism: IsomorphismText }
  | { readonly kind: 'notIsomorphic'; readonly other: string }
  | FactsClaim
);

/** States the claim in GAP, in the variables G, w and n, and then checks it. */
export function checkClaim(script: Script, claim: Claim, proof: Proof): void {
  const group = readGroup(script, claim.presentation, 'G');
  const state = (text: string) => script.comment(`Claim: ${text}. Method: ${proof.method}.`);
  if (claim.kind === 'order') {
    const order = readSize(script, claim.order);
    state('G has n elements');
    checkOrder(script, group, order, proof);
    return;
  }
  if (claim.kind === 'facts') {
    checkFacts(script, group, claim, proof);
    return;
  }
  if (claim.kind === 'isomorphic') {
    const isomorphism = readIsomorphism(script, group, claim.isomorphism);
    state('the images and their inverses are isomorphisms between G and H');
    (script.checkerOf(proof, 'isomorphic') ?? checkInverseMaps)(script, group, isomorphism, proof);
    return;
  }
  if (claim.kind === 'notIsomorphic') {
    const other = readGroup(script, claim.other, 'H');
    state('G and H are not isomorphic');
    checkNotIsomorphic(script, group, other, proof);
    return;
  }
  const words = readWords(script, group, claim.words);
  switch (claim.kind) {
    case 'equal':
      state('the two words w are equal in G');
      checkEqual(script, group, words, proof);
      break;
    case 'unequal':
      state('the two words w differ in G');
      checkUnequal(script, group, words, proof);
      break;
    case 'elementOrder': {
      const order = readSize(script, claim.order);
      state('the word w has order n in G');
      checkElementOrder(script, group, words, order, proof);
      break;
    }
    case 'outside':
      state('the first of the words w lies outside the subgroup of G that the others generate');
      checkOutside(script, group, words, proof);
      break;
    case 'member': {
      const alphabet = alphabetOf('GROUP', freshNames('w', words.value.length - 1, []));
      const found = parseWord(claim.witness, alphabet, 'witness', script.budget);
      const witness = script.words([found], undefined, 'witness');
      state('in G, the first of the words w is the witness, read in the others');
      checkMember(script, group, words, witness);
    }
  }
}
