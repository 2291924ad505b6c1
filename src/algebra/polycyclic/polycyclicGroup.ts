import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import {
  abs,
  add,
  costOf,
  divideExactly,
  floorQuotient,
  type Integer,
  mod,
  multiply,
  negate,
  subtract,
} from '../integers/integer.ts';
import { type SparseVector, unitVector, ZERO_VECTOR } from '../integers/sparseVector.ts';
import { evaluate, type Word } from '../words/word.ts';

/** g₁^e₁·g₂^e₂·… with increasing generators, and each exponent below its generator's relative order. */
export type Element = SparseVector;

/** An endomorphism of the group after some generator, as the image of each generator that it moves. */
export type Images = readonly (Element | undefined)[];

export const isIdentity = (element: Element) => element.indices.length === 0;

/** Conjugation by the powers of one generator. */
interface Conjugation {
  /** By the 1st, 2nd, 4th, … power, and by their inverses, as far as they have been needed. */
  readonly forward: Images[];
  readonly backward: Images[];
  /** Where each g goes to g·c with c fixed, the e-th power takes it to g·cᵉ. These are the c. */
  shifts: Images | undefined;
}

/**
 * Collection from the left in any polycyclic group, with exponents that cost their logarithm: conjugation by a power
 * is put together from repeated squares. The group is built from the last generator up. Its arithmetic is right from
 * the first generator whose relations are consistent with the later ones'.
 */
export class PolycyclicGroup {
  readonly size: number;
  /** Relative orders; 0 for infinite. A generator of relative order 1 occurs in no element. */
  readonly orders: Integer[];
  /** gᵢ^orders[i], in later generators. */
  readonly powers: Element[];
  private readonly conjugations: Conjugation[];
  private readonly budget: Budget;

  constructor(size: number, budget: Budget) {
    this.size = size;
    this.orders = new Array<Integer>(size).fill(0);
    this.powers = new Array<Element>(size).fill(ZERO_VECTOR);
    this.conjugations = this.orders.map(() => ({ forward: [[]], backward: [], shifts: undefined }));
    this.budget = budget;
  }

  /** Says how gᵢ conjugates the later generators, which must be by an endomorphism of their group. */
  setAction(i: number, images: Images): void {
    const shifts = images.map((image, j) => image && this.product([this.inverse(unitVector(j)), image]));
    const areFixed = shifts.every((shift) => !shift || this.areEqual(this.apply(images, shift), shift));
    this.conjugations[i] = { forward: [images], backward: [], shifts: areFixed ? shifts : undefined };
  }

  /** Needed where gᵢ has infinite relative order. */
  setInverseAction(i: number, images: Images): void {
    this.conjugations[i].backward[0] = images;
  }

  /** gⱼ conjugated by gᵢ, or undefined where they commute. */
  imageOf(j: number, i: number): Element | undefined {
    return this.conjugations[i].forward[0][j];
  }

  areEqual(u: Element, v: Element): boolean {
    return (
      u.indices.length === v.indices.length &&
      u.indices.every((j, k) => j === v.indices[k] && u.values[k] === v.values[k])
    );
  }

  /** The factors may have any exponents. */
  product(factors: readonly SparseVector[]): Element {
    return this.collect((v) => {
      for (const factor of factors) this.multiplyBy(v, factor);
    });
  }

  power(base: Element, exponent: Integer): Element {
    return this.collect((v) => this.multiplyByPower(v, base, exponent));
  }

  inverse({ indices, values }: Element): Element {
    return this.collect((v) => {
      for (let k = indices.length - 1; k >= 0; k--) this.multiplyByGenerator(v, indices[k], negate(values[k]));
    });
  }

  /** u⁻¹·v */
  quotient(u: Element, v: Element): Element {
    return this.areEqual(u, v) ? ZERO_VECTOR : this.product([this.inverse(u), v]);
  }

  /** `generatorOf` writes each generator of the word as a power of one of the group's. */
  evaluate(word: Word, generatorOf: (generator: number) => SparseVector): Element {
    return evaluate<Element>(word, {
      syllable: (generator, exponent) => this.power(generatorOf(generator), exponent),
      product: (factors) => this.product(factors),
      power: (base, exponent) => this.power(base, exponent),
    });
  }

  apply(images: Images, { indices, values }: Element): Element {
    return this.collect((v) => {
      for (const [k, j] of indices.entries()) this.multiplyByPower(v, images[j] ?? unitVector(j), values[k]);
    });
  }

