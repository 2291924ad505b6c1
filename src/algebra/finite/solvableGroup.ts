import type { Budget } from '../budget.ts';
import { addProduct, compare, floorQuotient, type Integer, mod, multiply, productOf } from '../integers/integer.ts';
import { PcSequence } from '../permutations/pcSequence.ts';
import type { Permutation } from '../permutations/permutation.ts';
import { type Layer, type LayeredGroup, layerGroup } from '../polycyclic/layerGroup.ts';
import { pcCentre } from '../polycyclic/pcCentre.ts';
import { PcSubgroup } from '../polycyclic/pcSubgroup.ts';
import { pcWords } from '../polycyclic/pcWords.ts';
import { depthOf, type Exponents, type PrimeCollector, primeRelations } from '../polycyclic/primeCollector.ts';
import type { Word } from '../words/word.ts';
import { FiniteGroup, type Subgroup } from './finiteGroup.ts';
import { type CompositionFactor, cyclicFactor } from './simpleGroupsOfOrder.ts';

/** A finite solvable group, whose elements are the exponents of their normal forms. Its order may be huge. */
export class SolvableGroup extends FiniteGroup<Exponents> implements LayeredGroup {
  readonly order: Integer;
  readonly isSolvable = true;
  readonly identity: Exponents;
  readonly generators: readonly Exponents[];
  readonly whole: Subgroup<Exponents>;
  readonly cost: number;
  readonly pc: PrimeCollector;
  readonly layers: readonly Layer[];

  /** Undefined where the permutations, of whose group `base` is a base, do not generate a solvable group. */
  static ofPermutations(
    generators: readonly Permutation[],
    base: Int32Array,
    budget: Budget,
  ): SolvableGroup | undefined {
    const sequence = PcSequence.of(generators, base, budget);
    if (!sequence) return undefined;
    const steps = sequence.steps.toReversed();
    const exponentsOf = (factors: Permutation[]) => sequence.exponentsOf(factors).reverse();
    const relations = primeRelations(
      steps.map(({ prime }) => prime),
      (i) => exponentsOf(new Array<Permutation>(steps[i].prime).fill(steps[i].generator)),
      (j, i) => exponentsOf([steps[i].backward[0], steps[j].generator, steps[i].generator]),
    );
    return new SolvableGroup(
      layerGroup(
        relations,
        generators.map((g) => exponentsOf([g])),
        budget,
      ),
      budget,
    );
  }

  constructor({ pc, layers, images }: LayeredGroup, budget: Budget) {
    super(budget);
    this.pc = pc;
    this.layers = layers;
    this.order = productOf(pc.primes);
    this.identity = pc.identity;
    this.generators = images;
    this.whole = new PcSubgroup(pc, images, [], this.order);
    this.cost = 50 + pc.size * (pc.size + 10) * (pc.primes.some((prime) => prime > 1000) ? 40 : 1);
  }

  get images(): readonly Exponents[] {
    return this.generators;
  }

  /** By the subgroup of the polycyclic generators from `size` on, which must be normal. */
  quotient(size: number): SolvableGroup {
    const { primes, powers, conjugates } = this.pc;
    const cut = (x: Exponents) => x.slice(0, size);
    const relations = primeRelations(
      cut(primes),
      (i) => cut(powers[i]),
      (j, i) => conjugates[i][j]?.slice(0, size),
    );
    return new SolvableGroup(layerGroup(relations, this.generators.map(cut), this.budget), this.budget);
  }

  multiply(x: Exponents, y: Exponents): Exponents {
    return this.pc.multiply(x, y);
  }

  power(x: Exponents, exponent: Integer): Exponents {
    return this.pc.power(x, exponent);
  }

  override conjugate(x: Exponents, by: Exponents): Exponents {
    return this.pc.conjugate(x, by);
  }

  override commutator(x: Exponents, y: Exponents): Exponents {
    return this.pc.commutator(x, y);
  }

  orderOf(x: Exponents): Integer {
    const { pc } = this;
    let order: Integer = 1;
    for (let rest = x, depth = depthOf(x); depth < pc.size; depth = depthOf(rest)) {
      order = multiply(order, pc.primes[depth]);
      rest = pc.power(rest, pc.primes[depth]);
    }
    return order;
  }

  /** The exponents are its digits. */
  numberOf(x: Exponents): Integer {
    let number: Integer = 0;
    for (let i = 0; i < x.length; i++) number = addProduct(x[i], number, this.pc.primes[i]);
    return number;
  }

  elementAt(number: Integer): Exponents {
    const exponents = this.identity.slice();
    for (let i = exponents.length - 1, rest = number; rest > 0; i--) {
      exponents[i] = mod(rest, this.pc.primes[i]);
      rest = floorQuotient(rest, this.pc.primes[i]);
    }
    return exponents;
  }

  timesOnRight(y: Exponents): Int32Array {
    return this.budget
      .int32Array(Number(this.order))
      .map((_, number) => Number(this.numberOf(this.multiply(this.elementAt(number), y))));
  }

  subgroup(members: Iterable<Exponents>, normalizedBy: readonly Exponents[] = [], within = this.whole): PcSubgroup {
    return new PcSubgroup(this.pc, members, normalizedBy, within.order);
  }

  factorsOf({ generators, order }: Subgroup<Exponents>): CompositionFactor[] {
    const { sequence } = new PcSubgroup(this.pc, generators, [], order);
    return sequence
      .map((row) => this.pc.primes[depthOf(row)])
      .sort(compare)
      .map(cyclicFactor);
  }

  protected findCentre(): Subgroup<Exponents> {
    return this.pc.abelianFrom === 0 ? this.whole : this.subgroup(pcCentre(this, this.budget));
  }

  tabledWordOf(x: Exponents): Word {
    return this.once('words', () => pcWords(this, this.budget))(x);
  }
}
