import type { Budget } from '../budget.ts';
import {
  add,
  addProduct,
  balancedMod,
  divideExactly,
  type Integer,
  mod,
  nextBinomial,
  subtract,
} from '../integers/integer.ts';
import { countUpTo, type PcPresentation, type PcWord } from './pcPresentation.ts';

/** An element as the exponent of every generator. */
export type Exponents = Integer[];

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
    return this.spare.pop() ?? taggedZeros(this.size);
  }

  /** Reads off the normal word, with balanced residues or else those in [0, order), and takes the vector back. */
  finish(v: Exponents, residue = balancedMod): PcWord {
    const { orders, powers } = this.pc;
    const { indices, values } = this;
    const bottom = this.top;
    for (let i = 0; i < v.length; i++) {
      const exponent = v[i];
      if (exponent === 0) continue;
      v[i] = 0;
      const rest = orders[i] === 0 ? exponent : residue(exponent, orders[i]);
      if (rest !== exponent && powers[i].indices.length > 0) {
        this.insertPower(v, i, divideExactly(subtract(exponent, rest), orders[i]));
      }
      if (rest === 0) continue;
      indices[this.top] = i;
      values[this.top++] = rest;
    }
    this.spare.push(v);
    this.budget.spend(v.length);
    return this.takeLetters(bottom);
  }

  /** The normal word of x·y⁻¹, for elements that differ only in high generators. Takes both vectors back. */
  finishDifference(x: Exponents, y: Exponents): PcWord {
    for (let i = 0; i < y.length; i++) {
      if (y[i] === 0) continue;
      x[i] = subtract(x[i], y[i]);
      y[i] = 0;
    }
    this.spare.push(y);
    this.budget.spend(y.length);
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
    for (; k < indices.length; k++) v[indices[k]] = add(v[indices[k]], values[k]);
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
    const sum = add(v[i], exponent);
    if (i >= this.firstHigh) {
      v[i] = sum;
      return;
    }
    const { weights, orders, powers } = this.pc;
    const linear = Math.max(i + 1, this.linearFrom[weights[i]]);
    this.conjugateLinearly(v, i, exponent, linear);
    v[i] = balancedMod(sum, orders[i]);

    let first = i + 1;
    while (first < linear && v[first] === 0) first++;
    if (first < linear) {
      const { indices, values } = this.lift(v, first);
      let k = 0;
      for (; k < indices.length && indices[k] < linear; k++) {
        this.multiplyByPower(v, this.shortcuts.conjugate(indices[k], i, exponent), values[k]);
      }
      for (; k < indices.length; k++) this.multiplyByGenerator(v, indices[k], values[k]);
    }
    if (v[i] !== sum && powers[i].indices.length > 0)
      this.insertPower(v, i, divideExactly(subtract(sum, v[i]), orders[i]));
  }

  /** Puts a power of gᵢ's power relation directly after gᵢ. */
  private insertPower(v: Exponents, i: number, exponent: Integer): void {
    const word = this.pc.powers[i];
    const lead = word.indices[0];
    let first = i + 1;
    while (first < this.firstHigh && v[first] === 0) first++;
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
    for (let j = start, end = this.commutingFrom[this.pc.weights[start]]; j < end; j++) {
      if (v[j] === 0) continue;
      this.indices[this.top] = j;
      this.values[this.top++] = v[j];
      v[j] = 0;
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
    this.budget.spend(Math.max(end - start, 1));
    if (exponent === 1) {
      for (let j = end - 1; j >= start; j--) if (v[j] !== 0) this.addMultiple(v, row[j], v[j]);
    } else if (exponent === -1) {
      for (let j = start; j < end; j++) if (v[j] !== 0) this.addMultiple(v, row[j], subtract(0, v[j]));
    } else this.conjugateByBinomials(v, row, exponent, start, end);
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
    for (let j = start; j < end; j++) term[j] = v[j];
    for (let k = 1, binomial = exponent, isZero = false; !isZero; binomial = nextBinomial(binomial, exponent, k++)) {
      isZero = true;
      for (let j = end - 1; j >= start; j--) {
        const value = term[j];
        if (value === 0) continue;
        term[j] = 0;
        if (binomial === 0) continue;
        isZero = false;
        sum[j] = addProduct(sum[j], binomial, value);
        const { indices, values } = row[j];
        for (let l = 0; l < indices.length && indices[l] < end; l++)
          term[indices[l]] = addProduct(term[indices[l]], value, values[l]);
      }
      this.budget.spend(end - start);
    }
    for (let j = start; j < end; j++) {
      if (sum[j] !== 0) this.addMultiple(v, row[j], sum[j]);
      sum[j] = 0;
    }
    this.spare.push(term, sum);
  }

  private addMultiple(v: Exponents, { indices, values }: PcWord, factor: Integer): void {
    for (let k = 0; k < indices.length; k++) v[indices[k]] = addProduct(v[indices[k]], factor, values[k]);
    this.budget.spend(typeof factor === 'number' ? indices.length : 50 * indices.length);
  }
}

/**
 * The engine lays an array out for the widest kind of value that it has held, and compiles a loop anew for each layout
 * that it meets. These zeros have the widest from the start.
 */
function taggedZeros(length: number): Integer[] {
  const zeros: Integer[] = [0n];
  zeros.pop();
  for (let i = 0; i < length; i++) zeros.push(0);
  return zeros;
}
