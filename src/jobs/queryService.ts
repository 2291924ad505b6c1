import type { Limits } from '../algebra/budget.ts';
import type { RelatorError } from '../algebra/errors.ts';
import type { ResultStore } from './backend.ts';
import type { EncodedComputation } from './encodedComputation.ts';
import { errorOf, type Failure } from './job.ts';
import type { Metrics } from './metrics.ts';
import { isOutage } from './outage.ts';
import type { Caller, Reader } from './reader.ts';
import { openPieces, openResult } from './results/openResult.ts';
import type { SandboxPool } from './sandbox/sandboxPool.ts';

/** Long enough for the response to read what it needs of a cached result. */
const HOLD_SECONDS = 120;

/** Answers computations at once, in a pool apart from the jobs'. It shares their cache, and works without it. */
export class QueryService {
  private readonly reader: Reader;
  private readonly pool: SandboxPool;
  private readonly results: ResultStore;
  private readonly metrics: Metrics;

  constructor(reader: Reader, pool: SandboxPool, results: ResultStore, metrics: Metrics) {
    this.metrics = metrics;
    this.reader = reader;
    this.pool = pool;
    this.results = results;
  }

  async compute(caller: Caller, computation: EncodedComputation, limits: Limits): Promise<Record<string, unknown>> {
    const { operation, json } = computation;
    const key = await this.reader.keyOf(caller, computation);
    const { cache, waiting, computing, failures } = this.metrics;
    const labels = { operation, kind: 'query' };
    const cached = await this.findCached(key).catch(ignoreOutage);
    cache.inc({ ...labels, outcome: cached ? 'hit' : 'miss' });
    if (cached) return cached;

    const asked = performance.now();
    const outcome = await this.pool.perform({ task: 'run', operation, input: json, limits }, caller);
    waiting.observe(labels, Math.max((performance.now() - asked) / 1000 - outcome.seconds, 0));
    computing.observe(labels, outcome.seconds);
    if (outcome.ending === 'failed') {
      const { partial } = outcome;
      if (partial) return openPieces(partial);
      failures.inc({ ...labels, code: outcome.error.code });
      throw withAdvice(outcome.error, computation);
    }
    if (outcome.ending !== 'computed') throw new Error('The sandbox only read the input.');
    // After one look at an absent Redis, the answer does not wait for a second.
    if (cached !== null) await this.results.put([{ key, pieces: outcome.pieces }], 0).catch(ignoreOutage);
    return openPieces(outcome.pieces);
  }

  private async findCached(key: string): Promise<Record<string, unknown> | undefined> {
    const [id] = await this.results.find([key], HOLD_SECONDS);
    return id ? openResult((index) => this.results.readPiece(id, index)) : undefined;
  }
}

function ignoreOutage(error: unknown): null {
  if (isOutage(error)) return null;
  throw error;
}

function withAdvice(failure: Failure, { operation }: EncodedComputation): RelatorError {
  if (failure.code !== 'LIMIT_REACHED') return errorOf(failure);
  const mutation = `mutation { submit(computation: { ${operation}: { ... } }) { id } }`;
  const advice = `For larger limits, submit the same input as a job, ${mutation}, and poll job(id: ..., waitSeconds: 30).`;
  return errorOf({ ...failure, message: `${failure.message} ${advice}` });
}
