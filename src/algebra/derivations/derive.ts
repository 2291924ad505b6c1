import type { Budget } from '../budget.ts';
import type { Presentation, Relation } from '../presentations/presentation.ts';
import { finish } from '../turns/steps.ts';
import { isExpandable } from '../words/compact.ts';
import { writtenLength } from '../words/word.ts';
import { checkCertificate } from './certificate.ts';
import { pursue } from './certify.ts';
import { MAX_STEPS, MAX_SYLLABLES } from './chain.ts';
import { reviseLemmas } from './reviseLemmas.ts';
import { spellOut } from './spellOut.ts';
import { type DerivationStep, stepsOf } from './stepsOf.ts';
import { taskOf } from './task.ts';
import { toCertificate } from './toCertificate.ts';

export interface Derivation {
  /** Past 2⁵³ it is approximate, and may be infinite. */
  readonly length: number;
  /** Undefined where they are too many. */
  readonly steps: Iterable<DerivationStep> | undefined;
}

/** Shorter lemmas will not bring a derivation of this length within reach. */
const BEYOND_REVISING = 1e12;

/** The work that the other strategies get where the first finds too long a derivation: a second or two. */
const SECOND_OPINION = 120_000_000;

/** A short derivation between two words that are known to be equal, by the `method` of that name. */
export function derive(presentation: Presentation, pair: Relation, method: string, budget: Budget): Derivation {
  if (pair.some((word) => !isExpandable(word) && writtenLength(word) > MAX_SYLLABLES))
    return { length: Number.POSITIVE_INFINITY, steps: undefined };
  const task = taskOf(presentation, [pair], budget);
  const [goal] = task.goals;
  let foundAt: number | undefined;
  const isContent = () => {
    foundAt ??= budget.work;
    const isInDoubt = goal.bound > MAX_STEPS && goal.bound < BEYOND_REVISING;
    return budget.work - foundAt >= (isInDoubt ? SECOND_OPINION : effortFor(goal.bound));
  };
  let [claim] = finish(pursue(task, isContent, method));
  for (let before = Number.POSITIVE_INFINITY; claim.length < Math.min(0.8 * before, BEYOND_REVISING); ) {
    before = claim.length;
    claim = reviseLemmas(claim, effortFor(before) / 2, task);
  }
  budget.describe(() => ({ message: 'Spelling out the derivation' }));
  const certificate = toCertificate([claim], budget);
  checkCertificate(presentation, certificate, budget);
  const { length, links } = spellOut(presentation, certificate, certificate.conclusions[0], budget);
  return { length, steps: links && stepsOf(presentation, goal.sides, links, budget) };
}

/** The work that it is worth to shorten a derivation of this length. */
function effortFor(length: number): number {
  return length <= 1 ? 0 : Math.min(300_000 * length, 20_000_000);
}