  /** An element after gᵢ, conjugated by a power of gᵢ. */
  conjugate(element: Element, i: number, exponent: Integer): Element {
    const { forward, backward, shifts } = this.conjugations[i];
    if (exponent === 1) return this.apply(forward[0], element);
    if (shifts) {
      const images: Element[] = [];
      for (const j of element.indices)
        if (shifts[j]) images[j] = this.product([unitVector(j), this.power(shifts[j], exponent)]);
      return this.apply(images, element);
    }
    const squares = exponent > 0 ? forward : backward;
    const bits = abs(exponent).toString(2);
    let image = element;
    for (let k = 0; k < bits.length; k++) {
      squares[k] ??= squares[k - 1].map((root) => root && this.apply(squares[k - 1], root));
      if (bits[bits.length - 1 - k] === '1') image = this.apply(squares[k], image);
    }
    return image;
  }

  /** The order of an element; 0 for infinite. */
  orderOf(element: Element): Integer {
    let order: Integer = 1;
    for (let rest = element; !isIdentity(rest); ) {
      const relative = this.orders[rest.indices[0]];
      if (relative === 0) return 0;
      const factor = divideExactly(relative, gcd(relative, rest.values[0], this.budget));
      order = multiply(order, factor);
      rest = this.power(rest, factor);
    }
    return order;
  }

  private collect(fill: (v: Integer[]) => void): Element {
    const v = new Array<Integer>(this.size).fill(0);
    this.budget.spend(this.size + 40);
    fill(v);
    return takeFrom(v, 0);
  }

  private multiplyBy(v: Integer[], { indices, values }: SparseVector): void {
    for (let k = 0; k < indices.length; k++) this.multiplyByGenerator(v, indices[k], values[k]);
  }

  private multiplyByPower(v: Integer[], given: Element, exponent: Integer): void {
    let [base, rest] = [given, exponent];
    while (rest !== 0 && rest !== 1 && !this.haveCommutingFactors(base)) {
      if (rest < 0) [base, rest] = [this.inverse(base), negate(rest)];
      else {
        this.budget.spend(costOf(rest));
        if (mod(rest, 2) === 1) this.multiplyBy(v, base);
        [base, rest] = [this.product([base, base]), floorQuotient(rest, 2)];
      }
    }
    for (const [k, j] of base.indices.entries()) {
      const [a, b] = [costOf(base.values[k]), costOf(rest)];
      this.budget.spendAhead(Math.max(a, b) * Math.ceil(Math.sqrt(Math.min(a, b)) / 4));
      this.multiplyByGenerator(v, j, multiply(base.values[k], rest));
    }
  }

  private haveCommutingFactors({ indices }: Element): boolean {
    this.budget.spend(indices.length);
    return indices.every((i, k) => indices.every((j, l) => l <= k || !this.imageOf(j, i)));
  }

  /** v ← v·gᵢ^exponent: the part of v after gᵢ is conjugated by it. */
  private multiplyByGenerator(v: Integer[], i: number, exponent: Integer): void {
    const order = this.orders[i];
    const power = this.powers[i];
    const rest = order === 0 ? exponent : mod(exponent, order);
    this.budget.spend(this.size - i + 20 * costOf(exponent));
    if (rest !== 0) {
      const sum = add(v[i], rest);
      const carries = order !== 0 && sum >= order;
      v[i] = carries ? subtract(sum, order) : sum;
      const images = this.conjugations[i].forward[0];
      let first = i + 1;
      if (!carries || isIdentity(power)) while (first < v.length && (v[first] === 0 || !images[first])) first++;
      const moved = takeFrom(v, first);
      if (carries) this.multiplyBy(v, power);
      if (!isIdentity(moved)) this.multiplyBy(v, this.conjugate(moved, i, rest));
    }
    if (rest !== exponent && !isIdentity(power)) this.multiplyByPower(v, power, floorQuotient(exponent, order));
  }
}

/** Takes out of v its exponents from `start` on. */
function takeFrom(v: Integer[], start: number): Element {
  const indices: number[] = [];
  const values: Integer[] = [];
  for (let j = start; j < v.length; j++) {
    if (v[j] === 0) continue;
    indices.push(j);
    values.push(v[j]);
    v[j] = 0;
  }
  return { indices, values };
}
