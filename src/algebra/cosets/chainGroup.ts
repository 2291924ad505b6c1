import type { Budget } from '../budget.ts';
import { type Integer, multiply } from '../integers/integer.ts';
import { finish } from '../turns/steps.ts';
import { invertLetters, type Letters } from '../words/letters.ts';
import { syllable, type Word } from '../words/word.ts';
import { CosetTable } from './cosetTable.ts';
import { defectsOf, type LabelledAction } from './labelledAction.ts';
import type { LabelGroup } from './partialTable.ts';
import { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';

/** What a product of an element and a letter costs, when it is not yet known. */
const WORK_PER_PRODUCT = 30;
/** They take about a gigabyte, and the engine's maps hold only four times as many. */
const MAX_ELEMENTS = 2 ** 22;

/**
 * A finite group G, with normal forms that come from a chain of subgroups, each on one generator fewer. An element is
 * k·t(c), for k in the next group K and the least word t(c) of a coset of K, and t(c)·x = label(c, x)·t(c·x). Elements
 * are numbered as they are met, from the identity on.
 */
export class ChainGroup implements LabelGroup, LabelledAction {
  readonly lower: ChainGroup | undefined;
  readonly plan: ScanPlan;
  readonly cosets: CosetTable;
  readonly defined: number;
  /** Parallel to the entries of `cosets`. */
  private readonly labels: Int32Array;
  private readonly elements: { k: number; coset: number; products: number[]; word?: Letters; inverse?: number }[] = [];
  private readonly numbers = new Map<number, number>();
  private readonly budget: Budget;

  /** `lower` is presented by those of the relators that lack the last generator. Nothing holds while there are `defects`. */
  constructor(lower: ChainGroup | undefined, relators: readonly Word[], budget: Budget) {
    const rank = lower?.plan.generatorCount ?? 0;
    const generators = Array.from({ length: rank }, (_, g) => [syllable(g)]);
    this.lower = lower;
    this.budget = budget;
    this.plan = new ScanPlan(rank + 1, relators, generators, budget);
    const enumeration = new ToddCoxeter(this.plan, 'AUTO', budget, lower);
    this.cosets = new CosetTable(finish(enumeration.run()), budget);
    this.defined = enumeration.table.defined + (lower?.defined ?? 0);
    this.labels = budget.int32Array(this.cosets.entries.length);
    if (lower) this.relabel(lower, enumeration.table.labels);
    this.numberOf(0, 0);
  }

  get order(): Integer {
    return multiply(this.index, this.lower?.order ?? 1);
  }

  get index(): number {
    return this.cosets.index;
  }

  /**
   * Elements of `lower` that the further relators make trivial. Where there is none, G acts on the pairs of an element of
   * `lower` and a coset, so `lower` is the subgroup K itself and no larger group that maps onto it.
   */
  *defects(): Generator<number> {
    const { lower, plan, budget } = this;
    if (!lower) return;
    const generators = Array.from({ length: lower.plan.generatorCount }, (_, g) => [2 * g]);
    yield* defectsOf(this, lower, plan.powers, generators, budget);
  }

  generator(g: number): number {
    return this.times(0, 2 * g);
  }

  cosetOf(a: number): number {
    return this.elements[a].coset;
  }

  lowerPartOf(a: number): number {
    return this.elements[a].k;
  }

  image(coset: number, letter: number): number {
    return this.cosets.image(coset, letter);
  }

  label(coset: number, letter: number): number {
    return this.labels[2 * this.cosets.generatorCount * coset + letter];
  }

  multiply(a: number, b: number): number {
    return a === 0 || b === 0 ? a + b : this.follow(a, this.wordOf(b));
  }

  invert(a: number): number {
    this.elements[a].inverse ??= this.follow(0, invertLetters(this.wordOf(a)));
    return this.elements[a].inverse;
  }

  wordOf(a: number): Letters {
    const element = this.elements[a];
    if (element.word) return element.word;
    const backwards: number[] = [];
    for (let c = element.coset; c > 0; c = this.cosets.parent(c)) backwards.push(this.cosets.lastLetters[c]);
    element.word = (this.lower?.wordOf(element.k) ?? []).concat(backwards.reverse());
    return element.word;
  }

  private follow(a: number, word: Letters): number {
    this.budget.spend(2 * word.length);
    let product = a;
    for (const letter of word) product = this.times(product, letter);
    return product;
  }

  private times(a: number, letter: number): number {
    const { k, coset, products } = this.elements[a];
    if (products[letter] >= 0) return products[letter];
    this.budget.spend(WORK_PER_PRODUCT);
    const lowerPart = this.lower?.multiply(k, this.label(coset, letter)) ?? 0;
    products[letter] = this.numberOf(lowerPart, this.cosets.image(coset, letter));
    return products[letter];
  }

  private numberOf(k: number, coset: number): number {
    const key = k * this.cosets.index + coset;
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const width = 2 * this.cosets.generatorCount;
    this.budget.spend(width);
    if (this.elements.length === MAX_ELEMENTS) throw this.budget.exhausted('memoryMB');
    this.numbers.set(key, this.elements.length);
    return this.elements.push({ k, coset, products: new Array<number>(width).fill(-1) }) - 1;
  }

  /**
   * Changes the enumeration's representatives for the least words. In a Coxeter group each label is then a generator or
   * the identity (Deodhar's lemma).
   */
  private relabel(lower: ChainGroup, given: Int32Array): void {
    const { cosets, plan } = this;
    const width = 2 * cosets.generatorCount;
    // The least word of a coset is its offset times the enumeration's representative.
    const offsets = [0];
    const after = (coset: number, letter: number) =>
      lower.multiply(offsets[coset], given[cosets.points[coset] * plan.width + plan.columnOf[letter]]);
    for (let c = 1; c < cosets.index; c++) offsets.push(after(cosets.parent(c), cosets.lastLetters[c]));
    for (let c = 0; c < cosets.index; c++) {
      for (let letter = 0; letter < width; letter++) {
        const [reached, offset] = [after(c, letter), offsets[cosets.image(c, letter)]];
        this.labels[c * width + letter] = reached === offset ? 0 : lower.multiply(reached, lower.invert(offset));
      }
    }
  }
}
