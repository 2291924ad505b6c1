import { limitReached } from '../../algebra/budget.ts';
import { DIVISIONS, mostProven } from '../../operations/divisions.ts';
import type { ResultStore } from '../backend.ts';
import { type Ending, type Failure, failureOf, type Job, OUR_FAULT } from '../job.ts';
import { patiently } from '../outage.ts';
import type { RunInHand } from '../runInHand.ts';
import { storeResults } from '../storeResults.ts';
import type { Workshop } from '../workshop.ts';
import { addUpProgress } from './addUpProgress.ts';
import { joinRequest } from './joinRequest.ts';
import type { PartState } from './part.ts';

/** A divided run whose parts have ended. */
export interface Whole {
  readonly job: Job;
  readonly parts: readonly PartState[];
  readonly input: Uint8Array;
  /** Nothing where an earlier release opened the run. */
  readonly cacheKey: string | undefined;
}

/** Ends the jobs of a divided run by what its parts have found. Where that is of no use any more, it ends none. */
export async function joinParts(whole: Whole, run: RunInHand, workshop: Workshop): Promise<void> {
  const { job, parts } = whole;
  const progress = addUpProgress(job.operation, parts);
  run.status = { progress };
  const isRace = DIVISIONS[job.operation]?.kind === 'race';
  const ending = isRace ? endOfRace(parts) : await endOfSearch(whole, run, workshop);
  if (!ending) return;
  const computeSeconds = [...parts, ending].reduce((sum, one) => sum + (one.computeSeconds ?? 0), 0);
  await run.end(() => ({ ...ending, computeSeconds }));
  const spent = parts.flatMap(({ state, resultId }) =>
    resultId && resultId !== ending.resultId && !(isRace && state === 'SUCCEEDED') ? resultId : [],
  );
  // Another attempt may have the run, and still need them.
  if (run.hasEndedAll) await workshop.backend.results.discard(spent).catch(() => {});
}

/** Without a winner, the part that got furthest speaks for all, by its result so far if it has one. */
function endOfRace(parts: readonly PartState[]): Ending {
  const withResult = parts.filter(({ resultId }) => resultId);
  const atLimit = parts.filter(({ error }) => error?.code === 'LIMIT_REACHED');
  const able = [withResult, atLimit].find((some) => some.length > 0) ?? parts;
  const { resultId, error } =
    parts.find(({ state }) => state === 'SUCCEEDED') ?? able[mostProven(able.map((one) => one.progress?.proven ?? {}))];
  return resultId ? { state: 'SUCCEEDED', resultId } : error ? { state: 'FAILED', error } : OUR_FAULT;
}

async function endOfSearch(whole: Whole, run: RunInHand, workshop: Workshop): Promise<Ending | undefined> {
  const { job, parts, input, cacheKey } = whole;
  const { backend, pool, options } = workshop;
  // Another release may cut the tree elsewhere, and store what it finds otherwise.
  if (!cacheKey || parts.some(({ error }) => error?.details.isOutdated)) return undefined;
  const error = parts.find((part) => part.error)?.error;
  if (error) return { state: 'FAILED', error: forWhole(error, job, run) };

  const found: Uint8Array[][] = [];
  for (const { resultId } of parts) found.push(await patiently(() => piecesOf(resultId, backend.results), run.signal));
  if (found.some((pieces) => pieces.length === 0)) return undefined;
  const request = await joinRequest(job.operation, input, found, job.limits);
  const outcome = await pool.perform(request, { signal: run.signal });
  const [ending] = await storeResults([{ key: cacheKey, outcome }], options.holdSeconds, run, workshop);
  return { ...ending, computeSeconds: outcome.seconds };
}

/** The error of a part tells only what that part has found. */
function forWhole(error: Failure, { limits }: Job, { status: { progress } }: RunInHand): Failure {
  if (error.code !== 'LIMIT_REACHED' || error.details.input || !progress) return error;
  const { limit } = error.details;
  const { proven, ...rest } = progress;
  return limit === 'seconds' || limit === 'memoryMB'
    ? failureOf(limitReached(limit, limits, { progress: rest, proven }))
    : { ...error, details: { ...error.details, ...proven } };
}

async function piecesOf(id: string | undefined, results: ResultStore): Promise<Uint8Array[]> {
  const pieces: Uint8Array[] = [];
  for (;;) {
    const piece = id && (await results.readPiece(id, pieces.length));
    if (!piece) return pieces;
    pieces.push(piece);
  }
}
