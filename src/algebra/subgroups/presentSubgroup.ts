import type { Budget } from '../budget.ts';
import { reducedPresentation } from '../cosets/reducedPresentation.ts';
import type { SchreierSystem } from '../cosets/schreierSystem.ts';
import { counted } from '../errors.ts';
import { definingOrder } from '../presentations/definingOrder.ts';
import { distinctRelators } from '../presentations/distinctRelators.ts';
import { type PackedRelators, packedLength, unpackRelators } from '../presentations/packedRelators.ts';
import { type Represented, shortenFurther, simplifyRepresented } from '../tietze/shortenFurther.ts';
import { flatten } from '../words/compact.ts';
import { product, substitute, syllable, type Word } from '../words/word.ts';
import { presentCyclic } from './presentCyclic.ts';
import { presentSmallGroup } from './presentSmallGroup.ts';

export interface SubgroupPresentation {
  readonly generatorCount: number;
  /** A generator as a word in those of the whole group. */
  generatorWord(generator: number): Word;
  readonly relators: readonly Word[];
  /** Writes words in the Schreier generators in these. */
  translate(words: readonly Word[]): Word[];
}

/** The Reidemeister-Schreier presentation, on all Schreier generators, after Tietze moves, or shortened further at some cost. */
export function presentSubgroup(
  system: SchreierSystem,
  groupRelators: readonly Word[],
  form: 'raw' | 'simplified' | 'shortened',
  budget: Budget,
): SubgroupPresentation {
  if (form === 'raw') {
    return {
      generatorCount: system.count,
      generatorWord: (g) => product(system.wordOf(g)),
      relators: rewriteRelators(system, groupRelators, budget),
      translate: (words) => words.map((word) => flatten(word, budget)),
    };
  }
  const reduced = reducedPresentation(system, groupRelators, budget);
  const start = budget.work;
  const simplified = reduced.packed
    ? simplifyPacked(reduced.packed, budget)
    : simplifyRepresented(reduced.kept.length, [...reduced.relators], budget);
  const { generators, relators, translate } =
    form === 'shortened'
      ? shortenFurther(withPlainInvolutions(simplified), (budget.work - start) / 2, budget)
      : simplified;
  return {
    generatorCount: generators.length,
    generatorWord: (g) => substitute(generators[g], (h) => product(system.wordOf(reduced.kept[h]))),
    relators,
    translate: (words) => translate(words.map(reduced.translate)),
  };
}

function simplifyPacked(given: PackedRelators, budget: Budget): Represented {
  const relators = distinctRelators(given, budget);
  const saved = packedLength(given) - packedLength(relators);
  const defining = definingOrder(relators, budget);
  return (
    presentCyclic(relators, defining, budget) ??
    presentSmallGroup(relators, defining, budget) ??
    simplifyRepresented(relators.generatorCount, [...unpackRelators(relators, budget)], budget, saved)
  );
}

/** Writes no involution as its inverse, which would hide a power such as (a·b)ⁿ from a change of generators. */
function withPlainInvolutions(given: Represented): Represented {
  const squares = given.relators.flatMap((word) =>
    word.kind === 'syllable' && word.exponent === 2 ? word.generator : [],
  );
  const involutions = new Set(squares);
  const respelt = (word: Word): Word => {
    if (word.kind === 'product') return product(word.factors.map(respelt));
    return word.kind === 'syllable' && word.exponent === -1 && involutions.has(word.generator)
      ? syllable(word.generator)
      : word;
  };
  return { ...given, relators: given.relators.map(respelt) };
}

export function rewriteRelators(system: SchreierSystem, groupRelators: readonly Word[], budget: Budget): Word[] {
  const relators: Word[] = [];
  budget.describe(() => ({
    message: `Rewriting: ${counted(relators.length, 'relator')} so far`,
    counters: { relators: relators.length },
  }));
  for (const relator of system.relators(groupRelators)) relators.push(relator);
  return relators;
}
