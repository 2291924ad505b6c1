import type { Budget } from '../budget.ts';
import { joinVectors, unitVector } from '../integers/sparseVector.ts';
import type { Steps } from '../turns/steps.ts';
import type { Cover } from './cover.ts';
import { type FreeTails, freeTails } from './freeTails.ts';
import type { Address } from './kernelInstance.ts';
import { ModularGroup } from './modularGroup.ts';
import { ModularKernel } from './modularKernel.ts';
import type { Overlap } from './overlaps.ts';
import { END, numberRelations, type PackedPresentation, unpack } from './packedPresentation.ts';
import type { Definition, PcWord } from './pcPresentation.ts';

/** The kernel is given this many rows or relations at a time. */
const BATCH = 256;
/**
 * Tidying waits until the work since the last time is this many times what that cost. On the benchmark's groups, not
 * waiting takes up to 3% more work, and waiting four times as long up to 10% more.
 */
const WORK_PER_TIDYING = 16;
const NO_LETTERS = new Int32Array(0);
/** The kernel's answers to an equation. */
const INCONSISTENT = -1;
const NOTHING_NEW = 0;
const ALL_CANDIDATES_SOLVED = 2;

/** A cover with small relative orders, in the WebAssembly kernel. A free tail is a column of the kernel's equations. */
export class ModularCover implements Cover<PackedPresentation, Address> {
  readonly base: PackedPresentation;
  readonly images: Address[];
  isCollapsed: boolean;
  private readonly tails: FreeTails;
  private readonly kernel: ModularKernel;
  private readonly group: ModularGroup;
  private isTidy = true;
  private tidyingDue = -0;
  private essential: Definition[] = [];
  private readonly budget: Budget;

  /** `modulus` is known to kill the next factor of the series. */
  constructor(base: PackedPresentation, modulus: number, budget: Budget) {
    this.base = base;
    this.budget = budget;
    this.tails = freeTails(base, budget);
    this.kernel = new ModularKernel(base, base.class + 1, modulus, budget);
    const { kernel } = this;
    const { relations, firstCandidate } = this.tails;
    const columns = budget.int32Array(kernel.relationCount);
    for (let column = 0; column < relations.length; column++) columns[this.numberOf(relations[column])] = column + 1;
    kernel.call.setTails(columns.length, kernel.instance.store(columns), relations.length, firstCandidate);
    this.group = new ModularGroup(kernel, base.prime);
    this.isCollapsed = firstCandidate === relations.length;
    this.images = base.images.map((word, g) =>
      kernel.pack(joinVectors(word, base.weights.length, unitVector(kernel.firstImage + g)), true),
    );
  }

  quotient(precision: number): ModularGroup {
    return this.group.upTo(precision);
  }

  element(word: PcWord): Address {
    return this.kernel.pack(word);
  }

  resolve({ kind, k, j, i, derives }: Overlap): void {
    const { call } = this.kernel;
    if (kind === 'triple') this.record(call.resolveTriple(k, j, i, derives));
    else this.record(kind === 'leftPower' ? call.resolveLeftPower(j, i) : call.resolveRightPower(k, j, derives));
  }

  *noteEssential(): Steps<void> {
    yield* this.tidy();
    const { relations, firstCandidate } = this.tails;
    this.essential = relations.slice(0, firstCandidate).filter((_, column) => this.kernel.call.orderOf(column) > 1);
  }

  impose(word: Address): void {
    this.record(this.kernel.call.impose(word));
    this.group.freeWords();
  }

  *tidy(): Steps<void> {
    if (this.budget.work >= this.tidyingDue) yield* this.substitute();
  }

  private *substitute(): Steps<void> {
    if (this.isTidy) return;
    this.isTidy = true;
    const { call } = this.kernel;
    call.report();
    const before = this.budget.work;
    for (let end = this.tails.relations.length; end > 0; end -= BATCH) {
      call.updateSolutions(Math.max(end - BATCH, 0), end);
      if (this.budget.isTurnOver) yield;
    }
    for (let start = 0, count = call.tailRowCount(); start < count; start += BATCH) {
      call.updateTailRows(start, Math.min(start + BATCH, count));
      if (this.budget.isTurnOver) yield;
    }
    call.report();
    const { work } = this.budget;
    this.tidyingDue = work + WORK_PER_TIDYING * (work - before + call.tailRowCount());
  }

