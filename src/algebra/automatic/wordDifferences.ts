import type { Budget } from '../budget.ts';
import { doubled } from '../collections/doubled.ts';
import { PairIndex } from '../collections/pairIndex.ts';
import type { RuleSet } from '../rewriting/ruleSet.ts';
import type { Equation } from '../words/letters.ts';

/** The slots of a record in `links`. */
export const LETTER = 0;
export const TARGET = 1;
export const NEXT = 2;
/** Of an edge: a bit for each standing of the two words in which some rule takes it. */
export const USES = 3;
const RECORD = 4;

/** How a word v stands to the word u beside which it runs. */
export const GREATER = 0;
export const LESS = 1;
export const ENDED = 2;

/**
 * A word-difference machine. Its states are elements of the group, with 0 the identity, and an edge from d to e on the
 * letters (x, y) says that x⁻¹·d·y = e. Either letter may be the padding, which stands for the identity. So a pair of
 * words (u, v) leads from 0 to u⁻¹·v. Every edge is true, but two states may be one element without our knowing.
 *
 * It has an edge wherever the rules rewrite d·y and x·e to one word, so that 2k products for each state give all its
 * k² edges. The edges from d on x are a list in `links` that begins at `heads[d·width + x]`, by increasing y.
 */
export class WordDifferences {
  readonly words: (readonly number[])[] = [];
  readonly pad: number;
  readonly width: number;
  heads: Int32Array = new Int32Array(16);
  links: Int32Array = new Int32Array(16);
  /** Equations between states, which show that the rules are incomplete. */
  readonly coincidences: Equation[] = [];
  /** How many edges have been added or marked. */
  changes = 0;
  /** The end of the records in `links`. */
  private top = RECORD;
  /** The products, as nodes of a tree of prefixes. A node has two lists in `products`: of its (y, d), and its (x, e). */
  private readonly tree: PairIndex;
  private products: Int32Array = new Int32Array(16);
  private readonly stateOfNode = new Map<number, number>();
  private readonly letterWords: number[][];
  private readonly system: RuleSet;
  private readonly budget: Budget;

  constructor(system: RuleSet, budget: Budget) {
    this.system = system;
    this.budget = budget;
    this.pad = system.letterCount;
    this.width = this.pad + 1;
    this.tree = new PairIndex(budget);
    this.letterWords = Array.from({ length: this.width }, (_, x) => (x < this.pad ? [x] : []));
    this.stateOf([]);
  }

  get size(): number {
    return this.words.length;
  }

  /** 0 where there is no such edge. */
  linkOf(d: number, x: number, y: number): number {
    const { links } = this;
    let link = this.heads[d * this.width + x];
    while (link > 0 && links[link + LETTER] < y) link = links[link + NEXT];
    return links[link + LETTER] === y ? link : 0;
  }

  /** -1 where there is no such edge. */
  follow(d: number, x: number, y: number): number {
    const link = this.linkOf(d, x, y);
    return link > 0 ? this.links[link + TARGET] : -1;
  }

  /** -1 where the word is no state. */
  find(word: readonly number[]): number {
    return this.stateOfNode.get(this.nodeOf(word, word.length)) ?? -1;
  }

  /** Makes the word a state, if it is none yet. */
  stateOf(word: readonly number[]): number {
    const known = this.find(word);
    if (known >= 0) return known;
    const { pad, letterWords } = this;
    const state = this.words.push(word) - 1;
    this.stateOfNode.set(this.nodeOf(word, word.length), state);
    while (this.size * this.width > this.heads.length) this.heads = doubled(this.heads, this.budget);
    for (let z = 0; z <= pad; z++) {
      const right = 2 * this.productOf(word, letterWords[z]);
      for (let link = this.products[right + 1]; link > 0; link = this.links[link + NEXT])
        this.connect(state, this.links[link + LETTER], z, this.links[link + TARGET]);
      this.products[right] = this.record(z, state, this.products[right]);
      const left = 2 * this.productOf(letterWords[z], word);
      for (let link = this.products[left]; link > 0; link = this.links[link + NEXT])
        this.connect(this.links[link + TARGET], z, this.links[link + LETTER], state);
      this.products[left + 1] = this.record(z, state, this.products[left + 1]);
    }
    return state;
  }

  /** Adds an edge that is true in the group. */
  connect(d: number, x: number, y: number, e: number): void {
    const slot = d * this.width + x;
    let previous = 0;
    let link = this.heads[slot];
    for (; link > 0 && this.links[link + LETTER] < y; link = this.links[link + NEXT]) previous = link;
    this.budget.spend(10);
    if (link > 0 && this.links[link + LETTER] === y) {
      const other = this.links[link + TARGET];
      if (other !== e) this.coincidences.push([this.words[other], this.words[e]]);
    } else if (x < this.pad || y < this.pad) {
      this.changes++;
      const added = this.record(y, e, link);
      if (previous > 0) this.links[previous + NEXT] = added;
      else this.heads[slot] = added;
    }
  }

  /** Notes that a rule takes an edge in this standing. */
  mark(link: number, standing: number): void {
    if (this.isMarked(link, standing)) return;
    this.links[link + USES] |= 1 << standing;
    this.changes++;
  }

  isMarked(link: number, standing: number): boolean {
    return (this.links[link + USES] & (1 << standing)) !== 0;
  }

  private record(letter: number, target: number, next: number): number {
    if (this.top + RECORD > this.links.length) this.links = doubled(this.links, this.budget);
    const { links, top } = this;
    links[top + LETTER] = letter;
    links[top + TARGET] = target;
    links[top + NEXT] = next;
    this.top += RECORD;
    return top;
  }

  private productOf(u: readonly number[], v: readonly number[]): number {
    const length = this.system.rewriter.rewriteProduct(u, u.length, v, 0, Number.POSITIVE_INFINITY);
    const node = this.nodeOf(this.system.rewriter.result, length);
    while (2 * node + 1 >= this.products.length) this.products = doubled(this.products, this.budget);
    return node;
  }

  private nodeOf(word: ArrayLike<number>, length: number): number {
    let node = 0;
    for (let i = 0; i < length; i++) node = this.tree.numberOf(node, word[i]) + 1;
    this.budget.spend(5 + 3 * length);
    return node;
  }
}
