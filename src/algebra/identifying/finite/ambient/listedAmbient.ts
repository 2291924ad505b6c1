import type { Budget } from '../../../budget.ts';
import { CosetTable } from '../../../cosets/cosetTable.ts';
import { transversal } from '../../../cosets/transversal.ts';
import { presentRegularAction } from '../../../finite/presentPermutationGroup.ts';
import { abs, type Integer } from '../../../integers/integer.ts';
import { simpleGroups } from '../../../quotients/simpleGroups.ts';
import { finish, type Steps } from '../../../turns/steps.ts';
import { product, type Word } from '../../../words/word.ts';
import { listClasses } from '../listed/colourElements.ts';
import { ListedGroup } from '../listed/listedGroup.ts';
import { ListedSubgroup } from '../listed/listedSubgroup.ts';
import type { Ambient, Concrete } from './ambient.ts';

/** Below the order of A8, so that an order tells which simple group it is. */
export const MAX_NAMED_BY_LISTING = 20_000;

export function listedAmbient(group: ListedGroup, budget: Budget): Concrete<number> {
  const ambient = new ListedAmbient(group, budget);
  return { ambient, whole: ambient.trivial.with(group.generators), generators: group.generators };
}

class ListedAmbient implements Ambient<number> {
  readonly budget: Budget;
  readonly identity = 0;
  readonly trivial: ListedSubgroup;
  private readonly group: ListedGroup;
  /** 0 where it has not been asked for. */
  private readonly orders: Int32Array;

  constructor(group: ListedGroup, budget: Budget) {
    this.group = group;
    this.budget = budget;
    this.trivial = ListedSubgroup.trivial(group, budget);
    this.orders = budget.int32Array(group.order);
  }

  multiply(x: number, y: number): number {
    this.budget.spend(this.group.cost + 5);
    return this.group.multiply(x, y);
  }

  power(x: number, exponent: Integer): number {
    const { group } = this;
    const rest = Number(typeof exponent === 'number' ? abs(exponent) : BigInt(abs(exponent)) % BigInt(group.order));
    this.budget.spend(rest < 2 ? 2 : 5 * group.cost);
    return group.power(exponent < 0 ? group.inverses[x] : x, rest % group.order);
  }

  orderOf(x: number): number {
    if (this.orders[x] === 0) {
      // The least divisor of the group's order that kills x.
      const { group } = this;
      let order = group.order;
      for (const p of group.primes) while (order % p === 0 && group.power(x, order / p) === 0) order /= p;
      this.orders[x] = order;
      this.budget.spend(50 * group.cost);
    }
    return this.orders[x];
  }

  isIdentity(x: number): boolean {
    return x === 0;
  }

  centre({ generators, elements }: ListedSubgroup): ListedSubgroup {
    const { group, budget } = this;
    budget.spend(5 * group.cost * elements.length);
    return this.trivial.with(
      elements.filter((x) => generators.every((g) => group.multiply(x, g) === group.multiply(g, x))),
    );
  }

  spell(elements: readonly number[], generators: readonly number[]): Word[] {
    const table = this.cayleyGraph(generators);
    const wordOf = transversal(table, this.budget);
    return elements.map((x) => product(wordOf(table.points.indexOf(x))));
  }

  simpleQuotient(group: ListedSubgroup, centre: ListedSubgroup): string | undefined {
    const order = group.order / centre.order;
    const name = simpleGroups(order).find((simple) => simple.order === order)?.name;
    const generates = (x: number) =>
      centre.contains(x) || this.trivial.with([x], group.generators).order === group.order;
    return name && this.classes(group).every(generates) ? name : undefined;
  }

  relators(generators: readonly number[]): readonly Word[] {
    return presentRegularAction(this.cayleyGraph(generators), this.budget);
  }

  classes({ generators, elements }: ListedSubgroup): number[] {
    return finish(listClasses(this.group, generators, elements, this.budget)).map(([x]) => x);
  }

  *quotient({ generators, elements }: ListedSubgroup, normal: ListedSubgroup): Steps<Concrete<number>> {
    const { group, budget } = this;
    const cosetOf = budget.int32Array(group.order).fill(-1);
    const representatives: number[] = [];
    for (const x of elements) {
      if (cosetOf[x] >= 0) continue;
      for (const member of normal.elements) cosetOf[group.multiply(member, x)] = representatives.length;
      representatives.push(x);
    }
    budget.spend(group.cost * (elements.length + representatives.length * generators.length));
    const regular = generators.map((g) => Int32Array.from(representatives, (x) => cosetOf[group.multiply(x, g)]));
    return listedAmbient(yield* ListedGroup.of(regular, budget), budget);
  }

  private cayleyGraph(generators: readonly number[]): CosetTable {
    const { group, budget } = this;
    const letters = generators.flatMap((g) => [g, group.inverses[g]]);
    const image = (x: number, letter: number) => group.multiply(x, letters[letter]);
    const index = this.trivial.with(generators).order;
    return new CosetTable({ generatorCount: generators.length, index, bound: group.order, base: 0, image }, budget);
  }
}
