import type { Budget } from '../budget.ts';
import { CayleyGraph } from '../cosets/cayleyGraph.ts';
import { enumerationOf } from '../cosets/monoidEnumeration.ts';
import type { Order } from '../deciding/answers.ts';
import { studyOfInput } from '../deciding/studyOf.ts';
import { invalidInput } from '../errors.ts';
import type { Integer } from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import type { MonoidPresentation } from '../presentations/presentation.ts';
import { finish, type Steps, unpaused } from '../turns/steps.ts';
import { spellPositive } from '../words/letters.ts';
import { evaluate, type Word } from '../words/word.ts';
import { stronglyConnected } from './stronglyConnected.ts';

/** A finite monoid, or semigroup with an identity adjoined, with its elements listed. Element 0 is the identity. */
export class FiniteMonoid {
  readonly graph: CayleyGraph;
  /** 1 where element 0 is adjoined and so does not count; else 0. */
  readonly first: number;
  /** The class of each element. Classes are numbered so that an element's multiples lie in no later one. */
  readonly rClasses: Int32Array;
  readonly lClasses: Int32Array;
  /** As `graph.right`, for multiplication on the left. */
  readonly left: Int32Array;
  private readonly budget: Budget;

  constructor(graph: CayleyGraph, isSemigroup: boolean, budget: Budget) {
    const { size, generatorCount, right, parents, lastGenerators } = graph;
    budget.describe(() => ({ message: `Green's relations of ${size} elements`, counters: { elements: size } }));
    this.graph = graph;
    this.first = isSemigroup ? 1 : 0;
    this.budget = budget;
    this.left = budget.int32Array(size * generatorCount);
    this.left.set(right.subarray(0, generatorCount));
    for (let element = 1; element < size; element++) {
      for (let g = 0; g < generatorCount; g++) {
        this.left[element * generatorCount + g] = graph.image(
          this.left[parents[element] * generatorCount + g],
          lastGenerators[element],
        );
      }
      budget.spend(generatorCount);
    }
    this.rClasses = stronglyConnected(
      size,
      generatorCount,
      (element, g) => right[element * generatorCount + g],
      budget,
    );
    this.lClasses = stronglyConnected(
      size,
      generatorCount,
      (element, g) => this.left[element * generatorCount + g],
      budget,
    );
  }

  multiply(a: number, b: number): number {
    const { left, graph } = this;
    // The word of a is read backwards up its tree, which needs no list.
    let result = b;
    let length = 0;
    for (let p = a; p > 0; p = graph.parents[p], length++)
      result = left[result * graph.generatorCount + graph.lastGenerators[p]];
    this.budget.spend(2 * length + 1);
    return result;
  }

  isIdempotent(element: number): boolean {
    return this.multiply(element, element) === element;
  }

  elementOf(word: Word): number {
    const raise = (base: number, exponent: Integer) =>
      powerBySquaring(base, exponent, 0, (a, b) => this.multiply(a, b));
    return evaluate<number>(word, {
      syllable: (g, exponent) => raise(this.graph.image(0, g), exponent),
      power: raise,
      product: (factors) => factors.reduceRight((rest, factor) => this.multiply(factor, rest), 0),
    });
  }
}

/** Refuses one that is proven infinite. */
export function listElements(presentation: MonoidPresentation, budget: Budget): FiniteMonoid {
  const found = finish(studyOfInput(presentation, budget).order());
  if (found.order === null) {
    const message = `This computation needs a finite ${presentation.structure.toLowerCase()}, and this is infinite. ${found.proof.summary}`;
    throw invalidInput('presentation', message, { proof: found.proof });
  }
  return fromListing(presentation, found, budget);
}

export function fromListing(presentation: MonoidPresentation, found: Order, budget: Budget): FiniteMonoid {
  budget.prove({ order: String(found.order) });
  return new FiniteMonoid(
    finish(listedGraph(presentation, found, budget)),
    presentation.structure === 'SEMIGROUP',
    budget,
  );
}

/** The Cayley graph of a monoid whose order has been found to be finite. */
export function* listedGraph(
  presentation: MonoidPresentation,
  { order, listing }: Order,
  budget: Budget,
): Steps<CayleyGraph> {
  const count = presentation.generators.length;
  yield* unpaused(() => budget.request(Number(order) * 4 * (3 * count + 10)), budget);
  const { monoid, images } = listing ?? {};
  const graph = yield* monoid ? unpaused(monoid, budget) : enumerationOf(presentation, budget).run();
  if (!images || graph.generatorCount === count) return graph;
  return yield* unpaused(() => {
    const paths = images().map((word) => spellPositive(word, budget));
    return CayleyGraph.of(count, 0, graph.size, (element, g) => graph.follow(element, paths[g]), budget);
  }, budget);
}
