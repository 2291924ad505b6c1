import { abelianize } from '../abelian/abelianize.ts';
import type { Budget } from '../budget.ts';
import { fold } from '../free/folding.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import { hasRoot } from '../presentations/reduceByOrders.ts';
import { reduce } from '../words/reduce.ts';
import { extractRoot } from '../words/root.ts';
import { syllable, type Word } from '../words/word.ts';
import { overGenerators, type Side } from './splittings.ts';

/** How many splittings are tried at each depth. */
const MAX_SPLITTINGS = 3;

/** Why some generators are a free basis of their subgroup. */
export type Freeness =
  | { readonly by: 'no relator' | 'Freiheitssatz' | 'abelianization' }
  /** An amalgam over generators that are `shared` freely by both sides, of which one has all the chosen, or each a part. */
  | ({ readonly by: 'amalgam'; readonly sides: readonly Side[]; readonly shared: readonly Freeness[] } & (
      | { readonly side: number; readonly within: Freeness }
      | { readonly parts: readonly Part[] }
    ));

/** The chosen generators of a side are free together with the shared ones, or else alone. */
export interface Part {
  readonly isAlone: boolean;
  readonly free: Freeness;
}

/**
 * Whether some words are shown to be a free basis of their subgroup: the generators that they use are, for the reason that
 * is returned, and they are independent as words. Undefined means only that it is not shown.
 */
export function isFreeBasis(group: GroupPresentation, words: readonly Word[], budget: Budget): Freeness | undefined {
  const reduced = words.map((word) => reduce(word, budget));
  const used = new Set(reduced.flat().map(({ generator }) => generator));
  const free = areFree(group, [...used], budget);
  return free && fold(reduced, budget).graph.rank === words.length ? free : undefined;
}

/**
 * By the Freiheitssatz, or in an amalgam A *_C B over free generators: where the subgroups of the generators in A and in
 * B each meet C in just what the common ones generate, they generate their own amalgam, which is free.
 */
function areFree(group: GroupPresentation, chosen: readonly number[], budget: Budget): Freeness | undefined {
  const { relators } = group;
  if (chosen.length === 0 || relators.length === 0) return { by: 'no relator' };
  if (relators.length === 1 && hasRoot(relators[0])) {
    const omitsOne = extractRoot(relators[0], budget).root.some(({ generator }) => !chosen.includes(generator));
    return omitsOne ? { by: 'Freiheitssatz' } : undefined;
  }
  if (rankLost(group, chosen, budget) === 1 && chosen.length === 1) return { by: 'abelianization' };

  let tries = 0;
  for (const { sides } of overGenerators(group, budget)) {
    if (tries++ === MAX_SPLITTINGS) break;
    const shared = forBoth((i) => areFree(sides[i].group, sharedOf(sides[i]), budget));
    if (!shared) continue;
    const own = sides.map(({ numbers }) => chosen.flatMap((g) => numbers.get(g) ?? []));
    const side = own.findIndex((part) => part.length === chosen.length);
    if (side >= 0) {
      const within = areFree(sides[side].group, own[side], budget);
      return within && { by: 'amalgam', sides, shared, side, within };
    }
    const parts = forBoth((i) => isFreeAndApart(sides[i], own[i], budget));
    if (parts) return { by: 'amalgam', sides, shared, parts };
  }
  return undefined;
}

function forBoth<T>(find: (side: number) => T | undefined): T[] | undefined {
  const first = find(0);
  const second = first && find(1);
  return first && second && [first, second];
}

/** Whether the generators are free, and meet the shared subgroup in no more than the generators that they have in common. */
function isFreeAndApart(side: Side, chosen: readonly number[], budget: Budget): Part | undefined {
  const { group } = side;
  const shared = sharedOf(side);
  const both = [...new Set([...chosen, ...shared])];
  const withShared = areFree(group, both, budget);
  if (withShared) return { isAlone: false, free: withShared };
  const free = chosen.length === 1 && shared.length === 1 && both.length === 2 && areFree(group, chosen, budget);
  if (!free) return undefined;
  // Two cyclic subgroups meet trivially if their images in the abelianisation are not both finite, and meet in a finite group.
  const [one, other, together] = [chosen, shared, both].map((generators) => rankLost(group, generators, budget));
  return together > 0 && together === one + other ? { isAlone: true, free } : undefined;
}

function sharedOf({ subgroup }: Side): number[] {
  return subgroup.flatMap((word) => (word.kind === 'syllable' ? [word.generator] : []));
}

/** The rank of the image of some generators in the abelianisation. */
function rankLost({ generators, relators }: GroupPresentation, killed: readonly number[], budget: Budget): number {
  const rankWith = (more: readonly Word[]) => abelianize(generators.length, [...relators, ...more], budget).rank;
  return rankWith([]) - rankWith(killed.map((g) => syllable(g)));
}
