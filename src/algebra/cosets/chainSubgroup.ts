import { type Integer, multiply } from '../integers/integer.ts';
import type { ChainGroup } from './chainGroup.ts';

/**
 * A subgroup H of a chain group, as one element in each coset of the next group K that H meets, and H ∩ K in the same
 * way. This is the method of Schreier and Sims, with the chain's cosets for points.
 */
export class ChainSubgroup {
  private readonly group: ChainGroup;
  private readonly below: ChainSubgroup | undefined;
  private readonly generators: number[] = [];
  private readonly transversal = new Map([[0, 0]]);
  /** Most elements are offered again and again. */
  private readonly offered = new Set([0]);

  /** It begins as the trivial subgroup. */
  constructor(group: ChainGroup) {
    this.group = group;
    this.below = group.lower && new ChainSubgroup(group.lower);
  }

  get order(): Integer {
    return multiply(this.transversal.size, this.below?.order ?? 1);
  }

  /** Returns whether the subgroup has grown. */
  add(element: number): boolean {
    const { group, generators, transversal, offered } = this;
    if (offered.has(element)) return false;
    offered.add(element);
    if (this.contains(element)) return false;
    generators.push(element);
    const products = Array.from(transversal.values(), (t) => group.multiply(t, element));
    for (const product of products) {
      const rest = this.sift(product);
      if (rest !== undefined) this.below?.add(rest);
      else {
        transversal.set(group.cosetOf(product), product);
        for (const generator of generators) products.push(group.multiply(product, generator));
      }
    }
    return true;
  }

  /** Keeps a normal subgroup normal. */
  addWithConjugates(element: number): void {
    const { group } = this;
    const waiting = [element];
    for (const next of waiting) {
      if (!this.add(next)) continue;
      for (let g = 0; g < group.plan.generatorCount; g++) {
        const x = group.generator(g);
        waiting.push(group.multiply(group.multiply(group.invert(x), next), x));
      }
    }
  }

  private contains(element: number): boolean {
    const rest = this.sift(element);
    return rest !== undefined && (this.below?.contains(rest) ?? true);
  }

  /** The element of K that is left after dividing by the one of H in the same coset, if there is such. */
  private sift(element: number): number | undefined {
    const { group } = this;
    const t = this.transversal.get(group.cosetOf(element));
    return t === undefined ? undefined : group.lowerPartOf(group.multiply(element, group.invert(t)));
  }
}
