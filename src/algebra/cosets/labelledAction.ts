/** What a complete table tells by its labels. */
import type { Budget } from '../budget.ts';
import { divideExactly } from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { type Letters, spell, totalLength } from '../words/letters.ts';
import type { Power } from '../words/root.ts';
import type { LabelGroup } from './partialTable.ts';
import type { ToddCoxeter } from './toddCoxeter.ts';

/** Where a small group acts faithfully on many cosets, nearly all of them lie in regular orbits. */
const SAMPLED_ORBITS = 4;
const MAX_SAMPLED_SIZE = 100_000;

/** The cosets of a subgroup K, which is coset 0, with representatives such that t(c)·x = label(c, x)·t(c·x). */
export interface LabelledAction {
  readonly index: number;
  image(coset: number, letter: number): number;
  label(coset: number, letter: number): number;
}

export function labelledActionOf({ table, plan: { columnOf } }: ToddCoxeter): LabelledAction {
  table.compact();
  const { entries, labels, width, alive } = table;
  return {
    index: alive,
    image: (coset, letter) => ((entries[(coset + 1) * width + columnOf[letter]] / width) | 0) - 1,
    label: (coset, letter) => labels[(coset + 1) * width + columnOf[letter]],
  };
}

/**
 * The labels that are trivial in K and not in `group`: those of each relator at each coset, and of the words that are
 * K's generators. By Reidemeister-Schreier they present K as a quotient of `group`.
 */
export function* defectsOf(
  action: LabelledAction,
  group: LabelGroup & { generator(g: number): number },
  powers: readonly Power[],
  generators: readonly Letters[],
  budget: Budget,
): Generator<number> {
  const walk = new Walk(action, group, budget);
  for (const [g, word] of generators.entries()) {
    const defect = walk.from(0, group.invert(group.generator(g)), word);
    if (defect !== 0) yield defect;
  }
  const seen = new Uint8Array(action.index);
  for (const { root, exponent } of powers) {
    const word = spell(root, budget);
    seen.fill(0);
    for (let start = 0; start < action.index; start++) {
      let label = 0;
      let turns = 0;
      for (let coset = start; seen[coset] === 0; coset = walk.end, turns++) {
        seen[coset] = 1;
        label = walk.from(coset, label, word);
      }
      if (label === 0) continue;
      const defect = powerBySquaring(label, divideExactly(exponent, turns), 0, (a, b) => group.multiply(a, b));
      if (defect !== 0) yield defect;
    }
  }
}

/** Whether some words are seen to take a coset to this many. They then generate a subgroup of at least that order. */
export function hasOrbitOf(
  size: number,
  action: LabelledAction,
  generators: readonly Letters[],
  budget: Budget,
): boolean {
  if (size > MAX_SAMPLED_SIZE || size * SAMPLED_ORBITS > action.index) return false;
  for (let sample = 1; sample <= SAMPLED_ORBITS; sample++) {
    const orbit = new Set([Math.floor((sample * action.index) / SAMPLED_ORBITS) - 1]);
    for (const coset of orbit) {
      for (const word of generators) orbit.add(word.reduce((c, letter) => action.image(c, letter), coset));
      budget.spend(10 * generators.length + totalLength(generators));
    }
    if (orbit.size === size) return true;
  }
  return false;
}

/** For the subgroup H that some words generate, hands on Schreier's generators of H ∩ K, and returns its index in H. */
export function intersect(
  action: LabelledAction,
  group: LabelGroup,
  generators: readonly Letters[],
  take: (label: number) => void,
  budget: Budget,
): number {
  const walk = new Walk(action, group, budget);
  // An element of H in each coset c that has one, as labels[c]·t(c).
  const labels = budget.int32Array(action.index);
  const seen = new Uint8Array(action.index);
  const orbit = budget.int32Array(action.index);
  let size = 1;
  seen[0] = 1;
  for (let next = 0; next < size; next++) {
    const coset = orbit[next];
    for (const word of generators) {
      const label = walk.from(coset, labels[coset], word);
      const { end } = walk;
      if (seen[end] === 0) {
        seen[end] = 1;
        labels[end] = label;
        orbit[size++] = end;
      } else if (label !== labels[end]) take(group.multiply(label, group.invert(labels[end])));
    }
  }
  return size;
}

class Walk {
  /** The coset at which the last walk ended. */
  end = 0;
  private readonly action: LabelledAction;
  private readonly group: LabelGroup;
  private readonly budget: Budget;

  constructor(action: LabelledAction, group: LabelGroup, budget: Budget) {
    this.action = action;
    this.group = group;
    this.budget = budget;
  }

  /** The k for which label·t(start)·word = k·t(end). */
  from(start: number, label: number, word: Letters): number {
    const { action, group } = this;
    let product = label;
    let coset = start;
    for (const letter of word) {
      product = group.multiply(product, action.label(coset, letter));
      coset = action.image(coset, letter);
    }
    this.budget.spend(2 * word.length);
    this.end = coset;
    return product;
  }
}
