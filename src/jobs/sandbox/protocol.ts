/**
 * The messages between a sandbox and its parent: one request, then reports, then one outcome.
 * A large input goes ahead of its request in pieces of bytes, all but the last, which the request carries.
 */
import type { Limits, Status } from '../../algebra/budget.ts';
import type { Portion } from '../../algebra/turns/portion.ts';
import type { Computation, Failure } from '../job.ts';
import type { Pieces } from '../results/encodeResult.ts';

/** "read" checks the input and finds its cache key; "run" computes the result. An input may be the bytes of its JSON. */
export type Request = { readonly limits: Limits } & (
  | ({ readonly task: 'read' | 'run'; readonly portion?: Portion | undefined } & Computation)
  /** Joins what the parts of a search have found. Its input is the JSON and then all their pieces, of these lengths. */
  | ({
      readonly task: 'join';
      readonly input: Uint8Array;
      readonly lengths: readonly (readonly number[])[];
    } & Computation)
  /** Writes a part of a result, as the field `value` of a result of its own. */
  | { readonly task: 'view'; readonly view: string; readonly data: unknown; readonly asked: unknown }
);

/** Many small requests in one. `limits` holds for all of them together. */
export interface GroupRequest {
  readonly task: 'group';
  readonly each: 'read' | 'run';
  readonly input: readonly (Computation & { readonly input: Uint8Array })[];
  readonly secondsEach: number;
  readonly limits: Limits;
}

/** A group begins no request after this long, and breaks off one that takes as long. */
export const GROUP_SECONDS = 0.25;

export type Outcome = { readonly seconds: number; readonly status: Status } & (
  | { readonly ending: 'read'; readonly key: string }
  | { readonly ending: 'computed'; readonly pieces: Pieces }
  /** Of the first few requests. */
  | { readonly ending: 'group'; readonly outcomes: Outcome[] }
  /** `fault` describes a bug or a crash, for the log. `partial` is a result that stands in for a limit's error. */
  | {
      readonly ending: 'failed';
      readonly error: Failure;
      readonly fault?: string;
      readonly partial?: Pieces | undefined;
    }
);

/** Of each operation, by its name. */
export type Versions = Readonly<Record<string, number>>;

export type Message =
  | { readonly type: 'ready'; readonly versions: Versions }
  /** It has done all its exercises. */
  | { readonly type: 'warm' }
  | { readonly type: 'status'; readonly status: Status }
  | { readonly type: 'partial'; readonly pieces: Pieces }
  /** `grownBytes` and `peakBytes` are the process's memory beyond what starting and warming up took. */
  | { readonly type: 'outcome'; readonly outcome: Outcome; readonly grownBytes: number; readonly peakBytes: number };
