import type { Budget } from '../budget.ts';
import { RowStore } from './rowStore.ts';

/** Elements of the subgroup, named by 32-bit integers of which 0 is the identity. */
export interface LabelGroup {
  multiply(a: number, b: number): number;
  invert(a: number): number;
  /** The label of the subgroup's generator g, if that is not g + 1. */
  generator?(g: number): number;
  /** Told of labels that turn out to be the identity. */
  learnTrivial?(a: number): void;
}

/**
 * A partial action of the generators on cosets. A coset is the offset of its row in `entries`; 0 is "not
 * yet known" and `width` is the subgroup itself. Outside a coincidence, `c·x = d` holds exactly when
 * `d·x⁻¹ = c`. The first slot of a live row holds its marks, that of a dead row minus the coset it joined.
 *
 * With a label group this is the modified Todd-Coxeter table: every coset c has a representative t(c),
 * and `labels` says t(c)·x = label·t(c·x) at an entry and t(c) = label·t(joined) in a dead row's first slot.
 */
export class PartialTable extends RowStore {
  /** Pairs of coset and column: the entries that were set since their relators were last scanned. */
  deductions = new Int32Array(1024);
  deductionTop = 0;
  /** While set, no deductions are kept. A full stack sets it. */
  dropsDeductions = false;
  /** Told of a coincidence while the table is still as it was. */
  onCoincidence: ((a: number, b: number) => void) | undefined;
  readonly group: LabelGroup | undefined;
  private readonly inverseOf: Int32Array;
  private deadCount = 0;
  /** The label that the last `find` passed over. */
  private foundLabel = 0;

  constructor(inverseOf: Int32Array, group: LabelGroup | undefined, budget: Budget) {
    super(inverseOf.length, group !== undefined, budget);
    this.inverseOf = inverseOf;
    this.group = group;
  }

  /** Makes `coset·x` a new coset. The caller has made room for it. */
  define(coset: number, x: number): number {
    const fresh = this.addRow();
    this.connect(coset, x, fresh, 0);
    return fresh;
  }

  connect(from: number, x: number, to: number, label: number): void {
    const back = to + this.inverseOf[x];
    this.entries[from + x] = to;
    this.entries[back] = from;
    if (this.group) {
      this.labels[back] = this.group.invert(label);
      this.labels[from + x] = label;
    }
    if (this.dropsDeductions || (this.deductionTop === this.deductions.length && !this.growDeductions())) return;
    this.deductions[this.deductionTop++] = from;
    this.deductions[this.deductionTop++] = x;
  }

  /** Makes one coset of a and b, where t(a) = label·t(b), and of all the pairs that this forces. */
  coincide(a: number, b: number, label: number): void {
    const { entries, labels, group, inverseOf, width, scratch: dead } = this;
    this.onCoincidence?.(a, b);
    this.deadCount = 0;
    this.merge(a, b, label);
    for (let next = 0; next < this.deadCount; next++) {
      const row = dead[next];
      for (let x = 1; x < width; x++) {
        const target = entries[row + x];
        if (target === 0) continue;
        const y = inverseOf[x];
        entries[target + y] = 0;
        const from = this.find(row);
        let edge = group ? group.multiply(group.invert(this.foundLabel), labels[row + x]) : 0;
        const to = this.find(target);
        if (group) edge = group.multiply(edge, this.foundLabel);

        if (entries[from + x] !== 0) {
          this.merge(to, entries[from + x], group ? group.multiply(group.invert(edge), labels[from + x]) : 0);
        } else if (entries[to + y] !== 0) {
          this.merge(from, entries[to + y], group ? group.multiply(edge, labels[to + y]) : 0);
        } else this.connect(from, x, to, edge);
      }
      this.budget.spend(4 * width);
    }
  }

  /** The live coset that this one has joined, by path halving. */
  find(coset: number): number {
    const { entries, labels, group } = this;
    let c = coset;
    let label = 0;
    while (entries[c] < 0) {
      const parent = -entries[c];
      if (entries[parent] < 0) {
        entries[c] = entries[parent];
        if (group) labels[c] = group.multiply(labels[c], labels[parent]);
      }
      if (group) label = group.multiply(label, labels[c]);
      c = -entries[c];
    }
    this.foundLabel = label;
    return c;
  }

  private merge(first: number, second: number, label: number): void {
    const { entries, group } = this;
    const a = this.find(first);
    let between = group ? group.multiply(group.invert(this.foundLabel), label) : 0;
    const b = this.find(second);
    if (group) between = group.multiply(between, this.foundLabel);
    if (a === b) {
      group?.learnTrivial?.(between);
      return;
    }
    const kept = Math.min(a, b);
    const lost = Math.max(a, b);
    if (group) this.labels[lost] = lost === a ? between : group.invert(between);
    entries[kept] |= entries[lost];
    entries[lost] = -kept;
    this.scratch[this.deadCount++] = lost;
    this.alive--;
  }

  /** Once the stack is a fair part of the table, scanning the whole table again is as cheap. */
  private growDeductions(): boolean {
    const { deductions, entries } = this;
    let top = 0;
    for (let i = 0; i < deductions.length; i += 2) {
      if (entries[deductions[i]] < 0) continue;
      deductions[top++] = deductions[i];
      deductions[top++] = deductions[i + 1];
    }
    this.deductionTop = top;
    if (2 * top <= deductions.length) return true;
    if (deductions.length > 16_384 + this.alive / 8) {
      this.dropsDeductions = true;
      this.deductionTop = 0;
      return false;
    }
    this.deductions = new Int32Array(2 * deductions.length);
    this.deductions.set(deductions);
    return true;
  }
}
