import type { Budget } from '../budget.ts';
import { addProduct, divideExactly, type Integer, mod, multiply, productOf } from '../integers/integer.ts';
import { LayerEchelon } from './layerEchelon.ts';
import type { Layer, LayeredGroup } from './layerGroup.ts';
import { depthOf, type Exponents, type PrimeCollector } from './primeCollector.ts';

/** A class of the quotient by a layer and all below it. */
interface Lifted {
  /** Its exponents from that layer on are 0. */
  readonly representative: Exponents;
  /** A polycyclic sequence, modulo the layer. */
  readonly centralizer: readonly Exponents[];
  readonly elementOrder: Integer;
}

/**
 * The conjugacy classes of a solvable group, lifted through its layers (M. Mecky and J. Neubüser, "Some remarks on the
 * computation of conjugacy classes of soluble groups"). Those above a class h of G/V are the orbits of its centraliser on
 * the affine space h·V/[h,V]. Where that centralises V, linear algebra alone finds them.
 */
export function forEachPcClass(
  { pc, layers }: LayeredGroup,
  visit: (representative: Exponents, size: Integer, elementOrder: Integer) => void,
  budget: Budget,
): void {
  const order = productOf(pc.primes);
  const lifts = layers.map((layer) => liftThrough(layer, pc, budget));
  let last: { centralizer: readonly Exponents[]; size: Integer } | undefined;
  const descend = (k: number, lifted: Lifted) => {
    if (k < layers.length) return lifts[k](lifted, (next) => descend(k + 1, next));
    const { representative, centralizer, elementOrder } = lifted;
    if (last?.centralizer !== centralizer)
      last = { centralizer, size: divideExactly(order, productOf(centralizer.map((x) => pc.primes[depthOf(x)]))) };
    visit(representative, last.size, elementOrder);
  };
  descend(0, { representative: pc.identity, centralizer: [], elementOrder: 1 });
}

function liftThrough({ start, end, prime }: Layer, pc: PrimeCollector, budget: Budget) {
  const basis = Array.from({ length: end - start }, (_, i) => pc.generator(start + i));
  const inLayer = (x: Exponents) => x.slice(start, end);
  // The same elements come up in the centralisers of many classes.
  const known = new WeakMap<Exponents, boolean>();
  const fixesLayer = (x: Exponents) => {
    const fixes = known.get(x) ?? basis.every((v) => depthOf(pc.commutator(v, x)) >= end);
    known.set(x, fixes);
    return fixes;
  };
  const p = Number(prime);

  return ({ representative: h, centralizer, elementOrder }: Lifted, visit: (next: Lifted) => void): void => {
    const isCentral = centralizer.every(fixesLayer);
    const echelon = new LayerEchelon(pc, prime);
    const kernel = echelon.kernel(isCentral ? [...centralizer, ...basis] : basis, (x) => inLayer(pc.commutator(h, x)));
    // The points of the space are numbered by their free coordinates.
    const free = basis.flatMap((_, i) => (echelon.pivots[i] ? [] : [i]));
    const count = p ** free.length;
    const elementAt = (point: number) => {
      const x = h.slice();
      for (let k = free.length - 1, rest = point; k >= 0; k--, rest = Math.floor(rest / p))
        x[start + free[k]] = rest % p;
      budget.spend(x.length + 30);
      return x;
    };
    const orderFrom = (power: Exponents) => (power.some((e) => e !== 0) ? multiply(elementOrder, prime) : elementOrder);
    budget.request(8 * count);
    if (isCentral) {
      const power = inLayer(pc.power(h, elementOrder));
      for (let point = 0; point < count; point++) {
        const x = elementAt(point);
        const own = power.map((entry, i) => mod(addProduct(entry, elementOrder, x[start + i]), prime));
        visit({ representative: x, centralizer: kernel, elementOrder: orderFrom(own) });
      }
      return;
    }

    /** Where `by` takes a point, and an element of the same coset of V that takes its representative to that one's. */
    const act = (point: number, by: Exponents) => {
      const { vector, element } = echelon.reduce(inLayer(pc.conjugate(elementAt(point), by)), by);
      return { point: free.reduce((number, i) => number * p + Number(vector[i]), 0), element };
    };
    const places = budget.int32Array(count).fill(-1);
    for (let first = 0; first >= 0; first = places.indexOf(-1, first)) {
      // Each generator, from the last up, fixes the orbit so far or lays it out again as O, O·c, O·c², …
      const orbit = [first];
      places[first] = 0;
      const steps: { generator: Exponents; before: number }[] = [];
      const stabilizer: Exponents[] = [];
      for (const c of centralizer.toReversed()) {
        let place = places[act(first, c).point];
        if (place < 0) {
          const before = orbit.length;
          steps.push({ generator: c, before });
          for (let k = before; k < before * Number(pc.primes[depthOf(c)]); k++) {
            const { point } = act(orbit[k - before], c);
            places[point] = orbit.push(point) - 1;
          }
          continue;
        }
        let x = c;
        for (const { generator, before } of steps.toReversed()) {
          if (place >= before) x = pc.multiply(x, pc.power(generator, -Math.floor(place / before)));
          place %= before;
        }
        stabilizer.unshift(act(first, x).element);
      }
      const x = elementAt(first);
      const order = orderFrom(inLayer(pc.power(x, elementOrder)));
      visit({ representative: x, centralizer: [...stabilizer, ...kernel], elementOrder: order });
    }
  };
}
