import type { Budget } from '../budget.ts';
import { divideExactly, type Integer, productOf } from '../integers/integer.ts';
import { seededRandom } from '../integers/random.ts';
import type { Steps } from '../turns/steps.ts';
import { type ConjugacyClasses, fusedClasses } from './conjugacyClasses.ts';
import type { ElementMap } from './elementMap.ts';
import type { ElementOrbits, OrbitTree } from './elementOrbits.ts';
import type { SpanningProgram } from './spanningProgram.ts';

/** A group of automorphisms of a numbered group, of known order. An automorphism is told by the images of `span.generators`. */
export class AutomorphismGroup {
  readonly generators: readonly ElementMap[];
  readonly order: Integer;
  private readonly span: SpanningProgram;
  private readonly inverses = new Map<ElementMap, ElementMap>();
  private readonly budget: Budget;

  constructor(generators: readonly ElementMap[], order: Integer, span: SpanningProgram, budget: Budget) {
    this.generators = generators;
    this.order = order;
    this.span = span;
    this.budget = budget;
  }

  /** The stabiliser of x; `scratch` is empty before and after. */
  *stabilizer(x: number, scratch: ElementOrbits): Steps<AutomorphismGroup> {
    const length = yield* scratch.add(x, this.generators);
    const stabilizer = yield* this.fixing(x, length, { maps: this.generators, marks: scratch.marks }, () => true);
    scratch.clear();
    return stabilizer;
  }

  /** The same without listing the orbit, where x is the least of its class and this group has all the inner automorphisms. */
  stabilizerByClass(x: number, classes: ConjugacyClasses): Steps<AutomorphismGroup> {
    const { list, classOf, tree } = classes;
    const length = fusedClasses(classes, classOf[x], this.generators).size * list[classOf[x]].members.length;
    return this.fixing(x, length, tree, (y) => classOf[y] === classOf[x]);
  }

  /**
   * Random elements of the stabiliser are sifted into a chain until that has the order which the length of the orbit
   * gives, so chance decides only how long it takes. The tree leads back to x from the elements that `isInTree`.
   */
  private *fixing(
    x: number,
    length: number,
    { maps: edges, marks }: OrbitTree,
    isInTree: (y: number) => boolean,
  ): Steps<AutomorphismGroup> {
    if (length === 1) return this;
    const { generators, span, budget } = this;
    const order = divideExactly(this.order, length);
    const random = seededRandom(x);
    const found: ElementMap[] = [];
    const depths: number[] = [];
    // For each level, the map by which each element of its orbit was reached.
    const trees = Array.from(span.generators, (root) => new Map<number, ElementMap | undefined>([[root, undefined]]));
    const walker = Int32Array.of(...span.generators, x);
    const last = trees.length;
    while (productOf(trees.map(({ size }) => size)) !== order) {
      for (
        let steps = 4 * generators.length + random(length < 50 ? 8 : 50);
        steps > 0 || !isInTree(walker[last]);
        steps--
      )
        this.move(walker, generators[random(generators.length)]);
      while (walker[last] !== x) this.move(walker, this.inverseOf(edges[marks[walker[last]] - 1]));
      const rest = walker.slice(0, last);
      const depth = trees.findIndex((tree, level) => {
        for (let edge = tree.get(rest[level]); edge; edge = tree.get(rest[level]))
          this.move(rest, this.inverseOf(edge));
        return !tree.has(rest[level]);
      });
      if (budget.isTurnOver) yield;
      if (depth < 0) continue;
      found.push(span.extend(rest));
      depths.push(depth);
      for (const [level, tree] of trees.slice(0, depth + 1).entries()) {
        const maps = found.filter((_, i) => depths[i] >= level);
        for (const element of tree.keys()) {
          for (const map of maps) {
            const image = map.apply(element);
            if (!tree.has(image)) tree.set(image, map);
          }
          budget.spend(20 * maps.length);
          if (budget.isTurnOver) yield;
        }
      }
    }
    return new AutomorphismGroup(found, order, span, budget);
  }

  private move(elements: Int32Array, map: ElementMap): void {
    for (let i = 0; i < elements.length; i++) elements[i] = map.apply(elements[i]);
    this.budget.spend(10 * elements.length);
  }

  /** Each generator comes back round its cycle from its preimage. */
  private inverseOf(map: ElementMap): ElementMap {
    const preimageOf = (x: number) => {
      let previous = x;
      for (let next = map.apply(x); next !== x; next = map.apply(next)) {
        previous = next;
        this.budget.spend(10);
      }
      return previous;
    };
    const inverse = this.inverses.get(map) ?? this.span.extend(this.span.generators.map(preimageOf));
    this.inverses.set(map, inverse);
    return inverse;
  }
}
