import type { Budget } from '../budget.ts';
import { type Integer, negate } from '../integers/integer.ts';
import { addMultiple, unitVector, ZERO_VECTOR } from '../integers/sparseVector.ts';
import { finish, type Steps } from '../turns/steps.ts';
import type { Cover } from './cover.ts';
import type { Exponents } from './exponents.ts';
import { type FreeTails, freeTails } from './freeTails.ts';
import { LayerEquations } from './layer.ts';
import type { Overlap } from './overlaps.ts';
import { PcGroup } from './pcGroup.ts';
import {
  countUpTo,
  type Definition,
  joinWords,
  lettersFrom,
  type PcPresentation,
  type PcWord,
  truncate,
} from './pcPresentation.ts';

/** A cover with exponents of any size. Its presentation has the base's generators and then the free tails. */
export class IntegerCover implements Cover<PcPresentation, PcWord> {
  readonly base: PcPresentation;
  readonly images: PcWord[];
  private readonly pc: PcPresentation;
  private readonly commutators: PcWord[][];
  private readonly tails: FreeTails;
  private readonly group: PcGroup;
  private readonly quotients: PcGroup[] = [];
  private readonly equations: LayerEquations;
  private essential: Definition[] | undefined;
  private readonly budget: Budget;

  /** `modulus` is known to kill the next factor of the series, or is 0. */
  constructor(base: PcPresentation, modulus: Integer, budget: Budget) {
    const n = base.weights.length;
    this.tails = freeTails(base, budget);
    const { relations, firstCandidate } = this.tails;
    const powers = [...base.powers];
    this.images = [...base.images];
    this.commutators = base.weights.map((weight, i) => {
      const end = countUpTo(base, base.class + 1 - weight);
      budget.request(end > i ? 8 * end : 0);
      return Array.from({ length: end > i ? end : 0 }, (_, j) => base.commutators[i][j] ?? ZERO_VECTOR);
    });
    for (const [tail, relation] of relations.entries()) {
      const [list, place] =
        'imageOf' in relation
          ? [this.images, relation.imageOf]
          : 'powerOf' in relation
            ? [powers, relation.powerOf]
            : [this.commutators[relation.right], relation.left];
      list[place] = joinWords(list[place], unitVector(n + tail));
      budget.spend(30 + list[place].indices.length);
    }

    const extended = <T>(list: readonly T[], item: T) => list.concat(new Array<T>(relations.length).fill(item));
    this.base = base;
    this.pc = {
      ...base,
      class: base.class + 1,
      weights: extended(base.weights, base.class + 1),
      orders: extended(base.orders, modulus),
      powers: extended(powers, ZERO_VECTOR),
      commutators: this.commutators,
      images: this.images,
    };
    this.group = new PcGroup(this.pc, budget);
    this.equations = new LayerEquations(n, n + firstCandidate, n + relations.length, modulus, budget);
    this.budget = budget;
  }

  get isCollapsed(): boolean {
    return this.equations.isCollapsed;
  }

  quotient(precision: number): PcGroup {
    if (precision > this.base.class) return this.group;
    this.quotients[precision] ??= new PcGroup(quotientOf(this.base, precision, this.budget), this.budget);
    return this.quotients[precision];
  }

  element(word: PcWord): PcWord {
    return word;
  }

  resolve({ kind, k, j, i, derives }: Overlap): void {
    const difference = this.tailsOf(kind === 'triple' ? this.acrossTriple(k, j, i) : this.acrossPower(kind, k, j, i));
    if (derives < 0) this.equations.add(difference);
    else {
      // The right side has used [gₖ, g] once, still without its tail.
      this.commutators[derives][k] = joinWords(this.commutators[derives][k], difference);
      this.group.forget(k, derives);
    }
  }

  *noteEssential(): Steps<void> {
    yield* this.equations.settle();
    const { relations, firstCandidate } = this.tails;
    const n = this.base.weights.length;
    this.essential = relations.slice(0, firstCandidate).filter((_, tail) => !this.equations.isDetermined(n + tail));
  }

  impose(word: PcWord): void {
    this.equations.add(this.tailsOf(word));
    if (this.essential && this.equations.isCrowded) finish(this.equations.settle());
  }

  *tidy(): Steps<void> {
    if (this.essential) yield* this.equations.settle();
  }

