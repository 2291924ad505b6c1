import type { Budget } from '../budget.ts';
import { type Integer, multiply, productOf } from '../integers/integer.ts';
import { finish, type Steps } from '../turns/steps.ts';
import { identityOn, invertPermutation, multiplyOut, type Permutation } from './permutation.ts';
import { randomElements } from './randomElements.ts';
import { SchreierTree } from './schreierTree.ts';

/** It fixes the base before position `last`, and is a generator of the levels from `first` to there. */
interface StrongGenerator {
  readonly letters: readonly [Permutation, Permutation];
  readonly first: number;
  readonly last: number;
}

/**
 * A chain of stabilisers along a base that is known in advance: only the identity, among all the permutations that it is
 * shown, fixes every point of `base`. So an element is sifted as the images of the base alone, and the degree may be a
 * million. `trees[i]` is the orbit of `base[i]` under the stabiliser of the earlier points, and is absent where that is
 * a single point.
 *
 * At every moment what sifts is a member and `order` is a lower bound. After `close`, or from `ofOrder`, both are exact.
 */
export class SchreierChain {
  readonly degree: number;
  base: Int32Array;
  trees: (SchreierTree | undefined)[] = [];
  order: Integer = 1;
  /** Those that `add` has taken. */
  readonly generators: Permutation[] = [];
  private strong: StrongGenerator[] = [];
  private readonly budget: Budget;

  /**
   * The chain of a group of known order, along those points of `base` that it needs. Random elements only shorten the
   * way to that order.
   */
  static ofOrder(
    generators: readonly Permutation[],
    order: Integer,
    degree: number,
    budget: Budget,
    base: Int32Array = identityOn(degree),
  ): SchreierChain {
    const chain = new SchreierChain(degree, base, budget);
    for (const generator of generators) if (chain.order !== order) chain.add(generator);
    finish(chain.grow(40, () => chain.order === order));
    chain.verify(() => chain.order === order);
    if (chain.order !== order) throw new Error(`A group of order ${order} has a chain of order ${chain.order}.`);
    chain.trim();
    return chain;
  }

  constructor(degree: number, base: Int32Array, budget: Budget) {
    this.degree = degree;
    this.base = base;
    this.budget = budget;
  }

  /** The orbits that are longer than a point. */
  get levels(): SchreierTree[] {
    return this.trees.filter((tree) => tree !== undefined);
  }

  /** Returns whether the permutation was not yet known to be a member. */
  add(generator: Permutation): boolean {
    const isNew = this.absorb([generator], 0, 0);
    if (isNew) this.generators.push(generator);
    return isNew;
  }

  contains(element: Permutation): boolean {
    return this.sift([element], 0) < 0;
  }

  /**
   * Makes this the complete chain of the least group with these members that the `conjugators` normalise. That lies in a
   * group of order `whole`, and the chain is left unfinished if it turns out to be all of it.
   */
  close(members: Iterable<Permutation>, conjugators: readonly Permutation[], whole: Integer): 'whole' | 'proper' {
    const isWhole = () => multiply(2, this.order) > whole;
    for (const member of members) if (this.add(member) && isWhole()) break;
    const inverses = conjugators.map(invertPermutation);
    for (const x of this.generators) {
      for (const [i, by] of conjugators.entries()) {
        if (isWhole() || this.sift([inverses[i], x, by], 0) < 0) continue;
        this.add(multiplyOut([inverses[i], x, by], this.degree, this.budget));
      }
    }
    this.verify(isWhole);
    return isWhole() ? 'whole' : 'proper';
  }

  /** Sifts random elements until `patience` in a row have been members. */
  *grow(patience: number, isEnough: () => boolean): Steps<void> {
    if (this.generators.length === 0 || isEnough()) return;
    const draw = randomElements(this.generators, this.budget);
    for (let idle = 0; idle < patience && !isEnough(); idle++) {
      if (this.absorb([draw()], 0, 1)) idle = -1;
      if (this.budget.isTurnOver) yield;
    }
  }

  /** The chain of the stabiliser of the roots of the first levels, in a complete chain. */
  stabilizer(depth: number): SchreierChain {
    const chain = new SchreierChain(this.degree, this.base, this.budget);
    chain.trees = this.levels.slice(depth);
    chain.trim();
    chain.order = productOf(chain.levels.map(({ size }) => size));
    // A level's generators generate all that lies below it.
    chain.generators.push(...(chain.trees[0]?.generators ?? []));
    return chain;
  }

  /** The same group along a base that begins with as many of these points as it needs to fix them all. */
  rebased(points: ArrayLike<number>): SchreierChain {
    const base = new Int32Array(points.length + this.base.length);
    base.set(points);
    base.set(this.base, points.length);
    return SchreierChain.ofOrder(this.generators, this.order, this.degree, this.budget, base);
  }

  /** Schreier-Sims from the top down: what remains of a Schreier generator adds nothing to its own level or above. */
  private verify(isEnough: () => boolean): void {
    for (let i = 0; i < Math.min(this.trees.length, this.base.length - 1); i++) {
      const tree = this.trees[i];
      for (let place = (tree?.size ?? 0) - 1; tree && place >= 0; place--) {
        if (isEnough()) return;
        const path = tree.pathTo(place);
        for (const generator of tree.generators) this.absorb([...path, generator], i, i + 1);
      }
    }
  }

  private trim(): void {
    this.trees = this.levels;
    this.base = Int32Array.from(this.levels, ({ root }) => root);
    this.strong = [];
  }

  /** Divides a product, which fixes the base before `start`, by more factors. Returns where it drops out, or -1. */
  private sift(factors: Permutation[], start: number): number {
    const { base, trees } = this;
    const images = base.slice();
    const follow = (factor: Permutation, from: number) => {
      for (let i = from; i < images.length; i++) images[i] = factor[images[i]];
    };
    for (const factor of factors) follow(factor, start);
    let i = start;
    for (; i < base.length; i++) {
      const tree = trees[i];
      if (images[i] !== base[i] && !tree?.has(images[i])) break;
      while (tree && images[i] !== base[i]) {
        const back = tree.stepBack(images[i]);
        follow(back, i);
        factors.push(back);
      }
    }
    this.budget.spend(factors.length * (base.length - start + 8) + 30);
    return i < base.length ? i : -1;
  }

  private absorb(factors: Permutation[], start: number, first: number): boolean {
    const last = this.sift(factors, start);
    if (last < 0) return false;
    const { degree, trees, budget } = this;
    budget.request(8 * degree);
    const rest = multiplyOut(factors, degree, budget);
    const letters = [rest, invertPermutation(rest)] as const;
    const tree = trees[last] ?? new SchreierTree(this.base[last], degree, budget);
    if (!trees[last]) {
      trees[last] = tree;
      for (const old of this.strong) if (old.first <= last && last <= old.last) tree.add(old.letters);
    }
    this.strong.push({ letters, first, last });
    for (let i = first; i <= last; i++) trees[i]?.add(letters);
    this.order = productOf(this.levels.map(({ size }) => size));
    return true;
  }
}
