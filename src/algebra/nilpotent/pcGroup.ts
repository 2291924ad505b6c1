import type { Budget } from '../budget.ts';
import {
  abs,
  bitLength,
  floorQuotient,
  type Integer,
  multiply,
  negate,
  nextBinomial,
  subtract,
} from '../integers/integer.ts';
import { scale, unitVector, ZERO_VECTOR } from '../integers/sparseVector.ts';
import type { Word } from '../words/word.ts';
import { Collector, type Shortcuts } from './collector.ts';
import { type Arithmetic, commutatorIn, evaluateWord } from './evaluateWord.ts';
import { joinWords, lettersFrom, type PcPresentation, type PcWord, truncate } from './pcPresentation.ts';

/** Powers and conjugates are remembered for exponents up to this size. */
const REMEMBERED = 32;

/** A sequence f(t) of elements, with the values and the Taylor coefficients that have been needed. */
interface Sequence {
  readonly values: Map<Integer, PcWord>;
  coefficients?: PcWord[];
}

/**
 * Arithmetic in a nilpotent group. Its cost does not grow with the exponents: in a nilpotent group the
 * powers xᵗ, and the conjugates by gᵗ, are polynomial sequences, f(t) = d₁^C(t,1)·d₂^C(t,2)·…, with ever
 * heavier dₖ that a few small t determine (Hall and Petrescu).
 */
export class PcGroup implements Arithmetic<PcWord>, Shortcuts {
  readonly identity = ZERO_VECTOR;
  readonly collector: Collector;
  private readonly pc: PcPresentation;
  private readonly conjugates = new Map<number, Sequence>();
  private readonly powers = new WeakMap<PcWord, Sequence>();

  constructor(pc: PcPresentation, budget: Budget) {
    this.pc = pc;
    this.collector = new Collector(pc, this, budget);
  }

  /** The image of a word in the presented group's generators. */
  evaluate(word: Word): PcWord {
    return evaluateWord(word, this.pc.images, this.pc, () => this);
  }

  leadingGenerator({ indices }: PcWord): number {
    return indices.length === 0 ? -1 : indices[0];
  }

  project(word: PcWord): PcWord {
    return truncate(word, this.collector.size);
  }

  product(factors: readonly PcWord[]): PcWord {
    const v = this.collector.begin();
    for (const factor of factors) this.collector.multiply(v, factor);
    return this.collector.finish(v);
  }

  commutator(x: PcWord, y: PcWord): PcWord {
    return commutatorIn(this, x, y);
  }

  /** x⁻¹·y, found as the letters that turn x into y one generator after another. */
  leftQuotient(x: PcWord, y: PcWord): PcWord {
    const { collector } = this;
    const v = collector.begin();
    const target = collector.begin();
    const quotient = collector.begin();
    collector.multiply(v, x);
    collector.multiply(target, y);
    const { size } = collector;
    for (let i = 0, ofTarget = target.next(0, size); ; i++) {
      if (ofTarget < i) ofTarget = target.next(i, size);
      i = Math.min(v.next(i, ofTarget), ofTarget);
      if (i >= size) break;
      const difference = subtract(target.take(i), v.at(i));
      if (difference !== 0) {
        quotient.set(i, difference);
        collector.multiplyByGenerator(v, i, difference);
      }
      v.take(i);
    }
    collector.finish(v);
    collector.finish(target);
    return collector.finish(quotient);
  }

  power(word: PcWord, exponent: Integer): PcWord {
    if (exponent === 1) return word;
    if (exponent === 0 || word.indices.length === 0) return ZERO_VECTOR;
    const sequence = this.powers.get(word) ?? { values: new Map() };
    this.powers.set(word, sequence);
    return remember(sequence, exponent, () => {
      // Apart from the letters' own powers, xᵗ consists of commutators with at least two different letters.
      const { weights } = this.pc;
      const { indices } = word;
      const degree =
        indices.length < 2 ? 1 : Math.floor((this.pc.class - weights[indices[1]]) / weights[indices[0]]) + 1;
      const letterwise = (t: Integer) => scale(word, t, 0);
      if (degree < 2) return this.product([letterwise(exponent)]);
      if (exponent === -1) return this.leftQuotient(word, ZERO_VECTOR);
      if (isSmall(exponent, degree)) {
        const half = floorQuotient(exponent, 2);
        const root = this.power(word, half);
        return this.product(multiply(half, 2) === exponent ? [root, root] : [root, root, word]);
      }
      return this.extrapolate(sequence, degree, exponent, letterwise, (t) => this.power(word, t));
    });
  }

