import type { Budget } from '../../../budget.ts';
import type { Integer } from '../../../integers/integer.ts';
import type { Steps } from '../../../turns/steps.ts';
import type { Word } from '../../../words/word.ts';

/** A finite group in which one can compute, whatever its elements are made of. Naming needs no more than this. */
export interface Ambient<E> {
  readonly budget: Budget;
  readonly identity: E;
  readonly trivial: Subgroup<E>;
  multiply(x: E, y: E): E;
  power(x: E, exponent: Integer): E;
  orderOf(x: E): Integer;
  isIdentity(x: E): boolean;
  centre(group: Subgroup<E>): Subgroup<E>;
  /** Writes elements as words in some generators of the whole group. */
  spell(elements: readonly E[], generators: readonly E[]): Word[];
  /** The name of a perfect group modulo its centre, if that is simple. */
  simpleQuotient(group: Subgroup<E>, centre: Subgroup<E>): string | undefined;
  /** Defining relators on these generators of a perfect group. */
  relators(generators: readonly E[]): readonly Word[];
  /** Only where the elements are listed: one from each conjugacy class. */
  classes?(group: Subgroup<E>): E[];
  /** Likewise. */
  quotient?(group: Subgroup<E>, normal: Subgroup<E>): Steps<Concrete<E>>;
}

export interface Subgroup<E> {
  /** Each lies outside the span of the earlier ones. */
  readonly generators: readonly E[];
  readonly order: Integer;
  contains(x: E): boolean;
  /** The least subgroup that holds this one and some more elements, and that the `normalizers` normalise. */
  with(more: readonly E[], normalizers?: readonly E[]): Subgroup<E>;
}

/** A group with the elements that stand for the generators of its presentation. */
export interface Concrete<E = unknown> {
  readonly ambient: Ambient<E>;
  readonly whole: Subgroup<E>;
  readonly generators: readonly E[];
}
