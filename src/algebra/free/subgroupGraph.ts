import type { Budget } from '../budget.ts';
import { PairIndex } from '../collections/pairIndex.ts';
import { abs, floorQuotient, type Integer, mod } from '../integers/integer.ts';
import { letterOf, syllableOf } from '../words/letters.ts';
import { append, type ReducedWord } from '../words/reduce.ts';
import type { Syllable } from '../words/word.ts';

/** Plain data: the edges out of vertex v stand from `offsets[v]` up to `offsets[v + 1]`, by increasing letter. */
export interface Edges {
  readonly offsets: readonly number[];
  readonly letters: readonly number[];
  readonly targets: readonly number[];
}

/**
 * A connected graph in which no two edges out of a vertex have the same letter, each with an opposite edge
 * on the inverse letter. Its loops at vertex 0 spell a subgroup of a free group (J. Stallings, "Topology of
 * finite graphs"). Vertices are numbered breadth first.
 */
export class SubgroupGraph {
  readonly edges: Edges;
  readonly size: number;
  private readonly budget: Budget;

  constructor(edges: Edges, budget: Budget) {
    this.edges = edges;
    this.size = edges.offsets.length - 1;
    this.budget = budget;
  }

  get rank(): number {
    return this.edges.letters.length / 2 - this.size + 1;
  }

  /** Null where infinite, which is where some vertex lacks a letter. */
  index(alphabetSize: number): number | null {
    return this.edges.letters.length === 2 * alphabetSize * this.size ? this.size : null;
  }

  /** A finitely generated normal subgroup is trivial or of finite index, and its graph looks alike from every vertex. */
  isNormal(alphabetSize: number): boolean {
    if (this.rank === 0) return true;
    if (this.index(alphabetSize) === null) return false;
    const { targets, offsets } = this.edges;
    const width = 2 * alphabetSize;
    return [...new Set(targets.slice(0, width))].every((start) => {
      const images = new Int32Array(this.size).fill(-1);
      images[0] = start;
      this.budget.spend(targets.length);
      return targets.every((target, edge) => {
        const image = targets[offsets[images[Math.floor(edge / width)]] + (edge % width)];
        if (images[target] < 0) images[target] = image;
        return images[target] === image;
      });
    });
  }

  /** The edge out of a vertex on a letter, else -1. */
  edgeAt(vertex: number, letter: number): number {
    const { offsets, letters } = this.edges;
    let low = offsets[vertex];
    for (let high = offsets[vertex + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      if (letters[middle] === letter) return middle;
      if (letters[middle] < letter) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  /**
   * Whether a word is a loop at vertex 0. `onPath` is told the edges on the way, in stretches that are each
   * walked some number of times, so that a huge power costs one turn.
   */
  contains(word: ReducedWord, onPath: (edges: readonly number[], times: Integer) => void = () => {}): boolean {
    let vertex = 0;
    for (const part of word) {
      const from = vertex;
      let path: number[] = [];
      for (let count = abs(part.exponent); path.length < count; ) {
        const edge = this.edgeAt(vertex, letterOf(part));
        if (edge < 0) return false;
        path.push(edge);
        vertex = this.edges.targets[edge];
        this.budget.spend(10);
        if (vertex !== from) continue;
        onPath(path, floorQuotient(count, path.length));
        count = mod(count, path.length);
        path = [];
      }
      onPath(path, 1);
    }
    return vertex === 0;
  }

  /** For each vertex, the edges out of it that lead one step nearer to vertex 0. */
  *waysHome(): Generator<number[]> {
    const { offsets, targets } = this.edges;
    const depths = this.budget.int32Array(this.size).fill(-1);
    depths[0] = 0;
    for (let vertex = 0; vertex < this.size; vertex++) {
      const ways: number[] = [];
      for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
        if (depths[targets[edge]] < 0) depths[targets[edge]] = depths[vertex] + 1;
        if (depths[targets[edge]] < depths[vertex]) ways.push(edge);
      }
      this.budget.spend(20);
      yield ways;
    }
  }

  /** A Nielsen-reduced basis: a loop for each edge outside the tree in which each vertex takes the given way home. */
  *basis(home: readonly number[] = Array.from(this.waysHome(), (ways) => ways[0] ?? -1)): Generator<ReducedWord> {
    const { offsets, letters, targets } = this.edges;
    const pathHome = (start: number) => {
      const path: number[] = [];
      for (let vertex = start; vertex !== 0; vertex = targets[home[vertex]]) path.push(letters[home[vertex]]);
      this.budget.spend(10 * path.length);
      return path;
    };
    for (let vertex = 0; vertex < this.size; vertex++) {
      for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
        const [letter, target] = [letters[edge], targets[edge]];
        if (letter & 1 || home[vertex] === edge || (target !== 0 && letters[home[target]] === (letter ^ 1))) continue;
        const loop: Syllable[] = [];
        for (const back of pathHome(vertex).reverse()) append(loop, syllableOf(back ^ 1));
        for (const next of [letter].concat(pathHome(target))) append(loop, syllableOf(next));
        yield loop;
      }
    }
  }

  /** The graph of the intersection: the part of the product that is reached from the two base vertices. */
  intersect(other: SubgroupGraph): SubgroupGraph {
    const pairs = new PairIndex(this.budget);
    const [offsets, letters, targets]: number[][] = [[0], [], []];
    pairs.numberOf(0, 0);
    for (let vertex = 0; vertex < pairs.size; vertex++) {
      const mine = pairs.first(vertex);
      for (let edge = this.edges.offsets[mine]; edge < this.edges.offsets[mine + 1]; edge++) {
        const theirs = other.edgeAt(pairs.second(vertex), this.edges.letters[edge]);
        this.budget.spend(20);
        if (theirs < 0) continue;
        letters.push(this.edges.letters[edge]);
        targets.push(pairs.numberOf(this.edges.targets[edge], other.edges.targets[theirs]));
      }
      offsets.push(letters.length);
    }
    return new SubgroupGraph({ offsets, letters, targets }, this.budget);
  }
}
