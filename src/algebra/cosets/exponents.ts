import type { Budget } from '../budget.ts';
import { gcd } from '../integers/gcd.ts';
import { add, balancedMod, costOf, type Integer, negate } from '../integers/integer.ts';
import type { LabelGroup } from './partialTable.ts';

/** A smaller exponent is its own label, and the sum of two fits 32 bits. */
export const MAX_EXPONENT = 2 ** 30;
/** The most bits, about, that the larger exponents may take together. */
const MAX_STORED_BITS = 2 ** 30;

/**
 * The powers of one element h as labels, modulo the least multiple of its order seen so far. Until a collapse reveals that,
 * exponents can grow to hundreds of digits. Each of those is stored, and its label is its place beyond `MAX_EXPONENT`.
 */
export class Exponents implements LabelGroup {
  modulus: Integer;
  /** Set once the store is full. The labels then mean nothing. */
  overflowed = false;
  private readonly stored: Integer[] = [];
  private storedBits = 0;
  /** What 32-bit arithmetic may reduce by: the modulus, or 0 for a larger one; -1 once an exponent is stored. */
  private smallModulus = 0;
  private readonly budget: Budget;

  constructor(modulus: Integer, budget: Budget) {
    this.modulus = modulus;
    this.smallModulus = smallOrZero(modulus);
    this.budget = budget;
  }

  /** Whether some label is not its own exponent. */
  get hasGrown(): boolean {
    return this.storedBits > 0;
  }

  /** Whether the stored exponents have come to take megabytes. */
  get isUnwieldy(): boolean {
    return this.storedBits > MAX_STORED_BITS / 64;
  }

  exponentOf(label: number): Integer {
    if (label < MAX_EXPONENT && label > -MAX_EXPONENT) return label;
    return label > 0 ? this.stored[label - MAX_EXPONENT] : negate(this.stored[-label - MAX_EXPONENT]);
  }

  multiply(a: number, b: number): number {
    const modulus = this.smallModulus;
    if (modulus < 0) return this.multiplyLarge(a, b);
    const sum = modulus === 0 ? a + b : ((a + b) % modulus) | 0;
    return sum < MAX_EXPONENT && sum > -MAX_EXPONENT ? sum : this.multiplyLarge(a, b);
  }

  invert(a: number): number {
    return 0 - a;
  }

  learnTrivial(a: number): void {
    if (a === 0 || this.overflowed) return;
    const exponent = this.exponentOf(a);
    this.budget.spend(costOf(exponent) * costOf(this.modulus));
    this.modulus = gcd(this.modulus, exponent);
    if (!this.hasGrown) this.smallModulus = smallOrZero(this.modulus);
  }

  private multiplyLarge(a: number, b: number): number {
    if (this.overflowed) return 0;
    if (a === 0 || b === 0) return a + b;
    const sum = balancedMod(add(this.exponentOf(a), this.exponentOf(b)), this.modulus);
    if (sum < MAX_EXPONENT && sum > -MAX_EXPONENT) return Number(sum) | 0;
    const cost = costOf(sum);
    this.budget.spend(cost + 20);
    this.smallModulus = -1;
    this.storedBits += 4 * cost + 128;
    this.overflowed = this.storedBits > MAX_STORED_BITS;
    return MAX_EXPONENT + this.stored.push(sum) - 1;
  }
}

const smallOrZero = (modulus: Integer) => (modulus <= MAX_EXPONENT ? Number(modulus) | 0 : 0);
