import type { Budget } from '../budget.ts';
import { compare, type Integer, productOf, subtract } from '../integers/integer.ts';
import { PcSubgroup } from './pcSubgroup.ts';
import { depthOf, type Exponents, PrimeCollector, type PrimeRelations, primeRelations } from './primeCollector.ts';

/** The generators from `start` up to `end`, which span an elementary abelian factor of a characteristic series. */
export interface Layer {
  readonly start: number;
  readonly end: number;
  readonly prime: Integer;
}

/** A finite solvable group whose polycyclic generators go down such a series. */
export interface LayeredGroup {
  readonly pc: PrimeCollector;
  readonly layers: readonly Layer[];
  /** The generators of the presented group. */
  readonly images: readonly Exponents[];
}

/**
 * Changes to generators that go down the lower exponent-p central series of the group, for the least p for which there
 * is one, and then likewise down from where that ends. So in a nilpotent group every layer is central.
 */
export function layerGroup(relations: PrimeRelations, images: readonly Exponents[], budget: Budget): LayeredGroup {
  const old = new PrimeCollector(relations, budget);
  const series = characteristicSeries(old, images);
  const layers: Layer[] = [];
  const generators: Exponents[] = [];
  const depths = series.slice(1).map((below, k) => {
    const own = series[k].sequence.filter((row) => !below.rows[depthOf(row)]);
    layers.push({ start: generators.length, end: generators.push(...own), prime: old.primes[depthOf(own[0])] });
    return own.map(depthOf);
  });
  if (generators.every((row, i) => row.every((exponent, j) => exponent === (i === j ? 1 : 0))))
    return { pc: old, layers, images };

  const layerAt: number[] = [];
  for (const [k, own] of depths.entries()) for (const depth of own) layerAt[depth] = k;
  const rewrite = (x: Exponents): Exponents => {
    const exponents = old.identity.slice();
    let rest = x;
    for (let k = 0; depthOf(rest) < old.size; k++) {
      const { start, end } = layers[k];
      // The layer is abelian, so the order in which its rows are taken off does not matter.
      for (let left = series[k + 1].sift(rest); layerAt[depthOf(left)] === k; ) {
        const depth = depthOf(left);
        const i = start + depths[k].indexOf(depth);
        exponents[i] = left[depth];
        left = series[k + 1].sift(
          old.multiply(left, old.power(generators[i], subtract(old.primes[depth], left[depth]))),
        );
      }
      for (let i = start; i < end; i++)
        if (exponents[i] !== 0) rest = old.quotient(old.power(generators[i], exponents[i]), rest);
    }
    return exponents;
  };
  const primes = generators.map((row) => old.primes[depthOf(row)]);
  const changed = primeRelations(
    primes,
    (i) => rewrite(old.power(generators[i], primes[i])),
    (j, i) => {
      const commutator = old.commutator(generators[j], generators[i]);
      return depthOf(commutator) === old.size ? undefined : rewrite(old.multiply(generators[j], commutator));
    },
  );
  return { pc: new PrimeCollector(changed, budget), layers, images: images.map(rewrite) };
}

function characteristicSeries(pc: PrimeCollector, images: readonly Exponents[]): PcSubgroup[] {
  const primes = [...new Set(pc.primes)].sort(compare);
  const series = [new PcSubgroup(pc, images, [], productOf(pc.primes))];
  const last = () => series[series.length - 1];
  while (last().order > 1) {
    for (const prime of primes) {
      const top = last();
      for (let term = top; term.sequence.some((row) => pc.primes[depthOf(row)] === prime); term = last()) {
        const members = term.generators.flatMap((x) => [
          pc.power(x, prime),
          ...top.generators.map((y) => pc.commutator(x, y)),
        ]);
        const next = new PcSubgroup(pc, members, top.generators, term.order);
        if (next.order === term.order) break;
        series.push(next);
      }
    }
  }
  return series;
}
