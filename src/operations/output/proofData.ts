import type { Claim } from '../../algebra/checking/claims.ts';
import type { Proof } from '../../algebra/deciding/answers.ts';
import { formatPresentation, formatWord } from '../../algebra/notation/format.ts';
import { isGroup, type Presentation } from '../../algebra/presentations/presentation.ts';
import type { Word } from '../../algebra/words/word.ts';

/** What is stored of a proof. Its check is written from this when it is asked for. */
export interface ProofData extends Proof {
  /** Null where it is too long to keep. Results of 0.1.0 have none. */
  readonly claim?: Claim | null;
}

/** A claim as an operation has it, before its presentation and its words are text. */
type Stated<C = Claim> = C extends Claim
  ? Omit<C, 'presentation' | 'words'> & { readonly presentation: Presentation } & (C extends { words: unknown }
        ? { readonly words: readonly Word[] }
        : unknown)
  : never;

const MAX_CLAIM_CHARACTERS = 500_000;

/** A proof with what it proves. The relations are kept as they were spelt, so that a reader knows them again. */
export function proofData({ method, summary, evidence }: Proof, stated: Stated): ProofData {
  const { presentation } = stated;
  let room = MAX_CLAIM_CHARACTERS - presentation.generators.length;
  const show = (word: Word) => {
    const text = room < 0 ? '' : formatWord(word, presentation.generators);
    room -= text.length + 2;
    return text;
  };
  const relations = isGroup(presentation)
    ? presentation.relators.map(show)
    : presentation.relations.map((sides) => sides.map(show).join(' = '));
  const claim = {
    ...stated,
    presentation: formatPresentation(presentation.structure, presentation.generators, relations),
    ...('words' in stated && { words: stated.words.map(show) }),
  } as Claim;
  return { method, summary, evidence, claim: room < 0 ? null : claim };
}
