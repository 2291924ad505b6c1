import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { wordOfLetters } from '../words/letters.ts';
import type { Stage } from './planSearch.ts';
import { type Batch, PointTest, splitAt } from './pointTest.ts';
import type { Relator, Source } from './source.ts';
import type { Target } from './target.ts';
import type { Routine, WordProgram } from './wordProgram.ts';

/** The elements of a target whose order divides a relator's exponent. */
export interface Roots {
  /** The part of the exponent that matters. */
  readonly exponent: number;
  /** For each class, 1 if it is one of them. */
  readonly isAllowed: Uint8Array;
  readonly classes: readonly Int32Array[];
  readonly count: number;
}

export function rootsIn({ group, classes: { list } }: Target, budget: Budget): (relator: Relator) => Roots {
  const known = new Map<number, Roots>();
  return (relator) => {
    const exponent = Number(gcd(relator.exponent, group.order));
    let roots = known.get(exponent);
    if (!roots) {
      const isAllowed = Uint8Array.from(list, ({ elementOrder }) => Number(exponent % elementOrder === 0));
      const classes = list.filter((_, i) => isAllowed[i]).map(({ members }) => members);
      roots = { exponent, isAllowed, classes, count: classes.reduce((sum, { length }) => sum + length, 0) };
      known.set(exponent, roots);
      budget.spend(10 * list.length);
    }
    return roots;
  };
}

const BATCH_SIZE = 1024;
/** After this many point tests so few candidates are left that more would not repay their preparation. */
const MAX_POINT_TESTS = 4;
/** Beyond this it is quicker to multiply the root out and look up its order. */
const MAX_TRACED_EXPONENT = 24;

/**
 * The possible images of one stage's generator, given those of the earlier stages. They are drawn from the smallest
 * set that is known to hold them all, and handed out in batches that have passed the quick tests.
 */
export class Candidates {
  readonly batch: Batch;
  readonly generator: number;
  private readonly tests: PointTest[];
  private readonly checks: { readonly routine: Routine; readonly isAllowed: Uint8Array }[];
  /** For a solved relator (x·w)ᵏ or (x⁻¹·w)ᵏ. */
  private readonly solution: { rest: Routine; isInverse: boolean; isAlone: boolean; roots: Roots } | undefined;
  private readonly relative: { generator: number; isInverse: boolean } | undefined;
  /** The candidates are y·shift, or their inverses, for y in these lists; or else all the elements. */
  private lists: readonly Int32Array[] | undefined;
  private shift = 0;
  private isInverse = false;
  /** The class that the image must lie in, or -1. */
  private onlyClass = -1;
  private list = 0;
  private position = 0;
  private readonly target: Target;
  private readonly program: WordProgram;
  private readonly budget: Budget;

  /** The stages must be made in their order, as they share the program. */
  constructor(
    { generator, closing, solved, relative }: Stage,
    { families }: Source,
    target: Target,
    rootsOf: (relator: Relator) => Roots,
    program: WordProgram,
    budget: Budget,
  ) {
    const { group } = target;
    this.generator = generator;
    this.target = target;
    this.program = program;
    this.budget = budget;
    this.relative =
      relative === undefined
        ? undefined
        : { generator: relative, isInverse: families[relative].isInverse !== families[generator].isInverse };
    if (solved?.letters) {
      const [{ letter, after }] = splitAt(solved.letters, generator);
      const rest = program.compile(wordOfLetters(after));
      this.solution = { rest, isInverse: (letter & 1) === 1, isAlone: after.length === 0, roots: rootsOf(solved) };
    }
    const isForced = this.solution?.roots.count === 1;
    const column = () => new Int32Array(isForced ? 1 : Math.min(BATCH_SIZE, group.order));
    this.batch = { count: 0, candidates: column(), inner: column(), outer: column(), points: column() };
    this.tests = closing
      .filter((relator) => !isForced && rootsOf(relator).exponent <= MAX_TRACED_EXPONENT)
      .filter((relator) => relator !== solved || this.relative)
      .flatMap((relator) => (relator.letters ? [[relator.letters, rootsOf(relator).exponent] as const] : []))
      .sort(([r, k], [s, l]) => r.length * k - s.length * l)
      .slice(0, MAX_POINT_TESTS)
      .map(([letters, exponent]) => new PointTest(letters, exponent, generator, program, group, budget));
    this.checks = closing.map((relator) => ({
      routine: program.compile(relator.root),
      isAllowed: rootsOf(relator).isAllowed,
    }));
  }

  /** Begins again, with the current images of the earlier generators. */
  restart(): void {
    const { program, solution, relative } = this;
    const { group, classes } = this.target;
    const rest = solution ? program.run(solution.rest) : 0;
    for (const test of this.tests) test.prepare(program);
    this.list = this.position = this.shift = this.batch.count = 0;
    this.isInverse = false;
    this.lists = undefined;
    let count = group.order;
    if (relative) {
      const image = program.values[relative.generator];
      this.onlyClass = classes.classOf[relative.isInverse ? group.invert(image) : image];
      this.lists = [classes.list[this.onlyClass].members];
      count = this.lists[0].length;
    }
    // To multiply by the shift costs about as much as to test two candidates.
    if (solution && solution.roots.count * (solution.isAlone ? 1 : 2) < count) {
      this.lists = solution.roots.classes;
      this.shift = group.invert(rest);
      this.isInverse = solution.isInverse;
    }
    this.budget.spend(20);
  }

  /** Fills `batch`, perhaps with nothing. Returns false after the last. */
  next(): boolean {
    const { batch, tests } = this;
    const { group } = this.target;
    const { candidates, inner, outer } = batch;
    const count = this.draw();
    batch.count = count;
    for (let c = 0; tests.length > 0 && c < count; c++) {
      inner[c] = group.innerRow(candidates[c]);
      outer[c] = group.outerRow(candidates[c]);
    }
    for (const test of tests) test.sieve(batch);
    return count > 0;
  }

  /** Makes x the generator's image, and returns whether all the stage's relators hold. */
  accept(x: number): boolean {
    const { program, checks, onlyClass } = this;
    const { classOf } = this.target.classes;
    if (onlyClass >= 0 && classOf[x] !== onlyClass) return false;
    program.values[this.generator] = x;
    for (let i = 0; i < checks.length; i++)
      if (!checks[i].isAllowed[classOf[program.run(checks[i].routine)]]) return false;
    return true;
  }

  private draw(): number {
    const { lists, shift, position } = this;
    const batch = this.batch.candidates;
    const { group } = this.target;
    let count = 0;
    if (!lists) {
      count = Math.min(batch.length, group.order - position);
      for (let i = 0; i < count; i++) batch[i] = position + i;
      this.position += count;
    }
    while (lists && this.list < lists.length && count < batch.length) {
      const members = lists[this.list];
      let at = this.position;
      while (at < members.length && count < batch.length) batch[count++] = members[at++];
      this.position = at < members.length ? at : 0;
      if (this.position === 0) this.list++;
    }
    if (shift !== 0) for (let i = 0; i < count; i++) batch[i] = group.multiply(batch[i], shift);
    if (this.isInverse) for (let i = 0; i < count; i++) batch[i] = group.invert(batch[i]);
    this.budget.spend(count * (shift === 0 ? 1 : group.cost));
    return count;
  }
}
