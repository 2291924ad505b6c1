import type { Budget } from '../budget.ts';
import { primeFactors } from '../integers/factorize.ts';
import { floorQuotient, type Integer, mod, multiply } from '../integers/integer.ts';
import { entryAt, type SparseVector, unitVector } from '../integers/sparseVector.ts';
import { type LayeredGroup, layerGroup } from './layerGroup.ts';
import { primeRelations } from './primeCollector.ts';

/** A consistent polycyclic presentation whose relative orders are finite, but need not be prime. */
export interface FinitePolycyclic {
  readonly orders: readonly Integer[];
  /** Whether gⱼ and gᵢ do, for j > i. */
  commute(j: number, i: number): boolean;
  /** The normal form of a product of powers of generators. */
  collect(factors: readonly SparseVector[]): SparseVector;
}

/** Puts g, g^p, g^pq, … in the place of a generator g of relative order p·q·…, whose exponent is then read in digits. */
export function refineToPrimes(group: FinitePolycyclic, images: readonly SparseVector[], budget: Budget): LayeredGroup {
  const steps = group.orders.flatMap((order, generator) => {
    let next: Integer = 1;
    return primeFactors(order, budget).map((prime) => {
      const unit = next;
      next = multiply(unit, prime);
      return { generator, prime, unit };
    });
  });
  budget.request(32 * steps.length ** 2);
  const digitsOf = (x: SparseVector) => {
    budget.spend(20 * steps.length);
    return steps.map(({ generator, prime, unit }) => mod(floorQuotient(entryAt(x, generator), unit), prime));
  };
  const stepTo = (i: number, exponent: Integer) => unitVector(steps[i].generator, multiply(steps[i].unit, exponent));
  const relations = primeRelations(
    steps.map(({ prime }) => prime),
    (i) => digitsOf(group.collect([stepTo(i, steps[i].prime)])),
    (j, i) =>
      steps[j].generator === steps[i].generator || group.commute(steps[j].generator, steps[i].generator)
        ? undefined
        : digitsOf(group.collect([stepTo(i, -1), stepTo(j, 1), stepTo(i, 1)])),
  );
  return layerGroup(relations, images.map(digitsOf), budget);
}