  *descend(): Steps<PcPresentation | undefined> {
    const { base, pc, budget } = this;
    const n = base.weights.length;
    const layer = yield* this.equations.layer();
    if (layer.survivors.length === 0) return undefined;
    function* rewrite(words: readonly PcWord[]): Steps<PcWord[]> {
      const rewritten: PcWord[] = [];
      for (const word of words) {
        const head = truncate(word, n);
        rewritten.push(head === word ? word : joinWords(head, layer.rewrite(lettersFrom(word, n))));
        if (budget.isTurnOver) yield;
      }
      return rewritten;
    }
    const definitions = layer.survivors.map((tail) => this.tails.relations[tail - n]);
    const commutators = this.commutators;
    for (let i = 0; i < n; i++) commutators[i] = yield* rewrite(commutators[i]);
    return {
      prime: base.prime,
      class: pc.class,
      weights: base.weights.concat(definitions.map(() => pc.class)),
      orders: base.orders.concat(layer.orders),
      definitions: base.definitions.concat(definitions),
      essential: this.essential ?? [],
      images: yield* rewrite(this.images),
      powers: (yield* rewrite(pc.powers.slice(0, n))).concat(layer.powers),
      commutators: commutators.concat(definitions.map(() => [])),
    };
  }

  /** The difference between the two sides of an overlap. */
  private acrossTriple(k: number, j: number, i: number): PcWord {
    const { weights, commutators } = this.pc;
    const { collector } = this.group;
    const left = collector.begin();
    // Where the weights add up to the class it is [gₖ,gⱼ,gᵢ]·[gⱼ,gᵢ,gₖ]·[gₖ,gᵢ,gⱼ]⁻¹, which is linear in the inner commutators.
    if (weights[k] + weights[j] + weights[i] >= this.pc.class) {
      this.addCommutator(left, commutators[j][k], i, 1);
      this.addCommutator(left, commutators[i][j], k, 1);
      this.addCommutator(left, commutators[i][k], j, -1);
      return collector.finish(left);
    }
    const right = collector.begin();
    left.set(k, 1);
    collector.multiplyByGenerator(left, j, 1);
    collector.multiplyByGenerator(left, i, 1);
    right.set(k, 1);
    collector.multiplyByGenerator(right, i, 1);
    collector.multiplyByGenerator(right, j, 1);
    collector.multiply(right, commutators[i][j]);
    return collector.finishDifference(left, right);
  }

  /** v ← v·[word, g]^sign, where that is central. */
  private addCommutator(v: Exponents, { indices, values }: PcWord, g: number, sign: number): void {
    const { weights, commutators } = this.pc;
    for (let at = 0; at < indices.length && weights[indices[at]] + weights[g] <= this.pc.class; at++) {
      const inner = indices[at];
      if (inner === g) continue;
      const tail = inner > g ? commutators[g][inner] : commutators[inner][g];
      this.group.collector.multiplyByPower(v, tail, sign > 0 === inner > g ? values[at] : negate(values[at]));
    }
  }

  private acrossPower(kind: Overlap['kind'], k: number, j: number, i: number): PcWord {
    const { pc, group } = this;
    const [order, power, generator] = [pc.orders[j], pc.powers[j], unitVector(k)];
    const between = (x: PcWord, y: PcWord) => addMultiple(x, -1, y, 0);
    if (kind === 'leftPower')
      return between(group.power(group.conjugate(j, i, 1), order), group.conjugateWord(power, i, 1));
    if (k === j) return between(group.conjugateWord(power, j, 1), group.product([power]));
    return between(group.product([power, group.conjugateWord(generator, j, order)]), group.product([generator, power]));
  }

  /** For a word that is trivial in the base. */
  private tailsOf(word: PcWord): PcWord {
    if (word.indices.length > 0 && word.indices[0] < this.base.weights.length)
      throw new Error(`The quotient of class ${this.base.class} is inconsistent.`);
    return word;
  }
}

/** The presentation modulo the weights above a class. */
function quotientOf(pc: PcPresentation, maxClass: number, budget: Budget): PcPresentation {
  const size = countUpTo(pc, maxClass);
  const cut = (words: readonly PcWord[], count: number) => {
    budget.spend(20 * count);
    return words.slice(0, count).map((word) => truncate(word, size));
  };
  const weights = pc.weights.slice(0, size);
  return {
    ...pc,
    class: maxClass,
    weights,
    powers: cut(pc.powers, size),
    commutators: weights.map((weight, i) => cut(pc.commutators[i], countUpTo(pc, maxClass - weight))),
  };
}