  release(): void {
    this.kernel.instance.release();
  }

  *descend(): Steps<PackedPresentation> {
    yield* this.substitute();
    const { base, kernel, essential, budget } = this;
    const { relations, firstCandidate } = this.tails;
    const [definitions, orders, weights] = [[...base.definitions], [...base.orders], [...base.weights]];
    const columns: number[] = [];
    const generators = new Int32Array(relations.length);
    for (let column = 0; column < relations.length; column++) {
      const order = kernel.call.orderOf(column);
      if (order === 1) continue;
      if (column < firstCandidate) throw new Error('The tails of the new weight do not generate the layer.');
      generators[column] = definitions.push(relations[column]) - 1;
      orders.push(order);
      weights.push(base.class + 1);
      columns.push(column);
    }
    const survivors = kernel.instance.store(generators);

    // The relations keep their order, and the new generators' powers follow the old ones.
    const starts = budget.int32Array(kernel.relationCount + columns.length);
    const letters = yield* this.rewriteRelations(starts, columns, survivors);
    const { rows, count } = numberRelations(weights, base.class + 1, budget);
    const images = base.images.map((word, g) => joinVectors(word, 0, unpack(letters, starts[count + g])));
    const { prime } = base;
    return { prime, class: base.class + 1, weights, orders, definitions, essential, images, rows, starts, letters };
  }

  /** The letters of the next class, with their `starts` filled in. After its relations come the tails of the images. */
  private *rewriteRelations(starts: Int32Array, columns: readonly number[], survivors: Address): Steps<Int32Array> {
    const { budget } = this;
    const { call, instance, relationCount } = this.kernel;
    const size = this.base.weights.length;
    const powers = columns.map((column) => {
      const at = call.powerOfSurvivor(column, survivors) >>> 2;
      return instance.ints[at] === END ? NO_LETTERS : instance.ints.slice(at, instance.ints.indexOf(END, at) + 1);
    });
    let total = powers.reduce((sum, { length }) => sum + length, 1);
    for (let start = 0; start < relationCount; start += BATCH) {
      total += call.rewrittenLength(start, Math.min(start + BATCH, relationCount));
      if (budget.isTurnOver) yield;
    }
    if (total >= END) throw budget.exhausted('memoryMB');

    const letters = budget.int32Array(total);
    letters[0] = END;
    let length = 1;
    for (let start = 0; start < relationCount; start += BATCH) {
      const count = Math.min(BATCH, relationCount - start);
      const at = call.rewriteRelations(start, start + count, survivors) >>> 2;
      const { ints } = instance;
      for (let k = 0; k < count; k++) {
        const relation = start + k < size ? start + k : start + k + columns.length;
        if (ints[at + 1 + k] > 0) starts[relation] = length + ints[at + 1 + k] - 1;
      }
      letters.set(ints.subarray(at + 1 + count, at + 1 + count + ints[at]), length);
      length += ints[at];
      if (budget.isTurnOver) yield;
    }
    for (let k = 0; k < powers.length; length += powers[k++].length) {
      if (powers[k].length === 0) continue;
      starts[size + k] = length;
      letters.set(powers[k], length);
    }
    return letters;
  }

  private record(answer: number): void {
    if (answer === INCONSISTENT) throw new Error(`The quotient of class ${this.base.class} is inconsistent.`);
    if (answer !== NOTHING_NEW) this.isTidy = false;
    if (answer === ALL_CANDIDATES_SOLVED) this.isCollapsed = true;
  }

  private numberOf(relation: Definition): number {
    if ('imageOf' in relation) return this.kernel.firstImage + relation.imageOf;
    return 'powerOf' in relation ? relation.powerOf : this.kernel.rows[relation.right] + relation.left;
  }
}
