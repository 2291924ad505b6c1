import { HermiteBasis } from '../abelian/hermiteBasis.ts';
import { Substitution } from '../abelian/substitution.ts';
import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import { type SparseVector, scale, unitVector } from '../integers/sparseVector.ts';
import type { Steps } from '../turns/steps.ts';
import { lettersFrom } from './pcPresentation.ts';

/** A factor of a central series, on some of the tails that generate it. */
export interface Layer {
  /** The tails that stay, increasing. In the vectors below they are numbered in turn, from the first tail's number on. */
  readonly survivors: readonly number[];
  /** The relative order of each survivor, 0 for infinite, and that power of it in later ones. */
  readonly orders: readonly Integer[];
  readonly powers: readonly SparseVector[];
  /** Writes a vector of tails in the survivors. */
  rewrite(tails: SparseVector): SparseVector;
}

const MOST_WAITING = 32;

/**
 * Equations among the tails over Z or Z/m. They are numbered from `firstTail` up to `end`, and those from
 * `firstCandidate` on generate the rest and alone may survive. Unit pivots come first: they leave few survivors and a small Hermite form.
 */
export class LayerEquations {
  private readonly substitution: Substitution;
  /** With `unsolved` and the substitution, it spans all the equations. */
  private basis: HermiteBasis;
  private unsolved: SparseVector[] = [];
  private freeCandidates: number;
  private readonly firstTail: number;
  private readonly firstCandidate: number;
  private readonly end: number;
  private readonly modulus: Integer;
  private readonly budget: Budget;

  constructor(firstTail: number, firstCandidate: number, end: number, modulus: Integer, budget: Budget) {
    this.substitution = new Substitution(end, modulus, budget);
    this.basis = new HermiteBasis(modulus, budget);
    this.freeCandidates = end - firstCandidate;
    this.firstTail = firstTail;
    this.end = end;
    this.firstCandidate = firstCandidate;
    this.modulus = modulus;
    this.budget = budget;
  }

  get isCollapsed(): boolean {
    return this.freeCandidates === 0;
  }

  /** Whether the settled equations give a tail in terms of others. */
  isDetermined(tail: number): boolean {
    return this.substitution.isSolved(tail) || this.basis.rowAt(tail)?.values[0] === 1;
  }

  add(equation: SparseVector): void {
    const { substitution, firstCandidate } = this;
    if (equation.indices.length === 0) return;
    const row = substitution.apply(equation);
    const position = substitution.firstUnit(row);
    // Solving for a candidate in terms of other tails could leave one of those as a generator.
    if (position >= 0 && (row.indices[position] < firstCandidate || row.indices[0] >= firstCandidate)) {
      if (row.indices[position] >= firstCandidate) this.freeCandidates--;
      substitution.solve(row, position);
    } else if (this.basis.reduce(row, 0).indices.length > 0) this.unsolved.push(row);
  }

  /** Whether so many equations wait that settling them costs less than keeping on without them. */
  get isCrowded(): boolean {
    return this.unsolved.length >= MOST_WAITING;
  }

  /** Brings the equations into Hermite form, so that one that follows from them is seen to at once. */
  *settle(): Steps<void> {
    yield* this.rebuild();
    // The Hermite form brings further unit pivots to light.
    if (this.basis.reducedRows().some(({ values }) => values[0] === 1)) yield* this.rebuild();
  }

  private *rebuild(): Steps<void> {
    this.unsolved = this.basis.reducedRows().concat(this.unsolved);
    this.basis = new HermiteBasis(this.modulus, this.budget);
    for (let before = Number.POSITIVE_INFINITY; this.unsolved.length < before; ) {
      const rows = this.unsolved;
      before = rows.length;
      this.unsolved = [];
      for (const row of rows) {
        this.add(row);
        if (this.budget.isTurnOver) yield;
      }
    }
    for (const row of this.unsolved.sort(
      (u, v) => v.indices[0] - u.indices[0] || u.indices.length - v.indices.length,
    )) {
      this.basis.add(row);
      if (this.budget.isTurnOver) yield;
    }
    this.unsolved = [];
  }

  *layer(): Steps<Layer> {
    yield* this.rebuild();
    const { substitution, basis } = this;
    const survivors: number[] = [];
    const rows: (SparseVector | undefined)[] = [];
    for (let tail = this.end - 1; tail >= this.firstTail; tail--) {
      if (substitution.isSolved(tail)) continue;
      const row = basis.rowAt(tail);
      if (row?.values[0] === 1) substitution.solve(row, 0);
      else if (tail < this.firstCandidate) throw new Error('The tails of the new weight do not generate the layer.');
      else {
        survivors.push(tail);
        rows.push(row);
      }
      if (this.budget.isTurnOver) yield;
    }
    survivors.reverse();
    rows.reverse();

    const places = new Int32Array(this.end);
    for (const [place, tail] of survivors.entries()) places[tail] = this.firstTail + place;
    const rewrite = (tails: SparseVector) => {
      const { indices, values } = basis.reduce(substitution.apply(tails), 0);
      // Compiled `map` gives arrays another layout, for which all that reads them would be compiled anew.
      const renamed = indices.slice();
      for (let k = 0; k < renamed.length; k++) renamed[k] = places[renamed[k]];
      return { indices: renamed, values };
    };
    const rest = (row = unitVector(0)) => rewrite(scale(lettersFrom(row, row.indices[0] + 1), -1, 0));
    return { survivors, orders: rows.map((row) => row?.values[0] ?? 0), powers: rows.map(rest), rewrite };
  }
}
