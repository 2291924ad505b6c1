import type { Budget } from '../../../budget.ts';
import { primeDivisors } from '../../../integers/factorize.ts';
import { seededRandom } from '../../../integers/random.ts';
import { compose, type Permutation } from '../../../permutations/permutation.ts';
import type { Steps } from '../../../turns/steps.ts';

/** Up to this order the whole multiplication table is kept, in 8 MB. */
const MAX_TABLE_ORDER = 2048;
/** With this many random steps, a million elements are all within five or six of the identity. */
const SHORTCUTS = 24;

/**
 * A finite group whose elements are the numbers 0, 1, …, order - 1, with 0 the identity.
 *
 * A small group keeps x·y at `table[y·order + x]`. A larger one keeps the multiplications by a few elements, its
 * `steps`, and for each element the step that takes it nearer to the identity. The steps from y⁻¹ multiply to y.
 */
export class ListedGroup {
  readonly order: number;
  /** Those that divide the order. */
  readonly primes: readonly number[];
  readonly generators: readonly number[];
  readonly inverses: Int32Array;
  /** The units of work in a multiplication. */
  readonly cost: number;
  private readonly table: Uint16Array | undefined;
  private readonly steps: Permutation[];
  private readonly homeward: Uint16Array;

  /** `regular` says how each generator multiplies the elements from the right. */
  static *of(regular: readonly Permutation[], budget: Budget): Steps<ListedGroup> {
    const group = new ListedGroup(regular, budget);
    yield* group.table ? group.fillTable(group.table, budget) : group.findShortcuts(budget);
    return group;
  }

  private constructor(regular: readonly Permutation[], budget: Budget) {
    const order = regular[0]?.length ?? 1;
    const isSmall = order <= MAX_TABLE_ORDER;
    budget.request(order * (isSmall ? 2 * order : 4 * SHORTCUTS + 16));
    this.order = order;
    this.primes = primeDivisors(order, budget).map(Number);
    this.generators = regular.map((step) => step[0]);
    this.inverses = new Int32Array(order);
    this.cost = isSmall ? 1 : 12;
    this.table = isSmall ? new Uint16Array(order * order) : undefined;
    this.steps = [...new Map(regular.map((step) => [step[0], step])).values()];
    this.homeward = new Uint16Array(isSmall ? 0 : order);
  }

  multiply(x: number, y: number): number {
    return this.table ? this.table[y * this.order + x] : this.divide(x, this.inverses[y]);
  }

  /** by⁻¹·x·by */
  conjugate(x: number, by: number): number {
    return this.multiply(this.multiply(this.inverses[by], x), by);
  }

  /** x⁻¹·y⁻¹·x·y */
  commutator(x: number, y: number): number {
    return this.multiply(this.inverses[this.multiply(y, x)], this.multiply(x, y));
  }

  /** For an exponent that is not negative. */
  power(x: number, exponent: number): number {
    if (exponent < 2) return exponent === 0 ? 0 : x;
    const square = this.power(this.multiply(x, x), exponent >> 1);
    return exponent & 1 ? this.multiply(square, x) : square;
  }

  /** x·y⁻¹ */
  private divide(x: number, y: number): number {
    let quotient = x;
    for (let rest = y; rest !== 0; ) {
      const step = this.steps[this.homeward[rest]];
      quotient = step[quotient];
      rest = step[rest];
    }
    return quotient;
  }

  private *fillTable(table: Uint16Array, budget: Budget): Steps<void> {
    const { order, inverses } = this;
    for (let x = 0; x < order; x++) table[x] = x;
    const reached = [0];
    for (const y of reached) {
      for (const step of this.steps) {
        const next = step[y];
        if (next === 0 || table[next * order] !== 0) continue;
        inverses[next] = fillColumn(table, y * order, step, next * order);
        reached.push(next);
        budget.spend(order >> 1);
      }
      if (budget.isTurnOver) yield;
    }
  }

  private *findShortcuts(budget: Budget): Steps<void> {
    const { order, steps, homeward, inverses } = this;
    const random = seededRandom(order);
    for (let count = 0; count < SHORTCUTS; count++) {
      // Each is about twice as long as the last, which a long cycle needs.
      const last = steps[steps.length - 1];
      steps.push(compose(compose(last, steps[random(steps.length)]), compose(last, steps[random(steps.length)])));
      budget.spend(6 * order);
      if (budget.isTurnOver) yield;
    }
    const distances = new Int32Array(order).fill(-1, 1);
    for (let distance = 0, left = order - 1; left > 0; distance++) {
      for (const [i, step] of steps.entries()) {
        for (let x = 1; x < order; x++) {
          if (distances[x] >= 0 || distances[step[x]] !== distance) continue;
          distances[x] = distance + 1;
          homeward[x] = i;
          left--;
        }
        budget.spend(order);
        if (budget.isTurnOver) yield;
      }
    }
    for (let x = 0; x < order; x++) inverses[x] = this.divide(0, x);
    budget.spend(this.cost * order);
  }
}

/** Returns the row in which the new column has the identity. */
function fillColumn(table: Uint16Array, from: number, step: Permutation, to: number): number {
  let inverse = 0;
  for (let x = 0; x < step.length; x++) {
    const product = step[table[from + x]];
    table[to + x] = product;
    if (product === 0) inverse = x;
  }
  return inverse;
}
