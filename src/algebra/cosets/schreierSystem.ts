import type { Budget } from '../budget.ts';
import { abs, divideExactly, floorQuotient, type Integer, mod } from '../integers/integer.ts';
import { compact, isExpandable } from '../words/compact.ts';
import { concatenate, invert, type ReducedWord } from '../words/reduce.ts';
import { extractRoot } from '../words/root.ts';
import { power, product, syllable, type Word } from '../words/word.ts';
import type { CosetTable } from './cosetTable.ts';
import { transversal } from './transversal.ts';

/**
 * Schreier's free generators of a subgroup of finite index, u·x·rep(u·x)⁻¹ for each edge outside the tree
 * of least words, numbered by u and then x; and Reidemeister's rewriting of words into them.
 */
export class SchreierSystem {
  readonly table: CosetTable;
  readonly count: number;
  /** The generator on the edge `coset·generatorCount + x`. In the tree it is ~g, where g is the next generator. */
  readonly generatorAt: Int32Array;
  private leastWords: ((coset: number) => ReducedWord) | undefined;
  private readonly budget: Budget;

  constructor(table: CosetTable, budget: Budget) {
    const { index, generatorCount, lastLetters } = table;
    this.table = table;
    this.budget = budget;
    this.count = index * (generatorCount - 1) + 1;
    const generatorAt = budget.int32Array(index * generatorCount);
    budget.spendAhead(index * generatorCount);
    for (let coset = 1; coset < index; coset++) {
      const letter = lastLetters[coset];
      generatorAt[(letter & 1 ? coset : table.parent(coset)) * generatorCount + (letter >> 1)] = -1;
    }
    for (let edge = 0, next = 0; edge < generatorAt.length; edge++) {
      const mark = generatorAt[edge];
      generatorAt[edge] = next ^ mark;
      next += mark + 1;
    }
    this.generatorAt = generatorAt;
  }

  representative(coset: number): ReducedWord {
    this.leastWords ??= transversal(this.table, this.budget);
    return this.leastWords(coset);
  }

  /** A Schreier generator as a word in the group's generators. */
  wordOf(generator: number): ReducedWord {
    const { table, generatorAt } = this;
    let edge = 0;
    for (let beyond = generatorAt.length; beyond - edge > 1; ) {
      const middle = (edge + beyond) >>> 1;
      if (Math.max(generatorAt[middle], ~generatorAt[middle]) <= generator) edge = middle;
      else beyond = middle;
    }
    const x = edge % table.generatorCount;
    const coset = (edge - x) / table.generatorCount;
    return concatenate(
      [this.representative(coset), [syllable(x)], invert(this.representative(table.image(coset, 2 * x)))],
      this.budget,
    );
  }

  /** The word in Schreier generators, or null where it lies outside the subgroup. */
  rewrite(word: Word): Word | null {
    const factors: Word[] = [];
    return this.trace(word, 1, 0, factors) === 0 ? product(factors) : null;
  }

  /** Defining relators of the subgroup. Those of uⁿ at the cosets of one u-cycle are conjugate, so one stands for all. */
  *relators(groupRelators: readonly Word[]): Generator<Word> {
    const { index } = this.table;
    for (const relator of groupRelators) {
      const { base, exponent } = this.asPower(relator);
      const seen = new Uint8Array(index);
      for (let start = 0; start < index; start++) {
        const factors: Word[] = [];
        let turns = 0;
        for (let coset = start; !seen[coset]; turns++) {
          seen[coset] = 1;
          coset = this.trace(base, 1, coset, factors);
        }
        if (factors.length > 0) yield power(product(factors), divideExactly(exponent, turns));
      }
    }
  }

  private asPower(relator: Word): { base: Word; exponent: Integer } {
    const { base, exponent } = relator.kind === 'power' ? relator : { base: relator, exponent: 1 };
    if (!isExpandable(base)) return { base: compact(base, this.budget), exponent };
    const found = extractRoot(relator, this.budget);
    return { base: product(found.root), exponent: found.exponent };
  }

  /** Follows word^sign from a coset, appends the generators on the way, and returns the coset reached. */
  private trace(word: Word, sign: number, from: number, passed: Word[]): number {
    let coset = from;
    switch (word.kind) {
      case 'syllable':
      case 'power':
        return this.tracePower(word, word.exponent < 0 ? -sign : sign, from, passed);
      case 'product': {
        const { factors } = word;
        for (let i = 0; i < factors.length; i++)
          coset = this.trace(factors[sign > 0 ? i : factors.length - 1 - i], sign, coset, passed);
        return coset;
      }
      case 'commutator':
        for (const s of [-1, 1]) {
          for (const part of sign > 0 ? [word.left, word.right] : [word.right, word.left])
            coset = this.trace(part, s, coset, passed);
        }
        return coset;
      case 'conjugate':
        coset = this.trace(word.by, -1, coset, passed);
        return this.trace(word.by, 1, this.trace(word.base, sign, coset, passed), passed);
    }
  }

  /** Once the walk is back where it began, the rest of the power repeats that loop. */
  private tracePower(word: Extract<Word, { exponent: Integer }>, sign: number, from: number, passed: Word[]): number {
    const start = passed.length;
    let count = abs(word.exponent);
    let coset = from;
    for (let turns = 1; turns <= count; turns++) {
      coset =
        word.kind === 'syllable'
          ? this.step(word.generator, sign, coset, passed)
          : this.trace(word.base, sign, coset, passed);
      if (coset !== from || turns === count) continue;
      passed.push(power(product(passed.splice(start)), floorQuotient(count, turns)));
      count = mod(count, turns);
      turns = 0;
    }
    return coset;
  }

  private step(x: number, sign: number, from: number, passed: Word[]): number {
    const to = this.table.image(from, sign > 0 ? 2 * x : 2 * x + 1);
    const generator = this.generatorAt[(sign > 0 ? from : to) * this.table.generatorCount + x];
    if (generator >= 0) passed.push(syllable(generator, sign));
    this.budget.spend(10);
    return to;
  }
}
