/**
 * Many presentations show a large finite subgroup. Its generators are some of the group's, with the relators among them.
 * Or they are conjugates that commute, or braid, or whose products have evident orders: in ⟨a,b | a², bⁿ, [a,b]³, [a,b²]², …⟩ the conjugates of a by
 * the powers of b satisfy Coxeter's relations. Such a subgroup is grown one generator at a time, while it stays finite.
 */
import type { Budget } from '../budget.ts';
import { abs, type Integer, multiply } from '../integers/integer.ts';
import { type Letters, syllablesOf } from '../words/letters.ts';
import { lengthOf, type ReducedWord } from '../words/reduce.ts';
import { isSameWord, type Power } from '../words/root.ts';
import { syllable } from '../words/word.ts';
import type { ChainGroup } from './chainGroup.ts';
import type { EvidentOrders } from './evidentOrders.ts';
import { type Chain, extendChain } from './extendChain.ts';

/** About 20 ms, in which the search finds the Weyl group of E7 in that of E8, or all of S20. */
const MAX_WORK = 4_000_000;

/** Words in two generators. */
const PRODUCT = [0, 2];
const QUOTIENT = [0, 3];
const COMMUTATOR = [1, 3, 0, 2];
const BRAID = [0, 2, 0, 3, 1, 3];

export interface VisibleSubgroup {
  /** A finite group that maps onto the subgroup. */
  readonly group: ChainGroup;
  /** The images of its generators. */
  readonly generators: readonly ReducedWord[];
}

/** The largest that a moment's work finds. */
export function visibleSubgroup(evident: EvidentOrders, budget: Budget): VisibleSubgroup | undefined {
  let best: VisibleSubgroup | undefined;
  budget.attempt(MAX_WORK, () => {
    const plain = evident.orders.map((_, g) => [syllable(g)]);
    const splittings = evident.splittings();
    const grown: (readonly ReducedWord[])[] = [];
    for (const seed of [...splittings, ...plain.map((word) => [word])]) {
      budget.spend(10 * grown.length);
      if (grown.some((generators) => seed.every((word) => generators.some((other) => isSameWord(word, other)))))
        continue;
      const conjugates = splittings.flatMap(([core, other]) => (isSameWord(core, seed[0]) ? [other] : []));
      const candidates = [...plain, ...conjugates.filter((word) => generatorOf(word) < 0)];
      const place = grown.push([]) - 1;
      grow(seed, candidates, evident, budget, (found) => {
        // Half a seed has not been grown, and must not stand in for the seed that is its first word alone.
        if (found.generators.length >= seed.length) grown[place] = found.generators;
        if (!best || found.group.order > best.group.order) best = found;
      });
    }
  });
  return best;
}

/** After the seed, adds whichever candidate is tied by the longest relators, as a neighbour in a Coxeter diagram is. */
function grow(
  seed: readonly ReducedWord[],
  candidates: readonly ReducedWord[],
  evident: EvidentOrders,
  budget: Budget,
  report: (found: VisibleSubgroup) => void,
): void {
  const generators: ReducedWord[] = [];
  let chain: Chain = { groups: [], relators: [] };
  const addBest = (words: readonly ReducedWord[]) => {
    const tied = words.flatMap((word) => {
      const relators = relatorsWith(generators, word, evident, budget);
      // A power of another generator would swap the conjugates by that generator, and so shut most of them out.
      return relators ? [{ word, relators, weight: weigh(relators) / (isProperPower(word) ? 100 : 1) }] : [];
    });
    for (const [i, { word, relators, weight }] of tied.sort((p, q) => q.weight - p.weight).entries()) {
      if (weight === 0 && (generators.length > 0 || relators.length === 0)) break;
      const longer = extendChain(chain, relators, budget);
      if (!longer) continue;
      chain = longer;
      generators.push(word);
      report({ group: chain.groups[generators.length - 1], generators: [...generators] });
      return tied.slice(i + 1).map((next) => next.word);
    }
    return undefined;
  };
  if (!seed.every((word) => addBest([word]))) return;
  for (let waiting: readonly ReducedWord[] | undefined = candidates; waiting; ) waiting = addBest(waiting);
}

/**
 * The relators on some generators and one more in which that one occurs. Undefined where it is of no use: it is one of
 * them, it is the last that the whole group needs, or it seems to make an infinite group with one of them.
 */
function relatorsWith(
  generators: readonly ReducedWord[],
  word: ReducedWord,
  evident: EvidentOrders,
  budget: Budget,
): Power[] | undefined {
  const last = generators.length;
  const plain = [...generators, word].map(generatorOf);
  const isPlain = plain[last] >= 0;
  if (isPlain && plain.indexOf(plain[last]) < last) return undefined;
  if (plain.filter((g) => g >= 0).length === evident.orders.length) return undefined;
  const order = evident.of(word);
  const relators: Power[] = order === 0 ? [] : [{ root: [syllable(last)], exponent: order }];
  for (const [g, other] of generators.entries()) {
    if (isPlain && plain[g] >= 0) continue;
    const ties = tiesBetween(other, word, evident);
    if (ties.length === 0) return undefined;
    for (const { root, exponent } of ties)
      relators.push({ root: root.map((s) => syllable(s.generator === 0 ? g : last, s.exponent)), exponent });
  }
  if (!isPlain) return relators;
  for (const { root, exponent } of evident.powers) {
    budget.spend(5);
    if (root.length === 1 || !root.some((s) => s.generator === plain[last])) continue;
    if (root.every((s) => plain.includes(s.generator)))
      relators.push({ root: root.map((s) => syllable(plain.indexOf(s.generator), s.exponent)), exponent });
  }
  return relators;
}

/** Relators on two elements, as generators 0 and 1, that may make them generate a finite group. None if they are equal. */
function tiesBetween(x: ReducedWord, y: ReducedWord, evident: EvidentOrders): Power[] {
  const letters = [x, evident.inverseOf(x), y, evident.inverseOf(y)];
  const orders = [evident.of(x), evident.of(y)];
  const tie = (word: Letters): Power => ({
    root: syllablesOf(word),
    exponent: evident.of(word.flatMap((l) => letters[l])),
  });
  const products = (orders[1] === 2 ? [PRODUCT] : [PRODUCT, QUOTIENT]).map(tie);
  if (products.some(({ exponent }) => exponent === 1)) return [];
  const spherical = products.filter(({ exponent }) => isSpherical(...orders, exponent));
  return spherical.length > 0 ? spherical : [COMMUTATOR, BRAID].map(tie).filter(({ exponent }) => exponent === 1);
}

/** Whether the triangle group of these orders is finite. */
const isSpherical = (...orders: Integer[]) =>
  !orders.includes(0) && orders.reduce<number>((sum, n) => sum + 1 / Number(n), 0) > 1 + 1e-9;

const isProperPower = (word: ReducedWord) => word.length === 1 && abs(word[0].exponent) > 1;

const weigh = (relators: readonly Power[]) =>
  relators.reduce(
    (sum, { root, exponent }) => sum + (root.length > 1 ? Number(multiply(lengthOf(root), exponent)) : 0),
    0,
  );

/** -1 for a word that is no generator. */
const generatorOf = (word: ReducedWord) => (word.length === 1 && word[0].exponent === 1 ? word[0].generator : -1);
