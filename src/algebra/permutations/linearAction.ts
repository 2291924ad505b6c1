import type { Budget } from '../budget.ts';
import type { Permutation } from './permutation.ts';

/**
 * A faithful action of SL(2,p) or PSL(2,p), for matrices that are given row by row. The points are the nonzero row
 * vectors up to a scalar, which for SL(2,p) must have odd order. Point t·x + j is the j-th power of a primitive root
 * times (x, 1), or times (1, 0) for x = p.
 */
export function linearAction(
  matrices: readonly (readonly number[])[],
  p: number,
  isProjective: boolean,
  budget: Budget,
): Permutation[] {
  // Beyond this a product of two residues is not exact.
  if (p > 2 ** 26) throw budget.exhausted('memoryMB');
  const [powers, logarithms] = [budget.int32Array(p), budget.int32Array(p)];
  for (let root = 2, order = 0; order < p - 1; root++) {
    order = 0;
    for (let x = 1; order === 0 || x !== 1; x = (x * root) % p) {
      powers[order] = x;
      logarithms[x] = order++;
    }
    budget.spend(10 * order);
  }
  const t = isProjective ? 1 : (p - 1) & -(p - 1);
  const residue = (n: number) => ((n % p) + p) % p;
  return matrices.map(([a, b, c, d]) => {
    budget.spendAhead(30 * t * (p + 1));
    return budget.int32Array(t * (p + 1)).map((_, point) => {
      const [line, j] = [Math.floor(point / t), point % t];
      const [x, y] = line === p ? [1, 0] : [line, 1];
      const [u, v] = [residue(x * a + y * c), residue(x * b + y * d)];
      const image = v === 0 ? p : (u * powers[(p - 1 - logarithms[v]) % (p - 1)]) % p;
      return t * image + ((j + logarithms[v === 0 ? u : v]) % t);
    });
  });
}
