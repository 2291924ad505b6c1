import type { Budget } from '../budget.ts';
import { divideExactly, type Integer } from '../integers/integer.ts';
import type { AutomorphismGroup } from '../permutations/automorphismGroup.ts';
import { fusedClasses } from '../permutations/conjugacyClasses.ts';
import { SubgroupChain } from '../permutations/subgroupChain.ts';
import { type Branches, countBranches } from '../turns/branches.ts';
import type { Steps } from '../turns/steps.ts';
import { Candidates, rootsIn } from './candidates.ts';
import { planSearch } from './planSearch.ts';
import type { Source } from './source.ts';
import type { OnEpimorphism, Target } from './target.ts';
import { type Routine, WordProgram } from './wordProgram.ts';

/** Of a divided search. With fewer, one large branch leaves its part behind the rest. */
const BRANCHES_PER_PART = 40;

/** A group of automorphisms whose generators are found only if they are needed. */
interface Symmetry {
  readonly order: Integer;
  known?: AutomorphismGroup;
  /** It is the stabiliser of an element in a larger one. */
  readonly within?: readonly [Symmetry, number];
}

/**
 * Finds one epimorphism onto a finite group for each kernel, by backtracking over the images of the generators (Holt,
 * Eick and O'Brien, "Handbook of Computational Group Theory", section 9.1).
 *
 * Two epimorphisms have the same kernel exactly when they differ by an automorphism of the target. So each image is
 * chosen once from each orbit of the automorphisms that fix the earlier images. No branch depends on what another has
 * found, and the order is always the same. Where `branches` are given, it enters only some of them.
 */
export function* searchImages(
  source: Source,
  target: Target,
  onFound: OnEpimorphism,
  budget: Budget,
  branches?: Branches,
): Steps<void> {
  const { group, classes, automorphisms, scratch } = target;
  const rootsOf = rootsIn(target, budget);
  const classSize = group.order / classes.list.length;
  const plan = yield* planSearch(source, { order: group.order, classSize, rootCount: (r) => rootsOf(r).count }, budget);
  const program = new WordProgram(source.generatorCount, group, budget);
  const stages: Candidates[] = [];
  for (const stage of plan.stages) {
    stages.push(new Candidates(stage, source, target, rootsOf, program, budget));
    if (budget.isTurnOver) yield;
  }
  const chain = new SubgroupChain(group, budget);
  const chosen = new Int32Array(stages.length);
  /** For each stage, how much of its batch has been tried. */
  const positions = new Int32Array(stages.length);
  const last = stages.length - 1;
  const values = new Int32Array(source.wanted.length);
  const image = (word: number, point: number) => group.image(values[word], point);
  let wanted: Routine[] | undefined;
  /** Whether the images before the last generate the target, once that has been asked. */
  let isSurelyOnto: boolean | undefined;

  /** While the search is divided: the number of images that make a branch, and who deals those out. */
  let cut: { readonly depth: number; readonly branches: Branches } | undefined;
  const isForeign = (depth: number) => depth === cut?.depth && !cut.branches.takesNext();

  const reportIfOnto = (): boolean => {
    isSurelyOnto ??= last > 1 && chain.generates(chosen, last);
    if (!isSurelyOnto && !chain.generates(chosen)) return false;
    wanted ??= source.wanted.map((word) => program.compile(word));
    for (let i = 0; i < values.length; i++) values[i] = program.run(wanted[i]);
    onFound(image);
    return true;
  };

  /** Goes on where no automorphism but the identity fixes the images so far. There may be thousands of stages. */
  function* searchFreely(first: number): Steps<void> {
    positions[first] = 0;
    for (let depth = first; depth >= first; ) {
      const stage = stages[depth];
      if (positions[depth] === stage.batch.count) {
        if (budget.isTurnOver) yield;
        positions[depth] = 0;
        if (!stage.next()) depth--;
        continue;
      }
      chosen[depth] = stage.batch.candidates[positions[depth]++];
      if (!stage.accept(chosen[depth]) || isForeign(depth + 1)) continue;
      if (depth < last) {
        begin(++depth);
        positions[depth] = 0;
      } else if (reportIfOnto() || budget.isTurnOver) yield;
    }
  }

  /** One element of each orbit of the stage's possible images, and the orbit's length. */
  function* representatives(stage: Candidates, symmetry: Symmetry): Steps<[number, number][]> {
    const found: [number, number][] = [];
    while (stage.next()) {
      for (let i = 0; i < stage.batch.count; i++) {
        const x = stage.batch.candidates[i];
        if (scratch.marks[x] > 0 || !stage.accept(x)) continue;
        const { generators } = symmetry.known ?? (yield* realize(symmetry));
        found.push([x, yield* scratch.add(x, generators)]);
        if (budget.isTurnOver) yield;
      }
      if (budget.isTurnOver) yield;
    }
    scratch.clear();
    return found;
  }

  /** The same for all the automorphisms, whose orbits are unions of classes. */
  function* classRepresentatives(stage: Candidates): Steps<[number, number][]> {
    const found: [number, number][] = [];
    const seen = new Set<number>();
    for (const [number, { members }] of classes.list.entries()) {
      if (seen.has(number) || !stage.accept(members[0])) continue;
      const fused = fusedClasses(classes, number, automorphisms.generators);
      for (const other of fused) seen.add(other);
      found.push([members[0], fused.size * members.length]);
      budget.spend(20 * fused.size * automorphisms.generators.length);
      if (budget.isTurnOver) yield;
    }
    return found;
  }

  function* search(depth: number, symmetry: Symmetry): Steps<void> {
    // Only the identity fixes a generating set, so the remaining images must have an orbit as long as the group.
    if (symmetry.order > group.order ** (stages.length - depth)) return;
    if (depth > last) {
      if (reportIfOnto()) yield;
      return;
    }
    const stage = begin(depth);
    if (symmetry.order === 1) return yield* searchFreely(depth);
    for (const [x, length] of yield* depth === 0 ? classRepresentatives(stage) : representatives(stage, symmetry)) {
      if (isForeign(depth + 1)) continue;
      chosen[depth] = x;
      stage.accept(x);
      yield* search(depth + 1, { order: divideExactly(symmetry.order, length), within: [symmetry, x] });
      if (budget.isTurnOver) yield;
    }
  }

  const begin = (depth: number) => {
    if (depth === last) isSurelyOnto = undefined;
    stages[depth].restart();
    return stages[depth];
  };

  function* realize(symmetry: Symmetry): Steps<AutomorphismGroup> {
    if (!symmetry.within) return automorphisms;
    const [larger, x] = symmetry.within;
    symmetry.known ??= yield* larger.within
      ? (yield* realize(larger)).stabilizer(x, scratch)
      : automorphisms.stabilizerByClass(x, classes);
    return symmetry.known;
  }

  function walk(where: typeof cut): Steps<void> {
    cut = where;
    scratch.clear();
    return search(0, { order: automorphisms.order, known: automorphisms });
  }

  if (!branches || branches.portion.count === 1) return yield* walk(undefined);
  // Without a generator there is nothing to cut, and the whole search is one branch.
  if (stages.length === 0 && !branches.takesNext()) return;
  const enough = BRANCHES_PER_PART * branches.portion.count;
  const counts = yield* countBranches(last - 1, enough, (depth, counter) => walk({ depth, branches: counter }), budget);
  // The last stage makes no branches, so there is no need to count those of the one before.
  const isTooFew = counts.length === last - 1 && (counts.at(-1) ?? 0) < enough;
  yield* walk({ depth: Math.max(isTooFew ? last : counts.length, 1), branches });
}
