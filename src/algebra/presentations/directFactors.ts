import type { Budget } from '../budget.ts';
import { abs, negate } from '../integers/integer.ts';
import { isExpandable } from '../words/compact.ts';
import { type ReducedWord, reduce, reduceCyclically } from '../words/reduce.ts';
import { product, substitute, supportOf, syllable } from '../words/word.ts';
import type { GroupPresentation } from './presentation.ts';

export interface DirectFactor {
  /** The numbers of its generators in the whole. */
  readonly places: readonly number[];
  readonly presentation: GroupPresentation;
}

/** A presentation as a direct product: the relators that join two factors say that their generators commute, and no more. */
export function directFactors({ generators, relators }: GroupPresentation, budget: Budget): DirectFactor[] {
  const count = generators.length;
  const cores = relators.map((relator) =>
    isExpandable(relator) ? reduceCyclically(reduce(relator, budget)).core : [],
  );
  const involutions = new Set(
    cores.flatMap((core) => (core.length === 1 && abs(core[0].exponent) === 2 ? core[0].generator : [])),
  );
  const isCommutator = (core: ReducedWord) =>
    core.length === 4 &&
    [0, 1].every((i) => {
      const [{ generator, exponent }, later] = [core[i], core[i + 2]];
      const areOpposite =
        exponent === negate(later.exponent) || (involutions.has(generator) && exponent === later.exponent);
      return generator === later.generator && abs(exponent) === 1 && areOpposite;
    });

  budget.request(count * count);
  const areJoined = new Uint8Array(count * count).fill(1);
  const mark = (g: number, h: number, value: number) => {
    areJoined[g * count + h] = value;
    areJoined[h * count + g] = value;
  };
  for (const core of cores.filter(isCommutator)) mark(core[0].generator, core[1].generator, 0);
  // A commutator may be conjugated by generators of other factors.
  const plain = relators.map((relator, i) => (isCommutator(cores[i]) ? product(cores[i]) : relator));
  const named = plain.map((relator) => [...supportOf(relator, budget)]);
  for (const [i, own] of named.entries()) if (!isCommutator(cores[i])) for (const g of own) mark(own[0], g, 1);

  const unplaced = new Set(generators.keys());
  const factors: DirectFactor[] = [];
  for (const first of unplaced) {
    const places = [first];
    unplaced.delete(first);
    for (const g of places)
      for (const h of unplaced) if (areJoined[g * count + h] && unplaced.delete(h)) places.push(h);
    const numbers = new Map(places.sort((g, h) => g - h).map((g, i) => [g, i]));
    const own = plain.filter((_, i) => named[i].every((g) => numbers.has(g)));
    budget.spend(10 * (places.length * count + relators.length));
    const presentation: GroupPresentation = {
      structure: 'GROUP',
      generators: places.map((g) => generators[g]),
      relators: own.map((relator) => substitute(relator, (g) => syllable(numbers.get(g) ?? 0))),
    };
    factors.push({ places, presentation });
  }
  return factors;
}
