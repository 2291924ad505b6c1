import type { Budget } from '../budget.ts';
import type { Proof } from '../deciding/answers.ts';
import { counted } from '../errors.ts';
import type { Integer } from '../integers/integer.ts';
import { isGroup, type Presentation } from '../presentations/presentation.ts';
import { type Word, writtenLength } from '../words/word.ts';
import { Code, type GapValue, gap, type Named } from './gap.ts';
import { gapWords } from './gapWords.ts';
import { layOut } from './layOut.ts';

/** The most letters that a check may have GAP write out. */
const MAX_LETTERS = 2_000_000;

/** A check that is being written: GAP statements, each of which relies only on those before it. */
export class Script {
  readonly budget: Budget;
  private readonly checkers: readonly Checker[];
  private readonly lines: string[] = [];
  private readonly variables: string[] = [];
  private readonly counts = new Map<string, number>();

  constructor(checkers: readonly Checker[], budget: Budget) {
    this.checkers = checkers;
    this.budget = budget;
  }

  /** Assigns to a new variable: the stem itself, and then the stem with 2, 3, … */
  define(stem: string, value: GapValue): Code {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    const name = new Code(count === 1 ? stem : `${stem}${count}`);
    this.variables.push(name.text);
    this.run(gap`${name} := ${value}`);
    return name;
  }

  run({ text }: Code): void {
    this.budget.spend(10 * text.length);
    this.lines.push(`${text};`);
  }

  /** `what` says what holds if the condition does, and is the message if not. */
  must(condition: Code, what: string): void {
    this.run(gap`Must(${condition}, ${what})`);
  }

  comment(text: string): void {
    this.lines.push(`# ${text.replace(/[^ -[\]-~]/g, '?')}`);
  }

  named<T extends GapValue>(stem: string, value: T): Named<T> {
    return { value, code: this.define(stem, value) };
  }

  group(value: Presentation, stem = 'G'): Group {
    const sides = gapWords(isGroup(value) ? value.relators : value.relations.flat());
    return {
      value,
      code: this.define(stem, gap`Presented(${value.structure.toLowerCase()}, ${value.generators}, ${sides})`),
    };
  }

  /** `code` works the same words out from other variables, which ties a claim about them to those. */
  words(value: readonly Word[], code = gapWords(value), stem = 'w'): Words {
    return { value, code: this.define(stem, code) };
  }

  /** Gives up unless GAP can write out the relations of the group, and these words. */
  needLetters(group: Group | undefined, words: readonly Word[] = []): void {
    const given = group?.value;
    const all = [...words, ...(!given ? [] : isGroup(given) ? given.relators : given.relations.flat())];
    if (all.reduce((sum, word) => sum + Number(writtenLength(word)), 0) > MAX_LETTERS)
      throw new NoCheck(`GAP would have to write out words of more than ${counted(MAX_LETTERS, 'letter')}.`);
  }

  /** The checker of a proof's method, for a claim of this kind. */
  checkerOf<Kind extends Exclude<keyof Checker, 'methods' | 'routines'>>(proof: Proof, kind: Kind): Checker[Kind] {
    return this.checkers.find((checker) => checker.methods.includes(proof.method) && checker[kind])?.[kind];
  }

  /** The whole check. */
  finish(): string {
    const routines = this.checkers.flatMap(({ routines }) => routines ?? []);
    return layOut(this.lines, this.variables, routines);
  }
}

/** In GAP, a record that `Presented` has made. */
export type Group = Named<Presentation>;
/** In GAP, a function as `gapWords` writes it. */
export type Words = Named<readonly Word[]>;
/** Null, or `infinity`, where infinite. */
export type Size = Named<Integer | null>;

/** Another group, with the images of the generators there and back. */
export interface Isomorphism {
  readonly other: Group;
  readonly images: Words;
  readonly inverseImages: Words;
}

export type Property = 'isAbelian' | 'isNilpotent' | 'isSolvable' | 'isSimple';

export interface ClaimedFacts {
  readonly name: string | undefined;
  readonly smallGroup: readonly number[] | undefined;
  readonly standard: Isomorphism | undefined;
  /** Where this proof claims it. */
  readonly order: Size | undefined;
  /** Adds the check of the order that an earlier proof has found, for a check that rests on it. */
  provenOrder(): Size;
  /** Holds each property that is claimed to its value in GAP. One that has no value here leaves no check. */
  confirm(values: Partial<Record<Property, GapValue>>): void;
}

/**
 * Each function adds statements that stop with an error unless the claim is true, whatever the evidence says. They
 * name the claim by its GAP variables, so that they prove what the statements before them need.
 */
export interface Checker {
  /** The values of `proof.method` that it is for. */
  readonly methods: readonly string[];
  /** GAP statements `Name := function ... end;`, parted by empty lines. A check includes those that it uses. */
  readonly routines?: string;
  order?(script: Script, group: Group, order: Size, proof: Proof): void;
  /** That the two words differ. Words that are equal are checked in one way, whichever method found them so. */
  unequal?(script: Script, group: Group, pair: Words, proof: Proof): void;
  /** Where the method has a better way than that. */
  equal?(script: Script, group: Group, pair: Words, proof: Proof): void;
  elementOrder?(script: Script, group: Group, word: Words, order: Size, proof: Proof): void;
  /** That the first word lies outside the subgroup that the others generate. A member's witness is an equality. */
  outside?(script: Script, group: Group, words: Words, proof: Proof): void;
  /** All that one proof of `identify` has found. */
  facts?(script: Script, group: Group, facts: ClaimedFacts, proof: Proof): void;
  /** Where the method has a better way than to check equalities in both groups. */
  isomorphic?(script: Script, group: Group, isomorphism: Isomorphism, proof: Proof): void;
  notIsomorphic?(script: Script, group: Group, other: Group, proof: Proof): void;
}

/** Thrown where there is no check. Its message tells the user why. */
export class NoCheck extends Error {}
