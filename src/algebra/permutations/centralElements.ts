import type { Budget } from '../budget.ts';
import { multiply } from '../integers/integer.ts';
import { orbitsOf } from './orbitsOf.ts';
import { multiplyOut, type Permutation } from './permutation.ts';
import { SchreierChain } from './schreierChain.ts';
import type { SchreierTree } from './schreierTree.ts';

/**
 * Generators of the centre of a permutation group. Orbit by orbit, it cuts the group down to those elements that commute
 * with all on that orbit. There such an element is determined by the image of one point, which the point's stabiliser fixes.
 */
export function centralElements(group: SchreierChain, budget: Budget): Permutation[] {
  const { degree, generators } = group;
  let candidates = group;
  for (const orbit of orbitsOf(generators, degree, budget).sort((p, q) => q.length - p.length)) {
    if (candidates.generators.every((x) => orbit.every((point) => x[point] === point))) continue;
    const isInside = new Set(orbit);
    const within = (chain: SchreierChain) => chain.levels.filter(({ root }) => isInside.has(root));
    const whole = group.rebased(orbit);
    const chain = candidates === group ? whole : candidates.rebased(orbit);
    const [levels, base] = [within(chain), within(whole).map(({ root }) => root)];
    const [top] = whole.levels;
    const paths = levels.map(({ root }) => top.pathTo(top.places[root]));
    const stabilizer = whole.stabilizer(1).generators;
    const found: Permutation[] = [];
    let reached = new Set([top.root]);
    for (const target of levels[0].orbit) {
      budget.spend(stabilizer.length + 10);
      if (reached.has(target) || stabilizer.some((x) => x[target] !== target)) continue;
      const factors = factorsWith(
        paths.map((path) => follow(target, path)),
        levels,
      );
      budget.spend(20 * base.length * (factors?.length ?? 1));
      const commutes = (g: Permutation) =>
        factors && base.every((p) => g[follow(p, factors)] === follow(g[p], factors));
      if (!factors || !generators.every(commutes)) continue;
      found.push(multiplyOut(factors, degree, budget));
      reached = new Set(orbitsOf(found, degree, budget, [top.root])[0]);
    }
    const kernel = chain.stabilizer(levels.length);
    const order = multiply(kernel.order, reached.size);
    candidates = SchreierChain.ofOrder([...found, ...kernel.generators], order, degree, budget, group.base);
  }
  return candidates.generators;
}

function follow(from: number, factors: readonly Permutation[]): number {
  let point = from;
  for (const factor of factors) point = factor[point];
  return point;
}

/** The factors of an element that takes the roots of some levels to these points, if there is one. */
function factorsWith(images: readonly number[], levels: readonly SchreierTree[]): Permutation[] | undefined {
  const backward: Permutation[] = [];
  let factors: Permutation[] = [];
  for (const [i, tree] of levels.entries()) {
    let point = follow(images[i], backward);
    if (!tree.has(point)) return undefined;
    factors = tree.pathTo(tree.places[point]).concat(factors);
    for (; point !== tree.root; point = backward[backward.length - 1][point]) backward.push(tree.stepBack(point));
  }
  return factors;
}
