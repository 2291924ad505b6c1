import type { Budget } from '../budget.ts';
import {
  add,
  addProduct,
  balancedMod,
  divideExactly,
  type Integer,
  mod,
  negate,
  nextBinomial,
  subtract,
} from '../integers/integer.ts';
import { Exponents, taggedZeros } from './exponents.ts';
import { countUpTo, type PcPresentation, type PcWord } from './pcPresentation.ts';

/** What collection needs of the operations that are built on it. */
export interface Shortcuts {
  power(word: PcWord, exponent: Integer): PcWord;
  /** gⱼ conjugated by gᵢ^exponent. */
  conjugate(j: number, i: number, exponent: Integer): PcWord;
}

/**
 * Collection from the left, with the weights used to skip all that commutes.
 *
 * Generators of more than half the class are "high": they commute with each other, so their exponents
 * are simply added, and reduced only when a word is read off. The exponents of the others are always
 * balanced residues, which keeps g⁻¹ small whatever the order of g.
 */
export class Collector {
  readonly pc: PcPresentation;
  readonly size: number;
  readonly firstHigh: number;
  /** By weight w: the generators from here on commute with all of weight w or more. */
  private readonly commutingFrom: number[] = [];
  /** By weight w: from here on, commutators with weight w commute with all these generators, so w acts linearly. */
  private readonly linearFrom: number[] = [];
  private readonly spare: Exponents[] = [];
  /** A stack of the letters of words that are being read off. An array that grew by itself would be mostly empty room. */
  private readonly indices: number[] = [];
  private readonly values = taggedZeros(0);
  private top = 0;
  private readonly shortcuts: Shortcuts;
  private readonly budget: Budget;

  constructor(pc: PcPresentation, shortcuts: Shortcuts, budget: Budget) {
    this.pc = pc;
    this.size = pc.weights.length;
    this.firstHigh = countUpTo(pc, pc.class / 2);
    for (let weight = 0; weight <= pc.class; weight++) {
      this.commutingFrom.push(countUpTo(pc, pc.class - weight));
      this.linearFrom.push(countUpTo(pc, (pc.class - weight) / 2));
    }
    this.shortcuts = shortcuts;
    this.budget = budget;
  }

  /** The identity, to be multiplied and then handed to `finish`. */
  begin(): Exponents {
    return this.spare.pop() ?? new Exponents(this.size);
  }

  /** Reads off the normal word, with balanced residues or else those in [0, order), and takes the vector back. */
  finish(v: Exponents, residue = balancedMod): PcWord {
    const { orders, powers } = this.pc;
    const { indices, values, size } = this;
    const bottom = this.top;
    for (let i = v.next(0, size); i < size; i = v.next(i + 1, size)) {
      const exponent = v.take(i);
      const rest = orders[i] === 0 ? exponent : residue(exponent, orders[i]);
      if (rest !== exponent && powers[i].indices.length > 0) {
        this.insertPower(v, i, divideExactly(subtract(exponent, rest), orders[i]));
      }
      if (rest === 0) continue;
      indices[this.top] = i;
      values[this.top++] = rest;
    }
    this.spare.push(v);
    this.budget.spend(30 + (size >> 5) + 4 * (this.top - bottom));
    return this.takeLetters(bottom);
  }

  /** The normal word of x·y⁻¹, for elements that differ only in high generators. Takes both vectors back. */
  finishDifference(x: Exponents, y: Exponents): PcWord {
    const { size } = this;
    for (let i = y.next(0, size); i < size; i = y.next(i + 1, size)) {
      const difference = subtract(x.take(i), y.take(i));
      if (difference !== 0) x.set(i, difference);
    }
    this.spare.push(y);
    return this.finish(x);
  }

  /** The exponents of the unique normal form, each in [0, order) where the order is finite. */
  normalForm(word: PcWord): PcWord {
    const v = this.begin();
    this.multiply(v, word);
    return this.finish(v, mod);
  }

  /** v ← v·word */
  multiply(v: Exponents, { indices, values }: PcWord): void {
    let k = 0;
    for (; k < indices.length && indices[k] < this.firstHigh; k++) this.multiplyByGenerator(v, indices[k], values[k]);
    for (; k < indices.length; k++) v.add(indices[k], values[k]);
    this.budget.spend(indices.length);
  }

  /** v ← v·word^exponent */
  multiplyByPower(v: Exponents, word: PcWord, exponent: Integer): void {
    if (word.indices.length === 0) return;
    if (word.indices[0] >= this.firstHigh) this.addMultiple(v, word, exponent);
    else this.multiply(v, this.shortcuts.power(word, exponent));
  }

