import type { Integer } from '../../../integers/integer.ts';
import type { GroupPresentation } from '../../../presentations/presentation.ts';

/** What is known of a group before it is compared with any other. */
export interface Sizes {
  readonly order: Integer;
  /** The order of its derived subgroup. */
  readonly derived: Integer;
}

/** A group with a name of its own, and how to look for generators that satisfy its presentation. */
export interface Candidate extends Sizes {
  readonly name: string;
  readonly isSimple?: boolean;
  readonly presentation: GroupPresentation;
  /** Of its generators. */
  readonly orders: readonly Integer[];
  /** How many random elements to try for each generator, and how often to begin again with another first one. */
  readonly tries: number;
  readonly rounds: number;
  /** Where the generators are conjugate: the orders that a product of two of their conjugates can have. */
  readonly productOrders?: readonly Integer[];
}
