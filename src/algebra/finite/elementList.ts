import type { Budget } from '../budget.ts';
import { CayleyGraph } from '../cosets/cayleyGraph.ts';
import { orbitsOf } from '../permutations/orbitsOf.ts';
import { invertPermutation, type Permutation } from '../permutations/permutation.ts';
import type { FiniteGroup } from './finiteGroup.ts';

/**
 * A group with its elements listed breadth first from 0, the identity. It has no multiplication table, but it multiplies
 * all the elements by any one, at a look-up or two for each. A map is the list of all its images.
 */
export class ElementList<E> {
  readonly size: number;
  /** The places of the group's `whole.generators`. */
  readonly generators: readonly number[];
  readonly inverses: Permutation;
  /** By each of `generators`. */
  readonly conjugations: readonly Permutation[];
  readonly graph: CayleyGraph;
  /** The group's own number of the element at each place, and back. */
  private readonly numbers: Int32Array;
  private readonly places: Int32Array;
  private readonly group: FiniteGroup<E>;
  private readonly budget: Budget;

  constructor(group: FiniteGroup<E>) {
    const { budget } = group;
    const size = Number(group.order);
    const { generators } = group.whole;
    budget.request(4 * size * (10 + 5 * generators.length));
    const steps = generators.map((g) => group.timesOnRight(g));
    const graph = CayleyGraph.of(steps.length, 0, size, (number, g) => steps[g][number], budget);
    const { parents, lastGenerators } = graph;
    this.group = group;
    this.budget = budget;
    this.size = size;
    this.graph = graph;
    this.numbers = new Int32Array(size);
    for (let x = 1; x < size; x++) this.numbers[x] = steps[lastGenerators[x]][this.numbers[parents[x]]];
    this.places = invertPermutation(this.numbers);
    this.generators = generators.map((_, g) => graph.image(0, g));
    const back = this.generators.map((g) => invertPermutation(this.timesOnLeft(g)));
    this.inverses = new Int32Array(size);
    for (let x = 1; x < size; x++) this.inverses[x] = back[lastGenerators[x]][this.inverses[parents[x]]];
    this.conjugations = back.map((left, g) => left.map((x) => graph.image(x, g)));
  }

  elementAt(place: number): E {
    return this.group.elementAt(this.numbers[place]);
  }

  placeOf(x: E): number {
    return this.places[Number(this.group.numberOf(x))];
  }

  /** x ↦ g·x */
  timesOnLeft(g: number): Permutation {
    const { right, parents, lastGenerators, generatorCount } = this.graph;
    const images = this.budget.int32Array(this.size).fill(g, 0, 1);
    for (let x = 1; x < images.length; x++) images[x] = right[images[parents[x]] * generatorCount + lastGenerators[x]];
    this.budget.spend(2 * images.length);
    return images;
  }

  /** x ↦ [x,g], since [x·s,g] = [x,g]ˢ·[s,g]. */
  commutatorsWith(g: number): Int32Array {
    const { inverses, conjugations, group } = this;
    const { parents, lastGenerators } = this.graph;
    const element = this.elementAt(g);
    const left = group.whole.generators.map((s) => this.timesOnLeft(this.placeOf(group.commutator(element, s))));
    // These are the inverses, [g,x], for which the new factor comes on the left.
    const images = this.budget.int32Array(this.size);
    for (let x = 1; x < images.length; x++)
      images[x] = left[lastGenerators[x]][conjugations[lastGenerators[x]][images[parents[x]]]];
    for (let x = 1; x < images.length; x++) images[x] = inverses[images[x]];
    this.budget.spend(4 * images.length);
    return images;
  }

  /** Each breadth first from its least member. */
  classes(): number[][] {
    this.budget.request(16 * this.size);
    return orbitsOf(this.conjugations, this.size, this.budget);
  }

  /** x ↦ xᵉ, which is worked out for one member of each class. */
  powers(exponent: number, classes: readonly number[][]): Int32Array {
    const images = this.budget.int32Array(this.size);
    for (const members of classes) {
      images[members[0]] = this.placeOf(this.group.power(this.elementAt(members[0]), exponent));
      for (const x of members)
        for (const conjugation of this.conjugations) images[conjugation[x]] = conjugation[images[x]];
      this.budget.spend(3 * members.length * this.conjugations.length);
    }
    return images;
  }
}
