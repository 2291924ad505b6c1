/** What the client takes and returns, as it follows from the schema. */
import type { Batch, Computation, Job, JobError, Limits, Notation, Query } from '../generated/schema.ts';
import type { OperationName } from './model.ts';

export type InputOf<Name extends OperationName> = NonNullable<Computation[Name]>;
export type ResultOf<Name extends OperationName> = Query[Name];
export type JobStatus = Omit<Job, 'result' | 'input' | 'waitingFor'> & {
  readonly waitingFor?: Omit<NonNullable<Job['waitingFor']>, 'ownJobs' | 'ownBatches'> | null;
};

/** A field of a result, or a path to one within it, such as "proof.method". */
export type FieldOf<Name extends OperationName> = (keyof ResultOf<Name> & string) | Paths<ResultOf<Name>>;
/** The path to a list in a result, such as "presentation.relations". */
export type ListOf<Name extends OperationName> = ListPaths<ResultOf<Name>>;
/** The items of that list. */
export type ItemOf<T, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ItemOf<NonNullable<T[Key & keyof T]>, Rest>
  : NonNullable<T[Path & keyof T]> extends readonly (infer Item)[]
    ? Item
    : never;

/** The part of a result that lies along some paths. */
export type Selected<T, Path> = T extends readonly (infer Item)[]
  ? readonly Selected<Item, Path>[]
  : T extends object
    ? {
        [Key in keyof T as Key extends FirstOf<Path> ? Key : never]: Key extends Path
          ? T[Key]
          : Selected<T[Key], After<Path, Key & string>>;
      }
    : T;

type Keys<T> = Exclude<keyof T & string, '__typename'>;
type Unlisted<T> = NonNullable<T> extends readonly (infer Item)[] ? Unlisted<Item> : NonNullable<T>;
type Paths<T> = T extends object ? { [Key in Keys<T>]: Key | `${Key}.${Paths<Unlisted<T[Key]>>}` }[Keys<T>] : never;
type ListPaths<T> = T extends object
  ? {
      [Key in Keys<T>]: NonNullable<T[Key]> extends readonly unknown[]
        ? Key
        : `${Key}.${ListPaths<NonNullable<T[Key]>>}`;
    }[Keys<T>]
  : never;
type FirstOf<Path> = Path extends `${infer Key}.${string}` ? Key : Path;
type After<Path, Key extends string> = Path extends `${Key}.${infer Rest}` ? Rest : never;

export interface Aborting {
  readonly signal?: AbortSignal | undefined;
}

export interface Submitting {
  readonly limits?: Limits;
  /** Ignore a cached result. */
  readonly fresh?: boolean;
}

export interface Waiting<Status = JobStatus> extends Aborting {
  /** Called about twice a second, and at the end. */
  readonly onProgress?: ((status: Status) => void) | undefined;
}

export interface Reading<Field> extends Aborting {
  /** Left out: all of them. Choose where a result is huge. */
  readonly fields?: readonly Field[] | undefined;
  /** For the `text` of each presentation. */
  readonly notation?: Notation | undefined;
}

export interface Paging extends Aborting {
  readonly offset?: number;
  readonly limit?: number;
}

export interface JobList {
  readonly jobs: readonly JobStatus[];
  readonly next: string | null;
}

export type BatchStatus = Omit<Batch, 'items'>;

/** Why an item has no result. Its job may have been cancelled from elsewhere. */
export interface ItemError extends Omit<JobError, 'code'> {
  readonly code: JobError['code'] | 'CANCELLED';
}

/** An item that could not be read has an `error`, and keeps its place among the outcomes. */
export type BatchItem<Input = object> = { readonly label?: string | null | undefined } & (
  | { readonly input: Input }
  | { readonly error: ItemError }
);

export type BatchOutcome<Result = object> = {
  readonly label: string | null;
  /** Whether the result came from the cache. */
  readonly cached: boolean;
} & ({ readonly result: Result; readonly error: null } | { readonly result: null; readonly error: ItemError });

export interface BatchProgress {
  readonly total: number;
  /** In whichever way and order. */
  readonly ended: number;
}

export type Batching<Field> = Submitting & Waiting<BatchProgress> & Reading<Field>;
