import type { Transformed } from '../constructions/tietzeMoves.ts';
import type { Proof } from '../deciding/answers.ts';
import type { Integer } from '../integers/integer.ts';
import { followedBy } from './transformations.ts';

/** What can be known of a group. One that is left out is not proven either way. */
export interface Facts {
  readonly name?: string;
  /** Whether only one group has that name. It comes with the name. Where it is true, `standard` comes too or follows. */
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

export type Property = 'isAbelian' | 'isNilpotent' | 'isSolvable' | 'isSimple';

/** Some facts with their proof. */
export interface Finding {
  readonly facts: Facts;
  readonly proof: Proof;
  /** The order as it was known by then, on which the proof may rest. */
  readonly given?: { readonly order: Integer | null; readonly proof: Proof } | undefined;
  /** Where all this is said of another presentation of the group. */
  readonly via?: Transformed;
}

/** The facts that are proven of one group, with their proofs. */
export class Report {
  facts: Facts = {};
  readonly findings: Finding[] = [];
  private readonly onFinding: ((finding: Finding) => void) | undefined;

  constructor(onFinding?: (finding: Finding) => void) {
    this.onFinding = onFinding;
  }

  /**
   * Adds facts, and what follows from abelian ⇒ nilpotent ⇒ solvable. A name is replaced only by an exact one, and an
   * exact one never. A proof of nothing new is dropped. Its check in GAP is the `facts` of its method's `Checker`.
   */
  learn(facts: Facts, proof: Proof): void {
    const { order } = this.facts;
    const first = this.findings.find((finding) => finding.facts.order !== undefined && !finding.via);
    this.add(facts, { facts, proof, given: first && order !== undefined ? { order, proof: first.proof } : undefined });
  }

  /** Whether it has all that the name of a product needs of a factor. */
  get isNamed(): boolean {
    const { standard, order, isAbelian } = this.facts;
    return standard !== undefined && order !== undefined && isAbelian !== undefined;
  }

  /** The findings without those that later ones repeat in full. The first that gives the order stays, as others rest on it. */
  get needed(): Finding[] {
    const covered = new Set<string>();
    const first = this.findings.find(({ facts }) => facts.order !== undefined);
    const isNeeded = (finding: Finding) => {
      const { size } = covered;
      for (const field of Object.keys(withConsequences(finding.facts))) covered.add(field);
      return covered.size > size || finding === first;
    };
    return this.findings.toReversed().filter(isNeeded).reverse();
  }

  /** A report on another presentation of the same group, whose findings count here too. */
  through(via: Transformed): Report {
    return new Report((finding) => {
      const { standard } = finding.facts;
      const facts = standard ? { ...finding.facts, standard: followedBy(via, standard) } : finding.facts;
      this.add(facts, { ...finding, via: finding.via ? followedBy(via, finding.via) : via });
    });
  }

  private add(found: Facts, finding: Finding): void {
    const { name, isNameExact, standard, ...others } = found;
    const isLateStandard = standard && !this.facts.standard && name === this.facts.name;
    const isBetterName =
      name !== undefined && (!this.facts.name || (isNameExact && !this.facts.isNameExact) || isLateStandard);
    const news = Object.entries(withConsequences(others)).filter(([field, value]) => {
      const known = this.facts[field as keyof Facts];
      if (value === undefined || known === undefined) return value !== undefined;
      if (String(known) !== String(value)) throw new Error(`Two proofs disagree on ${field}: ${known} and ${value}.`);
      return false;
    });
    if (news.length === 0 && !isBetterName) return;
    const naming = isBetterName && { name, isNameExact: isNameExact ?? false, ...(standard && { standard }) };
    this.facts = { ...this.facts, ...Object.fromEntries(news), ...naming };
    this.findings.push(finding);
    this.onFinding?.(finding);
  }
}

/** A direct product is abelian, nilpotent or solvable just where all its factors are. */
export function ofDirectProduct(factors: readonly Facts[]): Partial<Record<Property, boolean>> {
  const facts: Partial<Record<Property, boolean>> = {};
  for (const property of ['isAbelian', 'isNilpotent', 'isSolvable'] as const) {
    const values = factors.map((factor) => factor[property]);
    if (values.includes(false)) facts[property] = false;
    else if (!values.includes(undefined)) facts[property] = true;
  }
  return facts;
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
