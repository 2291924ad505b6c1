/** The ways in which a presentation has the shape of an amalgam or an HNN extension. Their hypotheses are yet to be checked. */

import type { Budget } from '../budget.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { isExpandable } from '../words/compact.ts';
import { type ReducedWord, reduce } from '../words/reduce.ts';
import { cycleOf } from '../words/root.ts';
import { inverse, product, substitute, supportOf, syllable, type Word } from '../words/word.ts';

/** The group on some of the generators, with the relators that name no others. */
export interface Side {
  readonly group: GroupPresentation;
  /** Its own number for each of those generators. */
  readonly numbers: ReadonlyMap<number, number>;
  /** In its own generators. */
  readonly subgroup: readonly Word[];
}

/**
 * The other relators say that the generators of the two subgroups are equal or, with a stable letter t, that t⁻¹·u·t = v.
 * With a stable letter the two groups are one.
 */
export interface Splitting {
  readonly sides: readonly [Side, Side];
  readonly stableLetter?: number;
}

/** Up to so many generators, all their subsets are tried as one side, and all their pairs as the common part. */
const MAX_FOR_SUBSETS = 10;
const MAX_FOR_PAIRS = 40;

export function* splittings(group: GroupPresentation, budget: Budget): Generator<Splitting> {
  yield* overWords(group, budget);
  for (const splitting of overGenerators(group, budget)) if (splitting.sides[0].subgroup.length > 0) yield splitting;
  yield* overStableLetters(group, budget);
}

/** Amalgams in which the two sides share at most two generators, and each relator lies within a side. */
export function* overGenerators(group: GroupPresentation, budget: Budget): Generator<Splitting> {
  const all = [...group.generators.keys()];
  if (all.length > MAX_FOR_PAIRS) return;
  const supports = group.relators.map((relator) => supportOf(relator, budget));
  for (const shared of [[], ...all.map((g) => [g]), ...all.flatMap((g) => all.slice(g + 1).map((h) => [g, h]))]) {
    const own = all.filter((g) => !shared.includes(g));
    const reached = new Set(own.slice(0, 1));
    for (const g of reached) {
      budget.spend(10 * supports.length);
      for (const support of supports)
        if (support.has(g)) for (const h of support) if (!shared.includes(h)) reached.add(h);
    }
    if (reached.size === own.length) continue;
    const side = (isFirst: boolean) =>
      sideOf(
        group,
        supports,
        (g) => shared.includes(g) || reached.has(g) === isFirst,
        shared.map((g) => syllable(g)),
        budget,
      );
    yield { sides: [side(true), side(false)] };
  }
}

/** Amalgams of disjoint sides, where each relator that names both is a word in one times a word in the other. */
function* overWords(group: GroupPresentation, budget: Budget): Generator<Splitting> {
  const count = group.generators.length;
  const supports = group.relators.map((relator) => supportOf(relator, budget));
  const cycles = cyclesOf(group, budget);
  const partitions =
    count <= MAX_FOR_SUBSETS
      ? Array.from(
          { length: Math.ceil(2 ** (count - 1)) - 1 },
          (_, mask) => (g: number) => ((mask + 1) & (1 << g)) !== 0,
        )
      : Array.from({ length: Math.min(count, MAX_FOR_PAIRS) - 1 }, (_, last) => (g: number) => g <= last);
  for (const isFirst of partitions) {
    const arcs: ReducedWord[][] = [];
    const isSplit = cycles.every((cycle, r) => {
      budget.spend(10 * (supports[r].size + (cycle?.length ?? 0)));
      if (new Set([...supports[r]].map(isFirst)).size < 2) return true;
      const sides = cycle?.map(({ generator }) => isFirst(generator)) ?? [];
      const starts = [...sides.keys()].filter((i) => sides[i] && !sides.at(i - 1));
      if (!cycle || starts.length !== 1) return false;
      const turned = [...cycle.slice(starts[0]), ...cycle.slice(0, starts[0])];
      return arcs.push([true, false].map((side) => turned.filter(({ generator }) => isFirst(generator) === side)));
    });
    if (!isSplit || arcs.length === 0) continue;
    yield {
      sides: [
        sideOf(
          group,
          supports,
          isFirst,
          arcs.map(([u]) => product(u)),
          budget,
        ),
        sideOf(
          group,
          supports,
          (g) => !isFirst(g),
          arcs.map(([, v]) => inverse(product(v))),
          budget,
        ),
      ],
    };
  }
}

function* overStableLetters(group: GroupPresentation, budget: Budget): Generator<Splitting> {
  const supports = group.relators.map((relator) => supportOf(relator, budget));
  const cycles = cyclesOf(group, budget);
  for (let t = 0; t < Math.min(group.generators.length, MAX_FOR_PAIRS); t++) {
    const pairs: [Word, Word][] = [];
    const isStable = cycles.every((cycle, r) => {
      if (!supports[r].has(t) || !cycle) return !supports[r].has(t);
      budget.spend(10 * cycle.length);
      const start = cycle.findIndex(({ generator, exponent }) => generator === t && exponent === -1);
      const turned = [...cycle.slice(start + 1), ...cycle.slice(0, Math.max(start, 0))];
      const places = [...turned.keys()].filter((i) => turned[i].generator === t);
      if (start < 0 || places.length !== 1 || turned[places[0]].exponent !== 1) return false;
      return pairs.push([product(turned.slice(0, places[0])), inverse(product(turned.slice(places[0] + 1)))]);
    });
    if (!isStable || pairs.length === 0) continue;
    const side = (i: number) =>
      sideOf(
        group,
        supports,
        (g) => g !== t,
        pairs.map((pair) => pair[i]),
        budget,
      );
    yield { sides: [side(0), side(1)], stableLetter: t };
  }
}

function sideOf(
  { generators, relators }: GroupPresentation,
  supports: readonly ReadonlySet<number>[],
  isKept: (generator: number) => boolean,
  subgroup: readonly Word[],
  budget: Budget,
): Side {
  budget.spend(50 * generators.length + 200 * relators.length);
  const kept = [...generators.keys()].filter(isKept);
  const numbers = new Map(kept.map((g, number) => [g, number]));
  const renamed = (word: Word) => substitute(word, (g) => syllable(numbers.get(g) ?? 0));
  const own = relators.filter((_, r) => [...supports[r]].every(isKept)).map(renamed);
  const group = { structure: 'GROUP', generators: kept.map((g) => generators[g]), relators: own } as const;
  return { group, numbers, subgroup: subgroup.map(renamed) };
}

/** Each relator as a cyclic word, where it can be written out. */
function cyclesOf({ relators }: GroupPresentation, budget: Budget): (ReducedWord | undefined)[] {
  return relators.map((word) => (isExpandable(word) ? cycleOf(reduce(word, budget)) : undefined));
}