  /** v ← v·gᵢ^exponent: the part of v after gᵢ is conjugated by it. */
  multiplyByGenerator(v: Exponents, i: number, exponent: Integer): void {
    if (i >= this.firstHigh) {
      v.add(i, exponent);
      return;
    }
    const sum = add(v.take(i), exponent);
    const { weights, orders, powers } = this.pc;
    const linear = Math.max(i + 1, this.linearFrom[weights[i]]);
    this.conjugateLinearly(v, i, exponent, linear);
    const rest = balancedMod(sum, orders[i]);
    if (rest !== 0) v.set(i, rest);

    const first = v.next(i + 1, linear);
    if (first < linear) {
      const { indices, values } = this.lift(v, first);
      let k = 0;
      for (; k < indices.length && indices[k] < linear; k++) {
        this.multiplyByPower(v, this.shortcuts.conjugate(indices[k], i, exponent), values[k]);
      }
      for (; k < indices.length; k++) this.multiplyByGenerator(v, indices[k], values[k]);
    }
    if (rest !== sum && powers[i].indices.length > 0)
      this.insertPower(v, i, divideExactly(subtract(sum, rest), orders[i]));
  }

  /** Puts a power of gᵢ's power relation directly after gᵢ. */
  private insertPower(v: Exponents, i: number, exponent: Integer): void {
    const word = this.pc.powers[i];
    const lead = word.indices[0];
    const first = Math.max(i + 1, Math.min(v.next(i + 1, this.firstHigh), this.firstHigh));
    if (lead >= this.firstHigh && (first >= this.firstHigh || lead >= this.commutingFrom[this.pc.weights[first]])) {
      this.addMultiple(v, word, exponent);
      return;
    }
    const rest = this.lift(v, Math.min(first, lead));
    this.multiplyByPower(v, word, exponent);
    this.multiply(v, rest);
  }

  /** Takes out of v the letters from `start` on, but for those that commute with everything from there on. */
  private lift(v: Exponents, start: number): PcWord {
    const bottom = this.top;
    const end = this.commutingFrom[this.pc.weights[start]];
    for (let j = v.next(start, end); j < end; j = v.next(j + 1, end)) {
      const exponent = v.take(j);
      if (exponent === 0) continue;
      this.indices[this.top] = j;
      this.values[this.top++] = exponent;
    }
    return this.takeLetters(bottom);
  }

  private takeLetters(bottom: number): PcWord {
    const { top } = this;
    this.top = bottom;
    return { indices: this.indices.slice(bottom, top), values: this.values.slice(bottom, top) };
  }

  /** Where gᵢ acts linearly it acts as 1 + N with N nilpotent, so gᵢ^e acts as the sum of the C(e,k)·Nᵏ. */
  private conjugateLinearly(v: Exponents, i: number, exponent: Integer, start: number): void {
    const row = this.pc.commutators[i];
    const end = this.commutingFrom[this.pc.weights[i]];
    this.budget.spend(10 + (end >> 5));
    if (exponent === 1) {
      for (let j = v.previous(start, end); j >= start; j = v.previous(start, j)) this.addMultiple(v, row[j], v.at(j));
    } else if (exponent === -1) {
      for (let j = v.next(start, end); j < end; j = v.next(j + 1, end)) this.addMultiple(v, row[j], negate(v.at(j)));
    } else if (v.next(start, end) < end) this.conjugateByBinomials(v, row, exponent, start, end);
  }

  /** The sum is v + N·Σ C(e,k+1)·Nᵏv, and only the part of Nᵏv before `end` has an image under N. */
  private conjugateByBinomials(
    v: Exponents,
    row: readonly PcWord[],
    exponent: Integer,
    start: number,
    end: number,
  ): void {
    const term = this.begin();
    const sum = this.begin();
    for (let j = v.next(start, end); j < end; j = v.next(j + 1, end)) term.set(j, v.at(j));
    for (
      let k = 1, binomial = exponent;
      term.next(start, end) < end;
      binomial = nextBinomial(binomial, exponent, k++)
    ) {
      for (let j = term.previous(start, end); j >= start; j = term.previous(start, j)) {
        const value = term.take(j);
        if (value === 0 || binomial === 0) continue;
        sum.set(j, addProduct(sum.at(j), binomial, value));
        term.addWord(row[j], value, end);
        this.budget.spend(4 + row[j].indices.length);
      }
    }
    for (let j = sum.next(start, end); j < end; j = sum.next(j + 1, end)) this.addMultiple(v, row[j], sum.take(j));
    this.spare.push(term, sum);
  }

  private addMultiple(v: Exponents, word: PcWord, factor: Integer): void {
    if (factor === 0) return;
    v.addWord(word, factor, this.size);
    this.budget.spend(4 + (typeof factor === 'number' ? 1 : 50) * word.indices.length);
  }
}
