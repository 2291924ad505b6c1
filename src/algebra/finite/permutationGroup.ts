import type { Budget } from '../budget.ts';
import { addProduct, floorQuotient, type Integer, mod } from '../integers/integer.ts';
import { centralElements } from '../permutations/centralElements.ts';
import {
  compose,
  identityOn,
  invertPermutation,
  multiplyOut,
  orderOfPermutation,
  type Permutation,
  raisePermutation,
} from '../permutations/permutation.ts';
import { permutationWords } from '../permutations/permutationWords.ts';
import { SchreierChain } from '../permutations/schreierChain.ts';
import type { SchreierTree } from '../permutations/schreierTree.ts';
import type { Word } from '../words/word.ts';
import { compositionFactors } from './compositionFactors.ts';
import { FiniteGroup, type Subgroup } from './finiteGroup.ts';
import type { CompositionFactor } from './simpleGroupsOfOrder.ts';

/** A finite group that is not solvable, in a faithful action. */
export class PermutationGroup extends FiniteGroup<Permutation> {
  readonly order: Integer;
  readonly isSolvable = false;
  readonly identity: Permutation;
  readonly generators: readonly Permutation[];
  readonly whole: Subgroup<Permutation>;
  readonly cost: number;
  readonly degree: number;
  readonly chain: SchreierChain;
  private readonly levels: readonly SchreierTree[];

  /** `chain` is that of the generators, from `SchreierChain.ofOrder`. */
  constructor(generators: readonly Permutation[], chain: SchreierChain, budget: Budget) {
    super(budget);
    this.order = chain.order;
    this.degree = chain.degree;
    this.identity = identityOn(chain.degree);
    this.generators = generators;
    this.whole = chain;
    this.chain = chain;
    this.levels = chain.levels;
    this.cost = 2 * chain.degree + 60;
  }

  multiply(x: Permutation, y: Permutation): Permutation {
    this.budget.spend(this.cost);
    return compose(x, y);
  }

  power(x: Permutation, exponent: Integer): Permutation {
    if (exponent === 1) return x;
    this.budget.spend(exponent === -1 ? this.cost : 4 * this.cost);
    return exponent === -1 ? invertPermutation(x) : raisePermutation(x, exponent);
  }

  orderOf(x: Permutation): Integer {
    this.budget.spend(2 * this.cost);
    return orderOfPermutation(x);
  }

  numberOf(x: Permutation): Integer {
    return this.numberOfImages(this.chain.base.map((point) => x[point]));
  }

  elementAt(number: Integer): Permutation {
    const factors: Permutation[] = [];
    for (let i = this.levels.length - 1, rest = number; rest > 0; i--) {
      const { size } = this.levels[i];
      factors.push(...this.levels[i].pathTo(Number(mod(rest, size))));
      rest = floorQuotient(rest, size);
    }
    return multiplyOut(factors, this.degree, this.budget);
  }

  timesOnRight(y: Permutation): Int32Array {
    const { levels } = this;
    const numbers = this.budget.int32Array(Number(this.order));
    const scratch = this.chain.base.slice();
    /** Goes through the transversals from the last level up, which is the order of an element's factors. */
    const visit = (level: number, images: Int32Array, number: number, stride: number) => {
      const own = images.slice();
      for (let place = 0; place < levels[level].size; place++) {
        own.set(images);
        for (const letter of levels[level].pathTo(place)) for (let i = 0; i < own.length; i++) own[i] = letter[own[i]];
        if (level > 0) visit(level - 1, own, number + place * stride, stride * levels[level].size);
        else {
          for (let i = 0; i < own.length; i++) scratch[i] = y[own[i]];
          numbers[number + place * stride] = Number(this.numberOfImages(scratch));
        }
      }
    };
    visit(levels.length - 1, this.chain.base, 0, 1);
    return numbers;
  }

  subgroup(
    members: Iterable<Permutation>,
    normalizedBy: readonly Permutation[] = [],
    within = this.whole,
  ): Subgroup<Permutation> {
    const chain = new SchreierChain(this.degree, this.chain.base, this.budget);
    return chain.close(members, normalizedBy, within.order) === 'whole' ? within : chain;
  }

  factorsOf({ generators, order }: Subgroup<Permutation>): CompositionFactor[] {
    return compositionFactors(SchreierChain.ofOrder(generators, order, this.degree, this.budget), this.budget);
  }

  protected findCentre(): Subgroup<Permutation> {
    return this.subgroup(centralElements(this.chain, this.budget));
  }

  tabledWordOf(x: Permutation): Word {
    return this.once('words', () => permutationWords(this.generators, this.chain, this.budget))(x);
  }

  /** The places of an element's factors in the transversals are its digits. It overwrites the images of the base. */
  private numberOfImages(images: Int32Array): Integer {
    let number: Integer = 0;
    for (let level = 0; level < images.length; level++) {
      const tree = this.levels[level];
      number = addProduct(tree.places[images[level]], number, tree.size);
      while (level + 1 < images.length && images[level] !== tree.root) {
        const back = tree.stepBack(images[level]);
        for (let i = level; i < images.length; i++) images[i] = back[images[i]];
      }
    }
    this.budget.spend(2 * images.length ** 2 + 10);
    return number;
  }
}
