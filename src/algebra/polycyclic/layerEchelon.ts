import { inverseModulo } from '../integers/gcd.ts';
import { addProduct, type Integer, mod, multiply, subtract } from '../integers/integer.ts';
import { depthOf, type Exponents, type PrimeCollector } from './primeCollector.ts';

/**
 * Gaussian elimination for a homomorphism from a subgroup to a vector space over a prime field. Each pivot is a vector
 * that begins with 1, and an element that maps to it.
 */
export class LayerEchelon {
  readonly pivots: ({ readonly vector: Exponents; readonly element: Exponents } | undefined)[] = [];
  private readonly pc: PrimeCollector;
  private readonly prime: Integer;

  constructor(pc: PrimeCollector, prime: Integer) {
    this.pc = pc;
    this.prime = prime;
  }

  /** Takes a polycyclic sequence of the subgroup, with the images, and returns one of the kernel. */
  kernel(sequence: readonly Exponents[], imageOf: (x: Exponents) => Exponents): Exponents[] {
    const { pc, prime } = this;
    const kernel: Exponents[] = [];
    for (const x of sequence.toReversed()) {
      const { vector, element } = this.reduce(imageOf(x), x);
      const first = depthOf(vector);
      if (first === vector.length) kernel.push(element);
      else {
        const scale = inverseModulo(vector[first], prime);
        this.pivots[first] = {
          vector: vector.map((entry) => mod(multiply(entry, scale), prime)),
          element: pc.power(element, scale),
        };
      }
    }
    return kernel.reverse();
  }

  /** Adds pivots until the vector is 0 wherever one begins, and multiplies the element by theirs. */
  reduce(given: Exponents, x: Exponents): { vector: Exponents; element: Exponents } {
    const { pc, prime, pivots } = this;
    let [vector, element] = [given, x];
    for (let i = 0; i < pivots.length; i++) {
      const pivot = pivots[i];
      if (!pivot || vector[i] === 0) continue;
      const factor = subtract(prime, vector[i]);
      vector = vector.map((entry, j) => mod(addProduct(entry, factor, pivot.vector[j]), prime));
      element = pc.multiply(element, pc.power(pivot.element, factor));
    }
    return { vector, element };
  }
}
