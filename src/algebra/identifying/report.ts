import type { Transformed } from '../constructions/tietzeMoves.ts';
import type { Proof } from '../deciding/answers.ts';
import type { Integer } from '../integers/integer.ts';

/** What can be known of a group. One that is left out is not proven either way. */
export interface Facts {
  readonly name?: string;
  /** Whether only one group has that name. It comes with the name, and so does `standard` where it is true. */
  readonly isNameExact?: boolean;
  readonly standard?: Transformed;
  readonly smallGroup?: readonly [order: number, number: number];
  /** Null where infinite. */
  readonly order?: Integer | null;
  readonly isAbelian?: boolean;
  readonly isNilpotent?: boolean;
  readonly isSolvable?: boolean;
  readonly isSimple?: boolean;
}

/** The facts that are proven of one group, with their proofs. */
export class Report {
  facts: Facts = {};
  readonly proofs: Proof[] = [];
  private readonly onChange: ((report: Report) => void) | undefined;

  constructor(onChange?: (report: Report) => void) {
    this.onChange = onChange;
  }

  /**
   * Adds facts, and what follows from abelian ⇒ nilpotent ⇒ solvable. A name is replaced only by an exact one, and an
   * exact one never. A proof of nothing new is dropped.
   */
  learn(found: Facts, ...proofs: Proof[]): void {
    const { name, isNameExact, standard, ...others } = found;
    const isBetterName = name !== undefined && (!this.facts.name || (isNameExact && !this.facts.isNameExact));
    const news = Object.entries(withConsequences(others)).filter(([field, value]) => {
      const known = this.facts[field as keyof Facts];
      if (value === undefined || known === undefined) return value !== undefined;
      if (String(known) !== String(value)) throw new Error(`Two proofs disagree on ${field}: ${known} and ${value}.`);
      return false;
    });
    if (news.length === 0 && !isBetterName) return;
    const naming = isBetterName && { name, isNameExact: isNameExact ?? false, ...(standard && { standard }) };
    this.facts = { ...this.facts, ...Object.fromEntries(news), ...naming };
    this.proofs.push(...proofs.filter((proof) => !this.proofs.includes(proof)));
    this.onChange?.(this);
  }
}

function withConsequences(facts: Facts): Facts {
  const { isAbelian, isNilpotent, isSolvable } = facts;
  return {
    ...(isAbelian && { isNilpotent: true }),
    ...((isAbelian || isNilpotent) && { isSolvable: true }),
    ...(isSolvable === false && { isNilpotent: false }),
    ...((isSolvable === false || isNilpotent === false) && { isAbelian: false }),
    ...facts,
  };
}
