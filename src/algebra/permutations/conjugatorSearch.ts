import type { Budget } from '../budget.ts';
import { type Integer, productOf } from '../integers/integer.ts';
import { orbitsOf } from './orbitsOf.ts';
import { compose, identityOn, multiplyOut, type Permutation } from './permutation.ts';
import type { SchreierChain } from './schreierChain.ts';
import type { SchreierTree } from './schreierTree.ts';

/**
 * Searches a group for the elements g that conjugate x to some y, by backtracking over the images of a base that runs
 * along the cycles of x (C. Sims). Such a g takes x(p) to y(g(p)), so the image of one point settles its whole cycle. The
 * search for y = x gives the centraliser, of whose cosets only the least element is looked for from then on.
 */
export class ConjugatorSearch {
  readonly centralizer: { readonly generators: Permutation[]; order: Integer } = { generators: [], order: 1 };
  private readonly x: Permutation;
  private readonly lengths: Int32Array;
  private readonly levels: readonly SchreierTree[];
  /** By level: the points p for which the images of p and x(p) are both settled from there on. */
  private readonly checks: number[][];
  /** By level: the earlier base points whose images the least element of a coset keeps below this one's. */
  private readonly below: number[][];
  private readonly transversals: Permutation[][];
  private readonly budget: Budget;

  constructor(x: Permutation, group: SchreierChain, budget: Budget) {
    const { degree } = group;
    const cycles = orbitsOf([x], degree, budget).sort((p, q) => q.length - p.length);
    const levels = group.rebased(cycles.flat()).levels;
    this.x = x;
    this.lengths = lengthsThrough(cycles, degree);
    this.levels = levels;
    this.transversals = levels.map(() => []);
    this.below = levels.map(() => []);
    this.checks = levels.map(() => []);
    this.budget = budget;
    const settled = x.map((_, p) => levels.findLastIndex(({ generators }) => generators.some((g) => g[p] !== p)));
    for (let p = 0; p < degree; p++) this.checks[Math.max(settled[p], settled[x[p]], 0)].push(p);
    budget.spend(10 * degree * levels.length);
    this.findCentralizer();
  }

  isConjugateTo(y: Permutation): boolean {
    const lengths = lengthsThrough(orbitsOf([y], y.length, this.budget), y.length);
    return this.extend(0, identityOn(y.length), y, lengths) !== undefined;
  }

  private findCentralizer(): void {
    const { x, levels, lengths, budget } = this;
    const { generators } = this.centralizer;
    const identity = identityOn(x.length);
    const orbits = levels.toReversed().map(({ root, orbit }, fromLast) => {
      const level = levels.length - 1 - fromLast;
      const refuted: number[] = [];
      const close = () => orbitsOf(generators, x.length, budget, [root, ...refuted]);
      let known = new Set([root]);
      for (const [place, point] of orbit.entries()) {
        if (known.has(point) || lengths[point] !== lengths[root]) continue;
        const found = this.choose(level, place, identity, x, lengths);
        if (found) generators.push(found);
        else refuted.push(point);
        known = new Set(close().flat());
      }
      const [own] = close();
      for (let later = level + 1; later < levels.length; later++)
        if (own.includes(levels[later].root)) this.below[later].push(root);
      return own.length;
    });
    this.centralizer.order = productOf(orbits);
  }

  /** A conjugator that agrees with `start` on the base before this level. */
  private extend(level: number, start: Permutation, y: Permutation, lengths: Int32Array): Permutation | undefined {
    if (level === this.levels.length) return start;
    const { root, orbit, places } = this.levels[level];
    const least = Math.max(-1, ...this.below[level].map((point) => start[point]));
    const previous = this.levels[level - 1]?.root;
    const forced = this.x[previous] === root ? y[start[previous]] : -1;
    this.budget.spend(2 * orbit.length + 30);
    const fits = (image: number) =>
      image > least && (forced < 0 ? lengths[image] === this.lengths[root] : image === forced);
    for (const point of orbit.filter((p) => fits(start[p])).sort((p, q) => start[p] - start[q])) {
      const found = this.choose(level, places[point], start, y, lengths);
      if (found) return found;
    }
    return undefined;
  }

  private choose(
    level: number,
    place: number,
    start: Permutation,
    y: Permutation,
    lengths: Int32Array,
  ): Permutation | undefined {
    const { x, budget } = this;
    this.transversals[level][place] ??= multiplyOut(this.levels[level].pathTo(place), x.length, budget);
    const step = this.transversals[level][place];
    budget.spend(20);
    if (this.checks[level].some((p) => start[step[x[p]]] !== y[start[step[p]]])) return undefined;
    budget.spend(2 * x.length + 50);
    return this.extend(level + 1, compose(step, start), y, lengths);
  }
}

function lengthsThrough(cycles: readonly number[][], degree: number): Int32Array {
  const lengths = new Int32Array(degree);
  for (const cycle of cycles) for (const point of cycle) lengths[point] = cycle.length;
  return lengths;
}
