import type { Budget } from '../algebra/budget.ts';
import type { Integer } from '../algebra/integers/integer.ts';
import { type Portion, WHOLE } from '../algebra/turns/portion.ts';
import type { Presentation, Query, Computation as SchemaComputation } from '../generated/schema.ts';
import type { PcPresentationData } from './output/pcPresentationData.ts';
import type { PresentationData } from './output/presentationData.ts';
import type { Deferred } from './views/view.ts';

export type OperationName = keyof SchemaComputation;

export type InputOf<Name extends OperationName> = NonNullable<SchemaComputation[Name]>;

/** A schema type as an operation returns it: a list may be produced lazily, and a BigInt be any integer. */
export type Output<T> = T extends Presentation
  ? PresentationData | PcPresentationData
  : T extends string
    ? T | Integer
    : T extends readonly (infer Item)[]
      ? Iterable<Output<Item>> | Deferred
      : T extends object
        ? { readonly [Field in keyof T]: Output<T[Field]> }
        : T;

/** The one definition of a computation, from which its query, its job and its cache key follow. */
export interface Operation<Name extends OperationName, Parsed> {
  /** Raise it whenever the result for some input changes, so that the cache forgets the old one. */
  readonly version: number;
  /** Reads and checks the input. The cache key is a hash of what this returns. */
  read(input: InputOf<Name>, budget: Budget): Parsed;
  /**
   * Should a limit be reached, the last result that `soFar` was told is returned in place of the error, and not cached.
   * The `portion` is for an operation that `DIVISIONS` lists as a race.
   */
  run(
    parsed: Parsed,
    budget: Budget,
    soFar: (result: Output<Query[Name]>) => void,
    portion?: Portion,
  ): Output<Query[Name]>;
  /** For one that it lists as a search. */
  readonly search?: Search<Name, Parsed, unknown>;
}

/** A computation whose parts each find some of the result. What they find is stored as a result is. */
export interface Search<Name extends OperationName, Parsed, Found> {
  find(parsed: Parsed, portion: Portion, budget: Budget): Found;
  join(parsed: Parsed, parts: readonly Found[], budget: Budget): Output<Query[Name]>;
}

export function defineOperation<Name extends OperationName, Parsed>(
  name: Name,
  operation: Operation<Name, Parsed>,
): Operation<Name, Parsed> & { readonly name: Name } {
  return { name, ...operation };
}

/** Undivided, a search is its only part. */
export function defineSearch<Name extends OperationName, Parsed, Found>(
  name: Name,
  { version, read, ...search }: Pick<Operation<Name, Parsed>, 'version' | 'read'> & Search<Name, Parsed, Found>,
): Operation<Name, Parsed> & { readonly name: Name } {
  const run = (parsed: Parsed, budget: Budget) => search.join(parsed, [search.find(parsed, WHOLE, budget)], budget);
  return { name, version, read, run, search };
}