  powerIncrement(u: PcWord, z: PcWord, n: number): PcWord {
    if (z.indices.length === 0) return z;
    const { collector } = this;
    const front = truncate(u, z.indices[0]);
    const rest = lettersFrom(u, z.indices[0]);
    let v = collector.begin();
    collector.multiply(v, z);
    for (let times = 1; times < n; times++) {
      for (let k = 0; k < front.indices.length; k++) {
        v.set(front.indices[k], negate(front.values[k]));
        collector.multiplyByGenerator(v, front.indices[k], front.values[k]);
      }
      if (rest.indices.length > 0) {
        collector.multiply(v, rest);
        const conjugate = this.leftQuotient(rest, collector.finish(v));
        v = collector.begin();
        collector.multiply(v, conjugate);
      }
      collector.multiply(v, z);
    }
    return collector.finish(v);
  }

  /** Must be called when [gⱼ, gᵢ] has been changed in the presentation. */
  forget(j: number, i: number): void {
    this.conjugates.delete(i * this.collector.size + j);
  }

  conjugate(j: number, i: number, exponent: Integer): PcWord {
    const key = i * this.collector.size + j;
    const sequence = this.conjugates.get(key) ?? { values: new Map() };
    this.conjugates.set(key, sequence);
    return remember(sequence, exponent, () => {
      const { weights, commutators } = this.pc;
      if (exponent === 1 || commutators[i][j].indices.length === 0) return joinWords(unitVector(j), commutators[i][j]);
      // From gⱼ^g = gⱼ·u follows gⱼ^(g⁻¹) = gⱼ·(u^(g⁻¹))⁻¹, and u is heavier than gⱼ.
      if (exponent === -1)
        return this.product([unitVector(j), this.power(this.conjugateWord(commutators[i][j], i, -1), -1)]);
      const degree = Math.floor((this.pc.class - weights[j]) / weights[i]);
      if (isSmall(exponent, degree)) {
        const half = floorQuotient(exponent, 2);
        return this.conjugateWord(this.conjugate(j, i, half), i, subtract(exponent, half));
      }
      return this.extrapolate(
        sequence,
        degree,
        exponent,
        () => unitVector(j),
        (t) => this.conjugate(j, i, t),
      );
    });
  }

  /** A word in the generators after gᵢ, conjugated by gᵢ^exponent. */
  conjugateWord(word: PcWord, i: number, exponent: Integer): PcWord {
    const v = this.collector.begin();
    this.collector.multiply(v, word);
    v.set(i, negate(exponent));
    this.collector.multiplyByGenerator(v, i, exponent);
    return this.collector.finish(v);
  }

  /** The value at t of the sequence lead(t)·d₁^C(t,1)·…·d_degree^C(t,degree) whose first values are given. */
  private extrapolate(
    sequence: Sequence,
    degree: number,
    t: Integer,
    lead: (t: Integer) => PcWord,
    valueAt: (t: number) => PcWord,
  ): PcWord {
    const { collector } = this;
    const expand = (coefficients: readonly PcWord[], at: Integer) => {
      const v = collector.begin();
      collector.multiply(v, lead(at));
      for (let k = 1, binomial = at; k <= coefficients.length; binomial = nextBinomial(binomial, at, k++)) {
        collector.multiplyByPower(v, coefficients[k - 1], binomial);
      }
      return collector.finish(v);
    };
    if (!sequence.coefficients) {
      const coefficients: PcWord[] = [];
      for (let k = 1; k <= degree; k++) coefficients.push(this.leftQuotient(expand(coefficients, k), valueAt(k)));
      sequence.coefficients = coefficients;
    }
    return expand(sequence.coefficients, t);
  }
}

/** Whether halving the exponent is cheaper than a Taylor expansion. It must be for the values that one samples. */
function isSmall(exponent: Integer, degree: number): boolean {
  return abs(exponent) <= Math.max(degree, 2) || 2 * bitLength(exponent) <= degree;
}

function remember(sequence: Sequence, exponent: Integer, compute: () => PcWord): PcWord {
  const value = sequence.values.get(exponent) ?? compute();
  if (abs(exponent) <= REMEMBERED || sequence.values.size < 4 * REMEMBERED) sequence.values.set(exponent, value);
  return value;
}
