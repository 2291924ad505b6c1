import type { Budget } from '../budget.ts';
import { type Integer, multiply, productOf, raise } from '../integers/integer.ts';
import { LayerEchelon } from './layerEchelon.ts';
import type { Layer, LayeredGroup } from './layerGroup.ts';
import { PcSubgroup } from './pcSubgroup.ts';
import { depthOf, type Exponents, type PrimeCollector } from './primeCollector.ts';

/**
 * Generators of the centre, lifted through the layers. What is central above a layer and centralises the layer maps
 * into copies of it by its commutators with the generators. That is a homomorphism, and its kernel is central one layer further.
 */
export function pcCentre({ pc, layers, images }: LayeredGroup, budget: Budget): Exponents[] {
  let central: Exponents[] = [];
  for (const layer of layers) {
    const { start, end, prime } = layer;
    const basis = Array.from({ length: end - start }, (_, i) => pc.generator(start + i));
    central = new LayerEchelon(pc, prime).kernel([...centralizing(central, layer, basis, pc, budget), ...basis], (x) =>
      images.flatMap((g) => pc.commutator(x, g).slice(start, end)),
    );
  }
  return central;
}

/** A polycyclic sequence, modulo the layer, for the kernel of the action on it of a group that is abelian modulo it. */
function centralizing(
  sequence: readonly Exponents[],
  { start, end }: Layer,
  basis: readonly Exponents[],
  pc: PrimeCollector,
  budget: Budget,
): readonly Exponents[] {
  const matrixOf = (x: Exponents) => basis.map((v) => pc.conjugate(v, x).slice(start, end)).join(';');
  const identity = matrixOf(pc.identity);
  if (sequence.every((x) => matrixOf(x) === identity)) return sequence;
  const primes = sequence.map((x) => pc.primes[depthOf(x)]);
  const kernel = [...new Set(primes)].flatMap((prime) => {
    const cofactor = productOf(primes.filter((other) => other !== prime));
    const sylow = sequence.filter((_, i) => primes[i] === prime).map((x) => pc.power(x, cofactor));
    return kernelInSylow(sylow, prime, matrixOf, pc, budget);
  });
  const below = Array.from({ length: pc.size - start }, (_, i) => pc.generator(pc.size - 1 - i));
  return new PcSubgroup(pc, [...below, ...kernel]).sequence.filter((row) => depthOf(row) < start);
}

/**
 * Generators of the kernel of a map from an abelian p-group. Elements are taken by decreasing order of their images. Each
 * joins a basis of the image, or is multiplied by powers of that basis so that the order of its image falls (Pohlig and Hellman).
 */
function kernelInSylow(
  generators: readonly Exponents[],
  prime: Integer,
  keyOf: (x: Exponents) => string,
  pc: PrimeCollector,
  budget: Budget,
): Exponents[] {
  const identity = keyOf(pc.identity);
  /** The image has order prime^height, and that of `foot` has order prime. */
  const measure = (x: Exponents) => {
    let [height, foot] = [0, x];
    for (let y = x; keyOf(y) !== identity; y = pc.power(y, prime)) [height, foot] = [height + 1, y];
    return { x, height, foot };
  };
  const pending = generators.map(measure);
  const basis: typeof pending = [];
  const kernel: Exponents[] = [];
  while (pending.length > 0) {
    const [next] = pending.sort((u, v) => v.height - u.height).splice(0, 1);
    const { x, height, foot } = next;
    if (height === 0) {
      kernel.push(x);
      continue;
    }
    const exponents = cancelling(
      foot,
      basis.map((b) => b.foot),
      prime,
      keyOf,
      pc,
      budget,
    );
    if (exponents) {
      const factors = basis.map((b, i) => pc.power(b.x, multiply(exponents[i], raise(prime, b.height - height))));
      pending.push(measure(factors.reduce((u, v) => pc.multiply(u, v), x)));
    } else {
      basis.push(next);
      kernel.push(pc.power(x, raise(prime, height)));
    }
  }
  return kernel;
}

/** Exponents of a basis of prime order whose product cancels the image of x, by baby steps and giant steps. */
function cancelling(
  x: Exponents,
  basis: readonly Exponents[],
  prime: Integer,
  keyOf: (x: Exponents) => string,
  pc: PrimeCollector,
  budget: Budget,
): number[] | undefined {
  const p = Number(prime);
  // Half of the basis goes to each side, and the one in the middle is shared by its digits.
  const babies = basis.map((_, i) =>
    2 * i + 1 < basis.length ? p : 2 * i + 1 > basis.length ? 1 : Math.ceil(Math.sqrt(p)),
  );
  const spread = (from: Exponents, counts: number[], strides: number[]) =>
    basis.reduce(
      (all, b, i) => {
        budget.request(200 * all.length * counts[i]);
        const step = pc.power(b, strides[i]);
        return all.flatMap(({ element, exponents }) => {
          const powers = [element];
          while (powers.length < counts[i]) powers.push(pc.multiply(powers[powers.length - 1], step));
          return powers.map((y, k) => ({ element: y, exponents: [...exponents, k * Math.abs(strides[i])] }));
        });
      },
      [{ element: from, exponents: [] as number[] }],
    );
  const small = new Map(
    spread(
      pc.identity,
      babies,
      babies.map(() => -1),
    ).map((y) => [keyOf(y.element), y.exponents]),
  );
  for (const { element, exponents } of spread(
    x,
    babies.map((count) => Math.ceil(p / count)),
    babies,
  )) {
    const rest = small.get(keyOf(element));
    if (rest) return exponents.map((exponent, i) => exponent + rest[i]);
  }
  return undefined;
}
