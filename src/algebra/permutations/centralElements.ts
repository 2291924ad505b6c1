import type { Budget } from '../budget.ts';
import { multiply } from '../integers/integer.ts';
import { orbitsOf } from './orbitsOf.ts';
import { multiplyOut, type Permutation } from './permutation.ts';
import { SchreierChain } from './schreierChain.ts';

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
    const chain = candidates.rebased(orbit);
    const depth = chain.levels.filter(({ root }) => isInside.has(root)).length;
    const kernel = chain.stabilizer(depth);
    const { root, orbit: reachable } = chain.levels[0];
    const stabilizer = (candidates === group ? chain : group.rebased([root])).stabilizer(1).generators;
    const found: Permutation[] = [];
    let reached = new Set([root]);
    for (const target of reachable) {
      budget.spend(stabilizer.length + 10);
      if (reached.has(target) || stabilizer.some((x) => x[target] !== target)) continue;
      const element = elementWith(commutingWith(generators, root, target, budget), chain, depth, orbit, budget);
      if (!element) continue;
      found.push(element);
      reached = new Set(orbitsOf(found, degree, budget, [root])[0]);
    }
    const order = multiply(kernel.order, reached.size);
    candidates = SchreierChain.ofOrder([...found, ...kernel.generators], order, degree, budget, group.base);
  }
  return candidates.generators;
}

/** The map on one orbit that commutes with the generators and takes `root` to `target`, which has the same stabiliser. */
function commutingWith(generators: readonly Permutation[], root: number, target: number, budget: Budget): Int32Array {
  const images = budget.int32Array(generators[0].length).fill(-1);
  images[root] = target;
  const orbit = [root];
  for (const point of orbit) {
    for (const g of generators) {
      if (images[g[point]] < 0) orbit.push(g[point]);
      images[g[point]] = g[images[point]];
    }
  }
  budget.spend(3 * orbit.length * generators.length);
  return images;
}

/** An element with these images on an orbit, in which the first `depth` levels lie, if the group has one. */
function elementWith(
  images: Int32Array,
  chain: SchreierChain,
  depth: number,
  orbit: readonly number[],
  budget: Budget,
): Permutation | undefined {
  const levels = chain.levels.slice(0, depth);
  let rest = levels.map(({ root }) => images[root]);
  const factors: Permutation[] = [];
  for (const [i, tree] of levels.entries()) {
    if (!tree.has(rest[i])) return undefined;
    factors.unshift(...tree.pathTo(tree.places[rest[i]]));
    while (rest[i] !== tree.root) {
      const back = tree.stepBack(rest[i]);
      rest = rest.map((point) => back[point]);
    }
  }
  const element = multiplyOut(factors, chain.degree, budget);
  return orbit.every((point) => element[point] === images[point]) ? element : undefined;
}
