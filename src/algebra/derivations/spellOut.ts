import type { Budget } from '../budget.ts';
import { isGroup, type Presentation } from '../presentations/presentation.ts';
import { type Certificate, relationSides } from './certificate.ts';
import { type Chain, MAX_STEPS, withoutLoops } from './chain.ts';
import { chainByPictures } from './chainByPictures.ts';
import { chainByUnfolding } from './chainByUnfolding.ts';
import { inlineRareLemmas } from './inlineRareLemmas.ts';

/** Cancelling seldom takes away more than nine steps in ten. */
const HOPELESS = 15 * MAX_STEPS;

/** The single uses of the given relations that a lemma stands for, less those that turn out to be detours. */
export function spellOut(presentation: Presentation, given: Certificate, index: number, budget: Budget): Chain {
  const relationAt = relationSides(presentation, budget);
  const lemma = given.lemmas[index];
  if (lemma.length > HOPELESS) return { length: lemma.length, links: undefined };
  const certificate = lemma.length > 5 * MAX_STEPS ? given : inlineRareLemmas(given, index, budget);
  const drawn = isGroup(presentation) ? chainByPictures(certificate, index, relationAt, budget) : undefined;
  if (drawn?.links) {
    const links = withoutLoops(lemma.left, drawn.links, budget);
    return { length: links.length, links };
  }
  // Words with large exponents have too many letters for a picture.
  if (drawn && lemma.length > MAX_STEPS) return drawn;
  return chainByUnfolding(certificate, index, relationAt, budget);
}
