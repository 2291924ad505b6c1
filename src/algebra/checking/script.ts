import type { Budget } from '../budget.ts';
import type { Proof } from '../deciding/answers.ts';
import { automatic } from '../deciding/methods/automatic.ts';
import { PORTFOLIO } from '../deciding/portfolio.ts';
import { Study } from '../deciding/study.ts';
import { counted } from '../errors.ts';
import type { Property } from '../identifying/report.ts';
import type { Integer } from '../integers/integer.ts';
import { isGroup, type Presentation } from '../presentations/presentation.ts';
import { isExpandable } from '../words/compact.ts';
import { type Word, writtenLength } from '../words/word.ts';
import { Code, type GapValue, gap, type Named } from './gap.ts';
import { gapWords } from './gapWords.ts';
import { layOut } from './layOut.ts';

/** The most letters that a check may have GAP write out. */
const MAX_LETTERS = 2_000_000;

const CHECKED_METHODS = PORTFOLIO.filter(([method]) => method !== automatic);

/** A check that is being written: GAP statements, each of which relies only on those before it. */
export class Script {
  readonly budget: Budget;
  private readonly checkers: readonly Checker[];
  private readonly lines: string[] = [];
  private readonly variables: string[] = [];
  private counts = new Map<string, number>();
  private readonly studies = new Map<Presentation, Study>();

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
    const sides = gapWords(wordsOf(value));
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
    const all = [...words, ...wordsOf(group?.value)];
    if (all.reduce((sum, word) => sum + Number(writtenLength(word)), 0) > MAX_LETTERS)
      throw new NoCheck(`GAP would have to write out words of more than ${counted(MAX_LETTERS, 'letter')}.`);
  }

  /** Runs `first` and, where that gives up, runs `second` in its place. If both do, the reason is that of the first. */
  either(first: () => void, second: () => void): void {
    const [lines, variables, counts] = [this.lines.length, this.variables.length, new Map(this.counts)];
    try {
      first();
    } catch (error) {
      if (!(error instanceof NoCheck)) throw error;
      [this.lines.length, this.variables.length, this.counts] = [lines, variables, counts];
      try {
        second();
      } catch (other) {
        throw other instanceof NoCheck ? error : other;
      }
    }
  }

  /** Finds proofs of the claims that a proof rests on but does not keep. */
  studyOf({ value }: Group): Study {
    const study = this.studies.get(value) ?? new Study(value, CHECKED_METHODS, this.budget);
    this.studies.set(value, study);
    return study;
  }

  /** Gives up unless GAP can write these words out as syllables, whose exponents may have any size. */
  needSyllables(group: Group | undefined, words: readonly Word[] = []): void {
    if (![...words, ...wordsOf(group?.value)].every(isExpandable))
      throw new NoCheck('GAP would have to write out a huge power of a word with several generators.');
  }

  /** The checker of a proof's method, for a claim of this kind. */
  checkerOf<Kind extends Exclude<keyof Checker, 'methods' | 'routines'>>(proof: Proof, kind: Kind): Checker[Kind] {
    return this.checkers.find((checker) => checker.methods.includes(proof.method) && checker[kind])?.[kind];
  }

  /** The whole check. */
  finish(shared: readonly string[]): string {
    const routines = this.checkers.flatMap(({ routines }) => routines ?? []);
    return layOut(this.lines, this.variables, [...shared, ...routines]);
  }
}

function wordsOf(given: Presentation | undefined): readonly Word[] {
  return !given ? [] : isGroup(given) ? given.relators : given.relations.flat();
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
  unequal?(script: Script, group: Group, pair: Words, proof: Proof): void;
  /** Without this, equal words are checked by lemmas. */
  equal?(script: Script, group: Group, pair: Words, proof: Proof): void;
  /** Without this, a finite order is checked by the word problems for its divisors. */
  elementOrder?(script: Script, group: Group, word: Words, order: Size, proof: Proof): void;
  infiniteOrder?(script: Script, group: Group, word: Words, proof: Proof): void;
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
