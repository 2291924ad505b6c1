import type { Budget } from '../../../budget.ts';
import type { ListedGroup } from './listedGroup.ts';

/** A subgroup of a listed group, with its elements. Each generator lies outside the span of the earlier ones. */
export class ListedSubgroup {
  readonly generators: readonly number[];
  readonly elements: readonly number[];
  private readonly isMember: Uint8Array;
  private readonly group: ListedGroup;
  private readonly budget: Budget;

  static trivial(group: ListedGroup, budget: Budget): ListedSubgroup {
    return new ListedSubgroup(group, [], [0], new Uint8Array(group.order).fill(1, 0, 1), budget);
  }

  private constructor(
    group: ListedGroup,
    generators: number[],
    elements: number[],
    isMember: Uint8Array,
    budget: Budget,
  ) {
    this.group = group;
    this.generators = generators;
    this.elements = elements;
    this.isMember = isMember;
    this.budget = budget;
  }

  get order(): number {
    return this.elements.length;
  }

  contains(x: number): boolean {
    return this.isMember[x] === 1;
  }

  /** The least subgroup that holds this one and some more elements, and that the `normalizers` normalise. */
  with(more: readonly number[], normalizers: readonly number[] = []): ListedSubgroup {
    let span: ListedSubgroup = this;
    for (const x of more) if (!span.contains(x)) span = span.extended(x);
    for (let i = 0; i < span.generators.length; i++) {
      for (const by of normalizers) {
        const conjugate = this.group.conjugate(span.generators[i], by);
        if (!span.contains(conjugate)) span = span.extended(conjugate);
      }
    }
    return span;
  }

  /** Dimino's algorithm, which adds a coset at a time. */
  private extended(x: number): ListedSubgroup {
    const { group, order, budget } = this;
    const generators = [...this.generators, x];
    const elements = this.elements.slice();
    const isMember = this.isMember.slice();
    for (let start = 0; start < elements.length; start += order) {
      for (const generator of generators) {
        const next = group.multiply(elements[start], generator);
        if (isMember[next]) continue;
        for (let i = 0; i < order; i++) {
          const element = group.multiply(elements[i], next);
          isMember[element] = 1;
          elements.push(element);
        }
      }
    }
    budget.spend(3 * group.cost * elements.length + (group.order >> 4) + 100);
    return new ListedSubgroup(group, generators, elements, isMember, budget);
  }
}
