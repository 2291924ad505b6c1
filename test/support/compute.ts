import { expect } from 'vitest';
import { Budget } from '../../src/algebra/budget.ts';
import { alphabetOf } from '../../src/algebra/notation/alphabet.ts';
import { presentationText } from '../../src/algebra/notation/format.ts';
import { parsePresentation } from '../../src/algebra/notation/parsePresentation.ts';
import { parseWord } from '../../src/algebra/notation/parseWord.ts';
import { presentationFields } from '../../src/api/presentationFields.ts';
import { errorOf } from '../../src/jobs/job.ts';
import { openPieces, readWhole } from '../../src/jobs/results/openResult.ts';
import { perform } from '../../src/jobs/sandbox/perform.ts';

/** `checks` stands in for time where a test must stop at the same point on any machine: a second per check. */
export function budget({ seconds = 30, memoryMB = 1024, checks = undefined } = {}) {
  const start = performance.now();
  const startBytes = process.memoryUsage.rss();
  let ticks = 0;
  return new Budget(
    { seconds: checks ?? seconds, memoryMB },
    {
      seconds: () => (checks ? ticks++ : (performance.now() - start) / 1000),
      bytes: () => (checks ? 0 : process.memoryUsage.rss() - startBytes),
      reclaim() {},
      report() {},
    },
  );
}

/** Runs an operation in this process, through the stored form of its result. */
export function compute(operation, input, limits = {}) {
  return resultOf({ task: 'run', operation, input }, limits);
}

async function resultOf(request, limits = {}) {
  const outcome = perform(request, budget(limits));
  if (outcome.ending === 'failed') throw outcome.fault ? new Error(outcome.fault) : errorOf(outcome.error);
  return readWhole(await openPieces(outcome.pieces));
}

/** A page of a list that a view writes. */
export async function pageOf({ $view, data, items }, start = 0, end = 1000) {
  const asked = { start, end, items: items?.slice(start, end) };
  return (await resultOf({ task: 'view', view: $view, data, asked })).value;
}

/** As `compute`, but undefined where it needs more than a moment. */
export function computeQuickly(operation, input, checks = 40) {
  return compute(operation, input, { checks }).catch((error) => {
    if (error.code !== 'LIMIT_REACHED') throw error;
  });
}

export function keyOf(operation, input) {
  const outcome = perform({ task: 'read', operation, input }, budget());
  if (outcome.ending === 'failed') throw errorOf(outcome.error);
  return outcome.key;
}

export const textOf = (presentation) => presentationFields.text(presentation);

export const parsed = (text) => parsePresentation(text, 'presentation', budget());

export const wordIn = (names, text) => parseWord(text, alphabetOf('GROUP', names), 'word', budget());

export async function indexOf(presentation, generators = []) {
  return (await compute('cosets', { presentation, subgroup: { generators } })).index;
}

/** A presentation in the plain notation. */
export const plain = (text) => presentationText(parsed(text), budget());

export const refusal = (message) => ({ code: 'INVALID_INPUT', message: expect.stringMatching(message) });
