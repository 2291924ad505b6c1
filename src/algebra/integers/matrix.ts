import type { Budget } from '../budget.ts';
import { addProduct, bitLength, type Integer, mod } from './integer.ts';
import { ModularLu } from './modularLu.ts';
import { Remainders, residue, smallPrime } from './primes.ts';

/** A list of rows of one length. */
export type Matrix = readonly (readonly Integer[])[];

export function transpose(matrix: Matrix): Matrix {
  return (matrix[0] ?? []).map((_, j) => matrix.map((row) => row[j]));
}

export function factorModulo(matrix: Matrix, p: number, budget: Budget): ModularLu {
  return new ModularLu((i) => residuesOf(matrix[i], p), matrix.length, matrix[0]?.length ?? 0, p, budget);
}

function residuesOf(row: readonly Integer[], p: number): Float64Array {
  const residues = new Float64Array(row.length);
  for (let j = 0; j < row.length; j++) {
    const entry = row[j];
    residues[j] = residue(typeof entry === 'number' && Math.abs(entry) < 2 ** 52 ? entry : Number(mod(entry, p)), p);
  }
  return residues;
}

/** Hadamard's bound on the bits of every minor with at most `size` rows. */
export function minorBits(matrix: Matrix, size: number): number {
  const bits = matrix.map((row) => {
    const square = row.reduce<Integer>((sum, entry) => addProduct(sum, entry, entry), 0);
    return square === 0 ? 0 : bitLength(square) / 2;
  });
  return bits
    .sort((a, b) => b - a)
    .slice(0, size)
    .reduce((sum, next) => sum + next, 0);
}

/** Integers of at most `bits` bits from their residues. `residuesAt` passes over a prime by returning nothing. */
function fromResidues(
  count: number,
  bits: number,
  residuesAt: (p: number) => ArrayLike<number> | undefined,
  budget: Budget,
): Integer[] {
  const remainders = new Remainders(count);
  let known = 0;
  for (let i = 0; ; i++) {
    const p = smallPrime(i);
    const residues = residuesAt(p);
    if (!residues) continue;
    remainders.add(residues, p);
    known += Math.log2(p);
    budget.spend(count * (known >> 3));
    if (known > bits + 2) return remainders.integers();
  }
}

export function determinantOf(square: Matrix, budget: Budget): Integer {
  const residuesAt = (p: number) => {
    const lu = factorModulo(square, p, budget);
    return [lu.rank < square.length ? 0 : lu.determinant];
  };
  return fromResidues(1, minorBits(square, square.length), residuesAt, budget)[0];
}

/**
 * det B followed by each v·adj(B), for a nonsingular B. By Cramer's rule the entries of v·adj(B) are the
 * determinants of B with one row replaced by v.
 */
export function cramerMinors(square: Matrix, vectors: Matrix, budget: Budget): Integer[] {
  const n = square.length;
  const residuesAt = (p: number) => {
    const lu = factorModulo(square, p, budget);
    if (lu.rank < n) return undefined;
    const solutions = vectors.flatMap((v) => [...lu.solve(residuesOf(v, p))]);
    return [1, ...solutions].map((x) => residue(x * lu.determinant, p));
  };
  return fromResidues(1 + n * vectors.length, minorBits([...square, ...vectors], n), residuesAt, budget);
}
