import type { Budget } from '../budget.ts';
import { identityOn, type Permutation } from './permutation.ts';

/** The orbits of some points, or of all. Each begins with the first of those that it holds. */
export function orbitsOf(
  generators: readonly Permutation[],
  degree: number,
  budget: Budget,
  starts: Iterable<number> = identityOn(degree),
): number[][] {
  const seen = new Uint8Array(degree);
  const orbits: number[][] = [];
  for (const start of starts) {
    if (seen[start]) continue;
    seen[start] = 1;
    const orbit = [start];
    for (let i = 0; i < orbit.length; i++) {
      for (const generator of generators) {
        const next = generator[orbit[i]];
        if (!seen[next]) orbit.push(next);
        seen[next] = 1;
      }
    }
    budget.spend(orbit.length * (generators.length + 1) + 10);
    orbits.push(orbit);
  }
  return orbits;
}
